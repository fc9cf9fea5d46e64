"""Tell a table from the other things whose text lines up: lists, contents, charts and drawings."""

import re
from collections.abc import Sequence
from itertools import pairwise

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.geometry import area, intersect
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_enumerator, is_sentence
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_WIDE_ROW = 6  # figures that make one or two rows a table anywhere
_RUNNING_HEAD = 3  # lines
_RANGE = re.compile(r"\d ?[-–] ?\d")
_DENSE = 0.7


def is_table(
    body: list[Line],
    header: list[Line],
    tracks: Tracks,
    ruling: Ruling,
    curves: Sequence[Box],
    preceding: int,
) -> bool:
    """For text without a grid of rules, with `preceding` lines above it on the page."""
    rows = [line for line in body if len(line.phrases) > 1]
    columns = _by_column(body, tracks)
    if len(tracks) < 2 or not rows:
        return False
    box = tracks.starts[0], body[0].y - body[0].size, tracks.ends[-1], body[-1].y + body[-1].size
    filled = sum(map(len, columns)) / (len(tracks) * len(rows))
    full = sum(len(column) > 0.9 * len(rows) for column in columns)
    axes = [_is_axis(column) for column in columns if any(phrase.numeric for phrase in column)]
    if any(axes) and (all(axes) or (full < 3 and filled < _DENSE)):
        return False
    if filled < 0.9 and _drawn_over(box, curves, rows):
        return False
    figures = sum(line.figures for line in rows)
    if len(rows) < 3:
        return _is_short_table(rows, header, tracks, preceding)
    if _alignment(columns, sum(len(line.phrases) for line in header) >= len(tracks)) < 0.7 or _is_list(
        columns, header
    ):
        return False
    if figures >= 0.7 * len(rows):
        return (filled > 0.3 or full > 1) and (len(tracks) > 2 or len(rows) > 3 or bool(header))
    ruled = sum(
        rule.start < box[0] + 5 and rule.end > box[2] - 5 for rule in ruling.between(box[1] - 30, box[3] + 30)
    )
    wordy = sum(sum(is_sentence(phrase.text) for phrase in column) > len(column) / 2 for column in columns)
    if ruled >= 3 or (ruled == 2 and wordy < len(tracks)):
        return filled > 0.5
    broken = any(tracks.bridges(line.phrases) for line in body) and len(tracks) == 2
    return filled > _DENSE and not broken and len(tracks) - wordy >= 2 and (len(tracks) > 2 or len(rows) > 4)


def is_grid(lines: list[Line], frame: Box, ruling: Ruling, curves: Sequence[Box]) -> bool:
    """For the text inside connected rules."""
    rows = [line for line in lines if len(line.phrases) > 1]
    if not rows or (len(lines) < 2 and rows[0].figures < 3):
        return False
    across = _distinct([frame[0], *(rule.at for rule in ruling.verticals if rule.drawn), frame[2]])
    down = _distinct([frame[1], *(rule.at for rule in ruling.horizontals if rule.drawn), frame[3]])
    phrases = [phrase for line in lines for phrase in line.phrases]
    filled = len(phrases) / max(1, (across - 1) * (down - 1))
    struck = sum(
        any(phrase.x0 + 2 < wall < phrase.x1 - 2 for wall in walls)
        for line in lines[:12]
        for walls in [ruling.walls(line.y)]
        for phrase in line.phrases
    )
    if filled < 0.22 or struck > 0.2 * sum(len(line.phrases) for line in lines[:12]):
        return False
    return len(phrases) > 3 and not (len(phrases) < 3 * len(lines) and _drawn_over(frame, curves, rows))


def stray_rows(lines: list[Line]) -> list[str]:
    """Lines outside any table that look like rows of one, so that none is lost without a word."""
    rows = [line for line in lines if line.figures >= _WIDE_ROW and _is_row_of_figures(line)]
    return [" ".join(phrase.text for phrase in line.phrases)[:60] for line in rows]


def _is_row_of_figures(line: Line) -> bool:
    """Not the labels of a chart's axis."""
    figures = [phrase for phrase in line.phrases if phrase.numeric]
    ranges = sum(bool(_RANGE.search(phrase.text)) for phrase in figures)
    return not _is_scale(figures) and 2 * ranges <= len(figures)


