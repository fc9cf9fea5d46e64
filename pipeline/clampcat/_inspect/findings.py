"""Lists a catalog's findings."""

from collections.abc import Sequence
from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat._inspect.catalog import ROW_TABLES, rows_by_id, rows_where
from clampcat._inspect.words import Row, part_name
from clampcat._schema.arrow import Tables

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


def _rank(finding: Row) -> tuple[object, ...]:
    # A finding with a suggestion is quickest to settle, and a table's fault may explain those of its rows.
    scope = 0 if finding["suggested"] is not None else 1 if finding["row_id"] is None else 2
    place = [finding[name] or 0 for name in ("page", "line")]
    severity = SEVERITIES.index(finding["severity"])
    return bool(finding["accepted"]), severity, scope, finding["document"], place, finding["row_id"] or ""
