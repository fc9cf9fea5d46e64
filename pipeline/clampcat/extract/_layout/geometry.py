"""Affine maps between PDF space, the page as a viewer shows it, and the page turned upright."""

from collections.abc import Iterable
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clampcat.extract._model import Box

Array = NDArray[Any]
Matrix = tuple[float, float, float, float, float, float]  # a, b, c, d, e, f as in PDF


def compose(first: Matrix, second: Matrix) -> Matrix:
    """The map that applies `first` and then `second`."""
    a, b, c, d, e, f = first
    p, q, r, s, t, u = second
    return a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, e * p + f * r + t, e * q + f * s + u


def view_matrix(crop: Box, rotation: int) -> Matrix:
    """From PDF space to points from the top left; `crop` is left, bottom, right, top."""
    left, bottom, right, top = crop
    views: dict[int, Matrix] = {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }
    return views[rotation]


def turn_matrix(quarters: int) -> Matrix:
    """Makes text upright that runs this many quarter turns clockwise. Its inverse is that of `-quarters`."""
    cos, sin = ((1, 0), (0, 1), (-1, 0), (0, -1))[quarters % 4]
    return cos, -sin, sin, cos, 0, 0


def map_box(box: Box, matrix: Matrix) -> Box:
    """The upright box around the mapped one."""
    a, b, c, d, e, f = matrix
    x0, y0, x1, y1 = box
    return (
        min(a * x0, a * x1) + min(c * y0, c * y1) + e,
        min(b * x0, b * x1) + min(d * y0, d * y1) + f,
        max(a * x0, a * x1) + max(c * y0, c * y1) + e,
        max(b * x0, b * x1) + max(d * y0, d * y1) + f,
    )


def map_boxes(boxes: Array, matrix: Matrix) -> Array:
    """`map_box` for each row. Each entry of the matrix may be an array with a value for each row."""
    a, b, c, d, e, f = matrix
    x0, y0, x1, y1 = boxes[:, :4].T.astype(float, order="C")
    mapped = np.empty((len(boxes), 4))
    for axis, (own, start, end, shift) in enumerate([(a, x0, x1, e), (d, y0, y1, f)]):
        one, other = own * start + shift, own * end + shift
        mapped[:, axis], mapped[:, axis + 2] = np.minimum(one, other), np.maximum(one, other)
    for axis, (shear, start, end) in enumerate([(c, y0, y1), (b, x0, x1)]):
        if np.count_nonzero(shear):
            one, other = shear * start, shear * end
            mapped[:, axis] += np.minimum(one, other)
            mapped[:, axis + 2] += np.maximum(one, other)
    return mapped


def longer_sides(boxes: Array) -> Array:
    return np.maximum(boxes[:, 2] - boxes[:, 0], boxes[:, 3] - boxes[:, 1])


def shorter_sides(boxes: Array) -> Array:
    return np.minimum(boxes[:, 2] - boxes[:, 0], boxes[:, 3] - boxes[:, 1])


def previous(values: Array) -> Array:
    """For each entry the one before it, and the last for the first."""
    return np.concatenate((values[-1:], values[:-1]))


def middle(values: Array) -> float:
    """The median, in a fifth of the time that NumPy's takes for a page's worth of values."""
    ordered = np.sort(values)
    return float(ordered[(len(values) - 1) // 2] + ordered[len(values) // 2]) / 2


def intersect(one: Box, other: Box) -> Box:
    return max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3])


def union(boxes: Iterable[Box]) -> Box:
    """The box around all of these. A plain loop is twice as fast as `min` and `max` here."""
    left = upper = inf
    right = lower = -inf
    for x0, top, x1, bottom in boxes:
        left = x0 if x0 < left else left
        upper = top if top < upper else upper
        right = x1 if x1 > right else right
        lower = bottom if bottom > lower else lower
    return left, upper, right, lower


def misalignment(x0: float, x1: float, other_x0: float, other_x1: float) -> float:
    """How far two stretches are from lining up, by their left ends, right ends or middles."""
    left, right = x0 - other_x0, x1 - other_x1
    return min(abs(left), abs(right), abs(left + right) / 2)


def contains(box: Box, x: float, y: float) -> bool:
    return box[0] <= x <= box[2] and box[1] <= y <= box[3]


def inside(box: Box, x: Array, y: Array) -> Array:
    return (x >= box[0]) & (x <= box[2]) & (y >= box[1]) & (y <= box[3])


def area(box: Box) -> float:
    return max(box[2] - box[0], 0) * max(box[3] - box[1], 0)
