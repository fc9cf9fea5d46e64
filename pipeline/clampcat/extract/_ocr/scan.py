"""A page image -> the words and rules that the PDF reader's layout steps take."""

from dataclasses import dataclass, replace

import cv2
import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._layout.shapes import Rule, Word
from clampcat.extract._ocr.levels import CONTESTED
from clampcat.extract._ocr.memory import GlyphMemory
from clampcat.extract._ocr.phrases import LOWEST_GLYPH_DIGITS, Blobs, InkPhrase, find_phrases
from clampcat.extract._ocr.prepare import prepare
from clampcat.extract._ocr.recognise import Pixels, recognise
from clampcat.extract._ocr.rules import Boxes, take_rules
from clampcat.extract._ocr.turned import TurnedLabel, find_labels, label_words, line_size
from clampcat.extract._ocr.words import InkWord, body_lines, read_words

# A scan's true size is often unknown, so the layout sees every page as if its body were set in this size.
_BODY_POINTS = 8.0
_CAP_HEIGHT = 0.71  # of the font size
# Below this many pixels to a digit, 3, 6, 8 and 9 can be read wrongly with no sign of doubt.
_FEWEST_PIXELS = 11
_COARSE_CONFIDENCE = 0.9
_IN_LINE_DIGITS = 0.15  # from a rule to a piece of it
_PIECE_GAP_DIGITS = 4
_HAZE_DIGITS = 0.8
_CLEAR_LEAD = 2.5  # lines that read better one way up than the other
_HAZE = 14  # mean ink beside a word from which a digit may have faded there
_SPACE, _WIDEST_SPACE = 0.25, 0.36  # in font sizes


@dataclass(slots=True)
class Scan:
    words: list[Word]
    rules: list[Rule]
    to_source: Array  # maps a point of the layout to the image


def scan_page(grey: Pixels) -> Scan | None:
    cv2.setNumThreads(1)  # pages run side by side instead
    sheet = prepare(grey)
    if sheet is None:
        return None
    ink, across, down = take_rules(sheet.ink, sheet.size)
    glyphs = Blobs(ink, sheet.size)
    if _is_upside_down(glyphs, find_phrases(glyphs.boxes, glyphs.printed, sheet.size, down)):
        sheet = sheet.turned(180)
        ink, across, down = take_rules(sheet.ink, sheet.size)
        glyphs = Blobs(ink, sheet.size)
    points = _BODY_POINTS * _CAP_HEIGHT / sheet.size
    words = _read_blobs(glyphs, across, down, points)
    if sheet.source_size < _FEWEST_PIXELS:
        for word in words:
            word.confidence = min(word.confidence or 0, _COARSE_CONFIDENCE)
    rules = [Rule(x0, (y0 + y1) / 2, x1, (y0 + y1) / 2) for x0, y0, x1, y1 in (across * points).tolist()]
    rules += [Rule((x0 + x1) / 2, y0, (x0 + x1) / 2, y1) for x0, y0, x1, y1 in (down * points).tolist()]
    return Scan(words, rules, sheet.to_source @ np.diag([1 / points, 1 / points, 1]))


def _read_blobs(glyphs: Blobs, across: Boxes, down: Boxes, points: float) -> list[Word]:
    """`points` are the layout's units to a pixel."""
    labels = find_labels(glyphs, across, down)
    turned = {index for label in labels for line in label.lines for index in line.glyphs}
    level = find_phrases(glyphs.boxes, [at for at in glyphs.printed if at not in turned], glyphs.size, down)
    level = [phrase for phrase in level if not _is_piece_of_rule(phrase, across, glyphs.size)]
    memory = GlyphMemory()
    words = [word for phrase in level for word in _level_words(glyphs, phrase, points, memory)]
    return words + [word for label in labels if (word := _turned_word(glyphs, label, points)).text]


