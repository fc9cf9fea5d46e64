"""Group words into lines, and each line into phrases."""

import re
from bisect import bisect_left
from math import inf
from operator import attrgetter

from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._layout.tolerances import TOL

CLASHING = "its digits overlap, or differ in size or height"
_TIMES_GAP_EM = 1.3  # either side of the x in "20 x 47"; no other words of a phrase are further apart
_CURRENCY_GAP_EM = 6  # from a currency sign at the left of its cell to the amount at the right
_BULLET_GAP_EM = 3  # from a bullet to its text
_OVERPRINT_EM = 0.3  # digits that overlap by more are not even two numbers

_LEADING_GROUP = re.compile(r"(?:.*[^\d.,])?\d{1,3}")
_THOUSANDS = re.compile(r"\d{3}(?![\d])")
_FRACTION = re.compile(r"\d{1,2}/\d{1,2}(?!\d)|[½¼¾⅛⅜⅝⅞]")
_FACTOR = re.compile(r"[A-Z]?\d")
_TIMES = frozenset("xX×")
_CURRENCIES = frozenset("$€£")
_LEADERS = _CURRENCIES | frozenset("•▪●■◦·")
_TRAILERS = frozenset(["%", "*", "**", "***"])

_left, _numeric = attrgetter("x0"), attrgetter("numeric")


def make_lines(words: list[Word], ruling: Ruling) -> list[Line]:
    """The lines from top to bottom. No phrase crosses a drawn vertical rule."""
    heights = [(word.top + word.bottom) / 2 for word in words]
    rows: list[list[Word]] = []
    row: list[Word] = []
    first, size, reach = -inf, 0.0, TOL.same_line
    for index in sorted(range(len(words)), key=heights.__getitem__):
        word, y = words[index], heights[index]
        if y != first and y - first > reach * (size if size < word.size else word.size):
            rows.append(row := [])
            first, size = y, word.size
        row.append(word)
    return [make_line(_phrases(sorted(row, key=_left), ruling)) for row in rows]


def make_line(phrases: list[Phrase]) -> Line:
    middle = phrases[len(phrases) // 2]
    return Line(phrases, middle.y, middle.size, sum(map(_numeric, phrases)), phrases[0].x0, phrases[-1].x1)


def make_phrase(words: list[Word]) -> Phrase:
    first = words[0]
    text = first.text if len(words) == 1 else " ".join([word.text for word in words])
    return Phrase(
        words, text, first.x0, words[-1].x1, (first.top + first.bottom) / 2, first.size, is_figure(text)
    )


def clip_lines(lines: list[Line], left: float, right: float) -> list[Line]:
    """The lines with only those phrases whose middle lies in this range."""
    clipped = []
    for line in lines:
        if left <= line.x0 and line.x1 <= right:
            clipped.append(line)
        elif phrases := [phrase for phrase in line.phrases if left <= (phrase.x0 + phrase.x1) / 2 <= right]:
            clipped.append(line if len(phrases) == len(line.phrases) else make_line(phrases))
    return clipped


def without(lines: list[Line], taken: set[Phrase]) -> list[Line]:
    """The lines with only the other phrases."""
    return [
        line if taken.isdisjoint(line.phrases) else make_line([p for p in line.phrases if p not in taken])
        for line in lines
        if not taken.issuperset(line.phrases)
    ]


def _phrases(row: list[Word], ruling: Ruling) -> list[Phrase]:
    y, reach = (row[0].top + row[0].bottom) / 2, _TIMES_GAP_EM
    phrases, start = [], 0
    for index, word in enumerate(row[1:], 1):
        last = row[index - 1]
        gap = (word.x0 - last.x1) / (last.size if last.size > word.size else word.size)
        near = gap < reach or last.text in _LEADERS
        if not (near and last.upright and word.upright and _joins(row, index, gap, ruling, y)):
            phrases.append(make_phrase(row[start:index]))
            start = index
    phrases.append(make_phrase(row[start:]))
    return phrases


def _joins(row: list[Word], index: int, gap: float, ruling: Ruling, y: float) -> bool:
    """Is this word part of the phrase before it, `gap` font sizes away? Digits that clash get a doubt."""
    last, word = row[index - 1], row[index]
    clash = gap < TOL.letter_gap and _clash(last, word, gap)
    if not (clash or _belongs(row, index, gap)) or _walled(last, word, ruling.walls(y)):
        return False
    if clash:
        last.doubt = word.doubt = CLASHING
    return True


def _clash(last: Word, word: Word, gap: float) -> bool:
    """Do digits touch or overlap that were not found to be one number, or a number and its mark?"""
    if word.confidence is not None or not (last.text[-1].isdigit() and word.text[0].isdigit()):
        return False
    return gap < -_OVERPRINT_EM or not (
        word.spaced or last.marks or word.prefix or _FRACTION.match(word.text)
    )


def _walled(last: Word, word: Word, walls: list[float]) -> bool:
    place = bisect_left(walls, last.x1 - TOL.on_rule)
    return place < len(walls) and walls[place] < word.x0 + TOL.on_rule


def _belongs(row: list[Word], index: int, gap: float) -> bool:
    last, word = row[index - 1], row[index]
    if last.text in _LEADERS and _is_led(row, index, gap):
        return True
    if (word.text in _TIMES and _is_times(row, index)) or (last.text in _TIMES and _is_times(row, index - 1)):
        return True
    if last.text[-1].isdigit():
        if word.text[0].isdigit():
            return _continues_number(last, word, gap)
        if word.text in _TRAILERS:
            return gap < TOL.space_width
    return gap < (TOL.space_width if word.spaced else TOL.word_gap)


def _is_led(row: list[Word], index: int, gap: float) -> bool:
    """Is this the amount after a currency sign, or the text after a bullet?"""
    sign, word = row[index - 1], row[index]
    if index > 1 and sign.x0 - row[index - 2].x1 <= TOL.word_gap * sign.size:
        return False
    if sign.text in _CURRENCIES:
        return is_figure(word.text) and gap < _CURRENCY_GAP_EM
    return len(word.text) > 1 and word.text[0].isalpha() and gap < _BULLET_GAP_EM


def _is_times(row: list[Word], index: int) -> bool:
    """Does this x stand close between two figures?"""
    if not 0 < index < len(row) - 1:
        return False
    before, sign, after = row[index - 1 : index + 2]
    sized = before.text[-1].isdecimal() and bool(_FACTOR.match(after.text))
    return sized and max(sign.x0 - before.x1, after.x0 - sign.x1) < _TIMES_GAP_EM * sign.size


def _continues_number(last: Word, word: Word, gap: float) -> bool:
    """Are these digits a fraction or a further group of the number before them?"""
    if not is_figure(last.text):
        return bool(word.spaced)
    if last.marks or word.prefix:
        return False
    if _FRACTION.match(word.text) and last.text.isdigit():
        return gap < (TOL.space_width if word.spaced else TOL.word_gap)
    if _THOUSANDS.match(word.text) and _LEADING_GROUP.fullmatch(last.text):
        return bool(word.spaced) or gap < TOL.thousands_gap
    # Such as an order number in groups; the columns cut it again if need be.
    return bool(word.spaced)
