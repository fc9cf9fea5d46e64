"""Checks of which part a row stands for."""

from collections import defaultdict
from itertools import pairwise
from statistics import median

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import INNER, KEY, NUMBERS, SHAFT, TORQUE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.registry import check
from clampcat.validate._engine.verdict import Verdicts
from clampcat.validate._engine.wording import equation, figure, label, listing


@check(
    "damage",
    "Shafts and torques run one way within a size, and no size stands far more often than the others",
    "3 sizes and a tenth of the table, or 2 and a third; or one size on 3 times the usual rows, with 4 "
    "keys repeated",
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
    sizes: dict[int, list[tuple[float, float]]] = defaultdict(list)
    names = {}
    for size, inner, shaft, torque in zip(
        *(
            column[rows].tolist()
            for column in (
                figures.size,
                figures.values[INNER],
                figures.values[SHAFT],
                np.nan_to_num(figures.values[TORQUE]),
            )
        ),
        strict=True,
    ):
        if inner > 0 and shaft > 0:
            sizes[size].append((shaft, torque))
            names[size] = f"{inner:g}"
    # A line that is merely printed twice is no symptom.
    lines = {size: list(dict.fromkeys(each)) for size, each in sizes.items()}
    shafts = {size: [shaft for shaft, _ in each] for size, each in lines.items()}
    backwards = [names[size] for size in _running_backwards(lines)] if figures.is_disc[rows[0]] else []
    symptoms = []
    if len(backwards) >= max(3, len(shafts) / 10) or len(backwards) >= max(2, len(shafts) / 3):
        symptoms.append(f"shafts repeat or run backwards within the sizes {listing(backwards[:6])}")
    usual = median(map(len, shafts.values())) if shafts else 0
    for size, each in shafts.items():
        if len(each) >= 3 * usual and len(each) - len(set(each)) >= 4:
            symptoms.append(f"size {names[size]} stands on {len(each)} rows where the others have {usual:g}")
    return ", and ".join(symptoms[:3]) or None


def _running_backwards(lines: dict[int, list[tuple[float, float]]]) -> list[int]:
    """Sizes in which shaft and torque fall back together. Past a misprinted shaft the torque rises on."""
    steps = [
        (size, np.sign(after[0] - before[0]), np.sign(after[1] - before[1]))
        for size, each in lines.items()
        for before, after in pairwise(each)
    ]
    way = 1 if sum(shaft for _, shaft, _ in steps) >= 0 else -1
    return list(dict.fromkeys(size for size, shaft, torque in steps if way not in (shaft, torque)))


@check(
    "rule",
    "A series has each d, D and shaft once",
    "a repeat with the same figures is a note, and one row in the catalog",
    "note, error",
)
def duplicate_key(figures: Figures, verdicts: Verdicts) -> None:
    usable = figures.has(INNER)
    verdicts.ran_on(usable)
    keys = (np.nan_to_num(figures.values[name]).round(2).tolist() for name in KEY)
    key = neighbours.codes(zip(figures.series.tolist(), *keys, strict=True))
    repeated = np.flatnonzero(usable & (neighbours.group_sum(usable, key) > 1))
    differs = {name: _differs(figures, name, repeated, key[repeated]) for name in NUMBERS if len(repeated)}
    for places in neighbours.rows_by(key[repeated]) if len(repeated) else ():
        rows = repeated[places]
        size = listing(
            [
                equation(name, figures.values[name][rows[0]])
                for name in KEY
                if figures.values[name][rows[0]] > 0
            ]
        )
        column = next((name for name in (TORQUE, *NUMBERS) if differs[name][places].any()), None)
        if column is None:
            for row in rows[1:]:
                verdicts.report(row, "note", f"The size with {size} is printed again, with the same figures.")
            continue
        values = [figure(column, value) for value in dict.fromkeys(figures.values[column][rows]) if value > 0]
        for row in rows:
            verdicts.report(
                row,
                "error",
                f"The size with {size} is printed {len(rows)} times, with a {label(column)} of "
                f"{listing(values[:4])}. A size or the series is wrong in at least one of these rows.",
            )


def _differs(figures: Figures, name: str, rows: Array, key: Array) -> Array:
    value, resolution = figures.values[name][rows], figures.resolution[name][rows]
    # Rounding explains a difference only between figures of different precision, as in two units.
    spread = np.abs(resolution - neighbours.group_median(resolution, key))
    play = np.where(neighbours.group_sum(spread, key) > 0, neighbours.group_median(resolution, key), 0) / 2
    return np.abs(value - neighbours.group_median(value, key)) > play + 1e-9 * value
