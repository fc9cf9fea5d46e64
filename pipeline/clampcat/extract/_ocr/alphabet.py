"""Read letters whose shapes are known to be alike exactly, as outlines are. The model sees each about once.

A run of letters is spelled from memory only if each stands on its line as it did when the model read it.
So a raised, lowered or smaller one goes to the model, with the letters around it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box
from clampcat.extract._ocr.levels import BEYOND_DOUBT, CONTESTED
from clampcat.extract._ocr.memory import WORD_GAP_DIGITS
from clampcat.extract._ocr.recognise import Pixels
from clampcat.extract._ocr.scan import even_space, word_around
from clampcat.extract._ocr.words import InkWord, read_words

_SIZE_PIXELS = 26  # of a digit, as the model is shown it
_SURE_LETTER = 0.9
_FEWEST_IN_RUN = 2  # alone, a 1 is an l and a 0 an O
_PROSE_LETTERS = 20
_DIGIT_READINGS = 2  # in different runs, before a digit is known
# In heights of a digit.
_USUAL_GAP_DIGITS = 0.14
_SPACE_DIGITS = 0.33
_RUN_GAP_DIGITS = 0.47  # wider than between two ones
_BESIDE_ONE_DIGITS = 0.14  # a 1 has the cell of any digit, and so much more air on either side
_IN_PLACE_DIGITS = 0.1


class Letter(NamedTuple):
    shape: tuple[int, ...]  # of each of its parts
    parts: tuple[int, ...]
    box: Box
    gap: float  # to the letter before, in heights of a digit


@dataclass(slots=True)
class _Known:
    text: str
    confidence: float
    top: float  # both above the baseline, in heights of a digit
    bottom: float
    readings_due: float


Draw = Callable[
    [list[int], Box, float], Pixels
]  # the ink of these parts in this box, at so many pixels a point


class Alphabet:
    def __init__(self, draw: Draw) -> None:
        self.unread: list[Box] = []
        self._draw = draw
        self._known: dict[tuple[int, ...], _Known] = {}
        self._runs: dict[tuple[object, ...], list[InkWord]] = {}

    def read(self, letters: list[Letter], baseline: float, size: float) -> list[Word]:
        """The words of one phrase, whose digits are `size` high."""
        words: list[Word] = []
        for run in _runs(_loosened(letters)):
            found = self._spelled(run, baseline, size)
            if not found:
                read = self._recognised(run, baseline, size)
                found = self._spelled(run, baseline, size) or read
            self.unread += [] if found else [letter.box for letter in run]
            words += [word_around(ink_word, baseline, size) for ink_word in found]
        for before, word in pairwise(words):
            even_space(before, word)
        return words

    def _spelled(self, run: list[Letter], baseline: float, size: float) -> list[InkWord]:
        words: list[InkWord] = []
        for shape, _, (x0, top, x1, bottom), gap in run:
            known = self._known.get(shape)
            if not known or known.readings_due > 0:
                return []
            off = max(
                abs((baseline - top) / size - known.top), abs((baseline - bottom) / size - known.bottom)
            )
            if off > _IN_PLACE_DIGITS:
                return []
            if words and not _is_space(words[-1].text[-1], gap, known.text):
                last = words[-1]
                last.text, last.x1 = last.text + known.text, x1
                last.confidence = min(last.confidence, known.confidence)
            else:
                words.append(InkWord(known.text, x0, x1, known.confidence))
        return words

    def _recognised(self, run: list[Letter], baseline: float, size: float) -> list[InkWord]:
        x0s, tops, x1s, bottoms = zip(*(letter.box for letter in run), strict=True)
        box, scale = (min(x0s), min(tops), max(x1s), max(bottoms)), _SIZE_PIXELS / size
        key = tuple(
            (shape, *(round(10 * length / size) for length in (x1 - box[0], baseline - top, bottom - top)))
            for shape, _, (_, top, x1, bottom), _ in run
        )
        if key not in self._runs:
            ink = self._draw([part for letter in run for part in letter.parts], box, scale)
            self._runs[key] = read_words(ink, _SIZE_PIXELS)
            self._learn(run, self._runs[key], baseline, size)
        return [
            replace(word, x0=box[0] + word.x0 / scale, x1=box[0] + word.x1 / scale)
            for word in self._runs[key]
        ]

    def _learn(self, run: list[Letter], words: list[InkWord], baseline: float, size: float) -> None:
        read = [(text, word) for word in words for text in word.text]
        if len(read) != len(run) or any(word.marks for word in words):
            return
        for letter, (text, word) in zip(run, read, strict=True):
            top, bottom = (baseline - letter.box[1]) / size, (baseline - letter.box[3]) / size
            if text.isdigit() and max(abs(top - 1), abs(bottom)) > 2 * _IN_PLACE_DIGITS:
                word.confidence = min(word.confidence, CONTESTED) if word.text.isdigit() else word.confidence
            elif word.confidence >= (BEYOND_DOUBT if text.isdigit() else _SURE_LETTER):
                due = _DIGIT_READINGS if text.isdigit() else 1
                known = self._known.setdefault(letter.shape, _Known(text, word.confidence, top, bottom, due))
                if known.text != text:
                    known.readings_due = float("inf")  # one shape for two characters, as for l and I
                known.readings_due -= len(run) >= _FEWEST_IN_RUN
                known.confidence = max(known.confidence, word.confidence)


def _loosened(letters: list[Letter]) -> list[Letter]:
    """A line of tightly set prose with the usual gaps, since its spaces are narrow as well."""
    if len(letters) < _PROSE_LETTERS:
        return letters
    lack = min(max(_USUAL_GAP_DIGITS - median(letter.gap for letter in letters), 0), _USUAL_GAP_DIGITS)
    return [letter._replace(gap=letter.gap + lack) for letter in letters]


def _runs(letters: list[Letter]) -> Iterator[list[Letter]]:
    """Cut at clear spaces, but leave no letter alone."""
    start = 0
    for at, letter in enumerate(letters):
        if letter.gap >= _RUN_GAP_DIGITS and start + _FEWEST_IN_RUN <= at <= len(letters) - _FEWEST_IN_RUN:
            yield letters[start:at]
            start = at
    yield letters[start:]


def _is_space(before: str, gap: float, after: str) -> bool:
    return gap >= min(_SPACE_DIGITS + _BESIDE_ONE_DIGITS * (before + after).count("1"), WORD_GAP_DIGITS)
