"""Cuts a run-together header into one label a column. Order decides, with the look of the values.

The relations between columns are left out on purpose, so that cleaning has them as an independent proof.
"""

from itertools import dropwhile
from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat.extract._text.copied.columns import Column, describe_columns
from clampcat.extract._text.copied.labels import Atom, Sense, split_unit_row
from clampcat.extract._text.copied.scores import BORES, FIRST_COLUMNS, Label, fit, label_sense, unit_fit
from clampcat.extract._text.copied.search import Search
from clampcat.extract._text.copied.values import Grid

_MOST_ATOMS, _MOST_ATOMS_A_COLUMN = 120, 6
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
    if columns[0].form == "code" and not labels[0]:
        labels[0] = _article_label(above, labels)
    return Header((left_score + right_score) / 2 if _is_credible(labels, columns) else 0.0, labels)


def _is_credible(labels: list[Label], columns: list[Column]) -> bool:
    """Whether the size and most other columns have a label that says something."""
    senses = [label_sense(label) for label in labels]
    has_size = any(
        sense.claimed & column.possible & BORES
        and (sense.symbol or sense.unit or len(label) <= _WORDS_OF_A_SIZE)
        for label, sense, column in zip(labels, senses, columns, strict=True)
    )
    telling = sum(bool(sense.symbol or sense.unit or sense.by_words) for sense in senses)
    return has_size and telling >= _LEAST_SHARE_LABELLED * len(columns)


def _trusted(labels: list[Label], columns: list[Column], words: list[Atom], units: list[Atom]) -> list[Label]:
    """Of a label that does not suit its column, only the unit stays.

    One such label, a gap or a symbol left over shows that the header is out of order. Then the lengths go
    too, since nothing but their order tells them apart.
    """
    unfit = [
        bool(label) and _is_unfit(label, column, units) for label, column in zip(labels, columns, strict=True)
    ]
    disordered = any(unfit) or _has_gaps(labels, columns, words)
    return [
        tuple(atom for atom in label if atom in units)
        if bad or (disordered and _is_plain_length(label_sense(label)))
        else label
        for label, bad in zip(labels, unfit, strict=True)
    ]


def _has_gaps(labels: list[Label], columns: list[Column], words: list[Atom]) -> bool:
    used = {atom for label in labels for atom in label}
    inside = dropwhile(lambda atom: atom not in used, words)
    unlabelled = any(
        not label and column.form == "number" for label, column in zip(labels, columns, strict=True)
    )
    return unlabelled or any(atom.kind == "symbol" and atom not in used for atom in inside)


def _is_unfit(label: Label, column: Column, units: list[Atom]) -> bool:
    if label[-1] not in units:
        return fit(label_sense(label), column) < 0
    own = label_sense(label[:-1])
    return bool(label[:-1]) and min(fit(own, column), unit_fit(own, label[-1].text, column)) < 0


def _is_plain_length(sense: Sense) -> bool:
    dimensions = {meanings()[name].dimension for name in sense.claimed}
    return dimensions == {"length"} and sense.claimed.isdisjoint(FIRST_COLUMNS)


def _article_label(words: list[Atom], labels: list[Label]) -> Label:
    """The label of a first column of codes spans the whole header, so it comes before the groups."""
    used = {atom.line for label in labels for atom in label}
    for line in sorted({atom.line for atom in words} - used, reverse=True):
        label = tuple(atom for atom in words if atom.line == line)
        if label_sense(label).by_words == {"article_number"}:
            return label
    return ()
