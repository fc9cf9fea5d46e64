"""Take a page's glyphs from pdfplumber, for the pages on which PDFium loses some."""

import io
import re
import warnings
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, Matrix, map_boxes
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects, map_each
from clampcat.extract._pdf.text.characters import repair_codes
from clampcat.extract._pdf.text.glyphs import Glyphs, describe_strings, mend_sizes

SECOND_READER = "pdfplumber"
_UNMAPPED = re.compile(r"\(cid:(\d+)\)")
_LIGATURES = {"ff": "ﬀ", "fi": "ﬁ", "fl": "ﬂ", "ffi": "ﬃ", "ffl": "ﬄ"}
_SLACK_POINTS = 0.3
_OBJECTS_AHEAD = 50  # pdfplumber may pass over some
_ABOVE_SIZES = 0.8
_BELOW_SIZES = 0.2


def read_glyphs_again(
    page: pypdfium2.PdfPage, number: int, view: Matrix, objects: PageObjects
) -> Glyphs | None:
    """None if pdfplumber cannot read the page. Each glyph is a string, with the style of the object there."""
    found = _characters(page, number)
    places = np.flatnonzero([not char["text"].isspace() for char in found])
    if not len(places):
        return None
    chars = [found[place] for place in places]
    matrices = np.array([char["matrix"] for char in chars], float)
    start = matrices[:, 4:]
    end = start + matrices[:, :2] * np.array([[char["adv"]] for char in chars])
    baselines = map_boxes(np.hstack([start, end]), view)
    order = _objects_of(found, view, objects)[places]
    strings, fonts = describe_strings(objects, order, matrices, _nominal_sizes(chars, matrices), view)
    unmapped = [_UNMAPPED.fullmatch(char["text"]) for char in chars]
    codes = [int(cid[1]) if cid else _code(char["text"]) for char, cid in zip(chars, unmapped, strict=True)]
    code = repair_codes(np.array(codes, np.uint32), np.array(list(map(bool, unmapped))), strings.font, fonts)
    spaces = np.diff(places, prepend=-1) - 1
    glyphs = Glyphs(code, baselines, np.arange(len(chars)), spaces, spaces > 0, strings)
    mend_sizes(glyphs, objects)
    reach = np.array([[0, -_ABOVE_SIZES, 0, _BELOW_SIZES], [-_BELOW_SIZES, 0, _ABOVE_SIZES, 0]])
    reach = np.vstack([reach, -reach[:, [2, 3, 0, 1]], reach[:1]])  # for each value of `turn`
    glyphs.box = baselines + reach[strings.turn] * strings.size[:, None]
    return glyphs.select(code != 0)


def _characters(page: pypdfium2.PdfPage, number: int) -> list[dict[str, Any]]:
    """From a copy of the page that has no password, and whose space pdfplumber leaves as it is."""
    import pdfplumber

    with pypdfium2.PdfDocument.new() as document:
        document.import_pages(page.pdf, [number - 1])
        document[0].set_rotation(0)
        document[0].set_mediabox(0, 0, *page.get_size())
        document.save(saved := io.BytesIO())
    try:
        with warnings.catch_warnings(action="ignore"), pdfplumber.open(saved) as copy:
            return [char for char in copy.pages[0].chars if char["text"]]
    except Exception:  # however it fails, the first reading stands
        return []


def _code(text: str) -> int:
    return ord(text if len(text) == 1 else _LIGATURES.get(text, "\ufffd"))


def _nominal_sizes(chars: list[dict[str, Any]], matrices: Array) -> Array:
    """pdfplumber gives only the box, which is as high as the font's size."""
    sides, upward = np.array([(char["width"], char["height"]) for char in chars]), np.abs(matrices[:, 2:4])
    along = upward.argmax(axis=1)
    return sides[np.arange(len(chars)), along] / np.maximum(upward.max(axis=1), 1e-9)


def _objects_of(chars: list[dict[str, Any]], view: Matrix, objects: PageObjects) -> Array:
    """For each character its text object. Both come in the order of painting, and begin at one point."""
    texts = objects.of_kind(raw.FPDF_PAGEOBJ_TEXT)
    own = np.array([native.matrix_of(handle)[4:] * 2 for handle in objects.handles_of(texts)])
    origins = map_each(own, objects.matrix[texts])[:, :2]
    points = map_boxes(np.array([char["matrix"][4:] * 2 for char in chars], float), view)[:, :2]
    found, current = [], -1
    for point in points:
        coming = origins[current + 1 : current + 1 + _OBJECTS_AHEAD]
        if len(starts := np.flatnonzero(np.abs(coming - point).max(axis=1) < _SLACK_POINTS)):
            current += 1 + starts[0]
        found.append(max(current, 0))
    return texts[found]
