"""What the form of a text says about its place in a table."""

import re
from functools import lru_cache

from clampcat._vocabulary.phrases import Phrases

_LETTER = re.compile(r"[^\W\dxX½¼¾⅛⅜⅝⅞]")
_FIGURE_START = re.compile(r"(?:[^\w\s]{1,3} ?|[Øøo] ?)?[\d½¼¾\ufffd]")
_NO_VALUE = re.compile(r"[-–—−.:/*•†‡#]{1,3}|n\.? ?/?a\.?|\(NA\)|\(X\)", re.IGNORECASE)
_ENUMERATOR = re.compile(r"[^\w\s]{1,3}|\(?(?:\d{1,3}|[a-zA-Z]|[ivxIVX]{2,4})[.)]|\[\d+\]|\d+(?:\.\d+)+\.?|o")
_WORDS = Phrases("layout")
_CAPTION = _WORDS.compile(r"<caption> ?[A-Z]{0,3}[-.]?[\dIVX]|<note> ?:")
_OPEN_END = _WORDS.compile(r"(?:[-,/&]|\b<open_end>)$", re.NOFLAG)
_THREAD = re.compile(r"M ?(?:[3-68]|[1-6]\d)(?: ?[x×] ?[\d.,]+)?")
_YEAR = re.compile(r"(?:19|20)\d\d(?:[-–/]\d{2,4})?\W{0,2}")


@lru_cache(maxsize=8192)
def is_figure(text: str) -> bool:
    """A number, range or size, such as "1 030", "(4.5%)", "20 x 47" or "8 x M6"."""
    return bool(_FIGURE_START.match(text)) and len(_LETTER.findall(text)) <= 2


def is_no_value(text: str) -> bool:
    return bool(_NO_VALUE.fullmatch(text))


def is_thread(text: str) -> bool:
    return bool(_THREAD.fullmatch(text))


def is_enumerator(text: str) -> bool:
    return bool(_ENUMERATOR.fullmatch(text))


def is_caption(text: str) -> bool:
    return bool(_CAPTION.match(text))


def is_year(text: str) -> bool:
    return bool(_YEAR.fullmatch(text))


def is_sentence(text: str) -> bool:
    return len(text) >= 22 and text.count(" ") >= 2 and sum(map(str.isalpha, text)) > 0.55 * len(text)


def continues(upper: str, lower: str) -> bool:
    """Does the lower line read as the rest of the upper one?"""
    starts_small = lower[0].islower() and (len(lower.split()[0]) > 2 or " " in upper)
    unclosed = upper.count("(") > upper.count(")")
    return starts_small or lower[0] == "(" or unclosed or (len(upper) > 3 and bool(_OPEN_END.search(upper)))
