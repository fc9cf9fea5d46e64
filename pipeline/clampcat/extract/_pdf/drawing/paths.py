"""Take paths apart into straight lines and rectangles."""

from typing import NamedTuple

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, longer_sides, previous, shorter_sides
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects, steps_within

_SLANT_POINTS = 0.7  # by which the ends of a level line may differ
_CORNER_POINTS = 12  # the largest radius of a frame's rounded corner
_FRAME_SEGMENTS = 24  # the most that a rounded frame has
_RECTANGLE_SEGMENTS = 6
_BORDER_POINTS = 2  # browsers draw a border as a trapezium with mitred ends, no thicker than this
_SLENDER = 3  # times as long as thick, which a level line is at least
_SAMPLE_SEGMENTS = 9
_BENT_SHARE = 0.8  # of a sample; a rounded frame has three curved segments to each straight one
_SCRIBBLE_SEGMENTS = 100  # more than the rules of a table have within the next size
_SCRIBBLE_POINTS = 40
_MAX_SEGMENTS = 20_000


class Parts(NamedTuple):
    box: Array
    owner: Array  # the index of each part's path among the page's objects


class Shapes(NamedTuple):
    lines: Parts
    rectangles: Parts
    others: Parts
    slanted: Array  # the paths with a curve or slope that is more than a rounded corner


class _Segments(NamedTuple):
    owner: Array
    box: Array  # from the point before to its own
    end: Array  # its own point
    starts: Array  # it begins a subpath
    bent: Array  # it is curved or slopes


def are_artwork(objects: PageObjects, paths: Array, sizes: Array) -> Array:
    """For each path, whether its bounds or a sample show it to be no rule or frame, not worth reading."""
    shorter, longer = shorter_sides(objects.box[paths]), longer_sides(objects.box[paths])
    hatching = (sizes == 2) & (longer < _SLENDER * shorter)
    artwork = hatching | (sizes > _MAX_SEGMENTS) | ((sizes > _RECTANGLE_SEGMENTS) & (longer < _CORNER_POINTS))
    artwork |= (sizes > _SCRIBBLE_SEGMENTS) & (longer < _SCRIBBLE_POINTS)
    long = np.flatnonzero(~artwork & (sizes > _FRAME_SEGMENTS))
    if len(long):
        # A grid of rules may begin or end with its rounded frame, so the sample is from the middle.
        sample = _segments(objects, paths[long], sizes[long] // 2, np.full(len(long), _SAMPLE_SEGMENTS))
        bent, starts = (flag.reshape(len(long), -1).sum(axis=1) for flag in (sample.bent, sample.starts))
        artwork[long] = bent > _BENT_SHARE * (_SAMPLE_SEGMENTS - starts)
    return artwork


def take_apart(objects: PageObjects, paths: Array, sizes: Array) -> Shapes:
    if not sizes.sum():
        nothing = Parts(np.empty((0, 4)), np.empty(0, int))
        return Shapes(nothing, nothing, nothing, nothing.owner)
    owner, box, end, starts, bent = _segments(objects, paths, np.zeros_like(sizes), sizes)
    length = longer_sides(box)
    straight = ~starts & ~bent & (length > _SLANT_POINTS)
    first = np.flatnonzero(starts)
    count = np.diff(first, append=len(owner))
    around = np.hstack([np.minimum.reduceat(end, first), np.maximum.reduceat(end, first)])
    square = ~np.logical_or.reduceat(bent, first) & (count <= _RECTANGLE_SEGMENTS)
    square |= shorter_sides(around) < _BORDER_POINTS
    closed = count > 2
    sweeping = bent & ((length > _CORNER_POINTS) | np.repeat(count > _FRAME_SEGMENTS, count))
    return Shapes(
        Parts(box[straight], owner[straight]),
        Parts(around[closed & square], owner[first][closed & square]),
        Parts(around[closed & ~square], owner[first][closed & ~square]),
        np.unique(owner[sweeping]),
    )


def _segments(objects: PageObjects, paths: Array, first: Array, counts: Array) -> _Segments:
    """So many segments of each path, from its `first` on."""
    owner = np.repeat(paths, counts)
    step = steps_within(counts)
    segments = native.handles(
        native.path_segment, objects.handles_of(owner), (step + first.repeat(counts)).tolist()
    )
    kind = native.answers(native.segment_type, segments)
    end = _ends(objects, paths, counts, segments)
    before = previous(end)
    box = np.hstack([np.minimum(before, end), np.maximum(before, end)])
    starts = (kind == raw.FPDF_SEGMENT_MOVETO) | (step == 0)
    sloping = shorter_sides(box) > _SLANT_POINTS
    return _Segments(owner, box, end, starts, ~starts & (sloping | (kind == raw.FPDF_SEGMENT_BEZIERTO)))


def points_of(objects: PageObjects, paths: Array, counts: Array, places: Array) -> Array:
    """The points of so many segments of each path, which have these places in their paths."""
    handles = objects.handles_of(np.repeat(paths, counts))
    return _ends(objects, paths, counts, native.handles(native.path_segment, handles, places.tolist()))


def _ends(objects: PageObjects, paths: Array, counts: Array, segments: list[native.Handle]) -> Array:
    own = native.collect(
        native.object_matrix, objects.handles_of(paths), count=len(paths), outputs=1, dtype=np.float32
    )
    x, y = native.points(segments).T
    for matrices in (own, objects.matrix[paths]):
        a, b, c, d, e, f = matrices.T.repeat(counts, axis=1)
        x, y = x * a + y * c + e, x * b + y * d + f
    return np.column_stack([x, y])
