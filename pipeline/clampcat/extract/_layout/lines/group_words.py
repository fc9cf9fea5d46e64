"""Group words into lines, and each line into phrases."""

import re
from bisect import bisect_left
from operator import attrgetter

from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._layout.tolerances import TOL

CLASHING = "its digits overlap, or differ in size or height"
_LEADING_GROUP = re.compile(r"(?:.*[^\d.,])?\d{1,3}")
_THOUSANDS = re.compile(r"\d{3}(?![\d])")
_FRACTION = re.compile(r"\d{1,2}/\d{1,2}(?!\d)|[½¼¾⅛⅜⅝⅞]")
_TIMES = frozenset("xX×")
_LEADERS = frozenset("$€£•▪●■◦·")
_TRAILERS = frozenset(["%", "*", "**", "***"])

_left = attrgetter("x0")


def make_lines(words: list[Word], ruling: Ruling) -> list[Line]:
    rows: list[list[Word]] = []
    first, size = float("-inf"), 0.0
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        y = (word.top + word.bottom) / 2
        if y - first > TOL.same_line * (size if size < word.size else word.size):
            rows.append([])
            first, size = y, word.size
        rows[-1].append(word)
    return [make_line(_phrases(sorted(row, key=_left), ruling)) for row in rows]


def make_line(phrases: list[Phrase]) -> Line:
    middle = phrases[len(phrases) // 2]
    return Line(phrases, middle.y, middle.size, sum(phrase.numeric for phrase in phrases))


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
        phrases = [phrase for phrase in line.phrases if left <= (phrase.x0 + phrase.x1) / 2 <= right]
        if phrases:
            clipped.append(line if len(phrases) == len(line.phrases) else make_line(phrases))
    return clipped


def without(lines: list[Line], taken: set[Phrase]) -> list[Line]:
    if not taken:
        return lines
    rest = ((line, [phrase for phrase in line.phrases if phrase not in taken]) for line in lines)
    return [line if len(own) == len(line.phrases) else make_line(own) for line, own in rest if own]


def _phrases(row: list[Word], ruling: Ruling) -> list[Phrase]:
    walls = ruling.walls((row[0].top + row[0].bottom) / 2)
    groups = [[row[0]]]
    for index in range(1, len(row)):
        last, word = row[index - 1], row[index]
        gap = (word.x0 - last.x1) / (last.size if last.size > word.size else word.size)
        near = gap < TOL.times_gap or last.text in _LEADERS
        near = near and not (walls and _walled(last, word, walls))
        if near and gap < TOL.letter_gap and _clash(last, word, gap):
            last.doubt = word.doubt = CLASHING
            groups[-1].append(word)
        elif near and _belongs(row, index, gap, groups[-1][0]):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [make_phrase(group) for group in groups]


def _clash(last: Word, word: Word, gap: float) -> bool:
    """Digits that touch or overlap, and yet were not found to be one number or a number and its mark."""
    if word.confidence is not None or not (last.upright and word.upright):
        return False
    if not (last.text[-1].isdigit() and word.text[0].isdigit()):
        return False
    return gap < -0.3 or not (word.spaced or last.marks or word.prefix or _FRACTION.match(word.text))


def _walled(last: Word, word: Word, walls: list[float]) -> bool:
    place = bisect_left(walls, last.x1 - 1)
    return place < len(walls) and walls[place] < word.x0 + 1


def _belongs(row: list[Word], index: int, gap: float, first: Word) -> bool:
    """Is this word part of the phrase that starts with `first`?"""
    last, word = row[index - 1], row[index]
    if not (last.upright and word.upright):
        return False
    if last.text in _LEADERS:
        starts = index == 1 or last.x0 - row[index - 2].x1 > TOL.word_gap * last.size
        fits = is_figure(word.text) if last.text in "$€£" else len(word.text) > 1 and word.text[0].isalpha()
        if starts and fits and gap < (6 if last.text in "$€£" else 3):
            return True
    if _is_times(row, index) or _is_times(row, index - 1):
        return gap < TOL.times_gap
    if last.text[-1].isdigit() and word.text[0].isdigit():
        if first.text[0].isalpha() and word.spaced is None and gap < TOL.thousands_gap:  # "DIN 912 12.9"
            return True
        return _continues_number(last, word, gap)
    if word.text in _TRAILERS and last.text[-1].isdigit():
        return gap < TOL.space_width
    return gap < (TOL.space_width if word.spaced else TOL.word_gap)


def _is_times(row: list[Word], index: int) -> bool:
    if row[index].text not in _TIMES or not 0 < index < len(row) - 1:
        return False
    before, sign, after = row[index - 1 : index + 2]
    reach = TOL.times_gap * sign.size
    sized = before.text[-1].isdecimal() and after.text.lstrip("M")[:1].isdigit()
    return (sized or after.text == "M") and sign.x0 - before.x1 < reach and after.x0 - sign.x1 < reach


def _continues_number(last: Word, word: Word, gap: float) -> bool:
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
