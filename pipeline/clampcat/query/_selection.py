"""Finds the parts that carry a duty, or those that come nearest."""

import math
from collections import defaultdict
from typing import NamedTuple

from clampcat._base.errors import UsageError
from clampcat._base.identity import name_key
from clampcat._rulebook.definitions import DEVIATIONS
from clampcat._schema.parts import KINDS
from clampcat._sql.views import DIAMETER_TOLERANCE_MM
from clampcat.query._arguments import check_figures
from clampcat.query._assessment import assess, is_too_weak
from clampcat.query._capacity import permits_shaft, permitted_shafts
from clampcat.query._connection import Connection, Row, fetch
from clampcat.query._design import Duty, Joint
from clampcat.query._rules import LackingError, RefusedError, rules_of

_MISSES_ON_THE_SHAFT = 5
_MISSES_ON_OTHER_SHAFTS = 3
_NEIGHBOURS_TRIED = 5000
# A disc this near to the shaft, as a share of it, might do if its vendor gave a table of deviations.
_NEAR_SHARE = 0.05
BETWEEN_SIZES = "between sizes"


class Scope(NamedTuple):
    """The rows that are looked at."""

    low_mm: float
    high_mm: float
    kind: str | None
    vendors: list[str] | None
    between_sizes: bool


class Selection(NamedTuple):
    """The parts that do, and the row ids of those that might have, by the cause."""

    parts: list[Row]
    lacking: dict[str, list[str]]
    refused: dict[str, list[str]]


def find_scope(
    connection: Connection,
    shaft_mm: float | tuple[float, float],
    kind: str | None,
    vendor: str | None,
    between_sizes: bool,
) -> Scope:
    low, high = shaft_mm if isinstance(shaft_mm, tuple | list) else (shaft_mm, shaft_mm)
    check_figures({"shaft diameter": low or 0, "greatest shaft diameter": high or 0})
    if low > high:
        raise UsageError(f"A range of shafts starts with the smaller one, not {low:g} to {high:g} mm.")
    kinds = {name_key(known): known for known in KINDS}
    if kind is not None and name_key(kind) not in kinds:
        raise UsageError(f"There is no kind {kind!r}. The kinds are {', '.join(KINDS)}.")
    return Scope(
        float(low),
        float(high),
        None if kind is None else kinds[name_key(kind)],
        None if vendor is None else _vendors(connection, vendor),
        between_sizes,
    )


def _vendors(connection: Connection, wanted: str) -> list[str]:
    rows = fetch(connection, "SELECT DISTINCT vendor FROM ratings WHERE vendor IS NOT NULL ORDER BY 1")
    known = [row["vendor"] for row in rows]
    same = [name for name in known if name_key(name) == name_key(wanted)]
    found = same or [name for name in known if name_key(wanted) in map(name_key, name.split())]
    if not found:
        raise UsageError(f"No ratings are by {wanted!r}. The vendors are: {', '.join(known) or 'none'}.")
    return found


def select(connection: Connection, scope: Scope, duty: Duty) -> Selection:
    parts, lacking, refused = [], defaultdict(list), defaultdict(list)
    for joint, row in _candidates(connection, scope, duty):
        reasons = row["reasons"]
        if not reasons:
            parts.append(row)
        elif all(isinstance(reason, LackingError) for reason in reasons):
            for want in () if is_too_weak(joint, duty) else dict.fromkeys(each.want for each in reasons):
                lacking[want].append(row["row_id"])
        elif condition := _ruled_out_by(row):
            refused[condition].append(row["row_id"])
    if held := _rows(connection, scope, "held_ratings", "distance = 0 ORDER BY row_id"):
        lacking["sound figures (held rows)"] = [row["row_id"] for row in held]
    return Selection(parts, dict(lacking), dict(refused))


def _ruled_out_by(row: Row) -> str | None:
    """The vendor's condition that rules out a part which carries the load."""
    refusals = [reason.condition for reason in row["reasons"] if isinstance(reason, RefusedError)]
    if BETWEEN_SIZES in refusals:
        return BETWEEN_SIZES if len(row["reasons"]) == 1 else None
    return refusals[0] if refusals and row.get("utilisation", math.inf) <= 1 else None


def near_misses(connection: Connection, scope: Scope, duty: Duty) -> list[Row]:
    """The parts for this shaft that fail by least, then those on the nearest shafts that would do."""
    judged = [row for _, row in _candidates(connection, scope, duty)]
    misses = sorted((row for row in judged if row["reasons"]), key=_shortfall)[:_MISSES_ON_THE_SHAFT]
    seen = {row["row_id"] for row in misses} | {row["row_id"] for row in judged if not row["reasons"]}
    nearest = f"distance > 0 ORDER BY distance, row_id LIMIT {_NEIGHBOURS_TRIED}"
    would_do: list[Row] = []
    others: list[Row] = []
    for joint in _joints(connection, scope, duty, nearest):
        if joint.part["row_id"] not in seen:
            row = assess(joint, duty)
            (others if row["reasons"] else would_do).append(row)
            row["reasons"].insert(0, f"it is for a shaft of {row['shaft_diameter_mm']:g} mm")
        if len(would_do) == _MISSES_ON_OTHER_SHAFTS:
            break
    misses += would_do or ([] if misses else others[:_MISSES_ON_OTHER_SHAFTS])
    return [row | {"reasons": "; ".join(dict.fromkeys(map(str, row["reasons"])))} for row in misses]


