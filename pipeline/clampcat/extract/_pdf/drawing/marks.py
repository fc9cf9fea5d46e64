"""Marked content that changes what a text says or whether it is shown: layers and replacement texts."""

import ctypes
from dataclasses import dataclass, field
from itertools import repeat

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects, steps_within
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
    places = map(ctypes.c_ulong, steps_within(counts).tolist())
    found = native.answers(native.object_mark, objects.handles_of(owner), places)
    addresses, mark = np.unique(found, return_inverse=True)
    handles = list(map(native.as_handle, addresses.tolist()))
    is_layer = np.fromiter(map(_is_layer, handles), bool, len(handles))
    replaces = native.answers(native.mark_value_type, handles, repeat(REPLACEMENT)) != 0
    marks = ContentMarks()
    for members, wanted in (
        (marks.layers, is_layer[mark]),
        (marks.replacements, (replaces & ~is_layer)[mark]),
    ):
        for address, index in zip(found[wanted].tolist(), owner[wanted].tolist(), strict=True):
            members.setdefault(address, []).append(index)
    return marks


def _is_layer(mark: Handle) -> bool:
    native.mark_name(mark, _name, _name_size, _to_length)
    return _length.value == len(_LAYER) and _name.raw == _LAYER
