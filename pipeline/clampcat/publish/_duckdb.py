"""The DuckDB file: the Parquet tables with their descriptions, and the views and macros on them."""

from pathlib import Path

from clampcat._schema import TABLES
from clampcat._schema.spec import Column

_SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "storage_compatibility_version": "v1.0.0",  # DuckDB 1.x cannot open the default format
    "autoinstall_known_extensions": False,
    "threads": 2,  # each buffers its own rows, and the report is written meanwhile
}


def write_database(parquet: Path, target: Path) -> None:
    import duckdb

    from clampcat.query._sql import install

    try:
        with duckdb.connect(str(target.absolute()), config=_SETTINGS) as database:
            for name, spec in TABLES.items():
                source = _literal(_unglobbed(parquet.absolute() / f"{name}.parquet"))
                rows = f"read_parquet({source}, hive_partitioning = false)"
                comments = [f'COMMENT ON TABLE "{name}" IS {_literal(spec.description)}'] + [
                    f'COMMENT ON COLUMN "{name}"."{column.name}" IS {_literal(_comment(column))}'
                    for column in spec.columns
                ]
                database.execute(
                    f'BEGIN; CREATE TABLE "{name}" AS FROM {rows}; {"; ".join(comments)}; COMMIT'
                )
            install(database)
            # Closing would swallow a full disk, and leave the tables in a log beside the file.
            database.execute("CHECKPOINT")
    except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise OSError(str(error)) from error


def _comment(column: Column) -> str:
    return f"{column.description} [{column.unit}]" if column.unit else column.description


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _unglobbed(path: Path) -> str:
    """DuckDB takes a path for a pattern, and folders have names such as "catalog [old]"."""
    return "".join(f"[{char}]" if char in "[*?" else char for char in str(path))
