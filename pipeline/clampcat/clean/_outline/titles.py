"""What one line says as a title: its series, variant and product. A line that only mentions them is none."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from clampcat.clean._outline.names import Usage, likely_names, names_range, sure_names
from clampcat.clean._outline.products import Product, product_of, products_in, split_at_link
from clampcat.clean._outline.words import (
    NO_CODE,
    PRODUCT_WORDS,
    VARIANT_WORDS,
    is_order_example,
    other_words,
    pattern,
    unaccented,
)
from clampcat.clean._series_names import split_series

_MOST_WORDS = 16
_MOST_LABEL_WORDS = 6  # in a line without a name that is not set as a heading
_MOST_OTHER_LABEL_WORDS = 1
_LONGEST_TAG = 2  # letters
_NUMBERING = re.compile(r"\d{1,2}(?:(?:\.\d{1,2})+\.?|\.) +(?=\D)")
_NO_TITLE = re.compile(r"©|=|\.{4}|(?:\. ){4}|…{2}|^[-–•·▪■●*] ")  # a formula, a contents entry, a bullet
_PROSE = re.compile(r"(?:[^\W\d][a-zß-ÿ-]*[,.:;]? ){7,}[^\W\d][a-zß-ÿ-]*[,.:;]?")  # many words and no code
REAL_WORD = re.compile(r"[^\W\d_]{4}")
_NO_USAGE = Usage()
_VARIANT = "<finish>|<part_variant>(?:[ /-]+<part_variant>)*"

# What a title without a name or product heads: figures, a description, a calculation, or no series at all.
Subject = Literal["data", "topic", "method", "general", "unknown"]


@dataclass(frozen=True, slots=True)
class Title:
    text: str
    names: tuple[str, ...] = ()
    product: Product | None = None
    kind: str | None = None
    variant: str | None = None  # such as "stainless"; empty for "standard version"
    binding: bool = False  # the variant is part of the name even where the document has no other
    words: tuple[str, ...] = ()  # those that are not understood
    subject: Subject = "unknown"
    weak: bool = False  # only their looks make the names
    announced: bool = False  # with a word such as "series" or "shrink disc"; not a bare code
    fitted: tuple[str, ...] = ()  # our series in "coupling with clamping set AB 12"

    @property
    def is_general(self) -> bool:
        return self.subject in ("method", "general")

    @property
    def only_variant(self) -> bool:
        return self.variant is not None and not self.names and not self.words


@lru_cache(maxsize=1 << 14)
def read_title(printed: str, heading: bool = False, usage: Usage = _NO_USAGE) -> Title | None:
    """Reads a line as a title. One that is not set as a `heading` must say little else."""
    text = unaccented(printed)
    if text.count(" ") >= _MOST_WORDS or _NO_TITLE.search(text) or is_order_example(text):
        return None
    if not heading and _PROSE.fullmatch(text):
        return None
    if heading and (numbering := _NUMBERING.match(text)):
        text = text[numbering.end() :]
    own = _before_mention(text)
    if own != text and not (heading and (split_series(own)[1] or len(own.split()) > 1)):
        return None
    title = _read(printed, own, heading, usage)
    if heading:
        return title if title.names or (REAL_WORD.search(text) and not text.endswith(".")) else None
    return title if _is_plain_title(title, text) else None


def _is_plain_title(title: Title, text: str) -> bool:
    is_sentence = text.endswith(".")
    if title.names:
        return not title.words or (title.announced and not is_sentence)
    if not title.words and (title.announced or title.only_variant):
        return not is_sentence
    is_short = (
        text.count(" ") < _MOST_LABEL_WORDS and not text.endswith((".", ",")) and not text[:1].islower()
    )
    is_label = title.product and (not title.product.ours or len(title.words) <= _MOST_OTHER_LABEL_WORDS)
    return is_short and bool(is_label or title.is_general)


def _before_mention(text: str) -> str:
    """The text up to a word such as "see". In capitals among small letters it is a name: "Type AS"."""
    for match in pattern(rf"\b{NO_CODE}<mention>\b").finditer(text):
        named = pattern("<named>").search(text) and len(match[0]) <= _LONGEST_TAG
        if not match[0].isupper() or (text.isupper() and not named):
            return text[: match.start()]
    return text


def _read(printed: str, text: str, heading: bool, usage: Usage) -> Title:
    head, tail, is_fitted = split_at_link(text)
    product = product_of(text)
    has_ours_fitted = (
        is_fitted and product and not product.ours and any(each.ours for each in products_in(tail))
    )
    fitted = sure_names(tail, heading, usage) if has_ours_fitted else ()
    names = sure_names(_without_aside(head), heading, usage)
    if not (names or fitted) and (heading or product):
        names = split_series(tail)[1]  # "Locking assembly for bending moments AB 12"
    weak = () if names else likely_names(head, heading, usage)
    names = names or weak
    coupling = "rigid_coupling" if pattern("<shaft_coupling>").search(head) else None
    return Title(
        printed,
        names,
        product,
        product.kind if product else coupling,
        *_variant(head, names),
        words=_unknown_words(text, names, usage),
        subject=_subject(text),
        weak=bool(weak),
        announced=bool(
            coupling or product or names_range(text) or pattern(f"<named>|{PRODUCT_WORDS}").search(text)
        ),
        fitted=fitted,
    )


def _without_aside(text: str) -> str:
    """A second name in brackets is a cross-reference."""
    before, _, bracketed = text.partition("(")
    return before if split_series(before)[1] and split_series(bracketed)[1] else text


def _unknown_words(text: str, names: tuple[str, ...], usage: Usage) -> tuple[str, ...]:
    known = {word.lower() for name in names for word in name.split()} | usage.makes
    return tuple(
        word for word in other_words(split_series(text)[0], usage.vendor) if word.lower() not in known
    )


def _variant(text: str, names: tuple[str, ...]) -> tuple[str | None, bool]:
    if match := pattern(_VARIANT).search(text):
        # "AB 12 stainless" is a version of AB 12, but "stainless locking assembly AB 12" may be all of it.
        follows = bool(names) and names[-1][-1].isdigit() and 0 <= text.find(names[-1]) < match.start()
        return match[0], follows or not pattern("<finish>").match(match[0])
    plain = pattern("<plain_variant>[ -]?<version>|<version> <plain_variant>").search(text)
    return "" if plain else None, False


def _subject(text: str) -> Subject:
    if pattern("<general>").fullmatch(text.strip(" :")):
        return "general"
    if pattern("<method>").match(text):
        return "method"
    if pattern(r"\b(?:<data>|<unit_system>)\b").search(text):
        return "data"
    is_topic = text.endswith(":") or pattern("<topic>").search(text) or not other_words(text)
    return "topic" if is_topic else "unknown"


def says_version(text: str) -> bool:
    """Whether a heading announces another version of its series."""
    template = rf"\b(?:<version>|<grade>|<plain_variant>|<fitted_with>|<meant_for>)\b|<named>|{VARIANT_WORDS}"
    return bool(pattern(template).search(unaccented(text)))
