"""Tables as xlsx and CSV. Text from a document never becomes a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._base.files import atomic_write
from clampcat._schema import TABLES
from clampcat._sql.install import check_table_name
from clampcat.query._connection import Connection
from clampcat.query._upgrade import check_stored, stored_tables

SHEET_ROWS = 1_048_575  # Excel's limit, less the header
_BATCH_ROWS = 10_000
# A lone dash is no formula, and is how a table prints "no value".
_FORMULA = re.compile(r"[\t\r\n]|\s*(?!-$)[=+\-@＝＋－＠]")
# German Excel turns the screw class 12.9 into a day in September, and drops an article number's zeros.
_TAKEN_FOR_A_NUMBER = re.compile(r"\s*[0-9][0-9.,/: -]*(?:[eE][-+]?[0-9]+)?\s*")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def export(connection: Connection, target: Path, names: Sequence[str], german: bool) -> list[Path]:
    for name in names:
        check_table_name(name)
    check_stored(connection, names)
    stored = stored_tables(connection)
    files = _files(target, list(dict.fromkeys(names)), [name for name in TABLES if name in stored])
    for path, tables in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic_write(path) as file:
                if path.suffix.lower() == ".xlsx":
                    _write_workbook(connection, tables, file)
                else:
                    write_csv(*_read(connection, tables[0]), file, german=german)
        except OSError as error:
            raise ClampcatError(f"Cannot write {path}: {error.strerror or error}.") from error
    return list(files)


def _files(target: Path, names: list[str], every_table: list[str]) -> dict[Path, list[str]]:
    """Each file to write, with its tables."""
    suffix = target.suffix.lower()
    if suffix == ".xlsx":
        return {target: names or every_table}
    if suffix == ".csv":
        if len(names) > 1:
            raise UsageError("A CSV file holds one table. Name a folder to get a file for each.")
        return {target: names or ["ratings"]}
    if suffix and not target.is_dir():
        raise UsageError(f"{target} must end in .xlsx or .csv, or be a folder.")
    return {target / f"{name}.csv": [name] for name in names or every_table}


def _read(connection: Connection, table: str) -> tuple[list[str], Iterator[Sequence[Any]]]:
    result = connection.execute(f"SELECT * FROM {table}")
    batches = iter(lambda: result.fetchmany(_BATCH_ROWS), [])
    return [column[0] for column in result.description], (row for batch in batches for row in batch)


def write_csv(names: Sequence[str], rows: Iterable[Sequence[Any]], file: BinaryIO, *, german: bool) -> None:
    """UTF-8; for German Excel with a byte-order mark, semicolons and decimal commas."""
    text = io.TextIOWrapper(file, encoding="utf-8-sig" if german else "utf-8", newline="")
    try:
        writer = csv.writer(text, delimiter=";" if german else ",")
        writer.writerow(_csv_cell(name, german) for name in names)
        writer.writerows([_csv_cell(value, german) for value in row] for row in rows)
    finally:
        text.detach()


def _csv_cell(value: object, german: bool) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return (("FALSCH", "WAHR") if german else ("false", "true"))[value]
    if isinstance(value, int | float):
        number = repr(value).removesuffix(".0") if math.isfinite(value) else ""
        return number.replace(".", ",") if german else number
    text = str(value)
    return "'" + text if _FORMULA.match(text) or (german and _TAKEN_FOR_A_NUMBER.fullmatch(text)) else text


def _write_workbook(connection: Connection, tables: Sequence[str], file: BinaryIO) -> None:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    for table in tables:
        _add_sheets(book, table, *_read(connection, table))
    legend = connection.execute(
        """SELECT table_name, column_name, comment FROM duckdb_columns()
        WHERE database_name = current_database() AND list_contains($1, table_name)
        ORDER BY list_position($1, table_name), column_index""",
        [tables],
    )
    _add_sheets(book, "columns", ["table", "column", "description"], legend.fetchall())
    book.save(file)


def _add_sheets(book: Any, title: str, names: list[str], rows: Iterable[Sequence[Any]]) -> None:
    sheet = _new_sheet(book, title, names)
    for count, row in enumerate(rows):
        if count and count % SHEET_ROWS == 0:
            sheet = _new_sheet(book, f"{title} {count // SHEET_ROWS + 1}", names)
        sheet.append([_text_cell(sheet, value) if isinstance(value, str) else value for value in row])


def _new_sheet(book: Any, title: str, names: list[str]) -> Any:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet(title)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(names))}1"
    header = [_text_cell(sheet, name) for name in names]
    for number, name in enumerate(names, start=1):
        wide = name.endswith(("row_id", "document", "table", "column", "message", "description"))
        sheet.column_dimensions[get_column_letter(number)].width = 34 if wide else max(len(name) + 5, 14)
        header[number - 1].font = Font(bold=True)
    sheet.append(header)
    return sheet


def _text_cell(sheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub("\ufffd", text))
    cell.data_type = "s"
    if _FORMULA.match(text):
        cell.quotePrefix = True  # so that it also stays text when someone edits the cell
    return cell
