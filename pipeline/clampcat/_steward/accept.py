"""Marks findings as looked at, in their documents' sidecars."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from clampcat._base.errors import UsageError
from clampcat._inspect.catalog import find_row, read_catalog, source_path
from clampcat._inspect.findings import NEEDED_TABLES, described_findings, likeness
from clampcat._inspect.words import Row
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import put_acceptances
from clampcat._sidecar.model import Acceptance
from clampcat.validate import own_id


def accept(
    raw: Path, catalog: Path, ids: Sequence[str], reason: str | None, check: str | None, alike: bool
) -> list[Row]:
    """Each id is a finding's, or a row's for all its findings. Returns the findings that were marked."""
    tables = read_catalog(catalog, NEEDED_TABLES)
    findings = described_findings(tables)
    chosen = {f["finding_id"]: f for name in ids for f in _named(tables, findings, name, check)}
    if alike:
        faults = set(map(likeness, chosen.values()))
        chosen = {finding["finding_id"]: finding for finding in findings if likeness(finding) in faults}
    by_document: dict[str, dict[Acceptance, None]] = defaultdict(dict)
    for finding in chosen.values():
        acceptance = Acceptance(
            row_id=finding["row_id"] and own_id(finding["row_id"]),
            check=finding["check_name"],
            column=finding["column_name"],
            printed=finding["printed"],
            message=None if finding["row_id"] and finding["printed"] is not None else finding["message"],
            table=None if finding["row_id"] else finding["table_number"],
            reason=reason,
            date=datetime.date.today(),
        )
        by_document[finding["document"]][acceptance] = None
    paths = {document: source_path(raw, document) for document in by_document}
    for document, acceptances in by_document.items():
        put_acceptances(paths[document], list(acceptances))
    return list(chosen.values())


def _named(tables: Tables, findings: list[Row], name: str, check: str | None) -> list[Row]:
    named = [finding for finding in findings if finding["finding_id"] == name]
    if not named and ":" not in name:
        raise UsageError(f"The catalog has no finding {name}. `clampcat findings` lists them with their ids.")
    if not named:
        row_id = find_row(tables, name)["row_id"]
        named = [finding for finding in findings if finding["row_id"] == row_id]
    named = [finding for finding in named if check in (None, finding["check_name"])]
    if not named:
        raise UsageError(f"{name} has no finding" + (f" of the check {check}." if check else "."))
    return named
