"""Read one page: glyphs and drawing, what of them can be seen, then the layout."""

import numpy as np
import pypdfium2

from clampcat.extract._layout.geometry import Matrix, compose, map_box, turn_matrix, view_matrix
from clampcat.extract._layout.shapes import Rule, Word
from clampcat.extract._layout.steps import find_blocks
from clampcat.extract._limits import MAX_PAGE_CHARS, MAX_PAGE_POINTS, check_limit
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.drawing.visible_rules import visible_rules
from clampcat.extract._pdf.drawing.walk import Drawing, read_drawing
from clampcat.extract._pdf.native import handle_of
from clampcat.extract._pdf.recognition.drawn_labels import read_drawn_labels, read_unmapped
from clampcat.extract._pdf.recognition.scans import (
    has_figures,
    is_scan,
    is_unmapped,
    pictured_tables,
    read_scan,
)
from clampcat.extract._pdf.text.annotations import doubt_annotated
from clampcat.extract._pdf.text.glyphs import SLANTED, Glyphs, read_glyphs
from clampcat.extract._pdf.text.scripts import attach_scripts
from clampcat.extract._pdf.text.stacked import join_fractions
from clampcat.extract._pdf.text.struck import doubt_struck
from clampcat.extract._pdf.text.turned import slanted_labels, turn_rules, turned_labels
from clampcat.extract._pdf.text.visibility import look
from clampcat.extract._pdf.text.words import make_words

READER = "pdfium"
_OWN_LAYOUT = 40  # words that run another way may be a table of their own


def read_page(page: pypdfium2.PdfPage, number: int) -> list[Block]:
    by_turn, drawing, picture = _survey(page, number)
    words = [word for own in by_turn.values() for word in own]
    if is_unmapped(words):
        return read_scan(picture, number)
    blocks = _lay_out(by_turn, drawing, picture, number) if words else []
    if is_scan(words, drawing, picture.bounds) and not any(isinstance(block, Table) for block in blocks):
        scanned = read_scan(picture, number)
        return blocks + scanned if all(isinstance(block, Problem) for block in scanned) else scanned
    if places := pictured_tables(blocks, drawing, picture):
        place = _count_above(blocks, min(place[1] for place in places))
        blocks[place:place] = read_scan(picture, number, places)
    return blocks


def _count_above(blocks: list[Block], y: float) -> int:
    tops = [None if isinstance(block, Problem) else block.box for block in blocks]
    return max((index + 1 for index, box in enumerate(tops) if box and box[1] < y), default=0)


def page_words(page: pypdfium2.PdfPage, number: int) -> dict[int, list[Word]]:
    """The visible words by the direction in which they run, each on the page turned that way."""
    return _survey(page, number)[0]


def _survey(page: pypdfium2.PdfPage, number: int) -> tuple[dict[int, list[Word]], Drawing, Picture]:
    view = view_matrix(page.get_bbox(), page.get_rotation())
    bounds = map_box(page.get_bbox(), view)
    check_limit(max(bounds), MAX_PAGE_POINTS, "points of page size", f"page {number}")
    picture = Picture(page, bounds)
    drawing = read_drawing(handle_of(page), view, bounds)
    by_turn = _read_words(_read_glyphs(page, view, drawing, number), drawing, picture)
    doubt_annotated(by_turn, page, view)
    doubt_struck(by_turn.get(0, []), drawing.strokes)
    return by_turn, drawing, picture


def _read_glyphs(page: pypdfium2.PdfPage, view: Matrix, drawing: Drawing, number: int) -> Glyphs | None:
    text = page.get_textpage()
    try:
        count = text.count_chars()
        check_limit(count, MAX_PAGE_CHARS, "characters", f"page {number}")
        return read_glyphs(handle_of(text), count, view, drawing.text_order) if count else None
    finally:
        text.close()


def _read_words(glyphs: Glyphs | None, drawing: Drawing, picture: Picture) -> dict[int, list[Word]]:
    if not glyphs:
        return {}
    shown, recognised = look(glyphs, drawing, picture.bounds, picture.shows)
    turns = glyphs.strings.turn[glyphs.string]
    by_turn = {}
    for turn in np.unique(turns[shown]).tolist():
        own = turns == turn
        if turn == SLANTED:
            words = slanted_labels(glyphs.select(own & shown))
        else:
            words = make_words(glyphs.select(own), turn, shown[own], recognised[own])
            words = attach_scripts(words if turn else join_fractions(words, drawing.strokes))
        if words:
            by_turn[turn] = words
    return by_turn


def _lay_out(by_turn: dict[int, list[Word]], drawing: Drawing, picture: Picture, number: int) -> list[Block]:
    rules = visible_rules(drawing)
    slanted = by_turn.pop(SLANTED, [])
    for turn, words in by_turn.items():
        read_unmapped(words, picture, turn)
    main = max(by_turn, key=lambda turn: _weight(by_turn[turn]), default=0)
    words = by_turn.pop(main, []) + (slanted if main == 0 else [])
    apart: list[Block] = []
    for turn, others in by_turn.items():
        blocks = _blocks(others, rules, drawing, picture, turn, number) if len(others) >= _OWN_LAYOUT else []
        if any(isinstance(block, Table) and has_figures(block) for block in blocks):
            apart += blocks
        else:
            to_page = compose(turn_matrix(-turn), turn_matrix(main))
            words += turned_labels(others, turn_rules(rules, turn), to_page)
    return _blocks(words, rules, drawing, picture, main, number) + apart


def _weight(words: list[Word]) -> int:
    """Figures count for more, since long upright labels may head a table of only a few rows."""
    return sum(1 + 4 * word.text[0].isdigit() for word in words)


def _blocks(
    words: list[Word], rules: list[Rule], drawing: Drawing, picture: Picture, turn: int, number: int
) -> list[Block]:
    """Lay out the page turned upright, and give the boxes as the viewer shows them."""
    rules = turn_rules(rules, turn)
    curves = [map_box(curve, turn_matrix(turn)) for curve in drawing.curves]
    blocks = find_blocks(words, rules, number, READER, curves)
    tables = [block for block in blocks if isinstance(block, Table)]
    if drawn := read_drawn_labels(tables, words, drawing, picture, turn):
        blocks = find_blocks(words + drawn, rules, number, READER, curves)
    if turn:
        _turn_back(blocks, turn_matrix(-turn))
    return blocks


def _turn_back(blocks: list[Block], matrix: Matrix) -> None:
    def back(box: Box | None) -> Box | None:
        return box and map_box(box, matrix)

    for block in blocks:
        if not isinstance(block, Problem):
            block.box = back(block.box)
        for cell in block.cells if isinstance(block, Table) else ():
            cell.box = back(cell.box)
