"""What the form of a text says about its place in a table."""

import re
from functools import lru_cache

from clampcat._vocabulary.phrases import Phrases

_FIGURE_LETTERS = 2  # the most in a figure, for a prefix or a short unit
_SYMBOL_CHARS = 3  # the most in a symbol such as "Mt" or "L12"; a word has more
_TAG_CHARS = 2  # the most in the tag of a drawing, such as "D" or "L1"
_SENTENCE_CHARS = 22  # the fewest
_SENTENCE_WORDS = 3  # the fewest
_SENTENCE_LETTER_SHARE = 0.55

_WORDS = Phrases("layout")
_LETTER = re.compile(r"[^\W\dxX½¼¾⅛⅜⅝⅞]")
_DIGIT = re.compile(r"\d")
_FIGURE_START = re.compile(r"(?:[^\w\s]{1,3} ?|[Øøo] ?)?[\d½¼¾\ufffd]")
_NO_VALUE = _WORDS.compile(r"[-–—−.:/*•†‡#]{1,3}|<no_value>")
_ENUMERATOR = re.compile(r"[^\w\s]{1,3}|\(?(?:\d{1,3}|[a-zA-Z]|[ivxIVX]{2,4})[.)]|\[\d+\]|\d+(?:\.\d+)+\.?|o")
_CAPTION = _WORDS.compile(r"<caption> ?[A-Z]{0,3}[-.]?[\dIVX]|<note> ?:")
_OPEN_END = _WORDS.compile(r"(?:[-,/&]|\b<open_end>)$", re.NOFLAG)
_CODE = re.compile(r"[A-Z]{1,2} ?\d+(?:[.,]\d+)?(?: ?[x×] ?[\d.,]+)?")
_YEAR = re.compile(r"(?:19|20)\d\d(?:[-–/]\d{2,4})?\W{0,2}")


@lru_cache(maxsize=8192)
def is_figure(text: str) -> bool:
    """Is it a number, range or size, such as "1 030", "(4.5%)", "20 x 47" or "8 x M6"?"""
    return bool(_FIGURE_START.match(text)) and len(_LETTER.findall(text)) <= _FIGURE_LETTERS


def has_digit(text: str) -> bool:
    return bool(_DIGIT.search(text))


def is_no_value(text: str) -> bool:
    """Is it a dash or the like, which stands where a cell has no value?"""
    return bool(_NO_VALUE.fullmatch(text))


def is_code(text: str) -> bool:
    """Is it a size with capitals before it, such as "M6" or "KM 12"?"""
    return bool(_CODE.fullmatch(text))


def is_word(text: str) -> bool:
    """Is it longer than a symbol?"""
    return len(text) > _SYMBOL_CHARS


def is_tag(text: str) -> bool:
    """Is it as short as the letters of a drawing?"""
    return len(text) <= _TAG_CHARS


def is_enumerator(text: str) -> bool:
    """Is it a bullet, or the number of an item or a section?"""
    return bool(_ENUMERATOR.fullmatch(text))


def is_caption(text: str) -> bool:
    """Does it start as the caption of a table or figure does, or the note under one?"""
    return bool(_CAPTION.match(text))


def is_year(text: str) -> bool:
    return bool(_YEAR.fullmatch(text))


def is_sentence(text: str) -> bool:
    """Is it long enough, and has it letters enough, for a line of prose?"""
    if len(text) < _SENTENCE_CHARS or text.count(" ") + 1 < _SENTENCE_WORDS:
        return False
    return sum(map(str.isalpha, text)) > _SENTENCE_LETTER_SHARE * len(text)


def continues(upper: str, lower: str) -> bool:
    """Does the lower line read as the rest of the upper one?"""
    starts_small = lower[0].islower() and (not is_tag(lower.split()[0]) or " " in upper)
    unclosed = upper.count("(") > upper.count(")")
    return starts_small or lower[0] == "(" or unclosed or (is_word(upper) and bool(_OPEN_END.search(upper)))
