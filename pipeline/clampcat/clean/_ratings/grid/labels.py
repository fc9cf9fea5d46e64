"""A column's label, taken apart into concepts, symbols, units and names of series."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from clampcat._vocabulary.labels import Vocabulary, concepts_in, fold, meanings
from clampcat._vocabulary.phrases import CELLS
from clampcat._vocabulary.units import Unit, find_unit, split_units
from clampcat.clean._series_names import split_series

_HYPHENATION = CELLS.compile(
    r"(?<=[^\W\d]{2})[-‐\xad]\s+(?=[a-zß-ÿ]{2})(?!<after_open_hyphen>)|\xad", re.NOFLAG
)
_DETACHED_INDEX = re.compile(r"\b([pP])\s+([NWHS])\b(?!\s?/|\s?m\b)")
_SCREW_CLASS = re.compile(r"(?<![\d.,])(8[.,]8|10[.,]9|12[.,]9|A[24]-[578]0)(?![\d.,]\d|\d)")
_CONDITION = CELLS.compile(r"\b<at>\s+(?:max\.?\s*)?(?:[MT] ?[bsa] ?,?(?:max)?\b|<bending>)")
_FIT = re.compile(r"(?<=^[dD])[hHfgk]\d{1,2}$")
_LONGEST = 300


@dataclass(frozen=True)
class Wording:
    text: str = ""
    concepts: frozenset[str] = frozenset()
    symbols: tuple[str, ...] = ()
    units: tuple[Unit, ...] = ()
    series: tuple[str, ...] = ()
    named: tuple[str, ...] = ()  # meanings that the working folder's vocabulary gives it

    @property
    def says_something(self) -> bool:
        return bool(self.concepts or self.symbols or self.units or self.named)


@dataclass(frozen=True)
class Label:
    """What stands over this column alone, and what it shares with its neighbours."""

    own: Wording = Wording()
    group: Wording = Wording()

    @property
    def text(self) -> str:
        return " ".join(part for part in (self.group.text, self.own.text) if part)

    @property
    def units(self) -> tuple[Unit, ...]:
        return self.own.units or self.group.units

    @property
    def screw_class(self) -> str | None:
        classes = set(_SCREW_CLASS.findall(self.text))
        return classes.pop().replace(",", ".") if len(classes) == 1 else None

    def with_unit(self, unit: Unit) -> "Label":
        return replace(self, own=replace(self.own, units=(unit,)))

    def has(self, concept: str) -> bool:
        return concept in self.own.concepts or concept in self.group.concepts


@lru_cache(maxsize=4096)
def read_wording(text: str, vocabulary: Vocabulary) -> Wording:
    printed = " ".join(_HYPHENATION.sub("", text[:_LONGEST]).split())
    rest, added_units = _added_units(printed, vocabulary)
    rest, series = split_series(_DETACHED_INDEX.sub(r"\1\2", rest))
    rest, units = split_units(rest)
    units += added_units
    concepts = concepts_in(rest)
    if any(unit.dimension == "pressure" for unit in units):
        concepts |= {"pressure"}
    # In "Torque at Mb max" or "pw at Ms", the symbol after the preposition is a condition.
    condition = _CONDITION.search(rest)
    if condition and "bending" in concepts_in(condition[0]) and "pressure" not in concepts:
        concepts |= {"residual"}
    return Wording(
        printed, concepts, _symbols(_CONDITION.sub(" ", rest)), units, series, _named(printed, vocabulary)
    )


def _whole_words(words: str) -> str:
    return rf"(?<!\w){re.escape(words)}(?!\w)"


def _added_units(text: str, vocabulary: Vocabulary) -> tuple[str, tuple[Unit, ...]]:
    units = []
    for spelling, known in vocabulary.units:
        text, count = re.subn(_whole_words(spelling), " ", text, flags=re.IGNORECASE)
        if count and (unit := find_unit(f"({known})")):
            units.append(unit)
    return text, tuple(units)


def mentions(label: str, words: str) -> bool:
    """Whether a label holds these words. Case counts in a symbol, where d and D differ."""
    if len(words) <= 3:
        return bool(re.search(_whole_words(words), label))
    return bool(re.search(_whole_words(fold(_HYPHENATION.sub("", words))), fold(label)))


def _named(text: str, vocabulary: Vocabulary) -> tuple[str, ...]:
    found = [(len(words), meaning) for words, meaning in vocabulary.labels if mentions(text, words)]
    return (max(found)[1],) if found else ()


@cache
def _known_symbols() -> frozenset[str]:
    return frozenset(symbol for meaning in meanings().values() for symbol in meaning.symbols)


def _symbols(text: str) -> tuple[str, ...]:
    """The known symbols in a label. "M t" and "d x D" are one symbol each."""
    text = re.sub(r"[¹²³⁴-⁹]+[⁾)]?|(?<= )\d\)|[øØ⌀∅φΦ_*]", "", text).replace("’", "'").replace("′", "'")
    text = re.sub(r"\b([dD][12]?) ?[xX×/] ?([dD][12]?)\b", r"\1x\2", unicodedata.normalize("NFKC", text))
    tokens = [_FIT.sub("", token) for token in re.findall(r"[\w']+", text)]
    found, known = [], _known_symbols()
    while tokens:
        token = tokens.pop(0)
        while tokens and token + tokens[0] in known:
            token += tokens.pop(0)
        token = (
            token
            if token in known
            else re.sub(r"max$|min$|(?<=^d[wWsS])\d$|(?<=^Fa)\d$|(?<=^Mt)\d$", "", token)
        )
        if token in known:
            found.append(token)
    return tuple(found)
