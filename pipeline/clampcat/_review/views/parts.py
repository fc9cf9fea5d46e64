"""The parts that a filter admits."""

from typing import Any, Literal

import pyarrow as pa
import pyarrow.compute as pc
from pydantic import BaseModel, PositiveInt

from clampcat._base.errors import UsageError
from clampcat._schema.arrow import Tables
from clampcat._sidecar.values import printed_columns

_ORDER = ("vendor", "series", "inner_diameter_mm", "shaft_diameter_mm")
_SEARCHED = ("row_id", "vendor", "series", "article_number", "screw_size", "document")


class WantedParts(BaseModel):
    vendor: str | None = None
    series: str | None = None
    kind: str | None = None
    status: Literal["ok", "warning", "error"] | None = None
    search: str = ""
    min_shaft: float | None = None
    max_shaft: float | None = None
    min_torque: float | None = None
    sort: str = "vendor"  # a column, with a minus in front for the greatest first
    limit: PositiveInt = 200


def listing(tables: Tables, wanted: WantedParts) -> dict[str, Any]:
    parts = pa.concat_tables([tables["ratings"], tables["held_ratings"]])
    facets = {}
    for name in ("vendor", "kind", "series", "status"):
        facets[name] = sorted(parts[name].drop_null().unique().to_pylist())
        if value := getattr(wanted, name):
            parts = parts.filter(pc.field(name) == value)
    parts = _searched(_within_limits(parts, wanted), wanted.search)
    first = wanted.sort.removeprefix("-")
    if first not in parts.column_names:
        raise UsageError(f"The parts have no column {first}.")
    order = [(first, "ascending" if first == wanted.sort else "descending")]
    shown = parts.sort_by(order + [(name, "ascending") for name in _ORDER]).slice(0, wanted.limit)
    columns = [name for name in printed_columns("ratings") if shown[name].null_count < shown.num_rows]
    return {"count": parts.num_rows, "rows": shown.to_pylist(), "columns": columns, "facets": facets}


def _within_limits(parts: pa.Table, wanted: WantedParts) -> pa.Table:
    for name, compare, limit in (
        ("shaft_diameter_mm", pc.greater_equal, wanted.min_shaft),
        ("shaft_diameter_mm", pc.less_equal, wanted.max_shaft),
        ("torque_nm", pc.greater_equal, wanted.min_torque),
    ):
        if limit is not None:
            parts = parts.filter(compare(parts[name], limit))
    return parts


def _searched(parts: pa.Table, search: str) -> pa.Table:
    for word in search.split():
        text = pc.binary_join_element_wise(*(parts[name].fill_null("") for name in _SEARCHED), " ")
        parts = parts.filter(pc.match_substring(text, word, ignore_case=True))
    return parts