def _shortfall(row: Row) -> tuple[bool, bool, int, float, float]:
    utilisation = row.get("utilisation", math.inf)
    return (
        _ruled_out_by(row) != BETWEEN_SIZES,
        math.isinf(utilisation),
        len(row["reasons"]),
        max(utilisation, 1),
        row.get("least_hub_diameter_mm", math.inf),
    )


def _candidates(connection: Connection, scope: Scope, duty: Duty) -> list[tuple[Joint, Row]]:
    """The parts for the shaft and the discs that may be put on it, each assessed, the most compact first."""
    if duty.max_hub_diameter_mm and not duty.mounting.hub and (scope.kind or "locking").startswith("locking"):
        raise UsageError("A greatest hub diameter needs the hub's material or yield strength.")
    deviations = "SELECT max(value) AS mm FROM design_rules WHERE list_contains(?, rule)"
    [widest] = fetch(connection, deviations, DEVIATIONS)
    reach = max(widest["mm"] or 0, _NEAR_SHARE * scope.high_mm * scope.between_sizes)
    in_reach = f"distance <= CASE kind WHEN 'shrink_disc' THEN {reach} ELSE 0 END"
    joints = _joints(connection, scope, duty, f"{in_reach} ORDER BY distance, shaft_diameter_mm DESC, row_id")
    found = [(joint, assess(joint, duty)) for joint in joints if not joint.part["distance"]]
    sizes = {_size(joint.part) for joint, _ in found}
    moved = (joint.on_shaft(min(max(joint.shaft_mm, scope.low_mm), scope.high_mm)) for joint in joints)
    for joint in sorted(moved, key=lambda each: not permits_shaft(each)):
        if _size(joint.part) not in sizes and (row := _between_sizes(joint, scope, duty)):
            sizes.add(_size(joint.part))  # of a size's printed shafts, the nearest that may be is converted
            found.append((joint, row))
    return sorted(found, key=lambda each: _compactness(each[1]))


def _between_sizes(joint: Joint, scope: Scope, duty: Duty) -> Row | None:
    """A disc on another shaft than its printed one; None if that is out of the question."""
    printed = f"it is for a shaft of {joint.part['shaft_diameter_mm']:g} mm"
    if permits_shaft(joint):
        row = assess(joint, duty)
        if not scope.between_sizes:
            hint = f"{printed}, but its vendor permits {joint.shaft_mm:g} mm: add --between-sizes"
            row["reasons"].insert(0, RefusedError(hint, BETWEEN_SIZES))
        return row
    if (
        scope.between_sizes
        and not permitted_shafts(joint)
        and joint.part["distance"] <= _NEAR_SHARE * scope.high_mm
    ):
        row = assess(joint, duty)
        row["reasons"].insert(
            0, LackingError(f"{printed}, and no deviation is stated", "a table of deviations")
        )
        return row
    return None


def _size(part: Row) -> tuple[object, ...]:
    return part["vendor"], part["series"], part["inner_diameter_mm"], part["outer_diameter_mm"]


def _compactness(row: Row) -> tuple[float, float, float, str]:
    outer, width = (row[name] or math.inf for name in ("outer_diameter_mm", "width_mm"))
    return row["applied_shaft_mm"], outer, width, row["row_id"]


def _joints(connection: Connection, scope: Scope, duty: Duty, condition: str) -> list[Joint]:
    parts = _rows(connection, scope, "design_ratings", condition)
    return [
        Joint(part, rules, duty.mounting, part["shaft_diameter_mm"])
        for part, rules in zip(parts, rules_of(connection, parts), strict=True)
    ]


def _rows(connection: Connection, scope: Scope, table: str, condition: str) -> list[Row]:
    """The rows of the scope's kind and vendors, with their `distance` in mm from its shafts."""
    query = f"""
        SELECT *, greatest($1 - shaft_diameter_mm, shaft_diameter_mm - $2, 0) AS distance
        FROM {table}
        WHERE ($3::VARCHAR IS NULL OR kind = $3) AND ($4::VARCHAR[] IS NULL OR list_contains($4, vendor))
            AND shaft_diameter_mm IS NOT NULL AND {condition}
    """
    low, high = scope.low_mm - DIAMETER_TOLERANCE_MM, scope.high_mm + DIAMETER_TOLERANCE_MM
    return fetch(connection, query, low, high, scope.kind, scope.vendors)
