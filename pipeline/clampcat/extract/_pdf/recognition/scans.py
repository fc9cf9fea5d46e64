"""Hand a page, or a picture on it, to OCR if it looks like print that the page's text lacks."""

from collections.abc import Iterator
from math import ceil

import numpy as np

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._ocr import page as ocr
from clampcat.extract._ocr.appearance import Appearance, appearance, is_paper
from clampcat.extract._pdf.drawing.objects import cut
from clampcat.extract._pdf.drawing.walk import Paints
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.words import UNMAPPED

_SCAN_SCALE = 300 / 72  # pixels a point
FEW_WORDS = 30  # a scanner's stamp, a title or a page number
_PAGE_OUTLINES = 60
_TABLE_OUTLINES = 150
_MARGIN_POINTS = 4
_LARGE_PAGES = 0.05  # the smallest picture that is looked at
_SCAN_PAGES = 0.75  # what a scan with a stamp covers
_CAPTIONS = 3  # lines of real text that may lie on a pictured table
_GROUND_FROM = 0.2  # a picture with this share of it under others is their ground
_LAYERED_FROM = 0.9  # unless they are the layers of one scan
_SEAM_POINTS = 1


def is_unmapped(words: list[Word]) -> bool:
    """Most of the page is in fonts that do not say what their glyphs are."""
    return sum(word.doubt == UNMAPPED for word in words) > max(FEW_WORDS, len(words) / 2)


def is_scan(words: list[Word], survey: PageSurvey) -> bool:
    """An image with hardly any text, or text converted to outlines."""
    if len(words) >= FEW_WORDS:
        return False
    pictured = survey.drawing.images.sides.prod(axis=1).sum() / max(area(survey.picture.bounds), 1)
    return (
        pictured > (_SCAN_PAGES if words else _LARGE_PAGES) or len(survey.drawing.outlines) >= _PAGE_OUTLINES
    )


def is_outlined(words: list[Word], survey: PageSurvey) -> bool:
    """The text was converted to outlines, and there is OCR to read them."""
    return len(words) < FEW_WORDS and len(survey.drawing.outlines) >= _PAGE_OUTLINES and ocr.available()


def shows_table(survey: PageSurvey) -> bool:
    return appearance(survey.picture.thumbnail(survey.picture.bounds)) is Appearance.TABLE


def read_scan(survey: PageSurvey, regions: list[Box], is_print: bool = False) -> list[Block]:
    """Read the whole page, unless it is a photo. Only a table that stays unread fails the document."""
    bounds = survey.picture.bounds
    grey = survey.picture.thumbnail(bounds)
    seen = Appearance.TABLE if regions else appearance(grey)
    # A title over a drawing is too little to look like print, but it is on paper.
    if seen is Appearance.PICTURE and not is_print and (survey.by_turn or not is_paper(grey)):
        return []
    if not ocr.available():
        message = f"the page has no readable text, so it needs OCR. {ocr.install_hint()}"
        return [Problem(message, survey.number, advisory=seen is not Appearance.TABLE)]
    return recognised(survey, bounds, regions)


def read_pictured(survey: PageSurvey, place: Box, regions: list[Box]) -> list[Block]:
    if not ocr.available():
        message = f"a picture {survey.place(place)} looks like a table, so it needs OCR. {ocr.install_hint()}"
        return [Problem(message, survey.number, advisory=True)]
    blocks = recognised(survey, place, regions)
    return [block for block in blocks if not isinstance(block, Table) or has_figures(block)]


def recognised(survey: PageSurvey, place: Box, regions: list[Box]) -> list[Block]:
    image, scale = survey.picture.part(place, _SCAN_SCALE)
    corner = ceil(place[0] * scale), ceil(place[1] * scale)
    return ocr.read_image(image, survey.number, scale, regions, corner)


def pictured_tables(blocks: list[Block], survey: PageSurvey, regions: list[Box]) -> list[Box]:
    """Find the large images and fields of outlines that look like a table, on a page that also has text."""
    drawing, picture = survey.drawing, survey.picture
    smallest = _LARGE_PAGES * area(picture.bounds)
    grounds = _are_grounds(drawing.images, smallest)
    unseen = drawing.objects.handles_of(drawing.images.order[grounds])
    found: list[Box] = []
    for whole in [
        *_joined_strips(drawing.images.box[~grounds]),
        *_field_of(drawing.outlines),
        *survey.stamps,
    ]:
        place = intersect(whole, picture.bounds)
        drawn = any(lies_in(region, place) for region in regions)
        if (
            (area(place) < smallest and not drawn)
            or _is_read(place, blocks)
            or any(lies_in(place, box) for box in found)
        ):
            continue
        if drawn or appearance(picture.grey(place, without=unseen)) is Appearance.TABLE:
            found.append(place)
    return found


def _are_grounds(images: Paints, smallest: float) -> Array:
    areas, grounds = images.sides.prod(axis=1), np.zeros(len(images), bool)
    for index in np.flatnonzero(areas > smallest).tolist():
        over = cut(images.box[index + 1 :], images.box[index])
        shares = (over[:, 2:] - over[:, :2]).clip(0).prod(axis=1) / areas[index]
        grounds[index] = shares.sum() > _GROUND_FROM and shares.max() < _LAYERED_FROM
    return grounds


def _joined_strips(images: Array) -> list[Box]:
    """Printer drivers cut a picture into strips."""
    joined: list[Box] = []
    for x0, top, x1, bottom in images[np.lexsort((images[:, 1], images[:, 0].round()))].tolist():
        last = joined[-1] if joined else None
        if last and max(abs(x0 - last[0]), abs(x1 - last[2]), top - last[3]) < _SEAM_POINTS:
            joined[-1] = x0, min(top, last[1]), x1, max(bottom, last[3])
        else:
            joined.append((x0, top, x1, bottom))
    return joined


def _field_of(outlines: Array) -> Iterator[Box]:
    if len(outlines) >= _TABLE_OUTLINES:
        x0, top = np.percentile(outlines[:, :2], 1, axis=0) - _MARGIN_POINTS
        x1, bottom = np.percentile(outlines[:, 2:], 99, axis=0) + _MARGIN_POINTS
        yield x0, top, x1, bottom


def _is_read(place: Box, blocks: list[Block]) -> bool:
    """The page's own text lies there."""
    lying = [b for b in blocks if not isinstance(b, Problem) and b.box and lies_in(b.box, place)]
    return len(lying) > _CAPTIONS or any(isinstance(block, Table) for block in lying)


def lies_in(box: Box, place: Box) -> bool:
    return 2 * area(intersect(box, place)) > area(box)


def has_figures(table: Table) -> bool:
    """Three rows and columns at least, and mostly figures: not the labels of a chart or a drawing."""
    figures = sum(is_figure(cell.text) for cell in table.cells)
    return min(table.row_count, table.col_count) > 2 and 2 * figures > len(table.cells)
