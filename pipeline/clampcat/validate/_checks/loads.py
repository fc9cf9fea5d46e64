"""Checks of the rated loads and pressures against each other."""

from collections.abc import Callable, Iterator

import numpy as np

from clampcat import calc
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.evidence import GREATEST_WIDENING, Evidence, Relation, exact, within
from clampcat.validate._engine.figures import (
    FORCE,
    HUB_PRESSURE,
    INNER,
    OUTER,
    SHAFT,
    SHAFT_PRESSURE,
    TORQUE,
    Figures,
)
from clampcat.validate._engine.lengths import CONTACT_LENGTH, choose_length
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steady import steady
from clampcat.validate._engine.wording import percent, percent_off

BENDING, RESIDUAL = "bending_moment_nm", "residual_torque_nm"
_AT_BENDING = {SHAFT_PRESSURE: "shaft_pressure_bending_mpa", HUB_PRESSURE: "hub_pressure_bending_mpa"}

# Least tolerances, as logarithms of ratios, and the ranges in which a series may keep a ratio of its own.
_FORCE_FLOOR, _FORCE_OWN_RATIO = 0.05, (0.7, 1.15)
_RESIDUAL_FLOOR = 0.01
_RING_FLOOR, _RING_OWN_RATIO = 0.04, (0.67, 1.5)
_PRESSURE_FLOOR = 0.05
_FRICTION_FLOOR = 0.06
# A shrink disc loses a share of its pressure to the clearance, more on a small shaft.
_DISC_FRICTION_FLOOR = 0.15
_NO_LENGTH_FLOOR, _NO_LENGTH_ENCLOSED = 0.6, 0.08
_BENDING_FLOOR = 0.25
# With fewer sizes than these, pw·d and pn·D need only lie within this factor of each other.
_LEAST_SIZES, _PRESSURE_FACTOR = 3, 2
_LEAST_RISE_MPA = 0.1


def _widening(floor: float) -> str:
    return f"{percent(floor)} to {percent(GREATEST_WIDENING * floor)}"


def _own(ratio: tuple[float, float]) -> str:
    return f"a series may keep a steady {percent(ratio[0])} to {percent(ratio[1])} of it"


def per_grip(columns: tuple[str, ...], measure: Callable[..., Array], source: str) -> Iterator[Relation]:
    """The relation F/measure, once with the printed force and once with 2M/d: so it tells the two apart."""
    yield Relation((FORCE, *columns), lambda force, *rest: force / measure(*rest), source)
    yield Relation(
        (TORQUE, SHAFT, *columns), lambda torque, shaft, *rest: 2 * torque / shaft / measure(*rest), source
    )


@check("F = 2·M/dw", f"{_widening(_FORCE_FLOOR)}; {_own(_FORCE_OWN_RATIO)}", "note, warning, error")
def torque_force(figures: Figures) -> Iterator[Evidence]:
    relation = Relation(
        (FORCE, TORQUE, SHAFT),
        lambda force, torque, shaft: force / calc.axial_force(torque, shaft),
        "F = 2·M/d",
    )
    yield exact(figures, relation, _FORCE_FLOOR, own_ratio=_FORCE_OWN_RATIO)


@check("Mres = √(M² − Mb²)", f"{_widening(_RESIDUAL_FLOOR)} of M", "note, warning, error")
def residual_torque(figures: Figures) -> Iterator[Evidence]:
    # Solved for M, since this form has a value even where a misprint puts Mb above M.
    def ratio(torque: Array, bending: Array, residual: Array) -> Array:
        return torque / calc.resulting_torque(residual, 0, 1, bending_moment_nm=bending)

    yield exact(figures, Relation((TORQUE, BENDING, RESIDUAL), ratio, "M² = Mres² + Mb²"), _RESIDUAL_FLOOR)


@check(
    "M = (Pa − Pt)/0.54 · 0.12 · d/2000 for bare rings",
    f"{_widening(_RING_FLOOR)} of Pa; {_own(_RING_OWN_RATIO)}",
    "note, warning, error",
)
def ring_torque(figures: Figures) -> Iterator[Evidence]:
    def ratio(torque: Array, clamping: Array, preload: Array, shaft: Array) -> Array:
        return clamping / (preload + torque / calc.ring_torque(1, 0, shaft))

    columns = (TORQUE, "clamping_force_n", "preload_n", SHAFT)
    relation = Relation(columns, ratio, "M = (Pa − Pt)/0.54 · 0.12 · d/2000")
    yield exact(figures, relation, _RING_FLOOR, own_ratio=_RING_OWN_RATIO)


