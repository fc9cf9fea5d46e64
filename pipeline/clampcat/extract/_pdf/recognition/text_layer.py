"""Take a second look at a scan that brings its own OCR layer, which may be wrong and may leave things out."""

import re
from typing import NamedTuple

import numpy as np

from clampcat.extract._layout.geometry import Array, inside, intersect, map_box, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._ocr import page as ocr
from clampcat.extract._ocr.appearance import Appearance, appearance, is_paper, word_boxes
from clampcat.extract._ocr.levels import CONTESTED, SURE, TEXT_LAYER
from clampcat.extract._ocr.likeness import misread
from clampcat.extract._pdf.recognition.drawn_labels import belonging_to
from clampcat.extract._pdf.recognition.scans import FEW_WORDS, lies_in, recognised
from clampcat.extract._pdf.survey import PageSurvey

MISREAD = "the scan shows other digits than its own text layer gives"
_PLAIN_FIGURE = re.compile(r"[0-9][0-9.,]*")
_CROP_SIZES = 0.15
_SCALE = 3  # pixels a point
_GLANCE_SCALE = 0.2
_SLACK_SIZES = 0.35  # by which a word of the layer may miss its ink


class _Scan(NamedTuple):
    grey: Array
    scale: float  # pixels a point
    corner: Array  # its top left on the page, twice over

    def pixels(self, boxes: Array, margin: float | Array) -> Array:
        return (boxes + np.array([-1, -1, 1, 1]) * margin - self.corner) * self.scale


def take_layer(survey: PageSurvey) -> list[tuple[Word, int]]:
    """Return the words of the layer, each with its turn. A few under a photo are none, and are dropped."""
    layer = [(w, turn) for turn, own in survey.by_turn.items() for w in own if w.confidence == TEXT_LAYER]
    if not 0 < len(layer) < FEW_WORDS or is_paper(
        survey.picture.grey(_scanned_part(_boxes(layer), survey), _GLANCE_SCALE)
    ):
        return layer
    kept = {turn: [w for w in own if w.confidence != TEXT_LAYER] for turn, own in survey.by_turn.items()}
    survey.by_turn = {turn: own for turn, own in kept.items() if own}
    return []


def _boxes(layer: list[tuple[Word, int]]) -> Array:
    return np.array([map_box((w.x0, w.top, w.x1, w.bottom), turn_matrix(-turn)) for w, turn in layer])


def look_again(
    blocks: list[Block], layer: list[tuple[Word, int]], survey: PageSurvey, regions: list[Box]
) -> list[Block]:
    """Return the blocks with the scanned part read anew, or else with a word on what the layer lacks."""
    boxes = _boxes(layer)
    place = _scanned_part(boxes, survey)
    tables = [b for b in blocks if isinstance(b, Table) and b.box and lies_in(b.box, place)]
    if not tables and appearance(survey.picture.thumbnail(place)) is not Appearance.TABLE:
        return blocks
    anew = recognised(survey, place, regions) if ocr.available() else []
    if _cell_count(anew) > _cell_count(tables) / 2:
        _compare(anew, [word.text for word, _ in layer], boxes)
        return _replaced(blocks, place, anew)
    if not tables:
        return [*blocks, _problem("the scan looks like a table, but its own text layer holds none", survey)]
    return blocks + _check_against_ink(tables, layer, place, survey)


def _replaced(blocks: list[Block], place: Box, anew: list[Block]) -> list[Block]:
    above: list[Block] = []
    below: list[Block] = []
    for block in blocks:
        if not isinstance(block, Problem) and block.box and not lies_in(block.box, place):
            (above if block.box[1] < place[1] else below).append(block)
    return above + anew + below


