"""Text that was converted to outlines: its shapes, and which of them are one letter, moved and scaled."""

from dataclasses import dataclass

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, inside, longer_sides
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects, cut, exists, steps_within
from clampcat.extract._pdf.drawing.paths import points_of
from clampcat.extract._pdf.drawing.visible_rules import visible_rules
from clampcat.extract._pdf.drawing.walk import Drawing

_SLANTS = (0, 0.21, 0.29)  # upright, and the usual italics
_PLAIN_SEGMENTS = 6  # the most that a bar or a square dot has
_SAMPLE_POINTS = 10
_SAME_PLACE = 0.012  # of a shape's longer side
_SAME_BAR = 0.003  # an I is only a little thicker than an l
_ON_RULE_POINTS = 0.3
_SLENDER = 3  # times as high as wide
_DIGIT_PERCENTILE = 70  # of the heights of a page's letters
# In heights of a digit.
_HIGHEST_DIGITS = 7
_GROUND_DIGITS = 1.5  # a higher shape with a letter on it is the ground of a cell
_THICKEST_BAR_DIGITS = 0.5
_RULE_DIGITS = 2.2


@dataclass(slots=True)
class Lettering:
    """One entry for each filled path that may be a letter, a point or a dash, or several of them."""

    order: Array  # the index of its object
    box: Array
    plain: Array  # it is a bar or a square dot
    size: float  # the height of a digit in the body text
    rules: Array  # the boxes of the page's lines that are too long for a letter


def find_lettering(drawing: Drawing) -> Lettering:
    objects = drawing.objects
    size = float(np.percentile(drawing.outlines[:, 3] - drawing.outlines[:, 1], _DIGIT_PERCENTILE))
    paths = objects.of_kind(raw.FPDF_PAGEOBJ_PATH)
    paths = paths[objects.box[paths, 3] - objects.box[paths, 1] < _HIGHEST_DIGITS * size]
    handles = objects.handles_of(paths)
    filled = native.collect(native.path_mode, handles, count=len(paths), outputs=2, dtype=np.int32)[:, 0] != 0
    paths = paths[filled & exists(cut(objects.box[paths], drawing.window[paths]))]
    box = objects.box[paths]
    plain = native.answers(native.path_size, objects.handles_of(paths)) <= _PLAIN_SEGMENTS
    rules = np.array([rule[:4] for rule in visible_rules(drawing)]).reshape(-1, 4)
    rules = rules[longer_sides(rules) > _RULE_DIGITS * size]
    width, height = (box[:, 2:] - box[:, :2]).T
    stem = (height > _SLENDER * width) & (width < size)  # such as the I of a title
    bar = (np.minimum(width, height) < _THICKEST_BAR_DIGITS * size) & (width < _RULE_DIGITS * size)
    slash = ~np.isin(paths, drawing.fills.order) & (width < np.minimum(height, _GROUND_DIGITS * size))
    kept = ~plain | stem | bar | slash
    kept &= np.maximum(width, height) > 0
    for at in np.flatnonzero(kept & (height > _GROUND_DIGITS * size)).tolist():
        later = box[at + 1 :][~plain[at + 1 :]]
        kept[at] = not ((later[:, :2] > box[at, :2]) & (later[:, 2:] < box[at, 2:])).all(axis=1).any()
    pieces, whole = _lie_on(box[kept], rules)
    kept[kept] = ~(pieces & plain[kept])
    return Lettering(paths[kept], box[kept], plain[kept], size, rules[~whole])


def _lie_on(boxes: Array, rules: Array) -> tuple[Array, Array]:
    """For each box, whether it lies on a longer rule; for each rule, whether it is only part of a box."""
    x, y = (boxes[:, :2] + boxes[:, 2:]).T / 2
    margin = _ON_RULE_POINTS * np.array([-1, -1, 1, 1])
    left, top, right, bottom = np.ascontiguousarray((boxes + margin).T)
    pieces, whole = np.zeros(len(boxes), bool), np.zeros(len(rules), bool)
    for at, rule in enumerate(rules):
        holds = (left < rule[0]) & (top < rule[1]) & (right > rule[2]) & (bottom > rule[3])
        whole[at] = holds.any()
        pieces |= inside((rule + margin).tolist(), x, y) & ~holds
    return pieces, whole


def first_of_shape(objects: PageObjects, paths: Array) -> Array:
    """For each path, the place in `paths` of the first that has its segments, proportions and points."""
    sizes = native.answers(native.path_size, objects.handles_of(paths))
    places = (sizes[:, None] - 1) * np.arange(_SAMPLE_POINTS) // (_SAMPLE_POINTS - 1)
    points = points_of(objects, paths, np.full(len(paths), _SAMPLE_POINTS), places.ravel())
    box = objects.box[paths]
    sides = box[:, 2:] - box[:, :2]
    within = points.reshape(len(paths), -1, 2) - box[:, None, :2]
    traits = np.hstack([within.reshape(len(paths), -1), sides]) / sides.max(axis=1, keepdims=True)
    first = np.arange(len(paths))
    for size in np.unique(sizes):
        left, near = np.flatnonzero(sizes == size), _SAME_PLACE if size > _PLAIN_SEGMENTS else _SAME_BAR
        while len(left):
            same = np.abs(traits[left] - traits[left[0]]).max(axis=1) < near
            same[0] = True
            first[left[same]] = left[0]
            left = left[~same]
    return first


def slanted_edges(objects: PageObjects, paths: Array, first: Array) -> Array:
    """For each path and each of some slants, where it begins and ends once that slant is set upright."""
    models, shape = np.unique(first, return_inverse=True)
    sizes = native.answers(native.path_size, objects.handles_of(paths[models]))
    starts = np.cumsum(sizes) - sizes
    points = points_of(objects, paths[models], sizes, steps_within(sizes))
    box = objects.box[paths]
    upright = (points - np.repeat(box[models, :2], sizes, axis=0)) @ (np.ones(len(_SLANTS)), _SLANTS)
    edges = np.stack([np.minimum.reduceat(upright, starts), np.maximum.reduceat(upright, starts)], axis=2)
    longer = longer_sides(box)
    corner = box[:, :1] + box[:, 1:2] * _SLANTS
    return edges[shape] * (longer / longer[first])[:, None, None] + corner[:, :, None]
