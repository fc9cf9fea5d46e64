"""Read a page's characters into arrays, with the style of the string that each belongs to."""

import ctypes
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, Matrix, map_boxes
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects
from clampcat.extract._pdf.native import Handle
from clampcat.extract._pdf.text.characters import FIRST_STAND_IN, Font, are_spaces, repair_codes
from clampcat.extract._pdf.text.superiors import raise_superiors

SLANTED = 4  # a value of `turn`
_BOLD_NAME = re.compile(r"bold|black|heavy|demi|[-,]bd|cmbx", re.IGNORECASE)
_BOLD_WEIGHT = 600
_ASCENT_SIZES = 0.9
_DESCENT_SIZES = 0.25
_NO_WIDTH_POINTS = 0.01
_SURROGATES = 0xD800 >> 11
_LEVEL_DEGREES = 5
_OFF_SCALE = 4  # times the height of its ink, or that part of it, from which a size is only nominal
_DIGIT_SIZES = 0.72
_UNPAINTED_MODES = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_STROKED_MODES = (raw.FPDF_TEXTRENDERMODE_STROKE, raw.FPDF_TEXTRENDERMODE_STROKE_CLIP)


@dataclass(slots=True)
class Strings:
    """One entry for each text object."""

    order: Array  # its index among the page's objects
    origin: Array  # x, y
    size: Array
    turn: Array  # quarter turns clockwise, or SLANTED
    colour: Array  # red, green, blue, alpha
    font: Array  # its index in the page's fonts
    bold: Array
    invisible: Array
    stencil: Array  # it paints nothing itself, but clips what is painted next
    overstated: Array  # its nominal size was far larger than its glyphs


@dataclass(slots=True)
class Glyphs:
    """One entry for each character other than white space, in PDFium's order."""

    code: Array
    box: Array
    string: Array  # its index in `strings`
    spaces: Array  # how many space characters come before it
    parted: Array  # PDFium sees a space or a line break before it
    strings: Strings

    def __len__(self) -> int:
        return len(self.code)

    def select(self, which: Array) -> "Glyphs":
        at = which.nonzero()[0] if which.dtype == bool else which
        columns = self.code, self.box, self.string, self.spaces, self.parted
        code, box, string, spaces, parted = (column.take(at, 0) for column in columns)
        return Glyphs(code, box, string, spaces, parted, self.strings)

    def centres(self) -> tuple[Array, Array]:
        return (self.box[:, 0] + self.box[:, 2]) / 2, (self.box[:, 1] + self.box[:, 3]) / 2


def read_glyphs(text: Handle, count: int, view: Matrix, objects: PageObjects) -> Glyphs | None:
    codes = _read_codes(text, count)
    white = are_spaces(codes)
    generated = _ask(native.char_generated, text, white) != 0
    unmapped = _ask(native.char_unmapped, text, ~generated) == 1
    blank = white & (~unmapped | (codes == ord(" ")))
    printed = blank & ~generated
    places = np.flatnonzero(~blank)
    indexes = places.tolist()
    boxes = native.collect(
        native.char_box, repeat(text), indexes, count=len(indexes), outputs=1, dtype=np.float32
    )
    owners = np.fromiter(map(native.char_object, repeat(text), indexes), np.uint64, len(indexes))
    addresses, first, string = np.unique(owners, return_index=True, return_inverse=True)
    texts = objects.of_kind(raw.FPDF_PAGEOBJ_TEXT)
    ranks = _ranks(addresses, objects.address[texts])
    if (ranks < 0).all():
        return None
    strings, fonts = _read_strings(text, objects, texts[ranks], places[first].tolist(), view)
    glyphs = Glyphs(
        code=repair_codes(codes[places], unmapped[places], strings.font[string], fonts),
        box=map_boxes(boxes, view),
        string=string,
        spaces=_steps(printed.cumsum()[places], 0),
        parted=_steps(places, -1) > 1,
        strings=strings,
    )
    mend_sizes(glyphs, objects)
    style = strings.origin[string], strings.size[string], strings.turn[string]
    raise_superiors(glyphs.code, glyphs.box, *style, text, places, view)
    _trim_boxes(glyphs)
    _count_lone_spaces(glyphs, ranks, len(texts))
    placed = np.isfinite(glyphs.box @ np.ones(4) + strings.origin.sum(axis=1)[string])
    empty = (glyphs.code >= FIRST_STAND_IN) & (glyphs.box[:, 2] - glyphs.box[:, 0] < _NO_WIDTH_POINTS)
    return glyphs.select(placed & (ranks >= 0)[string] & (glyphs.code != 0) & ~empty)