def _distinct(places: list[float]) -> int:
    return 1 + sum(high - low > 5 for low, high in pairwise(sorted(places)))


def _by_column(body: list[Line], tracks: Tracks) -> list[list[Phrase]]:
    columns: list[list[Phrase]] = [[] for _ in range(len(tracks))]
    for line in body:
        for phrase in line.phrases:
            first, last = tracks.under(phrase.x0, phrase.x1)
            if first <= last:
                columns[first].append(phrase)
    return columns


def _is_short_table(rows: list[Line], header: list[Line], tracks: Tracks, preceding: int) -> bool:
    """One or two rows need a header, or the look and place of a table's rest at the top of a page."""
    fullest = max(rows, key=lambda line: line.figures)
    labelled = any(len(line.phrases) >= max(3, 0.7 * len(tracks)) for line in header)
    if labelled and fullest.figures >= 2:
        return True
    if not _is_row_of_figures(fullest) or len(tracks) > len(fullest.phrases) + 1:
        return False
    return fullest.figures >= (3 if preceding <= _RUNNING_HEAD else _WIDE_ROW)


def _is_scale(phrases: list[Phrase], shortest: int = 4) -> bool:
    """Figures in equal steps."""
    digits = ["".join(filter(str.isdecimal, phrase.text))[:15] for phrase in phrases]
    if len(digits) < shortest or not all(digits):
        return False
    steps = [abs(int(high) - int(low)) for low, high in pairwise(digits)]
    usual = max(set(steps), key=steps.count)
    return usual > 0 and steps.count(usual) >= 0.75 * len(steps)


def _is_axis(column: list[Phrase]) -> bool:
    figures = [phrase for phrase in column if phrase.numeric][:30]
    if not _is_scale(figures, shortest=3):
        return False
    values = [int("".join(filter(str.isdecimal, phrase.text))[:15]) for phrase in figures[:4]]
    return values[0] > values[1] > values[2]


def _drawn_over(box: Box, curves: Sequence[Box], rows: list[Line]) -> bool:
    """Curves among the text, as in a chart, rather than a frame around it."""
    if sum(len(line.phrases) for line in rows) > 80:
        return False
    among = [curve for curve in curves if area(intersect(box, curve)) < 0.95 * area(box)]
    return sum(area(intersect(box, curve)) for curve in among) > 0.15 * area(box)


def _alignment(columns: list[list[Phrase]], labelled: bool) -> float:
    """The share of phrases that line up with the one above them."""
    pairs = [pair for column in columns for pair in pairwise(column[:12])]
    lined_up = sum(
        min(abs(a.x0 - b.x0), abs(a.x1 - b.x1), abs(a.x0 + a.x1 - b.x0 - b.x1) / 2) < TOL.aligned * a.size
        or (a.numeric and b.numeric and abs(a.x1 - b.x1) < 2 * a.size and b.y - a.y < 2 * a.size)
        for a, b in pairs
    )
    lone = 0 if labelled else sum(len(column) == 1 for column in columns)
    return lined_up / max(len(pairs) + lone, 1)


def _is_list(columns: list[list[Phrase]], header: list[Line]) -> bool:
    """Numbered or bulleted text, footnotes, or a table of contents."""
    labelled = any(len(line.phrases) >= len(columns) for line in header)
    if labelled or len(columns) > 3:
        return False
    first, last = ([phrase.text for phrase in column] for column in (columns[0], columns[-1]))
    counted = all(text.isdecimal() and len(text) < 4 for text in first) and _is_rising(first, 1)
    listed = counted or sum(map(is_enumerator, first)) >= 0.7 * len(first)
    if len(columns) == 2 and listed and sum(phrase.numeric for phrase in columns[1]) < len(last) / 2:
        return True
    pages = [text for text in last if text.isdecimal() and len(text) < 4]
    titled = sum(not phrase.numeric for phrase in columns[-2]) > 0.8 * len(columns[-2])
    return titled and len(pages) >= max(4, 0.8 * len(last)) and _is_rising(pages, 30)


def _is_rising(numbers: list[str], step: int) -> bool:
    return all(0 <= int(high) - int(low) <= step for low, high in pairwise(numbers))
