"""Fit a table's header to the columns of its body."""

from dataclasses import replace
from itertools import pairwise

from clampcat.extract._layout.columns.find import GridColumns
from clampcat.extract._layout.columns.pieces import (
    Piece,
    box_of,
    join_neighbours,
    make_piece,
    nearest_columns,
    open_borders,
)
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.header.centring import next_below
from clampcat.extract._layout.header.groups import widen_groups
from clampcat.extract._layout.lines.group_words import is_stretched
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.tolerances import TOL

_GRAZE_SHARE = 0.2  # of a column's width, over which a label may reach without being meant for it
_GRAZE_EM = 0.4  # the most that this comes to


def fit_header(lines: list[Line], columns: GridColumns, ruling: Ruling, framed: bool) -> list[Piece]:
    """The labels with their rows and columns; the lines of one label are one piece."""
    if not lines:
        return []
    guide = replace(columns, tracks=_widened(columns, lines)) if None in columns.walls else columns
    placed = [_place(line, guide, open_borders(columns, ruling, line.y)) for line in lines]
    boxed = framed and None not in columns.walls and ruling.is_among_walls(lines[0].y)
    if not boxed:
        widen_groups(placed, columns, ruling)
    labels = _stack([piece for pieces in placed for piece in pieces], ruling, boxed)
    _number_rows(labels, ruling)
    _extend_in_boxes(labels, ruling)
    return labels


def _widened(columns: GridColumns, lines: list[Line]) -> Tracks:
    """The tracks, widened by each line whose labels have a column each and stand beside their figures."""
    wide = columns.tracks
    for line in lines:
        owners = _owners(line, columns)
        starts, ends = wide.starts.copy(), wide.ends.copy()
        for index, phrase in owners.items():
            starts[index], ends[index] = min(starts[index], phrase.x0), max(ends[index], phrase.x1)
        overlaps = [end - start for end, start in zip(ends, starts[1:], strict=False)]
        if all(overlap < TOL.touching * line.size for overlap in overlaps):
            wide = Tracks(starts, ends)
    return wide


def _owners(line: Line, columns: GridColumns) -> dict[int, Phrase]:
    """The label of each column, if that is clear. Labels and figures may be flush with opposite sides."""
    count = len(columns.tracks)
    if len(line.phrases) == count:
        return dict(enumerate(line.phrases))
    if 2 * len(line.phrases) < count:
        return {}
    rightwards, leftwards = zip(*map(columns.tracks.under_label, line.phrases), strict=True)
    sides = {1: [rightwards], -1: [leftwards], 0: [rightwards, leftwards]}[columns.flush]
    fitting = {side for side in sides if len(set(side) & set(range(count))) == len(side)}
    return dict(zip(fitting.pop(), line.phrases, strict=True)) if len(fitting) == 1 else {}


def _place(line: Line, columns: GridColumns, unruled: set[int]) -> list[Piece]:
    """The labels of a line. One alone in a box covers its columns; `unruled` have no rule at their right."""
    phrases = [part for phrase in line.phrases for part in _parts(phrase, columns.tracks, unruled)]
    pieces = join_neighbours([make_piece(phrase, *_columns_under(phrase, columns)) for phrase in phrases])
    for piece in pieces if unruled else ():
        first, last = box_of(piece, pieces, unruled)
        if not _keeps_to_its_column(piece, first, last, columns):
            piece.first, piece.last = first, last
    return pieces


def _parts(phrase: Phrase, tracks: Tracks, unruled: set[int]) -> list[Phrase]:
    """The labels that stand close together in a phrase. A text typed across a box is one."""
    typed = all(word.spaced and not is_stretched(last, word) for last, word in pairwise(phrase.words))
    return (
        [phrase]
        if typed and tracks.under(phrase.x0, phrase.x1)[0] in unruled
        else tracks.cut(phrase, label=True)
    )


def _keeps_to_its_column(piece: Piece, first: int, last: int, columns: GridColumns) -> bool:
    """Is it centred on the last column of its box alone, so that only a rule is missing at its left?"""
    if not first < piece.first == last or columns.flush > 0 or last == len(columns.borders):
        return False
    left, right = columns.borders[last - 1 : last + 1]
    return left < piece.x0 and abs(piece.centre - (left + right) / 2) < TOL.aligned * piece.size


def _columns_under(phrase: Phrase, columns: GridColumns) -> tuple[int, int]:
    """The first and last column of a label, without those that it only grazes."""
    first, last = nearest_columns(phrase, columns)
    starts, ends = columns.tracks.starts, columns.tracks.ends

    def grazes(index: int, overlap: float) -> bool:
        return overlap < min(_GRAZE_SHARE * (ends[index] - starts[index]), _GRAZE_EM * phrase.size)

    if first < last and grazes(last, phrase.x1 - starts[last]):
        last -= 1
    if first < last and grazes(first, ends[first] - phrase.x0):
        first += 1
    return first, last


def _stack(pieces: list[Piece], ruling: Ruling, boxed: bool) -> list[Piece]:
    """Join the lines of each label."""
    labels: list[Piece] = []
    for piece in pieces:
        upper = next_below(piece, labels[::-1])
        if upper is not None and _same_label(upper, piece, ruling, boxed):
            upper.absorb(piece, "\n")
        else:
            labels.append(piece)
    return labels


def _same_label(upper: Piece, lower: Piece, ruling: Ruling, boxed: bool) -> bool:
    if (upper.first, upper.last) != (lower.first, lower.last) or ruling.parts(
        upper.last_y, lower.y, lower.centre
    ):
        return False
    return boxed or lower.y - upper.last_y < TOL.leading * max(upper.size, lower.size)


def _number_rows(labels: list[Piece], ruling: Ruling) -> None:
    """Give each label its rows: from the bottom up, a new one starts over a label of the last, or a rule."""
    rows: list[list[Piece]] = []
    for label in sorted(labels, key=lambda label: -label.last_y):
        if not rows or next_below(label, rows[-1]) or ruling.parts(label.last_y, rows[-1][0].y, label.centre):
            rows.append([])
        rows[-1].append(label)
    rows.reverse()
    for number, row in enumerate(rows):
        for label in row:
            label.row = label.last_row = number
    # A label as tall as several rows covers them.
    for label in labels:
        while label.row and _is_free(label, label.row - 1, labels):
            if label.y > max(other.last_y for other in rows[label.row - 1]) + TOL.same_line * label.size:
                break
            label.row -= 1


def _is_free(label: Piece, row: int, labels: list[Piece]) -> bool:
    return next_below(label, [other for other in labels if other.row <= row <= other.last_row]) is None


def _extend_in_boxes(labels: list[Piece], ruling: Ruling) -> None:
    """Let a label cover the rows beside it whose rules stop short of its column."""
    count = max(label.last_row for label in labels) + 1
    heights = []
    for number in range(count):
        members = [label for label in labels if label.row <= number <= label.last_row]
        heights.append(min(members, key=lambda label: (label.last_row - label.row, -label.first)).middle)
    for label in labels if ruling.between(min(heights), max(heights)) else ():
        while label.row and _reaches(label, label.row - 1, heights, labels, ruling):
            label.row -= 1
        while label.last_row + 1 < count and _reaches(label, label.last_row + 1, heights, labels, ruling):
            label.last_row += 1


def _reaches(label: Piece, row: int, heights: list[float], labels: list[Piece], ruling: Ruling) -> bool:
    top, bottom = sorted((heights[row], label.middle))
    return not ruling.parts(top, bottom, label.centre) and _is_free(label, row, labels)
