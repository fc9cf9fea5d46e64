"""Gives a label what the legend says of its symbol."""

import re
from dataclasses import replace
from itertools import pairwise

from clampcat._vocabulary.labels import Vocabulary, fold
from clampcat._vocabulary.phrases import COLUMNS, Phrases
from clampcat._vocabulary.units import Unit
from clampcat.clean._legend import Definition, Legend
from clampcat.clean._ratings.grid.labels import Label, Wording, read_wording, symbol_tokens
from clampcat.clean._ratings.meaning.evidence import says_what_it_is

_WORDS = Phrases("legend")
_BETWEEN_LANGUAGES = re.compile(" [/|•·] ")


def with_legend(label: Label, legend: Legend, vocabulary: Vocabulary) -> Label:
    """A label whose own words say what it is needs no legend, except for its unit."""
    tokens = symbol_tokens(label.own.bare)
    for symbol in (*map("".join, pairwise(tokens)), *tokens):
        if found := [each for each in legend.of(symbol) if _fits_unit(each, label.units)]:
            defined = _read_definitions(found, vocabulary)
            if says_what_it_is(label) or not defined.bare.strip(" /"):
                return replace(label, defined=Wording(units=defined.units))
            return replace(label, defined=defined, defined_symbol=symbol)
    return label


def _fits_unit(definition: Definition, printed: tuple[Unit, ...]) -> bool:
    """I in mm is not the I that the legend gives in kg·m²."""
    if not (definition.unit and printed):
        return True
    return any(unit.measuring(definition.unit.dimension) for unit in printed)


def _read_definitions(definitions: list[Definition], vocabulary: Vocabulary) -> Wording:
    phrases = [phrase for each in definitions for phrase in _BETWEEN_LANGUAGES.split(each.words)]
    heads = read_wording(" / ".join(map(_without_aside, phrases)), vocabulary)
    whole = read_wording(" / ".join(phrases), vocabulary)
    # Of the remarks, only one on bending or on a reduced load changes what the symbol is.
    concepts = heads.concepts | (whole.concepts & {"bending", "residual", "reduced"})
    if concepts == {"size"} and not _is_only_size(heads.bare):
        concepts = frozenset()  # the size of something else than the part
    if concepts & {"width", "length"}:
        if _WORDS["partial"].search(fold(whole.text)):
            concepts |= {"partial"}
        elif _WORDS["whole_part"].search(heads.text):
            concepts |= {"overall"}
    units = tuple(dict.fromkeys(each.unit for each in definitions if each.unit))
    bare = _WORDS.compile(r"\S*<whole_part>\S*").sub(" ", heads.bare) or heads.bare
    return Wording(whole.text, concepts, units=units if len(units) == 1 else (), named=heads.named, bare=bare)


def _is_only_size(text: str) -> bool:
    return all(COLUMNS.compile("<size>|^<_filler>$").search(word) for word in re.findall(r"\w+", fold(text)))


def _without_aside(phrase: str) -> str:
    return _WORDS["aside"].split(fold(phrase), maxsplit=1)[0]
