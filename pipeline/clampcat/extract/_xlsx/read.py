"""A workbook, sheet by sheet, as its reader sees it."""

import datetime
import math
import warnings
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import get_column_letter, range_boundaries

from clampcat.extract._cells.damage import DATE_DOUBT
from clampcat.extract._cells.plain import END, SUB, SUP, plain_cell, printable
from clampcat.extract._cells.rows import SourceRow, row_blocks
from clampcat.extract._limits import MAX_LINE_CHARS, ReadError, check_limit
from clampcat.extract._model import Block, Cell, Problem, Table
from clampcat.extract._xlsx.number_format import formatted
from clampcat.extract._xlsx.package import check_package

Place = tuple[int, int]  # row and column, from 1
_SCRIPTS = {"superscript": SUP, "subscript": SUB}


def read_workbook(path: Path) -> Iterator[Block]:
    formulas = _formulas(path) if check_package(path) else {}
    for sheet in _load(path, data_only=True).worksheets:
        try:
            blocks = list(_sheet_blocks(sheet, formulas.get(sheet.title, {})))
        except ReadError as error:
            raise ReadError(f"sheet {sheet.title!r}: {error}") from None
        except (IndexError, OverflowError) as error:
            raise ReadError(f"sheet {sheet.title!r}: damaged cell or style: {error}") from None
        yield from blocks


def _load(path: Path, data_only: bool) -> Any:
    # From an open file, because openpyxl refuses a path with another extension.
    with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
        try:
            return openpyxl.load_workbook(file, data_only=data_only, rich_text=True, keep_links=False)
        except Exception as error:  # it has no error class of its own for bad content
            raise ReadError(f"a damaged workbook: {error.__cause__ or error}") from None


def _stored(sheet: Any) -> dict[Place, Any]:
    # iter_rows would fill the whole rectangle up to one stray cell in the last row.
    return sheet._cells


def _formulas(path: Path) -> dict[str, dict[Place, str]]:
    return {
        sheet.title: {
            place: getattr(cell.value, "text", None) or str(cell.value)
            for place, cell in _stored(sheet).items()
            if cell.data_type == "f"
        }
        for sheet in _load(path, data_only=False).worksheets
    }


def _sheet_blocks(sheet: Any, formulas: dict[Place, str]) -> Iterator[Block]:
    cells = {place: cell for place, source in _stored(sheet).items() if (cell := _cell(source))}
    name = f"sheet {sheet.title!r}"
    if sheet.sheet_state != "visible":
        if cells:
            yield Problem(f"{name} is hidden and was not read; unhide it to have it read", advisory=True)
        return
    # A formula whose result is the empty text is stored with the type of a text.
    uncomputed = [
        place for place in formulas if (cell := _stored(sheet)[place]).value is None and cell.data_type == "n"
    ]
    for place in uncomputed:
        cells[place] = Cell(0, 0, formulas[place], doubt="it is a formula that was saved without its result")
    _merge(cells, sheet)
    hidden_rows, hidden_columns = _hidden_rows(sheet), _hidden_columns(sheet)
    yield from row_blocks(_rows(cells, hidden_rows, hidden_columns), Table([], "xlsx", sheet=sheet.title))
    if uncomputed:
        advice = "open and save the file in a spreadsheet program"
        yield Problem(
            f"{name}: {len(uncomputed)} formula(s) have no stored result; {advice}", line=uncomputed[0][0]
        )
    rows = [f"row {row}" for row in sorted(hidden_rows & {row for row, _ in cells})]
    columns = [
        f"column {get_column_letter(col)}" for col in sorted(hidden_columns & {col for _, col in cells})
    ]
    if hidden := columns + rows:
        listed = ", ".join(hidden[:10]) + (f" and {len(hidden) - 10} more" if len(hidden) > 10 else "")
        yield Problem(f"{name}: hidden and not read: {listed}; unhide to have them read", advisory=True)


def _cell(source: Any) -> Cell | None:
    value = source.value
    if value is None:
        return None
    doubt = "it is struck out" if source.font.strike else None
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(0, 0, str(value).removesuffix(" 00:00:00"), doubt=DATE_DOUBT)
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        text, number = formatted(value, (source.number_format or "General")[:255])
        text, marks = plain_cell(printable(text))
        return Cell(0, 0, text, marks=marks, number=number, doubt=doubt) if text else None
    marked = "".join(map(_run, value)) if isinstance(value, CellRichText) else _run(str(value))
    check_limit(len(marked), MAX_LINE_CHARS, "characters", source.coordinate)
    text, marks = plain_cell(marked)
    return Cell(0, 0, text, marks=marks, doubt=doubt) if text else None


def _run(run: Any) -> str:
    if isinstance(run, str):
        return printable(run.replace("_x000D_", ""))
    text, script = _run(run.text or ""), _SCRIPTS.get(run.font.vertAlign)
    return " " if run.font.strike else script + text + END if script else text


def _merge(cells: dict[Place, Cell], sheet: Any) -> None:
    for merged in sheet.merged_cells.ranges:
        if cell := cells.get((merged.min_row, merged.min_col)):
            cell.rowspan, cell.colspan = merged.size["rows"], merged.size["columns"]
    # "Center across selection" looks like a merge.
    for (row, col), cell in cells.items():
        while (row, col + cell.colspan) not in cells and all(
            (source := _stored(sheet).get((row, at))) is not None
            and source.has_style
            and source.alignment.horizontal == "centerContinuous"
            for at in (col, col + cell.colspan)
        ):
            cell.colspan += 1


def _hidden_rows(sheet: Any) -> set[int]:
    """Rows that a filter hides are still part of the table."""
    hidden = {row for row, dimension in sheet.row_dimensions.items() if dimension.hidden}
    filters = [sheet.auto_filter, *(table.autoFilter for table in sheet.tables.values())]
    for active in (found for found in filters if found is not None and found.ref and found.filterColumn):
        _, first, _, last = range_boundaries(active.ref)
        hidden = {row for row in hidden if not (first or 1) <= row <= (last or row)}
    return hidden


def _hidden_columns(sheet: Any) -> set[int]:
    hidden = (dimension for dimension in sheet.column_dimensions.values() if dimension.hidden)
    last = max((col for _, col in _stored(sheet)), default=0)
    return {col for found in hidden for col in range(found.min or 1, min(found.max or 0, last) + 1)}


def _rows(cells: dict[Place, Cell], hidden_rows: set[int], hidden_columns: set[int]) -> Iterator[SourceRow]:
    by_line: dict[int, list[Cell]] = defaultdict(list)
    for (row, col), cell in cells.items():
        # A merged cell shows as long as any part of it does.
        lines = [line for line in range(row, row + cell.rowspan) if line not in hidden_rows]
        if lines and not hidden_columns.issuperset(range(col, col + cell.colspan)):
            cell.col, cell.line, cell.rowspan = col - 1, lines[0], row + cell.rowspan - lines[0]
            by_line[lines[0]].append(cell)
    previous = 0
    for line in sorted(by_line):
        after_gap = any(between not in hidden_rows for between in range(previous + 1, line))
        yield SourceRow(line, sorted(by_line[line], key=lambda cell: cell.col), after_gap, position=line)
        previous = line
