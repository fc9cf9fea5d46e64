"""The DuckDB file: the Parquet tables with their descriptions, and the views and macros on them."""

import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from clampcat._schema import TABLES
from clampcat._schema.spec import ColumnSpec
from clampcat._sql.install import install, literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "storage_compatibility_version": "v1.0.0",  # DuckDB 1.x cannot open the default format
    "autoinstall_known_extensions": False,
    "threads": 1,  # more would each buffer their own rows, and fill one table no sooner
}
_TABLES_AT_ONCE = 2
_TYPES = {"text": "VARCHAR", "real": "DOUBLE", "integer": "BIGINT", "boolean": "BOOLEAN"}

_one_at_a_time = threading.Lock()


def write_database(parquet: Path, target: Path) -> None:
    target.write_bytes(empty_database())
    with _writing(target) as database:

        def load(path: Path) -> None:
            rows = f"read_parquet({literal(_unglobbed(path))}, hive_partitioning = false)"
            with database.cursor() as cursor:
                cursor.execute(f'INSERT INTO "{path.stem}" BY NAME FROM {rows}')

        files = [parquet.absolute() / f"{name}.parquet" for name in TABLES]
        with ThreadPoolExecutor(_TABLES_AT_ONCE) as threads:
            list(threads.map(load, sorted(files, key=lambda path: -path.stat().st_size)))


def empty_database() -> bytes:
    """The file without rows. It is most of the work for a small catalog, so a process makes it only once."""
    with _one_at_a_time:
        return _make_empty()


@cache
def _make_empty() -> bytes:
    with TemporaryDirectory() as folder:
        path = Path(folder, "empty.duckdb")
        with _writing(path) as database:
            database.begin()
            database.execute("; ".join((*_tables(), *_comments())))
            install(database)
            database.commit()
        return path.read_bytes()


@contextmanager
def _writing(path: Path) -> Iterator["DuckDBPyConnection"]:
    import duckdb

    try:
        with duckdb.connect(str(path.absolute()), config=_SETTINGS) as database:
            yield database
            # Closing would swallow a full disk, and leave the tables in a log beside the file.
            database.execute("CHECKPOINT")
    except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise OSError(str(error)) from error


def _tables() -> Iterator[str]:
    for name, spec in TABLES.items():
        columns = ", ".join(f'"{column.name}" {_TYPES[column.type]}' for column in spec.columns)
        yield f'CREATE TABLE "{name}" ({columns})'


def _comments() -> Iterator[str]:
    for name, spec in TABLES.items():
        yield f'COMMENT ON TABLE "{name}" IS {literal(spec.description)}'
        for column in spec.columns:
            yield f'COMMENT ON COLUMN "{name}"."{column.name}" IS {literal(_comment(column))}'


def _comment(column: ColumnSpec) -> str:
    return f"{column.description} [{column.unit}]" if column.unit else column.description


def _unglobbed(path: Path) -> str:
    """DuckDB takes a path for a pattern, and folders have names such as "catalog [old]"."""
    return "".join(f"[{char}]" if char in "[*?" else char for char in str(path))
