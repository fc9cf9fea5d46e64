"""Read one page: what can be seen of it, what only OCR can read, then the layout."""

from collections.abc import Sequence

import pypdfium2

from clampcat.extract._account import accounted_page
from clampcat.extract._layout.geometry import compose, map_box, map_boxes, turn_matrix
from clampcat.extract._layout.shapes import Rule, Word
from clampcat.extract._layout.steps import find_blocks
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._ocr.placing import empty_regions, move_blocks
from clampcat.extract._pdf.drawing.visible_rules import visible_rules
from clampcat.extract._pdf.overlays import read_overlays
from clampcat.extract._pdf.recognition.drawn_labels import read_drawn_labels
from clampcat.extract._pdf.recognition.pictured import has_figures, pictured_tables, read_pictured
from clampcat.extract._pdf.recognition.scans import (
    is_outlined,
    is_scan,
    is_unmapped,
    read_scan,
    shows_table,
)
from clampcat.extract._pdf.recognition.stems import take_stems
from clampcat.extract._pdf.recognition.text_layer import look_again, take_layer
from clampcat.extract._pdf.recognition.unmapped import read_unmapped
from clampcat.extract._pdf.survey import PageSurvey, survey_page
from clampcat.extract._pdf.text.glyphs import SLANTED
from clampcat.extract._pdf.text.turned import turn_rules, turned_labels

_OWN_LAYOUT_WORDS = 40  # so many that run another way may be a table of their own
_FIGURE_WEIGHT = 5  # words; long upright labels may head a table of only a few rows


def read_page(
    page: pypdfium2.PdfPage, number: int, regions: Sequence[Box] = (), tables_only: bool = False
) -> list[Block]:
    """`regions` are the boxes of the tables that a steward has drawn on the page."""
    survey = survey_page(page, number)
    zoom = survey.picture.zoom
    unread = read_overlays(survey)
    blocks = _read(survey, [map_box(box, (zoom, 0, 0, zoom, 0, 0)) for box in regions], tables_only) + unread
    if zoom != 1:
        move_blocks(blocks, lambda box: map_box(box, (1 / zoom, 0, 0, 1 / zoom, 0, 0)), 1 / zoom)
    return blocks + empty_regions(blocks, regions, number)


def _read(survey: PageSurvey, regions: list[Box], tables_only: bool) -> list[Block]:
    layer = take_layer(survey)
    words = survey.words
    if is_unmapped(words):
        return read_scan(survey, regions, is_print=True)
    read_unmapped(survey)
    if not layer and is_outlined(words, survey) and (blocks := _read_outlined(survey, regions, tables_only)):
        return blocks
    blocks = _accounted(survey, regions) if words else []
    if layer:
        return look_again(blocks, layer, survey, regions)
    if is_scan(words, survey) and not _tables(blocks):
        scanned = read_scan(survey, regions)
        return blocks + scanned if all(isinstance(block, Problem) for block in scanned) else scanned
    return _with_pictured(blocks, survey, regions)


def _accounted(survey: PageSurvey, regions: list[Box]) -> list[Block]:
    figures = _figures(survey)
    return accounted_page(_lay_out(survey, regions), figures, survey.number)


def _read_outlined(survey: PageSurvey, regions: list[Box], tables_only: bool) -> list[Block]:
    """Nothing if the page must be read as a scan: a table has turned labels, or is not among the outlines."""
    from clampcat.extract._pdf.recognition.outlined import find_outlined_print

    if not (outlined := find_outlined_print(survey)):
        return []
    # The tables come first in any case, so that their reading is the same with and without the other print.
    outlined.read_in(_tables(_lay_out(outlined.survey(), regions)))
    if not tables_only:
        outlined.read_rest()
    blocks = _accounted(read := outlined.survey(), regions)
    while outlined.read_in(tables := _tables(blocks)):
        blocks = _accounted(read := outlined.survey(), regions)
    if outlined.has_turned_labels(tables) if tables else shows_table(survey):
        return []
    return _with_pictured(blocks, read, regions)


def _tables(blocks: list[Block]) -> list[Table]:
    return [block for block in blocks if isinstance(block, Table)]


def _with_pictured(blocks: list[Block], survey: PageSurvey, regions: list[Box]) -> list[Block]:
    for place in pictured_tables(blocks, survey, regions):
        at = _count_above(blocks, place[1])
        blocks[at:at] = read_pictured(survey, place, regions)
    return blocks


def _figures(survey: PageSurvey) -> list[tuple[str, Box]]:
    """The words that may hold a figure, with their boxes as the viewer shows them."""
    found = []
    for turn, words in survey.by_turn.items():
        own = [(w.text, (w.x0, w.top, w.x1, w.bottom)) for w in words if not w.text.isalpha()]
        back = turn_matrix(-turn)
        found += [(text, map_box(box, back)) for text, box in own] if turn % 4 else own
    return found


def _count_above(blocks: list[Block], y: float) -> int:
    tops = [None if isinstance(block, Problem) else block.box for block in blocks]
    return max((index + 1 for index, box in enumerate(tops) if box and box[1] < y), default=0)


def _lay_out(survey: PageSurvey, regions: list[Box]) -> list[Block]:
    rules, by_turn = visible_rules(survey.drawing), dict(survey.by_turn)
    slanted = by_turn.pop(SLANTED, [])
    main = (
        max(by_turn, key=lambda turn: _weight(by_turn[turn])) if len(by_turn) > 1 else next(iter(by_turn), 0)
    )
    words = by_turn.pop(main, []) + (slanted if main == 0 else [])
    apart: list[Block] = []
    for turn, others in by_turn.items():
        blocks = _blocks(others, rules, survey, turn, regions) if len(others) >= _OWN_LAYOUT_WORDS else []
        if any(isinstance(block, Table) and has_figures(block) for block in blocks):
            apart += blocks
        else:
            words += turned_labels(others, rules, turn, compose(turn_matrix(-turn), turn_matrix(main)))
    return _blocks(words, rules, survey, main, regions) + apart


def _weight(words: list[Word]) -> int:
    return sum(_FIGURE_WEIGHT if word.text[0].isdigit() else 1 for word in words)


def _blocks(
    words: list[Word], rules: list[Rule], survey: PageSurvey, turn: int, regions: list[Box]
) -> list[Block]:
    """Lay out the page turned upright, and give the boxes as the viewer shows them."""
    upright = turn_matrix(turn)
    outlines = map_boxes(survey.drawing.outlines, upright)
    rules, stems, outlines = take_stems(turn_rules(rules, turn), words, outlines)
    curves = map_boxes(survey.drawing.curves, upright).tolist()
    drawn = [map_box(box, upright) for box in regions]
    blocks = find_blocks(words + stems, rules, survey.number, survey.reader, curves, drawn)
    if labels := read_drawn_labels(_tables(blocks), words, outlines, survey, turn):
        blocks = find_blocks(words + stems + labels, rules, survey.number, survey.reader, curves, drawn)
    if turn:
        move_blocks(blocks, lambda box: map_box(box, turn_matrix(-turn)))
    return blocks
