"""Part the columns whose figures stand as close as the groups of digits in one number."""

from itertools import pairwise
from statistics import median

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.group_words import make_phrase
from clampcat.extract._layout.shapes import Phrase, Rows, Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._layout.tolerances import TOL

MAYBE_TWO = "these may be the figures of two columns that stand a single space apart"
_SMALL_STEP = 60  # the last three digits of a column's numbers change by about 300 from row to row


def open_narrow_channels(tracks: Tracks, labels: Rows, rows: Rows) -> None:
    crowded = {
        tracks.under(phrase.x0, phrase.x1)
        for row in rows
        for phrase in row
        if len(phrase.words) > 1 and phrase.text[-1].isdigit()
    }
    for index in sorted((first for first, last in crowded if first == last), reverse=True):
        start, end = tracks.starts[index], tracks.ends[index]
        cells = [[phrase for phrase in row if phrase.x0 >= start and phrase.x1 <= end] for row in rows]
        strips = _strips([word for cell in cells for phrase in cell for word in phrase.words])
        for strip in reversed(range(len(strips) - 1)):
            x = (strips.ends[strip] + strips.starts[strip + 1]) / 2
            if _is_border(x, cells, labels, start, tracks.ends[index]):
                tracks.starts.insert(index + 1, strips.starts[strip + 1])
                tracks.ends.insert(index, strips.ends[strip])


def _strips(words: list[Word]) -> Tracks:
    strips = Tracks()
    for x0, x1 in sorted([(word.x0, word.x1) for word in words]):
        if not strips.ends or x0 > strips.ends[-1]:
            strips.starts.append(x0)
            strips.ends.append(x1)
        elif x1 > strips.ends[-1]:
            strips.ends[-1] = x1
    return strips


def _is_border(x: float, cells: Rows, labels: Rows, start: float, end: float) -> bool:
    joins: list[tuple[Word, Word]] = []
    others: list[tuple[Word, Word]] = []
    parted = 0
    for cell in cells:
        parted += any(left.x1 <= x <= right.x0 for left, right in pairwise(cell))
        for phrase in cell:
            for last, word in pairwise(phrase.words):
                (joins if last.x1 <= x <= word.x0 else others).append((last, word))
    if not joins:
        return parted > 0
    if not all(_is_value(last) and _is_value(word) for last, word in joins):
        return parted > len(joins)
    if 4 * parted > len(joins) or any(_two_labels(row, x, start, end) for row in labels):
        return True
    if others and _gap(joins) > 1.3 * _gap(others) + 0.02:
        return True
    if any(word.spaced for _, word in others) and all(word.spaced is False for _, word in joins):
        return True
    if not _run_on_their_own(joins):
        return False
    if any(_word_over_each(row, *joins[0]) for row in labels):
        return True
    for _, word in joins:
        word.doubt = word.doubt or MAYBE_TWO
    return False


def _run_on_their_own(joins: list[tuple[Word, Word]]) -> bool:
    """The groups on the right change in small steps, as a column does and the ends of numbers do not."""
    if len(joins) < 5 or not all(last.text.isdecimal() and len(last.text) in (2, 3) for last, _ in joins):
        return False
    if not all(len(word.text) == 3 and word.text.isdecimal() and word.text[0] != "0" for _, word in joins):
        return False
    left, right = ([int(word.text) for word in side] for side in zip(*joins, strict=True))
    small = sum(abs(lower - upper) < _SMALL_STEP for upper, lower in pairwise(right))
    return min(len(set(left)), len(set(right))) > 2 and small >= 0.8 * (len(right) - 1)


def _word_over_each(row: list[Phrase], left: Word, right: Word) -> bool:
    slack = TOL.aligned * left.size
    return any(
        left.x0 < (first.x0 + first.x1) / 2 < left.x1
        and right.x0 < (second.x0 + second.x1) / 2 < right.x1
        and first.x1 < right.x0 + slack
        and second.x0 > left.x1 - slack
        for phrase in row
        for first, second in pairwise(phrase.words)
    )


def _is_value(word: Word) -> bool:
    return is_figure(word.text) or (len(word.text) <= 4 and word.text[-1].isdigit())


def _gap(pairs: list[tuple[Word, Word]]) -> float:
    return median((word.x0 - last.x1) / word.size for last, word in pairs)


def _two_labels(row: list[Phrase], x: float, start: float, end: float) -> bool:
    parts = []
    for phrase in row:
        repeated = len({word.text for word in phrase.words}) == 1
        parts += [make_phrase([word]) for word in phrase.words] if repeated else [phrase]
    centres = [((part.x0 + part.x1) / 2, part) for part in parts]
    slack = TOL.aligned * row[0].size
    left = any(start <= centre < x and part.x1 <= x + slack for centre, part in centres)
    return left and any(x < centre <= end and part.x0 >= x - slack for centre, part in centres)
