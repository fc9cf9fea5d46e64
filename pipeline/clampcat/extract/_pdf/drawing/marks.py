"""Marked content that changes what a text says or whether it is shown: layers and replacement texts."""

import ctypes
from dataclasses import dataclass, field

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects
from clampcat.extract._pdf.native import Handle

REPLACEMENT = b"ActualText"
_LAYER = "OC\0".encode("utf-16-le")

_name, _length = ctypes.create_string_buffer(len(_LAYER)), ctypes.c_ulong()
_name_size, _to_length = ctypes.c_ulong(len(_name)), ctypes.byref(_length)


@dataclass(slots=True)
class ContentMarks:
    """The indexes of the objects under each mark, by the mark's address."""

    layers: dict[int, list[int]] = field(default_factory=dict)
    replacements: dict[int, list[int]] = field(default_factory=dict)


def read_marks(objects: PageObjects, indexes: Array) -> ContentMarks:
    counts = native.answers(native.object_marks, objects.handles_of(indexes))
    owner = np.repeat(indexes, counts)
    places = (np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)).tolist()
    found = native.answers(native.object_mark, objects.handles_of(owner), map(ctypes.c_ulong, places))
    members: dict[int, list[int]] = {}
    for mark, index in zip(found.tolist(), owner.tolist(), strict=True):
        members.setdefault(mark, []).append(index)
    marks = ContentMarks()
    for mark, own in members.items():
        handle = Handle(mark)
        native.mark_name(handle, _name, _name_size, _to_length)
        if _length.value == len(_LAYER) and _name.raw == _LAYER:
            marks.layers[mark] = own
        elif native.mark_value_type(handle, REPLACEMENT):
            marks.replacements[mark] = own
    return marks
