"""The rules that a reader sees: lines that stand out from their ground, and edges where the fill changes."""

from collections import defaultdict

import numpy as np

from clampcat.extract._layout.geometry import area, contains
from clampcat.extract._layout.shapes import Rule
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box
from clampcat.extract._pdf.drawing.walk import Colour, Drawing, Paint

_MAX_FILLS = 5000  # more is a picture
_WHITE_BAND = 120  # points; a narrower white rectangle only clears the ground behind a text


def visible_rules(drawing: Drawing) -> list[Rule]:
    fills = drawing.fills if len(drawing.fills) <= _MAX_FILLS else []
    tinted = [fill for fill in fills if not _is_white(fill.colour)]
    grounds = [paint for paint in drawing.patches if not _is_white(paint.colour)] + tinted
    grounds = sorted(grounds, key=lambda paint: -area(paint.box))[:400]
    rules = [
        Rule(*stroke.box)
        for stroke in drawing.strokes
        if not _is_white(stroke.colour) or _touches(stroke.box, grounds)
    ]
    by_colour: dict[Colour | None, list[Box]] = defaultdict(list)
    for fill in fills:
        wide = fill.box[2] - fill.box[0] > _WHITE_BAND
        if not _is_white(fill.colour) or (wide and _touches(fill.box, grounds)):
            by_colour[fill.colour].append(fill.box)
    for boxes in by_colour.values():
        rules += _outer_edges(boxes)
    return rules


def _is_white(colour: Colour | None) -> bool:
    return colour is not None and min(colour) >= 252


def _touches(box: Box, grounds: list[Paint]) -> bool:
    x, y, near = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2, TOL.rule_snap
    around = x - near, y - near, x + near, y + near
    return any(contains(ground.box, *around[:2]) or contains(ground.box, *around[2:]) for ground in grounds)


def _outer_edges(boxes: list[Box]) -> list[Rule]:
    """The sides of these rectangles of one colour that have none of the others just beyond them."""
    x0, top, x1, bottom = np.array(boxes, dtype=np.float32).T
    across, down, step = (x0 + x1) / 2, (top + bottom) / 2, 0.3
    sides = [
        ((across, top - step), (x0, top, x1, top)),
        ((across, bottom + step), (x0, bottom, x1, bottom)),
        ((x0 - step, down), (x0, top, x0, bottom)),
        ((x1 + step, down), (x1, top, x1, bottom)),
    ]
    rules = []
    for (x, y), edge in sides:
        x, y = x[:, None], y[:, None]
        covered = ((x >= x0) & (x <= x1) & (y >= top) & (y <= bottom)).any(axis=1)
        rules += [Rule(a, b, c, d, False) for a, b, c, d in np.stack(edge, axis=1)[~covered].tolist()]
    return rules
