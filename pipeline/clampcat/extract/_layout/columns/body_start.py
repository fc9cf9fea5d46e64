"""Find the line at which a table's header ends and its body starts."""

from itertools import pairwise
from statistics import median

from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line
from clampcat.extract._layout.text_forms import is_no_value, is_year

MAX_HEADER_LINES = 40  # labels that are centred on different heights make many
_FIGURE_SHARE = 0.33  # of a line's phrases, which make it one of values
_VALUED_SHARE = 0.25  # of the lines under the header, which make a table one of figures
_TEXT_HEADER_LINES = 6  # the most over a table of words
_ACROSS_SHARE = 0.8  # of the table's width, which a rule under the header covers
_LOOKAHEAD_LINES = 3  # under a line with a figure, in which labels show it to be part of the header


def holds_values(line: Line) -> bool:
    """Is it mostly figures, unlike a line of labels in which one happens to be a number?"""
    count = len(line.phrases)
    return line.figures > 0 and (line.figures >= _FIGURE_SHARE * count or 2 * count_values(line) >= count)


def count_values(line: Line) -> int:
    """How many figures it has, with the dashes that stand for one."""
    return line.figures + sum(is_no_value(phrase.text) for phrase in line.phrases if not phrase.numeric)


def is_data(line: Line) -> bool:
    """Does it hold values, and more of them than a row of words whose label is a figure?"""
    return line.figures > line.phrases[0].numeric and holds_values(line)


def header_length(lines: list[Line], ruling: Ruling) -> int:
    """How many of a table's lines are its header. At least one line is left for the body."""
    rows = [line for line in lines if len(line.phrases) > 1]
    valued = list(filter(holds_values, rows))
    ruled = _rules_above(lines, ruling)
    start = None
    if valued and len(valued) >= _VALUED_SHARE * (len(rows) - _TEXT_HEADER_LINES):
        typical = median(line.figures for line in valued)
        start = next((n for n in range(len(ruled)) if _starts_body(lines, n, typical, ruled)), None)
    return _text_header_length(lines, ruled) if start is None else _top_of_body(lines, start, ruled)


def _rules_above(lines: list[Line], ruling: Ruling) -> list[bool]:
    """For each of the first lines: is a rule drawn across most of the table between it and the one before?"""
    width = max(line.x1 for line in lines) - min(line.x0 for line in lines)
    return [False] + [
        sum([end - start for _, start, end, drawn in ruling.between(upper.y, lower.y) if drawn])
        > _ACROSS_SHARE * width
        for upper, lower in pairwise(lines[:MAX_HEADER_LINES])
    ]


def _text_header_length(lines: list[Line], ruled: list[bool]) -> int:
    """In a table of words: up to the first rule, else the bold lines, else the first line."""
    if True in ruled[:_TEXT_HEADER_LINES]:
        return ruled.index(True)
    bold = [line.phrases[-1].words[0].bold for line in lines[:_TEXT_HEADER_LINES]]
    if bold[0] and False in bold:
        return bold.index(False)
    return min(1, len(lines) - 1)


def _starts_body(lines: list[Line], index: int, typical: float, ruled: list[bool]) -> bool:
    """Is this line a row, given that none before it is? A row has `typical` figures."""
    line = lines[index]
    if not holds_values(line):
        return False
    row = next(filter(holds_values, lines[index + 1 :]), None)
    if row is None:
        return True
    if line.figures > 1 and all(is_year(phrase.text) for phrase in line.phrases if phrase.numeric):
        return False
    if count_values(line) >= typical and len(line.phrases) > 1:
        return True
    if (line.figures == 1 and typical > 2) or _labels_follow(line, lines[index + 1 :]):
        return False
    return index == 0 or not (_is_over_first_rule(index, ruled) or _has_words_over_figures(line, row))


def _labels_follow(line: Line, later: list[Line]) -> bool:
    fewest = max(len(line.phrases), 2)
    return any(len(other.phrases) > fewest and not holds_values(other) for other in later[:_LOOKAHEAD_LINES])


def _is_over_first_rule(index: int, ruled: list[bool]) -> bool:
    """Is the header's rule still to come? A label may end with a figure, such as a year or a grade."""
    return True not in ruled[: index + 1] and True in ruled[index + 1 : index + _LOOKAHEAD_LINES]


def _has_words_over_figures(line: Line, row: Line) -> bool:
    words = [phrase for phrase in line.phrases[1:] if not phrase.numeric]
    over = sum(any(p.numeric and p.x0 < word.x1 and word.x0 < p.x1 for p in row.phrases) for word in words)
    return over >= max(2, line.figures - 1)


def _top_of_body(lines: list[Line], start: int, ruled: list[bool]) -> int:
    """Move up from the first full row over short rows, the start of its own label, and a section's label."""
    while start > 1 and _is_short_row(lines[start - 1], lines[start + 1 :], ruled[start - 1]):
        start -= 1
    first_figure = next(phrase.x0 for phrase in lines[start].phrases if phrase.numeric)
    while start > 1 and lines[start - 1].x1 < first_figure and _has_labels(lines[: start - 1]):
        if ruled[start] and not ruled[start - 1]:
            break
        start -= 1
    if start > 1 and _is_section_label(lines[start - 1], lines[start:], ruled[start - 1]):
        start -= 1
    return start


def _is_short_row(line: Line, later: list[Line], ruled: bool) -> bool:
    """Is it only figures, as beside merged cells, and under a rule or like a later line?"""
    count = len(line.phrases)
    if line.figures < count or any(is_year(phrase.text) for phrase in line.phrases):
        return False
    return ruled or any(
        other.figures == len(other.phrases) == count and other.x0 < line.x1 and line.x0 < other.x1
        for other in later
    )


def _has_labels(lines: list[Line]) -> bool:
    return any(len(line.phrases) > 1 for line in lines)


def _is_section_label(line: Line, body: list[Line], ruled: bool) -> bool:
    """Does it stand alone at the left, and under the header's rule or like a later line?"""
    if len(line.phrases) > 1 or len(line.phrases[0].words) < 2 or line.x0 > body[0].phrases[0].x1:
        return False
    word = line.phrases[0].words[0].text
    return ruled or any(len(other.phrases) == 1 and other.phrases[0].words[0].text == word for other in body)
