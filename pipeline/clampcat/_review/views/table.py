"""One table of a page: how its columns were read, and the rows that it gave."""

from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._inspect.catalog import ROW_TABLES, rows_where
from clampcat._inspect.words import Row, part_name
from clampcat._review.views.pages import Pages
from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables
from clampcat._schema.spec import BOX
from clampcat._sidecar.values import printed_columns
from clampcat._steward.tables import with_same_header

_NO_VALUES = ("vendor", "document", "page", "line", "table_number")


def box_of(row: Row) -> list[float] | None:
    edges = [row.get(edge.name) for edge in BOX]
    return [round(edge, 1) for edge in edges if edge is not None] or None


class TableView:
    """`lines` limits the rows of a very long table."""

    def __init__(self, tables: Tables, pages: Pages, table: Row, lines: range | None) -> None:
        self._tables, self._pages, self._table, self._lines = tables, pages, table, lines
        self._document, self._number = table["document"], table["table_number"]

    def data(self) -> dict[str, Any]:
        own = {"document": self._document, "table_number": self._number}
        sections = rows_where(
            self._tables["sections"], document=self._document, section_number=self._table["section_number"]
        )
        columns = rows_where(self._tables["document_columns"], **own)
        rows = self._reference_rows() if self._table["content"] in ("screws", "materials") else self._rows()
        return self._table | {
            "box": box_of(self._table),
            "section": next((section["title"] for section in sections), None),
            "settings": self._settings(),
            "same_header": with_same_header(self._tables, self._document, self._number),
            "columns": [
                column | {"box": box_of(column) if column["page"] == self._table["page"] else None}
                for column in columns
            ],
            "rows": rows,
        }

    def _settings(self) -> Row:
        """Collects what the sidecar says of this very table. An entry by first size shows in the result."""
        settings: Row = {"columns": []}
        for entry in self._pages.sidecar.tables:
            fits = entry.page in (None, self._table["page"]) and entry.number in (None, self._number)
            if fits and not entry.first_size:
                given = entry.model_dump(exclude_none=True)
                settings |= given | {"columns": [*settings["columns"], *given["columns"]]}
        return settings

    def _rows(self) -> list[Row]:
        """Lists the table's own rows, and those of other tables and documents that it gives values to."""
        cells, attributes = self._placed_here("cells"), self._placed_here("attributes")
        printed_order = [item["row_id"] for item in (*cells, *attributes)]
        parts = {part["row_id"]: part for part in self._parts(printed_order)}
        rows = {key: self._row(parts[key]) for key in dict.fromkeys([*printed_order, *parts]) if key in parts}
        for cell in (cell for cell in cells if cell["column_name"] in parts.get(cell["row_id"], ())):
            row, name = rows[cell["row_id"]], cell["column_name"]
            # Where another document's value was published, this page must still show its own.
            is_published = row["own"] or cell["value"] is None or cell["origin"] == "corrected"
            value = parts[cell["row_id"]][name] if is_published else cell["value"]
            row["cells"][name] = _cell(cell) | {"value": value, "origin": cell["origin"]}
        for attribute in (each for each in attributes if not each["row_id"] or each["row_id"] in rows):
            key = attribute["row_id"] or f"{attribute['item']} {attribute['line']}"
            row = rows.setdefault(key, {"part": attribute["item"], "cells": {}, "attributes": {}})
            label = attribute["label"]
            label += f" ({attribute['column_number']})" if label in row["attributes"] else ""
            row["attributes"][label] = _cell(attribute) | {"value": attribute["printed"]}
        return list(rows.values())

    def _row(self, part: Row) -> Row:
        """A row of this table starts with all its values, since some are printed elsewhere or not at all."""
        own = (part["document"], part["table_number"]) == (self._document, self._number)
        names = printed_columns("hub_factors" if "k" in part else "ratings") if own else {}
        return {name: part.get(name) for name in ("row_id", "series", "kind", "status")} | {
            "part": part_name(part),
            "own": own,
            "cells": {name: {"value": part[name]} for name in names if part[name] is not None},
            "attributes": {},
        }

    def _parts(self, row_ids: list[str | None]) -> list[Row]:
        own = (pc.field("document") == self._document) & (pc.field("table_number") == self._number)
        given_to = pc.field("row_id").isin(pa.array(set(row_ids) - {None}, pa.string()))
        if not self._pages.pictured:  # whole tables of HTML may share one line
            on_these_lines = (pc.field("document") == self._document) & self._on_its_lines()
            given_to &= own | ~on_these_lines
        wanted = given_to if self._lines else own | given_to
        return [row for name in ROW_TABLES for row in self._tables[name].filter(wanted).to_pylist()]

    def _reference_rows(self) -> list[Row]:
        content = self._table["content"]
        names = [name for name in TABLES[content].names if name not in _NO_VALUES]
        return [
            {
                "cells": {},
                "attributes": {
                    n: {"value": row[n], "line": row["line"]} for n in names if row[n] is not None
                },
            }
            for row in self._placed_here(content)
        ]

    def _placed_here(self, name: str) -> list[Row]:
        """Selects the rows of a catalog table whose place lies within this table."""
        here = pc.field("document") == self._document
        if self._pages.pictured:
            rows = self._tables[name].filter(here & (pc.field("page") == self._table["page"])).to_pylist()
            return [row for row in rows if _lies_in(box_of(row), box_of(self._table))]
        here &= self._on_its_lines()
        return [
            row
            for row in self._tables[name].filter(here).to_pylist()
            if row.get("sheet") in (None, self._table["sheet"])
        ]

    def _on_its_lines(self) -> pc.Expression:
        first = self._table["line"] or 1
        last = max(first, self._pages.stretches[self._number - 1].last_table_line)
        if self._lines:
            first, last = max(first, self._lines.start), min(last, self._lines.stop - 1)
        return (pc.field("line") >= first) & (pc.field("line") <= last)


def _cell(cell: Row) -> Row:
    place = {"line": cell["line"], "column": cell["column_number"], "box": box_of(cell)}
    return place | {"printed": cell["printed"], "unit": cell["unit"]}


def _lies_in(box: list[float] | None, table: list[float] | None) -> bool:
    if not (box and table):
        return True
    return all(table[axis] <= (box[axis] + box[axis + 2]) / 2 <= table[axis + 2] for axis in (0, 1))
