"""Loads the sheets of an xlsx workbook with openpyxl."""

import datetime
import math
import re
import warnings
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

from clampcat.extract._cells.damage import DATE_DOUBT
from clampcat.extract._cells.metadata import with_metadata
from clampcat.extract._cells.plain import END, SUB, SUP, printable
from clampcat.extract._limits import ReadError
from clampcat.extract._model import Block, Cell
from clampcat.extract._package import Parts, read_parts, repacked
from clampcat.extract._sheets.overlays import Overlay, Place
from clampcat.extract._sheets.sheet import STRUCK_DOUBT, Sheet, number_cell, text_cell, workbook_blocks
from clampcat.extract._sheets.xlsx_drawings import drawn_overlays, related, workbook_part

_SCRIPTS = {"superscript": SUP, "subscript": SUB}
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_RECALCULATES = re.compile(rb"fullCalcOnLoad=.(?:1|true)")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_USUAL_STYLES = "xl/styles.xml"  # the only place where openpyxl looks


def read_xlsx(path: Path) -> Iterator[Block]:
    parts = read_parts(path)
    main = workbook_part(parts)
    for kind, name in related(parts, main).values():
        if kind == "styles" and name in parts:
            parts[_USUAL_STYLES] = parts[name]
    book = _load(parts, data_only=True)
    formulas = _formulas(parts) if any(map(_FORMULA.search, parts.values())) else {}
    overlays, recalculates = drawn_overlays(parts, main), bool(_RECALCULATES.search(parts[main]))

    def sheets() -> Iterator[Sheet]:
        for source in book.worksheets:
            sheet = Sheet(source.title, "xlsx", source.sheet_state == "visible", recalculates=recalculates)
            sheet.formulas, sheet.overlays = formulas.get(source.title, {}), overlays.get(source.title, [])
            try:
                _fill(sheet, source)
            except (IndexError, OverflowError, ValueError, ReadError) as error:
                cause = error if isinstance(error, ReadError) else f"damaged cell or style: {error}"
                raise ReadError(f"sheet {source.title!r}: {cause}") from None
            yield sheet

    said = book.properties if "docProps/core.xml" in parts else None  # else it makes some up
    return with_metadata(workbook_blocks(sheets()), said and said.title, said and said.creator)


def _load(parts: Parts, data_only: bool) -> Any:
    with warnings.catch_warnings(action="ignore"), redirect_stdout(None):  # it prints some faults
        try:
            return openpyxl.load_workbook(
                repacked(parts), data_only=data_only, rich_text=True, keep_links=False
            )
        except Exception as error:  # it has no error class of its own for bad content
            raise ReadError(f"a damaged workbook: {error.__cause__ or error}") from None


def _stored(source: Any) -> dict[Place, Any]:
    # iter_rows would fill the whole rectangle up to one stray cell in the last row.
    return source._cells


def _formulas(parts: Parts) -> dict[str, dict[Place, str]]:
    return {
        source.title: {
            place: cell.value if isinstance(cell.value, str) else getattr(cell.value, "text", None) or "="
            for place, cell in _stored(source).items()
            if cell.data_type == "f"
        }
        for source in _load(parts, data_only=False).worksheets
    }


def _fill(sheet: Sheet, source: Any) -> None:
    for place, stored in _stored(source).items():
        if cell := _cell(stored, place):
            sheet.cells[place] = cell
            if cell.number is None and stored.font.bold:
                sheet.bold.add(place)
        # A formula whose result is the empty text is stored with the type of a text.
        elif place in sheet.formulas and stored.value is None and stored.data_type == "n":
            sheet.without_result.add(place)
        if stored.comment:
            sheet.overlays.append(Overlay("comment", place, place, stored.comment.text or ""))
    for merged in source.merged_cells.ranges:
        sheet.merge((merged.min_row, merged.min_col), merged.size["rows"], merged.size["columns"])
    _centre_across(sheet.cells, source)
    sheet.hidden_rows, sheet.hidden_columns = _hidden_rows(source), _hidden_columns(source)


def _cell(stored: Any, place: Place) -> Cell | None:
    value = stored.value
    if value is None:
        return None
    doubt = STRUCK_DOUBT if stored.font.strike else None
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(0, 0, str(value).removesuffix(" 00:00:00"), doubt=DATE_DOUBT)
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        return number_cell(value, stored.number_format or "General", doubt)
    return text_cell(
        "".join(map(_run, value)) if isinstance(value, CellRichText) else _run(str(value)), place, doubt
    )


def _run(run: Any) -> str:
    if isinstance(run, str):
        return printable(_ESCAPE.sub(lambda match: chr(int(match[1], 16)).strip("\r"), run))
    text, script = _run(run.text or ""), _SCRIPTS.get(run.font.vertAlign)
    return " " if run.font.strike else script + text + END if script else text


def _centre_across(cells: dict[Place, Cell], source: Any) -> None:
    """The alignment "Center across selection" looks like a merge."""
    for (row, col), cell in cells.items():
        while (row, col + cell.colspan) not in cells and all(
            (stored := _stored(source).get((row, at))) is not None
            and stored.has_style
            and stored.alignment.horizontal == "centerContinuous"
            for at in (col, col + cell.colspan)
        ):
            cell.colspan += 1


def _hidden_rows(source: Any) -> set[int]:
    """Rows that a filter hides are still part of the table."""
    hidden = {row for row, dimension in source.row_dimensions.items() if dimension.hidden}
    filters = [source.auto_filter, *(table.autoFilter for table in source.tables.values())]
    for active in (found for found in filters if found is not None and found.ref and found.filterColumn):
        _, first, _, last = range_boundaries(active.ref)
        hidden = {row for row in hidden if not (first or 1) <= row <= (last or row)}
    return hidden


def _hidden_columns(source: Any) -> set[int]:
    hidden = (dimension for dimension in source.column_dimensions.values() if dimension.hidden)
    last = max((col for _, col in _stored(source)), default=0)
    return {col for found in hidden for col in range(max(found.min or 1, 1), min(found.max or 0, last) + 1)}
