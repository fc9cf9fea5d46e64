"""Checks of the rated loads and pressures against each other."""

from collections.abc import Callable, Iterator

import numpy as np

from clampcat import calc
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.evidence import Evidence, Relation, exact, steady, within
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
from clampcat.validate._engine.registry import check

BENDING, RESIDUAL = "bending_moment_nm", "residual_torque_nm"
_AT_BENDING = {SHAFT_PRESSURE: "shaft_pressure_bending_mpa", HUB_PRESSURE: "hub_pressure_bending_mpa"}


def per_grip(columns: tuple[str, ...], measure: Callable[..., Array], source: str) -> Iterator[Relation]:
    """The relation F/measure, once with the printed force and once with 2M/d: so it tells the two apart."""
    yield Relation((FORCE, *columns), lambda force, *rest: force / measure(*rest), source)
    yield Relation(
        (TORQUE, SHAFT, *columns), lambda torque, shaft, *rest: 2 * torque / shaft / measure(*rest), source
    )


@check(
    "relation",
    "F = 2·M/dw",
    "5 % to 10 %; a series may keep a steady 70 % to 115 % of it",
    "note, warning, error",
)
def torque_force(figures: Figures) -> Iterator[Evidence]:
    relation = Relation(
        (FORCE, TORQUE, SHAFT),
        lambda force, torque, shaft: force / calc.axial_force(torque, shaft),
        "F = 2·M/d",
    )
    yield exact(figures, relation, 0.05, own_ratio=(0.7, 1.15))


@check("relation", "Mres = √(M² − Mb²)", "1 % to 2 % of M", "note, warning, error")
def residual_torque(figures: Figures) -> Iterator[Evidence]:
    # Solved for M, since this form has a value even where a misprint puts Mb above M.
    def ratio(torque: Array, bending: Array, residual: Array) -> Array:
        return torque / calc.resulting_torque(residual, 0, 1, bending_moment_nm=bending)

    yield exact(figures, Relation((TORQUE, BENDING, RESIDUAL), ratio, "M² = Mres² + Mb²"), 0.01)


@check(
    "relation",
    "M = (Pa − Pt)/0.54 · 0.12 · d/2000 for bare rings",
    "4 % to 8 % of Pa; a series may keep a steady 67 % to 150 % of it",
    "note, warning, error",
)
def ring_torque(figures: Figures) -> Iterator[Evidence]:
    def ratio(torque: Array, clamping: Array, preload: Array, shaft: Array) -> Array:
        return clamping / (preload + torque / calc.ring_torque(1, 0, shaft))

    columns = (TORQUE, "clamping_force_n", "preload_n", SHAFT)
    relation = Relation(columns, ratio, "M = (Pa − Pt)/0.54 · 0.12 · d/2000")
    yield exact(figures, relation, 0.04, own_ratio=(0.67, 1.5))


@check(
    "relation",
    "pw·d/(pn·D) is steady, also at Mb max",
    "5 %; a factor of 2 around 1 in a series of one or two sizes",
    "warning, error",
)
def pressure_ratio(figures: Figures) -> Iterator[Evidence]:
    for pressures in (_AT_BENDING.keys(), _AT_BENDING.values()):
        relation = Relation(
            (*pressures, INNER, OUTER),
            lambda shaft, hub, inner, outer: shaft * inner / (hub * outer),
            "the ratio pw·d/(pn·D) of the neighbouring sizes",
        )
        yield steady(figures, relation, 0.05, where=~figures.is_disc)
        too_few = neighbours.group_sum(~np.isnan(relation.level(figures.values)), figures.group) < 3
        roughly = Relation(relation.columns, relation.ratio, "pw·d ≈ pn·D")
        yield within(figures, roughly, 0.5, 2, where=too_few & ~figures.is_disc)


@check(
    "relation",
    "μ = F/(pw·π·d·L) is steady, also with 2·M/d for F and pn·D for pw·d",
    "6 %, for shrink discs 16 %; without a length 8 % between equal neighbours, else 82 %",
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
        # A shrink disc loses a share of its pressure to the clearance, more on a small shaft.
        floor = np.where(figures.is_disc, 0.15, 0.06)
        for relation in per_grip((*surface, CONTACT_LENGTH), lambda p, d, length: p * d * length, source):
            yield steady(figures, relation, floor, where=where)
        for relation in per_grip(surface, np.multiply, source):
            yield steady(
                figures, relation, 0.6, where=where & ~has_length, drift=1.0, enclosed=0.08, rough=True
            )


@check("relation", "Mb max ≤ M, and the pressures at Mb max reach the plain ones", "none", "warning, error")
def bending_limits(figures: Figures) -> Iterator[Evidence]:
    yield within(figures, Relation((BENDING, TORQUE), np.divide, "Mb max ≤ M"), 0, 1)
    for plain, bent in _AT_BENDING.items():
        yield within(
            figures, Relation((plain, bent), np.divide, "a pressure that bending can only raise"), 0, 1
        )


@check("relation", "(p at Mb max − p)·d·L²/Mb is steady", "28 %", "warning, error")
def bending_pressure(figures: Figures) -> Iterator[Evidence]:
    for (plain, bent), diameter in zip(_AT_BENDING.items(), (INNER, OUTER), strict=True):
        relation = Relation(
            (BENDING, bent, plain, diameter, CONTACT_LENGTH),
            lambda moment, high, low, d, length: moment / (np.maximum(high - low, 0.1) * d * length**2),
            "the rise in pressure that bending causes in the neighbouring sizes",
        )
        yield steady(figures, relation, 0.25, drift=1.0)
