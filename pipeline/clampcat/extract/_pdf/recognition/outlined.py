"""Read a page whose text was converted to outlines, by its shapes and their places instead of as a scan."""

from dataclasses import replace

import numpy as np

from clampcat.extract._layout.geometry import Array, union
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Table
from clampcat.extract._ocr.alphabet import Alphabet, LetterLine, sketch
from clampcat.extract._ocr.phrases import LOWEST_GLYPH_DIGITS, MAX_BLOBS, find_phrases
from clampcat.extract._pdf.drawing.lettering import Lettering, find_lettering
from clampcat.extract._pdf.recognition.letters import ON_LINE_DIGITS, letter_lines
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.visibility import last_order

_UNITS_A_POINT = 20  # phrases are found in whole numbers
_TURNED_SHARE = 0.2  # of the letters
# In heights of a digit.
_STACKED_DIGITS = 0.25
_TITLE_DIGITS = 1.5
_CLIPPED_DIGITS = 0.2


class _ForAScan(Exception):
    """Only a picture of the page tells what a reader sees."""


class OutlinedPrint:
    """The lines of a page in outlines. Each is a sketch until it is read, which is what takes the time."""

    def __init__(
        self, survey: PageSurvey, lettering: Lettering, lines: list[LetterLine], turned: Array
    ) -> None:
        self.turned = turned  # the boxes of the letters that run up or down, which are left unread
        self._survey, self._order, self._lines = survey, lettering.order, lines
        self._boxes = np.array([union(letter.box for letter in line.letters) for line in lines])
        self._words: list[list[Word]] = [sketch(line) for line in lines]
        self._sketched = np.ones(len(lines), bool)
        self._alphabet = Alphabet()

    def read_in(self, tables: list[Table]) -> bool:
        """Read the lines that reach into these tables, and say whether any had been a sketch."""
        x0, top, x1, bottom = self._boxes.T
        boxes = [table.box for table in tables if table.box]
        within = [(x0 < box[2]) & (x1 > box[0]) & (top < box[3]) & (bottom > box[1]) for box in boxes]
        return self._read(np.any(within, axis=0) & self._sketched)

    def read_rest(self) -> None:
        self._read(self._sketched)

    def survey(self) -> PageSurvey:
        """The page with words in place of its letters' shapes."""
        old = self._survey.drawing
        used = self._order[[part for line in self._lines for letter in line.letters for part in letter.parts]]
        drawing = replace(
            old,
            strokes=old.strokes[~np.isin(old.strokes.order, used)],
            fills=old.fills[~np.isin(old.fills.order, used)],
            outlines=np.array(self._alphabet.unread).reshape(-1, 4),
        )
        level = self._survey.by_turn.get(0, []) + [word for own in self._words for word in own]
        return replace(self._survey, drawing=drawing, by_turn=self._survey.by_turn | {0: level}, reader="ocr")

    def _read(self, wanted: Array) -> bool:
        if not (places := np.flatnonzero(wanted).tolist()):
            return False
        with self._survey.picture.stencil(self._survey.drawing.objects, self._order) as draw:
            read = self._alphabet.read([self._lines[at] for at in places], draw)
        for at, words in zip(places, read, strict=True):
            self._words[at] = words
        self._sketched[places] = False
        return True


def find_outlined_print(survey: PageSurvey) -> OutlinedPrint | None:
    """None if the letters are covered, cut or overlaid, or if much of the print or a title is turned."""
    lettering = find_lettering(survey.drawing)
    try:
        level, turned = _level_phrases(lettering, _shown(lettering, survey))
    except _ForAScan:
        return None
    lines = letter_lines(level, lettering, survey.drawing.objects)
    return OutlinedPrint(survey, lettering, lines, turned) if lines else None


def _shown(lettering: Lettering, survey: PageSurvey) -> list[int]:
    drawing, box, order = survey.drawing, lettering.box, lettering.order
    if not 0 < len(order) <= MAX_BLOBS:
        raise _ForAScan
    paints = drawing.fills + drawing.patches + drawing.images
    covers = paints[paints.opaque & ~np.isin(paints.order, order)]
    covered = last_order(covers, *(box[:, :2] + box[:, 2:]).T / 2) > order
    cut_off = ((drawing.window[order] - box) * (1, 1, -1, -1)).max(axis=1) > _CLIPPED_DIGITS * lettering.size
    seen = survey.picture.shows(drawing.objects.handles_of(order), box)
    doubtful = seen & (covered | cut_off)
    if doubtful.any():
        # What shows there may be the letter that replaces it.
        alone = survey.picture.shows(drawing.objects.handles_of(order[doubtful]), box[doubtful])
        if (alone & cut_off[doubtful] & ~lettering.plain[doubtful]).any():
            raise _ForAScan
        seen[doubtful] = alone
    return np.flatnonzero(seen).tolist()


def _level_phrases(lettering: Lettering, shown: list[int]) -> tuple[list[list[int]], Array]:
    """The parts of each phrase that runs to the right, and the boxes of those that run up or down."""
    boxes, rules = (np.rint(each * _UNITS_A_POINT).astype(int) for each in (lettering.box, lettering.rules))
    size = lettering.size * _UNITS_A_POINT
    level = [phrase.glyphs for phrase in find_phrases(boxes, shown, size, rules[rules[:, 0] == rules[:, 2]])]
    lone = [part for parts in level if len(parts) <= 2 for part in parts if not lettering.plain[part]]
    turned = _stacked(lettering.box, np.array(lone, int), lettering.size)
    widths = lettering.box[turned, 2] - lettering.box[turned, 0]
    if len(turned) > _TURNED_SHARE * len(shown) or (widths > _TITLE_DIGITS * lettering.size).sum() > 2:
        raise _ForAScan
    unread = set(turned.tolist())
    return [parts for parts in level if unread.isdisjoint(parts)], lettering.box[turned]


def _stacked(boxes: Array, parts: Array, size: float) -> Array:
    """Those of the parts that follow one another downward as closely as letters do, on one baseline."""
    parts = parts[boxes[parts, 2] - boxes[parts, 0] >= LOWEST_GLYPH_DIGITS * size]
    parts = parts[np.argsort(boxes[parts, 1])]
    x0, top, x1, bottom = boxes[parts].T
    reach = _STACKED_DIGITS * np.maximum(x1 - x0, size)
    found = np.zeros(len(parts), bool)
    for at, (start, end) in enumerate(
        np.searchsorted(top, np.column_stack([bottom - reach, bottom + reach]))
    ):
        under = (x0[start:end] < x1[at]) & (x1[start:end] > x0[at]) & (top[start:end] > top[at])
        under &= np.minimum(abs(x0[start:end] - x0[at]), abs(x1[start:end] - x1[at])) < ON_LINE_DIGITS * size
        found[start:end] |= under
        found[at] |= under.any()
    return parts[found]
