"""Decides whether one grid holds the further columns of another, and joins the two."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from clampcat._vocabulary.units import split_units
from clampcat.clean._figures import FIGURE, are_level, is_value, row_boxes, share_a_column, value_rows
from clampcat.extract import Box, Cell, Table, Text

_LEAST_ROWS = 2
# Halves that are not level are tied only by their count of rows, so it must not be a small one.
_LEAST_UNLEVEL_ROWS = 5
_MOST_SHARED_LABELS = 0.34  # share of the right half's; one column may be given in two units
_KEY_COLUMNS = 2
_MOSTLY = 0.7  # share of the rows
_NUMBER = re.compile(r"[0-9]{1,12}(?:[.,][0-9]{1,12})?")
_MARGIN = 2  # heights of a line


@dataclass
class Half:
    table: Table

    @cached_property
    def rows(self) -> list[int]:
        return value_rows(self.table.cells)

    @cached_property
    def boxes(self) -> list[Box]:
        return row_boxes(self.table.cells, self.rows)

    @cached_property
    def labels(self) -> list[str]:
        """Each column's whole header, without its units."""
        above = [cell for cell in self.table.cells if cell.row < self.rows[0]]
        header = replace(self.table, cells=above).grid()[: self.rows[0]]
        columns = (
            dict.fromkeys(cell.text for cell in column if cell) for column in zip(*header, strict=True)
        )
        return [split_units(" ".join(" ".join(texts).split()))[0].strip() for texts in columns if texts]

    def column(self, index: int) -> list[str]:
        """The first figure of each value in a column."""
        cells = (cell for cell in self.table.cells if cell.col == index and cell.row >= self.rows[0])
        return [found[0] for cell in cells if (found := FIGURE.search(cell.text))]

    def is_level_with(self, other: "Half") -> bool:
        return len(self.boxes) == len(other.boxes) > 0 and all(map(are_level, self.boxes, other.boxes))


def rows_match(left: Half, right: Half) -> bool:
    """Whether each row of values has its partner, and nothing else stands among those on the right."""
    if len(left.rows) != len(right.rows) or right.rows != list(range(right.rows[0], right.table.row_count)):
        return False
    if left.is_level_with(right):
        return len(left.rows) >= _LEAST_ROWS or not right.labels
    return len(left.rows) >= _LEAST_UNLEVEL_ROWS and left.table.page != right.table.page


def adds_columns(left: Half, right: Half, newly_titled: bool) -> bool:
    """Whether the right half has labels of its own and no sizes, so that it cannot stand alone."""
    shared = set(left.labels) & set(right.labels) - {""}
    if not left.labels or not right.labels or len(shared) > _MOST_SHARED_LABELS * len(right.labels):
        return False
    first = right.column(0)
    repeats_sizes = len(set(first)) > 1 and first in map(left.column, range(_KEY_COLUMNS))
    if repeats_sizes or not shared.isdisjoint(left.labels[:_KEY_COLUMNS]):
        return False  # a table of its own, which may be joined by its sizes
    # Of the three signs of a fold, one may be missing.
    return left.is_level_with(right) + (not newly_titled) + (not _may_be_sizes(first, len(right.rows))) >= 2


def _may_be_sizes(figures: list[str], rows: int) -> bool:
    """Whether a column's figures mostly rise. Nothing is known of a column with gaps or words."""
    numbers = [float(found[0].replace(",", ".")) for text in figures if (found := _NUMBER.search(text))]
    rising = sum(low <= high for low, high in pairwise(numbers))
    return len(numbers) < rows or rising >= _MOSTLY * (rows - 1)


def lone_column(left: Half, texts: list[Text]) -> tuple[Half, list[Text]] | None:
    """Makes a grid of the lines that stand level with a table's rows: one column alone is found as no table.

    Returns it with the lines that it took.
    """
    stack = _stack_beside(left, texts)
    header = [(text, box) for text, box in stack if box[3] <= left.boxes[0][1]]
    cells = [
        Cell(row, 0, text.text, box=box)
        for row, own in enumerate(left.boxes, 1)
        for text, box in stack
        if is_value(text.text) and are_level(box, own)
    ]
    if len(header) + len(cells) != len(stack) or len(cells) < _MOSTLY * len(left.rows):
        return None
    if header:
        cells.insert(0, Cell(0, 0, "\n".join(text.text for text, _ in header), box=header[0][1]))
    half = Half(Table(cells, left.table.reader, stack[0][0].page))
    half.rows, half.boxes = list(range(1, len(left.rows) + 1)), left.boxes
    return half, [text for text, _ in stack]


def _stack_beside(left: Half, texts: list[Text]) -> list[tuple[Text, Box]]:
    """Gives the lines above and below the first value that is level with a row, as far as the table goes."""
    placed = [(text, text.box) for text in texts if text.box]
    values = (box for text, box in placed if is_value(text.text))
    start = next((box for box in values if any(are_level(box, row) for row in left.boxes)), None)
    if not start or not left.table.box:
        return []
    # A little beyond it, to see whether the column goes on.
    margin = _MARGIN * (start[3] - start[1])
    top, bottom = left.table.box[1] - margin, left.boxes[-1][3] + margin
    return [(text, box) for text, box in placed if share_a_column(box, start) and top < box[1] < bottom]


def joined(left: Half, right: Half) -> Table:
    """Gives the left table with the right one's columns added. Their cells keep their page."""
    height = max(left.rows[0], right.rows[0]) if right.labels else left.rows[0]
    lowered = height - left.rows[0]
    rows = dict(zip(right.rows, (row + lowered for row in left.rows), strict=True))
    cells = [_lowered(cell, lowered) for cell in left.table.cells]
    for cell in right.table.cells:
        if cell.row in rows:
            first, last = rows[cell.row], rows[cell.row + cell.rowspan - 1]
            moved = replace(cell, row=first, rowspan=last - first + 1)
        else:
            moved = _lowered(cell, height - right.rows[0])
        cells.append(replace(moved, col=cell.col + left.table.col_count, page=cell.page or right.table.page))
    cells.sort(key=lambda cell: (cell.row, cell.col))
    return replace(left.table, cells=cells, row_breaks=[row + lowered for row in left.table.row_breaks])


def _lowered(cell: Cell, rows: int) -> Cell:
    """Makes room for a taller header. Its top row grows, and the others move down."""
    if not rows:
        return cell
    return replace(cell, row=cell.row + rows) if cell.row else replace(cell, rowspan=cell.rowspan + rows)
