"""From findings to statuses: an error holds its row, a warning marks it."""

import hashlib
import json
from collections.abc import Iterable

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding

_IDENTITY = ("document", "row_id", "check_name", "column_name", "printed")


def settle(tables: Tables) -> Tables:
    """Gives new findings their ids, sets statuses and moves held rows. Calling it again changes nothing."""
    findings = identify(tables["findings"])
    ratings = _with_status(tables["ratings"], findings)
    is_held = pc.equal(ratings["status"], "error")
    return tables | {
        "findings": findings,
        "ratings": ratings.filter(pc.invert(is_held)),
        "held_ratings": pa.concat_tables([tables["held_ratings"], ratings.filter(is_held)]),
        "hub_factors": _with_status(tables["hub_factors"], findings),
    }


def identify(findings: pa.Table) -> pa.Table:
    if findings["finding_id"].null_count:
        findings = with_column(findings, "finding_id", pa.array(_ids(findings), pa.string()))
    return with_column(findings, "accepted", findings["accepted"].fill_null(False))


def with_findings(tables: Tables, findings: Iterable[Finding]) -> Tables:
    found = pa.Table.from_pylist(list(findings), arrow_schema("findings"))
    return tables | {"findings": pa.concat_tables([tables["findings"], found])}


def with_column(table: pa.Table, name: str, values: pa.Array | pa.ChunkedArray) -> pa.Table:
    return table.set_column(table.schema.get_field_index(name), table.field(name), values)


def _ids(findings: pa.Table) -> list[str]:
    """A row's finding keeps its id when its message changes, as that does with the row's neighbours."""
    rows = findings.select(["finding_id", "message", *_IDENTITY]).to_pylist()
    taken = {row["finding_id"] for row in rows}
    repeats: dict[str, int] = {}
    for row in rows:
        if row["finding_id"] is not None:
            continue
        identity = json.dumps([*(row[name] for name in _IDENTITY), None if row["row_id"] else row["message"]])
        while row["finding_id"] in taken:
            repeats[identity] = repeats.get(identity, 0) + 1
            row["finding_id"] = hashlib.sha256(f"{identity}{repeats[identity]}".encode()).hexdigest()[:12]
        taken.add(row["finding_id"])
    return [row["finding_id"] for row in rows]


def _with_status(rows: pa.Table, findings: pa.Table) -> pa.Table:
    def flagged(severity: str) -> pa.ChunkedArray:
        ids = findings["row_id"].filter(pc.equal(findings["severity"], severity)).drop_null()
        return pc.is_in(rows["row_id"], ids.combine_chunks())

    status = pc.if_else(flagged("error"), "error", pc.if_else(flagged("warning"), "warning", "ok"))
    return with_column(rows, "status", status)
