"""The tables as Parquet: the same types in every build, and the same bytes for the same rows."""

import json
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from clampcat._schema import FORMAT_VERSION, TABLES
from clampcat._schema.arrow import Tables, arrow_schema, as_declared
from clampcat._schema.spec import ColumnSpec, TableSpec

THREADS = 2  # for whole files at once, since Arrow works outside the interpreter's lock

_GROUP_ROWS = 100_000
_SMALL = {"compression": "zstd"}
_QUICK = {"compression": "snappy", "store_schema": False, "write_statistics": False}
# Without these hints pandas reads integers as floats, and booleans as objects, only where one is NULL.
_PANDAS_TYPES = {
    "text": ("unicode", "str"),
    "real": ("float64", "float64"),
    "integer": ("int64", "Int64"),
    "boolean": ("bool", "boolean"),
}


def write_tables(tables: Tables, folder: Path) -> None:
    def write(name: str) -> None:
        _write(tables[name], _published_schema(name), folder / f"{name}.parquet", _SMALL)

    with ThreadPoolExecutor(THREADS) as threads:
        list(threads.map(write, sorted(TABLES, key=lambda name: -tables[name].num_rows)))


def write_stage_tables(tables: Tables, folder: Path) -> None:
    """Leaves out the empty tables and the descriptions, since every build reads all these files."""
    for name, table in tables.items():
        if table.num_rows:
            _write(table, arrow_schema(name), folder / f"{name}.parquet", _QUICK)


def read_tables(folder: Path, names: Iterable[str] = TABLES, documents: list[str] | None = None) -> Tables:
    """All tables, of which only those named are read, and of these perhaps only some documents' rows.

    A missing file is an empty table, and a column that an earlier version did not write is NULL.
    """
    tables = {name: as_declared(name, None) for name in TABLES}
    for name in names:
        path, schema = folder / f"{name}.parquet", arrow_schema(name)
        if not path.exists() or documents == [] or (documents and "document" not in schema.names):
            continue
        with path.open("rb") as file:
            tables[name] = as_declared(name, _read(pq.ParquetFile(file), documents))
    return tables


def _read(file: pq.ParquetFile, documents: list[str] | None) -> pa.Table:
    """In batches, since one growing buffer a column would need twice the memory."""
    batches = file.iter_batches(use_threads=False)
    if documents:
        wanted = pa.array(documents)
        batches = (batch.filter(pc.is_in(batch["document"], wanted)) for batch in batches)
    return pa.Table.from_batches(batches, file.schema_arrow)


def _write(table: pa.Table, schema: pa.Schema, path: Path, options: Mapping[str, object]) -> None:
    table = pa.Table.from_arrays([table[column] for column in schema.names], schema=schema)
    with path.open("wb") as file, pq.ParquetWriter(file, schema, **options) as writer:
        for start in range(0, table.num_rows, _GROUP_ROWS):
            # Pages end where chunks do, so the bytes would otherwise show how the rows were collected.
            writer.write_table(table.slice(start, _GROUP_ROWS).combine_chunks())


@cache
def _published_schema(name: str) -> pa.Schema:
    spec = TABLES[name]
    notes = {column.name: _notes(column) for column in spec.columns}
    metadata = {
        "format_version": str(FORMAT_VERSION),
        "description": spec.description,
        "columns": json.dumps(notes),  # for readers that do not know Arrow's field metadata
        "pandas": json.dumps(_pandas_hints(spec)),
    }
    return pa.schema([field.with_metadata(notes[field.name]) for field in arrow_schema(name)], metadata)


def _notes(column: ColumnSpec) -> dict[str, str]:
    return {"description": column.description} | ({"unit": column.unit} if column.unit else {})


def _pandas_hints(spec: TableSpec) -> dict[str, object]:
    columns = [
        {
            "name": column.name,
            "field_name": column.name,
            "pandas_type": _PANDAS_TYPES[column.type][0],
            "numpy_type": _PANDAS_TYPES[column.type][1],
            "metadata": None,
        }
        for column in spec.columns
    ]
    return {"index_columns": [], "column_indexes": [], "columns": columns}
