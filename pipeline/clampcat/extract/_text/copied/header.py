"""Cuts a run-together header into one label a column. Order decides, with the look of the values.

The relations between columns are left out on purpose, so that cleaning has them as an independent proof.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from heapq import nlargest
from itertools import dropwhile
from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.units import Unit
from clampcat.extract._text.copied.columns import Column, describe_columns
from clampcat.extract._text.copied.labels import Atom, Sense, is_index, sense_of, split_unit_row
from clampcat.extract._text.copied.values import Grid

# Scores, in units of one good label.
_CLEAR_LABEL, _VAGUE_LABEL, _NO_LABEL, _NO_LABEL_FOR_CODES = 1.0, 0.0, -0.5, -0.2
_SKIPPED = {"word": -0.25, "symbol": -0.7, "unit": -1.0}
_JOINED_WORDS, _JOINED_LINES, _JOINED_TO_A_SYMBOL, _BROKEN_ORDER = -0.04, -0.12, -0.3, -2.0
_CUT_IN_A_LINE, _CUT_IN_A_PHRASE = -0.1, -0.7
_AGREEMENT, _CONFLICT = 0.4, -1.0
_WRONG_VALUES, _RIGHT_FORM, _BORE_FIRST = -2.0, 0.7, 1.5
_RIGHT_UNIT, _WRONG_UNIT = 0.7, -1.2
_TIE = 0.25  # a placing that is better by less than about this is no better

_MOST_ATOMS, _MOST_ATOMS_A_COLUMN, _MOST_ATOMS_IN_A_LABEL = 120, 6, 24
_BEAM = 40  # paths that are followed further
_BORES = frozenset(("inner_diameter_mm", "size"))
_FIRST_COLUMNS = _BORES | {"shaft_diameter_mm", "outer_diameter_mm", "article_number"}

Label = tuple[Atom, ...]


class Header(NamedTuple):
    score: float
    labels: list[Label]  # empty for a column that has none


class _Cut(NamedTuple):
    """Atoms that could be one label."""

    end: int
    score: float
    sense: Sense


def fit_header(atoms: list[Atom], grid: Grid) -> Header:
    """Where two placings are about as good, the columns in dispute stay without a label."""
    words, units, _ = split_unit_row(atoms)
    columns = describe_columns(grid)
    above, words = words, words[-min(_MOST_ATOMS, _MOST_ATOMS_A_COLUMN * len(columns)) :]
    cuts = [list(_cuts(words, start)) for start in range(len(words))]
    left, right = (_Search(words, units[: 2 * len(columns)], cuts, lean).best(columns) for lean in (-1, 1))
    labels = [tuple(atom for atom in a if atom in b) for a, b in zip(left.labels, right.labels, strict=True)]
    labels = _trusted(labels, columns, words, units)
    if columns[0].form == "code" and not labels[0]:
        labels[0] = _article_label(above, labels)
    claims = (_sense(label).claimed & column.possible for label, column in zip(labels, columns, strict=True))
    # More units than columns: the rows are cut wrongly. No size: the header is another table's.
    sound = len(units) <= len(columns) and any(claim & _BORES for claim in claims)
    return Header((left.score + right.score) / 2 if sound else 0.0, labels)


def _trusted(labels: list[Label], columns: list[Column], words: list[Atom], units: list[Atom]) -> list[Label]:
    """Of a label that does not suit its column, only the unit stays.

    One such label, a gap or a symbol left over shows that the header is out of order. Then the lengths go
    too, since nothing but their order tells them apart.
    """
    senses = [_sense(label) for label in labels]
    unfit = [
        bool(label) and _is_unfit(label, column, units) for label, column in zip(labels, columns, strict=True)
    ]
    used = {atom for label in labels for atom in label}
    inside = dropwhile(lambda atom: atom not in used, words)
    gaps = any(not label and column.form != "code" for label, column in zip(labels, columns, strict=True))
    disordered = gaps or any(unfit) or any(atom.kind == "symbol" and atom not in used for atom in inside)
    return [
        tuple(atom for atom in label if atom in units)
        if bad or (disordered and _is_plain_length(sense))
        else label
        for label, sense, bad in zip(labels, senses, unfit, strict=True)
    ]


def _is_unfit(label: Label, column: Column, units: list[Atom]) -> bool:
    if label[-1] not in units:
        return _fit(_sense(label), column) < 0
    own = _sense(label[:-1])
    return bool(label[:-1]) and min(_fit(own, column), _unit_fit(own, label[-1].text, column)) < 0


def _is_plain_length(sense: Sense) -> bool:
    dimensions = {meanings()[name].dimension for name in sense.claimed}
    return dimensions == {"length"} and sense.claimed.isdisjoint(_FIRST_COLUMNS)


def _article_label(words: list[Atom], labels: list[Label]) -> Label:
    """The label of a first column of codes spans the whole header, so it comes before the groups."""
    used = {atom.line for label in labels for atom in label}
    for line in sorted({atom.line for atom in words} - used, reverse=True):
        label = tuple(atom for atom in words if atom.line == line)
        if _sense(label).by_words == {"article_number"}:
            return label
    return ()


def _sense(label: Label) -> Sense:
    return sense_of(tuple((atom.text, atom.kind) for atom in label))


def _cuts(words: list[Atom], start: int) -> Iterator[_Cut]:
    first = words[start]
    score = _BROKEN_ORDER * (first.kind == "unit")
    if first.gap == "space":
        in_a_phrase = first.kind == "word" and not first.text[0].isupper()
        score += _CUT_IN_A_PHRASE if in_a_phrase else _CUT_IN_A_LINE
    for end in range(start + 1, min(start + _MOST_ATOMS_IN_A_LABEL, len(words)) + 1):
        label = tuple(words[start:end])
        if end > start + 1:
            score += _joining(label)
        if score < 2 * _BROKEN_ORDER or (end > start + 1 and label[-1].gap == "tab"):
            return
        sense = _sense(label)
        yield _Cut(end, score + _worth(sense), sense)


def _joining(label: Label) -> float:
    """What it costs to add the last atom: a label has words, one symbol, and ends with its unit."""
    before, last = label[-2:]
    if last.kind == "unit":
        return 0.0
    if is_index(before, last):
        return _JOINED_LINES
    second_symbol = last.kind == "symbol" and any(atom.kind == "symbol" for atom in label[:-1])
    if before.kind == "unit" or (second_symbol and (before.kind, last.gap) != ("word", "space")):
        return _BROKEN_ORDER
    if last.gap == "space":
        return _JOINED_WORDS
    return _JOINED_TO_A_SYMBOL if "symbol" in (before.kind, last.kind) else _JOINED_LINES


def _worth(sense: Sense) -> float:
    wrong_unit = bool(sense.unit and sense.by_words and not sense.takes(sense.unit))
    return (
        (_CLEAR_LABEL if sense.symbol or sense.unit or sense.by_words else _VAGUE_LABEL)
        + _AGREEMENT * bool(sense.by_symbol & sense.by_words)
        + _CONFLICT * (sense.at_odds + wrong_unit)
    )


@lru_cache(maxsize=4096)
def _fit(sense: Sense, column: Column) -> float:
    """How well a label suits a column's values."""
    claimed = sense.claimed
    if (
        sense.unit and not sense.by_words and not sense.takes(sense.unit)
    ):  # symbols collide, so the unit has the last word
        claimed = _measured_in(sense.unit)
    fitting = claimed & column.possible
    if column.first_figures and fitting.isdisjoint(_FIRST_COLUMNS):
        return _WRONG_VALUES
    if column.form == "thread" and "screws" in claimed and not fitting:
        return 0.0
    if not fitting:
        return _WRONG_VALUES if claimed or column.form == "code" else 0.0
    bore = column.first_figures and sense.by_symbol & fitting & _BORES
    return _RIGHT_FORM * (column.form != "number") + _BORE_FIRST * bool(bore)


