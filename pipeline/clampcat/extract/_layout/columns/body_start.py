"""Find the line at which a table's header ends and its body starts."""

from itertools import pairwise
from statistics import median

from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line
from clampcat.extract._layout.text_forms import is_no_value, is_year

MAX_HEADER_LINES = 40  # labels that are centred on different heights make many


def holds_values(line: Line) -> bool:
    """Mostly figures, unlike a line of labels in which one happens to be a number."""
    count = len(line.phrases)
    if 3 * line.figures >= count:
        return line.figures > 0
    return line.figures > 0 and 2 * (line.figures + sum(is_no_value(p.text) for p in line.phrases)) >= count


def is_data(line: Line) -> bool:
    """More than a row of words whose label is a figure."""
    return holds_values(line) and line.figures > line.phrases[0].numeric


def header_length(lines: list[Line], ruling: Ruling) -> int:
    valued = [line for line in lines if holds_values(line) and len(line.phrases) > 1]
    rules = _rules_above(lines, ruling)
    rows = sum(len(line.phrases) > 1 for line in lines)
    if not valued or 4 * len(valued) < rows - 6 or (2 * len(valued) < rows and not any(map(is_data, valued))):
        return _text_header_length(lines, ruling)
    typical = median(line.figures for line in valued)
    start = next(
        (n for n in range(min(len(lines), MAX_HEADER_LINES)) if _starts_body(lines, n, typical, rules)), None
    )
    if start is None:
        return _text_header_length(lines, ruling)
    while start > 1 and _is_short_row(lines[start - 1], lines[start + 1 :], rules[start - 1]):
        start -= 1
    first_figure = next(phrase.x0 for phrase in lines[start].phrases if phrase.numeric)
    # The first row's label may start above its figures, and a section's label may come before it.
    while start > 1 and lines[start - 1].x1 < first_figure and _has_labels(lines[: start - 1]):
        if rules[start] and not rules[start - 1]:
            break
        start -= 1
    return start - (start > 1 and _is_section_label(lines[start - 1], lines[start:], rules[start - 1]))


def _is_section_label(line: Line, body: list[Line], ruled: bool) -> bool:
    """Alone at the left, and under the header's rule or like a later line."""
    if len(line.phrases) > 1 or len(line.phrases[0].words) < 2 or line.x0 > body[0].phrases[0].x1:
        return False
    word = line.phrases[0].words[0].text
    return ruled or any(len(other.phrases) == 1 and other.phrases[0].words[0].text == word for other in body)


def _rules_above(lines: list[Line], ruling: Ruling, fills: bool = False) -> list[bool]:
    """For each line: does a rule across most of the table lie between it and the one before?"""
    width = max(line.x1 for line in lines) - min(line.x0 for line in lines)
    return [False] + [
        sum(rule.end - rule.start for rule in ruling.between(upper.y, lower.y) if rule.drawn or fills)
        > 0.8 * width
        for upper, lower in pairwise(lines[: MAX_HEADER_LINES + 3])
    ]


def _text_header_length(lines: list[Line], ruling: Ruling) -> int:
    drawn, shaded = (_rules_above(lines, ruling, fills)[:MAX_HEADER_LINES] for fills in (False, True))
    if True in drawn[:6]:
        return drawn.index(True)
    bold = [line.phrases[-1].words[0].bold for line in lines[:6]]
    if bold[0] and False in bold:
        return bold.index(False)
    if True in shaded[:4] and all(
        len(line.phrases) < len(lines[0].phrases) for line in lines[1 : shaded.index(True)]
    ):
        return shaded.index(True)
    return 1 if len(lines) > 1 else 0


def _starts_body(lines: list[Line], index: int, typical: float, rules: list[bool]) -> bool:
    line, later = lines[index], lines[index + 1 :]
    if not holds_values(line):
        return False
    if not any(map(holds_values, later)):
        return True
    figures = [phrase.text for phrase in line.phrases if phrase.numeric]
    if len(figures) > 1 and all(map(is_year, figures)):
        return False
    if (
        line.figures + sum(is_no_value(phrase.text) for phrase in line.phrases) >= typical
        and len(line.phrases) > 1
    ):
        return True
    labels_follow = any(
        not holds_values(other) and len(other.phrases) > max(len(line.phrases), 2) for other in later[:3]
    )
    # A figure that ends a label, such as a year or a strength class, lies above the header's rule.
    ends_label = index > 0 and True not in rules[: index + 1] and True in rules[index + 1 : index + 3]
    row = next(filter(holds_values, later))
    words = [phrase for phrase in line.phrases[1:] if not (phrase.numeric or is_no_value(phrase.text))]
    over = sum(any(p.numeric and p.x0 < word.x1 and word.x0 < p.x1 for p in row.phrases) for word in words)
    ends_label = ends_label or (index > 0 and over >= max(2, line.figures - 1))
    return not labels_follow and (line.figures > 1 or typical <= 2) and not ends_label


def _is_short_row(line: Line, later: list[Line], ruled: bool) -> bool:
    """Only figures, as beside merged cells, and under a rule or like a later line."""
    count = len(line.phrases)
    if line.figures < count or any(is_year(phrase.text) for phrase in line.phrases):
        return False
    return ruled or any(
        other.figures == len(other.phrases) == count and other.x0 < line.x1 and line.x0 < other.x1
        for other in later
    )


def _has_labels(lines: list[Line]) -> bool:
    return any(len(line.phrases) > 1 for line in lines)
