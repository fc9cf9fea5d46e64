"""How well a column's label, unit and form of values speak for each meaning."""

from functools import lru_cache

from clampcat._vocabulary.labels import ATTRIBUTE, Meaning, meanings, qualifiers
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label, Wording

Scores = dict[str, float]

NAMED = 50.0  # a sidecar or the working folder's vocabulary says so
_GROUP_SHARE = 0.8
_OWN_VETO, _GROUP_VETO, _SLIGHT_VETO = 5.0, 3.5, 1.0
_RIGHT_UNIT, _WRONG_UNIT = 1.5, -3.0
_TELLING_FORM = 3.0


def fits_form(name: str, column: Column) -> bool:
    return name == ATTRIBUTE or column.form in meanings()[name].forms or column.form == "dash"


@lru_cache(maxsize=4096)
def claims(label: Label) -> Scores:
    """The evidence of the words and symbols alone. Callers must not change the result."""
    if named := label.own.named or label.group.named:
        return {named[0]: NAMED}
    weights = {name: _claim(meaning, label) for name, meaning in meanings().items()}
    return {name: weight for name, weight in weights.items() if weight > 0}


def _veto(meaning: Meaning, label: Label) -> float:
    if meaning.needs and not label.has(meaning.needs):
        return NAMED
    if meaning.never & label.own.concepts:
        return _OWN_VETO
    against = meaning.never & label.group.concepts
    # A group's span is often a guess, so a label that is clear by itself outweighs it.
    if against and against.isdisjoint(qualifiers()) and _is_clear(meaning, label.own):
        return _SLIGHT_VETO
    return _GROUP_VETO if against else 0.0


def _is_clear(meaning: Meaning, own: Wording) -> bool:
    by_symbol = any(meaning.symbols.get(symbol, 0) >= 4 for symbol in own.symbols)
    return by_symbol or any(weight >= 5 and needed <= own.concepts for needed, weight in meaning.words)


def _claim(meaning: Meaning, label: Label) -> float:
    own, group = label.own, label.group
    symbol = max((meaning.symbols.get(symbol, 0) for symbol in own.symbols), default=0)
    if not own.symbols and own.concepts <= {"pressure", "least"}:
        symbol = _GROUP_SHARE * max((meaning.symbols.get(symbol, 0) for symbol in group.symbols), default=0)
    present = own.concepts | group.concepts
    word = max(
        (
            weight * (1 if needed & own.concepts else _GROUP_SHARE)
            for needed, weight in meaning.words
            if needed <= present
        ),
        default=0,
    )
    return max(symbol, word) + 0.3 * min(symbol, word) - _veto(meaning, label)


def needs_proof(name: str, column: Column) -> bool:
    """A printed unit of another dimension rules a meaning out, unless the column's own label is clear."""
    meaning, units = meanings().get(name), column.printed_units
    if meaning is None or not meaning.dimension or not units or column.meaning or column.label.own.named:
        return False
    return not any(unit.measuring(meaning.dimension) for unit in units) and not _is_clear(
        meaning, column.label.own
    )


def label_scores(column: Column) -> Scores:
    """Every meaning that the column's form allows, scored. The physics add to this later."""
    claimed, units = claims(column.label), column.printed_units
    if NAMED in claimed.values():
        return dict(claimed)
    scores = {}
    for name, meaning in meanings().items():
        if not fits_form(name, column):
            continue
        score = claimed.get(name) or -_veto(meaning, column.label)
        if column.form in ("size", "screws", "thread", "nut") and (
            name != "nut_size" or column.form == "nut"
        ):
            score += _TELLING_FORM
        elif any(unit.measuring(meaning.dimension) for unit in units):
            score = max(score, meaning.by_unit - _veto(meaning, column.label)) + _RIGHT_UNIT
        elif name == "screw_count" and [unit.symbol for unit in units] == ["N"]:
            score += column.label.has("screw")  # a number, not newtons
        elif units and (meaning.dimension or column.label.own.units):
            score += _WRONG_UNIT
        scores[name] = score
    return scores
