"""The sets of columns that may be d, D and a shrink disc's shaft."""

import re
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import product

from clampcat._vocabulary.labels import USUAL_LEAST, meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.candidates import Candidates, measured
from clampcat.clean._ratings.meaning.evidence import CLEAR, HINT, NAMED, SURE, claims
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    ColumnFigures,
    axial_fit,
    axial_ratios,
    middle,
)

SIZE, INNER, OUTER, SHAFT = KEYS = ("size", "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
Choice = dict[str, Column]  # by meaning

_NUMBERED = re.compile(r"[øØ⌀]? ?[dD]\w?\b")
_MOST_CANDIDATES = 4
_NEARBY_ROWS = (0, -1, 1, -2, 2)

# In points of evidence.
_LEAST_FOR_LOAD = 1.0
_LEAST_FOR_SHAFT = 3.6  # more than a hint with its unit


class DiameterChoices:
    """Iterates over the sets that the labels allow. `near` and `fit` give the figures to weigh them by."""

    def __init__(self, table: Candidates) -> None:
        self._table = table
        self.near, self.fit = cache(self._nearby_figures), cache(self._axial_fit)
        self._labelled_shafts = self._ranked(SHAFT, _LEAST_FOR_SHAFT)

    def __iter__(self) -> Iterator[Choice]:
        keys = [{SIZE: column} for column in self._ranked(SIZE, USUAL_LEAST)]
        for inner in self._ranked(INNER, HINT):
            keys += [{INNER: inner}, *({INNER: inner, OUTER: outer} for outer in self._outers(inner))]
        for key, shaft in product(keys, [None, *(self._labelled_shafts or self._ranked(SHAFT, HINT))]):
            choice = {**key, SHAFT: shaft} if shaft else key
            if len(set(choice.values())) == len(choice) and self._labels_allow(choice):
                yield choice
        if self._table.known.kind == "shrink_disc" and not self._labelled_shafts:
            yield from self._disc_by_figures()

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
        rising = sorted(numbered, key=lambda column: middle(self.near(column, 0)) or 0)
        if len(rising) >= 3 and self.fit(rising[0]) >= MOST_ROWS and not _are_d_and_outer(*rising[:2]):
            yield {SHAFT: rising[0], INNER: rising[1], OUTER: rising[-1]}

    def _labels_allow(self, choice: Choice) -> bool:
        key, big, bore = parts_of(choice)
        if key.label.has("hub_outside") and not (bore and big) and not key.declared:
            return False  # only a shrink disc sits on the outside of its hub
        if bore and not self._labelled_shafts and not self._is_proven_shaft(bore, key):
            return False
        if bore and self.is_doubtful_shaft(bore) and not self._may_be_disc(bore, key):
            return False
        if big is None:
            return True
        if bore:
            return big is self._largest_length or self._table.score(big, OUTER) >= CLEAR
        return self._table.score(big, OUTER) >= HINT or not big.label.own.text

    def is_doubtful_shaft(self, column: Column) -> bool:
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
        if self.fit(hinted) >= MOST_ROWS > self.fit(key):
            return not _are_d_and_outer(hinted, key)
        is_sure = key.form == "size" or claims(key.label).get(INNER, 0) >= SURE
        return self._table.known.kind == "shrink_disc" and is_sure and self.fit(key) < MOST_ROWS

    @cached_property
    def _largest_length(self) -> Column | None:
        """A shrink disc has no greater dimension than its D, whatever the label says."""
        lengths = [c for c in self._table.numeric(OUTER, 0) if self._may_be_length(c)]
        return max(lengths, key=lambda column: middle(self.near(column, 0)) or 0, default=None)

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
        fits = (axial_fit(axial_ratios(m, f, self.near(shaft, 0))) for m, f in product(torques, forces))
        return max(fits, default=0)


def _are_d_and_outer(small: Column, large: Column) -> bool:
    """A d on the shaft with a D around it is a locking assembly, and a greater diameter is its flange."""
    return (small.label.own.symbols, large.label.own.symbols) == (("d",), ("D",))


def parts_of(choice: Choice) -> tuple[Column, Column | None, Column | None]:
    """The columns of d (or d x D), D and the shaft."""
    return choice.get(SIZE) or choice[INNER], choice.get(OUTER), choice.get(SHAFT)
