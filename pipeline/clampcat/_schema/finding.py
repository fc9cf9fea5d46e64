"""A row of `findings` as the stages write it. Its id and its acceptance are added later."""

from collections.abc import Mapping
from typing import Any, Literal, TypedDict

Severity = Literal["note", "warning", "error"]


class Place(TypedDict, total=False):
    """Where in its document a finding lies."""

    page: int | None
    line: int | None
    table_number: int | None


class Details(Place, total=False):
    """What a finding may say beside its message. With a `row_id`, its severity sets that row's status."""

    row_id: str | None
    column_name: str | None
    printed: float | None
    expected: float | None
    suggested: float | None


class Finding(Details):
    document: str
    check_name: str
    severity: Severity
    message: str


def finding_at(row: Mapping[str, Any], check_name: str, severity: Severity, message: str) -> Finding:
    """Makes a finding on a row of any table, with as much of an id and a place as that row has."""
    return Finding(
        document=row["document"],
        check_name=check_name,
        severity=severity,
        message=message,
        row_id=row.get("row_id"),
        page=row.get("page"),
        line=row.get("line"),
        table_number=row.get("table_number"),
    )
