"""The lines of a text file or sheet that show a finding: the header, and the row with its neighbours."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from clampcat.extract import Block, Cell, Table, Text

_AROUND, _HEADER_ROWS, _TABLE_TOP = 2, 5, 8
_MOST_COLUMNS, _LONGEST_CELL, _LONGEST_LINE = 60, 80, 400

# A line's number, and for each cell its text and the number of columns that it spans.
SourceLine = tuple[int | None, list[tuple[str, int]]]


class SourceSpot(NamedTuple):
    """A line, or one cell of it."""

    sheet: str
    line: int
    column: int = 0
    printed: str = ""


class _Grid:
    def __init__(self, table: Table) -> None:
        self.first_column = table.first_column
        self.rows = [row[:_MOST_COLUMNS] for row in table.grid()]
        self.header = next(
            (n for n, row in enumerate(self.rows[:_HEADER_ROWS]) if _is_data(row)), _HEADER_ROWS
        )


class Excerpts:
    def __init__(self, blocks: Iterable[Block], spots: Iterable[SourceSpot]) -> None:
        """Keeps only the tables and lines of the document that the spots are in."""
        wanted = {spot[:2] for spot in spots}
        self._cells: dict[tuple[str, int | None], list[tuple[_Grid, Cell]]] = defaultdict(list)
        self._texts: dict[tuple[str, int | None], str] = {}
        for block in blocks:
            if isinstance(block, Text) and (block.sheet or "", block.line) in wanted:
                self._texts[block.sheet or "", block.line] = block.text
            elif isinstance(block, Table) and block.cells:
                places = [((block.sheet or "", cell.line), cell) for cell in block.cells]
                places.append(((block.sheet or "", block.line), block.cells[0]))
                if places := [(place, cell) for place, cell in places if place in wanted]:
                    grid = _Grid(block)
                    for place, cell in places:
                        self._cells[place].append((grid, cell))

    def view(self, row: SourceSpot, mark: SourceSpot | None) -> dict[str, Any] | None:
        """`lines` with None for a gap, the index of the finding's `row`, and that of its `mark`ed cell."""
        found = self._find(row)
        if found is None:
            text = self._texts.get(row[:2])
            return {"lines": [(row.line, [(text[:_LONGEST_LINE], 1)])], "row": 0} if text else None
        grid, anchor = found
        marked = self._find(mark, anchor.row) if mark else None
        suspect = marked[1] if marked and marked[0] is grid else None
        numbers = _shown_rows(grid, anchor, suspect)
        lines: list[SourceLine | None] = []
        view: dict[str, Any] = {"lines": lines, "header": grid.header}
        for number in sorted(n for n in numbers if 0 <= n < len(grid.rows)):
            if number and number - 1 not in numbers:
                lines.append(None)
            cells = _runs(grid.rows[number])
            if number == anchor.row and number >= grid.header:
                view["row"] = len(lines)
            if suspect and number == suspect.row and suspect in cells:
                view["mark"] = [len(lines), cells.index(suspect)]
            lines.append(_line(cells, number))
        return view

    def _find(self, spot: SourceSpot, row: int | None = None) -> tuple[_Grid, Cell] | None:
        """A whole HTML table may stand on one line, so the column and the text decide too."""
        candidates = self._cells.get(spot[:2], [])
        if spot.column:
            candidates = [
                (grid, cell) for grid, cell in candidates if grid.first_column + cell.col == spot.column
            ]
        alike = [candidate for candidate in candidates if candidate[1].text == spot.printed]
        alike = [candidate for candidate in alike if candidate[1].row == row] or alike
        if len(alike) > 1 and alike[0][1] is not alike[1][1]:
            return None  # better no mark than one on the wrong row
        return next(iter(alike or candidates), None)


def _shown_rows(grid: _Grid, anchor: Cell, suspect: Cell | None) -> set[int]:
    numbers = {*range(grid.header), *range(anchor.row - _AROUND, anchor.row + _AROUND + 1)}
    numbers |= {suspect.row} if suspect else set()
    return numbers | set(range(_TABLE_TOP)) if anchor.row < grid.header else numbers


def _is_data(row: list[Cell | None]) -> bool:
    texts = [cell.text for cell in row if cell]
    return sum(text[:1].isdigit() for text in texts) > len(texts) / 2


def _runs(row: list[Cell | None]) -> list[Cell | None]:
    """Each cell once, however many columns it spans, and None for each empty slot."""
    runs = (list(run) for _, run in groupby(row, key=id))
    return [cell for run in runs for cell in (run if run[0] is None else run[:1])]


def _line(cells: list[Cell | None], number: int) -> SourceLine:
    line = next((cell.line for cell in cells if cell and cell.row == number), None)
    return line, [
        (cell.text[:_LONGEST_CELL] if cell.row == number else "", cell.colspan) if cell else ("", 1)
        for cell in cells
    ]
