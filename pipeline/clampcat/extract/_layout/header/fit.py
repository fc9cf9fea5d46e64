"""Fit a table's header to the columns of its body."""

from dataclasses import replace
from itertools import pairwise

from clampcat.extract._layout.columns.find import Columns
from clampcat.extract._layout.columns.pieces import (
    Piece,
    is_among_walls,
    join_neighbours,
    make_piece,
    nearest_columns,
    open_borders,
    widen_to_walls,
)
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.header.groups import widen_groups
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.tolerances import TOL


def fit_header(lines: list[Line], columns: Columns, ruling: Ruling, framed: bool) -> list[Piece]:
    """The labels with their rows and columns; the lines of one label are one piece."""
    if not lines:
        return []
    guide = replace(columns, tracks=_widened(columns, lines)) if None in columns.walls else columns
    placed = [_place(line, guide) for line in lines]
    for line, pieces in zip(lines, placed, strict=True):
        widen_to_walls(pieces, open_borders(columns, ruling, line.y))
    boxed = framed and None not in columns.walls and is_among_walls(ruling, lines[0].y)
    if not boxed:
        widen_groups(placed, columns, ruling)
    labels = _stack([piece for pieces in placed for piece in pieces], ruling, boxed)
    _number_rows(labels, ruling)
    _extend_in_boxes(labels, ruling)
    return labels


def _widened(columns: Columns, lines: list[Line]) -> Tracks:
    """A line whose labels each have a column shows how far the labels stand beside their figures."""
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


def _owners(line: Line, columns: Columns) -> dict[int, Phrase]:
    """Labels may be flush with one side of their cells and figures with the other, as in a spreadsheet."""
    count = len(columns.tracks)
    if len(line.phrases) == count:
        return dict(enumerate(line.phrases))
    if len(line.phrases) < 0.5 * count:
        return {}
    rightwards, leftwards = zip(*map(columns.tracks.under_label, line.phrases), strict=True)
    sides = {1: [rightwards], -1: [leftwards], 0: [rightwards, leftwards]}[columns.flush]
    fitting = {side for side in sides if len(set(side) & set(range(count))) == len(side)}
    return dict(zip(fitting.pop(), line.phrases, strict=True)) if len(fitting) == 1 else {}


def _place(line: Line, columns: Columns) -> list[Piece]:
    phrases = [part for phrase in line.phrases for part in columns.tracks.cut(phrase, label=True)]
    pieces = [make_piece(phrase, *_columns_under(phrase, columns)) for phrase in phrases]
    # Of two labels that are nearest to one column, the one in a channel may belong to the next.
    taken = {index for piece in pieces for index in range(piece.first, piece.last + 1)}
    free = set(range(len(columns.tracks))) - taken
    for left, right in pairwise(pieces):
        if left.first == left.last == right.first == right.last:
            index = left.first
            if left.x1 < columns.tracks.starts[index] and index - 1 in free and not columns.walls[index - 1]:
                left.first = left.last = index - 1
            elif right.x0 > columns.tracks.ends[index] and index + 1 in free and not columns.walls[index]:
                right.first = right.last = index + 1
    return join_neighbours(pieces, columns.tracks)


def _columns_under(phrase: Phrase, columns: Columns) -> tuple[int, int]:
    """A long label may just reach over the next column without being meant for it."""
    first, last = nearest_columns(phrase, columns)
    starts, ends = columns.tracks.starts, columns.tracks.ends
    if first < last and phrase.x1 - starts[last] < 0.2 * min(ends[last] - starts[last], 2 * phrase.size):
        last -= 1
    if first < last and ends[first] - phrase.x0 < 0.2 * min(ends[first] - starts[first], 2 * phrase.size):
        first += 1
    return first, last


def _stack(pieces: list[Piece], ruling: Ruling, boxed: bool) -> list[Piece]:
    labels: list[Piece] = []
    for piece in pieces:
        upper = next((label for label in reversed(labels) if label.overlaps(piece)), None)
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
    """From the bottom up, a new row starts wherever a label stands over one of the row, or over a rule."""
    rows: list[list[Piece]] = []
    for label in sorted(labels, key=lambda label: -label.last_y):
        if (
            not rows
            or any(label.overlaps(other) for other in rows[-1])
            or _ruled_off(label, rows[-1], ruling)
        ):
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


def _ruled_off(label: Piece, row: list[Piece], ruling: Ruling) -> bool:
    return ruling.parts(label.last_y, row[0].y, label.centre)


def _is_free(label: Piece, row: int, labels: list[Piece]) -> bool:
    return not any(other.row <= row <= other.last_row and other.overlaps(label) for other in labels)


def _extend_in_boxes(labels: list[Piece], ruling: Ruling) -> None:
    """A label covers the rows beside it whose rules stop short of its column."""
    count = max(label.last_row for label in labels) + 1
    heights = []
    for number in range(count):
        members = [label for label in labels if label.row <= number <= label.last_row]
        heights.append(min(members, key=lambda label: (label.last_row - label.row, -label.first)).middle)
    for label in labels:
        while label.row and _reaches(label, label.row - 1, heights, labels, ruling):
            label.row -= 1
        while label.last_row + 1 < count and _reaches(label, label.last_row + 1, heights, labels, ruling):
            label.last_row += 1


def _reaches(label: Piece, row: int, heights: list[float], labels: list[Piece], ruling: Ruling) -> bool:
    top, bottom = sorted((heights[row], label.middle))
    ruled = ruling.between(min(heights), max(heights))
    return bool(ruled) and _is_free(label, row, labels) and not ruling.parts(top, bottom, label.centre)
