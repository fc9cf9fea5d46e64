"""Decide which of the lines between two rules are rows, and which only continue a text."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.rows.attach import DOWN, UP, Lines, side_of_line
from clampcat.extract._layout.text_forms import continues, is_no_value
from clampcat.extract._layout.tolerances import TOL

_SHIFT_EM = 0.62  # by which a footnote mark or a larger font can push a cell off its row
_MIDWAY_EM = 0.5  # from a merged cell to the middle between two rows
_VALUED_SHARE = 0.33  # of the lines, which hold a value if values mark the rows


@dataclass(slots=True, eq=False)
class BodyRow:
    y: float
    pieces: list[Piece]


def band_rows(lines: Lines, ruled: bool) -> list[BodyRow]:
    """The rows of a band. `ruled`: a rule follows each row, so the band is one unless it stacks values."""
    if len(lines) == 1 or (ruled and not _stacks_values(lines)):
        return [_one_row(lines)]
    anchors = _anchors(lines)
    pitch = usual_step([line[0].y for line in anchors])
    anchored = {id(line) for line in anchors}
    groups: list[Lines] = []
    waiting: Lines = []
    for line, lower in zip(lines, [*lines[1:], []], strict=True):
        upper = groups[-1] if groups and not waiting else []
        side = None if id(line) in anchored else side_of_line(line, upper, lower, pitch)
        if side == UP:
            groups[-1].append(line)
        elif side == DOWN:
            waiting.append(line)
        else:
            groups.append([*waiting, line])
            waiting = []
    return [_one_row(group) for group in groups]


def usual_step(heights: list[float]) -> float:
    """The lower quartile of the steps from one height to the next, so that taller rows do not count."""
    steps = sorted(lower - upper for upper, lower in pairwise(heights))
    return steps[len(steps) // 4] if steps else inf


def _one_row(lines: Lines) -> BodyRow:
    if len(lines) == 1:
        return BodyRow(lines[0][len(lines[0]) // 2].y, lines[0])
    y = max(lines, key=lambda line: (sum(piece.numeric for piece in line), len(line)))[0].y
    pieces: list[Piece] = []
    for line in lines:
        for piece in line:
            above = [other for other in pieces if other.first <= piece.last and piece.first <= other.last]
            for other in above[1:]:
                above[0].absorb(other, " ")
                pieces.remove(other)
            if above:
                above[0].absorb(piece, "\n")
            else:
                pieces.append(piece)
    return BodyRow(y, pieces)


def _is_value(piece: Piece) -> bool:
    return piece.numeric or is_no_value(piece.text)


def _stacks_values(lines: Lines) -> bool:
    """Does any column have values one over the other that are not one value on two lines?"""
    stacks: dict[int, list[Piece]] = defaultdict(list)
    for line in lines:
        for piece in line:
            stacks[piece.first].append(piece)
    return any(
        sum(map(_is_value, stack)) >= max(2, TOL.most * len(stack)) and not _is_one_value(stack)
        for stack in stacks.values()
    )


def _is_one_value(stack: list[Piece]) -> bool:
    """Is it a range or a size that wraps, or a value over the same in other units?"""
    upper, lower = stack[0].text, stack[1].text
    restated = len(stack) == 2 and upper[0].isdigit() and lower[0] in "(["
    return restated or (len(upper) > 1 and upper[-1] in "-–x×/,")


def _anchors(lines: Lines) -> Lines:
    """The lines that are rows for certain."""
    valued = [any(piece.first and _is_value(piece) for piece in line) for line in lines]
    by_values = any(valued) and sum(valued) >= _VALUED_SHARE * sum(len(line) > 1 for line in lines)
    width = max(map(len, lines))
    anchors = [
        line
        for upper, line, has_value in zip([[], *lines], lines, valued, strict=False)
        if (by_values and has_value) or line[0].numeric or _starts_row(line, upper, width if by_values else 0)
    ]
    return [line for index, line in enumerate(anchors) if not _floats(anchors, index)] or lines


def _starts_row(line: list[Piece], upper: list[Piece], width: int) -> bool:
    """Does a line of words fill half of this `width`, or if that is 0 the first column, with new texts?"""
    if len(line) < 2 or not (2 * len(line) > width if width else line[0].first == 0):
        return False
    if not upper or line[0].y - upper[0].y > TOL.leading * line[0].size:
        return True
    pair = next(((above, piece) for piece in line for above in upper if above.overlaps(piece)), None)
    return pair is None or " " not in pair[0].text or not continues(pair[0].text, pair[1].text)


def _floats(lines: Lines, index: int) -> bool:
    """Is this line only some cells of a row, set a little higher or lower, or centred between two rows?"""
    line = lines[index]
    for place in (index - 1, index + 1):
        if 0 <= place < len(lines) and _is_shifted(line, lines[place]) and not _between(lines, place):
            return True
    return _between(lines, index)


def _is_shifted(line: list[Piece], row: list[Piece]) -> bool:
    close = abs(row[0].y - line[0].y) < _SHIFT_EM * line[0].size
    return close and (len(line), line[0].y) < (len(row), row[0].y) and not _collide(line, row)


def _between(lines: Lines, index: int) -> bool:
    """Does it stand midway between two rows, in columns that they leave empty, as merged cells do?"""
    if not 0 < index < len(lines) - 1:
        return False
    upper, line, lower = lines[index - 1 : index + 2]
    if _collide(line, upper) or _collide(line, lower) or not _collide(upper, lower):
        return False
    return abs((upper[0].y + lower[0].y) / 2 - line[0].y) < _MIDWAY_EM * line[0].size


def _collide(line: list[Piece], other: list[Piece]) -> bool:
    """Do the two lines share a column?"""
    if line[0].first == other[0].first:
        return True
    taken = {index for piece in line for index in range(piece.first, piece.last + 1)}
    return any(index in taken for piece in other for index in range(piece.first, piece.last + 1))
