"""Marks findings as looked at, or opens them again."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from clampcat._base.errors import UsageError
from clampcat._inspect.catalog import find_row
from clampcat._inspect.findings import described_findings, likeness
from clampcat._inspect.words import Row
from clampcat._schema.arrow import Tables
from clampcat._sidecar.carried import InForce
from clampcat._sidecar.edit import Keys, putting
from clampcat._sidecar.model import Acceptance
from clampcat._steward.decisions import Decision
from clampcat._steward.inherited import without_carried
from clampcat.validate import covers, own_id


def named_findings(
    tables: Tables, ids: Sequence[str], check: str | None = None, alike: bool = False
) -> list[Row]:
    """Finds the findings with these ids. A row's id stands for all of its findings."""
    findings = {finding["finding_id"]: finding for finding in described_findings(tables)}
    chosen = {f["finding_id"]: f for name in ids for f in _named(tables, findings, name, check)}
    if not alike:
        return list(chosen.values())
    faults = set(map(likeness, chosen.values()))
    return [finding for finding in findings.values() if likeness(finding) in faults]


def accept(findings: Iterable[Row], reason: str | None) -> list[Decision]:
    by_document: dict[str, list[Acceptance]] = defaultdict(list)
    for finding in findings:
        by_document[finding["document"]].append(
            Acceptance(
                row_id=finding["row_id"] and own_id(finding["row_id"]),
                check=finding["check_name"],
                column=finding["column_name"],
                printed=finding["printed"],
                message=None if finding["row_id"] and finding["printed"] is not None else finding["message"],
                table=None if finding["row_id"] else finding["table_number"],
                reason=reason,
                date=datetime.date.today(),
            )
        )
    return [Decision(document, putting("accepted", entries)) for document, entries in by_document.items()]


def reopen(findings: Sequence[Row], carried: Mapping[str, InForce]) -> list[Decision]:
    """Removes the acceptances that cover the findings, also those that are `carried` to their documents."""

    def rest(document: str, entry: Keys) -> Keys | None:
        covered = any(finding["document"] == document and _covers(entry, finding) for finding in findings)
        return None if covered else entry

    def change(document: str, keys: Keys) -> None:
        keys["accepted"] = [entry for entry in keys.get("accepted") or [] if rest(document, entry)]

    documents = {finding["document"] for finding in findings}
    return [Decision(name, partial(change, name)) for name in documents] + [
        without_carried(name, carried[name], "accepted", partial(rest, name))
        for name in documents & carried.keys()
    ]


def _covers(entry: Keys, finding: Row) -> bool:
    subject = (finding["row_id"] and own_id(finding["row_id"]), finding["check_name"])
    return (entry.get("row_id"), entry["check"]) == subject and covers(Acceptance(**entry), finding)


def _named(tables: Tables, findings: dict[str, Row], name: str, check: str | None) -> list[Row]:
    if name in findings:
        named = [findings[name]]
    elif ":" in name:
        row_id = find_row(tables, name)["row_id"]
        named = [finding for finding in findings.values() if finding["row_id"] == row_id]
    else:
        raise UsageError(f"The catalog has no finding {name}. `clampcat findings` lists them with their ids.")
    named = [finding for finding in named if check in (None, finding["check_name"])]
    if not named:
        raise UsageError(f"{name} has no finding" + (f" of the check {check}." if check else "."))
    return named
