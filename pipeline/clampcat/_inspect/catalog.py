"""Reads a published catalog, and finds a row in it by its id."""

import difflib
from collections.abc import Iterable
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.database import without_log
from clampcat._base.errors import ClampcatError, UsageError
from clampcat._inspect.words import Row
from clampcat._schema import FORMAT_VERSION, TABLES
from clampcat._schema.arrow import Tables, as_declared
from clampcat._schema.parquet import read_tables
from clampcat._sql.install import literal

ROW_TABLES = ("ratings", "held_ratings", "hub_factors")


def read_catalog(path: Path, names: Iterable[str]) -> Tables:
    """`path` is the folder of a build, a folder of Parquet files or a DuckDB file."""
    names = ("catalog_info", *names)
    folders = [folder for folder in (path / "parquet", path) if (folder / "ratings.parquet").is_file()]
    files = [file for file in (path / "catalog.duckdb", path) if file.is_file()]
    if not folders and not files:
        raise UsageError(f"There is no catalog in {path}. Run `clampcat build`, or give its folder.")
    tables = _read_parquet(folders[0], names) if folders else _read_duckdb(files[0], names)
    if any(version > FORMAT_VERSION for version in tables["catalog_info"]["format_version"].to_pylist()):
        raise ClampcatError(f"{path} was written by a later clampcat. Update clampcat to read it.")
    return tables


def rows_where(table: pa.Table, **values: object) -> list[Row]:
    for name, value in values.items():
        table = table.filter(pc.field(name).is_null() if value is None else pc.field(name) == value)
    return table.to_pylist()


def rows_by_id(tables: Tables, row_ids: Iterable[str | None]) -> dict[str, Row]:
    wanted = pc.field("row_id").isin(pa.array(set(row_ids) - {None}, pa.string()))
    return {row["row_id"]: row for name in ROW_TABLES for row in tables[name].filter(wanted).to_pylist()}


def find_row(tables: Tables, row_id: str) -> Row:
    """The rating or hub factor with this id, now or before its key was corrected."""
    row_id = row_id.strip().lower()
    renamed = [c["row_id"] for c in rows_where(tables["corrections"], printed_row_id=row_id, applied=True)]
    rows = rows_by_id(tables, [row_id, *renamed])
    for candidate in (row_id, *renamed):
        if candidate in rows:
            return rows[candidate]
    known = [known_id for name in ROW_TABLES for known_id in tables[name]["row_id"].to_pylist()]
    near = [known_id for known_id in known if known_id.startswith(row_id)][:3]
    near = near or difflib.get_close_matches(row_id[:200], known, n=1, cutoff=0.8)
    hint = (
        f"Did you mean {' or '.join(near)}?" if near else "The report and `clampcat findings` show row ids."
    )
    raise UsageError(f"The catalog has no row {row_id}. {hint}")


def source_path(raw: Path, document: str) -> Path:
    path = raw / document
    if Path(document).is_absolute() or ".." in Path(document).parts or not path.is_file():
        raise UsageError(f"{document} is not in {raw}. Give the folder of the documents with --raw.")
    return path


def _read_parquet(folder: Path, names: Iterable[str]) -> Tables:
    try:
        return read_tables(folder, names)
    except (OSError, pa.ArrowException) as error:
        raise ClampcatError(f"The catalog in {folder} cannot be read; build it again. ({error})") from error


def _read_duckdb(file: Path, names: Iterable[str]) -> Tables:
    import duckdb

    try:
        # Attached to a private instance, which shares no view of a replaced file with the caller's own.
        with (
            without_log(file) as published,
            duckdb.connect(config={"autoload_known_extensions": False}) as connection,
        ):
            connection.execute(f"ATTACH {literal(str(published))} AS catalog (TYPE duckdb, READ_ONLY)")
            connection.execute("USE catalog; SET enable_external_access = false")
            present = {name for (name,) in connection.execute("SHOW TABLES").fetchall()}
            connection.table("catalog_info")  # raises for a database that is no catalog
            found = {name: connection.table(name).to_arrow_table() for name in present.intersection(names)}
            return {name: as_declared(name, found.get(name)) for name in TABLES}
    except duckdb.Error as error:
        raise ClampcatError(f"{file} cannot be read as a catalog. ({error})") from error
