"""What a legend holds, and the forms of its three parts."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from clampcat._vocabulary.labels import concepts_in, known_symbols
from clampcat._vocabulary.phrases import COLUMNS, Phrases
from clampcat._vocabulary.units import Unit, split_units

_WORDS = Phrases("legend")
_SYMBOL = re.compile(r"[^\W\d_]\w{0,6}'?")
_NO_PART_OF_SYMBOL = re.compile(r"[\s_.,*$øØ⌀∅{}]")
_PLAIN_WORD = re.compile(r"[^\W\d_][a-zß-ÿ]{2,}|[A-Z]{4,}")
_WORD = re.compile(r"[^\W\d_]{4}")
_STARTS_WITH_WORD = re.compile(r"[^\W\d_]{2}|[øØ⌀]")
_LONGEST_SYMBOL_CHARS, _LONGEST_WORDS_CHARS = 12, 200


class Definition(NamedTuple):
    symbol: str
    words: str
    unit: Unit | None = None

    @property
    def understood(self) -> bool:
        return bool(concepts_in(self.words))


@dataclass(frozen=True)
class Legend:
    """A symbol may have several definitions: one a language, or I as a length and as an inertia."""

    definitions: tuple[Definition, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.definitions)

    def __or__(self, closer: "Legend") -> "Legend":
        """Both legends as one. A symbol that both define means what the right one says."""
        redefined = {definition.symbol for definition in closer.definitions}
        kept = (definition for definition in self.definitions if definition.symbol not in redefined)
        return Legend((*kept, *closer.definitions))

    def of(self, symbol: str) -> list[Definition]:
        return [definition for definition in self.definitions if definition.symbol == symbol]


def symbol_key(text: str) -> str:
    """Spell a symbol one way: "M max.", "M_max" and "Mmax" are one."""
    return _NO_PART_OF_SYMBOL.sub("", unicodedata.normalize("NFKC", text)).replace("’", "'").replace("′", "'")


def as_symbol(text: str) -> str | None:
    """The symbol that the text is; None for a word or anything longer."""
    key = symbol_key(text) if len(text) <= _LONGEST_SYMBOL_CHARS else ""
    return key if key in known_symbols() or (_SYMBOL.fullmatch(key) and not _is_word(key)) else None


def _is_word(key: str) -> bool:
    is_small_word = len(key) > 1 and key.islower() and COLUMNS["_filler"].fullmatch(key)
    return bool(is_small_word or _PLAIN_WORD.fullmatch(key)) and not _WORDS.compile(".<index>").fullmatch(key)


def is_unit(text: str) -> bool:
    """Whether the text fills a legend's place for the unit, if only with a dash or an unknown one."""
    bare = text.strip("[]() ")
    rest, units = split_units(f"({bare})")
    return (text.startswith("[") and text.endswith("]")) or bare in "-–—" or bool(units and rest == "( )")


def define(symbol: str, words: str, unit: str = "") -> Definition | None:
    """Make a definition, unless the words are a formula or a value. The unit may stand among the words."""
    words = " ".join(words.split())
    is_words = _STARTS_WITH_WORD.match(words) and _WORD.search(words) and "=" not in words
    if not is_words or len(words) > _LONGEST_WORDS_CHARS:
        return None
    units = split_units(f"({unit.strip('[]() ')})")[1] or split_units(words)[1]
    return Definition(symbol, words, units[0] if len(set(units)) == 1 else None)
