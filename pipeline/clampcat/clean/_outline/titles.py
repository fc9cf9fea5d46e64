"""What one line says as a title: its series, variant and product. A line that only mentions them is none."""

import re
from dataclasses import dataclass
from typing import Literal

from clampcat.clean._outline.names import Usage, likely_names, sure_names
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
_NUMBERING = re.compile(r"\d{1,2}(?:(?:\.\d{1,2})+\.?|\.) +(?=\D)")
_NO_TITLE = re.compile(r"©|=|\.{4}|(?:\. ){4}|…{2}|^[-–•·▪■●*] ")  # a formula, a contents entry, a bullet
REAL_WORD = re.compile(r"[^\W\d_]{4}")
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


def read_title(printed: str, heading: bool = False, usage: Usage | None = None) -> Title | None:
    """Reads a line as a title. One that is not set as a `heading` must say little else."""
    usage, text = usage or Usage(), unaccented(printed)
    if text.count(" ") >= _MOST_WORDS or _NO_TITLE.search(text) or is_order_example(text):
        return None
    text = text[numbering.end() :] if heading and (numbering := _NUMBERING.match(text)) else text
    own = _before_mention(text)
    if own != text and not (heading and split_series(own)[1]):
        return None
    title = _read(printed, own, heading, usage)
    if heading:
        return title if title.names or (REAL_WORD.search(text) and not text.endswith(".")) else None
    if title.names:
        return title if not title.words or (title.announced and not text.endswith(".")) else None
    is_short = text.count(" ") < _MOST_LABEL_WORDS and not (text.endswith((".", ",")) or text[:1].islower())
    is_label = title.product and (not title.product.ours or len(title.words) <= _MOST_OTHER_LABEL_WORDS)
    says_no_more = not title.words and (title.announced or title.only_variant) and not text.endswith(".")
    return title if says_no_more or (is_short and (is_label or title.is_general)) else None


def _before_mention(text: str) -> str:
    """The text up to a word such as "see". In capitals among small letters it is a name: "Type AS"."""
    for match in pattern(rf"\b{NO_CODE}<mention>\b").finditer(text):
        named = pattern("<named>").search(text) and len(match[0]) <= len("AS")
        if not match[0].isupper() or (text.isupper() and not named):
            return text[: match.start()]
    return text


def _read(printed: str, text: str, heading: bool, usage: Usage) -> Title:
    head, tail, is_fitted = split_at_link(text)
    product = product_of(text)
    before, _, bracketed = head.partition("(")
    head = before if split_series(before)[1] and split_series(bracketed)[1] else head
    names = sure_names(head, heading, usage) or (split_series(tail)[1] if heading or product else ())
    fitted: tuple[str, ...] = ()
    if product and not product.ours and is_fitted and any(each.ours for each in products_in(tail)):
        fitted = sure_names(tail, heading, usage)
        names = () if names == fitted else names
    weak = not names and heading and bool(names := likely_names(head, usage))
    named_words = {word for name in names for word in name.split()}
    words = tuple(
        word
        for word in other_words(split_series(text)[0], usage.vendor)
        if word not in named_words and word.lower() not in usage.makes
    )
    variant, binding = _variant(head, names)
    coupling = "rigid_coupling" if pattern("<shaft_coupling>").search(head) else None
    announced = bool(coupling or product or pattern(f"<named>|{PRODUCT_WORDS}").search(text))
    kind = product.kind if product else coupling
    return Title(
        printed, names, product, kind, variant, binding, words, _subject(text), weak, announced, fitted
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
    return "topic" if pattern("<topic>").search(text) or not other_words(text) else "unknown"


def says_version(text: str) -> bool:
    """Whether a heading announces another version of its series."""
    template = rf"\b(?:<version>|<fitted_with>|<meant_for>)\b|<named>|{VARIANT_WORDS}"
    return bool(pattern(template).search(unaccented(text)))
