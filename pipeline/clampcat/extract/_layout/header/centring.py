"""Choose the run of columns that a group's label is centred on, or set flush with."""

from clampcat.extract._layout.columns.find import Columns
from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.tolerances import TOL

ColumnSpan = tuple[int, int]  # first and last column

# In font sizes.
_EXACT = 0.07  # edges this close were set flush on purpose
_FLUSH = 0.2
_WIDENING = 0.04  # by how much a span must be better centred for each further column
_OFF_CENTRE = 1.2  # how far a centred label may lie beside the middle of its columns


def next_below(piece: Piece, below: list[Piece]) -> Piece | None:
    for other in below:
        if other.first <= piece.last and piece.first <= other.last:
            return other
    return None


def lined_up(piece: Piece, x0: float, x1: float) -> bool:
    flush = min(abs(piece.x0 - x0), abs(piece.x1 - x1)) < _FLUSH * piece.size
    return flush or abs(piece.centre - (x0 + x1) / 2) < TOL.aligned * piece.size


def best_fit(
    piece: Piece, below: list[Piece], room: ColumnSpan, extents: Tracks, columns: Columns
) -> ColumnSpan:
    """`extents` are the columns' tracks, widened by their own labels."""
    first, last = _members(piece, below, room)
    size, own = piece.size, (piece.first, piece.last)
    spans = [(a, b) for a in range(first, piece.first + 1) for b in range(piece.last, last + 1)]

    left = min(abs(piece.x0 - tracks.starts[piece.first]) for tracks in (extents, columns.tracks)) / size
    right = min(abs(piece.x1 - tracks.ends[piece.last]) for tracks in (extents, columns.tracks)) / size
    flush = min(left, right)
    member = next_below(piece, below)
    if member is not None and abs(member.centre - piece.centre) > _EXACT * size:
        if abs(member.x0 - piece.x0) < _EXACT * size:
            return piece.first, last
        if abs(member.x1 - piece.x1) < _EXACT * size:
            return first, piece.last
    errors = _centring_errors(piece, spans, extents, columns)
    best = min(errors.values())
    if max(left, right) < _FLUSH and piece.first < piece.last:
        return own
    if below and flush < min(_FLUSH, best):
        return (piece.first, last) if left <= right else (first, piece.last)
    if best > _OFF_CENTRE:
        return own
    good = [span for span in spans if errors[span] <= best + TOL.aligned]
    if not below:  # a unit
        return max(good, key=lambda span: span[1] - span[0])
    # A label over a column that is not its own misleads more than one that is missing.
    groups = [span for span in good if span[0] < span[1]] or good
    return min(groups, key=lambda span: errors[span] + _WIDENING * (span[1] - span[0]))


def _members(piece: Piece, below: list[Piece], room: ColumnSpan) -> ColumnSpan:
    """Narrow the room to the columns whose own labels look like the members of one group."""
    if not below:
        return room
    tops: dict[int, Piece] = {}
    below = [other for other in below if other.last >= room[0] and other.first <= room[1]]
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


def _centring_errors(
    piece: Piece, spans: list[ColumnSpan], extents: Tracks, columns: Columns
) -> dict[ColumnSpan, float]:
    """In font sizes. Cell borders cannot be seen, so try the text's edges and each guess at the borders."""
    guesses = [(tracks.starts, tracks.ends) for tracks in (extents, columns.tracks)]
    middles = [(end + start) / 2 for end, start in zip(extents.ends, extents.starts[1:], strict=False)]
    for borders in (middles, columns.borders):
        left, right = 2 * extents.centre(0) - borders[0], 2 * extents.centre(len(borders)) - borders[-1]
        guesses.append(([left, *borders], [*borders, right]))
    return {
        (first, last): min(abs(piece.centre - (starts[first] + ends[last]) / 2) for starts, ends in guesses)
        / piece.size
        for first, last in spans
    }
