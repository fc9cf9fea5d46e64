"""Take a path apart into straight lines and rectangles."""

import ctypes
from itertools import pairwise
from typing import NamedTuple

import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Matrix, intersect, map_box
from clampcat.extract._model import Box
from clampcat.extract._pdf import native
from clampcat.extract._pdf.native import Handle

_SLANT = 0.7  # points by which the ends of a level line may differ
_CORNER = 12  # the largest radius of a frame's rounded corner
_MAX_SEGMENTS = 20_000
_ANYWHERE = (-1e9, -1e9, 1e9, 1e9)

_x, _y, _matrix = ctypes.c_float(), ctypes.c_float(), (ctypes.c_float * 6)()
_to_x, _to_y = ctypes.byref(_x), ctypes.byref(_y)


class Parts(NamedTuple):
    lines: list[Box]
    rectangles: list[Box]
    others: list[Box]
    slanted: bool  # it has a curve or slope that is more than a rounded corner


def matrix_of(handle: Handle) -> Matrix:
    native.object_matrix(handle, _matrix)
    a, b, c, d, e, f = _matrix[:]
    return a, b, c, d, e, f


def clip_box(clip: Handle, path: int, matrix: Matrix, known: dict[int, Box]) -> Box:
    """The bounds of one path of a clip. Objects share these paths, so `known` keeps them by address."""
    key = native.clip_segment(clip, path, 0)
    if key not in known:
        xs, ys = [], []
        for index in range(min(native.clip_size(clip, path), _MAX_SEGMENTS)):
            native.segment_point(Handle(native.clip_segment(clip, path, index)), _to_x, _to_y)
            xs.append(_x.value)
            ys.append(_y.value)
        known[key] = map_box((min(xs), min(ys), max(xs), max(ys)), matrix) if xs else _ANYWHERE
    return known[key]


def read_path(path: Handle, matrix: Matrix, shown: Box) -> Parts:
    count = native.path_size(path)
    if count > _MAX_SEGMENTS:
        return Parts([], [], [shown], True)
    lines: list[Box] = []
    rectangles: list[Box] = []
    others: list[Box] = []
    slanted = False
    for points in _subpaths(path, count, matrix):
        square = True
        for (x0, y0, _), (x1, y1, curved) in pairwise(points):
            across, down = abs(x1 - x0), abs(y1 - y0)
            if curved or (across > _SLANT and down > _SLANT):
                square = False
                slanted = slanted or max(across, down) > _CORNER or len(points) > 24
            elif across > _SLANT or down > _SLANT:
                lines.append((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))
        xs, ys, _ = zip(*points, strict=True)
        box = min(xs), min(ys), max(xs), max(ys)
        # Browsers draw a border as a thin trapezium with mitred ends.
        thin = min(box[2] - box[0], box[3] - box[1]) < 2
        if len(points) > 2:
            (rectangles if thin or (square and len(points) <= 6) else others).append(box)
    return Parts(_cut(lines, shown), _cut(rectangles, shown), _cut(others, shown), slanted)


def _subpaths(path: Handle, count: int, matrix: Matrix) -> list[list[tuple[float, float, bool]]]:
    a, b, c, d, e, f = matrix
    subpaths: list[list[tuple[float, float, bool]]] = []
    for index in range(count):
        segment = native.path_segment(path, index)
        native.segment_point(segment, _to_x, _to_y)
        kind, x, y = native.segment_type(segment), _x.value, _y.value
        if kind == raw.FPDF_SEGMENT_MOVETO or not subpaths:
            subpaths.append([])
        subpaths[-1].append((a * x + c * y + e, b * x + d * y + f, kind == raw.FPDF_SEGMENT_BEZIERTO))
    return subpaths


def _cut(boxes: list[Box], shown: Box) -> list[Box]:
    margin = shown[0] - 0.1, shown[1] - 0.1, shown[2] + 0.1, shown[3] + 0.1
    parts = (intersect(box, margin) for box in boxes)
    return [part for part in parts if part[0] <= part[2] and part[1] <= part[3]]
