"""Names the one cell whose change would satisfy a row's relations best.

Each cell in turn is set to other values. The cost of a value is how unlikely it leaves all the row's
relations; the cell that can lower the cost most, by a clear margin, is the suspect.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import COUNT, KEY, LENGTHS, THREAD, TIGHTENING, Figures
from clampcat.validate._engine.lengths import BODY_LENGTH, CONTACT_LENGTH
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import is_multiple
from clampcat.validate._engine.typos import originals

# Costs are negative logarithms of likelihood.
_MARGIN = 1.0
_NO_SLIP = 3.0
_ODD_DIGITS = 1.5  # of a figure that breaks its neighbours' rounding
_ROUGH_WEIGHT = 0.5
# A slip that meets the expected value this closely seldom does so by chance.
_HIT, _HIT_GAIN = 0.0005, 3.0
# Short, round figures that a vendor uses in many places are misprinted less often than ratings.
_PRIOR = {
    **dict.fromkeys((*KEY, THREAD), 2.0),
    **dict.fromkeys((*LENGTHS, CONTACT_LENGTH, BODY_LENGTH, COUNT, TIGHTENING), 1.0),
}
_FINE = np.exp(np.linspace(-0.12, 0.12, 49))
_CHUNK_ROWS = 400


@dataclass(frozen=True)
class Hypothesis:
    """That one cell is wrong."""

    column: str
    gain: float  # the cost that changing it saves
    expected: float
    suggested: float | None
    mends: frozenset[int]  # the failed evidence that the expected value satisfies, by position
    breaks: bool  # whether it fails a relation that the printed value passes


def hypotheses(figures: Figures, evidence: list[Evidence]) -> Iterator[tuple[int, list[Hypothesis]]]:
    """For each row that fails a relation, what each of the cells concerned could explain, best first."""
    failing = np.flatnonzero(np.any([item.failed for item in evidence], axis=0))
    columns = [name for name in (*figures.printed, CONTACT_LENGTH, BODY_LENGTH) if name in figures.values]
    for start in range(0, len(failing), _CHUNK_ROWS):
        rows = failing[start : start + _CHUNK_ROWS]
        found: dict[int, list[Hypothesis]] = {int(row): [] for row in rows}
        for column in columns:
            concerned = _failing_through(figures, evidence, column, rows)
            for row, hypothesis in _Trial(figures, evidence, column, concerned).run():
                found[row].append(hypothesis)
        for row, each in found.items():
            yield row, sorted(each, key=lambda hypothesis: -hypothesis.gain)


def misfits(figures: Figures, evidence: list[Evidence], column: str, rows: Array, candidates: Array) -> Array:
    """Gives the cost of each candidate for a cell. `candidates` has a row of them for each of `rows`."""
    return _Trial(figures, evidence, column, rows).cost(candidates)


def _failing_through(figures: Figures, evidence: list[Evidence], column: str, rows: Array) -> Array:
    """Keeps the rows that fail a relation in which their cell of this column takes part."""
    failing = [item.failed[rows] & figures.involves(item.relation.columns, column, rows) for item in evidence]
    return rows[figures.has(column)[rows] & np.any(failing, axis=0)]


def is_clear(ranked: list[Hypothesis]) -> bool:
    return len(ranked) == 1 or ranked[0].gain - ranked[1].gain >= _MARGIN


def _likeliest_slip(ratios: Array, costs: Array) -> tuple[Array, Array]:
    """Which candidate of each row it is, and whether it clearly wins. `ratios` are to the expected value."""
    costs = costs - _HIT_GAIN * (np.abs(ratios - 1) < _HIT)
    ranks = np.argsort(costs, axis=1, kind="stable")[:, :2]
    best, second = np.take_along_axis(costs, ranks, 1).T
    return ranks[:, :1], second - best >= _MARGIN


class _Trial:
    """Tries other values for one column in many rows at once: a row of candidates for each."""

    def __init__(self, figures: Figures, evidence: list[Evidence], column: str, rows: Array) -> None:
        self.figures, self.column, self.rows = figures, column, rows
        self.evidence = {
            number: item
            for number, item in enumerate(evidence)
            if (figures.involves(item.relation.columns, column, rows) & ~np.isnan(item.low[rows])).any()
        }
        self.values = {name: value[self.rows, None] for name, value in figures.values.items()}

    def deviations(self, candidates: Array) -> Iterator[tuple[int, Evidence, Array]]:
        values = self.values | {self.column: candidates}
        for name, sources in self.figures.stand_ins.items():
            if self.column in sources:
                values[name] = np.where(sources[self.column][self.rows, None], candidates, values[name])
        for number, item in self.evidence.items():
            level = item.relation.level(values)
            deviation = level - np.clip(level, item.low[self.rows, None], item.high[self.rows, None])
            yield (
                number,
                item,
                np.broadcast_to(np.where(np.isnan(deviation), 0.0, deviation), candidates.shape),
            )

    def cost(self, candidates: Array) -> Array:
        total = np.zeros(candidates.shape)
        for _, item, deviation in self.deviations(candidates):
            # Student's t, whose long tails let one relation be wrong for reasons of its own.
            scatter = np.fmax(item.scatter[self.rows, None], 1e-3)
            total += (_ROUGH_WEIGHT if item.rough else 1) * 2 * np.log1p((deviation / scatter) ** 2 / 3)
        return total

    def best_value(self, printed: Array) -> Array:
        """Solves each relation by a secant step, then searches around the best of those solutions."""
        seeds = [printed]
        for _, _, deviation in self.deviations(printed * np.exp([0.0, 0.01])):
            shift = -0.01 * deviation[:, :1] / np.diff(deviation)
            seeds.append(printed * np.exp(np.where(np.abs(shift) < 20, shift, 0.0)))
        best = self.cheapest(np.hstack([*seeds, printed * 10.0 ** np.arange(-3, 4)]))
        for spread in (_FINE**5, _FINE, _FINE**0.05):
            best = self.cheapest(best * spread)
        return np.maximum(best.round(), 1) if self.column in (COUNT, THREAD) else best

    def cheapest(self, candidates: Array) -> Array:
        return np.take_along_axis(candidates, self.cost(candidates).argmin(axis=1)[:, None], axis=1)

    def run(self) -> Iterator[tuple[int, Hypothesis]]:
        if not len(self.rows):
            return
        printed = self.values[self.column]
        expected = self.best_value(printed)
        free_cost = self.cost(expected)[:, 0] + _NO_SLIP
        candidates, costs = originals(printed[:, 0], self.figures.resolution[self.column][self.rows])
        usual_step = self.figures.usual_step[self.column][self.rows, None]
        odd = _ODD_DIGITS * ~is_multiple(candidates, usual_step)
        misfit = np.where(np.isinf(costs), np.inf, self.cost(candidates) + odd)
        gain = self.cost(printed)[:, 0] - np.minimum(free_cost, (misfit + costs).min(axis=1))
        gain += _ODD_DIGITS * ~is_multiple(printed, usual_step)[:, 0] - _PRIOR.get(self.column, 0.0)
        best, suggest = _likeliest_slip(candidates / expected, misfit + costs)
        slip = np.take_along_axis(candidates, best, 1)
        suggest &= np.take_along_axis(misfit, best, 1)[:, 0] < free_cost
        mends = {}
        breaks, explains = np.zeros((2, len(self.rows)), dtype=bool)
        for number, item, deviation in self.deviations(np.hstack([printed, expected, slip])):
            fits = ~(np.abs(deviation) > item.tolerance[self.rows, None])
            # A value explains nothing if it merely nudges the row over the edge of the tolerance.
            halves = np.abs(deviation) <= np.abs(deviation[:, :1]) / 2
            mends[number] = item.failed[self.rows] & fits[:, 1] & halves[:, 1]
            breaks |= fits[:, 0] & ~fits[:, 1] & (not item.rough or item.impossible)
            suggest &= fits[:, 2] | ~fits[:, 1]
            # A trend is too rough to tell one slip from another.
            if not item.rough:
                explains |= mends[number] & halves[:, 2]
        for at, row in enumerate(self.rows):
            mended = frozenset(number for number, mask in mends.items() if mask[at])
            suggested = float(f"{slip[at, 0]:.10g}") if suggest[at] and explains[at] else None
            yield int(row), Hypothesis(self.column, gain[at], expected[at, 0], suggested, mended, breaks[at])
