"""Checks that a table's rows stand under their own sizes."""

from collections import defaultdict
from itertools import pairwise
from statistics import median

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import INNER, SHAFT, TORQUE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.verdict import Verdicts
from clampcat.validate._engine.wording import listing, percent

# Sizes that run backwards damage a table from either of these counts on, each with its share of the table.
_BACKWARDS = ((3, 1 / 10), (2, 1 / 3))
# So does one size with this multiple of the usual rows, and this many repeated shafts.
_CROWDED_FACTOR, _CROWDED_REPEATS = 3, 4


@check(
    "Shafts and torques run one way within a size, and no size stands far more often than the others",
    ", or ".join(f"{count} sizes and {percent(round(share, 2))} of the table" for count, share in _BACKWARDS)
    + f"; or one size on {_CROWDED_FACTOR} times the usual rows, with {_CROWDED_REPEATS} keys repeated",
    "error",
)
def misaligned_rows(figures: Figures, verdicts: Verdicts) -> None:
    verdicts.ran_on(figures.has(INNER) & figures.has(SHAFT))
    for rows in neighbours.rows_by(neighbours.combine(figures.series, figures.table)):
        if symptoms := _misalignment(figures, rows):
            verdicts.left_out[rows] = True
            for row in rows:
                verdicts.report(
                    row,
                    "error",
                    f"Rows of this table stand under the wrong sizes: {symptoms}. None of its rows can be "
                    f"trusted; read it from a better copy of the document.",
                )
    figures.leave_out(verdicts.left_out)


def _misalignment(figures: Figures, rows: Array) -> str | None:
    """Lists the symptoms of a table whose rows have slid under other sizes."""
    lines, names = _lines_by_size(figures, rows)
    backwards = [names[size] for size in _running_backwards(lines)] if figures.is_disc[rows[0]] else []
    symptoms = []
    if any(len(backwards) >= max(count, share * len(lines)) for count, share in _BACKWARDS):
        symptoms.append(f"shafts repeat or run backwards within the sizes {listing(backwards[:6])}")
    usual = median(map(len, lines.values())) if lines else 0
    for size, each in lines.items():
        repeats = len(each) - len({shaft for shaft, _ in each})
        if len(each) >= _CROWDED_FACTOR * usual and repeats >= _CROWDED_REPEATS:
            symptoms.append(f"size {names[size]} stands on {len(each)} rows where the others have {usual:g}")
    return ", and ".join(symptoms[:3]) or None


def _lines_by_size(
    figures: Figures, rows: Array
) -> tuple[dict[int, list[tuple[float, float]]], dict[int, str]]:
    """Gives each size's shafts with their torques, and its name. A line printed twice counts once."""
    lines: dict[int, list[tuple[float, float]]] = defaultdict(list)
    names = {}
    values = figures.values
    columns = (figures.size, values[INNER], values[SHAFT], values[TORQUE])
    for size, inner, shaft, torque in zip(
        *(np.nan_to_num(each[rows]).tolist() for each in columns), strict=True
    ):
        if inner > 0 and shaft > 0:
            lines[size].append((shaft, torque))
            names[size] = f"{inner:g}"
    return {size: list(dict.fromkeys(each)) for size, each in lines.items()}, names


def _running_backwards(lines: dict[int, list[tuple[float, float]]]) -> list[int]:
    """Sizes in which shaft and torque fall back together. Past a misprinted shaft the torque rises on."""
    steps = [
        (size, np.sign(after[0] - before[0]), np.sign(after[1] - before[1]))
        for size, each in lines.items()
        for before, after in pairwise(each)
    ]
    way = 1 if sum(shaft for _, shaft, _ in steps) >= 0 else -1
    return list(dict.fromkeys(size for size, shaft, torque in steps if way not in (shaft, torque)))
