"""The rules that a reader sees: lines that stand out from their ground, and edges where the fill changes."""

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._layout.shapes import Rule
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._pdf.drawing.chains import find_chains
from clampcat.extract._pdf.drawing.walk import Drawing, Paints

_MAX_FILLS = 5000  # more is a picture
_MAX_GROUNDS = 400
_BATCH = 1000  # places, which bounds the memory
_WHITE_LEVEL = 252  # of 255
_WHITE_BAND_POINTS = 120  # a narrower white rectangle only clears the ground behind a text
_BEYOND_POINTS = 0.3
_SIDES = np.array([[0, 1, 2, 1], [0, 3, 2, 3], [0, 1, 0, 3], [2, 1, 2, 3]])  # top, bottom, left, right


def visible_rules(drawing: Drawing) -> list[Rule]:
    fills = drawing.fills if len(drawing.fills) <= _MAX_FILLS else drawing.fills[np.zeros(0, int)]
    grounds = drawing.patches + fills
    grounds = grounds[~_are_white(grounds)]
    largest = grounds.box[np.argsort(-grounds.sides.prod(axis=1), kind="stable")[:_MAX_GROUNDS]]
    lines = drawing.strokes.box[_stand_out(drawing.strokes, largest)]
    fills = fills[
        _stand_out(fills, largest) & ~(_are_white(fills) & (fills.sides[:, 0] <= _WHITE_BAND_POINTS))
    ]
    tints = fills.colour @ (1 << 16, 1 << 8, 1)
    edges = np.concatenate(
        [np.empty((0, 4)), *(_outer_edges(fills.box[tints == tint]) for tint in sorted({*tints.tolist()}))]
    )
    return [
        Rule(x0, top, x1, bottom, drawn)
        for boxes, drawn in ((lines, True), (edges, False))
        for x0, top, x1, bottom in find_chains(boxes).box.tolist()
    ]


def _are_white(paints: Paints) -> Array:
    red, green, blue = paints.colour.T
    return np.minimum(np.minimum(red, green), blue) >= _WHITE_LEVEL


def _stand_out(paints: Paints, grounds: Array) -> Array:
    """White is seen only on or beside a tinted ground."""
    seen = ~_are_white(paints)
    white = np.flatnonzero(~seen)
    if not len(white):
        return seen
    x, y = (paints.box[white, :2] + paints.box[white, 2:]).T / 2
    for shift in (-TOL.rule_snap, TOL.rule_snap):
        seen[white] |= _covered(x + shift, y + shift, grounds)
    return seen


def _covered(x: Array, y: Array, boxes: Array) -> Array:
    x0, top, x1, bottom = np.ascontiguousarray(boxes.T, np.float32)
    covered = np.zeros(len(x), bool)
    for start in range(0, len(x), _BATCH):
        across, down = (place[start : start + _BATCH, None].astype(np.float32) for place in (x, y))
        covered[start : start + _BATCH] = (
            (across >= x0) & (across <= x1) & (down >= top) & (down <= bottom)
        ).any(axis=1)
    return covered


def _outer_edges(boxes: Array) -> Array:
    """The sides of these rectangles of one colour that have none of the others just beyond them."""
    x0, top, x1, bottom = boxes.T
    across, down, step = (x0 + x1) / 2, (top + bottom) / 2, _BEYOND_POINTS
    x = np.concatenate([across, across, x0 - step, x1 + step])
    y = np.concatenate([top - step, bottom + step, down, down])
    sides = boxes[:, _SIDES].swapaxes(0, 1).reshape(-1, 4)
    return sides[~_covered(x, y, boxes)]
