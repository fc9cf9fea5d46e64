"""Checks of the clamping screws."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from clampcat._schema.arrow import Tables
from clampcat._schema.finding import Remark, remark_on
from clampcat.validate._checks.loads import per_grip
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.evidence import Evidence, Relation, within
from clampcat.validate._engine.figures import COUNT, THREAD, TIGHTENING, Figures, thread_diameter
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steady import steady
from clampcat.validate._engine.wording import figure, percent, percent_off, significant

# Coarse pitches of ISO 261 by nominal diameter; those between lie close to the line.
_DIAMETERS_MM = (2, 3, 4, 5, 6, 7, 8, 12, 14, 16, 18, 22, 24, 27, 30, 33, 36, 48, 64)
_PITCHES_MM = (0.4, 0.5, 0.7, 0.8, 1, 1, 1.25, 1.75, 2, 2, 2.5, 2.5, 3, 3, 3.5, 3.5, 4, 5, 6)
_YIELD_MPA = {"8.8": 640.0, "10.9": 900.0, "12.9": 1080.0, "70": 450.0, "80": 600.0}
_STRONGEST_MPA = 1080.0
# Ms/(d·As·Rp) of the usual tables for lightly oiled screws.
_TORQUE_FACTOR = 0.131
# Shares of that torque: the least that vendors use, and how far tables for dry screws go.
_LIGHT, _DRY = 0.2, 1.3
_NUT_FACTOR = 0.19  # Ms/(preload·d)
_MANY_SCREWS = 8  # values of one column
_TABLE_FACTOR = 1.6
# Least tolerances, as logarithms of ratios.
_ONE_THREAD_FLOOR, _ANY_THREAD_FLOOR, _TIGHTENING_FLOOR = 0.09, 0.5, 0.25


def _yield_strength(screw_class: str | None) -> float | None:
    return _YIELD_MPA.get((screw_class or "").rpartition("-")[2])


def full_tightening(thread_mm: Any, yield_mpa: Any) -> Array:
    """The usual tightening torque of a metric screw, in Nm."""
    stress_area = np.pi / 4 * (thread_mm - 0.9382 * np.interp(thread_mm, _DIAMETERS_MM, _PITCHES_MM)) ** 2
    return _TORQUE_FACTOR * thread_mm * stress_area * yield_mpa / 1000


@check(
    "F/(z·Ms) is steady for one thread or nut, and F·thread/(z·Ms) for the series",
    f"{percent_off(_ONE_THREAD_FLOOR)}; {percent_off(_ANY_THREAD_FLOOR)} between threads "
    "and for shrink discs",
    "warning, error",
)
def force_per_screw(figures: Figures) -> Iterator[Evidence]:
    thread = neighbours.codes(zip(figures.column(THREAD), figures.column("nut_size"), strict=True))
    named = np.array(
        [bool(a or b) for a, b in zip(figures.column(THREAD), figures.column("nut_size"), strict=True)]
    )
    has_count, has_torque = figures.has(COUNT), figures.has(TIGHTENING)
    has_nut = np.array([bool(nut) for nut in figures.column("nut_size")]) & ~has_count
    plain = ~figures.is_disc
    source = "the force per screw of the neighbouring sizes"
    by_thread = list(
        per_grip((COUNT, TIGHTENING, THREAD), lambda count, torque, d: count * torque / d, source)
    )
    for relation in by_thread:
        yield steady(figures, relation, _ONE_THREAD_FLOOR, where=plain, among=thread)
    for relation in per_grip((COUNT, TIGHTENING), np.multiply, source):
        yield steady(
            figures, relation, _ONE_THREAD_FLOOR, where=plain & named & ~figures.has(THREAD), among=thread
        )
    for relation in per_grip((COUNT,), np.positive, source):
        yield steady(figures, relation, _ONE_THREAD_FLOOR, where=plain & named & ~has_torque, among=thread)
        same_torque = neighbours.codes(np.nan_to_num(figures.values[TIGHTENING]))
        yield steady(
            figures, relation, _ONE_THREAD_FLOOR, where=plain & ~named & has_torque, among=same_torque
        )
    for relation in per_grip((TIGHTENING,), np.positive, "the force of the sizes with the same nut"):
        yield steady(figures, relation, _ONE_THREAD_FLOOR, where=plain & has_nut, among=thread)
    for relation in by_thread:
        yield steady(figures, relation, _ANY_THREAD_FLOOR, drift=0.5, rough=True)


@check(
    f"Ms ≈ {_TORQUE_FACTOR}·thread·As·Rp of the class (12.9 if none is printed), and like the neighbours' "
    "with the same thread",
    f"{percent(_LIGHT)} to {percent(_DRY)} of the former; {percent_off(_TIGHTENING_FLOOR)} of the latter",
    "warning, error",
)
def tightening_torque(figures: Figures) -> Iterator[Evidence]:
    strength = np.array([_yield_strength(name) or _STRONGEST_MPA for name in figures.column("screw_class")])
    relation = Relation(
        (TIGHTENING, THREAD),
        lambda torque, thread: torque / full_tightening(thread, _STRONGEST_MPA),
        "the usual tightening torque of a screw of this thread and class",
    )
    share = strength / _STRONGEST_MPA
    # A single large thread is that of a central nut, which is tightened far less than a screw.
    low = np.where(figures.values[COUNT] > 1, _LIGHT * share, 0)
    yield within(figures, relation, low, _DRY * share)
    thread = neighbours.codes(np.nan_to_num(figures.values[THREAD]))
    alike = Relation(relation.columns, relation.ratio, "the neighbouring sizes with the same thread")
    yield steady(figures, alike, _TIGHTENING_FLOOR, among=thread, drift=0)


@check(
    f"In a table of screws, Ms ≈ {_TORQUE_FACTOR}·thread·As·Rp and the preload ≈ Ms/({_NUT_FACTOR}·thread)",
    f"a factor of {_TABLE_FACTOR}",
    "warning",
)
def screw_table(tables: Tables) -> Iterator[Remark]:
    """Gives one finding for a column of which many values are off, as they are under a wrong unit."""
    by_column = defaultdict(list)
    for remark in _unusual_screws(tables):
        by_column[remark["page"], remark["column_name"]].append(remark)
    for first, *others in by_column.values():
        if len(others) < _MANY_SCREWS:
            yield from (first, *others)
        else:
            first["message"] += (
                f" {len(others)} more values of this column are off too; its unit may be misprinted."
            )
            yield first


def _unusual_screws(tables: Tables) -> Iterator[Remark]:
    for screw in tables["screws"].to_pylist():
        thread, strength = thread_diameter(screw["screw_size"]), _yield_strength(screw["screw_class"])
        if not strength or not thread >= _DIAMETERS_MM[0]:
            continue
        torque = float(full_tightening(thread, strength))
        for column, usual in ((TIGHTENING, torque), ("preload_n", 1000 * torque / (_NUT_FACTOR * thread))):
            printed, expected = screw[column], significant(usual, 3)
            if printed is not None and not 1 / _TABLE_FACTOR < printed / usual < _TABLE_FACTOR:
                message = (
                    f"The table of screws prints {figure(column, printed)} for {screw['screw_size']} "
                    f"in class {screw['screw_class']}, but about {figure(column, expected)} is usual."
                )
                yield remark_on(
                    screw, "warning", message, column_name=column, printed=printed, expected=expected
                )
