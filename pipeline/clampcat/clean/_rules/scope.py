"""Which series a statement is about. One product's text must never become a rule for all."""

import re
from collections.abc import Iterator, Sequence

from clampcat._base.identity import name_key
from clampcat.clean._outline.passages import Passage

# Some series, or None alone for the whole document. Empty for text whose product is not known.
Scope = Sequence[str | None]

RATED = ("table", "untitled_table")  # how a passage with ratings starts
_OWN_NUMBER = re.compile(r"\D*(\d{4,}.*)")  # which names a series without the vendor's letters too


def scopes(passages: Sequence[Passage]) -> Iterator[Scope]:
    """Text of no series is general before the first table, after the last, or in a general chapter."""
    tables = [n for n, passage in enumerate(passages) if passage.start in RATED]
    product_pages = {passage.page for passage in passages if passage.series and passage.page}
    in_chapter = False
    for number, passage in enumerate(passages):
        beside_product = bool(passage.series) or passage.page in product_pages
        goes_on = in_chapter and passage.start == "page"
        in_chapter = not beside_product and (passage.start == "general" or goes_on)
        is_outside = not tables or not tables[0] < number < tables[-1]
        yield [None] if in_chapter or (is_outside and not beside_product) else passage.series


def series_meant(scope: Scope, named: list[str]) -> Scope:
    """A sentence is about the series that it names; in a product's passage, only about those of it."""
    return [name for name in named if name in scope or not any(scope)] or scope


class SeriesFinder:
    """Finds the document's series in a sentence."""

    def __init__(self, names: Sequence[str]) -> None:
        numbers = {own[1]: name for name in names if (own := _OWN_NUMBER.fullmatch(name))}
        self._by_spelling = {name_key(text): name for text, name in numbers.items()}
        self._by_spelling |= {name_key(name): name for name in names}
        longest_first = sorted(dict.fromkeys([*names, *numbers]), key=len, reverse=True)
        spellings = "|".join("[ -]?".join(map(re.escape, name.split())) for name in longest_first)
        self._pattern = re.compile(rf"(?<![\w.,])(?:{spellings or '(?!)'})(?![.,]?\d|\w)")

    def within(self, text: str) -> list[str]:
        return list(dict.fromkeys(self._by_spelling[name_key(name)] for name in self._pattern.findall(text)))
