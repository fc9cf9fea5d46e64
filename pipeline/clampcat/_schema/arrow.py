"""The catalog's tables in Arrow, the form in which stages hand them on."""

from functools import cache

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
        self._pending: dict[str, list[tuple[object, ...]]] = {name: [] for name in TABLES}
        self._packed = {name: [_empty(name)] for name in TABLES}

    def add(self, table: str, /, **values: object) -> None:
        row = _nulls(table) | values
        if len(row) > len(_nulls(table)):
            raise KeyError(f"{table} has no column {sorted(values.keys() - _nulls(table).keys())}")
        self.append(table, tuple(row.values()))

    def append(self, table: str, row: tuple[object, ...]) -> None:
        """Adds a row that has a value for each of the table's columns, in their order."""
        pending = self._pending[table]
        pending.append(row)
        if len(pending) >= _BATCH_ROWS:
            self._pack(table)

    def tables(self) -> Tables:
        for name in TABLES:
            self._pack(name)
        return {name: pa.concat_tables(batches) for name, batches in self._packed.items()}

    def _pack(self, table: str) -> None:
        if rows := self._pending[table]:
            self._packed[table].append(from_rows(rows, arrow_schema(table)))
            rows.clear()


def from_rows(rows: list[tuple[object, ...]], schema: pa.Schema) -> pa.Table:
    """Makes a table of rows whose values are in the schema's order."""
    return pa.Table.from_struct_array(pa.array(rows, pa.struct(schema)))


@cache
def _nulls(table: str) -> dict[str, object]:
    return dict.fromkeys(TABLES[table].names)
