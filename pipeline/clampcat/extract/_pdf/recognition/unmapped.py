"""Read the glyphs whose font does not say what they are, each of them once."""

from collections import Counter

from clampcat.extract._layout.geometry import map_box, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box
from clampcat.extract._ocr import page as ocr
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.characters import STAND_INS
from clampcat.extract._pdf.text.words import UNMAPPED

MAX_SNIPPETS = 400  # a page
_MISSES = 3  # more than hits, after which a style is taken for the symbols or the hatching of a drawing
_SURE_GLYPH = 0.99  # the confidence from which a glyph is known for the rest of the page

Snippet = tuple[str, float]  # text and confidence


def read_unmapped(survey: PageSurvey) -> None:
    """Give each word with such glyphs its text by OCR, or else U+FFFD for each of them."""
    read: dict[str, Snippet | None] = {}
    glyphs: dict[str, Snippet] = {}
    luck: Counter[tuple[int, int, bool]] = Counter()
    for turn, words in survey.by_turn.items():
        for word in [word for word in words if word.doubt and STAND_INS.search(word.text)]:
            style = turn, round(word.size), not STAND_INS.sub("", word.text)
            hopeful = word.upright and luck[style] > -_MISSES and len(read) < MAX_SNIPPETS
            if word.text not in read and hopeful:
                read[word.text] = _spelled(word.text, glyphs) or _read(word, survey.picture, turn, glyphs)
                luck[style] += 1 if read[word.text] else -1
            if found := read.get(word.text):
                word.text, word.confidence = found
                word.doubt = None if word.doubt == UNMAPPED else word.doubt
            else:
                word.text = STAND_INS.sub("\ufffd", word.text)


def read_snippet(box: Box, picture: Picture, turn: int) -> Snippet | None:
    """Read one label, whose box is on the page turned upright."""
    return (
        ocr.read_snippet(picture.snippet(map_box(box, turn_matrix(-turn)), turn)) if ocr.available() else None
    )


def _spelled(text: str, glyphs: dict[str, Snippet]) -> Snippet | None:
    unknown = STAND_INS.findall(text)
    if not all(glyph in glyphs for glyph in unknown):
        return None
    return STAND_INS.sub(lambda match: glyphs[match[0]][0], text), min(glyphs[glyph][1] for glyph in unknown)


def _read(word: Word, picture: Picture, turn: int, glyphs: dict[str, Snippet]) -> Snippet | None:
    """Adds to `glyphs` what it learns."""
    found = read_snippet((word.x0, word.top, word.x1, word.bottom), picture, turn)
    if not found or not _agrees(word.text, letters := found[0].replace(" ", "")):
        return None
    pairs = list(zip(word.text, letters, strict=False))
    aligned = len(word.text) == len(letters) and all(
        STAND_INS.match(own) or own == read for own, read in pairs
    )
    if aligned and found[1] >= _SURE_GLYPH:
        glyphs.update((own, (read, found[1])) for own, read in pairs if own != read)
    return found


def _agrees(text: str, letters: str) -> bool:
    """OCR must find the characters that the font does name, and something more."""
    named, rest = STAND_INS.sub("", text), iter(letters)
    return len(letters) > len(named) and all(char in rest for char in named)
