"""Join the strokes that continue each other: the dots of a dotted line, or the borders of single cells."""

from typing import NamedTuple

import numpy as np

from clampcat.extract._layout.geometry import Array, previous
from clampcat.extract._layout.tolerances import TOL

_IN_LINE_POINTS = 0.1
_SHORTEST_POINTS = 4.5
_FAR_POINTS = 1e5  # beyond any page
_SWAPPED = np.array([1, 0, 3, 2])  # x for y


class Chains(NamedTuple):
    box: Array  # of each chain that is long enough for a rule; it has no thickness
    linked: Array  # for each stroke, whether it is part of one


def find_chains(strokes: Array) -> Chains:
    across, down = _level_chains(strokes), _level_chains(strokes[:, _SWAPPED])
    return Chains(np.concatenate([across.box, down.box[:, _SWAPPED]]), across.linked | down.linked)


def _level_chains(strokes: Array) -> Chains:
    x0, top, x1, bottom = strokes.T
    linked = np.zeros(len(strokes), bool)
    # A dot counts, as it may be part of a dotted line either way.
    own = (bottom - top <= np.maximum(x1 - x0, TOL.rule_thickness)).nonzero()[0]
    if not len(own):
        return Chains(np.empty((0, 4)), linked)
    y = (top + bottom) / 2
    shift = np.rint(y[own] / _IN_LINE_POINTS) * _FAR_POINTS  # lays the tracks end to end
    order = (shift + x0[own]).argsort(kind="stable")
    own, shift = own[order], shift[order]
    reach = np.maximum.accumulate(shift + x1[own])
    begins = shift + x0[own] > previous(reach) + TOL.rule_gap
    begins[0] = True
    first = begins.nonzero()[0]
    start, end, height = x0[own[first]], np.maximum.reduceat(x1[own], first), y[own[first]]
    long = end - start >= _SHORTEST_POINTS
    linked[own] = long[begins.cumsum() - 1]
    return Chains(np.array([start, height, end, height]).T[long], linked)
