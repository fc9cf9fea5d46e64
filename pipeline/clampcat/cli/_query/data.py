"""The commands that hand out the catalog's data: `sql` and `export`."""

import codecs
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from clampcat._base.errors import UsageError
from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption, plain
from clampcat.cli._query import output
from clampcat.cli._query.catalog import catalog_at
from clampcat.cli._query.options import FormatOption
from clampcat.cli._query.output import Format
from clampcat.cli._table import print_table, tell


def sql(
    query: Annotated[str, typer.Argument(metavar="QUERY", help="One query, or - to read it from the input.")],
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: FormatOption = Format.table,
) -> None:
    """Run one read-only SQL query. It can reach no other file and no network.

    Example: clampcat sql "SELECT vendor, count(*) AS parts FROM ratings GROUP BY vendor"
    """
    result = catalog_at(catalog).sql(_standard_input() if query == "-" else query)
    if form is not Format.table:
        output.print_data(result, form)
        return
    rows = [
        ["NULL" if value is None else output.cell(value) for value in row.values()]
        for row in output.records(result)
    ]
    text_columns = [number for number, type_ in enumerate(result.dtypes) if type_.kind not in "iuf"]
    print_table(list(result.columns), rows, left=text_columns)
    tell(f"{len(rows)} {'row' if len(rows) == 1 else 'rows'}", stderr=True)


def _standard_input() -> str:
    """Reads UTF-8, or what a byte-order mark says; the code page only if that fails."""
    data = sys.stdin.buffer.read()
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_utf16 else ("utf-8", sys.stdin.encoding):
        with suppress(UnicodeDecodeError):
            return data.decode(encoding).lstrip("\ufeff")
    raise UsageError("The query on the standard input is not readable text. Save it as UTF-8.")


def export(
    target: Annotated[
        Path, typer.Argument(metavar="TARGET", help="A .xlsx file, a .csv file, or a folder for CSV files.")
    ],
    table: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="A table or view; repeatable. Default: all tables; for .csv, ratings."
        ),
    ] = None,
    german: Annotated[
        bool, typer.Option("--german", help="CSV for German Excel: semicolons and decimal commas.")
    ] = False,
    catalog: CatalogOption = DEFAULT_CATALOG,
) -> None:
    """Write tables as an Excel workbook or as CSV.

    Example: clampcat export parts.csv --table parts --german
    """
    for path in catalog_at(catalog).export(target, table or (), german=german):
        print(plain(f"Wrote {path}"))
