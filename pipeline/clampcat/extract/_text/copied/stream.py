"""Grids for a run of lines that each hold one cell, row after row or column after column."""

from collections.abc import Iterator
from itertools import groupby, pairwise, product, takewhile
from statistics import fmean, median

from clampcat.extract._text.copied.lines import LEAST_COLUMNS, Rows
from clampcat.extract._text.copied.placing import costs_under, place_rows, running_costs
from clampcat.extract._text.copied.values import OTHER_FORM, Grid, Value, distance, mean_distance, trend

MOST_COLUMNS = 40
_LEAST_COLUMN_ROWS = 3
_SAMPLE_VALUES = 400
_PERIOD_CONTRAST = 0.6  # the distance at the period, as a share of that at other lags
_COLUMN_CONTRAST = 3.0  # the distance from one column to the next, in distances within a column
_SURE_ROW_DISTANCE, _FARTHEST_ROW_DISTANCE = 0.2, 0.6  # mean distances from the row above
_FARTHEST_SHAFT_ROWS = 0.3  # mean distance of a size's further rows from its full one
_COST_OF_MISSING_CELL, _COST_OF_ENDING = 1.0, 4.0
_STARTS_TRIED, _SAMPLE_ROWS = 4, 8
_LEAST_RISING_SHARE = 0.7
# Short rows before and after each full one, as a shrink disc has for its other shafts.
_SHORT_ROWS = ((0, 1), (0, 2), (1, 1), (0, 3))
_SHORT_ROW_CELLS = range(2, 6)


def stream_grids(values: list[Value]) -> Iterator[Grid]:
    """The ways to read the first table among the values."""
    yield from _column_grids(list(takewhile(lambda value: value.form != "word", values)) or values)
    period = _period(values[:_SAMPLE_VALUES])
    if period is None:
        return
    for rows in _likely_cuts(values, period):
        yield place_rows(rows, period)[0]
        yield from _folded(rows, period)


def _period(values: list[Value]) -> int | None:
    """The lag at which the values repeat their forms and sizes."""
    lags = range(1, min(MOST_COLUMNS, len(values) // 2) + 1)
    distances = {lag: mean_distance(values, values[lag:]) for lag in lags}
    best = min(lags, key=distances.__getitem__, default=0)
    if best < LEAST_COLUMNS or distances[best] > _PERIOD_CONTRAST * median(distances.values()):
        return None
    return best


def _follows(row: list[Value], above: list[Value], farthest: float) -> bool:
    distances = list(map(distance, row, above))
    return len(row) == len(above) and max(distances) < OTHER_FORM and fmean(distances) <= farthest


def _likely_cuts(values: list[Value], period: int) -> list[Rows]:
    """Rows from the starts that give the most full rows, since stray figures may stand in front."""
    starts = [
        at
        for at in range(min(2 * period, len(values) - 2 * period + 1))
        if _follows(values[at + period : at + 2 * period], values[at : at + period], _FARTHEST_ROW_DISTANCE)
    ]
    keyed = [at for at in starts if _could_be_sizes(values[at::period][:_SAMPLE_ROWS])]
    cuts = [rows for start in (keyed or starts)[:_STARTS_TRIED] if (rows := _cut(values, start, period))[1:]]
    placed = [sum(len(row) == period for row in rows) for rows in cuts]
    best = [rows for rows, count in zip(cuts, placed, strict=True) if count == max(placed)]
    # A start that leaves no value over is the true one.
    return [rows for rows in best if sum(map(len, rows)) == len(values)] or best


def _could_be_sizes(column: list[Value]) -> bool:
    """A row starts with its name, its size or a diameter, which mostly differs from row to row and rises."""
    logs = trend(column)
    if column[0].form != "number" or len(logs) < 2:
        return column[0].form in ("size", "code", "word")
    return fmean(below > above for above, below in pairwise(logs)) >= _LEAST_RISING_SHARE


def _cut(values: list[Value], start: int, period: int) -> Rows:
    """Row after row, for as long as each is like the last full one."""
    model = values[start : start + period]
    rows, at = [model], start + period
    while length := _row_length(values[at : at + 2 * period], model):
        rows.append(values[at : at + length])
        model = rows[-1] if length == period else model
        at += length
    return rows


def _row_length(ahead: list[Value], model: list[Value]) -> int:
    """How many of the values make the next row; 0 where the table ends. The row after it has a say."""
    period = len(model)
    row, after = ahead[:period], ahead[period:]
    if _follows(row, model, _SURE_ROW_DISTANCE) and (not after or _follows(after, row, _SURE_ROW_DISTANCE)):
        return period
    if not row or row[0].form not in (model[0].form, "dash"):
        return 0
    options = []
    for length, costs in enumerate(running_costs(costs_under(row, [model])), 1):
        if length >= max(period // 3, 2) and min(costs) <= _FARTHEST_ROW_DISTANCE * length:
            after = ahead[length : length + period]
            going_on = min(sum(map(distance, after, model)), _COST_OF_ENDING)
            options.append((min(costs) + _COST_OF_MISSING_CELL * (period - length) + going_on, length))
    return min(options)[1] if options else 0


def _folded(rows: Rows, period: int) -> Iterator[Grid]:
    """A period may be a size with several shafts: one full row, and short ones around it."""
    if any(len(row) < period for row in rows):
        return
    for (before, after), cells in product(_SHORT_ROWS, _SHORT_ROW_CELLS):
        width = period - (before + after) * cells
        if width < 2 * cells:
            continue
        edges = [*range(0, before * cells + 1, cells), *range(period - after * cells, period + 1, cells)]
        parts = [row[start:end] for row in rows for start, end in pairwise(edges)]
        if place_rows(parts[:_SAMPLE_ROWS], width)[1] <= _FARTHEST_SHAFT_ROWS:
            yield place_rows(parts, width)[0]


def _column_grids(values: list[Value]) -> Iterator[Grid]:
    """Columns of one length that follow each other: parted by empty lines, or only by a jump in value."""
    blocks = [
        [value for _, value in block]
        for _, block in groupby(enumerate(values), key=lambda item: item[1].line - item[0])
    ]
    alike = max((list(same) for _, same in groupby(blocks, key=len)), key=lambda same: sum(map(len, same)))
    cuts = [alike] if len(blocks) > 1 else []
    for count in range(LEAST_COLUMNS, MOST_COLUMNS + 1):
        length, rest = divmod(len(values), count)
        if length and not rest and len(blocks) == 1:
            cuts.append([values[at : at + length] for at in range(0, len(values), length)])
    for columns in filter(are_columns, cuts):
        yield [list(row) for row in zip(*columns, strict=True)]


def are_columns(blocks: Rows) -> bool:
    """Whether blocks of one length each run smoothly, and jump from one to the next."""
    if not LEAST_COLUMNS <= len(blocks) <= MOST_COLUMNS or len(blocks[0]) < _LEAST_COLUMN_ROWS:
        return False
    within = fmean(mean_distance(block, block[1:]) for block in blocks)
    return (
        median(distance(left[-1], right[0]) for left, right in pairwise(blocks)) > _COLUMN_CONTRAST * within
    )