def _is_upside_down(glyphs: Blobs, phrases: list[InkPhrase]) -> bool:
    lines = [phrase for phrase in phrases if 3 <= len(phrase.glyphs) <= 20]
    lead = 0.0
    for phrase in lines[:: len(lines) // 16 + 1]:
        crop = glyphs.crop(phrase)
        for sign, image in ((-1, crop), (1, np.ascontiguousarray(crop[::-1, ::-1]))):
            reading = recognise(image, max(glyphs.size, 0.7 * crop.shape[0]))
            lead += sign * reading.probability(reading.text)
        if abs(lead) > _CLEAR_LEAD:
            break
    return lead > 0


def _is_piece_of_rule(phrase: InkPhrase, across: Boxes, size: float) -> bool:
    x0, top, x1, bottom = phrase.box
    in_line = (across[:, 1] < bottom + _IN_LINE_DIGITS * size) & (across[:, 3] > top - _IN_LINE_DIGITS * size)
    near = (across[:, 0] < x1 + _PIECE_GAP_DIGITS * size) & (across[:, 2] > x0 - _PIECE_GAP_DIGITS * size)
    return bottom - top < LOWEST_GLYPH_DIGITS * size and bool((in_line & near).any())


def _level_words(glyphs: Blobs, phrase: InkPhrase, points: float, memory: GlyphMemory) -> list[Word]:
    crop = glyphs.crop(phrase)
    size = line_size(crop, glyphs.size)
    x, y = phrase.box[:2]
    is_dash = crop.shape[0] < LOWEST_GLYPH_DIGITS * size
    baseline = y + (crop.shape[0] / 2 + 0.4 * size if is_dash else body_lines(crop, size)[1])
    words: list[Word] = []
    for found in read_words(crop, size, memory.recognise):
        left, right, confidence = x + found.x0, x + found.x1, found.confidence
        beside = ((left - _HAZE_DIGITS * size, left), (right, right + _HAZE_DIGITS * size))
        if any(glyphs.haze(start, baseline - size, end, baseline) > _HAZE for start, end in beside):
            confidence = min(confidence, CONTESTED)
        word = word_around(replace(found, x0=left, x1=right, confidence=confidence), baseline, size, points)
        if words:
            even_space(words[-1], word)
        words.append(word)
    return words


def word_around(found: InkWord, baseline: float, size: float, points: float = 1) -> Word:
    """The word as a PDF's text would give it. `points` are the layout's units to one of the ink's."""
    font = size / _CAP_HEIGHT
    top, bottom = (baseline - 0.8 * font) * points, (baseline + 0.2 * font) * points
    # A PDF's word is as wide as its glyphs' cells, which reach past the ink; a 1 most of all.
    before, after = (font * (0.1 if edge == "1" else 0.04) for edge in (found.text[0], found.text[-1]))
    word = Word(
        found.text, (found.x0 - before) * points, top, (found.x1 + after) * points, bottom, font * points
    )
    word.confidence, word.marks = round(found.confidence, 4), found.marks
    return word


def even_space(before: Word, word: Word) -> None:
    """The layout compares spaces to tell thousands from columns, finer than ink can be measured."""
    gap = (word.x0 - before.x1) / word.size
    if gap < _WIDEST_SPACE:
        shift = (gap - _SPACE) * word.size / 2
        before.x1, word.x0, word.spaced = before.x1 + shift, word.x0 - shift, True


def _turned_word(glyphs: Blobs, label: TurnedLabel, points: float) -> Word:
    lines = label_words(label, glyphs)
    boxes = np.array([line.box for line in label.lines]) * points
    (x0, top), (x1, bottom) = boxes[:, :2].min(axis=0).tolist(), boxes[:, 2:].max(axis=0).tolist()
    text = "\n".join(" ".join(word.text for word in line) for line in lines if line)
    confidence = round(min((word.confidence for line in lines for word in line), default=0), 4)
    size = max(_BODY_POINTS, float(np.median(boxes[:, 2] - boxes[:, 0])))
    return Word(text, x0, top, x1, bottom, size, confidence=confidence, upright=False)
