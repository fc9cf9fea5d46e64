"""Choose the run of columns that a group's label is centred on, or set flush with."""

from clampcat.extract._layout.columns.find import GridColumns
from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.tolerances import TOL

ColumnSpan = tuple[int, int]  # first and last column

_EXACT_EM = 0.07  # edges this close were set flush on purpose
_FLUSH_EM = 0.2  # edges this close may have been
_WIDENING_EM = 0.04  # by how much a span must be better centred for each further column
_OFF_CENTRE_EM = 1.2  # how far a centred label may lie beside the middle of its columns


def next_below(piece: Piece, below: list[Piece]) -> Piece | None:
    """The first of these that shares a column with it."""
    first, last = piece.first, piece.last
    for other in below:
        if other.first <= last and first <= other.last:
            return other
    return None


def lined_up(piece: Piece, x0: float, x1: float) -> bool:
    """Is it flush with either end of this stretch, or centred on it?"""
    flush = min(abs(piece.x0 - x0), abs(piece.x1 - x1)) < _FLUSH_EM * piece.size
    return flush or abs(piece.centre - (x0 + x1) / 2) < TOL.aligned * piece.size


def best_fit(
    piece: Piece, below: list[Piece], room: ColumnSpan, extents: Tracks, columns: GridColumns
) -> ColumnSpan:
    """The columns that a group's label stands for. `extents` are the tracks, widened by their labels."""
    first, last = _members(piece, below, room) if below else room
    own, rightwards, leftwards = (piece.first, piece.last), (piece.first, last), (first, piece.last)
    if side := _flush_with_member(piece, below):
        return rightwards if side < 0 else leftwards
    left = (
        min(abs(piece.x0 - tracks.starts[piece.first]) for tracks in (extents, columns.tracks)) / piece.size
    )
    right = min(abs(piece.x1 - tracks.ends[piece.last]) for tracks in (extents, columns.tracks)) / piece.size
    if max(left, right) < _FLUSH_EM and piece.first < piece.last:
        return own
    errors = _centring_errors(piece, (first, last), extents, columns)
    best = min(errors.values())
    # A label as wide as its column is flush with both sides, which says nothing unless the figures are flush.
    if below and min(left, right) < min(_FLUSH_EM, best) and (columns.flush or max(left, right) > _FLUSH_EM):
        return rightwards if left <= right else leftwards
    return own if best > _OFF_CENTRE_EM else _best_centred(errors, is_unit=not below)


def _flush_with_member(piece: Piece, below: list[Piece]) -> int:
    """-1 if it starts exactly where the label under it does, 1 if it ends so, else 0."""
    member, exact = next_below(piece, below), _EXACT_EM * piece.size
    if member is None or abs(member.centre - piece.centre) <= exact:
        return 0
    return -1 if abs(member.x0 - piece.x0) < exact else int(abs(member.x1 - piece.x1) < exact)


def _best_centred(errors: dict[ColumnSpan, float], is_unit: bool) -> ColumnSpan:
    """Of the spans that fit about as well as the best: the widest for a unit, else a narrow one."""
    limit = min(errors.values()) + TOL.aligned
    good = [span for span, error in errors.items() if error <= limit]
    if is_unit:
        return max(good, key=lambda span: span[1] - span[0])
    # A label over a column that is not its own misleads more than one that is missing.
    groups = [span for span in good if span[0] < span[1]] or good
    return min(groups, key=lambda span: errors[span] + _WIDENING_EM * (span[1] - span[0]))


def _members(piece: Piece, below: list[Piece], room: ColumnSpan) -> ColumnSpan:
    """Narrow the room to the columns whose own labels look like the members of one group."""
    below = [other for other in below if other.last >= room[0] and other.first <= room[1]]
    tops = {index: other for other in reversed(below) for index in range(other.first, other.last + 1)}
    member = tops.get(piece.first)

    def belongs(index: int) -> bool:
        top = tops.get(index)
        if top is None or top.first < room[0] or top.last > room[1]:
            return False
        return member is None or not _stands_higher(top, member, below)

    first, last = piece.first, piece.last
    while belongs(first - 1):
        first -= 1
    while belongs(last + 1):
        last += 1
    return first, last


def _stands_higher(label: Piece, member: Piece, below: list[Piece]) -> bool:
    """Does it stand higher than a group's member, as a label that is centred on the whole header does?"""
    slack = TOL.aligned * member.size
    middle = (member.y + _label_end(member, below)) / 2
    return label.y <= member.y - slack and _label_end(label, below) <= middle - slack


def _label_end(top: Piece, below: list[Piece]) -> float:
    """The height of the last line of the label that starts with this piece."""
    end = top.y
    for other in below:
        if other.overlaps(top) and 0 < other.y - end < TOL.leading * top.size:
            end = other.y
    return end


def _centring_errors(
    piece: Piece, room: ColumnSpan, extents: Tracks, columns: GridColumns
) -> dict[ColumnSpan, float]:
    """How many font sizes the label is off the middle of each run of columns in the room.

    Cell borders cannot be seen, so the best counts of the text's edges and of each guess at the borders.
    """
    guesses = [(tracks.starts, tracks.ends) for tracks in (extents, columns.tracks)]
    middles = [(end + start) / 2 for end, start in extents.channels()]
    for borders in (middles, columns.borders):
        left, right = 2 * extents.centre(0) - borders[0], 2 * extents.centre(len(borders)) - borders[-1]
        guesses.append(([left, *borders], [*borders, right]))
    twice = piece.x0 + piece.x1
    return {
        (first, last): min([abs(twice - starts[first] - ends[last]) for starts, ends in guesses])
        / 2
        / piece.size
        for first in range(room[0], piece.first + 1)
        for last in range(piece.last, room[1] + 1)
    }
