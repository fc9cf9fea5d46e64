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
_SPACE_RATIO = 1.1  # of a space to a character, at most; a wider one reaches to the next column
_CLASH_GAP_EM = 0.11  # digits closer than this look like one number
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
    rows: list[list[Word]] = []
    row: list[Word] = []
    first, size, reach = -inf, 0.0, 2 * TOL.same_line  # heights are doubled, to save the halving
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        y = word.top + word.bottom
        if y != first and y - first > reach * (size if size < word.size else word.size):
            rows.append(row := [])
            first, size = y, word.size
        row.append(word)
    return [make_line(_phrases(sorted(row, key=_left), ruling)) for row in rows]


def make_line(phrases: list[Phrase]) -> Line:
    middle = phrases[len(phrases) // 2]
    return Line(phrases, middle.y, middle.size, sum(map(_numeric, phrases)), phrases[0].x0, phrases[-1].x1)


def make_phrase(words: list[Word]) -> Phrase:
    """The phrase of these words, at the height and size of the first."""
    first, last = words[0], words[-1]
    text = first.text if first is last else " ".join([word.text for word in words])
    return Phrase(
        words,
        text,
        first.x0,
        last.x1,
        (first.top + first.bottom) / 2,
        first.size,
        text.isdecimal() or is_figure(text),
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
    last, reach = row[0], _TIMES_GAP_EM
    walls = ruling.walls((last.top + last.bottom) / 2)
    group = [last]
    groups = [group]
    for index in range(1, len(row)):
        word = row[index]
        gap = (word.x0 - last.x1) / (last.size if last.size > word.size else word.size)
        near = (gap < reach or last.text in _LEADERS) and last.upright and word.upright
        if near and not (walls and _walled(last, word, walls)) and _joins(row, index, gap):
            group.append(word)
        else:
            groups.append(group := [word])
        last = word
    return list(map(make_phrase, groups))


def _joins(row: list[Word], index: int, gap: float) -> bool:
    """Is this word part of the phrase before it, `gap` font sizes away? Digits that clash get a doubt."""
    last, word = row[index - 1], row[index]
    if last.text[-1].isdigit() and word.text[0].isdigit():
        if gap < _CLASH_GAP_EM and _clash(last, word, gap):
            last.doubt = word.doubt = CLASHING
            return True
        return _continues_number(last, word, gap)
    if gap < (TOL.space_width if word.spaced else TOL.word_gap):
        return True
    if word.text in _TRAILERS:
        return last.text[-1].isdigit() and gap < TOL.space_width
    return (
        _is_led(row, index, gap)
        if last.text in _LEADERS
        else _is_times(row, index) or _is_times(row, index - 1)
    )


def _clash(last: Word, word: Word, gap: float) -> bool:
    """Do digits touch or overlap that were not found to be one number, or a number and its mark?"""
    if word.confidence is not None:
        return False
    return gap < -_OVERPRINT_EM or not (
        word.spaced or last.marks or word.prefix or _FRACTION.match(word.text)
    )


def _walled(last: Word, word: Word, walls: list[float]) -> bool:
    place = bisect_left(walls, last.x1 - TOL.on_rule)
    return place < len(walls) and walls[place] < word.x0 + TOL.on_rule


def _is_led(row: list[Word], index: int, gap: float) -> bool:
    """Is this the amount after a currency sign, or the text after a bullet?"""
    sign, word = row[index - 1], row[index]
    if index > 1 and sign.x0 - row[index - 2].x1 <= TOL.word_gap * sign.size:
        return False
    if sign.text in _CURRENCIES:
        return is_figure(word.text) and gap < _CURRENCY_GAP_EM
    return len(word.text) > 1 and word.text[0].isalpha() and gap < _BULLET_GAP_EM


def _is_times(row: list[Word], index: int) -> bool:
    """Is this word an x that stands close between two figures?"""
    if row[index].text not in _TIMES or not 0 < index < len(row) - 1:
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
    return bool(word.spaced) and not is_stretched(last, word)


def is_stretched(last: Word, word: Word) -> bool:
    """Is the gap between them wider than the characters on either side, as no plain space is?"""
    return word.x0 - last.x1 > _SPACE_RATIO * max((w.x1 - w.x0) / len(w.text) for w in (last, word))
