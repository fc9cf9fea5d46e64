"""The catalog's tables in Arrow, the form in which stages hand them on."""

from functools import cache
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema import TABLES

# Every table of TABLES by name. Until validation, any value may be NULL and `ratings` holds all rows.
Tables = dict[str, pa.Table]

# Selects the rows of document_tables that gave nothing and are not known to be something else.
NOT_UNDERSTOOD = pc.field("content").is_null() & pc.field("taken_for").is_null()

_TYPES = {"text": pa.string(), "real": pa.float64(), "integer": pa.int64(), "boolean": pa.bool_()}
_BATCH_ROWS = 10_000


@cache
def arrow_schema(table: str) -> pa.Schema:
    return pa.schema([(column.name, _TYPES[column.type]) for column in TABLES[table].columns])


def as_declared(name: str, table: pa.Table | None) -> pa.Table:
    """The table with today's columns. What an earlier version did not write is empty or NULL."""
    schema = arrow_schema(name)
    if table is None:
        return _empty(name)
    present = set(table.column_names)
    columns = [table[f.name] if f.name in present else pa.nulls(table.num_rows, f.type) for f in schema]
    return pa.Table.from_arrays(columns, schema=schema)


@cache
def _empty(name: str) -> pa.Table:
    return arrow_schema(name).empty_table()


class Records:
    """Collects rows for any table, packed into Arrow as they come so that memory stays small."""

    def __init__(self) -> None:
        self._pending: dict[str, list[dict[str, Any]]] = {name: [] for name in TABLES}
        self._packed = {name: [_empty(name)] for name in TABLES}

    def add(self, table: str, /, **values: Any) -> None:
        self.append(table, values)

    def append(self, table: str, row: dict[str, Any]) -> None:
        pending = self._pending[table]
        pending.append(row)
        if len(pending) >= _BATCH_ROWS:
            self._pack(table)

    def tables(self) -> Tables:
        for name in TABLES:
            self._pack(name)
        return {name: pa.concat_tables(batches) for name, batches in self._packed.items()}

    def _pack(self, table: str) -> None:
        rows, schema = self._pending[table], arrow_schema(table)
        if not rows:
            return
        if unknown := set().union(*rows) - set(schema.names):
            raise KeyError(f"{table} has no column {sorted(unknown)}")
        self._packed[table].append(pa.Table.from_struct_array(pa.array(rows, pa.struct(schema))))
        rows.clear()
