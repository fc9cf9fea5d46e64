"""A column's label, taken apart into concepts, symbols, units and names of series."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from clampcat._vocabulary.labels import Vocabulary, concepts_in, fold, known_symbols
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
_MARKS = re.compile(r"[¹²³⁴-⁹]+[⁾)]?|(?<= )\d\)|[øØ⌀∅φΦ_*]")
_END_OF_NAME = re.compile(r"(?<=[A-Z]{2})-(?=[A-Z]\b)")  # the D of HALF-D is no symbol
_SIZE_SYMBOL = re.compile(r"\b([dD][12]?) ?[xX×/] ?([dD][12]?)\b")
_INDEX = re.compile(r"max$|min$|(?<=^d[wWsS])\d$|(?<=^Fa)\d$|(?<=^Mt)\d$")
_TRADEMARK = re.compile(r"\S+ ?[®™]")
_LONGEST_SYMBOL_CHARS = 3
_LONGEST_CHARS = 300


@dataclass(frozen=True)
class Wording:
    text: str = ""
    concepts: frozenset[str] = frozenset()
    symbols: tuple[str, ...] = ()
    units: tuple[Unit, ...] = ()
    series: tuple[str, ...] = ()
    named: tuple[str, ...] = ()  # meanings that the working folder's vocabulary gives it
    bare: str = ""  # the text without units, conditions, trademarks and names of series

    @property
    def says_something(self) -> bool:
        return bool(self.concepts or self.symbols or self.units or self.named)


@dataclass(frozen=True)
class Label:
    """What stands over this column alone, and what it shares with its neighbours."""

    own: Wording = Wording()
    group: Wording = Wording()
    defined: Wording = Wording()  # what the legend says of its symbol
    defined_symbol: str = ""

    @cached_property
    def text(self) -> str:
        return " ".join(part for part in (self.group.text, self.own.text) if part)

    @property
    def units(self) -> tuple[Unit, ...]:
        return self.own.units or self.group.units

    @cached_property
    def screw_class(self) -> str | None:
        classes = set(_SCREW_CLASS.findall(self.text))
        return classes.pop().replace(",", ".") if len(classes) == 1 else None

    def with_unit(self, unit: Unit) -> "Label":
        return replace(self, own=replace(self.own, units=(unit,)))

    @property
    def own_concepts(self) -> frozenset[str]:
        """The legend's words count as if they were printed in the label."""
        return self.own.concepts | self.defined.concepts

    def has(self, concept: str) -> bool:
        return any(concept in wording.concepts for wording in (self.own, self.group, self.defined))


@lru_cache(maxsize=4096)
def read_wording(text: str, vocabulary: Vocabulary) -> Wording:
    printed = " ".join(_HYPHENATION.sub("", text[:_LONGEST_CHARS]).split())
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
    bare = _CONDITION.sub(" ", rest)
    symbols = tuple(symbol for token in symbol_tokens(bare) if (symbol := known_symbol(token)))
    for trademark in _TRADEMARK.findall(printed):
        bare = bare.replace(trademark.rstrip("®™ "), " ")
    return Wording(printed, concepts, symbols, units, series, _named(printed, vocabulary), bare)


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
    if len(words) <= _LONGEST_SYMBOL_CHARS:
        return bool(re.search(_whole_words(words), label))
    return bool(re.search(_whole_words(fold(_HYPHENATION.sub("", words))), fold(label)))


def _named(text: str, vocabulary: Vocabulary) -> tuple[str, ...]:
    found = [(len(words), meaning) for words, meaning in vocabulary.labels if mentions(text, words)]
    return (max(found)[1],) if found else ()


def symbol_tokens(text: str) -> list[str]:
    """Cut a label into words and symbols. "M t" and "d x D" are one symbol each."""
    text = unicodedata.normalize("NFKC", _MARKS.sub("", text).replace("’", "'").replace("′", "'"))
    text = _END_OF_NAME.sub("", text)
    tokens: list[str] = []
    for printed in re.findall(r"[\w']+", _SIZE_SYMBOL.sub(r"\1x\2", text)):
        token = _FIT.sub("", printed)
        if tokens and tokens[-1] + token in known_symbols():
            tokens[-1] += token
        else:
            tokens.append(token)
    return tokens


def known_symbol(token: str) -> str | None:
    """The symbol of the vocabulary that a token is, perhaps with an index as in dw2 or Tmin."""
    return next((symbol for symbol in (token, _INDEX.sub("", token)) if symbol in known_symbols()), None)
