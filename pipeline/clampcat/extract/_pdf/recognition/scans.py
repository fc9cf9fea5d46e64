"""Hand a page to OCR if it looks like print that the page's text lacks."""

from math import ceil

from clampcat.extract._layout.geometry import area, intersect
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Block, Box, Problem
from clampcat.extract._ocr import page as ocr
from clampcat.extract._ocr.appearance import Appearance, appearance, is_paper
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.words import UNMAPPED

_SCAN_SCALE = 300 / 72  # pixels a point
FEW_WORDS = 30  # a scanner's stamp, a title or a page number
_PAGE_OUTLINES = 60
LARGE_PAGES = 0.05  # the smallest picture that is looked at
_SCAN_PAGES = 0.75  # what a scan with a stamp covers


def is_unmapped(words: list[Word]) -> bool:
    """Most of the page is in fonts that do not say what their glyphs are."""
    return sum(word.doubt == UNMAPPED for word in words) > max(FEW_WORDS, len(words) / 2)


def is_scan(words: list[Word], survey: PageSurvey) -> bool:
    """An image with hardly any text, or text converted to outlines."""
    if len(words) >= FEW_WORDS:
        return False
    pictured = survey.drawing.images.sides.prod(axis=1).sum() / max(area(survey.picture.bounds), 1)
    return (
        pictured > (_SCAN_PAGES if words else LARGE_PAGES) or len(survey.drawing.outlines) >= _PAGE_OUTLINES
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
    if (
        seen is not Appearance.TABLE
        and not is_print
        and _is_cover(seen, is_paper(grey), bool(survey.by_turn))
    ):
        return []
    if not ocr.available():
        message = f"the page has no readable text, so it needs OCR. {ocr.install_hint()}"
        return [Problem(message, survey.number, advisory=seen is not Appearance.TABLE)]
    return recognised(survey, bounds, regions)


def _is_cover(seen: Appearance, on_paper: bool, has_text: bool) -> bool:
    """Whether a page without a table is a picture that needs no reading.

    Print on a photo is the page's own text, if it has any, or a pattern. A title over a drawing is too
    little to look like print, but it is on paper.
    """
    return has_text and not on_paper if seen is Appearance.PRINT else has_text or not on_paper


def recognised(survey: PageSurvey, place: Box, regions: list[Box]) -> list[Block]:
    image, scale = survey.picture.part(place, _SCAN_SCALE)
    corner = ceil(place[0] * scale), ceil(place[1] * scale)
    return ocr.read_image(image, survey.number, scale, regions, corner)


def lies_in(box: Box, place: Box) -> bool:
    return 2 * area(intersect(box, place)) > area(box)
