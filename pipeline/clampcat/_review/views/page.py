"""One page of a document with all that was read from it."""

from typing import Any

import pyarrow.compute as pc
from pydantic import BaseModel

from clampcat._base.errors import UsageError
from clampcat._inspect.catalog import find_row, rows_by_id, rows_where
from clampcat._inspect.findings import described_findings
from clampcat._inspect.windows import quarter_turns
from clampcat._inspect.words import Row
from clampcat._review.sources import PageSources, Stretch
from clampcat._review.views import findings
from clampcat._review.views.pages import Pages
from clampcat._review.views.table import TableView, box_of
from clampcat._schema.arrow import Tables
from clampcat._schema.spec import BOX
from clampcat.extract import Table, Text

_MOST_LINES = 1500  # of a text or table on one screen, around the one that is asked for


class WantedPage(BaseModel):
    """A page by its number, or by something that stands on it."""

    document: str | None = None
    page: int | None = None
    table: int | None = None
    line: int | None = None
    row: str | None = None
    column: str | None = None


def page_view(tables: Tables, sources: PageSources, wanted: WantedPage) -> dict[str, Any]:
    place = _place(tables, wanted)
    document = place["document"]
    pages = Pages(sources, document)
    found = rows_where(tables["document_tables"], document=document)
    page = wanted.page or pages.of(place) or _page_of_table(found, wanted.table, pages)
    if not 1 <= page <= pages.count:
        raise UsageError(f"{document} has no page {page}.")
    cells = rows_where(tables["cells"], document=document, page=page) if pages.pictured else []
    here = [table for table in found if pages.of(table) == page] or _continued(tables, found, cells)
    lines = _lines_shown(pages, page, place.get("line"))
    return _doubts(tables, pages, page) | {
        "document": document,
        "about": next(iter(rows_where(tables["documents"], document=document)), {}),
        "page": page,
        "pages": pages.count,
        "with_tables": sorted({pages.of(table) or 1 for table in found}),
        "signed": page in pages.signed,
        "skipped": page in pages.sidecar.skip_pages,
        "regions": [region.box for region in pages.sidecar.regions if region.page == page],
        "source": None if pages.pictured else _source(pages.stretches[page - 1], lines),
        "line": place.get("line"),
        "lines": lines and [lines.start, lines.stop],
        "turns": quarter_turns([cell for cell in cells if cell["row_id"] == cells[0]["row_id"]]),
        "tables": [TableView(tables, pages, table, lines).data() for table in here],
    }


def _doubts(tables: Tables, pages: Pages, page: int) -> dict[str, Any]:
    own = tables["findings"].filter(pc.field("document") == pages.document)
    unplaced = rows_where(tables["unplaced_figures"], document=pages.document)
    return {
        "findings": [
            findings.shown(f) for f in described_findings(tables | {"findings": own}) if pages.of(f) == page
        ],
        "unplaced": [figure | {"box": box_of(figure)} for figure in unplaced if pages.of(figure) == page],
        "ledger": next(iter(rows_where(tables["page_figures"], document=pages.document, page=page)), None),
    }


def table_numbers(tables: Tables, sources: PageSources, wanted: WantedPage) -> set[int]:
    pages = Pages(sources, wanted.document or "")
    found = rows_where(tables["document_tables"], document=pages.document)
    return {table["table_number"] for table in found if pages.of(table) == wanted.page}


def _continued(tables: Tables, found: list[Row], cells: list[Row]) -> list[Row]:
    """Lists the tables of another page whose last columns are these cells."""
    numbers = {row["table_number"] for row in rows_by_id(tables, (cell["row_id"] for cell in cells)).values()}
    unboxed = dict.fromkeys(edge.name for edge in BOX)
    return [
        table | unboxed | {"page": cells[0]["page"]} for table in found if table["table_number"] in numbers
    ]


def _place(tables: Tables, wanted: WantedPage) -> Row:
    """Finds where a row's cell is printed, which may be in another table or document than the row."""
    if not wanted.row:
        return {"document": wanted.document or "", "table_number": wanted.table, "line": wanted.line}
    row = find_row(tables, wanted.row)
    document = wanted.document or row["document"]
    cells = rows_where(tables["cells"], row_id=row["row_id"])
    cells.sort(key=lambda cell: (cell["column_name"] != wanted.column, cell["document"] != document))
    if cells and cells[0]["column_name"] == wanted.column and cells[0]["printed"] is not None:
        in_row = all(cells[0][name] == row[name] for name in ("document", "page", "line"))
        return row if in_row else cells[0]
    others = rows_where(tables["sources"], row_id=row["row_id"], document=document)
    return others[0] if others and document != row["document"] else row


def _page_of_table(found: list[Row], number: int | None, pages: Pages) -> int:
    """Without a number, it takes the first page that has a table."""
    return next((pages.of(table) or 1 for table in found if number in (None, table["table_number"])), 1)


def _lines_shown(pages: Pages, page: int, wanted: int | None) -> range | None:
    """Returns None unless the page is too long to be shown whole."""
    blocks = [] if pages.pictured else pages.stretches[page - 1].blocks
    if sum(block.row_count if isinstance(block, Table) else 1 for block in blocks) <= _MOST_LINES:
        return None
    first = max((wanted or 0) - _MOST_LINES // 10, blocks[0].line or 1)
    return range(first, first + _MOST_LINES)


def _source(stretch: Stretch, lines: range | None) -> list[Row]:
    def is_shown(line: int | None) -> bool:
        return lines is None or line is None or line in lines

    shown: list[Row] = []
    for block in stretch.blocks:
        if isinstance(block, Text):
            shown += [{"line": block.line, "text": block.text, "heading": block.heading}] * is_shown(
                block.line
            )
            continue
        cells = [
            [
                cell.row,
                cell.col,
                cell.rowspan,
                cell.colspan,
                cell.line,
                cell.text + "".join(f" {m})" for m in cell.marks),
            ]
            for cell in block.cells
            if is_shown(cell.line)
        ]
        shown.append(
            {
                "sheet": block.sheet,
                "first_column": block.first_column,
                "width": block.col_count,
                "cells": cells,
            }
        )
    return shown
