"""How coarsely a figure was rounded, judged from its digits and those of its neighbours."""

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.neighbours import Array

# Each step with the share of neighbours that must keep to it. Every second multiple of 5 is one of 10.
_MULTIPLES = {multiple * 10**power: share for power in range(4) for multiple, share in ((5, 0.66), (10, 0.8))}


def is_multiple(value: Array, step: Array | float) -> Array:
    return np.abs(value / step - np.round(value / step)) < 1e-4


def own_resolution(value: Array) -> Array:
    """The last digit of a value whose text is not known."""
    resolution = np.full(len(value), 1e-4)
    for step in (1e-3, 1e-2, 1e-1, 1.0):
        resolution[is_multiple(value, step) & (value >= step)] = step
    return resolution


def rounding_steps(value: Array, resolution: Array, group: Array) -> tuple[Array, Array]:
    """The step to which each value was rounded, and the step that its neighbours keep to.

    Among 115, 120 and 135 a pressure of 130 is rounded to 5, and among 0.9 and 1.1 a weight of 1 to 0.1.
    Equal neighbours count once, since a repeated value says nothing new.
    """
    usable = ~np.isnan(value)
    if not usable.any():
        return resolution, resolution
    near = neighbours.nearest(usable, group, neighbours.runs(group, value))
    others, count = neighbours.gather(value, near), (near >= 0).sum(axis=1)
    # One or two neighbours are too few to overrule a figure's own digits.
    usual = np.where(count > 2, neighbours.row_median(neighbours.gather(resolution, near)), np.nan)
    finest = np.fmin(resolution, np.where(is_multiple(resolution, usual), usual, np.nan))
    step = kept = finest
    for multiple, share in _MULTIPLES.items():
        coarse = finest * multiple
        alike = is_multiple(others, coarse[:, None]).sum(axis=1)
        common = alike >= np.maximum(share * count, 1)
        kept = np.where(common, coarse, kept)
        step = np.where(common & is_multiple(value, coarse) & (value >= 2 * coarse), coarse, step)
    return step, kept
