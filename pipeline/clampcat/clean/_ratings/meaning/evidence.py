"""How well a column's label, unit and form of values speak for each meaning. Weights are points."""

import re
from collections.abc import Iterator
from functools import lru_cache

from clampcat._vocabulary.labels import ATTRIBUTE, Meaning, meanings, qualifiers
from clampcat._vocabulary.units import Unit
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.grid.outcome import Sign, total
from clampcat.clean._ratings.grid.values import Form

Scores = dict[str, float]
Signs = dict[str, tuple[Sign, ...]]  # by meaning

# The steps of the scale that meanings.yaml uses.
HINT, LIKELY, CLEAR, SURE = 2.0, 3.0, 4.0, 5.0
NAMED = 50.0  # a sidecar or the working folder's vocabulary says so
CONFIRMED, DOUBTED, RULED_OUT = 3.0, -1.5, -25.0  # by the figures
EQUALLY_GOOD = 0.25

_LETTER = re.compile(r"\b[A-Za-z]\d?\b")  # a symbol, if not one of the vocabulary
_GROUP_SHARE = 0.8  # of its weight that a word keeps in a label shared with other columns
_AGREEING_SHARE = 0.3  # of its weight that the weaker of symbol and words adds
_OWN_VETO, _GROUP_VETO = -5.0, -3.5
_BY_LEGEND = 2.5  # lifts words that are merely likely above a sure symbol that the legend does not define
_RIGHT_UNIT, _WRONG_UNIT = 1.5, -3.0
_TELLING_FORM = 3.0
_NAMING_WORDS = 3.5  # "Torque" says what a column is; "Diameter" or "Size" does not


def fits_form(name: str, column: Column) -> bool:
    return name == ATTRIBUTE or column.form in meanings()[name].forms or column.form == "dash"


@lru_cache(maxsize=4096)
def claims(label: Label) -> Scores:
    """The meanings that the words and symbols alone speak for. Callers must not change the result."""
    return {name: weight for name, signs in _label_signs(label).items() if (weight := total(signs)) > 0}


@lru_cache(maxsize=4096)
def worded(concepts: frozenset[str]) -> Scores:
    """The meanings that these concepts name, without the help of a symbol or a group. Not to be changed."""
    weights = {
        name: max((weight for needed, weight in meaning.words if needed <= concepts), default=0)
        for name, meaning in meanings().items()
        if not meaning.never & concepts and (meaning.needs is None or meaning.needs in concepts)
    }
    return {name: weight for name, weight in weights.items() if weight}


def says_what_it_is(label: Label) -> bool:
    return bool(label.own.named) or max(worded(label.own.concepts).values(), default=0) >= _NAMING_WORDS


def column_signs(column: Column) -> Signs:
    """The evidence for every meaning that the column's form allows. The figures add to it later."""
    if column.meaning:
        return {column.meaning: column.evidence}
    return _column_signs(column.label, column.form, column.printed_units)


def needing_proof(column: Column) -> frozenset[str]:
    """The meanings that a printed unit of another dimension rules out, unless the column's label is clear."""
    return frozenset() if column.declared else _ruled_out(column.label, column.printed_units)


@lru_cache(maxsize=4096)
def _ruled_out(label: Label, units: tuple[Unit, ...]) -> frozenset[str]:
    return frozenset(
        name
        for name, meaning in (meanings().items() if units and not label.own.named else ())
        if meaning.dimension
        and not any(unit.measuring(meaning.dimension) for unit in units)
        and not _is_clear(meaning, label)
    )


@lru_cache(maxsize=4096)
def _column_signs(label: Label, form: Form, units: tuple[Unit, ...]) -> Signs:
    said = _label_signs(label)
    if _named(label):
        return said
    return {
        name: (*_at_least_vetoes(said[name]), *_value_signs(meaning, label, form, units, said[name]))
        for name, meaning in meanings().items()
        if form in meaning.forms or form == "dash"
    }


def _at_least_vetoes(signs: tuple[Sign, ...]) -> tuple[Sign, ...]:
    """Where the words against a meaning outweigh those for it, the latter count for nothing."""
    return signs if total(signs) > 0 else tuple(sign for sign in signs if sign.weight <= 0)


def _value_signs(
    meaning: Meaning, label: Label, form: Form, units: tuple[Unit, ...], said: tuple[Sign, ...]
) -> Iterator[Sign]:
    if form in ("size", "screws", "nut") or (form == "thread" and meaning.name != "nut_size"):
        yield Sign("form", f"its values are of the form {form}", _TELLING_FORM)
    elif unit := _fitting_unit(meaning, units, is_claimed=total(said) > 0):
        unit_alone = meaning.by_unit - sum(sign.weight for sign in _at_least_vetoes(said) if sign.weight > 0)
        yield Sign("unit", unit.symbol, _RIGHT_UNIT + max(unit_alone, 0))
    elif meaning.name == "screw_count" and [unit.symbol for unit in units] == ["N"]:
        if label.has("screw"):
            yield Sign("unit", "N under the screws is a number", 1)
    elif units and form != "text" and (meaning.dimension or label.own.units):
        yield Sign("unit", f"{units[-1].symbol} does not fit", _WRONG_UNIT)


