"""What a viewer shows of a page: its words and its drawing."""

from contextlib import closing
from dataclasses import dataclass, field
from math import log2

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Matrix, compose, map_box, middle, view_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._limits import MAX_PAGE_CHARS, MAX_PAGE_POINTS, check_limit
from clampcat.extract._model import Box
from clampcat.extract._pdf.drawing.marks import read_marks
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.drawing.walk import Drawing, read_drawing
from clampcat.extract._pdf.native import handle_of
from clampcat.extract._pdf.text.glyphs import SLANTED, Glyphs, read_glyphs
from clampcat.extract._pdf.text.lost import LOSSY, forms_enlarged, may_have_lost
from clampcat.extract._pdf.text.replacements import drop_stale_replacements
from clampcat.extract._pdf.text.scripts import attach_scripts
from clampcat.extract._pdf.text.second_reader import SECOND_READER, read_glyphs_again
from clampcat.extract._pdf.text.stacked import join_fractions
from clampcat.extract._pdf.text.struck import doubt_struck
from clampcat.extract._pdf.text.turned import slanted_labels
from clampcat.extract._pdf.text.visibility import Sight, look
from clampcat.extract._pdf.text.words import make_words

_BODY_POINTS = 8
_SMALL_BODY_POINTS = 4.5
_LARGE_BODY_POINTS = 24
_SMALL_SIDE_POINTS = 200
_LARGE_SIDE_POINTS = 2400


@dataclass(slots=True)
class PageSurvey:
    number: int
    view: Matrix  # from the page's own space to that of the words
    drawing: Drawing
    picture: Picture
    # The words by the direction in which they run, each on the page turned that way.
    by_turn: dict[int, list[Word]] = field(default_factory=dict)
    stamps: list[Box] = field(default_factory=list)  # a pasted picture is one
    reader: str = "pdfium"

    @property
    def words(self) -> list[Word]:
        return [word for own in self.by_turn.values() for word in own]

    def place(self, box: Box) -> str:
        """Say where a box is, for a message."""
        x, y = (side / self.picture.zoom for side in box[:2])
        return f"at {x:.0f}, {y:.0f} points from the top left"


def survey_page(page: pypdfium2.PdfPage, number: int, zoom: float | None = None) -> PageSurvey:
    """`zoom` gives the points to one of the page's own units. Without it, the size of the print decides."""
    survey = _drawn(page, number, zoom or 1)
    objects = survey.drawing.objects
    marks = read_marks(objects, objects.of_kind(raw.FPDF_PAGEOBJ_TEXT))
    stale = drop_stale_replacements(page, objects, marks)
    glyphs = _read_glyphs(survey)
    if zoom is None and (better := _zoom(glyphs, max(survey.picture.bounds))) != 1:
        survey = _drawn(page, number, better)
        glyphs = _read_glyphs(survey)
    if not glyphs:
        return survey
    lossy = may_have_lost(glyphs, survey.drawing)
    if lossy and (again := read_glyphs_again(page, number, survey.view, survey.drawing.objects)):
        glyphs, lossy, survey.reader = again, False, SECOND_READER
    sight = look(glyphs, survey.drawing, marks, survey.picture)
    survey.by_turn = _read_words(glyphs, sight, survey.drawing, stale)
    doubt_struck(survey.by_turn.get(0, []), survey.drawing.strokes)
    for word in survey.words if lossy else ():
        word.doubt = word.doubt or LOSSY
    return survey


def _drawn(page: pypdfium2.PdfPage, number: int, zoom: float) -> PageSurvey:
    view = compose(view_matrix(page.get_bbox(), page.get_rotation()), (zoom, 0, 0, zoom, 0, 0))
    picture = Picture(page, map_box(page.get_bbox(), view), zoom)
    check_limit(max(picture.bounds), MAX_PAGE_POINTS, "points of page size", f"page {number}")
    return PageSurvey(number, view, read_drawing(handle_of(page), view, picture.bounds), picture)


def _zoom(glyphs: Glyphs | None, side: float) -> float:
    """The factor that gives a page the usual size. PDFium tells nothing of a `UserUnit` that would."""
    size = middle(glyphs.strings.size[glyphs.string]) if glyphs else 0
    if size > 0:
        wanted = 1 if _SMALL_BODY_POINTS < size < _LARGE_BODY_POINTS else _BODY_POINTS / size
    else:
        wanted = 1 if side > _SMALL_SIDE_POINTS else 4 * _SMALL_SIDE_POINTS / max(side, 1)
    zoom = 2.0 ** round(log2(wanted))  # a power of two leaves no rounding errors
    # Tiny print on a page of the usual size is hidden text, and large print there is a title.
    return zoom if 2 * _SMALL_SIDE_POINTS < zoom * side < _LARGE_SIDE_POINTS else 1


def _read_glyphs(survey: PageSurvey) -> Glyphs | None:
    with forms_enlarged(survey.drawing), closing(survey.picture.page.get_textpage()) as text:
        count = text.count_chars()
        check_limit(count, MAX_PAGE_CHARS, "characters", f"page {survey.number}")
        return read_glyphs(handle_of(text), count, survey.view, survey.drawing.objects) if count else None


def _read_words(glyphs: Glyphs, sight: Sight, drawing: Drawing, stale: list[int]) -> dict[int, list[Word]]:
    shown, recognised = sight
    turns = glyphs.strings.turn[glyphs.string]
    is_stale = np.zeros(len(drawing.window), bool)
    is_stale[stale] = True
    replaced = is_stale[glyphs.strings.order][glyphs.string]
    by_turn = {}
    for turn in np.bincount(turns[shown]).nonzero()[0].tolist():
        own = turns == turn
        if turn == SLANTED:
            words = slanted_labels(glyphs.select(own & shown))
        else:
            words = make_words(glyphs.select(own), turn, shown[own], recognised[own], replaced[own])
            words = attach_scripts(words if turn else join_fractions(words, drawing))
        if words:
            by_turn[turn] = words
    return by_turn
