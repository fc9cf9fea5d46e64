"""Checks of a row's shape, and of how its figures follow the size."""

from collections.abc import Iterator

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.evidence import Evidence, Relation, within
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
from clampcat.validate._engine.steady import steady
from clampcat.validate._engine.wording import percent_off

_JUST_BELOW_ONE = 1 - 1e-9
_SHEAR_MPA = (1, 2500)  # the smallest bushings are rated for more than any real shaft carries
# Least tolerances, as logarithms of ratios.
_VOLUME_FLOOR, _AREA_FLOOR, _SHARED_LENGTH_FLOOR = np.log(1.26), np.log(1.45), np.log(1.1)
_DIAMETER_FLOOR, _USUAL_FLOOR, _SHAFT_FLOOR = 0.25, 0.5, 0.35
# A shrink disc's pressure hardly changes with its size, and no other relation ties it down.
_DISC_PRESSURE_FLOOR = 0.2
_LENGTH_POWER = 0.6  # of D, where no printed length fits the weight
_LEAST_SIZES = 3  # of a shrink disc; with fewer, its shafts are compared instead
_ORDER_SCATTER = 0.03
# A figure grows about as a diameter to this power, and strays from that by less than the tolerance.
_TRENDS = {
    OUTER: (INNER, 0.85, _DIAMETER_FLOOR),
    "flange_diameter_mm": (INNER, 0.85, _DIAMETER_FLOOR),
    **dict.fromkeys((*LENGTHS, "screw_length_mm"), (INNER, 0.5, _USUAL_FLOOR)),
    **dict.fromkeys((TORQUE, "bending_moment_nm", "residual_torque_nm"), (SHAFT, 2.5, _USUAL_FLOOR)),
    **dict.fromkeys((FORCE, "clamping_force_n"), (SHAFT, 1.5, _USUAL_FLOOR)),
    "preload_n": (INNER, 1.0, 0.9),
    **dict.fromkeys(
        (SHAFT_PRESSURE, HUB_PRESSURE, "shaft_pressure_bending_mpa", "hub_pressure_bending_mpa"),
        (INNER, 0.0, _USUAL_FLOOR),
    ),
    COUNT: (INNER, 0.5, 0.6),
    THREAD: (INNER, 0.5, _USUAL_FLOOR),
    TIGHTENING: (INNER, 1.5, 1.1),
    WEIGHT: (INNER, 2.0, 0.7),
    "max_speed_rpm": (INNER, -0.85, _USUAL_FLOOR),
}
_WIDEST_TREND = max(floor for _, _, floor in _TRENDS.values())


@check("d < D, and dw < d for a shrink disc", "none", "error")
def geometry(figures: Figures) -> Iterator[Evidence]:
    yield within(
        figures, Relation((INNER, OUTER), np.divide, "d below D"), 0, _JUST_BELOW_ONE, impossible=True
    )
    inside = Relation((SHAFT, INNER), np.divide, "a shaft below d")
    yield within(figures, inside, 0, _JUST_BELOW_ONE, where=figures.is_disc, impossible=True)


@check(
    "The torque means a shear stress 16·M/(π·dw³) that a shaft can have",
    "{:,} to {:,} MPa".format(*_SHEAR_MPA),
    "error",
)
def shaft_shear(figures: Figures) -> Iterator[Evidence]:
    source = "a shear stress in the shaft between {} and {} MPa".format(*_SHEAR_MPA)
    relation = Relation((TORQUE, SHAFT), lambda torque, shaft: 16_000 * torque / (np.pi * shaft**3), source)
    yield within(figures, relation, *_SHEAR_MPA, impossible=True)


@check(
    "Weight/((D² − d²)·B) is steady",
    f"{percent_off(_VOLUME_FLOOR)}; {percent_off(_AREA_FLOOR)} where no printed length fits",
    "warning, error",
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
    yield steady(figures, by_volume, _VOLUME_FLOOR, drift=0.2)
    by_area = Relation(
        (WEIGHT, INNER, OUTER),
        lambda weight, inner, outer: weight / area(inner, outer) / outer**_LENGTH_POWER,
        source,
    )
    yield steady(figures, by_area, _AREA_FLOOR, where=~has_length, drift=0.6)


@check(
    "A length between two sizes that share one is the same",
    percent_off(_SHARED_LENGTH_FLOOR),
    "warning, error",
)
def shared_length(figures: Figures) -> Iterator[Evidence]:
    for column in LENGTHS:
        if figures.has(column).any():
            relation = Relation((column,), np.positive, "the sizes on both sides")
            yield steady(figures, relation, np.inf, drift=1.0, enclosed=_SHARED_LENGTH_FLOOR)


@check(
    "Every figure follows the size as its neighbours do: M as d^2.5, F as d^1.5, a length as √d",
    f"{percent_off(_DISC_PRESSURE_FLOOR)} for a shrink disc's pressure, {percent_off(_DIAMETER_FLOOR)} for "
    f"diameters, {percent_off(_USUAL_FLOOR)} for most figures, "
    f"a factor of {np.exp(_WIDEST_TREND):.0f} at most",
    "warning, error",
)
def size_trend(figures: Figures) -> Iterator[Evidence]:
    sizes = neighbours.group_sum(
        1 / neighbours.group_sum(np.ones(figures.count), figures.size), figures.group
    )
    few_sizes = figures.is_disc & (sizes.round() < _LEAST_SIZES)
    for column, (diameter, power, floor) in _TRENDS.items():
        if figures.has(column).any():
            relation = Relation(
                (column, diameter), lambda value, d, power=power: value / d**power, "the neighbouring sizes"
            )
            floors = np.where(figures.is_disc & (power == 0), _DISC_PRESSURE_FLOOR, floor)
            yield steady(figures, relation, floors, drift=0.3 + abs(power) / 3, rough=True)
            if diameter == SHAFT:
                yield steady(figures, relation, floors, where=few_sizes, drift=1.0, rough=True, by_row=True)
    yield _size_order(figures)
    relation = Relation((SHAFT, INNER), np.divide, "the shafts of the neighbouring sizes")
    yield steady(figures, relation, _SHAFT_FLOOR, where=figures.is_disc, rough=True)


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
        relation,
        low,
        high,
        np.full(count, _ORDER_SCATTER),
        np.full(count, np.inf),
        np.zeros(count, bool),
        rough=True,
    )
