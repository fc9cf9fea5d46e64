"""Tell a table from the other things whose text lines up: lists, contents, prose, charts and drawings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.geometry import misalignment
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.lookalikes import (
    is_axis,
    is_drawn_over,
    is_list,
    is_parallel_text,
    is_row_of_figures,
    is_running_text,
)
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_FEWEST_ROWS = 3  # that are a table by their alignment alone
_FEWEST_FIGURES = 3  # in a row that is a table alone, in a grid or at the top of a page
_WIDE_ROW_FIGURES = 6  # the same anywhere else
_RUNNING_HEAD_LINES = 3  # the most over the rest of a table at the top of a page
_FULL_COLUMNS = 3  # the fewest that make a table although one of them falls like a chart's axis
_SAMPLE_ROWS = 12  # from the top, which are enough to judge the alignment
_LINED_UP_SHARE = 0.7  # of the cells, which line up with the one above
_RAGGED_FIGURES_EM = 2  # between the ends of figures that line up by their decimal points
_FIGURE_ROWS_SHARE = 0.7  # of the rows, which have a figure in a table of figures
_DENSE_SHARE = 0.7  # of its cells, which a table of words without rules fills
_WORD_PAIR_ROWS = 5  # the fewest in such a table if it has only two columns
_RULE_REACH_PT = 30  # over and under a body, within which a rule is the table's
_MIXED_SIZE_RATIO = 1.5  # of the largest type to the usual one in a table of words
_GRID_FILLED_SHARE = 0.22  # of a grid's boxes, which hold text
_GRID_PHRASES = 4  # the fewest in a grid
_SAME_RULE_PT = 5  # rules closer than this enclose no box


@dataclass(slots=True)
class _Candidate:
    rows: list[Line]  # the lines of more than one phrase
    columns: list[list[Phrase]]
    box: Box
    filled: float  # the share of its cells that hold text


def is_table(
    body: list[Line],
    header: list[Line],
    tracks: Tracks,
    ruling: Ruling,
    curves: Sequence[Box],
    preceding: int,
) -> bool:
    """Is this text without a grid of rules a table? The page has `preceding` lines above it."""
    if len(tracks) < 2:
        return False
    rows = [line for line in body if len(line.phrases) > 1]
    if len(rows) < _FEWEST_ROWS and not _is_short_table(rows, header, tracks, preceding):
        return False
    columns = _by_column(body, tracks)
    box = tracks.starts[0], body[0].y - body[0].size, tracks.ends[-1], body[-1].y + body[-1].size
    table = _Candidate(rows, columns, box, sum(map(len, columns)) / (len(tracks) * len(rows)))
    if _is_chart(table, curves):
        return False
    if len(rows) < _FEWEST_ROWS:
        return True
    labelled = sum(len(line.phrases) for line in header) >= len(tracks)
    if _alignment(columns, labelled) < _LINED_UP_SHARE or is_list(columns, header):
        return False
    return _holds_data(table, ruling)


def is_grid(lines: list[Line], frame: Box, ruling: Ruling, curves: Sequence[Box]) -> bool:
    """Is the text inside these connected rules a table, rather than the lettering of a drawing?"""
    count = sum(len(line.phrases) for line in lines)
    if count < _GRID_PHRASES or (len(lines) == 1 and lines[0].figures < _FEWEST_FIGURES):
        return False
    across = _spaces([frame[0], *(rule.at for rule in ruling.verticals if rule.drawn), frame[2]])
    down = _spaces([frame[1], *(rule.at for rule in ruling.horizontals if rule.drawn), frame[3]])
    if count < _GRID_FILLED_SHARE * across * down or _is_letterhead(lines, frame, ruling):
        return False
    return count >= _FEWEST_FIGURES * len(lines) or not is_drawn_over(frame, curves, count)


def _is_letterhead(lines: list[Line], frame: Box, ruling: Ruling) -> bool:
    """Is it one row of boxes, with type of mixed sizes and no row of figures, as for logos and an address?"""
    x0, top, x1, bottom = frame
    inner = ruling.between(top + _SAME_RULE_PT, bottom - _SAME_RULE_PT)
    return (
        all(line.figures < _FEWEST_FIGURES for line in lines)
        and all(2 * (rule.end - rule.start) < x1 - x0 for rule in inner)
        and _has_title_among([line.phrases for line in lines])
    )


def _spaces(places: list[float]) -> int:
    return sum(high - low > _SAME_RULE_PT for low, high in pairwise(sorted(places)))


def _by_column(body: list[Line], tracks: Tracks) -> list[list[Phrase]]:
    columns: list[list[Phrase]] = [[] for _ in range(len(tracks))]
    for line in body:
        for phrase in line.phrases:
            first, last = tracks.under(phrase.x0, phrase.x1)
            if first <= last:
                columns[first].append(phrase)
    return columns


def _is_short_table(rows: list[Line], header: list[Line], tracks: Tracks, preceding: int) -> bool:
    """Have one or two rows a header, or the look and place of a table's rest at the top of a page?"""
    fullest = max(rows, key=lambda line: line.figures)
    if fullest.figures < 2:
        return False
    if any(len(line.phrases) >= max(_FEWEST_FIGURES, _DENSE_SHARE * len(tracks)) for line in header):
        return True
    if not is_row_of_figures(fullest) or len(tracks) > len(fullest.phrases) + 1:
        return False
    return fullest.figures >= (_FEWEST_FIGURES if preceding <= _RUNNING_HEAD_LINES else _WIDE_ROW_FIGURES)


