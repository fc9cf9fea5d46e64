"""Read the form fields and typed-in notes on top of a page, and report what else may hold figures."""

from collections.abc import Iterator
from pathlib import PurePath

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._formats import SUFFIXES
from clampcat.extract._layout.geometry import area, contains, map_box, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box, Problem
from clampcat.extract._pdf.recognition.unmapped import read_unmapped
from clampcat.extract._pdf.survey import PageSurvey, survey_page
from clampcat.extract._pdf.text.annotations import (
    ANNOTATED,
    TYPED_KINDS,
    Annotation,
    each_annotation,
    shown_annotations,
)

TYPED_IN = "it is typed onto the page as a note, and may not be the vendor's"
_STRIKING_KINDS = (raw.FPDF_ANNOT_STRIKEOUT, raw.FPDF_ANNOT_REDACT, raw.FPDF_ANNOT_INK, raw.FPDF_ANNOT_LINE)
_WATERMARK_PAGES = 0.1  # a larger stamp, note or scribble lies across the page, and corrects nothing
_QUOTED_LETTERS = 80
_INK_CONTRAST = 40  # of 255


def read_overlays(survey: PageSurvey) -> list[Problem]:
    """Add the typed words to the survey, and doubt the page's own words that an annotation corrects."""
    annotations = list(shown_annotations(survey.picture.page, survey.view))
    survey.stamps = [each.box for each in annotations if each.kind == raw.FPDF_ANNOT_STAMP]
    for annotation in annotations:
        if _corrects(annotation, survey):
            _doubt(_words_in(annotation.box, survey), ANNOTATED)
    read = _read_typed([each for each in annotations if each.kind in TYPED_KINDS], survey)
    return list(_unread([each for each in annotations if each.index_on_page not in read], survey))


def attached_documents(document: pypdfium2.PdfDocument, page: int) -> list[Problem]:
    """Report the files inside the PDF that may be datasheets. Their rows would have no page to point to."""
    names = [document.get_attachment(index).get_name() for index in range(document.count_attachments())]
    problems = [_attached(name, "to the PDF", page) for name in names if _is_document(name)]
    if document.get_formtype() == raw.FORMTYPE_XFA_FULL:
        message = "the PDF is an XFA form, whose content is not read: print it to a new PDF"
        problems.append(Problem(message, page, advisory=True))
    return problems


def _survey_alone(survey: PageSurvey, typed: list[Annotation]) -> PageSurvey | None:
    """Survey a copy of the page that has the appearances of these annotations as its only content."""
    page, wanted = survey.picture.page, {each.index_on_page for each in typed}
    with pypdfium2.PdfDocument.new() as document:
        document.import_pages(page.pdf, [survey.number - 1])
        copy = document[0]
        for index, handle in each_annotation(copy):
            raw.FPDFAnnot_SetFlags(handle, 0 if index in wanted else raw.FPDF_ANNOT_FLAG_HIDDEN)
        own = raw.FPDFPage_CountObjects(copy)
        if raw.FPDFPage_Flatten(copy, raw.FLAT_NORMALDISPLAY) != raw.FLATTEN_SUCCESS:
            return None
        copy = document[0]
        for _ in range(min(own, raw.FPDFPage_CountObjects(copy))):
            first = raw.FPDFPage_GetObject(copy, 0)
            if raw.FPDFPage_RemoveObject(copy, first):
                raw.FPDFPageObj_Destroy(first)
        found = survey_page(copy, survey.number, survey.picture.zoom)
        read_unmapped(found)
        return found


def _read_typed(typed: list[Annotation], survey: PageSurvey) -> set[int]:
    """Lay their words on the page, and return the indexes of those that have any."""
    if not typed or not (on_top := _survey_alone(survey, typed)):
        return set()
    read = set()
    for annotation in typed:
        if words := _words_in(annotation.box, on_top):
            read.add(annotation.index_on_page)
            _doubt(words if annotation.kind == raw.FPDF_ANNOT_FREETEXT else [], TYPED_IN)
    _lay_on(survey, on_top)
    return read


def _doubt(words: list[Word], doubt: str) -> None:
    for word in words:
        word.doubt = word.doubt or doubt


def _lay_on(survey: PageSurvey, on_top: PageSurvey) -> None:
    grounds = on_top.drawing.fills.box[on_top.drawing.fills.opaque].tolist()
    covered = {word for box in grounds for word in _words_in(box, survey)}
    for turn in {*survey.by_turn, *on_top.by_turn}:
        own = [word for word in survey.by_turn.pop(turn, ()) if word not in covered]
        if words := own + on_top.by_turn.get(turn, []):
            survey.by_turn[turn] = words


def _words_in(box: Box, survey: PageSurvey) -> list[Word]:
    return [
        word
        for turn, words in survey.by_turn.items()
        for upright in [map_box(box, turn_matrix(turn))]
        for word in words
        if contains(upright, (word.x0 + word.x1) / 2, (word.top + word.bottom) / 2)
    ]


def _corrects(annotation: Annotation, survey: PageSurvey) -> bool:
    small = area(annotation.box) < _WATERMARK_PAGES * area(survey.picture.bounds)
    if annotation.kind in (raw.FPDF_ANNOT_STRIKEOUT, raw.FPDF_ANNOT_REDACT):
        return True
    if annotation.kind == raw.FPDF_ANNOT_WIDGET:
        return small and bool(annotation.text.strip())
    if annotation.is_shape or annotation.kind in _STRIKING_KINDS:
        return _defaces(annotation.box, survey)
    return small and annotation.kind in (raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_STAMP)


def _defaces(box: Box, survey: PageSurvey) -> bool:
    """A drawn annotation may be a frame or a tint, which leave the words as they are."""
    own = set(_words_in(box, survey))
    turned = ((word, turn) for turn, words in survey.by_turn.items() for word in words if word in own)
    cores = [map_box(_core(word), turn_matrix(-turn)) for word, turn in turned]
    return bool(cores) and bool((survey.picture.annotated(np.array(cores)) > _INK_CONTRAST).any())


def _core(word: Word) -> Box:
    return word.x0, word.top + 0.25 * word.size, word.x1, word.bottom - 0.3 * word.size


def _unread(annotations: list[Annotation], survey: PageSurvey) -> Iterator[Problem]:
    files = [each for each in annotations if each.kind == raw.FPDF_ANNOT_FILEATTACHMENT]
    yield from (_attached(f.text, survey.place(f.box), survey.number) for f in files if _is_document(f.text))
    if notes := [
        each
        for each in annotations
        if each.kind != raw.FPDF_ANNOT_FILEATTACHMENT and any(map(str.isdigit, each.text))
    ]:
        what = "a form field" if notes[0].kind == raw.FPDF_ANNOT_WIDGET else "a note"
        text = " ".join(notes[0].text.split())[:_QUOTED_LETTERS]
        more = f", like {len(notes) - 1} more on the page" if len(notes) > 1 else ""
        message = f"{what} {survey.place(notes[0].box)} holds figures and is not read{more}: “{text}”"
        yield Problem(message, survey.number, advisory=True)


def _is_document(name: str) -> bool:
    return PurePath(name).suffix.lower() in SUFFIXES


def _attached(name: str, place: str, page: int) -> Problem:
    message = f"the file “{name[:_QUOTED_LETTERS]}”, attached {place}, is not read"
    return Problem(f"{message}: if it is a datasheet, save and add it", page, advisory=True)
