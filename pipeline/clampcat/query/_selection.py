"""Finds the parts that carry a duty, or those that come nearest."""

import math
from typing import NamedTuple

from clampcat._base.errors import UsageError
from clampcat._base.identity import name_key
from clampcat._schema.parts import KINDS
from clampcat._sql.views import DIAMETER_TOLERANCE_MM
from clampcat.query._arguments import check_figures
from clampcat.query._assessment import Duty, assess
from clampcat.query._connection import Connection, Row, fetch

_MISSES_ON_THE_SHAFT = 5
_MISSES_ON_OTHER_SHAFTS = 3
_NEIGHBOURS_TRIED = 5000

COLUMNS = {
    "row_id": "str",
    "vendor": "str",
    "series": "str",
    "kind": "str",
    "inner_diameter_mm": "float64",
    "outer_diameter_mm": "float64",
    "shaft_diameter_mm": "float64",
    "width_mm": "float64",
    "torque_nm": "float64",
    "capacity_nm": "float64",
    "resulting_torque_nm": "float64",
    "utilisation": "float64",
    "least_hub_diameter_mm": "float64",
    "hub_rule": "str",
    "hub_yield_mpa": "float64",
    "hub_yield_source": "str",
    "greatest_bore_mm": "float64",
    "shaft_yield_mpa": "float64",
    "shaft_yield_source": "str",
    "applied_tightening_nm": "float64",
    "self_centring": "boolean",
    "weight_kg": "float64",
    "article_number": "str",
    "on_request": "boolean",
    "status": "str",
    "stale": "boolean",
    "warnings": "str",
    "document": "str",
    "page": "Int64",
    "line": "Int64",
}


class Scope(NamedTuple):
    """The rows that are looked at."""

    low_mm: float
    high_mm: float
    kind: str | None
    vendors: list[str] | None


def find_scope(
    connection: Connection, shaft_mm: float | tuple[float, float], kind: str | None, vendor: str | None
) -> Scope:
    low, high = shaft_mm if isinstance(shaft_mm, tuple | list) else (shaft_mm, shaft_mm)
    check_figures({"shaft diameter": low or 0, "greatest shaft diameter": high or 0})
    if low > high:
        raise UsageError(f"A range of shafts starts with the smaller one, not {low:g} to {high:g} mm.")
    kinds = {name_key(known): known for known in KINDS}
    if kind is not None and name_key(kind) not in kinds:
        raise UsageError(f"There is no kind {kind!r}. The kinds are {', '.join(KINDS)}.")
    return Scope(
        low - DIAMETER_TOLERANCE_MM,
        high + DIAMETER_TOLERANCE_MM,
        None if kind is None else kinds[name_key(kind)],
        None if vendor is None else _vendors(connection, vendor),
    )


def _vendors(connection: Connection, wanted: str) -> list[str]:
    rows = fetch(connection, "SELECT DISTINCT vendor FROM ratings WHERE vendor IS NOT NULL ORDER BY 1")
    known = [row["vendor"] for row in rows]
    same = [name for name in known if name_key(name) == name_key(wanted)]
    found = same or [name for name in known if name_key(wanted) in map(name_key, name.split())]
    if not found:
        raise UsageError(f"No ratings are by {wanted!r}. The vendors are: {', '.join(known) or 'none'}.")
    return found


def matches(connection: Connection, scope: Scope, duty: Duty) -> list[Row]:
    return [row for row in _on_the_shaft(connection, scope, duty) if not row["reasons"]]


def near_misses(connection: Connection, scope: Scope, duty: Duty) -> list[Row]:
    """The parts on this shaft that fail by least, then those on the nearest shafts that would do."""
    misses = sorted((row for row in _on_the_shaft(connection, scope, duty) if row["reasons"]), key=_shortfall)
    others = []
    for part in _parts(
        connection, scope, f"distance > 0 ORDER BY distance, row_id LIMIT {_NEIGHBOURS_TRIED}"
    ):
        row = assess(part, duty)
        row["reasons"].insert(0, f"it is for a shaft of {row['shaft_diameter_mm']:g} mm")
        others.append(row)
    would_do = [row for row in others if len(row["reasons"]) == 1]
    nearest = (
        misses[:_MISSES_ON_THE_SHAFT] + (would_do or ([] if misses else others))[:_MISSES_ON_OTHER_SHAFTS]
    )
    return [row | {"reasons": "; ".join(row["reasons"])} for row in nearest]


def _shortfall(row: Row) -> tuple[bool, int, float, float]:
    utilisation = row.get("utilisation", math.inf)
    return (
        math.isinf(utilisation),
        len(row["reasons"]),
        max(utilisation, 1),
        row.get("least_hub_diameter_mm", math.inf),
    )


def _on_the_shaft(connection: Connection, scope: Scope, duty: Duty) -> list[Row]:
    if duty.max_hub_diameter_mm and not duty.mounting.hub and (scope.kind or "locking").startswith("locking"):
        raise UsageError("A greatest hub diameter needs the hub's material or yield strength.")
    order = "shaft_diameter_mm, outer_diameter_mm, width_mm, row_id"
    return [assess(part, duty) for part in _parts(connection, scope, f"distance = 0 ORDER BY {order}")]


def _parts(connection: Connection, scope: Scope, condition: str) -> list[Row]:
    query = f"""
        SELECT *, greatest($1 - shaft_diameter_mm, shaft_diameter_mm - $2, 0) AS distance
        FROM design_ratings
        WHERE ($3::VARCHAR IS NULL OR kind = $3) AND ($4::VARCHAR[] IS NULL OR list_contains($4, vendor))
            AND {condition}
    """
    return fetch(connection, query, float(scope.low_mm), float(scope.high_mm), scope.kind, scope.vendors)
