"""A phrase's ink -> words, each with its raised marks and its confidence."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from clampcat.extract._cells.plain import END, SUP, plain_cell
from clampcat.extract._ocr.confidence import tested
from clampcat.extract._ocr.levels import LEGIBLE
from clampcat.extract._ocr.memory import LETTER_GAP_DIGITS, WORD_GAP_DIGITS
from clampcat.extract._ocr.phrases import LONGEST_DASH_DIGITS, LOWEST_GLYPH_DIGITS
from clampcat.extract._ocr.recognise import INK, Pixels, Recognition, recognise

_MAY_END_IN_MARK = re.compile(r"[0-9)]$|(?:^|[0-9])[a-z]$")
_SYMBOL = re.compile("[A-Za-z][A-Za-z0-9]{1,3}")
_SURE_SYMBOL = 0.95
_DASH_CONFIDENCE = 0.99
_TALL_SHARE = 0.6  # of the tallest blob's height, from which a blob shows the baseline
_RAISED_SHARE = 0.28  # of the first blob's height, by which a raised one ends above it
_FEW_BLOBS = 4
_INDEX_ZOOM = 1.25
_ROUND = 0.97  # width to height, from which an O is a circle
# In heights of a digit.
_LEVEL_DIGITS = 0.1
_ON_LINE_DIGITS = 0.2
_SPACE_SLACK_DIGITS = 0.45  # from where the model reads a space to the gap
_MARK_CLEAR_DIGITS = 0.25  # above the baseline
_MARK_WIDTH_DIGITS = 0.2
_MARK_OVER_DIGITS = 0.15  # above the capitals
_INDEX_TOP_DIGITS = 0.55  # above the baseline
_INDEX_GAP_DIGITS = 0.5
_INDEX_DROP_DIGITS = 0.12
_INDEX_SHORTER_DIGITS = 0.3
_CAPITAL_DIGITS = 0.86
_SENTENCE_WORDS = 5  # from which a line is prose, whose words are not worth a second reading
_POUNDS = re.compile(r"[I|](?=b[sf]?\b)")
_SAME_SHAPE_IN_BOTH_CASES = "cosuvwxz"


@dataclass(slots=True)
class InkWord:
    text: str
    x0: float
    x1: float
    confidence: float
    marks: tuple[str, ...] = ()


def read_words(
    ink: Pixels, size: float, first_look: Callable[[Pixels, float], Recognition] = recognise
) -> list[InkWord]:
    if ink.shape[0] < LOWEST_GLYPH_DIGITS * size:
        return _dash(ink.shape[1], size)
    reading = first_look(ink, size)
    top, baseline = body_lines(ink, size)
    words: list[InkWord] = []
    parts = _split(ink, reading, size)
    for x0, x1, part in parts:
        text = part.text.replace(" ", "")
        raised = _raised_from(ink[:, x0:x1], top, baseline) if _MAY_END_IN_MARK.search(text) else None
        if raised == 0 and words:
            _add_raised(words[-1], ink[:, x0:x1], x1)
        elif raised:
            base = _tight(ink[:, x0 : x0 + raised])
            words.append(_tested(base, recognise(base, size), size, x0))
            _add_raised(words[-1], ink[:, x0 + raised : x1], x1)
        elif words and _is_subscript(words[-1], ink[:, x0:x1], x0, baseline, size):
            words[-1].text, words[-1].x1 = words[-1].text + text, x1
        elif _is_prose(text, len(parts)):
            words.append(InkWord(_POUNDS.sub("l", text), x0, x1, part.probability(text)))
        else:
            words.append(_tested(_tight(ink[:, x0:x1]), part, size, x0))
    return [word for word in words if word.text and not _is_scrap(word)]


def _dash(width: int, size: float) -> list[InkWord]:
    return [InkWord("-", 0, width, _DASH_CONFIDENCE)] if width < LONGEST_DASH_DIGITS * size else []


def _is_prose(word: str, words_in_line: int) -> bool:
    return words_in_line >= _SENTENCE_WORDS and len(word) > 1 and not any(map(str.isdigit, word))


def _is_scrap(word: InkWord) -> bool:
    """Part of a drawing, which the model can make nothing of."""
    return len(word.text) == 1 and not word.text.isdigit() and word.confidence < LEGIBLE


def body_lines(ink: Pixels, size: float) -> tuple[float, float]:
    """The top of the capitals and the baseline."""
    stats = cv2.connectedComponentsWithStats((ink > INK).astype(np.uint8))[2][1:]
    if not len(stats):
        return 0, ink.shape[0]
    stats = stats[stats[:, 3] >= _TALL_SHARE * stats[:, 3].max()]
    first = stats[stats[:, 0].argmin()]
    bottoms = stats[:, 1] + stats[:, 3]
    # Among few glyphs, descenders and subscripts can be the majority.
    not_raised = bottoms[
        (stats[:, 1] > first[1] - _LEVEL_DIGITS * size)
        & (bottoms > first[1] + (1 - _RAISED_SHARE) * first[3] - _LEVEL_DIGITS * size)
    ]
    baseline = float(np.median(bottoms) if len(stats) > _FEW_BLOBS else not_raised.min())
    on_line = stats[abs(bottoms - baseline) <= _ON_LINE_DIGITS * size]
    return float(on_line[:, 1].min() if len(on_line) else stats[:, 1].min()), baseline


def _gaps(ink: Pixels) -> list[tuple[int, int]]:
    columns = np.flatnonzero(ink.max(axis=0) > INK)
    return [(int(columns[at]) + 1, int(columns[at + 1])) for at in np.flatnonzero(np.diff(columns) > 1)]


def _split(ink: Pixels, reading: Recognition, size: float) -> list[tuple[int, int, Recognition]]:
    """Cuts at the gaps where a space was read, and at wide ones even where none was."""
    gaps = _gaps(ink)
    cuts = {gap for gap in gaps if gap[1] - gap[0] >= WORD_GAP_DIGITS * size}
    for character, x in reading.characters():
        slack = _SPACE_SLACK_DIGITS * size
        near = [gap for gap in gaps if gap[0] - slack < x < gap[1] + slack] if character == " " else []
        widest = max(near, key=lambda gap: gap[1] - gap[0], default=None)
        if widest and widest[1] - widest[0] >= LETTER_GAP_DIGITS * size:
            cuts.add(widest)
    edges = [(-10 * ink.shape[0], 0), *sorted(cuts), (ink.shape[1], 10 * sum(ink.shape))]
    return [
        (before[1], after[0], reading.between(sum(before) / 2, sum(after) / 2))
        for before, after in pairwise(edges)
    ]


def _raised_from(ink: Pixels, top: float, baseline: float) -> int | None:
    """The column from which the word ends in small glyphs that stand clear of the baseline."""
    size = baseline - top
    low = np.flatnonzero(
        ink[max(round(baseline - _MARK_CLEAR_DIGITS * size), 0) :].max(axis=0, initial=0) > INK
    )
    start = int(low[-1]) + 1 if len(low) else 0
    if ink.shape[1] - start < _MARK_WIDTH_DIGITS * size:
        return None
    gap = next((gap for gap in _gaps(ink) if gap[0] >= start - 1), None)
    cut = start if start == 0 or gap is None or gap[0] > start + WORD_GAP_DIGITS * size else gap[0]
    rows = np.flatnonzero(ink[:, cut:].max(axis=1) > INK)
    if not len(rows) or rows[-1] - rows[0] < LOWEST_GLYPH_DIGITS * size:
        return None
    # Without a gap before it, only its height tells a mark from the arm of a 7.
    return cut if start == 0 or (gap and cut == gap[0]) or rows[0] < top - _MARK_OVER_DIGITS * size else None


def _is_subscript(symbol: InkWord, ink: Pixels, x0: int, baseline: float, size: float) -> bool:
    rows = np.flatnonzero(ink.max(axis=1) > INK)
    lowered = (
        len(rows) > 0
        and rows[0] > baseline - _INDEX_TOP_DIGITS * size
        and rows[-1] > baseline + _LEVEL_DIGITS * size
    )
    return bool(
        lowered
        and len(symbol.text) == 1
        and symbol.text.isalpha()
        and x0 - symbol.x1 < _INDEX_GAP_DIGITS * size
    )


def _add_raised(word: InkWord, ink: Pixels, x1: int) -> None:
    ink = _tight(ink)
    mark = recognise(ink, ink.shape[0]).text
    word.text, marks = plain_cell(word.text + SUP + mark + END)
    word.marks, word.x1 = word.marks + marks, x1


def _tight(ink: Pixels) -> Pixels:
    rows = np.flatnonzero(ink.max(axis=1) > INK)
    return ink[rows[0] : rows[-1] + 1] if len(rows) else ink


def _tested(ink: Pixels, first: Recognition, size: float, x0: int) -> InkWord:
    text, confidence = tested(ink, first, size)
    if (
        confidence < _SURE_SYMBOL
        and _SYMBOL.fullmatch(text)
        and (levelled := _levelled(ink, size)) is not None
    ):
        again = recognise(levelled, size)
        other = again.text.replace(" ", "")
        if len(other) == len(text) and again.probability(other) > confidence:
            text, confidence = other, min(again.probability(other), _SURE_SYMBOL)
    return InkWord(_POUNDS.sub("l", _by_height(text, ink, size)), x0, x0 + ink.shape[1], confidence)


def _levelled(ink: Pixels, size: float) -> Pixels | None:
    """A symbol with its subscript lifted to the baseline, where the model no longer takes b for p."""
    cut = next((gap[0] for gap in _gaps(ink)), None)
    if cut is None:
        return None
    symbol, index = _tight(ink[:, :cut]), _tight(ink[:, cut:])
    if (
        ink.shape[0] - symbol.shape[0] < _INDEX_DROP_DIGITS * size
        or index.shape[0] > ink.shape[0] - _INDEX_SHORTER_DIGITS * size
    ):
        return None
    index = cv2.resize(index, None, fx=_INDEX_ZOOM, fy=_INDEX_ZOOM, interpolation=cv2.INTER_CUBIC)
    height = max(symbol.shape[0], index.shape[0])
    return np.hstack([np.pad(part, ((height - part.shape[0], 0), (0, 2))) for part in (symbol, index)])


def _by_height(text: str, ink: Pixels, size: float) -> str:
    """A lone o, O or 0 fills the model's view alike; only the page tells them apart."""
    if len(text) != 1 or text.lower() not in _SAME_SHAPE_IN_BOTH_CASES + "0":
        return text
    if ink.shape[0] < _CAPITAL_DIGITS * size:
        return "o" if text == "0" else text.lower()
    return "○" if text in "0Oo" and ink.shape[1] > _ROUND * ink.shape[0] else text.upper()
