"""Hand a page to OCR when its text is only there to look at."""

import numpy as np

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.drawing.walk import Drawing
from clampcat.extract._pdf.text.words import UNMAPPED

_SCALE = 300 / 72
_FEW_WORDS = 30  # a scanner's stamp, a title or a page number
_MANY_OUTLINES = 60
_TABLE_OF_OUTLINES = 150
_LARGE = 0.06  # of the page
_PRINTED_LINES = 5


def is_unmapped(words: list[Word]) -> bool:
    """Most of the page is in fonts that do not say what their glyphs are."""
    return sum(word.doubt == UNMAPPED for word in words) > max(_FEW_WORDS, len(words) / 2)


def is_scan(words: list[Word], drawing: Drawing, bounds: Box) -> bool:
    """An image with hardly any text, or text converted to outlines."""
    if len(words) >= _FEW_WORDS or any(word.confidence for word in words):
        return False
    pictured = sum(area(image.box) for image in drawing.images) / max(area(bounds), 1)
    return pictured > (0.75 if words else _LARGE) or len(drawing.outlines) >= _MANY_OUTLINES


def pictured_tables(blocks: list[Block], drawing: Drawing, picture: Picture) -> list[Box]:
    """Large images and fields of outlines that look like lines of print, on a page that also has text."""
    places = [image.box for image in drawing.images if area(image.box) > _LARGE * area(picture.bounds)]
    if len(drawing.outlines) >= _TABLE_OF_OUTLINES:
        sides = np.array(drawing.outlines)
        places.append(
            (*np.percentile(sides[:, :2], 1, axis=0) - 4, *np.percentile(sides[:, 2:], 99, axis=0) + 4)
        )
    text = [
        (block.box, isinstance(block, Table))
        for block in blocks
        if not isinstance(block, Problem) and block.box
    ]
    free = []
    for place in places:
        covering = [is_table for box, is_table in text if area(intersect(box, place)) > 0.5 * area(box)]
        if len(covering) <= 3 and not any(covering) and _looks_printed(picture.grey(place)):
            free.append(place)
    return free


def _looks_printed(grey: Array) -> bool:
    """Evenly spaced bands of ink, each in many pieces, unlike a photograph or a chart."""
    ink = grey < np.median(grey) - 50
    ink[:, ink.mean(axis=0) > 0.6] = False
    pieces = (ink[:, 1:] & ~ink[:, :-1]).sum(axis=1)
    edges = np.flatnonzero(
        np.diff(pieces > max(8, 0.25 * np.percentile(pieces, 90)), prepend=False, append=False)
    )
    starts, ends = edges[::2], edges[1::2]
    lines = (ends - starts >= 4) & (ends - starts <= 24)
    starts, ends = starts[lines], ends[lines]
    if len(starts) < _PRINTED_LINES:
        return False
    steps = np.diff(starts)
    even = np.abs(steps - np.median(steps)) <= 0.2 * np.median(steps)
    dense = np.median(steps) < 4 * np.median(ends - starts) and np.median(pieces[(starts + ends) // 2]) >= 20
    # Hatching makes bands too, but leaves no clear space between them.
    clear = np.median(pieces[(ends[:-1] + starts[1:]) // 2]) <= 0.1 * np.median(pieces[(starts + ends) // 2])
    return bool(dense and clear and even.sum() >= max(_PRINTED_LINES - 1, 0.5 * len(steps)))


def read_scan(picture: Picture, number: int, places: list[Box] | None = None) -> list[Block]:
    """The whole page, or only these places on it."""
    from clampcat.extract._ocr import page as ocr

    if not ocr.available():
        what = "a picture on the page looks like a table" if places else "the page has no readable text"
        return [Problem(f"{what}, so it needs OCR. {ocr.install_hint()}", number, advisory=bool(places))]
    image, scale = picture.whole(_SCALE, places)
    blocks = ocr.read_image(image, number, scale)
    return [block for block in blocks if not (places and isinstance(block, Table) and not has_figures(block))]


def has_figures(table: Table) -> bool:
    """Three rows and columns at least, and mostly figures: not the labels of a chart or a drawing."""
    figures = sum(is_figure(cell.text) for cell in table.cells)
    return min(table.row_count, table.col_count) > 2 and 2 * figures > len(table.cells)
