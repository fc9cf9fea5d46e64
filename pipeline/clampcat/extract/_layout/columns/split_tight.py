"""Part the columns whose figures stand as close as the groups of digits in one number."""

import re
from itertools import pairwise

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.group_words import make_phrase
from clampcat.extract._layout.shapes import Phrase, Rows, Word
from clampcat.extract._layout.text_forms import is_code, is_figure
from clampcat.extract._layout.tolerances import TOL

MAYBE_TWO = "these may be the figures of two columns that stand a single space apart"
_PARTED_SHARE = 0.25  # of the rows with a narrow gap: if as many have a wide one there, it is a border
_RUN_ROWS = 5  # the fewest whose steps tell a column from the ends of numbers
_SMALL_STEP_UNITS = 60  # the last three digits of a column's numbers change by about 300 from row to row
_SMALL_STEP_SHARE = 0.8
_TWO_GROUPS = re.compile(r"\d{2,3} [1-9]\d\d")

_Pair = tuple[Word, Word]


def open_narrow_channels(tracks: Tracks, labels: Rows, rows: Rows) -> None:
    """Split each track along the strips of white in it that prove to be borders."""
    for index in sorted(_crowded(tracks, rows), reverse=True):
        start, end = tracks.starts[index], tracks.ends[index]
        cells = [[phrase for phrase in row if phrase.x0 >= start and phrase.x1 <= end] for row in rows]
        strips = _strips([word for cell in cells for phrase in cell for word in phrase.words])
        for left, right in reversed(strips.channels()):
            if _is_border((left + right) / 2, cells, labels, start, tracks.ends[index]):
                tracks.starts.insert(index + 1, right)
                tracks.ends.insert(index, left)


def _crowded(tracks: Tracks, rows: Rows) -> set[int]:
    """The tracks that have a phrase of several words which ends with a digit."""
    phrases = [
        phrase for row in rows for phrase in row if len(phrase.words) > 1 and phrase.text[-1].isdigit()
    ]
    return {index for index in map(tracks.column_of, phrases) if index is not None}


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
    """Do two columns meet at x, in the track from `start` to `end`?"""
    parted = sum(
        any(left.x1 <= x <= right.x0 for left, right in pairwise(cell)) for cell in cells if len(cell) > 1
    )
    joins = _joins(x, cells)
    if not joins or not all(_is_value(word) for pair in joins for word in pair):
        return parted > len(joins)
    if parted > _PARTED_SHARE * len(joins) or any(_two_labels(row, x, start, end) for row in labels):
        return True
    return _run_on_their_own(joins) and _settle(joins, labels)


def _settle(joins: list[_Pair], labels: Rows) -> bool:
    """Is there a word over each side? If not, the figures stay joined and get a doubt."""
    if any(_word_over_each(row, *joins[0]) for row in labels):
        return True
    for _, word in joins:
        word.doubt = word.doubt or MAYBE_TWO
    return False


def _joins(x: float, cells: Rows) -> list[_Pair]:
    """The words of one phrase on either side of x."""
    pairs = (pair for cell in cells for phrase in cell for pair in pairwise(phrase.words))
    return [(last, word) for last, word in pairs if last.x1 <= x <= word.x0]


def _is_value(word: Word) -> bool:
    return is_figure(word.text) or is_code(word.text)


def _two_labels(row: list[Phrase], x: float, start: float, end: float) -> bool:
    """Does this header line have a label on each side of x?"""
    parts = []
    for phrase in row:
        if phrase.x1 > start and phrase.x0 < end:
            repeated = len({word.text for word in phrase.words}) == 1
            parts += [make_phrase([word]) for word in phrase.words] if repeated else [phrase]
    slack = TOL.aligned * row[0].size
    left = any(start <= part.centre < x and part.x1 <= x + slack for part in parts)
    return left and any(x < part.centre <= end and part.x0 >= x - slack for part in parts)


def _run_on_their_own(joins: list[_Pair]) -> bool:
    """Do the groups on the right change in small steps, as a column does and the ends of numbers do not?"""
    if len(joins) < _RUN_ROWS or not all(_TWO_GROUPS.fullmatch(f"{a.text} {b.text}") for a, b in joins):
        return False
    left, right = ([int(word.text) for word in side] for side in zip(*joins, strict=True))
    small = sum(abs(lower - upper) < _SMALL_STEP_UNITS for upper, lower in pairwise(right))
    return min(len(set(left)), len(set(right))) > 2 and small >= _SMALL_STEP_SHARE * (len(right) - 1)


def _word_over_each(row: list[Phrase], left: Word, right: Word) -> bool:
    return any(
        left.x0 < (first.x0 + first.x1) / 2 < left.x1 and right.x0 < (second.x0 + second.x1) / 2 < right.x1
        for phrase in row
        for first, second in pairwise(phrase.words)
    )
