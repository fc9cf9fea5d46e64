"""Join the strokes that continue each other: the dots of a dotted line, or the borders of single cells."""

from typing import NamedTuple

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._layout.tolerances import TOL

_IN_LINE_POINTS = 0.1
_SHORTEST_POINTS = 4.5
_FAR_POINTS = 1e5  # beyond any page


class Chains(NamedTuple):
    box: Array  # of each chain that is long enough for a rule; it has no thickness
    linked: Array  # for each stroke, whether it is part of one


def find_chains(strokes: Array) -> Chains:
    across, down = _level_chains(strokes), _level_chains(strokes[:, [1, 0, 3, 2]])
    return Chains(np.vstack([across.box, down.box[:, [1, 0, 3, 2]]]), across.linked | down.linked)


def _level_chains(strokes: Array) -> Chains:
    x0, top, x1, bottom = strokes.T
    linked = np.zeros(len(strokes), bool)
    # A dot counts, as it may be part of a dotted line either way.
    own = np.flatnonzero(bottom - top <= np.maximum(x1 - x0, TOL.rule_thickness))
    if not len(own):
        return Chains(np.empty((0, 4)), linked)
    y = (top + bottom) / 2
    shift = np.rint(y[own] / _IN_LINE_POINTS) * _FAR_POINTS  # lays the tracks end to end
    order = np.argsort(shift + x0[own], kind="stable")
    own, shift = own[order], shift[order]
    reach = np.maximum.accumulate(shift + x1[own])
    first = np.flatnonzero(np.append(True, (shift + x0[own])[1:] > reach[:-1] + TOL.rule_gap))
    start, end, height = x0[own[first]], np.maximum.reduceat(x1[own], first), y[own[first]]
    long = end - start >= _SHORTEST_POINTS
    linked[own] = np.repeat(long, np.diff(first, append=len(own)))
    return Chains(np.column_stack([start, height, end, height])[long], linked)