def _check_against_ink(
    tables: list[Table], layer: list[tuple[Word, int]], place: Box, survey: PageSurvey
) -> list[Problem]:
    size = float(np.median([word.size for word, _ in layer]))
    grey = survey.picture.grey(place, _SCALE)
    scan = _Scan(grey, grey.shape[1] / (place[2] - place[0]), np.tile(place[:2], 2))
    _doubt_misread(tables, [word for word, turn in layer if turn == 0], scan)
    if missed := _uncovered(tables, _boxes(layer), size, scan):
        lacks = f"lacks {len(missed)} or more words of a table, the first {survey.place(missed[0])}"
        return [_problem(f"the scan's own text layer {lacks}", survey)]
    return []


def _problem(message: str, survey: PageSurvey) -> Problem:
    remedy = "Compare it with the page." if ocr.available() else ocr.install_hint()
    return Problem(f"{message}. {remedy}", survey.number, advisory=True)


def _scanned_part(words: Array, survey: PageSurvey) -> Box:
    """The box around the images that the layer lies on, and those that touch them."""
    images = survey.drawing.images.box
    x, y = (words[:, :2] + words[:, 2:]).T / 2
    own = images[[inside(box, x, y).any() for box in images.tolist()]]
    own = np.vstack([own, words])
    own = np.vstack(
        [own, images[np.abs(images[:, ::2] - (own[:, 0].min(), own[:, 2].max())).max(axis=1) < 1]]
    )
    (x0, top), (x1, bottom) = own[:, :2].min(axis=0).tolist(), own[:, 2:].max(axis=0).tolist()
    return intersect((x0, top, x1, bottom), survey.picture.bounds)


def _cell_count(blocks: list[Block] | list[Table]) -> int:
    return sum(len(block.cells) for block in blocks if isinstance(block, Table))


def _compare(blocks: list[Block], texts: list[str], boxes: Array) -> None:
    """Two readers that agree are sure. Where they differ, only a cross-check can support the figure."""
    x, y = (boxes[:, :2] + boxes[:, 2:]).T / 2
    for cell in [cell for block in blocks if isinstance(block, Table) for cell in block.cells]:
        there = np.flatnonzero(inside(cell.box, x, y)).tolist() if cell.box else []
        theirs = "".join(texts[index] for index in sorted(there, key=lambda index: x[index]))
        if theirs and cell.confidence is not None and any(map(str.isdigit, cell.text)):
            agreed = _figures(theirs) == _figures(cell.text)
            cell.confidence = max(cell.confidence, SURE) if agreed else min(cell.confidence, CONTESTED)


def _figures(text: str) -> str:
    return "".join(char for char in text if char.isdigit() or char in ".,")


def _doubt_misread(tables: list[Table], layer: list[Word], scan: _Scan) -> None:
    words = [word for word in layer if _PLAIN_FIGURE.fullmatch(word.text) and not word.marks]
    boxes = np.array([(word.x0, word.top, word.x1, word.bottom) for word in words]).reshape(-1, 4)
    crops = scan.pixels(boxes, _CROP_SIZES * np.array([[word.size] for word in words]).reshape(-1, 1))
    images = [scan.grey[top:bottom, x0:x1] for x0, top, x1, bottom in crops.clip(0).astype(int).tolist()]
    wrong = boxes[list(misread([(word.text, image) for word, image in zip(words, images, strict=True)]))]
    x, y = (wrong[:, :2] + wrong[:, 2:]).T / 2
    for cell in (cell for table in tables for cell in table.cells):
        if cell.box and inside(cell.box, x, y).any():
            cell.doubt = cell.doubt or MISREAD


def _uncovered(tables: list[Table], words: Array, size: float, scan: _Scan) -> list[Box]:
    """The words of ink in or next to these tables that the layer has nothing for."""
    ink = word_boxes(scan.grey, size * scan.scale, without=scan.pixels(words, _SLACK_SIZES * size))
    runs = [(x0, top, x1, bottom) for x0, top, x1, bottom in (ink / scan.scale + scan.corner).tolist()]
    return [run for table in tables for run in belonging_to(table, runs, size)]
