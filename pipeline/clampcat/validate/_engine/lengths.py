"""Finds the printed length that a relation needs, since vendors' labels do not say which one it is."""

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import LENGTHS, Figures
from clampcat.validate._engine.neighbours import Array

CONTACT_LENGTH, BODY_LENGTH = "contact_length", "body_length"
_GREATEST_JUMP, _HANDICAP = 0.25, 0.001  # logarithms of ratios


def choose_length(figures: Figures, name: str, proportional: Array) -> Array:
    """Adds the stand-in `name`: for each series, the length that best follows `proportional`.

    Returns the rows that have one. A length that does worse than none at all is not taken.
    """
    candidates = [
        *(figures.values[column] for column in LENGTHS),
        *figures.other_lengths,
        np.ones(figures.count),
    ]
    wanted = neighbours.group_sum(~np.isnan(proportional), figures.series)
    roughness = []
    for rank, length in enumerate(candidates):
        level = np.log(proportional / length)
        beside = neighbours.gather(
            level, neighbours.nearest(~np.isnan(level), figures.group, figures.size, 1)
        )[:, 0]
        # Capped, so that a misprint weighs no more than an ordinary step; a gap weighs as much.
        local = np.fmin(np.abs(level - beside), _GREATEST_JUMP)
        overall = np.fmin(np.abs(level - neighbours.group_median(level, figures.series)), _GREATEST_JUMP)
        jumps = np.where(np.isnan(proportional), 0, local + overall / 2)
        # The small handicap settles a tie in the order of the candidates.
        roughness.append(neighbours.group_sum(jumps, figures.series) / wanted + _HANDICAP * rank)
    best = np.argmin(np.nan_to_num(roughness), axis=0)
    length = np.where(
        best < len(candidates) - 1, np.array(candidates)[best, np.arange(figures.count)], np.nan
    )
    figures.add_stand_in(name, length, {column: best == rank for rank, column in enumerate(LENGTHS)})
    return ~np.isnan(length)