def _steps(values: Array, start: int) -> Array:
    return values - np.concatenate(((start,), values[:-1]))


def _read_codes(text: Handle, count: int) -> Array:
    """In one call, but for the odd characters, which PDFium's text replaces or even leaves out."""
    buffer = (ctypes.c_uint16 * (count + 1))()
    complete = native.page_text(text, 0, count, buffer) == count + 1
    codes = np.ctypeslib.as_array(buffer)[:count].astype(np.uint32)
    odd = (codes >= 0xD800) | ((codes < 0x20) & (codes != ord("\r")) & (codes != ord("\n")))
    # A pair of surrogates may stand for one character, and make up for another that is left out.
    asked = np.flatnonzero(odd) if complete and not (codes >> 11 == _SURROGATES).any() else np.arange(count)
    codes[asked] = native.answers(native.char_code, repeat(text), asked.tolist())
    return codes


def _ask(function: Callable[[Handle, int], int], text: Handle, which: Array) -> Array:
    """Its answer for each of these characters, and 0 for the others."""
    answers, indexes = np.zeros(len(which), np.int8), np.flatnonzero(which).tolist()
    answers[which] = np.fromiter(map(function, repeat(text), indexes), np.int8, len(indexes))
    return answers


def _ranks(addresses: Array, painted: Array) -> Array:
    """The place of each address among the text objects in the order of painting, or -1."""
    by_address = np.append(painted.argsort(), -1)
    ranks = by_address[np.searchsorted(painted, addresses, sorter=by_address[:-1])]
    return np.where(np.append(painted, np.uint64(0))[ranks] == addresses, ranks, -1)


def _read_strings(
    text: Handle, objects: PageObjects, order: Array, first: list[int], view: Matrix
) -> tuple[Strings, list[Font]]:
    matrices = native.collect(
        native.char_matrix, repeat(text), first, count=len(first), outputs=1, dtype=np.float32
    )
    nominal = np.fromiter(map(native.char_font_size, repeat(text), first), float, len(first))
    return describe_strings(objects, order, np.nan_to_num(matrices.astype(float)), nominal, view)


def describe_strings(
    objects: PageObjects, order: Array, matrices: Array, nominal: Array, view: Matrix
) -> tuple[Strings, list[Font]]:
    """Give the style and font of these text objects. `matrices` map their text to the page's own space."""
    handles = objects.handles_of(order)
    colour = native.colours(native.fill_colour, handles)
    mode = native.answers(native.text_mode, handles)
    outlined = np.flatnonzero(_is_any(mode, _STROKED_MODES))
    colour[outlined] = native.colours(native.stroke_colour, [handles[n] for n in outlined])
    addresses, font = np.unique(native.answers(native.text_font, handles), return_inverse=True)
    fonts = [Font(address, _font_name(address)) for address in addresses.tolist()]

    a, b, c, d, e, f = matrices.T
    p, q, r, s, t, u = view
    angle = np.degrees(np.arctan2((a * q + b * s) * nominal, (a * p + b * r) * nominal))
    quarters = np.round(angle / 90)
    strings = Strings(
        order=order,
        origin=np.stack([e * p + f * r + t, e * q + f * s + u], axis=1),
        size=np.abs(nominal * (a * d - b * c)) / np.maximum(np.hypot(a, b), 1e-9) * np.hypot(p, q),
        turn=np.where(np.abs(angle - 90 * quarters) < _LEVEL_DEGREES, quarters % 4, SLANTED).astype(int),
        colour=colour,
        font=font,
        bold=np.array([_is_bold(each) for each in fonts])[font]
        | (mode == raw.FPDF_TEXTRENDERMODE_FILL_STROKE),
        invisible=_is_any(mode, _UNPAINTED_MODES) | (colour[:, 3] == 0),
        stencil=mode == raw.FPDF_TEXTRENDERMODE_CLIP,
        overstated=np.zeros(len(order), bool),
    )
    return strings, fonts


