"""Lists a catalog's findings, and marks them as looked at."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from clampcat._errors import UsageError
from clampcat._identity import name_key
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import put_acceptances
from clampcat._sidecar.model import Acceptance
from clampcat._steward.catalog import ROW_TABLES, find_row, read_catalog, rows_by_id, rows_where, source_path
from clampcat._steward.words import Row, part_name
from clampcat.validate._corrections import own_id

SEVERITIES = ("error", "warning", "note")
NEEDED_TABLES = (*ROW_TABLES, "findings", "documents", "corrections", "sources")
_SEARCHED = ("finding_id", "row_id", "part", "column_name", "check_name", "document", "message")


@dataclass(frozen=True)
class Filter:
    severities: Sequence[str] = ()
    check: str | None = None
    vendor: str | None = None
    series: str | None = None
    document: str | None = None
    row_id: str | None = None
    search: str | None = None
    accepted: bool | None = False

    def admits(self, finding: Row) -> bool:
        text = " ".join(finding[name] or "" for name in _SEARCHED).casefold()
        return (
            (not self.severities or finding["severity"] in self.severities)
            and self.check in (None, finding["check_name"])
            and self.row_id in (None, finding["row_id"])
            and self.accepted in (None, finding["accepted"])
            and (self.vendor is None or name_key(self.vendor) == name_key(finding["vendor"]))
            and (self.series is None or name_key(self.series) == name_key(finding["series"]))
            and (self.document or "").replace("\\", "/").casefold() in finding["document"].casefold()
            and all(word in text for word in (self.search or "").casefold().split())
        )


def described_findings(tables: Tables) -> list[Row]:
    """Every finding with its vendor, series and part: the open ones first, and the gravest of them."""
    findings = tables["findings"].to_pylist()
    rows = rows_by_id(tables, (finding["row_id"] for finding in findings))
    vendors = {document["document"]: document["vendor"] for document in tables["documents"].to_pylist()}
    for finding in findings:
        row = rows.get(finding["row_id"])
        finding["vendor"] = row["vendor"] if row else vendors.get(finding["document"])
        finding["series"] = row.get("series") if row else None
        finding["part"] = part_name(row) if row else None
    return sorted(findings, key=_rank)


def likeness(finding: Row) -> tuple[object, ...]:
    """The same for the findings that one fault gives on many rows, such as a damaged table."""
    return tuple(
        finding[name] for name in ("document", "check_name", "severity", "column_name", "message", "accepted")
    )


def rows_in_several_documents(tables: Tables) -> set[str]:
    return {source["row_id"] for source in rows_where(tables["sources"], is_primary=False)}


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


def _rank(finding: Row) -> tuple[object, ...]:
    # A finding with a suggestion is quickest to settle, and a table's fault may explain those of its rows.
    scope = 0 if finding["suggested"] is not None else 1 if finding["row_id"] is None else 2
    place = [finding[name] or 0 for name in ("page", "line")]
    severity = SEVERITIES.index(finding["severity"])
    return bool(finding["accepted"]), severity, scope, finding["document"], place, finding["row_id"] or ""
