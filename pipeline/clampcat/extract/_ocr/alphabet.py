"""Read letters whose shapes are known to be alike exactly, as outlines are. The model sees each about once.

A run of letters is spelled from memory only if each stands on its line as it did when the model read it.
So a raised, lowered or smaller one goes to the model, with the letters around it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from heapq import heapify, heappop, heappush
from itertools import pairwise
from math import inf
from statistics import median
from typing import NamedTuple

from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box
from clampcat.extract._ocr.levels import BEYOND_DOUBT, CONTESTED
from clampcat.extract._ocr.memory import WORD_GAP_DIGITS
from clampcat.extract._ocr.recognise import Pixels, Recognition, recognise, shown_width
from clampcat.extract._ocr.scan import even_space, word_around
from clampcat.extract._ocr.words import InkWord, read_words

_SIZE_PIXELS = 26  # of a digit, as the model is shown it
_LETTER_PIXELS = 16  # of the model's input, which are enough for a clean letter
_SURE_LETTER = 0.9
_FEWEST_IN_RUN = 2  # alone, a 1 is an l and a 0 an O
_LETTERS_A_LOOK = 2  # what the model costs for nothing but margins
_PROSE_LETTERS = 20
_DIGIT_READINGS = 2  # before a digit is known
_LETTERS_IN_FIGURE = 0.25  # of its glyphs, such as the x of 20x47
# In heights of a digit.
_POINT_TOP_DIGITS = 0.55  # above the baseline; a small letter is higher than a point or a dash
_WIDEST_DIGIT_DIGITS = 0.85
_USUAL_GAP_DIGITS = 0.14
_SPACE_DIGITS = 0.33
_RUN_GAP_DIGITS = 0.47  # wider than between two ones
_BESIDE_ONE_DIGITS = 0.14  # a 1 has the cell of any digit, and so much more air on either side
_IN_PLACE_DIGITS = 0.1
_COMMA_DROP_DIGITS = 0.07


class Letter(NamedTuple):
    shape: tuple[int, ...]  # of each of its parts
    parts: tuple[int, ...]
    box: Box
    gap: float  # to the letter before, in heights of a digit


class LetterLine(NamedTuple):
    letters: list[Letter]
    baseline: float
    size: float  # the height of its digits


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
    def __init__(self) -> None:
        self.unread: list[Box] = []
        self._known: dict[tuple[int, ...], _Known] = {}
        self._runs: dict[tuple[object, ...], list[InkWord]] = {}

    def read(self, lines: list[LetterLine], draw: Draw) -> list[list[Word]]:
        """The words of each line."""
        runs = [[LetterLine(run, *line[1:]) for run in _runs(_loosened(line.letters))] for line in lines]
        self._study([run for own in runs for run in own], draw)
        return [self._words(own, draw) for own in runs]

    def _study(self, runs: list[LetterLine], draw: Draw) -> None:
        """Show the model first the runs that teach the most for their width, which is what it costs."""
        queue = [(-self._worth(run.letters), at) for at, run in enumerate(runs)]
        heapify(queue)
        while queue:
            earlier, at = heappop(queue)
            if (worth := self._worth(runs[at].letters)) == -earlier and worth:
                self._recognised(*runs[at], draw)
            elif worth:
                heappush(queue, (-worth, at))

    def _worth(self, run: list[Letter]) -> float:
        shapes = {letter.shape for letter in run} if len(run) >= _FEWEST_IN_RUN else ()
        new = sum(shape not in self._known or 0 < self._known[shape].readings_due < inf for shape in shapes)
        return new / (len(run) + _LETTERS_A_LOOK)

    def _words(self, runs: list[LetterLine], draw: Draw) -> list[Word]:
        found: list[InkWord] = []
        for run in runs:
            if not (own := self._spelled(*run)):
                read = self._recognised(*run, draw)
                own = self._spelled(*run) or read
            if not own:
                self.unread += [letter.box for letter in run.letters]
            elif found and _goes_on(found[-1], run, own[0].text):
                before = found.pop()
                least = min(before.confidence, own[0].confidence)
                own[0] = replace(own[0], text=before.text + own[0].text, x0=before.x0, confidence=least)
            found += own
        return _placed(found, runs[0])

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

    def _recognised(self, run: list[Letter], baseline: float, size: float, draw: Draw) -> list[InkWord]:
        x0s, tops, x1s, bottoms = zip(*(letter.box for letter in run), strict=True)
        box, scale = (min(x0s), min(tops), max(x1s), max(bottoms)), _SIZE_PIXELS / size
        key = tuple(
            (shape, *(round(10 * length / size) for length in (x1 - box[0], baseline - top, bottom - top)))
            for shape, _, (_, top, x1, bottom), _ in run
        )
        if key not in self._runs:
            ink = draw([part for letter in run for part in letter.parts], box, scale)
            self._runs[key] = read_words(ink, _SIZE_PIXELS, partial(_glance, len(run)))
            self._learn(run, self._runs[key], baseline, size)
        return [
            replace(word, x0=box[0] + word.x0 / scale, x1=box[0] + word.x1 / scale)
            for word in self._runs[key]
        ]

    def _learn(self, run: list[Letter], words: list[InkWord], baseline: float, size: float) -> None:
        if sum(len(word.text) for word in words) != len(run) or any(word.marks for word in words):
            return
        drops = iter([(letter.box[3] - baseline) / size for letter in run])
        for word in words:
            word.text = "".join(_by_shape(text, next(drops)) for text in word.text)
        read = [(text, word) for word in words for text in word.text]
        for letter, (text, word) in zip(run, read, strict=True):
            top, bottom = (baseline - letter.box[1]) / size, (baseline - letter.box[3]) / size
            if not text.isdigit() or max(abs(top - 1), abs(bottom)) <= 2 * _IN_PLACE_DIGITS:
                self._note(letter.shape, _Known(text, word.confidence, top, bottom, 1), len(run))
            elif word.text.isdigit():  # a raised or lowered digit was read into the figure
                word.confidence = min(word.confidence, CONTESTED)

    def _note(self, shape: tuple[int, ...], reading: _Known, letters_in_run: int) -> None:
        is_digit = reading.text.isdigit()
        if reading.confidence < (BEYOND_DOUBT if is_digit else _SURE_LETTER):
            return
        known = self._known.setdefault(
            shape, replace(reading, readings_due=_DIGIT_READINGS if is_digit else 1)
        )
        if known.text != reading.text:
            known.readings_due = inf  # one shape for two characters, as for l and I
        known.readings_due -= letters_in_run >= _FEWEST_IN_RUN
        known.confidence = max(known.confidence, reading.confidence)


def sketch(line: LetterLine) -> list[Word]:
    """Words in the places of a line's own, good enough to find its table: zeros for what may be a figure."""
    inks = []
    for run in _runs(_loosened(line.letters)):
        letters = sum(_is_no_digit(letter.box, line) for letter in run)
        text = ("n" if letters > _LETTERS_IN_FIGURE * len(run) else "0") * len(run)
        inks.append(InkWord(text, run[0].box[0], run[-1].box[2], 0))
    return _placed(inks, line)


