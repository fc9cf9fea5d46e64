"""Marks the findings that a steward has accepted."""

import re
from collections import defaultdict
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Acceptance, Sidecar
from clampcat._sidecar.values import same_value

Row = dict[str, Any]

_PLACE_IN_A_MESSAGE = re.compile(r"\b(?:pages?|lines?|table|number):? [0-9]+|\S+\.yaml\b")


def own_id(row_id: str) -> str:
    """The id within its document, without the "@2" that a held row gets when another document has its id."""
    return row_id.partition("@")[0]


def apply_acceptances(tables: Tables, sidecar: Sidecar, document: str | None = None) -> Tables:
    """Marks the accepted findings, of `document` alone if it is given. No status changes."""
    findings = tables["findings"]
    if not sidecar.accepted:
        marks = pc.fill_null(findings["accepted"], False)
        return tables | {
            "findings": findings.set_column(
                findings.column_names.index("accepted"), findings.field("accepted"), marks
            )
        }
    by_subject = defaultdict(list)
    for acceptance in sidecar.accepted:
        by_subject[acceptance.row_id, acceptance.check].append(acceptance)
    rows = findings.to_pylist()
    for finding in rows:
        finding["accepted"] = bool(finding["accepted"])
        row_id = finding["row_id"] and own_id(finding["row_id"])
        for acceptance in by_subject.get((row_id, finding["check_name"]), ()):
            if document in (None, finding["document"]) and covers(acceptance, finding):
                finding.update(accepted=True, accepted_reason=acceptance.reason)
    if document is None:
        rows += _lapsed_acceptances(sidecar, rows, tables["documents"]["document"][0].as_py())
    return tables | {"findings": pa.Table.from_pylist(rows, findings.schema)}


def covers(acceptance: Acceptance, finding: Row) -> bool:
    """Whether an acceptance of the finding's row and check fits it in all else."""
    given = {
        "column_name": acceptance.column,
        "printed": acceptance.printed,
        "table_number": acceptance.table,
    }
    # Where the row or table is named, the message need not tell the place, which may move.
    words = _placeless if acceptance.row_id or acceptance.table else str
    said = acceptance.message is None or words(acceptance.message) == words(finding["message"])
    return said and all(value is None or same_value(value, finding[name]) for name, value in given.items())


def _placeless(message: str) -> str:
    """The first line alone, since those after it are a hint that names the table."""
    return _PLACE_IN_A_MESSAGE.sub("", message.partition("\n")[0])


def _lapsed_acceptances(sidecar: Sidecar, findings: list[Row], document: str) -> list[Row]:
    """A note for each carried acceptance whose finding is open again, because its figures have changed."""
    still_open = {(f["row_id"], f["check_name"]) for f in findings if not f["accepted"]}
    used = {(f["row_id"], f["check_name"]) for f in findings if f["accepted"]}
    note = {"document": document, "check_name": "edition", "severity": "note", "accepted": False}
    message = "Not carried over from {}: the acceptance of {}, as the figures have changed."
    return [
        note | {"row_id": entry.row_id, "message": message.format(entry.carried_from, entry.check)}
        for entry in sidecar.accepted
        if entry.carried_from and (entry.row_id, entry.check) in still_open - used
    ]
