"""PDFium's functions without ctypes' argument checks, which cost three times as much as the calls.

An address must be passed through `as_handle`, never as a plain integer, which ctypes would cut to 32 bits.
"""

import ctypes
from collections import deque
from collections.abc import Callable, Iterable
from functools import cache
from itertools import islice, repeat
from typing import Any, NewType

import numpy as np
import pypdfium2.raw as raw
from numpy.typing import NDArray

Handle = NewType("Handle", object)
# A finished argument, which is quicker to make and to pass than a `c_void_p`.
as_handle: Callable[[int], Handle] = ctypes.c_void_p.from_param  # type: ignore[assignment]


def _unchecked(function: Any, result: Any = ctypes.c_int) -> Any:
    # These calls are too short to be worth releasing the interpreter's lock for.
    copy = ctypes.PYFUNCTYPE(result)(ctypes.cast(function, ctypes.c_void_p).value or 0)
    copy.argtypes = None  # type: ignore[assignment]
    return copy


page_text = _unchecked(raw.FPDFText_GetText)
char_code = _unchecked(raw.FPDFText_GetUnicode, ctypes.c_uint)
char_box = _unchecked(raw.FPDFText_GetLooseCharBox)
char_outline = _unchecked(raw.FPDFText_GetCharBox)
char_matrix = _unchecked(raw.FPDFText_GetMatrix)
char_object = _unchecked(raw.FPDFText_GetTextObject, ctypes.c_size_t)
char_unmapped = _unchecked(raw.FPDFText_HasUnicodeMapError)
char_generated = _unchecked(raw.FPDFText_IsGenerated)
char_font_size = _unchecked(raw.FPDFText_GetFontSize, ctypes.c_double)
text_font = _unchecked(raw.FPDFTextObj_GetFont, ctypes.c_size_t)
text_mode = _unchecked(raw.FPDFTextObj_GetTextRenderMode)
font_name = _unchecked(raw.FPDFFont_GetBaseFontName, ctypes.c_size_t)
font_weight = _unchecked(raw.FPDFFont_GetWeight)
page_size = _unchecked(raw.FPDFPage_CountObjects)
page_object = _unchecked(raw.FPDFPage_GetObject, ctypes.c_size_t)
form_size = _unchecked(raw.FPDFFormObj_CountObjects)
form_object = _unchecked(raw.FPDFFormObj_GetObject, ctypes.c_size_t)
object_type = _unchecked(raw.FPDFPageObj_GetType)
object_bounds = _unchecked(raw.FPDFPageObj_GetBounds)
object_matrix = _unchecked(raw.FPDFPageObj_GetMatrix)
set_matrix = _unchecked(raw.FPDFPageObj_SetMatrix)
object_clip = _unchecked(raw.FPDFPageObj_GetClipPath, ctypes.c_size_t)
object_marks = _unchecked(raw.FPDFPageObj_CountMarks)
object_mark = _unchecked(raw.FPDFPageObj_GetMark, ctypes.c_size_t)
mark_name = _unchecked(raw.FPDFPageObjMark_GetName)
mark_value_type = _unchecked(raw.FPDFPageObjMark_GetParamValueType)
mark_text = _unchecked(raw.FPDFPageObjMark_GetParamStringValue)
image_size = _unchecked(raw.FPDFImageObj_GetImagePixelSize)
is_transparent = _unchecked(raw.FPDFPageObj_HasTransparency)
set_active = _unchecked(raw.FPDFPageObj_SetIsActive)
fill_colour = _unchecked(raw.FPDFPageObj_GetFillColor)
stroke_colour = _unchecked(raw.FPDFPageObj_GetStrokeColor)
path_mode = _unchecked(raw.FPDFPath_GetDrawMode)
path_size = _unchecked(raw.FPDFPath_CountSegments)
path_segment = _unchecked(raw.FPDFPath_GetPathSegment, ctypes.c_size_t)
segment_point = _unchecked(raw.FPDFPathSegment_GetPoint)
segment_type = _unchecked(raw.FPDFPathSegment_GetType)
clip_paths = _unchecked(raw.FPDFClipPath_CountPaths)
clip_size = _unchecked(raw.FPDFClipPath_CountPathSegments)
clip_segment = _unchecked(raw.FPDFClipPath_GetPathSegment, ctypes.c_size_t)

_SLOTS = 1024
_SLOT_WIDTH = 6
# PDFium allows one thread at a time, so one buffer serves every call.
_buffer = (ctypes.c_double * (_SLOTS * _SLOT_WIDTH))()
_floats = (ctypes.c_float * 6)()


@cache
def _pointers(field: int, item_size: int) -> list[Any]:
    return [ctypes.byref(_buffer, item_size * (slot * _SLOT_WIDTH + field)) for slot in range(_SLOTS)]


def handle_of(wrapper: Any) -> Handle:
    return as_handle(ctypes.cast(wrapper.raw, ctypes.c_void_p).value or 0)


def typed(handle: Handle, kind: Any) -> Any:
    """The handle as pypdfium2's checked functions take it."""
    return ctypes.cast(handle, kind)  # type: ignore[arg-type]


def matrix_of(handle: Handle) -> tuple[float, float, float, float, float, float]:
    object_matrix(handle, _floats)
    a, b, c, d, e, f = _floats[:]
    return a, b, c, d, e, f


def set_matrix_of(handle: Handle, matrix: list[Any]) -> None:
    _floats[:] = matrix
    set_matrix(handle, _floats)


def form_content(form: Handle) -> list[int]:
    return list(map(form_object, repeat(form), map(ctypes.c_ulong, range(form_size(form)))))


def answers(function: Any, *arguments: Iterable[Any]) -> NDArray[Any]:
    """Call `function` with each set of arguments, and return its whole numbers or addresses."""
    return np.fromiter(map(function, *arguments), np.int64)


def handles(function: Any, *arguments: Iterable[Any]) -> list[Handle]:
    """The same for a function whose addresses are to be asked about in turn."""
    return list(map(as_handle, map(function, *arguments)))


def points(segments: list[Handle]) -> NDArray[Any]:
    return collect(segment_point, segments, count=len(segments), outputs=2, dtype=np.float32)[:, :2]


def colours(function: Any, objects: list[Handle]) -> NDArray[Any]:
    """Red, green, blue and alpha of each object."""
    return collect(function, objects, count=len(objects), outputs=4, dtype=np.int32)[:, :4]


def collect(function: Any, *arguments: Iterable[Any], count: int, outputs: int, dtype: Any) -> NDArray[Any]:
    """Call `function` `count` times; each row of the result is what one call wrote through its pointers."""
    streams = [iter(argument) for argument in arguments]
    slots = np.frombuffer(memoryview(_buffer), dtype=dtype).reshape(-1, _SLOT_WIDTH)
    result = np.empty((count, _SLOT_WIDTH), dtype=dtype)
    for start in range(0, count, _SLOTS):
        size = min(_SLOTS, count - start)
        slots[:size] = 0
        pointers = [_pointers(field, slots.itemsize) for field in range(outputs)]
        batch = [islice(stream, size) for stream in streams]
        deque(map(function, *batch, *pointers), maxlen=0)
        result[start : start + size] = slots[:size]
    return result