def _is_no_digit(box: Box, line: LetterLine) -> bool:
    """Whether it is as low as a small letter or as wide as a capital."""
    top, width = (line.baseline - box[1]) / line.size, (box[2] - box[0]) / line.size
    return _POINT_TOP_DIGITS < top < 1 - _IN_PLACE_DIGITS or width > _WIDEST_DIGIT_DIGITS


def _placed(inks: list[InkWord], line: LetterLine) -> list[Word]:
    words = [word_around(ink, line.baseline, line.size) for ink in inks]
    for left, right in pairwise(words):
        even_space(left, right)
    return words


def _glance(letters: int, ink: Pixels, size: float) -> Recognition:
    """Read the ink condensed, which is quicker. It is read at its own width if that loses a letter."""
    stretch = _LETTER_PIXELS * letters / shown_width(ink.shape[1], size)
    if stretch < 1 and letters > 1:
        reading = recognise(ink, size, stretch=stretch)
        if len(reading.text.replace(" ", "")) == letters:
            return reading
    return recognise(ink, size)


def _loosened(letters: list[Letter]) -> list[Letter]:
    """A line of tightly set prose with the usual gaps, since its spaces are narrow as well."""
    if len(letters) < _PROSE_LETTERS:
        return letters
    lack = min(max(_USUAL_GAP_DIGITS - median(letter.gap for letter in letters), 0), _USUAL_GAP_DIGITS)
    return [letter._replace(gap=letter.gap + lack) for letter in letters]


def _runs(letters: list[Letter]) -> Iterator[list[Letter]]:
    """Cut at clear spaces, but leave no letter alone."""
    start, least = 0, _RUN_GAP_DIGITS if len(letters) < _PROSE_LETTERS else _SPACE_DIGITS
    for at, letter in enumerate(letters):
        if letter.gap >= least and start + _FEWEST_IN_RUN <= at <= len(letters) - _FEWEST_IN_RUN:
            yield letters[start:at]
            start = at
    yield letters[start:]


def _by_shape(text: str, drop: float) -> str:
    """A comma hangs below the line and a point does not. The model, which has seen more points, wavers."""
    return text if text not in ".," else "," if drop > _COMMA_DROP_DIGITS else "."


def _goes_on(word: InkWord, run: LetterLine, text: str) -> bool:
    """Whether the gap before a run was only the air beside a 1."""
    first = run.letters[0]
    on_line = run.baseline - first.box[3] < _IN_PLACE_DIGITS * run.size
    return on_line and not word.marks and not _is_space(word.text[-1], first.gap, text[0])


def _is_space(before: str, gap: float, after: str) -> bool:
    return gap >= min(_SPACE_DIGITS + _BESIDE_ONE_DIGITS * (before + after).count("1"), WORD_GAP_DIGITS)
