"""Loads the sheets of an Excel 97 workbook with xlrd."""

import io
import math
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlrd

from clampcat.extract._cells.damage import DATE_DOUBT
from clampcat.extract._cells.plain import END, SUB, SUP, printable
from clampcat.extract._limits import MAX_CELLS, MAX_UNPACKED_BYTES, ReadError, check_limit
from clampcat.extract._model import Block, Cell
from clampcat.extract._sheets.overlays import Overlay, Place
from clampcat.extract._sheets.sheet import STRUCK_DOUBT, Sheet, number_cell, text_cell, workbook_blocks
from clampcat.extract._sheets.xls_records import Extras, scan_records

_SCRIPTS = {1: SUP, 2: SUB}
_CENTRED_ACROSS, _BOLD_WEIGHT = 6, 700
_NO_WORKBOOK = (
    "a damaged, old or password-protected Office file; save it as xlsx without a password, or as docx"
)


def read_xls(path: Path) -> Iterator[Block]:
    check_limit(path.stat().st_size, MAX_UNPACKED_BYTES, "bytes of a workbook")
    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except Exception as error:  # it raises whatever the damage leads to
        raise ReadError(f"{_NO_WORKBOOK} ({error})") from None
    return workbook_blocks(_sheets(book))


def _sheets(book: Any) -> Iterator[Sheet]:
    extras = scan_records(book.mem, book.base, book._sh_abs_posn)
    check_limit(sum(each.cells for each in extras), MAX_CELLS, "cells")
    for index, name in enumerate(book.sheet_names()):
        try:
            yield _sheet(book, book.sheet_by_index(index), extras[index])
        except Exception as error:
            cause = error if isinstance(error, ReadError) else f"a damaged workbook: {error!r}"
            raise ReadError(f"sheet {name!r}: {cause}") from None
        book.unload_sheet(index)


def _sheet(book: Any, source: Any, extras: Extras) -> Sheet:
    sheet = Sheet(source.name, "xls", not source.visibility, overlays=extras.overlays)
    sheet.formulas = dict.fromkeys(extras.formulas, "=")
    for row in range(source.nrows):
        _fill_row(sheet, book, source, row)
    for top, bottom, left, right in source.merged_cells:
        sheet.merge((top + 1, left + 1), bottom - top, right - left)
    for (row, col), note in source.cell_note_map.items():
        sheet.overlays.append(Overlay("comment", (row + 1, col + 1), (row + 1, col + 1), note.text))
    # Rows that a filter hides are still part of the table.
    if not extras.filtered:
        sheet.hidden_rows = {row + 1 for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {col + 1 for col, info in source.colinfo_map.items() if info.hidden}
    return sheet


def _fill_row(sheet: Sheet, book: Any, source: Any, row: int) -> None:
    """The alignment "Center across selection" looks like a merge."""
    cell = None
    for col, kind in enumerate(source.row_types(row)):
        if kind == xlrd.XL_CELL_EMPTY:
            cell = None
            continue
        style = book.xf_list[source.cell_xf_index(row, col)]
        centred = style.alignment.hor_align == _CENTRED_ACROSS
        if own := _cell(book, source, (row + 1, col + 1), style):
            sheet.cells[row + 1, col + 1], cell = own, own if centred else None
            if own.number is None and book.font_list[style.font_index].weight >= _BOLD_WEIGHT:
                sheet.bold.add((row + 1, col + 1))
        elif cell and centred:
            cell.colspan += 1


def _cell(book: Any, source: Any, place: Place, style: Any) -> Cell | None:
    at = place[0] - 1, place[1] - 1
    kind, value = source.cell_type(*at), source.cell_value(*at)
    doubt = STRUCK_DOUBT if book.font_list[style.font_index].struck_out else None
    if kind == xlrd.XL_CELL_DATE:
        return Cell(0, 0, _date(value, book.datemode), doubt=DATE_DOUBT)
    if kind == xlrd.XL_CELL_NUMBER and math.isfinite(value):
        number_format = book.format_map.get(style.format_key)
        return number_cell(value, (number_format and number_format.format_str) or "General", doubt)
    if kind == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#N/A")
    text = str(bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value)
    runs = source.rich_text_runlist_map.get(at, [])
    marked = printable(text[: runs[0][0]] if runs else text)
    for (start, font), (end, _) in pairwise([*runs, (len(text), 0)]):
        marked += _run(printable(text[start:end]), book.font_list[font])
    return text_cell(marked, place, doubt)


def _run(text: str, font: Any) -> str:
    script = _SCRIPTS.get(font.escapement)
    return " " if font.struck_out else script + text + END if script else text


def _date(days: float, mode: int) -> str:
    try:
        return str(xlrd.xldate_as_datetime(days, mode)).removesuffix(" 00:00:00")
    except (OverflowError, ValueError):
        return "####"
