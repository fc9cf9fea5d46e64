"""Walk a page's objects: what is painted where, and in which order."""

import ctypes
from dataclasses import dataclass, field
from itertools import repeat
from typing import NamedTuple

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Matrix, compose, intersect, map_boxes
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.paths import clip_box, matrix_of, read_path
from clampcat.extract._pdf.native import Handle

Colour = tuple[int, int, int]
_MAX_FORM_DEPTH = 20
_MAX_OUTLINE_HEIGHT = 16
_LAYER_MARK = "OC\0".encode("utf-16-le")

_name, _length = ctypes.create_string_buffer(len(_LAYER_MARK)), ctypes.c_ulong()
_name_size, _to_length = ctypes.c_ulong(len(_name)), ctypes.byref(_length)


class Paint(NamedTuple):
    box: Box
    order: int
    colour: Colour | None = None  # None for an image or a gradient
    opaque: bool = True


@dataclass(slots=True)
class Drawing:
    """In points from the top left of the page as shown. Text objects are known by their address."""

    strokes: list[Paint] = field(default_factory=list)  # level or plumb lines
    fills: list[Paint] = field(default_factory=list)  # rectangles
    patches: list[Paint] = field(default_factory=list)  # other filled shapes, and gradients
    images: list[Paint] = field(default_factory=list)
    outlines: list[Box] = field(default_factory=list)  # small filled shapes that may be letters
    curves: list[Box] = field(default_factory=list)  # curved or slanting lines
    text_order: dict[int, int] = field(default_factory=dict)
    text_clips: dict[int, Box] = field(default_factory=dict)
    layered: set[int] = field(default_factory=set)  # text in a layer, which may be switched off
    count: int = 0


def read_drawing(page: Handle, view: Matrix, bounds: Box) -> Drawing:
    drawing = Drawing()
    addresses = list(map(native.page_object, repeat(page), range(native.page_size(page))))
    _walk(drawing, addresses, view, bounds, depth=0)
    return drawing


def _walk(drawing: Drawing, addresses: list[int], matrix: Matrix, clip: Box, depth: int) -> None:
    handles = list(map(Handle, addresses))
    kinds = list(map(native.object_type, handles))
    clips = list(map(native.object_clip, handles))
    clip_counts = list(map(native.clip_paths, clips))
    mark_counts = list(map(native.object_marks, handles))
    shapes = [handle for handle, kind in zip(handles, kinds, strict=True) if kind != raw.FPDF_PAGEOBJ_TEXT]
    count = len(shapes)
    bounds = native.collect(native.object_bounds, shapes, count=count, outputs=4, dtype=np.float32)
    details = zip(
        map_boxes(bounds, matrix).tolist(),
        native.collect(native.path_mode, shapes, count=count, outputs=2, dtype=np.int32)[:, :2].tolist(),
        native.collect(native.fill_colour, shapes, count=count, outputs=4, dtype=np.int32)[:, :4].tolist(),
        native.collect(native.stroke_colour, shapes, count=count, outputs=4, dtype=np.int32)[:, :4].tolist(),
        strict=True,
    )
    known_clips: dict[int, Box] = {}
    known_marks: dict[int, bool] = {}
    for index, kind in enumerate(kinds):
        drawing.count += 1
        shown = clip
        for path in range(clip_counts[index]):
            shown = intersect(shown, clip_box(clips[index], path, matrix, known_clips))
        marked = mark_counts[index] > 0 and kind != raw.FPDF_PAGEOBJ_PATH
        layered = marked and _in_layer(handles[index], mark_counts[index], known_marks)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            address = addresses[index]
            drawing.text_order[address] = drawing.count
            if depth or shown is not clip:
                drawing.text_clips[address] = shown
            if layered:
                drawing.layered.add(address)
            continue
        box, (filled, stroked), fill, stroke = next(details)
        if box[0] < shown[0] or box[1] < shown[1] or box[2] > shown[2] or box[3] > shown[3]:
            box = intersect(box, shown)
            if box[0] > box[2] or box[1] > box[3]:
                if kind != raw.FPDF_PAGEOBJ_FORM:
                    continue
                shown = box
        if kind == raw.FPDF_PAGEOBJ_PATH:
            fill = fill if filled and fill[3] else None
            stroke = stroke if stroked and stroke[3] else None
            _add_path(drawing, handles[index], tuple(box), fill, stroke, matrix)
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            _add_image(drawing, tuple(box))
        elif kind == raw.FPDF_PAGEOBJ_SHADING:
            drawing.patches.append(Paint(tuple(box), drawing.count, opaque=False))
        elif kind == raw.FPDF_PAGEOBJ_FORM and depth < _MAX_FORM_DEPTH:
            form, known = handles[index], len(drawing.text_order)
            children = [native.form_object(form, ctypes.c_ulong(n)) for n in range(native.form_size(form))]
            _walk(drawing, children, compose(matrix_of(form), matrix), shown, depth + 1)
            if layered:
                drawing.layered.update(list(drawing.text_order)[known:])


def _in_layer(handle: Handle, count: int, known: dict[int, bool]) -> bool:
    for index in range(count):
        mark = native.object_mark(handle, ctypes.c_ulong(index))
        if mark not in known:
            native.mark_name(Handle(mark), _name, _name_size, _to_length)
            known[mark] = _length.value == len(_LAYER_MARK) and _name.raw == _LAYER_MARK
        if known[mark]:
            return True
    return False


def _add_image(drawing: Drawing, box: Box) -> None:
    short, long = sorted((box[2] - box[0], box[3] - box[1]))
    if short <= TOL.rule_thickness < long:
        drawing.strokes.append(Paint(box, drawing.count))
    else:
        drawing.images.append(Paint(box, drawing.count))


def _add_path(
    drawing: Drawing, path: Handle, box: Box, fill: list[int] | None, stroke: list[int] | None, matrix: Matrix
) -> None:
    ink = stroke or fill
    if ink is None:
        return
    width, height, order = box[2] - box[0], box[3] - box[1], drawing.count
    colour = ink[0], ink[1], ink[2]
    if width <= TOL.rule_thickness or height <= TOL.rule_thickness:
        # The digit 1 of a small font is as narrow as a rule, but has more corners.
        if stroke is None and 1 < width < height < _MAX_OUTLINE_HEIGHT and native.path_size(path) > 6:
            drawing.outlines.append(box)
        else:
            drawing.strokes.append(Paint(box, order, colour))
        return
    if stroke is None and height < _MAX_OUTLINE_HEIGHT and native.path_size(path) > max(6, width / 2):
        drawing.outlines.append(box)
        drawing.patches.append(Paint(box, order, colour, opaque=False))
        return
    lines, rectangles, others, slanted = read_path(path, compose(matrix_of(path), matrix), box)
    if stroke:
        drawing.strokes += [Paint(line, order, colour) for line in lines]
    if fill:
        colour = fill[0], fill[1], fill[2]
        for part in rectangles:
            thin = min(part[2] - part[0], part[3] - part[1]) <= TOL.rule_thickness
            (drawing.strokes if thin else drawing.fills).append(Paint(part, order, colour, fill[3] == 255))
        drawing.patches += [Paint(part, order, colour, fill[3] == 255) for part in others]
    if slanted:
        drawing.curves.append(box)
