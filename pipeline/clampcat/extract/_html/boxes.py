"""Tables that are made of boxes, not of table elements: rows of divs, and CSS grids."""

import re
from collections import Counter
from collections.abc import Iterator

from lxml.etree import _Element as Element

from clampcat.extract._cells.rows import SourceRow, is_data
from clampcat.extract._html.grid import Slot, is_table, placed_rows
from clampcat.extract._html.style import Styles
from clampcat.extract._limits import MAX_COLUMNS, MAX_SPAN, check_limit

_LEAST_COLUMNS, _LEAST_ROWS, _LEAST_DATA_ROWS = 3, 3, 2
_TRACK = re.compile(
    r"repeat\(\s*([0-9]{1,9})\s*,((?:[^()]|\([^()]*\))*)\)|\[[^\]]*\]|(\w+\([^()]*\)|[^\s()]+)"
)
_SPAN = re.compile(r"span ([0-9]{1,9})|^([0-9]{1,9}) ?/ ?(-?[0-9]{1,9})$")
_UNEVEN_ROW = "its row has another number of boxes than the others, so its column is not certain"


class Boxes:
    def __init__(self, styles: Styles, line_offset: int) -> None:
        self.styles, self.line_offset = styles, line_offset
        self._rows: dict[Element, list[Element]] = {}
        self._no_tables: set[tuple[Element, Element]] = set()  # first and last rows

    def rows_in(self, element: Element) -> list[Element]:
        """The element if it is a row of boxes, or the rows that it holds if it holds nothing else."""
        if element not in self._rows:
            self._rows[element] = self._find_rows(element)
        return self._rows[element]

    def _find_rows(self, element: Element) -> list[Element]:
        children = self._shown(element)
        if not children or not self._holds_only_boxes(element):
            return []
        inner = [self.rows_in(child) for child in children]
        if all(inner):
            return [row for rows in inner for row in rows]
        is_row = len(children) >= _LEAST_COLUMNS or self.styles.of(element).get("display") == "table-row"
        plain = not any(inner) and next(element.iter("table", "pre", "h1", "h2", "h3"), None) is None
        return [element] if is_row and plain and element.tag not in ("tr", "tbody", "thead") else []

    def _holds_only_boxes(self, element: Element) -> bool:
        """No text of its own, and no hidden table, which the page's reader must come by."""
        own_text = (element.text or "") + "".join(child.tail or "" for child in element)
        if own_text.strip() or is_table(element) or self.grid_width(element):
            return False
        return all(
            len(self.rows_in(child)) < _LEAST_ROWS for child in element if self.styles.is_hidden(child)
        )

    def table_of(self, rows: list[Element]) -> list[SourceRow] | None:
        """None if the rows hold no figures, as those of a menu do."""
        if len(rows) < _LEAST_ROWS or (rows[0], rows[-1]) in self._no_tables:
            return None
        slots = [[Slot(box, 1, 1) for box in self._shown(row)] for row in rows]
        found = list(placed_rows(slots, self.styles, self.line_offset))
        data = [
            (row, len(boxes)) for row, boxes in zip(found, slots, strict=True) if row.cells and is_data(row)
        ]
        if len(data) < _LEAST_DATA_ROWS:
            self._no_tables.add((rows[0], rows[-1]))  # each box around them would ask again
            return None
        width = Counter(count for _, count in data).most_common(1)[0][0]
        for cell in (cell for row, count in data if count != width for cell in row.cells):
            cell.doubt = cell.doubt or _UNEVEN_ROW
        return found

    def grid_width(self, element: Element) -> int:
        """The columns of a CSS grid that holds more than one row; else 0."""
        own = self.styles.of(element)
        width = (
            _tracks(own.get("grid-template-columns", "")) if own.get("display", "").endswith("grid") else 0
        )
        return width if _LEAST_COLUMNS <= width <= MAX_COLUMNS and len(self._items(element)) > width else 0

    def grid_of(self, element: Element) -> list[SourceRow] | None:
        """A CSS grid's items, row after row; None if it only arranges the page."""
        width = self.grid_width(element)
        if not width or next(element.iter("table", "pre"), None) is not None:
            return None
        rows = list(placed_rows(list(self._wrapped(element, width)), self.styles, self.line_offset))
        return rows if sum(bool(row.cells) and is_data(row) for row in rows) >= _LEAST_DATA_ROWS else None

    def _wrapped(self, element: Element, width: int) -> Iterator[list[Slot]]:
        row: list[Slot] = []
        covered: Counter[int] = Counter()  # by rows from now: the columns that spans from above take
        index = used = 0
        for item in self._items(element):
            own = self.styles.of(item)
            down, across = (_span(own.get(f"grid-{way}", ""), width) for way in ("row", "column"))
            while used + min(across, width) > width:
                yield row
                index += 1
                row, used = [], covered[index]
            row.append(Slot(item, down, across))
            used += across
            covered.update(dict.fromkeys(range(index + 1, index + down), across))
        yield row

    def _items(self, element: Element) -> list[Element]:
        return [
            item
            for child in self._shown(element)
            for item in (
                self._items(child) if self.styles.of(child).get("display") == "contents" else [child]
            )
        ]

    def _shown(self, element: Element) -> list[Element]:
        return [child for child in element if child.tag != "br" and self.styles.look(child) != "gone"]


def _tracks(template: str) -> int:
    return sum(
        int(match[1]) * _tracks(match[2]) if match[1] else bool(match[3])
        for match in _TRACK.finditer(template)
    )


def _span(placement: str, width: int) -> int:
    match = _SPAN.search(placement)
    if match is None:
        return 1
    span = int(match[1]) if match[1] else int(match[3]) % (width + 2) - int(match[2])
    check_limit(span, MAX_SPAN, "rows or columns in one cell")
    return max(span, 1)
