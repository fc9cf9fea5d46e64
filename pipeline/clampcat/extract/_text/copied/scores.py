"""How good a stretch of a header is as one label, and how well it suits a column."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.units import Unit
from clampcat.extract._text.copied.columns import ValueColumn
from clampcat.extract._text.copied.labels import Atom, Sense, is_index, sense_of

# Scores, in units of one good label.
_CLEAR_LABEL, _VAGUE_LABEL = 1.0, 0.0
NO_LABEL = {False: -0.5, True: -0.2}  # by whether the column holds codes
SKIPPED = {"word": -0.25, "symbol": -0.7, "unit": -1.0}
_JOINED_WORDS, _JOINED_LINES, _JOINED_TO_A_SYMBOL, _BROKEN_ORDER = -0.04, -0.12, -0.3, -2.0
_CUT_IN_A_LINE, _CUT_IN_A_PHRASE = -0.1, -0.7
_AGREEMENT, _CONFLICT = 0.4, -1.0
_WRONG_VALUES, _RIGHT_FORM, _BORE_FIRST = -2.0, 0.7, 1.5
_RIGHT_UNIT, _WRONG_UNIT = 0.7, -1.2

_MOST_ATOMS_IN_A_LABEL = 24
BORES = frozenset(("inner_diameter_mm", "size"))
FIRST_COLUMNS = BORES | {"shaft_diameter_mm", "outer_diameter_mm", "article_number"}

Label = tuple[Atom, ...]


class Cut(NamedTuple):
    """Atoms that could be one label."""

    start: int
    end: int
    score: float
    sense: Sense


def label_sense(label: Label) -> Sense:
    return sense_of(tuple((atom.text, atom.kind) for atom in label))


def cuts_from(words: list[Atom], start: int) -> Iterator[Cut]:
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
        sense = label_sense(label)
        yield Cut(start, end, score + _worth(sense), sense)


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
def fit(sense: Sense, column: ValueColumn) -> float:
    """How well a label suits a column's values."""
    claimed = sense.claimed
    if (
        sense.unit and not sense.by_words and not sense.takes(sense.unit)
    ):  # symbols collide, so the unit has the last word
        claimed = _measured_in(sense.unit)
    fitting = claimed & column.possible
    if column.first_figures and fitting.isdisjoint(FIRST_COLUMNS):
        return _WRONG_VALUES
    if column.form == "thread" and "screws" in claimed and not fitting:
        return 0.0
    if not fitting:
        return _WRONG_VALUES if claimed or column.form == "code" else 0.0
    bore = column.first_figures and sense.by_symbol & fitting & BORES
    return _RIGHT_FORM * (column.form != "number") + _BORE_FIRST * bool(bore)


@lru_cache(maxsize=4096)
def unit_fit(sense: Sense | None, unit_text: str, column: ValueColumn) -> float:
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
