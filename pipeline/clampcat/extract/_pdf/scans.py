"""Hand a page to OCR when its text is only there to look at."""

from clampcat.extract._model import Block, Box, Problem
from clampcat.extract._pdf.drawing import Drawing
from clampcat.extract._pdf.geometry import area
from clampcat.extract._pdf.picture import Picture
from clampcat.extract._pdf.shapes import Word
from clampcat.extract._pdf.words import UNMAPPED

_SCALE = 300 / 72
_FEW_WORDS = 30  # a scanner's stamp, a title or a page number
_MANY_OUTLINES = 60


def needs_ocr(words: list[Word], drawing: Drawing, bounds: Box) -> bool:
    """A scan, text converted to outlines, or fonts that do not say what their glyphs are."""
    unmapped = sum(word.doubt == UNMAPPED for word in words)
    if unmapped > max(_FEW_WORDS, len(words) / 2):
        return True
    if len(words) >= _FEW_WORDS or any(word.confidence for word in words):
        return False
    pictured = sum(area(image.box) for image in drawing.images) / max(area(bounds), 1)
    return pictured > (0.3 if words else 0.08) or len(drawing.outlines) >= _MANY_OUTLINES


def read_scan(picture: Picture, number: int) -> list[Block]:
    from clampcat.extract._ocr import page as ocr

    if not ocr.available():
        return [Problem(f"the page has no text that can be read without OCR. {ocr.install_hint()}", number)]
    image, scale = picture.whole(_SCALE)
    return ocr.read_image(image, number, scale)
