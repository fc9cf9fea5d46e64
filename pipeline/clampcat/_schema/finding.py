"""A row of `findings` as the stages write it. Its id and its acceptance are added later."""

from collections.abc import Mapping
from typing import Any, Literal, TypedDict, Unpack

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


class Remark(Details):
    """A finding as a check gives it, before it gets the check's name."""

    document: str
    severity: Severity
    message: str


class Finding(Remark):
    check_name: str


def remark_on(row: Mapping[str, Any], severity: Severity, message: str, **details: Unpack[Details]) -> Remark:
    """Makes a remark on a row of any table, with as much of an id and a place as that row has."""
    own = Details(
        row_id=row.get("row_id"),
        page=row.get("page"),
        line=row.get("line"),
        table_number=row.get("table_number"),
    )
    return Remark(document=row["document"], severity=severity, message=message, **own | details)
