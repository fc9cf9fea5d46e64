"""What counts as a figure, a value and a row of values, whatever a table means."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from clampcat.extract import Box, Cell

# A word with a digit in it.
FIGURE = re.compile(r"(?<!\S)[^\s\d]*\d\S*")
# Numbers, sizes and threads have no letters but these.
_VALUE = re.compile(r"(?=.*\d)[\W\dMxX]{1,60}|[-–—]", re.DOTALL)


@lru_cache(maxsize=8192)
def is_value(text: str) -> bool:
    """Whether the text is a number, a size, a thread or a dash."""
    return bool(_VALUE.fullmatch(text))


def value_rows(cells: Iterable[Cell]) -> list[int]:
    """Gives the rows of a grid in which at least half of the cells that start there are values."""
    balance: dict[int, int] = defaultdict(int)
    for cell in cells:
        balance[cell.row] += 1 if is_value(cell.text) else -1
    return sorted(row for row, surplus in balance.items() if surplus >= 0)


def middle(box: Box) -> float:
    return (box[1] + box[3]) / 2


def are_level(first: Box, second: Box) -> bool:
    """Whether the middle of each box lies within the height of the other."""
    return first[1] < middle(second) < first[3] and second[1] < middle(first) < second[3]


def share_a_column(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2]


def row_boxes(cells: Iterable[Cell], rows: Iterable[int]) -> list[Box]:
    """Gives the box of one cell of each of these rows, or nothing if any row has none."""
    found = {cell.row: cell.box for cell in cells if cell.box and cell.rowspan == 1}
    boxes = [found.get(row) for row in rows]
    return [box for box in boxes if box] if all(boxes) else []
