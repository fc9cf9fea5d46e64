"""Grids for a run of lines that each hold a row, with spaces or stray tabs between the values."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import combinations, pairwise
from math import inf
from statistics import fmean

from clampcat.extract._cells.rows import full_width
from clampcat.extract._text.copied.placing import place_rows
from clampcat.extract._text.copied.values import (
    Grid,
    Value,
    distance,
    joined_thousands,
    line_values,
    mean_distance,
)

LEAST_COLUMNS = 3
_ERRATIC_DISTANCE = 0.3  # between neighbours in a column
_LEAST_RISING_SHARE = 0.85
_COST_OF_JOINING = 0.7  # distance that a row must win for two values to be read as one number
_MOST_FRACTIONS = 8  # of a row
_MIXED_FRACTION = re.compile(r"[0-9]+ [0-9]+/[0-9]+")
_STARTS_WITH_ZERO = re.compile("0[0-9]{2}")

Rows = list[list[Value]]


def row_grids(rows: Rows) -> Iterator[Grid]:
    """The rows as they are parted, and with spaces taken for thousands separators where that may be."""
    rows = [_with_one_label(row) for row in rows]
    spaced = any(_is_surely_one(*pair) for row in rows for pair in pairwise(row))
    if not spaced:
        yield from _grid(rows)
    count = Counter(map(len, rows)).most_common(1)[0][0]
    usual = [row for row in rows if len(row) == count]
    tails = [col for col in range(1, count) if _holds_thousands(usual, col)]
    if tails or spaced:
        yield from _grid(_with_thousands(rows, count, tails))


def _with_one_label(row: list[Value]) -> list[Value]:
    """The words that start a row are one cell, as in a transposed table."""
    count = next((at for at, value in enumerate(row) if value.is_figure), len(row))
    if count < 2 or all(value.form == "code" for value in row[:count]):
        return row
    return [Value(" ".join(value.text for value in row[:count]), row[0].line, "word"), *row[count:]]


def _grid(rows: Rows) -> Iterator[Grid]:
    """Nothing if no width is shared. The grid ends before a row that is too long for it."""
    width = full_width(list(map(len, rows)))
    first_full = next((at for at, row in enumerate(rows) if len(row) == width), 0)
    too_long = [at for at, row in enumerate(rows) if len(row) > width]
    start = max((at + 1 for at in too_long if at < first_full), default=0)
    end = min((at for at in too_long if at > first_full), default=len(rows))
    if width >= LEAST_COLUMNS:
        yield place_rows(list(_with_parted_fractions(rows[start:end], rows[first_full])), width)[0]


def _with_parted_fractions(rows: Rows, model: list[Value]) -> Iterator[list[Value]]:
    """In a row that is too short, "1 5/8" may be the cells 1 and 5/8."""
    for row in rows:
        mixed = [at for at, value in enumerate(row) if _MIXED_FRACTION.fullmatch(value.text)]
        cuts = combinations(mixed[:_MOST_FRACTIONS], len(model) - len(row))
        best = min((_parted_at(row, cut) for cut in cuts), key=partial(mean_distance, model), default=row)
        model = best if len(best) == len(model) else model
        yield best


def _parted_at(row: list[Value], places: tuple[int, ...]) -> list[Value]:
    row = list(row)
    for at in reversed(places):
        row[at : at + 1] = [line_values(text, row[at].line)[0] for text in row[at].text.split()]
    return row


def _is_surely_one(head: Value, tail: Value) -> bool:
    return bool(_STARTS_WITH_ZERO.fullmatch(tail.text) and joined_thousands(head, tail))


def _holds_thousands(rows: Rows, col: int) -> bool:
    """Whether the column holds the last three digits of the one before: erratic alone, rising with it."""
    whole = [joined for row in rows if (joined := joined_thousands(row[col - 1], row[col]))]
    if len(whole) < len(rows) or len(rows) < 2:
        return False
    if any(_is_surely_one(row[col - 1], row[col]) for row in rows):
        return True
    steps = [(above[col], below[col]) for above, below in pairwise(rows)]
    return (
        any(below.logs < above.logs for above, below in steps)
        and fmean(distance(*step) for step in steps) > _ERRATIC_DISTANCE
        and fmean(below.logs >= above.logs for above, below in pairwise(whole)) >= _LEAST_RISING_SHARE
    )


def _with_thousands(rows: Rows, count: int, tails: list[int]) -> Rows:
    """Joins the `tails` in the first row of `count` values, and makes each other row like its neighbour."""
    seed = next(at for at, row in enumerate(rows) if len(row) == count)
    result = list(rows)
    for col in reversed(tails):
        result[seed] = _joined_at(result[seed], col) or result[seed]
    for others in (range(seed + 1, len(rows)), range(seed - 1, -1, -1)):
        model = result[seed]
        for at in others:
            result[at] = _joined_like(rows[at], model)
            model = result[at] if len(result[at]) == len(model) else model
    return result


def _joined_at(row: list[Value], col: int) -> list[Value] | None:
    joined = joined_thousands(row[col - 1], row[col])
    return [*row[: col - 1], joined, *row[col + 1 :]] if joined else None


def _joined_like(row: list[Value], model: list[Value]) -> list[Value]:
    """Joins figures where the row then comes clearly closer to the model, or is too long without."""
    # For each number of values used up: by the columns used up, the least cost and the cells.
    best: list[dict[int, tuple[float, list[Value]]]] = [{0: (0.0, [])}, *({} for _ in row)]
    for start in range(len(row)):
        for end, value in _numbers_from(row, start):
            path = None
            for col, above in enumerate(model):
                path = min(filter(None, (path, best[start].get(col))), key=lambda each: each[0], default=None)
                if path:
                    cost = path[0] + distance(value, above) + _COST_OF_JOINING * (end - start - 1)
                    if cost < best[end].get(col + 1, (inf,))[0]:
                        best[end][col + 1] = cost, [*path[1], value]
    return min(best[-1].values(), key=lambda each: each[0], default=(0.0, row))[1]


def _numbers_from(row: list[Value], start: int) -> Iterator[tuple[int, Value]]:
    """The value at `start`, alone and joined with those after it, and where each ends."""
    value: Value | None = row[start]
    end = start + 1
    while value:
        yield end, value
        value, end = joined_thousands(value, row[end]) if end < len(row) else None, end + 1
