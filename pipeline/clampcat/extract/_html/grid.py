"""A table element -> rows of cells in the columns where a browser shows them."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from lxml.etree import _Element as Element

from clampcat.extract._cells.rows import SourceRow
from clampcat.extract._html.content import read_cell
from clampcat.extract._html.style import Styles
from clampcat.extract._limits import MAX_SPAN, check_grid, check_limit

_CELL_ROLES = ("cell", "gridcell", "columnheader", "rowheader")


class Slot(NamedTuple):
    element: Element
    rowspan: int  # 0 reaches to the last row
    colspan: int


def is_table(element: Element) -> bool:
    return element.tag == "table" or element.get("role") in ("table", "grid")


def own_rows(element: Element) -> Iterator[Element]:
    """The rows of a table, without those of the tables inside it."""
    for child in element:
        if child.tag == "tr" or child.get("role") == "row":
            yield child
        elif not is_table(child):
            yield from own_rows(child)


def own_cells(row: Element) -> Iterator[Element]:
    for child in row:
        if child.tag in ("td", "th") or child.get("role") in _CELL_ROLES:
            yield child
        elif not is_table(child):
            yield from own_cells(child)


def is_layout(table: Element) -> bool:
    """Whether the table only arranges the page. A small table inside a cell is that cell's text."""
    rows = [list(own_cells(row)) for row in own_rows(table)]
    if len(rows) < 2 or max(map(len, rows)) < 2:
        return True
    for inner in table.iterdescendants("table"):
        widths = [len(list(own_cells(row))) for row in own_rows(inner)]
        if len(widths) > 1 and (max(widths) > 2 or max(map(len, rows)) < 4):
            return True
    return False


def is_hidden_row(row: Element, styles: Styles) -> bool:
    parent = row.getparent()
    holders = [row] if parent is None or is_table(parent) else [row, parent]
    return any(styles.is_hidden(holder) for holder in holders)


def grid_rows(rows: list[Element], styles: Styles, line_offset: int) -> Iterator[SourceRow]:
    sections = [list(section) for _, section in groupby(rows, key=lambda row: row.getparent())]
    sections.sort(key=lambda section: {"thead": 0, "tfoot": 2}.get(str(section[0].getparent().tag), 1))
    for section in sections:
        shown = ([cell for cell in own_cells(row) if styles.look(cell) != "gone"] for row in section)
        slots = [[_slot(cell, line_offset) for cell in cells] for cells in shown]
        for row, placed in zip(section, placed_rows(slots, styles, line_offset), strict=True):
            placed.line = line_of(row, line_offset)
            yield placed


def placed_rows(rows: list[list[Slot]], styles: Styles, line_offset: int) -> Iterator[SourceRow]:
    """Puts each cell in the first column that no span from above covers."""
    free_from: dict[int, int] = {}  # column -> the first row that no span covers
    line = 1
    for index, row in enumerate(rows):
        cells, col = [], 0
        for element, rowspan, colspan in row:
            while free_from.get(col, 0) > index:
                col += 1
            line, rows_left = line_of(element, line_offset), len(rows) - index
            rowspan = min(rowspan or rows_left, rows_left)
            # Overlapping spans are a fault of the page; the earlier cell keeps its place.
            colspan = next((n for n in range(1, colspan) if free_from.get(col + n, 0) > index), colspan)
            check_grid(len(rows), col + colspan, f"line {line}")
            free_from.update(dict.fromkeys(range(col, col + colspan), index + rowspan))
            if cell := read_cell(element, styles, line):
                cell.col, cell.rowspan, cell.colspan = col, rowspan, colspan
                cells.append(cell)
            col += colspan
        yield SourceRow(line_of(row[0].element, line_offset) if row else line, cells)


def line_of(element: Element, line_offset: int) -> int:
    return (element.sourceline or 1) + line_offset


def _slot(cell: Element, line_offset: int) -> Slot:
    line = line_of(cell, line_offset)
    return Slot(cell, _span(cell, "rowspan", line), _span(cell, "colspan", line) or 1)


def _span(element: Element, name: str, line: int) -> int:
    digits = re.match(r"\s*([0-9]{1,15})", element.get(name) or element.get("aria-" + name) or "")
    span = int(digits[1]) if digits else 1
    check_limit(span, MAX_SPAN, f"as {name}", f"line {line}")
    return span
