"""The DuckDB file: the Parquet tables with their descriptions, and the views and macros on them."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from clampcat._schema import TABLES
from clampcat._schema.spec import ColumnSpec
from clampcat._sql.install import install, literal

_SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "storage_compatibility_version": "v1.0.0",  # DuckDB 1.x cannot open the default format
    "autoinstall_known_extensions": False,
    "threads": 1,  # more would each buffer their own rows, and fill one table no sooner
}
_TABLES_AT_ONCE = 2


def write_database(parquet: Path, target: Path) -> None:
    import duckdb

    try:
        with duckdb.connect(str(target.absolute()), config=_SETTINGS) as database:

            def load(path: Path) -> None:
                rows = f"read_parquet({literal(_unglobbed(path))}, hive_partitioning = false)"
                with database.cursor() as cursor:
                    cursor.execute(f'CREATE TABLE "{path.stem}" AS FROM {rows}')

            files = [parquet.absolute() / f"{name}.parquet" for name in TABLES]
            with ThreadPoolExecutor(_TABLES_AT_ONCE) as threads:
                list(threads.map(load, sorted(files, key=lambda path: -path.stat().st_size)))
            database.execute(f"BEGIN; {'; '.join(_comments())}; COMMIT")
            install(database)
            # Closing would swallow a full disk, and leave the tables in a log beside the file.
            database.execute("CHECKPOINT")
    except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise OSError(str(error)) from error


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
