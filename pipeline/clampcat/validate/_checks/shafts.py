"""Checks the shafts of one shrink disc against each other."""

from collections.abc import Iterator

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.evidence import (
    SIGMAS,
    Evidence,
    Relation,
    combined_scatter,
    rounding,
    series_scatter,
)
from clampcat.validate._engine.figures import FORCE, SHAFT, TORQUE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.wording import percent_off

# Logarithms of ratios. The reach is the step between two shafts over which a doubtful slope counts.
_FLOOR, _LEAST_SCATTER, _GREATEST_REACH = 0.06, 0.005, 0.15
# The power of dw where too few sizes show their own. It is uncertain, since clearance steepens small sizes.
_USUAL_SLOPE, _USUAL_DOUBT = {TORQUE: 2.4, FORCE: 1.4}, 0.5


@check(
    "Within a shrink disc's size, M and F rise with dw as steeply as in the neighbouring sizes",
    f"{percent_off(_FLOOR)}; it needs three shafts, and with two only helps to name the suspect",
    "warning, error",
)
def shaft_trend(figures: Figures) -> Iterator[Evidence]:
    for column in (TORQUE, FORCE):
        usable = figures.is_disc & figures.has(column) & figures.has(SHAFT)
        if usable.any():
            yield _against_other_shafts(figures, column, usable)


def _against_other_shafts(figures: Figures, column: str, usable: Array) -> Evidence:
    load, shaft = np.log(figures.values[column]), np.log(figures.values[SHAFT])
    siblings = neighbours.nearest(usable, figures.size, np.arange(figures.count), 2)
    apart = shaft[:, None] - neighbours.gather(shaft, siblings)
    apart[apart == 0] = np.nan
    slopes = (load[:, None] - neighbours.gather(load, siblings)) / apart
    of_size = neighbours.group_median(neighbours.row_median(slopes), figures.size)
    others = neighbours.gather(of_size, neighbours.nearest(~np.isnan(of_size), figures.group, figures.size))
    slope = neighbours.row_median(others)
    doubt = neighbours.SIGMA_PER_MAD * neighbours.row_median(np.abs(others - slope[:, None]))
    too_few = np.isnan(others[:, 2])
    slope, doubt = np.where(too_few, _USUAL_SLOPE[column], slope), np.where(too_few, _USUAL_DOUBT, doubt)

    exponent = f"slope of {column}"
    figures.add_stand_in(exponent, slope, {})
    relation = Relation(
        (column, SHAFT, exponent), lambda value, d, power: value / d**power, "the other shafts of this size"
    )
    level = relation.level(figures.values)
    # Each sibling predicts the row. One of them may be the wrong one, so the closer prediction counts.
    predicted = neighbours.gather(load, siblings) - slope[:, None] * neighbours.gather(shaft, siblings)
    misses = np.where(np.isnan(apart), np.inf, np.abs(level[:, None] - predicted))
    rows, closer = np.arange(figures.count), np.argmin(np.nan_to_num(misses, nan=np.inf), axis=1)
    discord = np.abs(predicted[:, 0] - predicted[:, 1])
    centre = np.where(discord < _FLOOR, predicted[:, 0], predicted[rows, closer])
    deviation = misses[rows, closer]

    rounded = rounding(figures, relation, level)
    rounded = np.hypot(rounded, np.nan_to_num(neighbours.gather(rounded, siblings)[rows, closer]))
    reach = np.fmin(np.abs(apart[rows, closer]), _GREATEST_REACH)
    scatter = np.maximum(series_scatter(level - centre, figures.group), doubt * reach)
    tolerance = np.maximum(_FLOOR + rounded, SIGMAS * scatter)
    tolerance = np.where(np.isnan(apart).any(axis=1), np.inf, tolerance)
    failed = (deviation > tolerance) & (discord < deviation)
    # A row proves nothing by differing from siblings that differ from each other.
    scatter = np.where(deviation > _FLOOR, np.fmax(scatter, np.minimum(discord, deviation) / 2), scatter)
    return Evidence(
        relation, centre, centre, combined_scatter(scatter, rounded, _LEAST_SCATTER), tolerance, failed
    )