def _is_chart(table: _Candidate, curves: Sequence[Box]) -> bool:
    """Are its figures the scales of axes, or few and among curves?"""
    axes = [is_axis(column) for column in table.columns if any(phrase.numeric for phrase in column)]
    full = sum(len(column) > TOL.nearly_all * len(table.rows) for column in table.columns)
    if any(axes) and (all(axes) or (full < _FULL_COLUMNS and table.filled < _DENSE_SHARE)):
        return True
    return table.filled < TOL.nearly_all and is_drawn_over(
        table.box, curves, sum(len(row.phrases) for row in table.rows)
    )


def _alignment(columns: list[list[Phrase]], labelled: bool) -> float:
    """The share of phrases that line up with the one above them, in the first rows."""
    pairs = [pair for column in columns for pair in pairwise(column[:_SAMPLE_ROWS])]
    lone = 0 if labelled else sum(len(column) == 1 for column in columns)
    return sum(_line_up(*pair) for pair in pairs) / max(len(pairs) + lone, 1)


def _line_up(upper: Phrase, lower: Phrase) -> bool:
    if misalignment(upper.x0, upper.x1, lower.x0, lower.x1) < TOL.aligned * upper.size:
        return True
    near = max(abs(upper.x1 - lower.x1), lower.y - upper.y) < _RAGGED_FIGURES_EM * upper.size
    return near and upper.numeric and lower.numeric


def _holds_data(table: _Candidate, ruling: Ruling) -> bool:
    """Is it figures, words between rules, or a dense block with two columns of short texts?"""
    count = len(table.columns)
    figures = sum(line.figures for line in table.rows) >= _FIGURE_ROWS_SHARE * len(table.rows)
    if not figures and _has_title_among(table.columns):
        return False
    if _is_between_rules(table.box, ruling):
        return figures or 2 * table.filled > 1
    wordy = sum(map(is_running_text, table.columns))
    if wordy > 1 and 2 * wordy > count:
        return False
    dense = table.filled > _DENSE_SHARE and (count > 2 or len(table.rows) >= _WORD_PAIR_ROWS)
    return figures or (dense and count - wordy > 1 and not is_parallel_text(table.columns))


def _has_title_among(columns: list[list[Phrase]]) -> bool:
    sizes = [phrase.size for column in columns for phrase in column]
    return max(sizes) > _MIXED_SIZE_RATIO * median(sizes)


def _is_between_rules(box: Box, ruling: Ruling) -> bool:
    x0, top, x1, bottom = box
    near = ruling.between(top - _RULE_REACH_PT, bottom + _RULE_REACH_PT)
    return sum(rule.start < x0 + _SAME_RULE_PT and rule.end > x1 - _SAME_RULE_PT for rule in near) > 1
