"""Makes a document's tables fit their schemas, with a finding for everything that did not.

A rating that fails is held as it is. The other tables have no held twin: there the value that fails
becomes NULL, or its row is left out if it cannot do without, and the finding keeps what was read.
"""

import hashlib
import math
from collections import deque
from collections.abc import Iterator
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
from pandera.errors import SchemaErrorReason, SchemaErrors

from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding, remark_on
from clampcat._schema.spec import ColumnSpec, TableSpec
from clampcat.validate._schemas import fallible_columns, table_schema, to_frame
from clampcat.validate._status import identify, with_column, with_findings

_SLICE_ROWS = 100_000
_WITH_STATUS = ("ratings", "hub_factors")
_PLACE = ("page", "line", "table_number")

Row = dict[str, Any]
Faults = dict[int, set[str | None]]  # the failing columns of each row; None stands for a repeated key

# The review pages validate a document again after each change, which leaves most of its tables as they were.
_found_sound: deque[tuple[str, bytes]] = deque(maxlen=200)


def conform(tables: Tables, document: str) -> Tables:
    found: list[Finding] = []
    tables = tables | {"findings": identify(_finite(tables["findings"]))}
    explained = {
        (row["row_id"], row["column_name"])
        for row in tables["findings"].filter(pc.field("severity") == "error").to_pylist()
    }
    held = {row_id for row_id, _ in explained if row_id}

    def is_news(finding: Finding, row: Row) -> bool:
        """A row that is held already needs no second finding for the same cell, or for a missing value."""
        row_id, column = finding["row_id"], finding["column_name"]
        return row_id not in held or (row.get(column or "") is not None and (row_id, column) not in explained)

    for name, table in tables.items():
        if name in _WITH_STATUS:
            table = with_column(table, "status", pa.repeat("ok", table.num_rows))
        if faults := _faults(name, table):
            rows = dict(zip(faults, table.take(list(faults)).to_pylist(), strict=True))
            mended = {}
            for index, row in rows.items():
                mended[index] = _mend(TABLES[name], row, faults[index])
                for finding in _findings(
                    TABLES[name], row, faults[index], document, kept=mended[index] is not None
                ):
                    if mended[index] != row or is_news(finding, row):
                        found.append(finding)
            table = _replace_rows(name, table, mended)
        tables[name] = table
    tables["findings"] = identify(with_findings(tables, found)["findings"])
    return tables


def _finite(table: pa.Table) -> pa.Table:
    """An expected value that no formula could give is NULL; the finding itself stands."""
    for field in table.schema:
        if field.type == pa.float64():
            values = table[field.name]
            table = with_column(table, field.name, pc.if_else(pc.is_finite(values), values, None))
    return table


def _faults(name: str, table: pa.Table) -> Faults:
    digest = name, _digest(table)
    if digest in _found_sound:
        return {}
    faults: Faults = {}
    for index, column in _failures(name, table):
        faults.setdefault(index, set()).add(column)
    if not faults:
        _found_sound.append(digest)
    return dict(sorted(faults.items()))


def _digest(table: pa.Table) -> bytes:
    digest = hashlib.sha256()
    for batch in table.to_batches(_SLICE_ROWS):
        digest.update(batch.serialize())
    return digest.digest()


def _failures(name: str, table: pa.Table) -> Iterator[tuple[int, str | None]]:
    # Without a key, rows are independent, and slices keep the copy for pandas small.
    step = max(table.num_rows, 1) if TABLES[name].key else _SLICE_ROWS
    for start in range(0, table.num_rows, step):
        part = table.slice(start, step)
        for field in part.schema:
            if field.type == pa.float64():  # pandas would take NaN for NULL
                unreal = pc.invert(pc.is_finite(part[field.name].combine_chunks()))
                yield from ((start + index, field.name) for index in pc.indices_nonzero(unreal).to_pylist())
        if not (columns := fallible_columns(name, part)):
            continue
        frame = to_frame(part.select(columns))
        try:
            table_schema(name, columns).validate(frame, lazy=True, inplace=True)
        except SchemaErrors as errors:
            for error in errors.schema_errors:
                if error.reason_code == SchemaErrorReason.DUPLICATES:
                    repeated = frame.index[frame.duplicated(list(TABLES[name].key))]
                    yield from ((start + int(index), None) for index in repeated)
                else:
                    yield from ((start + int(i), error.schema.name) for i in error.failure_cases["index"])


def _mend(spec: TableSpec, row: Row, columns: set[str | None]) -> Row | None:
    if None in columns:
        return None
    if spec.name == "ratings":
        spec = TABLES["held_ratings"]
    unfit = [spec.column(name) for name in columns if name and _complaint(spec.column(name), row[name])]
    if any(not column.nullable for column in unfit):
        return None
    return row | {column.name: None for column in unfit}


def _complaint(column: ColumnSpec, value: Any) -> str | None:
    if value is None:
        return None if column.nullable else f"{column.name} is missing"
    if isinstance(value, str):
        fits = not column.choices or value in column.choices
        return None if fits else f'{column.name} is "{value}", not one of {", ".join(column.choices)}'
    if not math.isfinite(value):
        return f"{column.name} is no finite number"
    unit = f" {column.unit}" if column.unit else ""
    if column.minimum is not None and value < column.minimum:
        return f"{column.name} is {value:.12g}{unit}, below the least possible {column.minimum:.12g}{unit}"
    if column.maximum is not None and value > column.maximum:
        return f"{column.name} is {value:.12g}{unit}, above the greatest possible {column.maximum:.12g}{unit}"
    return None


def _findings(
    spec: TableSpec, row: Row, columns: set[str | None], document: str, kept: bool
) -> Iterator[Finding]:
    if not kept:
        values = ", ".join(f"{name} {value}" for name, value in row.items() if value is not None)
        result = f"The row is left out of {spec.name}: {values}."
    else:
        result = "The row is held." if spec.name == "ratings" else f"The value is left out of {spec.name}."
    place = {name: row.get(name) for name in _PLACE if name not in columns}
    place |= {"document": document, "row_id": row["row_id"] if spec.name in _WITH_STATUS else None}
    for name in sorted(columns, key=str):
        value = row[name] if name else None
        cause = _complaint(spec.column(name), value) if name else f"An earlier row has the same {_key(spec)}"
        printed = float(value) if isinstance(value, int | float) and math.isfinite(value) else None
        remark = remark_on(place, "error", f"{cause}. {result}", column_name=name, printed=printed)
        yield Finding(check_name="schema", **remark)


def _key(spec: TableSpec) -> str:
    return ", ".join(spec.key)


def _replace_rows(name: str, table: pa.Table, mended: dict[int, Row | None]) -> pa.Table:
    """Keeps the printed order."""
    kept = {index: row for index, row in mended.items() if row is not None}
    appended = {index: table.num_rows + offset for offset, index in enumerate(kept)}
    order = [appended.get(i, i) for i in range(table.num_rows) if i in kept or i not in mended]
    both = pa.concat_tables([table, pa.Table.from_pylist(list(kept.values()), arrow_schema(name))])
    return both.take(pa.array(order, pa.int64()))
