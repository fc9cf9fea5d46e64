"""Read a page whose text was converted to outlines, by its shapes and their places instead of as a scan."""

from dataclasses import replace

import numpy as np
from msgspec import structs

from clampcat.extract._layout.geometry import Array, inside, union
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box, Table
from clampcat.extract._ocr.alphabet import Alphabet, LetterLine, sketch
from clampcat.extract._ocr.phrases import MAX_BLOBS, find_phrases
from clampcat.extract._pdf.drawing.lettering import Lettering, find_lettering
from clampcat.extract._pdf.recognition.letters import UNITS_A_POINT, letter_lines
from clampcat.extract._pdf.recognition.side_labels import (
    read_turned,
    sketched_label,
    turned_lines,
    turned_parts,
)
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.visibility import last_order

_TURNED_SHARE = 0.2  # of the letters
_LABEL_POINTS = 30  # around a table
_CLIPPED_DIGITS = 0.2  # in heights of a digit


class OutlinedPrint:
    """The lines of a page in outlines. Each is a sketch until it is read, which is what takes the time."""

    def __init__(
        self,
        survey: PageSurvey,
        lettering: Lettering,
        lines: list[LetterLine],
        labels: list[list[int]],
        turned: Array,
    ) -> None:
        self._turned = lettering.box[turned]  # the boxes of the letters that run up or down
        self._survey, self._order, self._lines = survey, lettering.order, lines
        own = [[part for letter in line.letters for part in letter.parts] for line in lines] + labels
        self._used = lettering.order[np.concatenate(own)]
        self._turned_unread = lettering.box[np.setdiff1d(turned, np.concatenate(own))].tolist()
        self._boxes = np.array([union(lettering.box[parts].tolist()) for parts in own])
        self._words = [*map(sketch, lines), *([sketched_label(lettering, parts)] for parts in labels)]
        self._sketched = np.ones(len(own), bool)
        self._alphabet = Alphabet()

    def read_in(self, tables: list[Table]) -> bool:
        """Read the lines that reach into these tables, and say whether any had been a sketch."""
        x0, top, x1, bottom = self._boxes.T
        boxes = [table.box for table in tables if table.box]
        within = [(x0 < box[2]) & (x1 > box[0]) & (top < box[3]) & (bottom > box[1]) for box in boxes]
        return self._read(np.any(within, axis=0) & self._sketched)

    def read_rest(self) -> None:
        self._read(self._sketched)

    def has_turned_labels(self, tables: list[Table]) -> bool:
        """Whether turned letters are in or over a table, or unread beside one. A scan reads those better."""
        reach = _LABEL_POINTS
        unread = np.array(self._turned_unread).reshape(-1, 4)
        return any(
            _any_in((x0, top - reach, x1, bottom), self._turned)
            or _any_in((x0 - reach, top - reach, x1 + reach, bottom + reach), unread)
            for x0, top, x1, bottom in (table.box for table in tables if table.box)
        )

    def survey(self) -> PageSurvey:
        """The page with words in place of its letters' shapes."""
        old, used = self._survey.drawing, self._used
        drawing = replace(
            old,
            strokes=old.strokes[~np.isin(old.strokes.order, used)],
            fills=old.fills[~np.isin(old.fills.order, used)],
            outlines=np.array(self._alphabet.unread).reshape(-1, 4),
        )
        level = self._survey.by_turn.get(0, []) + [word for own in self._words for word in own]
        return replace(self._survey, drawing=drawing, by_turn=self._survey.by_turn | {0: level}, reader="ocr")

    def _read(self, wanted: Array) -> bool:
        places = np.flatnonzero(wanted).tolist()
        picture, level = self._survey.picture, [at for at in places if at < len(self._lines)]
        if level:
            with picture.stencil(self._survey.drawing.objects, self._order) as draw:
                read = self._alphabet.read([self._lines[at] for at in level], draw)
            for at, words in zip(level, read, strict=True):
                self._words[at] = words
        for at in places[len(level) :]:
            self._words[at] = self._label(self._words[at][0])
        self._sketched[places] = False
        return bool(places)

    def _label(self, sketched: Word) -> list[Word]:
        box = sketched.x0, sketched.top, sketched.x1, sketched.bottom
        if found := read_turned(box, self._survey.picture):
            return [structs.replace(sketched, text=found[0], confidence=found[1])]
        self._turned_unread.append(box)
        return []


def _any_in(place: Box, boxes: Array) -> bool:
    return bool(inside(place, *(boxes[:, :2] + boxes[:, 2:]).T / 2).any())


def find_outlined_print(survey: PageSurvey) -> OutlinedPrint | None:
    """None if the letters are covered, cut or overlaid, or if much of the print is turned."""
    lettering = find_lettering(survey.drawing)
    if not (shown := _shown(lettering, survey)):
        return None
    phrases = _level_phrases(lettering, shown)
    lone = [part for parts in phrases if len(parts) <= 2 for part in parts]
    turned = turned_parts(lettering, lone)
    if len(turned) > _TURNED_SHARE * len(shown):
        return None
    labels = turned_lines(lettering, lone, turned)
    taken = set(turned.tolist()).union(*labels)
    lines = letter_lines([own for own in phrases if taken.isdisjoint(own)], lettering, survey.drawing.objects)
    return OutlinedPrint(survey, lettering, lines, labels, turned) if lines else None


def _shown(lettering: Lettering, survey: PageSurvey) -> list[int]:
    """The parts that can be seen, or none if only a picture of the page tells what a reader sees."""
    drawing, box, order = survey.drawing, lettering.box, lettering.order
    if not 0 < len(order) <= MAX_BLOBS:
        return []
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
            return []
        seen[doubtful] = alone
    return np.flatnonzero(seen).tolist()


def _level_phrases(lettering: Lettering, shown: list[int]) -> list[list[int]]:
    """The parts of each phrase, if all ran to the right."""
    boxes, rules = (np.rint(each * UNITS_A_POINT).astype(int) for each in (lettering.box, lettering.rules))
    phrases = find_phrases(boxes, shown, lettering.size * UNITS_A_POINT, rules[rules[:, 0] == rules[:, 2]])
    return [phrase.glyphs for phrase in phrases]
