"""The columns that are torques, forces or pressures by their figures alone."""

from collections.abc import Iterator
from itertools import permutations

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.relations import (
    NEAR,
    Band,
    ColumnFigures,
    axial_ratios,
    follows_thread,
    middle,
    pressure_fit,
    sample_rows,
    thread_figures,
)

_USUAL_PRESSURE_MPA = Band(40, 600)
_LEAST_PRESSURE_FIT, _LEAST_AXIAL_SHARE = 0.85, 0.6
_SHAFT_AMONG_FIRST_COLUMNS = 2
_MOST_COLUMNS_APART = 3  # torque and force

Figures = dict[int, ColumnFigures]


def unlabelled_ratings(columns: list[Column]) -> dict[int, str]:
    """Meanings by index into the columns. A later relation goes before an earlier one."""
    rows = sample_rows(columns)
    figures: Figures = {k: c.figures(rows) for k, c in enumerate(columns) if c.form in ("number", "size")}
    threads = [thread_figures(column, rows) for column in columns if column.form in ("screws", "thread")]
    found = {
        k: "tightening_torque_nm" for k in figures if any(follows_thread(figures[k], t) for t in threads)
    }
    for size in (column for column in columns if column.form == "size"):
        found.update(_pressures(figures, size.figures(rows), size.figures(rows, 1)))
    found.update(_loads(figures))
    return found


def _pressures(figures: Figures, inner: ColumnFigures, outer: ColumnFigures) -> Iterator[tuple[int, str]]:
    for k in figures:
        usual = k + 1 in figures and _USUAL_PRESSURE_MPA.holds(middle(figures[k]))
        if usual and pressure_fit(figures[k], figures[k + 1], inner, outer) >= _LEAST_PRESSURE_FIT:
            yield from ((k, "shaft_pressure_mpa"), (k + 1, "hub_pressure_mpa"))


def _loads(figures: Figures) -> Iterator[tuple[int, str]]:
    for shaft in list(figures)[:_SHAFT_AMONG_FIRST_COLUMNS]:
        for torque, force in permutations(set(figures) - {shaft}, 2):
            if abs(torque - force) > _MOST_COLUMNS_APART or len(set(figures[torque])) <= 2:
                continue
            if (
                NEAR.share(axial_ratios(figures[torque], figures[force], figures[shaft]))
                >= _LEAST_AXIAL_SHARE
            ):
                yield from ((torque, "torque_nm"), (force, "axial_force_kn"))
