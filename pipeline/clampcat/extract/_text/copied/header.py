"""Cuts a run-together header into one label a column. Order decides, with the look of the values.

The relations between columns have no say in that. They take over where the order proves to be lost.
"""

from itertools import dropwhile, takewhile
from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.units import Unit
from clampcat.extract._text.copied.columns import ValueColumn, describe_columns
from clampcat.extract._text.copied.labels import Atom, Sense, split_unit_row
from clampcat.extract._text.copied.scores import BORES, FIRST_COLUMNS, Label, fit, label_sense, unit_fit
from clampcat.extract._text.copied.scrambled import Scrambled, clear_weight
from clampcat.extract._text.copied.search import Search
from clampcat.extract._text.copied.values import Grid

_MOST_ATOMS, _MOST_ATOMS_A_COLUMN = 120, 6
_SCORE_OF_A_PROOF = 0.7  # for each column
_WORDS_OF_A_SIZE = 2
_LEAST_SHARE_LABELLED = 0.6


class Header(NamedTuple):
    score: float
    labels: list[Label]  # empty for a column that has none


def fit_header(atoms: list[Atom], grid: Grid) -> Header:
    """Where two placings are about as good, the columns in dispute stay without a label."""
    above, units = split_unit_row(atoms)
    columns = describe_columns(grid)
    if len(units) > len(columns):  # the rows are cut wrongly
        return Header(0.0, [])
    words = above[-min(_MOST_ATOMS, _MOST_ATOMS_A_COLUMN * len(columns)) :]
    search = Search(words, units)
    (left_score, left), (right_score, right) = (search.best(columns, lean) for lean in (-1, 1))
    agreed = [tuple(atom for atom in a if atom in b) for a, b in zip(left, right, strict=True)]
    labels = _trusted(agreed, columns, words, units)
    score = (left_score + right_score) / 2 if _is_credible(labels, agreed, columns) else 0.0
    score, labels = _held_to_the_figures(Header(score, labels), Scrambled(words, units, grid, columns))
    if columns[0].form == "code" and not labels[0]:
        labels[0] = _article_label(above, labels)
    return Header(score, labels)


def _held_to_the_figures(ordered: Header, scrambled: Scrambled) -> Header:
    """The labels by order stand, unless the figures prove others or there is no torque to vouch for them."""
    if proof := scrambled.proof():
        stands = ordered.score and _agrees(ordered.labels, proof[2])
        if not stands and (proven := scrambled.all_labels(*proof)):
            return Header(max(ordered.score, _SCORE_OF_A_PROOF * len(proven)), proven)
    elif ordered.score and not any(clear_weight(label, "torque_nm") for label in ordered.labels):
        return Header(ordered.score, scrambled.dimensions() or ordered.labels)
    return ordered


def _agrees(labels: list[Label], proven: dict[int, Label]) -> bool:
    """Whether the proven columns have the labels of a torque and a force already, in the same units."""

    def unit(label: Label, name: str) -> Unit | None:
        printed = label_sense(label).unit
        return printed and printed.measuring(meanings()[name].dimension)

    return all(
        clear_weight(labels[col], name) and unit(labels[col], name) == unit(label, name)
        for name, (col, label) in zip(("torque_nm", "axial_force_kn"), proven.items(), strict=True)
    )


def _is_credible(labels: list[Label], agreed: list[Label], columns: list[ValueColumn]) -> bool:
    """Whether the size has a trusted label, and most columns were given one that says something."""
    senses = [label_sense(label) for label in labels]
    has_size = any(
        sense.claimed & column.possible & BORES
        and (sense.symbol or sense.unit or len(label) <= _WORDS_OF_A_SIZE)
        for label, sense, column in zip(labels, senses, columns, strict=True)
    )
    telling = sum(bool(sense.symbol or sense.unit or sense.by_words) for sense in map(label_sense, agreed))
    return has_size and telling >= _LEAST_SHARE_LABELLED * len(columns)


def _trusted(
    labels: list[Label], columns: list[ValueColumn], words: list[Atom], units: list[Atom]
) -> list[Label]:
    """Of a label that does not suit its column, only the unit stays.

    One such label, a gap or a symbol left over shows that the header is out of order. Then the lengths go
    too, since nothing but their order tells them apart; only the diameters that lead the row stay.
    """
    unfit = [
        bool(label) and _is_unfit(label, column, units) for label, column in zip(labels, columns, strict=True)
    ]
    in_order = not any(unfit) and not _has_gaps(labels, columns, words)
    leading = _end_of_diameters(labels, columns)
    trusted = list(labels)
    for col, label in enumerate(labels):
        if unfit[col] or (not in_order and col >= leading and _is_length(label_sense(label))):
            trusted[col] = tuple(atom for atom in label if atom in units)
        elif label_sense(label).at_odds:  # words of a group, which happen to stand next to the symbol
            trusted[col] = tuple(atom for atom in label if atom.kind != "word")
    return trusted


def _end_of_diameters(labels: list[Label], columns: list[ValueColumn]) -> int:
    first = next((col for col, column in enumerate(columns) if column.first_figures), 0)
    leading = takewhile(lambda label: label_sense(label).claimed & FIRST_COLUMNS, labels[first:])
    return first + len(list(leading))


def _has_gaps(labels: list[Label], columns: list[ValueColumn], words: list[Atom]) -> bool:
    used = {atom for label in labels for atom in label}
    inside = dropwhile(lambda atom: atom not in used, words)
    senses = (
        label_sense(label) for label, column in zip(labels, columns, strict=True) if column.form == "number"
    )
    vague = any(not (sense.symbol or sense.claimed or sense.unit) for sense in senses)
    return vague or any(atom.kind == "symbol" and atom not in used for atom in inside)


def _is_unfit(label: Label, column: ValueColumn, units: list[Atom]) -> bool:
    if label[-1] not in units:
        return fit(label_sense(label), column) < 0
    own = label_sense(label[:-1])
    return bool(label[:-1]) and min(fit(own, column), unit_fit(own, label[-1].text, column)) < 0


def _is_length(sense: Sense) -> bool:
    """Or a symbol that is not known, as most of a drawing's are not."""
    dimensions = (
        {sense.unit.dimension} if sense.unit else {meanings()[name].dimension for name in sense.claimed}
    )
    return dimensions == {"length"} or (bool(sense.symbol) and not dimensions)


def _article_label(words: list[Atom], labels: list[Label]) -> Label:
    """The label of a first column of codes spans the whole header, so it comes before the groups."""
    used = {atom.line for label in labels for atom in label}
    for line in sorted({atom.line for atom in words} - used, reverse=True):
        label = tuple(atom for atom in words if atom.line == line)
        if label_sense(label).by_words == {"article_number"}:
            return label
    return ()
