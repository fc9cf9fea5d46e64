"""Choose the run of columns that a group's label is centred on, or set flush with."""

from clampcat.extract._pdf.columns import Columns
from clampcat.extract._pdf.pieces import Piece
from clampcat.extract._pdf.tolerances import TOL
from clampcat.extract._pdf.tracks import Tracks

Span = tuple[int, int]  # first and last column

# In font sizes.
_EXACT = 0.07  # edges this close were set flush on purpose
_FLUSH = 0.2
_OFF_CENTRE = 1.2  # how far a centred label may lie beside the middle of its columns


def next_below(piece: Piece, below: list[Piece]) -> Piece | None:
    return next((other for other in below if other.overlaps(piece)), None)


def lined_up(piece: Piece, x0: float, x1: float) -> bool:
    flush = min(abs(piece.x0 - x0), abs(piece.x1 - x1)) < _FLUSH * piece.size
    return flush or abs(piece.centre - (x0 + x1) / 2) < TOL.aligned * piece.size


def best_fit(piece: Piece, below: list[Piece], room: Span, extents: Tracks, columns: Columns) -> Span:
    """`extents` are the columns' tracks, widened by their own labels."""
    first, last = _members(piece, below, room)
    size, own = piece.size, (piece.first, piece.last)
    spans = [(a, b) for a in range(first, piece.first + 1) for b in range(piece.last, last + 1)]
    errors = {span: _centring_error(piece, span, extents, columns) / size for span in spans}
    best = min(errors.values())
    left = min(abs(piece.x0 - tracks.starts[piece.first]) for tracks in (extents, columns.tracks)) / size
    right = min(abs(piece.x1 - tracks.ends[piece.last]) for tracks in (extents, columns.tracks)) / size
    flush = min(left, right)
    member = next_below(piece, below)
    if member is not None and abs(member.centre - piece.centre) > _EXACT * size:
        if abs(member.x0 - piece.x0) < _EXACT * size:
            return piece.first, last
        if abs(member.x1 - piece.x1) < _EXACT * size:
            return first, piece.last
    if below and flush < min(_FLUSH, best):
        return (piece.first, last) if left <= right else (first, piece.last)
    if best > _OFF_CENTRE:
        return own
    good = [span for span in spans if errors[span] <= best + TOL.aligned]
    return max(good, key=lambda span: (span[1] - span[0], -errors[span]))


def _members(piece: Piece, below: list[Piece], room: Span) -> Span:
    """Narrow the room to the columns whose own labels look like the members of one group."""
    if not below:
        return room
    tops: dict[int, Piece] = {}
    for other in reversed(below):
        tops.update(dict.fromkeys(range(other.first, other.last + 1), other))
    member = tops.get(piece.first)
    if member is not None:
        middle = (member.y + _label_end(member, below)) / 2
        # A label that is centred on the height of the whole header stands higher than a group's members.
        high = TOL.aligned * piece.size
        tops = {
            n: top
            for n, top in tops.items()
            if top.y > member.y - high or _label_end(top, below) > middle - high
        }
    first, last = piece.first, piece.last
    while first > room[0] and first - 1 in tops and tops[first - 1].first >= room[0]:
        first -= 1
    while last < room[1] and last + 1 in tops and tops[last + 1].last <= room[1]:
        last += 1
    return first, last


def _label_end(top: Piece, below: list[Piece]) -> float:
    """The height of the last line of the label that starts with this piece."""
    end = top.y
    for other in below:
        if other.overlaps(top) and 0 < other.y - end < TOL.leading * top.size:
            end = other.y
    return end


def _centring_error(piece: Piece, span: Span, extents: Tracks, columns: Columns) -> float:
    """Cell borders cannot be seen, so try the text's edges and each guess at the borders."""
    first, last = span
    centres = [(tracks.starts[first] + tracks.ends[last]) / 2 for tracks in (extents, columns.tracks)]
    middles = [(extents.ends[n] + extents.starts[n + 1]) / 2 for n in range(len(extents) - 1)]
    for borders in (middles, columns.borders):
        edges = [2 * extents.centre(0) - borders[0], *borders, 2 * extents.centre(len(borders)) - borders[-1]]
        centres.append((edges[first] + edges[last + 1]) / 2)
    return min(abs(piece.centre - centre) for centre in centres)
