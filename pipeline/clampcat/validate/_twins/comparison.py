"""Compares the common rows of pairs of series, cell by cell and for all pairs at once."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import COUNT, LENGTHS, THREAD, TIGHTENING, TORQUE, WEIGHT
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._twins.printings import COMPARED, Printings
from clampcat.validate._twins.search import LEAST_ROWS, RowPairs

AGREEING = 0.8  # share of a column's cells
LEAST_OVERLAP = 0.3  # share of the shorter series' rows
ROUNDED = 0.005  # share of a value: three significant digits
# A misprint stands alone. This many differences in a row, or down a column, are another design or rating.
CLUSTER = 3
_ONE_RATIO = 0.2  # share of a difference
_LEAST_BUILD_COLUMNS = 2
_BUILD = (*LENGTHS, "flange_diameter_mm", COUNT, THREAD, "screw_length_mm", TIGHTENING, WEIGHT)
_IS_BUILD, _IS_EXACT = np.isin(COMPARED, _BUILD), np.isin(COMPARED, (COUNT, THREAD))
_IS_LENGTH = np.isin(COMPARED, LENGTHS)
_TORQUE = COMPARED.index(TORQUE)


class Difference(NamedTuple):
    """A cell in which two rows differ."""

    row: int
    other: int
    column: str


class Comparison:
    """Its matrices have a row for each of `COMPARED`, and a column for each pair of rows or of series."""

    def __init__(self, printings: Printings, rows: RowPairs) -> None:
        self.printings, self.rows = printings, rows
        self.common = np.bincount(rows.pair)
        self.starts = np.cumsum(self.common) - self.common
        self.same = np.zeros((len(COMPARED), len(rows.pair)), dtype=bool)
        self.differs = self.same.copy()
        for at, name in enumerate(COMPARED):
            values, steps = printings.values[name], printings.resolution[name]
            one, other = values[rows.first], values[rows.second]
            play = np.maximum((steps[rows.first] + steps[rows.second]) / 2, ROUNDED * np.fmin(one, other))
            off = np.abs(one - other) - (0 if _IS_EXACT[at] else play) - 1e-9 * one
            self.same[at], self.differs[at] = off <= 0, off > 0
        # A held row says nothing for or against its series, but its twin may say what is wrong with it.
        self.published = ~printings.is_held[rows.first] & ~printings.is_held[rows.second]
        self.same_count = self._count(self.same & self.published)
        self.differing_count = self._count(self.differs & self.published)
        compared = self.same_count + self.differing_count
        self.agrees = (self.same_count >= LEAST_ROWS) & (
            (self.same_count >= AGREEING * compared) | (self.differing_count == 1)
        )
        self.disagrees = (compared >= LEAST_ROWS) & ~self.agrees
        lengths = np.bincount(printings.series)[printings.series]
        shorter = np.minimum(lengths[rows.first[self.starts]], lengths[rows.second[self.starts]])
        self._overlap = self.common >= LEAST_OVERLAP * shorter
        self.are_twins = self._overlap & self.agrees[_TORQUE]

    def _count(self, cells: Array) -> Array:
        return np.add.reduceat(cells, self.starts, axis=1, dtype=np.int64)

    @cached_property
    def rated_differently(self) -> Array:
        """The pairs that are built alike in every printed respect, but whose torques differ."""
        alike = self.agrees[_IS_BUILD].sum(axis=0) >= _LEAST_BUILD_COLUMNS
        return self._overlap & alike & ~self.disagrees[_IS_BUILD].any(axis=0) & self.disagrees[_TORQUE]

    @cached_property
    def closest(self) -> Array:
        """The pairs in which neither series has a better match in the other's document.

        A vendor's variants often share their ratings, and differ in a few sizes on purpose.
        """
        score = self.same_count.sum(axis=0) - CLUSTER * self.differing_count.sum(axis=0)
        score = np.where(
            self.are_twins, score + self.same.size, np.where(self.rated_differently, score, -np.inf)
        )
        ends = self.rows.first[self.starts], self.rows.second[self.starts]
        series, documents = self.printings.series[np.r_[ends]], self.printings.document[np.r_[ends[::-1]]]
        rivals, scores = neighbours.combine(series, documents), np.tile(score, 2)
        best = np.full(len(rivals), -np.inf)
        np.maximum.at(best, rivals, scores)
        return np.isfinite(score) & (scores == best[rivals]).reshape(2, -1).all(axis=0)

    @cached_property
    def _in_agreeing_columns(self) -> Array:
        return (self.agrees & self.are_twins & self.closest)[:, self.rows.pair]

    @cached_property
    def clustered(self) -> Array:
        """The differences between twins that come in numbers: in one size, or in successive sizes."""
        differs = self.differs & self._in_agreeing_columns
        # A size that was rated anew seldom changed its lengths.
        clustered = differs & ~_IS_LENGTH[:, None]
        clustered &= clustered.sum(axis=0) >= CLUSTER
        for at in np.flatnonzero(differs.any(axis=1)).tolist():
            runs = neighbours.runs(self.rows.pair, differs[at].astype(float))
            clustered[at] |= differs[at] & ((np.bincount(runs)[runs] >= CLUSTER) | self._off_alike(at, runs))
        return clustered

    def _off_alike(self, at: int, runs: Array) -> Array:
        """Marks the neighbours in a run that are off by one ratio, which two misprints hardly ever are."""
        values = self.printings.values[COMPARED[at]]
        ratios = np.log(values[self.rows.first] / values[self.rows.second])
        alike = (np.diff(runs) == 0) & (np.abs(np.diff(ratios)) < _ONE_RATIO * np.abs(ratios[1:]))
        return np.r_[alike, False] | np.r_[False, alike]

    def lone_differences(self) -> Iterator[Difference]:
        return self._cells(self.differs & self._in_agreeing_columns & ~self.clustered)

    def twin_cells(self, rows: Array) -> Iterator[tuple[Difference, bool]]:
        """Yields each cell of these rows that a twin prints too, and whether it prints the same."""
        concerned = np.isin(self.rows.first, rows) | np.isin(self.rows.second, rows)
        for same, cells in ((False, self.differs), (True, self.same)):
            for cell in self._cells(cells & self._in_agreeing_columns & concerned):
                yield cell, same
                yield Difference(cell.other, cell.row, cell.column), same

    def _cells(self, cells: Array) -> Iterator[Difference]:
        for place, at in np.argwhere(cells.T).tolist():
            yield Difference(int(self.rows.first[place]), int(self.rows.second[place]), COMPARED[at])

    def same_torques(self) -> tuple[Array, Array]:
        """Gives the pairs of rows in which twins print one torque."""
        same = self.same[_TORQUE] & self.are_twins[self.rows.pair] & self.published
        return self.rows.first[same], self.rows.second[same]

    def twin_series(self) -> Iterator[dict[str, Any]]:
        """Yields the rows of that table."""
        for pair in np.flatnonzero(self.are_twins):
            agrees = self.agrees[:, pair]
            differing = int(self.differing_count[agrees, pair].sum())
            evidence = {
                "common_rows": int(self.common[pair]),
                "same_torques": int(self.same_count[_TORQUE, pair]),
                "compared_cells": int(self.same_count[agrees, pair].sum()) + differing,
                "differing_cells": differing,
                "agreeing_columns": ", ".join(np.compress(agrees, COMPARED)),
                "differing_columns": ", ".join(np.compress(self.disagrees[:, pair], COMPARED)) or None,
            }
            ends = [
                self.printings.describe(side[self.starts[pair]])
                for side in (self.rows.first, self.rows.second)
            ]
            for own, other in (ends, ends[::-1]):
                names = ("vendor", "series", "document")
                yield {name: own[name] for name in names} | {f"other_{n}": other[n] for n in names} | evidence