def _is_any(mode: Array, modes: tuple[int, int]) -> Array:
    return (mode == modes[0]) | (mode == modes[1])


def _font_name(font: int) -> str:
    name = ctypes.create_string_buffer(256)
    native.font_name(native.as_handle(font), name, ctypes.c_size_t(len(name)))
    return name.value.decode("latin-1")


def _is_bold(font: Font) -> bool:
    # The weight is guessed from the stem width, which many programs fill in at random.
    return (
        bool(_BOLD_NAME.search(font.name))
        if font.name
        else native.font_weight(native.as_handle(font.address)) >= _BOLD_WEIGHT
    )


def _trim_boxes(glyphs: Glyphs) -> None:
    """Some fonts claim several lines of height for every glyph."""
    level = (glyphs.strings.turn == 0)[glyphs.string]
    baseline, size = glyphs.strings.origin[glyphs.string, 1], glyphs.strings.size[glyphs.string]
    np.maximum(glyphs.box[:, 1], baseline - _ASCENT_SIZES * size, out=glyphs.box[:, 1], where=level)
    np.minimum(glyphs.box[:, 3], baseline + _DESCENT_SIZES * size, out=glyphs.box[:, 3], where=level)


def _count_lone_spaces(glyphs: Glyphs, ranks: Array, count: int) -> None:
    """PDFium's text leaves out a text object that holds only a space, as browsers write them."""
    blank = np.ones(count + 2, bool)
    blank[ranks] = False
    own = ranks[glyphs.string]
    glyphs.spaces[(_steps(own, 0) == 2) & blank[own - 1] & (glyphs.spaces == 0)] = 1


def _between(codes: Array, first: str, last: str) -> Array:
    return (codes >= ord(first)) & (codes <= ord(last))


def mend_sizes(glyphs: Glyphs, objects: PageObjects) -> None:
    """Take the size from the ink where the nominal one says nothing, as with the scale of a Type 3 font."""
    strings = glyphs.strings
    sides = (objects.box[:, 2:] - objects.box[:, :2])[strings.order]
    height = np.where(strings.turn % 2, sides[:, 0], sides[:, 1])
    tall = np.zeros(len(height), bool)  # a dash or a dot is low in any font
    letter = glyphs.code | 0x20
    tall[glyphs.string[_between(glyphs.code, "0", "9") | _between(letter, "a", "z")]] = True
    # Unknown glyphs may be dashes too, so they count only where they are higher than their size.
    tall |= height > strings.size
    tall &= strings.turn != SLANTED
    odd = tall & ((height > _OFF_SCALE * strings.size) | (height * _OFF_SCALE < strings.size))
    nominal = strings.size.round(4)
    for font, size in {*zip(strings.font[odd].tolist(), nominal[odd].tolist(), strict=True)}:
        alike = (strings.font == font) & (nominal == size)
        if odd[alike].sum() > tall[alike].sum() / 2:
            true_size = np.median(height[alike & odd]) / _DIGIT_SIZES
            strings.size[alike], strings.overstated[alike] = true_size, true_size < size
