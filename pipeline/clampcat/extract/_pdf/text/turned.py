"""Text that runs another way than the rest of its page, such as the labels of narrow columns."""

import numpy as np
from msgspec.structs import replace

from clampcat.extract._layout.geometry import Matrix, map_box, turn_matrix
from clampcat.extract._layout.lines.group_words import make_lines
from clampcat.extract._layout.lines.ruling import merge_rules
from clampcat.extract._layout.shapes import Phrase, Rule, Word, box_around
from clampcat.extract._model import Box
from clampcat.extract._pdf.text.characters import STAND_INS, plain
from clampcat.extract._pdf.text.glyphs import Glyphs
from clampcat.extract._pdf.text.words import UNMAPPED

_STEP_SIZES = 1.4  # from one glyph of a slanted label to the next
_LINE_PITCH_SIZES = 1.42  # between the lines of one label; those of two columns are further apart


def turn_rules(rules: list[Rule], quarters: int) -> list[Rule]:
    matrix = turn_matrix(quarters)
    return [Rule(*map_box(rule[:4], matrix), rule.drawn) for rule in rules] if quarters else rules


def turned_labels(words: list[Word], rules: list[Rule], turn: int, to_page: Matrix) -> list[Word]:
    """Make each label one word on the upright page. `words` are turned by `turn`, and `rules` are not."""
    x0, top, x1, bottom = map_box(box_around(words), turn_matrix(-turn))
    near = [r for r in rules if r.x0 <= x1 and r.x1 >= x0 and r.top <= bottom and r.bottom >= top]
    ruling = merge_rules(turn_rules(near, turn))
    labels: list[list[Phrase]] = []
    for line in make_lines(words, ruling):
        for phrase in line.phrases:
            for label in reversed(labels):
                upper = label[-1]
                start, end = max(upper.x0, phrase.x0), min(upper.x1, phrase.x1)
                close = start < end and 0 < phrase.y - upper.y < _LINE_PITCH_SIZES * phrase.size
                if close and not ruling.parts(upper.y, phrase.y, (start + end) / 2):
                    label.append(phrase)
                    break
            else:
                labels.append([phrase])
    return [_as_word(label, to_page) for label in labels]


def _as_word(label: list[Phrase], to_page: Matrix) -> Word:
    words = [word for phrase in label for word in phrase.words]
    box: Box = map_box(box_around(words), to_page)
    return replace(
        words[0],
        text="\n".join(phrase.text for phrase in label),
        x0=box[0],
        top=box[1],
        x1=box[2],
        bottom=box[3],
        upright=False,
        marks=tuple(mark for word in words for mark in word.marks),
        doubt=next((word.doubt for word in words if word.doubt), None),
    )


def slanted_labels(glyphs: Glyphs) -> list[Word]:
    """Labels set at an angle, each as one word that stands where its lower end does."""
    labels: list[Word] = []
    x, y = glyphs.centres()
    sizes = glyphs.strings.size[glyphs.string]
    steps = np.hypot(np.diff(x, prepend=np.inf), np.diff(y, prepend=np.inf))
    for run in np.split(np.arange(len(glyphs)), np.flatnonzero(steps > _STEP_SIZES * sizes)[1:]):
        text = "".join(" " * bool(glyphs.spaces[n]) + chr(glyphs.code[n]) for n in run).strip()
        foot, size = run[np.argmax(y[run])], float(sizes[run[0]])
        across, down = float(x[foot]), float(y[foot])
        box = across - size / 2, down - size / 2, across + size / 2, down + size / 2
        labels.append(
            Word(plain(text), *box, size, upright=False, doubt=UNMAPPED if STAND_INS.search(text) else None)
        )
    return labels
