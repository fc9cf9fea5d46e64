"""The search for the best labels of all columns, from the last column back to the first."""

from collections import defaultdict
from heapq import nlargest

from clampcat.extract._text.copied.columns import ValueColumn
from clampcat.extract._text.copied.labels import Atom
from clampcat.extract._text.copied.scores import NO_LABEL, SKIPPED, Cut, Label, cuts_from, fit, unit_fit

_BEAM = 40  # paths that are followed further
_TIE = 0.25  # a placing that is better by less than about this is no better

_State = tuple[int, int]  # how many atoms and how many units are left
_Paths = dict[_State, tuple[float, tuple[Label, ...]]]


class Search:
    """`units` are a row of their own under the `words`."""

    def __init__(self, words: list[Atom], units: list[Atom]) -> None:
        self.words, self.units = words, units
        self.cuts: dict[int, list[Cut]] = defaultdict(list)  # by where they end
        for start in range(len(words)):
            for cut in cuts_from(words, start):
                self.cuts[cut.end].append(cut)

    def best(self, columns: list[ValueColumn], lean: int) -> tuple[float, list[Label]]:
        """The score and the labels. `lean` settles near ties towards the left (-1) or the right (1)."""
        paths: _Paths = {(len(self.words), len(self.units)): (0.0, ())}
        for col in reversed(range(len(columns))):
            missing = NO_LABEL[columns[col].form == "code"] - lean * _TIE * col / len(columns)
            paths = self._labelling(self._skipping(paths), columns[col], missing)
        # Whatever stands before the first label is free: titles, and the labels of groups.
        state = max(paths, key=lambda state: paths[state][0] + SKIPPED["unit"] * state[1])
        return paths[state][0] + SKIPPED["unit"] * state[1], list(paths[state][1])

    def _skipping(self, paths: _Paths) -> _Paths:
        for units in range(len(self.units), -1, -1):
            for atoms in range(len(self.words), -1, -1):
                if path := paths.get((atoms, units)):
                    if atoms:
                        _keep(
                            paths, (atoms - 1, units), path[0] + SKIPPED[self.words[atoms - 1].kind], path[1]
                        )
                    if units:
                        _keep(paths, (atoms, units - 1), path[0] + SKIPPED["unit"], path[1])
        return {state: paths[state] for state in nlargest(_BEAM, paths, key=lambda state: paths[state][0])}

    def _labelling(self, paths: _Paths, column: ValueColumn, missing: float) -> _Paths:
        grown: _Paths = {}
        for (atoms, units), (score, labels) in paths.items():
            options = [(cut.start, cut.score + fit(cut.sense, column), cut.sense) for cut in self.cuts[atoms]]
            for start, gain, sense in [(atoms, missing, None), *options]:
                label = tuple(self.words[start:atoms])
                _keep(grown, (start, units), score + gain, (label, *labels))
                if units:
                    unit = self.units[units - 1]
                    total = score + gain + unit_fit(sense, unit.text, column)
                    _keep(grown, (start, units - 1), total, ((*label, unit), *labels))
        return grown


def _keep(paths: _Paths, state: _State, score: float, labels: tuple[Label, ...]) -> None:
    if state not in paths or score > paths[state][0]:
        paths[state] = (score, labels)
