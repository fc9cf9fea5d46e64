"""Finds the lines of text whose figures belong in a table, and passes over those of drawings and prose.

A line of a text file or sheet is given a box one line high, so the same rules serve pages and files.
"""

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from clampcat._vocabulary.units import split_units
from clampcat.clean._figures import FIGURE, are_level, is_value, middle, row_boxes, share_a_column, value_rows
from clampcat.extract import Box, Table, Text

# Counts of values.
_LEAST_IN_A_ROW, _LEAST_BY_A_TABLE, _LEAST_IN_A_STACK, _LEAST_IN_A_SCALE = 5, 2, 6, 4
_MOSTLY = 0.7  # share of a line's words, or of a scale's steps
# In heights of a line: how far a row may lie from its table or the next, and a column from its table.
_ROW_GAP, _COLUMN_GAP = 2.0, 12.0
_EVEN = 0.15  # share of a stack's pitch
_LEAST_LABELS, _LONGEST_LABEL = 4, 100  # lines, characters
_ENDS_IN_A_FIGURE = re.compile(r"(.*[^\d ,.]) [\d ,.]*\d")


@dataclass(frozen=True)
class Frame:
    """What is kept of a table to tell which figures lie in or beside it."""

    box: Box
    rows: list[Box]
    columns: int

    @classmethod
    def of(cls, table: Table) -> "Frame | None":
        if table.box:
            return cls(table.box, row_boxes(table.cells, value_rows(table.cells)), table.col_count)
        lines = [cell.line for cell in table.cells if cell.line]
        return cls((0, min(lines), 1, max(lines) + 1), [], table.col_count) if lines else None


class _Values(NamedTuple):
    """A line of text that consists mostly of values."""

    text: Text
    box: Box
    figures: list[str]

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]


def loose_figures(texts: list[Text], frames: list[Frame]) -> list[Text]:
    """Gives those of a page's lines that are set like the rows or columns of a table, in their order."""
    lines = [values for text in texts if (values := _values(text))]
    groups = [*_rows(lines, frames), *_columns_beside(lines, frames), *_stacks(lines)]
    found = {id(line.text) for group in groups for line in group} | set(map(id, _labelled_ratings(texts)))
    return [text for text in texts if id(text) in found]


def _values(text: Text) -> _Values | None:
    box = text.box or (text.line and (0, text.line, 1, text.line + 1))
    words = text.text.split()
    figures = [word for word in words if FIGURE.search(word) and is_value(word)]
    if (
        not box
        or not figures
        or text.turned
        or sum(map(is_value, words)) + words.count("x") < _MOSTLY * len(words)
    ):
        return None
    return _Values(text, box, figures)


def _figures(lines: list[_Values]) -> list[str]:
    return [figure for line in lines for figure in line.figures]


def _rows(lines: list[_Values], frames: list[Frame]) -> Iterator[list[_Values]]:
    """Yields the long rows of values, and shorter ones that lie in a table or right above or below it."""
    rows: list[list[_Values]] = []
    for line in sorted(lines, key=lambda line: middle(line.box)):
        if rows and are_level(rows[-1][0].box, line.box):
            rows[-1].append(line)
        else:
            rows.append([line])
    for row in rows:
        row.sort(key=lambda line: line.box[0])
        if len(_figures(row)) >= _LEAST_IN_A_ROW and not _is_scale(_figures(row)):
            yield row
    heights = sorted((middle(row[0].box), at) for at, row in enumerate(rows))
    reach = _ROW_GAP * max((line.height for line in lines), default=0)
    for frame in frames:
        start, end = (bisect(heights, (edge,)) for edge in (frame.box[1] - reach, frame.box[3] + reach))
        yield from (_part_of(frame, rows[at]) for _, at in heights[start:end])


def _part_of(frame: Frame, row: list[_Values]) -> list[_Values]:
    gap = max(frame.box[1] - middle(row[0].box), middle(row[0].box) - frame.box[3])
    if gap > _ROW_GAP * row[0].height:
        return []
    within = [line for line in row if share_a_column(frame.box, line.box)]
    figures = _figures(within)
    fills = len(figures) >= max(_LEAST_BY_A_TABLE, frame.columns / 2) and not _is_scale(figures)
    return within if gap < 0 or fills else []


def _columns_beside(lines: list[_Values], frames: list[Frame]) -> Iterator[list[_Values]]:
    """Yields the values next to a table that stand level with most of its rows, one under the other."""
    for frame in (frame for frame in frames if frame.rows):
        level = [
            line
            for line in lines
            if max(frame.box[0] - line.box[2], line.box[0] - frame.box[2]) < _COLUMN_GAP * line.height
            and any(are_level(row, line.box) for row in frame.rows)
        ]
        for column in _by_column(level):
            if len(column) >= max(_LEAST_BY_A_TABLE, len(frame.rows) / 2):
                yield column


def _by_column(lines: list[_Values]) -> list[list[_Values]]:
    columns: list[list[_Values]] = []
    for line in sorted(lines, key=lambda line: line.box[0]):
        if columns and share_a_column(columns[-1][0].box, line.box):
            columns[-1].append(line)
        else:
            columns.append([line])
    return [sorted(column, key=lambda line: line.box[1]) for column in columns]


def _stacks(lines: list[_Values]) -> Iterator[list[_Values]]:
    """Yields the values that follow each other down the page closely and evenly, as a column's do."""
    for column in _by_column(lines):
        runs = [column[:1]]
        for above, line in pairwise(column):
            if line.box[1] - above.box[3] > _ROW_GAP * line.height:
                runs.append([])
            runs[-1].append(line)
        yield from (run for run in runs if len(run) >= _LEAST_IN_A_STACK and _is_column(run))


def _is_column(run: list[_Values]) -> bool:
    pitches = [below.box[1] - above.box[1] for above, below in pairwise(run)]
    usual = median(pitches)
    even = sum(abs(pitch - usual) <= _EVEN * usual for pitch in pitches) >= _MOSTLY * len(pitches)
    return even and not _is_scale(_figures(run))


def _is_scale(figures: list[str]) -> bool:
    """Whether the figures go in equal steps, as on a chart's axis or in a list of parts."""
    numbers = [int("".join(filter(str.isdecimal, figure))[:15]) for figure in figures[:50]]
    steps = [high - low for low, high in pairwise(numbers)]
    usual = max(steps, key=steps.count, default=0)
    return len(figures) >= _LEAST_IN_A_SCALE and usual != 0 and steps.count(usual) >= _MOSTLY * len(steps)


def _labelled_ratings(texts: list[Text]) -> list[Text]:
    """Gives lines such as "Torque Nm 380" on a page with several such labels: one size of a turned table."""
    short = [text for text in texts if text.page and len(text.text) < _LONGEST_LABEL and "=" not in text.text]
    valued = [(text, match[1]) for text in short if (match := _ENDS_IN_A_FIGURE.fullmatch(text.text))]
    if not any("torque" in _dimensions(label) for _, label in valued):
        return []
    if sum(bool(_dimensions(text.text)) for text in short) < _LEAST_LABELS:
        return []
    return [text for text, label in valued if _dimensions(label)]


def _dimensions(text: str) -> set[str]:
    return {unit.dimension for unit in split_units(text)[1]}