def _fitting_unit(meaning: Meaning, units: tuple[Unit, ...], is_claimed: bool) -> Unit | None:
    """kg and lb stand for a force only under a label that speaks for one."""
    fitting = (unit for unit in units if unit.measuring(meaning.dimension))
    return next((unit for unit in fitting if is_claimed or unit.dimension == meaning.dimension), None)


def _named(label: Label) -> tuple[str, ...]:
    return label.own.named or label.group.named or label.defined.named


@lru_cache(maxsize=4096)
def _label_signs(label: Label) -> Signs:
    if named := _named(label):
        return {named[0]: (Sign("vocabulary", "the working folder's vocabulary names it", NAMED),)}
    return {
        name: (*_support(meaning, label), *_vetoes(meaning, label)) for name, meaning in meanings().items()
    }


def _support(meaning: Meaning, label: Label) -> Iterator[Sign]:
    found = sorted(
        filter(None, (_by_symbol(meaning, label), _by_words(meaning, label))), key=lambda sign: -sign.weight
    )
    yield from found[:1]
    yield from (sign._replace(weight=_AGREEING_SHARE * sign.weight) for sign in found[1:])
    said = f"{label.defined_symbol} is “{label.defined.text}”"
    if worded(label.defined.concepts).get(meaning.name, 0) >= _NAMING_WORDS:
        yield Sign("legend", said, _BY_LEGEND)
    elif label.defined_symbol in meaning.symbols and _is_redefined(meaning, label):
        yield Sign("legend", f"{said}, so the symbol does not count", 0)


def _by_symbol(meaning: Meaning, label: Label) -> Sign | None:
    if _is_redefined(meaning, label):
        return None
    has_letter = label.own.symbols or _LETTER.search(label.own.bare)
    only_a_side = not has_letter and label.own.concepts <= {"pressure", "least"}
    symbols, share = (label.group.symbols, _GROUP_SHARE) if only_a_side else (label.own.symbols, 1)
    signs = (Sign("symbol", s, share * meaning.symbols[s]) for s in symbols if s in meaning.symbols)
    return max(signs, key=lambda sign: sign.weight, default=None)


def _is_redefined(meaning: Meaning, label: Label) -> bool:
    """Whether the legend gives the symbol words that have nothing to do with this, its usual meaning."""
    if not label.defined_symbol or meaning.lettered:
        return False
    if not label.defined.concepts:  # vendors differ in their letters for lengths, hardly in those for loads
        return meaning.dimension == "length"
    return not any(needed & label.defined.concepts for needed, _ in meaning.words)


def _by_words(meaning: Meaning, label: Label) -> Sign | None:
    own = label.own_concepts
    signs = (
        Sign("words", " + ".join(sorted(needed)), weight * (1 if needed & own else _GROUP_SHARE))
        for needed, weight in meaning.words
        if needed <= own | label.group.concepts
    )
    return max(signs, key=lambda sign: sign.weight, default=None)


def _vetoes(meaning: Meaning, label: Label) -> Iterator[Sign]:
    own = label.own.concepts if meaning.lettered and _is_clear(meaning, label) else label.own_concepts
    if meaning.needs and not label.has(meaning.needs):
        yield Sign("words", f"nothing about {meaning.needs}", -NAMED)
    elif against := meaning.never & own:
        yield Sign("words", f"{', '.join(sorted(against))} against it", _OWN_VETO)
    elif (against := meaning.never & label.group.concepts) and not _outweighs(meaning, label, against):
        yield Sign("words", f"{', '.join(sorted(against))} in its group against it", _GROUP_VETO)


def _outweighs(meaning: Meaning, label: Label, against: frozenset[str]) -> bool:
    """A group's span is often a guess, so a label that is clear by itself counts more."""
    return against.isdisjoint(qualifiers()) and _is_clear(meaning, label)


def _is_clear(meaning: Meaning, label: Label) -> bool:
    """Whether the label names the meaning without its group."""
    by_symbol = any(meaning.symbols.get(symbol, 0) >= CLEAR for symbol in label.own.symbols)
    by_words = any(weight >= SURE and needed <= label.own_concepts for needed, weight in meaning.words)
    return by_words or (by_symbol and not _is_redefined(meaning, label))
