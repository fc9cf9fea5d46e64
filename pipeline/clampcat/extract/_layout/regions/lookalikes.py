"""Recognise what lines up like a table and is none: a list, contents, columns of prose, a chart."""

import re
from collections.abc import Sequence
from itertools import pairwise

from clampcat.extract._layout.geometry import area, intersect
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_enumerator, is_sentence
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_SCALE_FIGURES = 4  # the fewest in a line that is a scale; a column takes one less
_EQUAL_STEPS_SHARE = 0.75
_CHART_PHRASES = 80  # the most in a chart or drawing
_CURVES_SHARE = 0.15  # of its area, which curves cover
_LIST_COLUMNS = 3  # the most in a list or in contents
_LIST_ITEMS = 3  # the fewest with a bullet that make a list
_CONTENTS_LINES = 4  # the fewest
_CHAPTER_PAGES = 30  # the most from one entry of the contents to the next
_RANGE = re.compile(r"\d ?[-–] ?\d")
_SMALL_NUMBER = re.compile(r"\d{1,3}")
_NOT_DIGITS = re.compile(r"\D")


def is_row_of_figures(line: Line) -> bool:
    """Are its figures neither the scale of a chart's axis nor mostly ranges, as under its bars?"""
    figures = [phrase for phrase in line.phrases if phrase.numeric]
    ranges = sum(bool(_RANGE.search(phrase.text)) for phrase in figures)
    return 2 * ranges <= len(figures) and not (len(figures) >= _SCALE_FIGURES and _is_scale(_values(figures)))


def is_axis(column: list[Phrase]) -> bool:
    """Do its figures fall in equal steps?"""
    figures = [phrase for phrase in column if phrase.numeric]
    top = _values(figures[: _SCALE_FIGURES - 1])
    falling = len(top) == _SCALE_FIGURES - 1 and all(upper > lower for upper, lower in pairwise(top))
    return falling and _is_scale(_values(figures))


def _values(figures: list[Phrase]) -> list[int]:
    """The digits of each figure as a number, cut short so that a run of them costs nothing."""
    return [int(_NOT_DIGITS.sub("", phrase.text)[:15] or 0) for phrase in figures]


def _is_scale(values: list[int]) -> bool:
    steps = sorted(abs(high - low) for low, high in pairwise(values))
    usual = steps[len(steps) // 2]
    return usual > 0 and steps.count(usual) >= _EQUAL_STEPS_SHARE * len(steps)


def is_drawn_over(box: Box, curves: Sequence[Box], phrases: int) -> bool:
    """Do curves run among this many phrases in the box, as in a chart, rather than around them?"""
    if phrases > _CHART_PHRASES:
        return False
    x0, top, x1, bottom = box
    shares = [
        area(intersect(box, c)) for c in curves if c[1] < bottom and c[3] > top and c[0] < x1 and c[2] > x0
    ]
    around = TOL.nearly_all * area(box)
    return sum(share for share in shares if share < around) > _CURVES_SHARE * area(box)


def is_list(columns: list[list[Phrase]], header: list[Line]) -> bool:
    """Is it numbered or bulleted text, footnotes, or a table of contents?"""
    if len(columns) > _LIST_COLUMNS or any(len(line.phrases) >= len(columns) for line in header):
        return False
    return (len(columns) == 2 and _is_enumeration(*columns)) or _is_contents(*columns[-2:])


def _is_enumeration(marks: list[Phrase], items: list[Phrase]) -> bool:
    counted = len(_small_numbers(marks)) == len(marks) and _is_rising(_small_numbers(marks), 1)
    listed = counted or sum(is_enumerator(mark.text) for mark in marks) >= TOL.most * len(marks)
    return listed and 2 * sum(item.numeric for item in items) < len(items)


def _is_contents(titles: list[Phrase], pages: list[Phrase]) -> bool:
    numbers = _small_numbers(pages)
    titled = sum(not title.numeric for title in titles) > TOL.most * len(titles)
    return (
        titled
        and len(numbers) >= max(_CONTENTS_LINES, TOL.most * len(pages))
        and _is_rising(numbers, _CHAPTER_PAGES)
    )


def _small_numbers(column: list[Phrase]) -> list[int]:
    return [int(phrase.text) for phrase in column if _SMALL_NUMBER.fullmatch(phrase.text)]


def _is_rising(numbers: list[int], step: int) -> bool:
    return all(0 <= high - low <= step for low, high in pairwise(numbers))


def is_running_text(column: list[Phrase]) -> bool:
    """Is it mostly sentences?"""
    return 2 * sum(is_sentence(phrase.text) for phrase in column) > len(column)


def is_parallel_text(columns: list[list[Phrase]]) -> bool:
    """Does text run on from line to line in every column, as it does in several languages side by side?

    A list with bullets in the first column shows the same.
    """
    if sum(phrase.text.startswith("• ") for phrase in columns[0]) >= _LIST_ITEMS:
        return True
    return all(any(_runs_on(*pair) for pair in pairwise(column)) for column in columns)


def _runs_on(upper: Phrase, lower: Phrase) -> bool:
    close = lower.y - upper.y < TOL.leading * upper.size
    return close and len(upper.words) > 2 and lower.text[0].islower()
