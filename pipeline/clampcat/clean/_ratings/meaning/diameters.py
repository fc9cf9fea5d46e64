"""Which columns are d, D and a shrink disc's shaft. They are chosen together, as each limits the rest."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import product

from clampcat._vocabulary.labels import USUAL_LEAST, meanings
from clampcat.clean._ratings.grid.columns import Column, open_scales
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.candidates import Candidates, Support, measured
from clampcat.clean._ratings.meaning.evidence import CLEAR, EQUALLY_GOOD, HINT, LIKELY, NAMED, SURE, claims
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    Band,
    ColumnFigures,
    axial_fit,
    axial_ratios,
    middle,
    ratios,
)

SIZE, INNER, OUTER, SHAFT = KEYS = ("size", "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
Choice = dict[str, Column]  # by meaning

_NUMBERED = re.compile(r"[øØ⌀]? ?[dD]\w?\b")
_MOST_CANDIDATES = 4
_NEARBY_ROWS = (0, -1, 1, -2, 2)
_OUTER_OVER_INNER, _BORE_OVER_SHAFT = Band(1.02, 5), Band(1.02, 1.9)
_BORE_OVER_HINTED_SHAFT = Band(1.02, 1.5)  # beyond this it may be a pitch circle over the bore
_POSSIBLE_SHARE = 0.6  # of the rows

# In points of evidence.
_LEAST_FOR_LOAD = 1.0
_LEAST_FOR_SHAFT = 3.6  # more than a hint with its unit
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
    chooser = _Chooser(table)
    options = [option for choice in chooser.choices() if (option := chooser.weigh(choice))]
    if not options:
        return None
    options.sort(key=lambda option: -option.score)
    return replace(options[0], rival=_rival(options) or chooser.passed_over(options[0]))


class _Chooser:
    def __init__(self, table: Candidates) -> None:
        self._table = table
        self._near, self._fit = cache(self._nearby_figures), cache(self._axial_fit)
        self._labelled_shafts = self._ranked(SHAFT, _LEAST_FOR_SHAFT)

    def choices(self) -> Iterator[Choice]:
        keys = [{SIZE: column} for column in self._ranked(SIZE, USUAL_LEAST)]
        for inner in self._ranked(INNER, HINT):
            keys += [{INNER: inner}, *({INNER: inner, OUTER: outer} for outer in self._outers(inner))]
        for key, shaft in product(keys, [None, *(self._labelled_shafts or self._ranked(SHAFT, HINT))]):
            choice = {**key, SHAFT: shaft} if shaft else key
            if len(set(choice.values())) == len(choice) and self._labels_allow(choice):
                yield choice
        if self._table.known.kind == "shrink_disc" and not self._labelled_shafts:
            yield from self._disc_by_figures()

    def weigh(self, choice: Choice) -> Diameters | None:
        key, big, bore = _parts(choice)
        if SIZE in choice and key.form != "size":
            return None
        inner, shaft = self._near(key, 0), self._near(bore or key, 0)
        outer = self._near(key, 1) if SIZE in choice else self._near(big, 0) if big else [None] * len(inner)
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

    def _ranked(self, name: str, least: float) -> list[Column]:
        table = self._table
        found = [column for column in table.scores if table.score(column, name) >= least]
        named = [column for column in found if table.score(column, name) >= NAMED]
        return named or sorted(found, key=lambda column: -table.score(column, name))[:_MOST_CANDIDATES]

    def _outers(self, inner: Column) -> list[Column]:
        # One label may stand over both d and D.
        unlabelled = [
            c for c in self._table.scores if c.position == inner.position + 1 and not c.label.own.text
        ]
        largest = self._largest_length if self._labelled_shafts else None
        possible = dict.fromkeys(filter(None, [*self._ranked(OUTER, HINT), largest, *unlabelled]))
        return [column for column in possible if column.form == "number"]

    def _disc_by_figures(self) -> Iterator[Choice]:
        """Diameters that are merely numbered: F = 2M/d finds the shaft, the next is d, the greatest is D."""
        numbered = (c for c in self._table.scores if c.form == "number" and _NUMBERED.match(c.label.own.bare))
        rising = sorted(numbered, key=lambda column: middle(self._near(column, 0)) or 0)
        if len(rising) >= 3 and self._fit(rising[0]) >= MOST_ROWS and not _are_d_and_outer(*rising[:2]):
            yield {SHAFT: rising[0], INNER: rising[1], OUTER: rising[-1]}

    def _labels_allow(self, choice: Choice) -> bool:
        key, big, bore = _parts(choice)
        if key.label.has("hub_outside") and not (bore and big) and not key.declared:
            return False  # only a shrink disc sits on the outside of its hub
        if bore and not self._labelled_shafts and not self._is_proven_shaft(bore, key):
            return False
        if bore and self._is_doubtful_shaft(bore) and not self._may_be_disc(bore, key):
            return False
        if big is None:
            return True
        if bore:
            return big is self._largest_length or self._table.score(big, OUTER) >= CLEAR
        return self._table.score(big, OUTER) >= HINT or not big.label.own.text

    def _is_possible(
        self, choice: Choice, inner: ColumnFigures, outer: ColumnFigures, shaft: ColumnFigures
    ) -> bool:
        """Whether shaft < d < D in most rows. A steward's word counts without that."""
        key, big, bore = _parts(choice)
        if bore and self._is_doubtful_shaft(bore) and not _fits_closely(inner, shaft):
            return False
        if any(self._table.score(column, name) >= NAMED for name, column in choice.items()):
            return True
        if big and not _mostly(ratios(outer, inner), _OUTER_OVER_INNER, key, big):
            return False
        return not bore or _mostly(ratios(inner, shaft), _BORE_OVER_SHAFT, bore, key)

    def _is_doubtful_shaft(self, column: Column) -> bool:
        """A plain d may be the part's own bore, also where it is called the shaft diameter."""
        return not column.declared and (not self._labelled_shafts or column.label.own.symbols == ("d",))

    def _may_be_disc(self, shaft: Column, key: Column) -> bool:
        """Every locking assembly's legend calls d the shaft, so that makes no disc of it and a d1."""
        kind = self._table.known.kind
        if kind == "shrink_disc" or claims(key.label).get(INNER, 0) >= CLEAR or key.form == "size":
            return True
        return kind is None and not shaft.label.defined_symbol

    def _is_proven_shaft(self, hinted: Column, key: Column) -> bool:
        """A d1 or D1 is the shaft if F = 2M/d says so, or if it lies inside a shrink disc's sure d."""
        if self._fit(hinted) >= MOST_ROWS > self._fit(key):
            return not _are_d_and_outer(hinted, key)
        is_sure = key.form == "size" or claims(key.label).get(INNER, 0) >= SURE
        return self._table.known.kind == "shrink_disc" and is_sure and self._fit(key) < MOST_ROWS

    def _support(self, choice: Choice, key: Column) -> Iterator[Support]:
        name, big, bore = SIZE if SIZE in choice else INNER, choice.get(OUTER), choice.get(SHAFT)
        if fit := self._fit(bore or key):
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

    @cached_property
    def _largest_length(self) -> Column | None:
        """A shrink disc has no greater dimension than its D, whatever the label says."""
        lengths = [c for c in self._table.numeric(OUTER, 0) if self._may_be_length(c)]
        return max(lengths, key=lambda column: middle(self._near(column, 0)) or 0, default=None)

    def _may_be_length(self, column: Column) -> bool:
        scores = self._table.scores[column].items()
        is_other = any(s >= USUAL_LEAST for name, s in scores if meanings()[name].dimension != "length")
        return not is_other and bool(
            column.printed_units or column.label.own.symbols or column.label.has("diameter")
        )

    def _nearby_figures(self, column: Column, part: int) -> ColumnFigures:
        """The sample's figures, those of a merged cell taken from a nearby row."""
        reading, last = measured(column, "length", self._table.imperial), len(column.cells) - 1
        nearby = ([max(0, min(last, row + step)) for step in _NEARBY_ROWS] for row in self._table.rows)
        return [next((f for at in rows if (f := reading.figures([at], part)[0])), None) for rows in nearby]

    def _axial_fit(self, shaft: Column) -> float:
        torques, forces = (
            [self._table.figures(column, name) for column in self._ranked(name, _LEAST_FOR_LOAD)]
            for name in ("torque_nm", "axial_force_kn")
        )
        fits = (axial_fit(axial_ratios(m, f, self._near(shaft, 0))) for m, f in product(torques, forces))
        return max(fits, default=0)


def _are_d_and_outer(small: Column, large: Column) -> bool:
    """A d on the shaft with a D around it is a locking assembly, and a greater diameter is its flange."""
    return (small.label.own.symbols, large.label.own.symbols) == (("d",), ("D",))


def _parts(choice: Choice) -> tuple[Column, Column | None, Column | None]:
    """The columns of d (or d x D), D and the shaft."""
    return choice.get(SIZE) or choice[INNER], choice.get(OUTER), choice.get(SHAFT)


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
