"""Which parts of a page show a finding: the table's header, and the row with its neighbours.

Pages are cut into strips of one height, so findings that stand close together share their pictures.
"""

import math
from bisect import bisect
from collections.abc import Iterable
from typing import Any

from clampcat._inspect.turns import turned
from clampcat._inspect.words import Row
from clampcat.extract import Box

# In heights of a row of the table, so that they hold for points and for an image's pixels.
_STRIP, _AROUND, _HEADER, _TALLEST, _TABLE_TOP = 6, 3.6, 14, 30, 18
_USUAL_ROW = 9.0
_EDGES = ("left_pt", "top_pt", "right_pt", "bottom_pt")


def box_of(row: Row | None) -> Box | None:
    if row is None or any(row[edge] is None or not math.isfinite(row[edge]) for edge in _EDGES):
        return None
    left, top, right, bottom = (round(row[edge], 1) for edge in _EDGES)
    return (left, top, right, bottom) if right > left and bottom > top else None


def union(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def quarter_turns(cells: list[Row]) -> int:
    """Clockwise turns that bring a table printed sideways upright, judged by the cells of one row."""
    long = [
        (cell["column_number"] or 0, box)
        for cell in cells
        if len(cell["printed"] or "") > 2 and (box := box_of(cell))
    ]
    if len(long) < 2 or any(box[2] - box[0] > box[3] - box[1] for _, box in long):
        return 0
    return 1 if min(long)[1][1] > max(long)[1][1] else 3


class TablePicture:
    """A table's place on its page, turned upright."""

    def __init__(self, page: int, box: Box, body: list[Box], turns: int) -> None:
        body = [turned(cell, turns) for cell in body if _inside(cell, box)]
        self.page, self.turns = page, turns
        left, self.top, right, self.bottom = turned(box, turns)
        heights = sorted(cell[3] - cell[1] for cell in body)
        self.row = max(heights[len(heights) // 4], 4) if body else max(_USUAL_ROW, (right - left) / 70)
        self.left, self.right = round(left - self.row, 1), round(right + self.row, 1)
        self.body_top = min((cell[1] for cell in body), default=self.top)
        self._lines = sorted({(cell[1], cell[3]) for cell in body})

    def view(self, cells: list[Box], mark: Box | None) -> dict[str, Any]:
        """Shows the row with these cells; without any, the top of the table."""
        row = _band([turned(cell, self.turns) for cell in cells])
        mark = mark and turned(mark, self.turns)
        spans = [self._with_neighbours(box) for box in (row, mark) if box]
        if spans:
            spans.append((max(self.top - self.row / 2, self.body_top - _HEADER * self.row), self.body_top))
        else:
            spans = [(self.top - 3 * self.row, self.top + _TABLE_TOP * self.row)]
        windows = [self._window(top, bottom) for top, bottom in self._merged(spans)]
        return {"left": self.left, "right": self.right, "windows": windows, "row": row, "mark": mark}

    def _with_neighbours(self, box: Box) -> tuple[float, float]:
        """Ends between two rows, since a figure that is cut in half reads as another."""
        top, bottom = box[1] - _AROUND * self.row, box[3] + _AROUND * self.row
        near = self._lines[bisect(self._lines, (top,)) : bisect(self._lines, (bottom,))]
        top = min([box[1], *(line[0] for line in near)])
        bottom = max([box[3], *(line[1] for line in near if line[1] <= bottom)])
        return top - self.row / 10, bottom + self.row / 10

    def _merged(self, spans: list[tuple[float, float]]) -> list[tuple[float, float]]:
        merged: list[tuple[float, float]] = []
        for top, bottom in sorted(spans):
            bottom = min(bottom, top + _TALLEST * self.row, max(self.bottom, top) + self.row)
            if merged and top <= merged[-1][1] + self.row:
                top, bottom = merged[-1][0], max(bottom, merged.pop()[1])
            merged.append((top, bottom))
        return merged

    def _window(self, top: float, bottom: float) -> dict[str, Any]:
        height = math.ceil(_STRIP * self.row)
        strips = [
            # They overlap by a point, since a browser would show the seams.
            (self.page, self.turns, self.left, number * height, self.right, (number + 1) * height + 1)
            for number in range(math.floor(top / height), math.ceil(bottom / height))
        ]
        return {"top": round(top, 1), "bottom": round(bottom, 1), "strips": strips}


def _band(cells: list[Box]) -> Box | None:
    """Without the merged cells that are printed beside other rows. In a transposed table it is a column."""
    if not cells:
        return None
    middle = sorted((cell[1] + cell[3]) / 2 for cell in cells)[len(cells) // 2]
    in_line = [cell for cell in cells if cell[1] <= middle <= cell[3]]
    return union(in_line if len(in_line) > 1 else cells)


def _inside(cell: Box, table: Box) -> bool:
    return table[0] <= (cell[0] + cell[2]) / 2 <= table[2] and table[1] <= (cell[1] + cell[3]) / 2 <= table[3]
