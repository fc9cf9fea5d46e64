"""Which columns are d, D and a shrink disc's shaft. They are chosen together, as each limits the rest."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from clampcat._vocabulary.labels import USUAL_LEAST
from clampcat.clean._ratings.grid.columns import Column, open_scales
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.candidates import Candidates, Support
from clampcat.clean._ratings.meaning.diameter_choices import (
    INNER,
    OUTER,
    SHAFT,
    SIZE,
    Choice,
    DiameterChoices,
    parts_of,
)
from clampcat.clean._ratings.meaning.evidence import EQUALLY_GOOD, LIKELY, NAMED, claims
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    Band,
    ColumnFigures,
    ratios,
)

_OUTER_OVER_INNER, _BORE_OVER_SHAFT = Band(1.02, 5), Band(1.02, 1.9)
_BORE_OVER_HINTED_SHAFT = Band(1.02, 1.5)  # beyond this it may be a pitch circle over the bore
_POSSIBLE_SHARE = 0.6  # of the rows

# In points of evidence.
_COST_OF_BETTER_MEANING = 1.5  # for each point that the column has more for another meaning
_AXIAL_FIT = 3.0
_BOTH_IN_ONE_CELL = 6.5
_COUNTED_FROM_INSIDE = 3.0
_CASE_LOST = 6.0
_FIRST_COLUMN = 0.75
_DISC_HAS_A_SHAFT = 15.0  # outweighs the usual meanings of three letters


@dataclass(frozen=True)
class Diameters:
    chosen: Choice
    inner: ColumnFigures
    outer: ColumnFigures
    shaft: ColumnFigures
    score: float
    support: tuple[Support, ...]
    rival: tuple[str, Column] | None = None  # another column that would serve as well


def choose_diameters(table: Candidates) -> Diameters | None:
    """Try each set of columns as the diameters, and return the best that is possible."""
    choices = DiameterChoices(table)
    weigher = _Weigher(table, choices)
    options = [option for choice in choices if (option := weigher.weigh(choice))]
    if not options:
        return None
    options.sort(key=lambda option: -option.score)
    return replace(options[0], rival=_rival(options) or weigher.passed_over(options[0]))


class _Weigher:
    def __init__(self, table: Candidates, choices: DiameterChoices) -> None:
        self._table, self._choices = table, choices

    def weigh(self, choice: Choice) -> Diameters | None:
        key, big, bore = parts_of(choice)
        if SIZE in choice and key.form != "size":
            return None
        inner, shaft = self._choices.near(key, 0), self._choices.near(bore or key, 0)
        outer = (
            self._choices.near(key, 1)
            if SIZE in choice
            else self._choices.near(big, 0)
            if big
            else [None] * len(inner)
        )
        if not self._is_possible(choice, inner, outer, shaft):
            return None
        support = tuple(self._support(choice, key))
        score = sum(self._worth(column, name) for name, column in choice.items())
        return Diameters(choice, inner, outer, shaft, score + sum(s.sign.weight for s in support), support)

    def passed_over(self, best: Diameters) -> tuple[str, Column] | None:
        """A d known only by a hint such as d1 is in doubt while the first column is not understood."""
        inner, first = best.chosen.get(INNER), self._first
        if inner is None or inner.declared or first in best.chosen.values() or first.form != "number":
            return None
        understood = max(self._table.scores[first].values()) >= USUAL_LEAST
        return None if understood or claims(inner.label).get(INNER, 0) >= LIKELY else (INNER, first)

    def _is_possible(
        self, choice: Choice, inner: ColumnFigures, outer: ColumnFigures, shaft: ColumnFigures
    ) -> bool:
        """Whether shaft < d < D in most rows. A steward's word counts without that."""
        key, big, bore = parts_of(choice)
        if bore and self._choices.is_doubtful_shaft(bore) and not _fits_closely(inner, shaft):
            return False
        if any(self._table.score(column, name) >= NAMED for name, column in choice.items()):
            return True
        if big and not _mostly(ratios(outer, inner), _OUTER_OVER_INNER, key, big):
            return False
        return not bore or _mostly(ratios(inner, shaft), _BORE_OVER_SHAFT, bore, key)

    def _support(self, choice: Choice, key: Column) -> Iterator[Support]:
        name, big, bore = SIZE if SIZE in choice else INNER, choice.get(OUTER), choice.get(SHAFT)
        if fit := self._choices.fit(bore or key):
            yield Support(bore or key, SHAFT if bore else name, Sign("figures", "F = 2M/d", _AXIAL_FIT * fit))
        if name == SIZE:
            yield Support(key, name, Sign("form", "d and D in one cell", _BOTH_IN_ONE_CELL))
        if key is self._first:
            yield Support(key, name, Sign("place", "sizes come first", _FIRST_COLUMN))
        if big and key.label.own.symbols == ("D",):
            yield Support(key, name, Sign("figures", "D is the smallest diameter", _COUNTED_FROM_INSIDE))
        if big and big.label.own.symbols == ("d",) and key.label.own.symbols in (("d",), ("D",)):
            yield Support(big, OUTER, Sign("figures", "the greater d is a D that lost its case", _CASE_LOST))
        if bore and self._table.known.kind == "shrink_disc":
            yield Support(bore, SHAFT, Sign("figures", "it lies inside a shrink disc's d", _DISC_HAS_A_SHAFT))

    def _worth(self, column: Column, name: str) -> float:
        """The evidence for this meaning, less what a better one of the same column would lose by it."""
        evidence = max(self._table.score(column, name), 0)
        return evidence - _COST_OF_BETTER_MEANING * max(
            max(self._table.scores[column].values()) - evidence, 0
        )

    @cached_property
    def _first(self) -> Column:
        return next(column for column in self._table.scores if column.form != "text")


def _fits_closely(inner: ColumnFigures, shaft: ColumnFigures) -> bool:
    return _BORE_OVER_HINTED_SHAFT.share(ratios(inner, shaft)) >= MOST_ROWS


def _mostly(found: list[float], band: Band, small: Column, large: Column) -> bool:
    scales = open_scales(small, large)
    return any(band.share([ratio * scale for ratio in found]) >= _POSSIBLE_SHARE for scale in scales)


def _rival(options: list[Diameters]) -> tuple[str, Column] | None:
    best = options[0]
    for other in options[1:]:
        if best.score - other.score > EQUALLY_GOOD:
            break
        if (other.inner, other.outer, other.shaft) == (best.inner, best.outer, best.shaft):
            continue
        for name, column in other.chosen.items():
            if name in best.chosen and column is not best.chosen[name]:
                return name, column
    return None
