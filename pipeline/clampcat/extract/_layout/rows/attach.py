"""Attach a line that is not clearly a row to the row above or below it."""

from dataclasses import dataclass
from math import inf

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.text_forms import continues, is_sentence
from clampcat.extract._layout.tolerances import TOL

Lines = list[list[Piece]]
UP, DOWN = -1, 1
_OVERLAP_EM = 0.8  # lines closer than this are parts of one row
_PADDED_SHARE = 0.9  # of the rows' pitch: the lines of one text are closer, where rows are padded
_CLOSER_SHARE = 0.85  # of the gap on one side, which makes the other side the nearer for certain
_TIE_PT = 0.4  # gaps that differ by less are the same


@dataclass(slots=True)
class _Neighbour:
    """The row or line on one side."""

    gap: float  # infinite if there is none
    cells: list[Piece]  # those in the line's own columns, from the top

    def takes_text(self, reach: float) -> bool:
        """Is it within reach, with no figure where the text would go?"""
        return self.gap < reach and not any(cell.numeric for cell in self.cells)

    def is_padded_nearer(self, other: "_Neighbour", pitch: float) -> bool:
        """Is it closer than the other side, and than rows are to each other?"""
        return pitch < inf and self.gap < min(_PADDED_SHARE * pitch, other.gap - _TIE_PT)


def side_of_line(line: list[Piece], upper: Lines, lower: list[Piece], pitch: float) -> int | None:
    """UP if the line belongs to the row of the `upper` lines, DOWN if to that of `lower`, else None."""
    y = line[0].y
    up = _Neighbour(
        y - upper[-1][0].y if upper else inf, _in_columns(line, [p for own in upper for p in own])
    )
    down = _Neighbour(lower[0].y - y if lower else inf, _in_columns(line, lower))
    if any(piece.numeric for piece in line):
        return _side_of_figures(up, down, line[0].size)
    piece = line[0]
    reach = TOL.leading * piece.size
    above = up.cells[-1] if up.cells and up.takes_text(reach) and _are_narrow(up.cells) else None
    below = down.cells[0] if down.cells and down.takes_text(reach) else None
    return (
        _by_wording(piece, above, below)
        or _by_overlap(up, down, piece.size)
        or (_by_spacing(piece, above, below, up, down, pitch) if piece.first == piece.last else None)
    )


def _in_columns(line: list[Piece], others: list[Piece]) -> list[Piece]:
    return [other for other in others if any(other.overlaps(own) for own in line)]


def _are_narrow(cells: list[Piece]) -> bool:
    return all(cell.first == cell.last for cell in cells)


def _side_of_figures(up: _Neighbour, down: _Neighbour, size: float) -> int | None:
    """The nearer side whose cells are empty; upwards if they are about as near."""
    rises, sinks = (side.gap < inf and not side.cells for side in (up, down))
    if rises and not (sinks and down.gap + TOL.aligned * size <= up.gap):
        return UP
    return DOWN if sinks else None


def _by_wording(piece: Piece, above: Piece | None, below: Piece | None) -> int | None:
    """The side whose text reads as one with it."""
    if above and continues(above.text, piece.text):
        return UP
    return DOWN if below and continues(piece.text, below.text) else None


def _by_overlap(up: _Neighbour, down: _Neighbour, size: float) -> int | None:
    """The side that is too close to be another row."""
    side, nearer = (UP, up) if up.gap <= down.gap + _TIE_PT else (DOWN, down)
    return side if nearer.takes_text(_OVERLAP_EM * size + _TIE_PT) else None


def _by_spacing(
    piece: Piece, above: Piece | None, below: Piece | None, up: _Neighbour, down: _Neighbour, pitch: float
) -> int | None:
    """The side that it stands closer to than rows do, or whose text is long enough to wrap."""
    if below and below.bold != piece.bold:  # a section's label
        below = None
    if above and up.is_padded_nearer(down, pitch):
        return UP
    if below and down.is_padded_nearer(up, pitch):
        return DOWN
    if above and piece.first > 0 and " " in above.text:
        return UP
    return DOWN if below and down.gap < _CLOSER_SHARE * up.gap < inf and is_sentence(piece.text) else None
