"""Checks of a row's shape, and of how its figures follow the size."""

from collections.abc import Iterator

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.evidence import Evidence, Relation, steady, within
from clampcat.validate._engine.figures import (
    COUNT,
    FORCE,
    HUB_PRESSURE,
    INNER,
    LENGTHS,
    OUTER,
    SHAFT,
    SHAFT_PRESSURE,
    THREAD,
    TIGHTENING,
    TORQUE,
    WEIGHT,
    Figures,
)
from clampcat.validate._engine.lengths import BODY_LENGTH, choose_length
from clampcat.validate._engine.registry import check

_JUST_BELOW_ONE = 1 - 1e-9
# A figure grows about as a diameter to this power, and strays from that by less than the tolerance.
_TRENDS = {
    OUTER: (INNER, 0.85, 0.25),
    "flange_diameter_mm": (INNER, 0.85, 0.25),
    **dict.fromkeys((*LENGTHS, "screw_length_mm"), (INNER, 0.5, 0.5)),
    **dict.fromkeys((TORQUE, "bending_moment_nm", "residual_torque_nm"), (SHAFT, 2.5, 0.5)),
    **dict.fromkeys((FORCE, "clamping_force_n"), (SHAFT, 1.5, 0.5)),
    "preload_n": (INNER, 1.0, 0.9),
    **dict.fromkeys(
        (SHAFT_PRESSURE, HUB_PRESSURE, "shaft_pressure_bending_mpa", "hub_pressure_bending_mpa"),
        (INNER, 0.0, 0.5),
    ),
    COUNT: (INNER, 0.5, 0.6),
    THREAD: (INNER, 0.5, 0.5),
    TIGHTENING: (INNER, 1.5, 1.1),
    WEIGHT: (INNER, 2.0, 0.7),
}


@check("relation", "d < D, and dw < d for a shrink disc", "none", "error")
def geometry(figures: Figures) -> Iterator[Evidence]:
    yield within(
        figures, Relation((INNER, OUTER), np.divide, "d below D"), 0, _JUST_BELOW_ONE, impossible=True
    )
    inside = Relation((SHAFT, INNER), np.divide, "a shaft below d")
    yield within(figures, inside, 0, _JUST_BELOW_ONE, where=figures.is_disc, impossible=True)


@check(
    "relation",
    "The torque means a shear stress 16·M/(π·dw³) that a shaft can have",
    "1 to 2,000 MPa",
    "error",
)
def shaft_shear(figures: Figures) -> Iterator[Evidence]:
    source = "a shear stress in the shaft between 1 and 2000 MPa"
    relation = Relation((TORQUE, SHAFT), lambda torque, shaft: 16_000 * torque / (np.pi * shaft**3), source)
    yield within(figures, relation, 1, 2000, impossible=True)


@check(
    "relation", "Weight/((D² − d²)·B) is steady", "26 %; 45 % where no printed length fits", "warning, error"
)
def weight_volume(figures: Figures) -> Iterator[Evidence]:
    def area(inner: neighbours.Array, outer: neighbours.Array) -> neighbours.Array:
        return np.maximum(outer**2 - inner**2, 1.0)

    values = figures.values
    has_length = choose_length(figures, BODY_LENGTH, values[WEIGHT] / area(values[INNER], values[OUTER]))
    source = "the weight per volume of the neighbouring sizes"
    by_volume = Relation(
        (WEIGHT, INNER, OUTER, BODY_LENGTH),
        lambda weight, inner, outer, length: weight / area(inner, outer) / length,
        source,
    )
    yield steady(figures, by_volume, np.log(1.26), drift=0.2)
    by_area = Relation(
        (WEIGHT, INNER, OUTER), lambda weight, inner, outer: weight / area(inner, outer) / outer**0.6, source
    )
    yield steady(figures, by_area, np.log(1.45), where=~has_length, drift=0.6)


@check("relation", "A length between two sizes that share one is the same", "10 %", "warning, error")
def shared_length(figures: Figures) -> Iterator[Evidence]:
    for column in LENGTHS:
        if figures.has(column).any():
            relation = Relation((column,), np.positive, "the sizes on both sides")
            yield steady(figures, relation, np.inf, drift=1.0, enclosed=np.log(1.1))


@check(
    "relation",
    "Every figure follows the size as its neighbours do: M as d^2.5, F as d^1.5, a length as √d",
    "22 % for a shrink disc's pressure, 28 % for diameters, 65 % for most figures, a factor of 3 at most",
    "warning, error",
)
def size_trend(figures: Figures) -> Iterator[Evidence]:
    sizes = neighbours.group_sum(
        1 / neighbours.group_sum(np.ones(figures.count), figures.size), figures.group
    )
    few_sizes = figures.is_disc & (sizes < 2.5)
    for column, (diameter, power, floor) in _TRENDS.items():
        if figures.has(column).any():
            relation = Relation(
                (column, diameter), lambda value, d, power=power: value / d**power, "the neighbouring sizes"
            )
            # A shrink disc's pressure hardly changes with its size, and no other relation ties it down.
            floors = np.where(figures.is_disc & (power == 0), 0.2, floor)
            yield steady(figures, relation, floors, drift=0.3 + power / 3, rough=True)
            if diameter == SHAFT:
                yield steady(figures, relation, floors, where=few_sizes, drift=1.0, rough=True, by_row=True)
    yield _size_order(figures)
    relation = Relation((SHAFT, INNER), np.divide, "the shafts of the neighbouring sizes")
    yield steady(figures, relation, 0.35, where=figures.is_disc, rough=True)


def _size_order(figures: Figures) -> Evidence:
    """A size that lies between its neighbours is hardly the wrong cell. One that does not is no fault."""
    level = np.log(figures.values[INNER])
    near = neighbours.nearest(~np.isnan(level), figures.group, figures.size, 2)
    beside, rows = neighbours.gather(level, near), np.arange(figures.count)
    low, high = beside.min(axis=1), beside.max(axis=1)
    at_end = (near[:, 0] > rows) == (near[:, 1] > rows)
    beyond = beside[:, 0] + 3 * (beside[:, 0] - beside[:, 1])
    low = np.where(at_end, np.minimum(beside[:, 0], beyond), low)
    high = np.where(at_end, np.maximum(beside[:, 0], beyond), high)
    relation = Relation((INNER,), np.positive, "the order of the sizes")
    count = figures.count
    return Evidence(
        relation, low, high, np.full(count, 0.03), np.full(count, np.inf), np.zeros(count, bool), rough=True
    )
