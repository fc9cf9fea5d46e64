"""Find the columns that rules and other labels leave to a label, and those that rules give it."""

from bisect import bisect_left
from math import inf

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.header.centring import ColumnSpan
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.tolerances import TOL


def room_of(piece: Piece, header: list[Piece], tracks: Tracks, ruling: Ruling) -> ColumnSpan:
    """The columns that it could cover without meeting another label or leaving its rules."""
    first, last = _between_labels(piece, header, tracks)
    if (first, last) == (piece.first, piece.last):
        return first, last
    sides = _sides(piece, ruling)
    place = bisect_left(sides, piece.centre)
    spans = [tracks.centred_in(sides[place - 1], sides[place])]
    lower = next((other for other in header if other.y > piece.y and other.overlaps(piece)), None)
    for rule in ruling.between(piece.y, lower.y) if lower else ():
        if rule.covers(piece.centre):
            spans.append(tracks.centred_in(rule.start, rule.end))
    first = max(first, *(span.start for span in spans))
    last = min(last, *(span.stop - 1 for span in spans))
    return min(first, piece.first), max(last, piece.last)


def _between_labels(piece: Piece, header: list[Piece], tracks: Tracks) -> ColumnSpan:
    first, last = 0, len(tracks) - 1
    top, bottom = piece.y - TOL.leading * piece.size, piece.y + TOL.overlapping * piece.size
    flush = _is_flush_left(piece, tracks)
    for other in header:
        if top < other.y < bottom:
            if other.last < piece.first:
                first = max(first, other.last + 1)
            elif piece.last < other.first <= last:
                last = other.first - 1
        elif flush and other.y < piece.y and other.first > piece.last and _is_flush_left(other, tracks):
            last = min(last, other.first - 1)  # it cannot run on into the next group
    return first, last


def _is_flush_left(piece: Piece, tracks: Tracks) -> bool:
    return abs(piece.x0 - tracks.starts[piece.first]) < TOL.exact * piece.size


def _sides(piece: Piece, ruling: Ruling) -> list[float]:
    """The x of the verticals and edges of shading beside it, between two infinities."""
    y, x0, x1 = piece.y, piece.x0, piece.x1
    return [
        -inf,
        *[at for at, top, bottom, _ in ruling.verticals if top <= y <= bottom and not x0 < at < x1],
        inf,
    ]


def underlined(
    piece: Piece, line: list[Piece], lower: Piece, room: ColumnSpan, body: Tracks, ruling: Ruling
) -> ColumnSpan | None:
    """The columns of a short rule that it alone stands on."""
    for rule in ruling.between(piece.y, lower.y):
        covered = body.centred_in(rule.start, rule.end)
        alone = [other for other in line if rule.covers(other.centre)] == [piece]
        if alone and 1 < len(covered) < len(body) and nests(piece, (covered[0], covered[-1]), room):
            return covered[0], covered[-1]
    return None


def enclosed(piece: Piece, lower: Piece, room: ColumnSpan, body: Tracks, ruling: Ruling) -> ColumnSpan | None:
    """The columns of a box of rules or of shading, if it is alone in one."""
    if not ruling.parts(piece.y, lower.y, piece.centre):
        return None
    sides = _sides(piece, ruling)
    place = bisect_left(sides, piece.centre)
    covered = body.centred_in(sides[place - 1], sides[place])
    return room if (covered.start, covered.stop - 1) == room and len(covered) < len(body) else None


def nests(piece: Piece, span: ColumnSpan, room: ColumnSpan | None = None) -> bool:
    """Do the piece's columns lie within the span, and that within the room?"""
    first, last = room or span
    return first <= span[0] <= piece.first and piece.last <= span[1] <= last
