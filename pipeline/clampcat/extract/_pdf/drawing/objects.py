"""List a page's objects, those inside its forms too, with their places and clips."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, Matrix, compose, map_boxes
from clampcat.extract._model import Box
from clampcat.extract._pdf import native
from clampcat.extract._pdf.native import Handle

_INWARD = np.array([1.0, 1.0, -1.0, -1.0])
_MAX_FORM_DEPTH = 20
# Of a longer clip path only so many are read. Its bounds may come out too small, which a rendering settles.
_CLIP_POINTS = 64


@dataclass(slots=True)
class PageObjects:
    """One entry for each object, in the order of painting. A form comes before its content."""

    address: Array
    handles: Array  # the addresses as `Handle`s
    kind: Array
    parent: Array  # the index of the form that holds it, or -1
    matrix: Array  # from that form's space to the view
    box: Array

    def handles_of(self, indexes: Array) -> list[Handle]:
        return self.handles[indexes].tolist()

    def of_kind(self, kind: int) -> Array:
        return np.flatnonzero(self.kind == kind)

    def ancestry(self) -> Iterator[tuple[Array, Array]]:
        """Yield the objects that lie in a form with that form, then with the form around it, and so on."""
        inner, form = np.arange(len(self.parent)), self.parent
        while (held := form >= 0).any():
            inner, form = inner[held], form[held]
            yield inner, form
            form = self.parent[form]


def list_objects(page: Handle, view: Matrix) -> PageObjects:
    addresses: list[int] = []
    handles: list[Handle] = []
    kinds: list[int] = []
    stretches: list[tuple[int, Matrix, int]] = []  # parent, matrix and number of objects

    def add(children: list[int], parent: int, matrix: Matrix, depth: int) -> None:
        own = list(map(native.as_handle, children))
        types, start = list(map(native.object_type, own)), 0
        forms = np.flatnonzero(np.frombuffer(bytes(types), np.uint8) == raw.FPDF_PAGEOBJ_FORM).tolist()
        for form in [*(forms if depth < _MAX_FORM_DEPTH else ()), None]:
            end = len(own) if form is None else form + 1
            addresses.extend(children[start:end])
            handles.extend(own[start:end])
            kinds.extend(types[start:end])
            stretches.append((parent, matrix, end - start))
            start = end
            if form is not None:
                inner = compose(native.matrix_of(own[form]), matrix)
                add(native.form_content(own[form]), len(handles) - 1, inner, depth + 1)

    add(list(map(native.page_object, repeat(page), range(native.page_size(page)))), -1, view, 0)
    parents, matrices, counts = zip(*stretches, strict=True)
    matrix = np.repeat(np.array(matrices, float).T, counts, axis=1).T  # each entry's values lie together
    bounds = native.collect(native.object_bounds, handles, count=len(handles), outputs=4, dtype=np.float32)
    box = map_each(bounds, matrix)
    return PageObjects(
        np.array(addresses, np.uint64),
        np.fromiter(handles, object, len(handles)),
        np.frombuffer(bytes(kinds), np.uint8),
        np.repeat(parents, counts),
        matrix,
        box,
    )


def map_each(boxes: Array, matrices: Array) -> Array:
    """Map each box by its own matrix."""
    a, b, c, d, e, f = matrices.T
    return map_boxes(boxes, (a, b, c, d, e, f))


def cut(boxes: Array, by: Array) -> Array:
    shared = np.maximum(boxes, by)
    shared[:, 2], shared[:, 3] = np.minimum(boxes[:, 2], by[..., 2]), np.minimum(boxes[:, 3], by[..., 3])
    return shared


def exists(boxes: Array) -> Array:
    """False where cutting has left nothing."""
    return (boxes[:, 0] <= boxes[:, 2]) & (boxes[:, 1] <= boxes[:, 3])


def windows(objects: PageObjects, wanted: Array, bounds: Box) -> Array:
    """For each object the part of the page that its clips leave open. All forms must be `wanted`."""
    window = np.full((len(objects.handles), 4), bounds, float)
    clips = native.handles(native.object_clip, objects.handles_of(wanted))
    counts = native.answers(native.clip_paths, clips)
    clipped = np.flatnonzero(counts > 0)
    if len(clipped):
        clips, counts = [clips[index] for index in clipped.tolist()], counts[clipped]
        # Objects under the same clip share its last path.
        keys = native.answers(native.clip_segment, clips, (counts - 1).tolist(), repeat(0))
        _, first, group = np.unique(keys, return_index=True, return_inverse=True)
        boxes = _clip_bounds([clips[at] for at in first.tolist()], counts[first])
        own = wanted[clipped]
        mapped = np.where(exists(boxes)[:, None], map_each(boxes, objects.matrix[own[first]]), (1, 1, 0, 0))
        window[own] = cut(window[own], mapped[group])
    for inner, form in objects.ancestry():
        window[inner] = cut(window[inner], window[form])
    return window


def _clip_bounds(clips: list[Handle], counts: Array) -> Array:
    """The box that each clip leaves open. It has so many paths, of which it may share some with others."""
    owners, paths = _each(clips, counts), steps_within(counts)
    keys = native.answers(native.clip_segment, owners, paths.tolist(), repeat(0))
    _, first, same = np.unique(keys, return_index=True, return_inverse=True)
    boxes = _path_bounds([owners[at] for at in first.tolist()], paths[first])[same]
    return np.maximum.reduceat(boxes * _INWARD, np.cumsum(counts) - counts) * _INWARD


def _path_bounds(clips: list[Handle], paths: Array) -> Array:
    sizes = native.answers(native.clip_size, clips, paths.tolist()).clip(0)
    strides = sizes // _CLIP_POINTS + 1
    counts = -(-sizes // strides)
    places = (steps_within(counts) * strides.repeat(counts)).tolist()
    ends = native.points(
        native.handles(native.clip_segment, _each(clips, counts), paths.repeat(counts).tolist(), places)
    )
    boxes, starts = np.tile(-1e9 * _INWARD, (len(paths), 1)), (np.cumsum(counts) - counts)[counts > 0]
    boxes[counts > 0] = np.hstack([np.minimum.reduceat(ends, starts), np.maximum.reduceat(ends, starts)])
    return boxes


def _each(handles: list[Handle], counts: Array) -> list[Handle]:
    return np.fromiter(handles, object, len(handles)).repeat(counts).tolist()


def steps_within(counts: Array) -> Array:
    """0, 1, 2 and so on, up to each of the counts in turn."""
    return np.arange(len(starts := (counts.cumsum() - counts).repeat(counts))) - starts
