"""What raised text means: a footnote mark, an exponent, or a part of its word."""

import re

from clampcat.extract._cells.plain import LEVEL, RAISED, superscript
from clampcat.extract._layout.shapes import Word

_LOWER = str.maketrans(RAISED, LEVEL)
_RAISED_END = re.compile(f"(.*[^{RAISED}])([{RAISED}]+\\)?)")
_LENGTH_UNIT = re.compile(r"(?:(?<![A-Za-z])(?:[mcdk]?m|in|inch|ft|s)|kgc?m|Nmm|lbin)\.?$")
_POWER_OF_TEN = re.compile(r"[x×·*(\[]10$")
_UNIT_START = re.compile(r"(?!x$|M\d)[^\W\d]")
_NEGATIVE_POWER = re.compile(r"[-−–]\d")
MARK = re.compile(r"\(?(?:\d{1,2}|[a-zA-Z])\)?|[*†‡§#+•°]+\)?")
_IN_THE_TEXT = re.compile(r"st|nd|rd|th|TM|[®™©°]")
_POWERS = (("3",), ("6",))
_WORD_GAP_SIZES = 0.55


def split_raised_end(word: Word) -> None:
    """Characters such as ⁹ at the end of a word are marks too."""
    if (match := _RAISED_END.fullmatch(word.text)) and not _is_power(*match.groups()):
        closing = ")" if match[2].endswith(")") and match[1].count("(") > match[1].count(")") else ""
        word.text = match[1]
        add_raised(word, match[2].translate(_LOWER).removesuffix(closing))
        word.text += closing


def _is_power_of_ten(words: list[Word], index: int) -> bool:
    word = words[index]
    return word.marks in _POWERS and (
        any(_is_factor(word, following) for following in words[index + 1 : index + 2])
        or (index >= 2 and _is_multiplier(words[index - 2], words[index - 1], word))
    )


def _is_factor(ten: Word, following: Word) -> bool:
    """The power of ten before a unit, as in "10³ Nm"."""
    return abs(following.x0 - ten.x1) < _WORD_GAP_SIZES * ten.size and bool(_UNIT_START.match(following.text))


def _is_multiplier(unit: Word, sign: Word, ten: Word) -> bool:
    """The power of ten after a unit, as in "Nm x 10³", but not a size such as "6 x 10" with a footnote."""
    near = 0 < ten.x0 - sign.x1 < _WORD_GAP_SIZES * ten.size
    return near and sign.text in ("x", "×", "·") and not unit.text[-1].isdecimal()


def _is_power(text: str, raised: str) -> bool:
    """In "(N/mm²)" the bracket is not part of a mark."""
    return raised.rstrip(")") in ("²", "³") and bool(_LENGTH_UNIT.search(text))


def add_raised(host: Word, text: str) -> None:
    if (written := _as_text(host, text)) is not None:
        host.text += written
    elif _is_exponent_of_unit(host, text):
        host.text += superscript(text[0])
        host.marks += tuple(filter(None, [text[1:].strip(",")]))
    elif text == ")" and host.marks:
        host.marks = (*host.marks[:-1], host.marks[-1] + text)
    elif all(map(MARK.fullmatch, marks := [mark for mark in re.split(r"[,;]|(?<=\))", text) if mark])):
        host.marks += tuple(marks)
    else:
        host.text += " " + text


def _as_text(host: Word, raised: str) -> str | None:
    """How it is written if it is part of the word, as in min⁻¹, x10³ and 2nd."""
    if _NEGATIVE_POWER.fullmatch(raised) and host.text[-1].isalpha():
        return "-" + raised[1]
    if _POWER_OF_TEN.search(host.text) and raised.lstrip("-").isdigit():
        return superscript(raised)
    return raised if _IN_THE_TEXT.fullmatch(raised) else None


def _is_exponent_of_unit(host: Word, raised: str) -> bool:
    return (
        raised[0] in "23"
        and ")" not in raised[:2]
        and not host.marks
        and bool(_LENGTH_UNIT.search(host.text))
    )


def raise_power_of_ten(words: list[Word], index: int) -> None:
    """Make the mark of this word its exponent, if it is the 10 of a factor beside a unit."""
    word = words[index]
    if word.text == "10" and _is_power_of_ten(words, index):
        word.text, word.marks = word.text + superscript(word.marks[0]), ()