@lru_cache(maxsize=4096)
def _unit_fit(sense: Sense | None, unit_text: str, column: Column) -> float:
    """How well one of a row of units suits a column and its label."""
    unit = sense_of(((unit_text, "unit"),)).unit
    measured = _measured_in(unit) if unit else frozenset()
    if (measured and not measured & column.possible) or (sense and sense.unit):
        return _WRONG_VALUES
    if sense is None or not sense.claimed:
        return _RIGHT_UNIT / 2
    return _RIGHT_UNIT if sense.claimed & measured & column.possible else _WRONG_UNIT


def _measured_in(unit: Unit) -> frozenset[str]:
    return frozenset(name for name, meaning in meanings().items() if unit.measuring(meaning.dimension))


_State = tuple[int, int]  # how many atoms and how many units are used up
_Paths = dict[_State, tuple[float, tuple[Label, ...]]]


class _Search:
    """The best labels, column by column. `lean` settles near ties towards the left or the right."""

    def __init__(self, words: list[Atom], units: list[Atom], cuts: list[list[_Cut]], lean: int) -> None:
        self.words, self.units, self.cuts, self.lean = words, units, cuts, lean

    def best(self, columns: list[Column]) -> Header:
        # Whatever stands before the first label is free: titles, and the labels of groups.
        paths: _Paths = {(start, 0): (0.0, ()) for start in range(len(self.words) + 1)}
        for col, column in enumerate(columns):
            paths = self._promising(paths, len(columns) - col) if col else paths
            paths = self._skipping(self._labelling(paths, column, self.lean * _TIE * col / len(columns)))
        score, labels = paths[len(self.words), len(self.units)]
        return Header(score, list(labels))

    def _promising(self, paths: _Paths, columns_left: int) -> _Paths:
        """Each column that is left can gain one label and one unit, and units left over cost."""

        def prospect(state: _State) -> float:
            atoms, units = len(self.words) - state[0], len(self.units) - state[1]
            gain = (_CLEAR_LABEL - _NO_LABEL) * min(atoms, columns_left) + _RIGHT_UNIT * min(
                units, columns_left
            )
            spare = _JOINED_LINES * max(atoms - columns_left, 0) + _SKIPPED["unit"] * max(
                units - columns_left, 0
            )
            return paths[state][0] + gain + spare

        return {state: paths[state] for state in nlargest(_BEAM, paths, key=prospect)}

    def _labelling(self, paths: _Paths, column: Column, bias: float) -> _Paths:
        missing = bias + (_NO_LABEL_FOR_CODES if column.form == "code" else _NO_LABEL)
        options: dict[int, list[tuple[int, float, Sense | None]]] = defaultdict(list)
        for start in {start for start, _ in paths} - {len(self.words)}:
            options[start] = [
                (cut.end, cut.score + _fit(cut.sense, column), cut.sense) for cut in self.cuts[start]
            ]
        grown: _Paths = {}
        for (start, used), (score, labels) in paths.items():
            for end, gain, sense in [(start, missing, None), *options[start]]:
                label = tuple(self.words[start:end])
                _keep(grown, (end, used), score + gain, (*labels, label))
                for unit in self.units[used : used + 1]:
                    total = score + gain + _unit_fit(sense, unit.text, column)
                    _keep(grown, (end, used + 1), total, (*labels, (*label, unit)))
        return grown

    def _skipping(self, paths: _Paths) -> _Paths:
        for used in range(len(self.units) + 1):
            for at in range(len(self.words) + 1):
                word = _SKIPPED[self.words[at - 1].kind] if at else 0.0
                for before, cost in (((at - 1, used), word), ((at, used - 1), _SKIPPED["unit"])):
                    if before in paths:
                        _keep(paths, (at, used), paths[before][0] + cost, paths[before][1])
        return paths


def _keep(paths: _Paths, state: _State, score: float, labels: tuple[Label, ...]) -> None:
    if state not in paths or score > paths[state][0]:
        paths[state] = (score, labels)
