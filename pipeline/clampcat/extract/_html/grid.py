"""A table element -> rows of cells in the columns where a browser shows them."""

import re
from collections.abc import Iterator
from itertools import groupby

from lxml.etree import _Element as Element

from clampcat.extract._cells.plain import plain_cell
from clampcat.extract._cells.rows import SourceRow
from clampcat.extract._html.content import visible_text
from clampcat.extract._html.style import Styles
from clampcat.extract._limits import MAX_LINE_CHARS, MAX_SPAN, check_grid, check_limit
from clampcat.extract._model import Cell

_CELL_ROLES = ("cell", "gridcell", "columnheader", "rowheader")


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
    return any(styles.look(holder) in ("gone", "blank") for holder in holders)


def grid_rows(rows: list[Element], styles: Styles, line_offset: int) -> Iterator[SourceRow]:
    sections = [list(section) for _, section in groupby(rows, key=lambda row: row.getparent())]
    sections.sort(key=lambda section: {"thead": 0, "tfoot": 2}.get(str(section[0].getparent().tag), 1))
    for section in sections:
        free_from: dict[int, int] = {}  # column -> the first row that no span from above covers
        for index, row in enumerate(section):
            cells, col = [], 0
            for element in own_cells(row):
                if styles.look(element) == "gone":
                    continue
                while free_from.get(col, 0) > index:
                    col += 1
                line = (element.sourceline or 1) + line_offset
                rows_left = len(section) - index
                rowspan = min(_span(element, "rowspan", line) or rows_left, rows_left)
                colspan = _span(element, "colspan", line) or 1
                # Overlapping spans are a fault of the page; the earlier cell keeps its place.
                colspan = next((n for n in range(1, colspan) if free_from.get(col + n, 0) > index), colspan)
                check_grid(len(rows), col + colspan, f"line {line}")
                free_from.update(dict.fromkeys(range(col, col + colspan), index + rowspan))
                source = visible_text(element, styles)
                check_limit(len(source), MAX_LINE_CHARS, "characters in a cell", f"line {line}")
                text, marks = plain_cell(source)
                if text:
                    cells.append(Cell(0, col, text, rowspan, colspan, line=line, marks=marks))
                col += colspan
            yield SourceRow((row.sourceline or 1) + line_offset, cells)


def _span(element: Element, name: str, line: int) -> int:
    digits = re.match(r"\s*([0-9]{1,15})", element.get(name) or element.get("aria-" + name) or "")
    span = int(digits[1]) if digits else 1
    check_limit(span, MAX_SPAN, f"as {name}", f"line {line}")
    return span
