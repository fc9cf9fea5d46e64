"""The printed figures with their places, packed into Arrow since all are kept until the document ends."""

from collections.abc import Iterable
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import from_rows
from clampcat._schema.spec import BOX
from clampcat.clean._figures import FIGURE, value_rows
from clampcat.extract import Box, Cell, Problem, Table, Text

EDGES = tuple(column.name for column in BOX)
Entry = dict[str, Any]  # a row of this schema, or a published cell
Sheet = tuple[int | None, str | None]  # page and sheet; neither for a text file

_SCHEMA = pa.schema(
    [
        ("page", pa.int64()),
        ("sheet", pa.string()),
        ("line", pa.int64()),
        ("column_number", pa.int64()),
        ("printed", pa.string()),
        *((edge, pa.float64()) for edge in EDGES),
        ("table", pa.int32()),  # its position among the document's tables; NULL outside of them
        ("row", pa.int32()),
        ("among_values", pa.bool_()),
        ("cause", pa.string()),  # for a figure outside the tables
    ]
)
PLACE_COLUMNS = _SCHEMA.names[: _SCHEMA.names.index("table")]
_BATCH_ROWS = 10_000
_NO_BOX = (None,) * 4


class PrintedFigures:
    def __init__(self) -> None:
        self._pending: list[tuple[Any, ...]] = []
        self._packed = [_SCHEMA.empty_table()]

    def add_table(self, table: Table, position: int) -> None:
        body = set(value_rows(table.cells))
        self._add(
            (
                cell.page or table.page,
                table.sheet,
                cell.line,
                table.first_column + cell.col,
                _storable(cell.text),
                *(cell.box or _NO_BOX),
                position,
                cell.row,
                cell.row in body,
                None,
            )
            for cell in table.cells
            if cell.text[:1].isdecimal() or FIGURE.search(cell.text)
        )

    def add_loose(self, texts: Iterable[Text]) -> None:
        self._add(_outside(text, (text.page, text.sheet, text.line, None), "outside_table") for text in texts)

    def add_lost(self, problem: Problem) -> None:
        self._add(
            _outside(cell, (problem.page, problem.sheet, cell.line, _column_number(cell)), "not_extracted")
            for cell in problem.figures
        )

    def table(self) -> pa.Table:
        """Gives all of them, with the count of `figures` in each."""
        self._pack()
        table = pa.concat_tables(self._packed)
        return table.append_column("figures", pc.count_substring_regex(table["printed"], r"\S*\p{Nd}\S*"))

    def _add(self, rows: Iterable[tuple[Any, ...]]) -> None:
        self._pending += rows
        if len(self._pending) >= _BATCH_ROWS:
            self._pack()

    def _pack(self) -> None:
        if self._pending:
            self._packed.append(from_rows(self._pending, _SCHEMA))
            self._pending = []


def _outside(printed: Text | Cell, place: tuple[object, ...], cause: str) -> tuple[Any, ...]:
    return *place, _storable(printed.text), *(printed.box or _NO_BOX), None, None, True, cause


def _storable(text: str) -> str:
    """Replaces the halves of surrogate pairs that a damaged font may leave, which Arrow refuses."""
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


def _column_number(cell: Cell) -> int | None:
    return None if cell.box else cell.col + 1


def box_of(entry: Entry) -> Box | None:
    left, top, right, bottom = (entry[edge] for edge in EDGES)
    return None if left is None else (left, top, right, bottom)


def sheet_of(entry: Entry) -> Sheet:
    return entry["page"], entry["sheet"]
