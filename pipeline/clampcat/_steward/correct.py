"""Turns a steward's correction into entries of a sidecar."""

import datetime
from dataclasses import dataclass

import pyarrow.compute as pc

from clampcat._base.errors import UsageError
from clampcat._inspect.catalog import ROW_TABLES, find_row, rows_by_id, rows_where
from clampcat._inspect.commands import unmistakable
from clampcat._inspect.words import Row
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import putting
from clampcat._sidecar.model import Correction
from clampcat._sidecar.values import CORRECTABLE, value_text
from clampcat._steward.decisions import Decision
from clampcat._steward.typed import typed_column, typed_value
from clampcat.validate import moving_together, own_id

NEEDED_TABLES = (*ROW_TABLES, "cells", "corrections", "findings", "sources")

_CELL_PLACE = ("document", "page", "line", "sheet", "column_number", "left_pt", "top_pt")


@dataclass(frozen=True)
class Corrected:
    decision: Decision
    entries: list[tuple[Row, Correction]]  # the named row first, then those that share its cell
    printed_unit: str | None


def correct(
    tables: Tables,
    row_id: str,
    column: str | None,
    value: str | None,
    reason: str,
    document: str | None = None,
    only_this_row: bool = False,
) -> Corrected:
    """Works out a correction. Without a value it takes the one that the row's findings suggest."""
    if not reason.strip():
        raise UsageError("Give a reason, so that the next reader knows why the value differs from the page.")
    row = find_row(tables, row_id)
    document = document and _named_document(tables, row, document)
    column = typed_column(column, row).name if column else None
    if column is None or value is None:
        column, value, document = _suggestion(tables, row, column, document)
    document = document or _giving_document(tables, row, column)
    new = value_text(typed_value(value, CORRECTABLE[column]))

    cell = _cell(tables, row, column, document)
    rows = [row] if only_this_row or cell is None else [row, *_sharing(tables, row, cell)]
    today = datetime.date.today()
    corrections = [
        Correction(**_as_printed(tables, each, column, document), new=new, reason=reason.strip(), date=today)
        for each in rows
    ]
    decision = Decision(document, putting("corrections", corrections))
    return Corrected(decision, list(zip(rows, corrections, strict=True)), cell["unit"] if cell else None)


def _giving_document(tables: Tables, row: Row, column: str) -> str:
    """The row's own, unless only another document prints this column."""
    printing = [
        cell["document"] for cell in rows_where(tables["cells"], row_id=row["row_id"], column_name=column)
    ]
    return printing[0] if printing and row["document"] not in printing else row["document"]


def _named_document(tables: Tables, row: Row, wanted: str) -> str:
    printing = {row["document"]}
    for name in ("sources", "cells"):
        printing |= {source["document"] for source in rows_where(tables[name], row_id=row["row_id"])}
    wanted = wanted if wanted in printing else wanted.replace("\\", "/")
    if wanted not in printing:
        raise UsageError(f"{row['row_id']} is printed in {' and '.join(sorted(printing))}, not in {wanted}.")
    return wanted


def _suggestion(tables: Tables, row: Row, column: str | None, document: str | None) -> tuple[str, str, str]:
    offers = {
        (
            moving_together(row, finding["column_name"])[0],
            unmistakable(finding["suggested"]),
            finding["document"],
        )
        for finding in rows_where(tables["findings"], row_id=row["row_id"])
        if finding["suggested"] is not None and finding["column_name"] in CORRECTABLE
        if document in (None, finding["document"])
        if column is None or finding["column_name"] in moving_together(row, column)
    }
    if len(offers) == 1:
        return offers.pop()
    if not offers:
        raise UsageError(
            f"No value is suggested for {column or row['row_id']}. Give the column and the value."
        )
    listed = "; ".join(f"{name} {value} in {source}" for name, value, source in sorted(offers))
    raise UsageError(f"Several values are suggested ({listed}). Give the column and the value.")


def _cell(tables: Tables, row: Row, column: str, document: str) -> Row | None:
    cells = rows_where(tables["cells"], row_id=row["row_id"], document=document)
    named = [cell for name in moving_together(row, column) for cell in cells if cell["column_name"] == name]
    return next((cell for cell in named if cell["printed"] is not None), None)


def _sharing(tables: Tables, row: Row, cell: Row) -> list[Row]:
    """The other rows that take this value from the very same cell: a misprint there is in all of them."""
    if cell["top_pt"] is None and not _line_is_one_row(tables, cell):
        return []
    cells = tables["cells"].filter(pc.field("row_id") != row["row_id"])
    same = rows_where(cells, **{name: cell[name] for name in (*_CELL_PLACE, "column_name", "printed")})
    return list(rows_by_id(tables, (other["row_id"] for other in same)).values())


def _line_is_one_row(tables: Tables, cell: Row) -> bool:
    """It is not in an HTML table that stands on one line, where equal texts are still different cells."""
    if cell["line"] is None:
        return False
    on_line = rows_where(tables["cells"], **{name: cell[name] for name in ("document", "sheet", "line")})
    texts = {
        (c["column_number"], c["column_name"], c["printed"]) for c in on_line if c["printed"] is not None
    }
    return len(texts) == len({text[:2] for text in texts})


def _as_printed(tables: Tables, row: Row, column: str, document: str) -> Row:
    """The row's id and the cell's value before any correction, which is what the next build will meet."""
    earlier = rows_where(tables["corrections"], row_id=row["row_id"], document=document, applied=True)
    columns = moving_together(row, column)
    for record in earlier:
        if record["column_name"] in columns:
            return {
                "row_id": record["printed_row_id"],
                "column": record["column_name"],
                "old": record["old_value"],
            }
    cell = _cell(tables, row, column, document) or {}
    # The row shows the values of all its documents together; the cell shows this document's alone.
    merged = len(rows_where(tables["sources"], row_id=row["row_id"])) > 1
    old = cell.get("value") if row["document"] != document or (merged and cell) else row[column]
    return {
        "row_id": earlier[0]["printed_row_id"] if earlier else own_id(row["row_id"]),
        "column": columns[0],
        "old": cell.get("printed") if old is None else value_text(old),
    }
