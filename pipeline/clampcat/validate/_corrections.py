"""Applies a sidecar's corrections to the tables of its document."""

from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.identity import hub_factor_id, rating_id
from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._sidecar.model import Correction, Sidecar
from clampcat._sidecar.values import CORRECTABLE, Value, read_value, read_value_or, same_value, value_text

Row = dict[str, Any]
CellKey = tuple[str, str]  # row_id as printed, column

_BORE = ("inner_diameter_mm", "shaft_diameter_mm")
_RATING_KEY = ("vendor", "series", "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
_HUB_FACTOR_KEY = ("vendor", "hub_pressure_mpa", "shape_factor", "yield_strength_mpa")
_PLACE = ("document", "page", "line")
_ROW_PLACE = ("row_id", "page", "line", "table_number")


def moving_together(row: Row, column: str) -> tuple[str, ...]:
    """Only a shrink disc has a shaft other than its bore."""
    return _BORE if column in _BORE and row.get("kind") != "shrink_disc" else (column,)


def apply_corrections(tables: Tables, sidecar: Sidecar) -> Tables:
    """Takes one document's cleaned tables. A correction that does not match what is printed is a finding."""
    if not sidecar.corrections:
        return tables
    document = tables["documents"]["document"][0].as_py()
    parts = {name: tables[name].to_pylist() for name in ("ratings", "hub_factors")}
    rows = {row["row_id"]: row for part in parts.values() for row in part}
    named = pc.field("row_id").isin([correction.row_id for correction in sidecar.corrections])
    texts = {(c["row_id"], c["column_name"]): c["printed"] for c in tables["cells"].filter(named).to_pylist()}

    changes: dict[CellKey, Value] = {}
    records, unapplied = [], []
    for correction in sidecar.corrections:
        row = rows.get(correction.row_id)
        changes |= (own := _changes_of(correction, row, texts))
        if not (applied := bool(own)):
            unapplied.append(correction)
        records.append(_record(correction, applied) | {"document": document})
    stale = []
    for correction in unapplied:
        namesakes = [n for n in _namesakes(correction, rows, texts) if (n, correction.column) not in changes]
        stale.append(_stale_finding(correction, rows, namesakes) | {"document": document})
    for (row_id, column), value in changes.items():
        rows[row_id][column] = value

    findings = [f for f in tables["findings"].to_pylist() if (f["row_id"], f["column_name"]) not in changes]
    rebuilt = parts | {"findings": findings + stale, "corrections": records}
    tables = tables | {name: pa.Table.from_pylist(part, arrow_schema(name)) for name, part in rebuilt.items()}
    tables["cells"] = _mark_cells(tables["cells"], changes, rows)
    return _rename(tables, _new_ids(rows, changes))


def _changes_of(
    correction: Correction, row: Row | None, texts: dict[CellKey, str | None]
) -> dict[CellKey, Value]:
    """The cells that the correction sets; none if the document no longer prints what it corrects."""
    if row is None or not _still_printed(correction, row, texts):
        return {}
    new = read_value(correction.new, CORRECTABLE[correction.column])
    return {(row["row_id"], name): new for name in moving_together(row, correction.column)}


def _still_printed(correction: Correction, row: Row, texts: dict[CellKey, str | None]) -> bool:
    if correction.column not in row:
        return False
    current = row[correction.column]
    if current is None or isinstance(current, str):
        columns = moving_together(row, correction.column)
        if correction.old in (current, *filter(None, (texts.get((row["row_id"], name)) for name in columns))):
            return True
    return current is not None and same_value(current, _readable(correction.old, correction.column))


def _readable(text: str | None, column: str) -> Value:
    return read_value_or(text, text, column)


def _record(correction: Correction, applied: bool) -> Row:
    return {
        "row_id": correction.row_id,
        "printed_row_id": correction.row_id,
        "column_name": correction.column,
        "old_value": correction.old,
        "new_value": value_text(_readable(correction.new, correction.column)),
        "reason": correction.reason,
        "date": correction.date.isoformat() if correction.date else None,
        "applied": applied,
    }


def _namesakes(correction: Correction, rows: dict[str, Row], texts: dict[CellKey, str | None]) -> list[str]:
    """The rows that fit the correction but for their series, which may have been read or set anew."""
    size = correction.row_id.partition("+")[0].split(":")[2:]
    return [
        row_id
        for row_id, row in rows.items()
        if row_id.partition("+")[0].split(":")[2:] == size and _still_printed(correction, row, texts)
    ]


def _stale_finding(correction: Correction, rows: dict[str, Row], namesakes: list[str]) -> Row:
    row = rows.get(correction.row_id)
    source = f" in the sidecar of {correction.carried_from}" if correction.carried_from else ""
    start = (
        f"The correction of {correction.column} of {correction.row_id} from {correction.old or 'nothing'} "
        f"to {correction.new or 'nothing'}{source} is not applied:"
    )
    advice = "Accept this finding" if source else "Remove it from `corrections` in the sidecar"
    finding: Row = {"check_name": "stale_correction", "severity": "warning"}
    if row is None or correction.column not in row:
        if namesakes and row is None:
            advice = (
                f"That size and value stand in {' and '.join(namesakes)}. If it is meant, correct it there"
            )
            if len(namesakes) == 1:  # the misprint is probably back, so its row must not look sound
                finding |= {name: rows[namesakes[0]][name] for name in _ROW_PLACE}
                finding["column_name"] = correction.column
        return finding | {"message": f"{start} the document has no such cell. {advice}."}
    current = row[correction.column]
    finding |= {name: row[name] for name in _ROW_PLACE}
    finding |= {
        "column_name": correction.column,
        "printed": current if type(current) in (int, float) else None,
    }
    if same_value(current, _readable(correction.new, correction.column)):
        message = f"{start} the document now prints the corrected value itself. {advice}."
        return finding | {"severity": "note", "message": message}
    printed = value_text(current) or "nothing"
    return finding | {
        "message": f"{start} the document prints {printed}. {advice}, or correct the cell anew."
    }


def _mark_cells(cells: pa.Table, changes: dict[CellKey, Value], rows: dict[str, Row]) -> pa.Table:
    """The printed text and value stay. A value that was not printed at all gets a cell at its row's place."""
    keys = list(zip(cells["row_id"].to_pylist(), cells["column_name"].to_pylist(), strict=True))
    changed = pa.array([key in changes for key in keys], pa.bool_())
    cells = _with_column(cells, "origin", pc.if_else(changed, "corrected", cells["origin"]))
    added = [
        {name: rows[row_id][name] for name in _PLACE}
        | {"row_id": row_id, "column_name": column, "origin": "corrected"}
        for row_id, column in sorted(changes.keys() - set(keys))
    ]
    return pa.concat_tables([cells, pa.Table.from_pylist(added, cells.schema)])


def _new_ids(rows: dict[str, Row], changes: dict[CellKey, Value]) -> dict[str, str]:
    """A row whose key is corrected takes that key's id. Other rows keep theirs, even a "+2"."""
    wanted = {}
    for row_id, column in changes:
        row = rows[row_id]
        key = _HUB_FACTOR_KEY if "k" in row else _RATING_KEY
        figures = [row[name] for name in key]
        new_id = hub_factor_id(*figures) if "k" in row else rating_id(*figures)
        if column in key and new_id != row_id.partition("+")[0]:
            wanted[row_id] = new_id
    taken, renamed = rows.keys() - wanted.keys(), {}
    for row_id, base in sorted(wanted.items()):
        new_id, count = base, 1
        while new_id in taken:
            count += 1
            new_id = f"{base}+{count}"
        taken.add(new_id)
        renamed[row_id] = new_id
    return renamed


def _rename(tables: Tables, renamed: dict[str, str]) -> Tables:
    if not renamed:
        return tables
    result = dict(tables)
    for name, table in tables.items():
        if "row_id" in table.column_names:
            ids = [renamed.get(row_id, row_id) for row_id in table["row_id"].to_pylist()]
            result[name] = _with_column(table, "row_id", pa.array(ids, pa.string()))
    return result


def _with_column(table: pa.Table, name: str, values: pa.Array) -> pa.Table:
    return table.set_column(table.column_names.index(name), table.field(name), values)
