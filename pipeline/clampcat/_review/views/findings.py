"""The findings that a filter admits, each with the ways to settle it."""

from collections import Counter, defaultdict
from typing import Any, Literal

import pyarrow.compute as pc
from pydantic import BaseModel, PositiveInt

from clampcat._inspect.commands import unmistakable
from clampcat._inspect.findings import Filter, described_findings, likeness
from clampcat._inspect.hints import blanks_of, hint_of
from clampcat._inspect.words import Row, figure
from clampcat._schema.arrow import Tables
from clampcat._sidecar.values import CORRECTABLE

_CAPACITIES = ("torque_nm", "axial_force_kn", "bending_moment_nm", "residual_torque_nm", "max_speed_rpm")


class WantedFindings(BaseModel):
    state: Literal["open", "accepted", "all"] = "open"
    severity: Literal["doubts", "error", "warning", "note", "all"] = "doubts"
    check: str | None = None
    document: str | None = None
    series: str | None = None
    search: str | None = None
    limit: PositiveInt = 100


def open_count(tables: Tables) -> int:
    findings = tables["findings"].select(["severity", "accepted"])
    return findings.filter((pc.field("severity") != "note") & ~pc.field("accepted")).num_rows


def listing(tables: Tables, wanted: WantedFindings) -> dict[str, Any]:
    """Lists the first findings in full and the ids of all, so that a bulk action does what was shown."""
    severities = {"doubts": ("error", "warning"), "all": ()}.get(wanted.severity, (wanted.severity,))
    accepted = {"open": False, "accepted": True, "all": None}[wanted.state]
    admits = Filter(severities, search=wanted.search, accepted=accepted).admits
    candidates = list(filter(admits, described_findings(tables)))
    exact = {"document": wanted.document, "series": wanted.series, "check_name": wanted.check}

    def fitting(but: str | None = None) -> list[Row]:
        return [f for f in candidates if all(exact[key] in (None, f[key]) for key in exact if key != but)]

    found = fitting()
    groups = _grouped(found)
    suggesting = [finding for finding in found if _suggests(finding)]
    return {
        "findings": [
            shown(group[0]) | {"alike": [f["finding_id"] for f in group]} for group in groups[: wanted.limit]
        ],
        "more": len(groups) > wanted.limit,
        "ids": [finding["finding_id"] for finding in found],
        "suggesting": [finding["finding_id"] for finding in suggesting],
        "raising": sum(map(_raises_a_rating, suggesting)),
        "facets": {key: sorted(Counter(f[key] for f in fitting(key) if f[key]).items()) for key in exact},
    }


def shown(finding: Row) -> Row:
    hint = hint_of(finding)
    return finding | {
        "message": finding["message"].removesuffix(hint or "").rstrip(),
        "hint": hint,
        "blanks": blanks_of(hint or ""),
        "printed": None if finding["printed"] is None else figure(finding["printed"]),
        "expected": None if finding["expected"] is None else figure(float(f"{finding['expected']:.4g}")),
        "suggested": unmistakable(finding["suggested"]) if _suggests(finding) else None,
        "correctable": _correctable(finding),
        "raises": _suggests(finding) and _raises_a_rating(finding),
    }


def _grouped(findings: list[Row]) -> list[list[Row]]:
    """Puts together the findings that one fault gives on many rows of a table."""
    groups = defaultdict(list)
    for finding in findings:
        own = finding["finding_id"] if finding["column_name"] or not finding["row_id"] else None
        groups[likeness(finding), finding["table_number"], own].append(finding)
    return list(groups.values())


def _correctable(finding: Row) -> bool:
    return finding["row_id"] is not None and finding["column_name"] in CORRECTABLE


def _suggests(finding: Row) -> bool:
    return _correctable(finding) and finding["suggested"] is not None


def _raises_a_rating(finding: Row) -> bool:
    return finding["column_name"] in _CAPACITIES and finding["suggested"] > (finding["printed"] or 0)