@check(
    "pw·d/(pn·D) is steady, also at Mb max",
    f"{percent_off(_PRESSURE_FLOOR)}; a factor of {_PRESSURE_FACTOR} around 1 "
    f"with fewer than {_LEAST_SIZES} sizes",
    "warning, error",
)
def pressure_ratio(figures: Figures) -> Iterator[Evidence]:
    for pressures in (_AT_BENDING.keys(), _AT_BENDING.values()):
        relation = Relation(
            (*pressures, INNER, OUTER),
            lambda shaft, hub, inner, outer: shaft * inner / (hub * outer),
            "the ratio pw·d/(pn·D) of the neighbouring sizes",
        )
        yield steady(figures, relation, _PRESSURE_FLOOR, where=~figures.is_disc)
        too_few = (
            neighbours.group_sum(~np.isnan(relation.level(figures.values)), figures.group) < _LEAST_SIZES
        )
        roughly = Relation(relation.columns, relation.ratio, "pw·d ≈ pn·D")
        yield within(
            figures, roughly, 1 / _PRESSURE_FACTOR, _PRESSURE_FACTOR, where=too_few & ~figures.is_disc
        )


@check(
    "μ = F/(pw·π·d·L) is steady, also with 2·M/d for F and pn·D for pw·d",
    f"{percent_off(_FRICTION_FLOOR)}, for shrink discs {percent_off(_DISC_FRICTION_FLOOR)}; without a length "
    f"{percent_off(_NO_LENGTH_ENCLOSED)} between equal neighbours, else {percent_off(_NO_LENGTH_FLOOR)}",
    "note, warning, error",
)
def friction(figures: Figures) -> Iterator[Evidence]:
    values = figures.values
    force = np.where(figures.has(TORQUE), calc.axial_force(values[TORQUE], values[SHAFT]), values[FORCE])
    on_hub = np.where(figures.is_disc, np.nan, values[HUB_PRESSURE] * values[OUTER])
    load = np.where(figures.has(SHAFT_PRESSURE), values[SHAFT_PRESSURE] * values[SHAFT], on_hub)
    has_length = choose_length(figures, CONTACT_LENGTH, force / load)
    source = "the friction μ = F/(p·π·d·L) of the neighbouring sizes"
    everywhere = np.ones(figures.count, dtype=bool)
    for surface, where in (((SHAFT_PRESSURE, SHAFT), everywhere), ((HUB_PRESSURE, OUTER), ~figures.is_disc)):
        floor = np.where(figures.is_disc, _DISC_FRICTION_FLOOR, _FRICTION_FLOOR)
        for relation in per_grip((*surface, CONTACT_LENGTH), lambda p, d, length: p * d * length, source):
            yield steady(figures, relation, floor, where=where)
        for relation in per_grip(surface, np.multiply, source):
            yield steady(
                figures,
                relation,
                _NO_LENGTH_FLOOR,
                where=where & ~has_length,
                drift=1.0,
                enclosed=_NO_LENGTH_ENCLOSED,
                rough=True,
            )


@check("Mb max ≤ M, and the pressures at Mb max reach the plain ones", "none", "warning, error")
def bending_limits(figures: Figures) -> Iterator[Evidence]:
    yield within(figures, Relation((BENDING, TORQUE), np.divide, "Mb max ≤ M"), 0, 1)
    for plain, bent in _AT_BENDING.items():
        yield within(
            figures, Relation((plain, bent), np.divide, "a pressure that bending can only raise"), 0, 1
        )


@check("(p at Mb max − p)·d·L²/Mb is steady", percent_off(_BENDING_FLOOR), "warning, error")
def bending_pressure(figures: Figures) -> Iterator[Evidence]:
    for (plain, bent), diameter in zip(_AT_BENDING.items(), (INNER, OUTER), strict=True):
        relation = Relation(
            (BENDING, bent, plain, diameter, CONTACT_LENGTH),
            lambda moment, high, low, d, length: (
                moment / (np.maximum(high - low, _LEAST_RISE_MPA) * d * length**2)
            ),
            "the rise in pressure that bending causes in the neighbouring sizes",
        )
        yield steady(figures, relation, _BENDING_FLOOR, drift=1.0)
