"""Find where horizontal rules cut a table's columns, and the texts in boxes that they leave open."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.rows.attach import Lines
from clampcat.extract._layout.text_forms import continues, has_digit
from clampcat.extract._layout.tolerances import TOL

_SHADED_SHARE = 0.3  # of the columns; the shading of fewer cells says nothing about the rows
_LINE_PITCH_EM = 1.8  # the most between the lines of a text in a box


@dataclass(slots=True)
class RuleLevel:
    """All the rules at one height."""

    y: float
    columns: set[int]
    drawn: bool


@dataclass(slots=True)
class BoxedText:
    """A text that stands alone in a box which several bands touch."""

    stack: list[Piece]  # its lines
    bands: range

    def as_piece(self, band_of: list[int]) -> Piece:
        """One piece over all the rows of its bands, given the band of each row."""
        piece = self.stack[0]
        for lower in self.stack[1:]:
            piece.absorb(lower, "\n")
        piece.row, piece.last_row = (
            bisect_left(band_of, self.bands.start),
            bisect_left(band_of, self.bands.stop) - 1,
        )
        return piece


def find_cuts(ruling: Ruling, tracks: Tracks, top: float, bottom: float) -> list[RuleLevel]:
    """The cuts between these heights.

    Where a rule is drawn, it alone says which cells end: the stripes of rows may run through merged cells.
    """
    centres = [tracks.centre(index) for index in range(len(tracks))]
    cuts: list[RuleLevel] = []
    for y, start, end, drawn in ruling.between(top, bottom):
        covered = range(bisect_left(centres, start), bisect_left(centres, end))
        if not covered:
            continue
        if not cuts or y - cuts[-1].y >= TOL.rule_thickness:
            cuts.append(RuleLevel(y, set(covered), drawn))
        elif drawn == cuts[-1].drawn:
            cuts[-1].columns.update(covered)
        elif drawn:
            cuts[-1].columns, cuts[-1].drawn = set(covered), True
    return [cut for cut in cuts if cut.drawn or len(cut.columns) >= max(2, _SHADED_SHARE * len(tracks))]


def boxed_texts(lines: Lines, cuts: list[RuleLevel], width: int) -> list[BoxedText]:
    """The merged cells that rules show, in a table of this many columns."""
    heights = [cut.y for cut in cuts]
    stacks = _stacks(lines, cuts, width)
    return [
        BoxedText(stack, bands)
        for (index, bands), stack in stacks.items()
        if index == stack[0].first
        and all(stacks.get((other, bands)) == stack for other in range(index + 1, stack[0].last + 1))
        and _is_one_text(stack, heights)
    ]


def _stacks(lines: Lines, cuts: list[RuleLevel], width: int) -> dict[tuple[int, range], list[Piece]]:
    """The pieces in each box that several bands touch, by its column and bands."""
    boxes = {
        index: _tall_boxes(index, cuts)
        for index in set().union(
            *[set(range(width)) - cut.columns for cut in cuts if len(cut.columns) < width]
        )
    }
    heights = [cut.y for cut in cuts]
    stacks: dict[tuple[int, range], list[Piece]] = defaultdict(list)
    for line in lines if boxes else ():
        band = bisect_left(heights, line[0].y)
        for piece in line:
            for index in range(piece.first, piece.last + 1):
                if index in boxes and band in boxes[index]:
                    stacks[index, boxes[index][band]].append(piece)
    return stacks


def _tall_boxes(column: int, cuts: list[RuleLevel]) -> dict[int, range]:
    """For each band whose box in this column has other bands too, all of them."""
    starts = [0, *(number + 1 for number, cut in enumerate(cuts) if column in cut.columns), len(cuts) + 1]
    return {band: range(*box) for box in pairwise(starts) if box[1] - box[0] > 1 for band in range(*box)}


def _is_one_text(stack: list[Piece], heights: list[float]) -> bool:
    """Are these the lines of one text, rather than the cells of several rows?"""
    top = stack[0]
    if len(stack) == 1:
        return True
    if 2 * sum(piece.numeric for piece in stack) > len(stack) or not all(
        map(_is_next_line, stack, stack[1:])
    ):
        return False
    if continues(top.text, stack[1].text):
        return True
    if all(has_digit(piece.text) for piece in stack) or len({piece.text for piece in stack}) < len(stack):
        return False  # codes, or a word that several rows repeat
    shares_band = len({bisect_left(heights, piece.y) for piece in stack}) < len(stack)
    return shares_band or " " in top.text


def _is_next_line(upper: Piece, lower: Piece) -> bool:
    return (upper.first, upper.last) == (
        lower.first,
        lower.last,
    ) and lower.y - upper.y <= _LINE_PITCH_EM * upper.size
