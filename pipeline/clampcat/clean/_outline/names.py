"""The names in a title, in every form: "AB 12", "Type KLM", "3071 Standard range", "Gripmax Mini – Inch"."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from clampcat._vocabulary.labels import concepts_in, meanings
from clampcat._vocabulary.units import find_unit
from clampcat.clean._outline.words import PRODUCT_WORDS, other_words, pattern
from clampcat.clean._series_names import not_series, split_series

_MOST_NAME_WORDS = 3
_DIGITS_OF_A_NAME = 4  # fewer may be a page, and more a postal code
_LONGEST_CODE, _LONGEST_NAME = 6, 12  # capitals, in a line of capitals and in any other
_CLAUSE_END = re.compile(r", | [-–—|/] |\(")
_LIST_SIGN = r" ?[,/•·+] ?| [-–—] |<conjunction>"
_SYMBOL = re.compile(r"[A-Za-z]\d?(?: [A-Za-z]\d?)*")  # of a drawing beside the line
_YEAR = re.compile(r"19[5-9]\d|20[0-3]\d")
_LEADING_NUMBER = re.compile(r"(\d{3,5}(?:\.\d)?[A-Z]{0,2})(?: +([^\W\d]\S*).*)?")
# "Conex D", "Alphalock GT", "ABC-RAPID": a make and a short tag, or capitals joined by a hyphen.
_MAKE_AND_TAG = re.compile(
    r"""(?:[A-Z][\w-]{2,}\ ){1,2}[A-Z]{1,3}
      | [A-Z][a-z-]{3,}\ (?:\d{3,5}[A-Z]?|[A-Z]{4,6})
      | [A-Z]{2,5}-[A-Z]+(?:\ [A-Z]{1,4}(?:-[A-Z]{1,2})?)?""",
    re.VERBOSE,
)
_BESIDE_NAMED = r"(?-i:\b([A-Z]{2,5}(?:-[A-Z]{1,3})?)) <named>"
_LETTER_CODE = re.compile(r"[A-Z]{2,6}(?:-[A-Z]{1,3})?")
_TRADE_MARK = re.compile(r"([A-Za-z][\w-]{2,}) ?[®™]")
_SMALL_WORD = re.compile(r"\b[^\W\d_][a-zß-ÿ]+\b")


@dataclass(frozen=True)
class Usage:
    """How a document uses its words, which tells a name from an ordinary word."""

    vendor: str | None = None
    ordinary: frozenset[str] = frozenset()  # the words that it prints with small letters, as printed
    makes: frozenset[str] = frozenset()  # those with a trade mark's sign, in small letters

    @classmethod
    def of(cls, texts: Iterable[str], vendor: str | None) -> "Usage":
        ordinary: set[str] = set()
        makes: set[str] = set()
        for text in texts:
            ordinary.update(_SMALL_WORD.findall(text))
            if not text.isascii():
                makes.update(make.lower() for make in _TRADE_MARK.findall(text))
        return cls(vendor, frozenset(ordinary), frozenset(makes))

    def is_model(self, words: list[str]) -> bool:
        """Whether the words are a make and its model, as in "Alphalock Mini"."""
        own = [word for word in words if word.lower() not in self.makes]
        fitting = all(map(_is_capitalised, own))
        is_prose = sum(word.istitle() and len(word) > 1 for word in own) > 1
        return bool(own) and words[0].lower() in self.makes and fitting and not is_prose

    def is_code(self, word: str) -> bool:
        """Whether a word in capitals is no ordinary word."""
        is_word = word.lower() in self.ordinary or word.title() in self.ordinary or word in not_series()
        return bool(_LETTER_CODE.fullmatch(word)) and not (is_word or concepts_in(word))


def sure_names(text: str, heading: bool, usage: Usage) -> tuple[str, ...]:
    """The names that their form or a word beside them proves."""
    rest, names = split_series(text)
    if names:
        return names
    named = bool(pattern("<named>").search(rest))
    for clause in _CLAUSE_END.split(rest):
        left = other_words(clause, usage.vendor)
        if left and pattern(f"<named>|{PRODUCT_WORDS}").search(clause):
            if codes := _listed_codes(rest, usage):
                return codes
            is_symbol = not (heading or named) and _SYMBOL.fullmatch(" ".join(left))
            if not is_symbol and _is_name(left, named, rest.isupper(), usage):
                return (" ".join(left).rstrip("."),)
    number = _leading_number(rest) if heading or names_range(rest) else None
    return (number[1],) if number and number[2] and len(number[1]) == _DIGITS_OF_A_NAME else ()


def names_range(text: str) -> bool:
    return bool(pattern(r"^\d.*\b<range>\b").search(text))


def likely_names(text: str, heading: bool, usage: Usage) -> tuple[str, ...]:
    """The names that a line has by its looks alone. One that is no heading needs a make or "– Inch"."""
    rest = split_series(text)[0]
    if heading and (number := _leading_number(rest)):
        return (number[1],) if number[2] or len(number[1]) >= _DIGITS_OF_A_NAME else ()
    if heading and (codes := _listed_codes(rest, usage)):
        return codes
    if heading and not rest.isupper() and (code := pattern(_BESIDE_NAMED).match(rest)):
        return (code[1],)  # "KL Series for general use"
    left = other_words(_CLAUSE_END.split(rest)[0], usage.vendor)
    if not 0 < len(left) <= _MOST_NAME_WORDS or _are_ordinary(left, usage):
        return ()
    name = " ".join(left)
    has_units = pattern(r"[-–—(,] ?<unit_system>\b").search(rest) and not concepts_in(left[-1])
    is_marked = usage.is_model(left) or (has_units and all(map(_is_capitalised, left)))
    return (name,) if is_marked or (heading and _MAKE_AND_TAG.fullmatch(name)) else ()


def _is_capitalised(word: str) -> bool:
    return word[0].isupper() or word[0].isdigit()


def _are_ordinary(words: list[str], usage: Usage) -> bool:
    text, first = " ".join(words), words[0].lower()
    # "Torque MT" is a label, though a make may have such a word inside it.
    is_label = any(words[-1] in meaning.symbols for meaning in meanings().values()) and concepts_in(text)
    is_caption = not not_series().isdisjoint(text.upper().split()) or pattern("<topic>").search(text)
    return bool(is_label or is_caption or (first in usage.ordinary and first not in usage.makes))


def _leading_number(text: str) -> re.Match[str] | None:
    match = _LEADING_NUMBER.fullmatch(text)
    if not match or _YEAR.fullmatch(match[1]) or (match[2] and find_unit(f"({match[2]})")):
        return None
    return match


def _listed_codes(text: str, usage: Usage) -> tuple[str, ...]:
    """The codes of "ABAA" or "Series ABFF - ABFC", if the text has nothing else."""
    parts = [other_words(part, usage.vendor) for part in pattern(_LIST_SIGN).split(text)]
    codes = [" ".join(part) for part in parts if part]
    return tuple(dict.fromkeys(codes)) if all(map(usage.is_code, codes)) else ()


def _is_name(left: list[str], named: bool, shouting: bool, usage: Usage) -> bool:
    """For what remains of "Spannsatz Typ A", "Series 3015" or "Shrink disc Alpha 200"."""
    first = left[0]
    is_year_or_page = (
        len(left) == 1 and not named and (_YEAR.fullmatch(first) or re.fullmatch(r"\d{1,2}", first))
    )
    is_slogan = len(left) == _MOST_NAME_WORDS and all(word.isalpha() and word.isupper() for word in left)
    if (
        len(left) > _MOST_NAME_WORDS
        or first.upper().rstrip(".") in not_series()
        or is_year_or_page
        or is_slogan
    ):
        return False
    if len(left) > 1 and first.lower() in usage.makes:
        return usage.is_model(left)
    longest = (_LONGEST_CODE if named else 0) if shouting else _LONGEST_NAME
    return all(_is_coded(word, longest) for word in left[_has_make(left) :])


def _has_make(words: list[str]) -> bool:
    is_tagged = len(words) > 1 and (words[1][0].isdigit() or words[1].isupper())
    return is_tagged and words[0].istitle() and not concepts_in(words[0])


def _is_coded(word: str, most_capitals: int) -> bool:
    return any(map(str.isdigit, word)) or (word.isupper() and len(word) <= most_capitals)
