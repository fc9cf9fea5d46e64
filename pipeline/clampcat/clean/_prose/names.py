"""Finds the series that a line names, also those whose names only a sidecar gave."""

import re
from collections.abc import Iterable
from functools import lru_cache

from clampcat._base.identity import name_key
from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.section import family_of
from clampcat.clean._series_names import find_series

MARK = "§"
_NO_PART_OF_NAME = str.maketrans({MARK: " ", "®": "", "™": ""})
_WORD = re.compile(r"[^\W_]+(?:\.\d+)?")
_LIST_SIGN = PROSE.compile(r" ?(?:[/,+&•·]|<and>|<or>) ?", re.NOFLAG)
_LONGEST_NAME = 5  # words

_key = lru_cache(maxsize=1 << 14)(name_key)


class Names:
    def __init__(self, series: Iterable[str]) -> None:
        self.all = tuple(dict.fromkeys(series))
        self._by_key = {_key(name): name for name in self.all}
        self._initials = {name[:1].casefold() for name in self.all}
        self._families = {family_of(name) for name in self.all}

    def mask(self, text: str) -> tuple[str, list[tuple[str, ...]]]:
        """The text with one MARK for each list of names, and these lists.

        A series without a table is listed under its printed name, so that its facts go to no other.
        """
        text = text.translate(_NO_PART_OF_NAME)
        spans = self._known(text)
        if any(map(str.isdigit, text)):
            spans = self._with_relatives(text, spans)
        pieces: list[str] = []
        lists: list[tuple[str, ...]] = []
        at = 0
        for start, end, name in spans:
            if lists and (not text[at:start].strip() or _LIST_SIGN.fullmatch(text, at, start)):
                lists[-1] += (name,)
            else:
                pieces += [text[at:start], MARK]
                lists.append((name,))
            at = end
        return "".join([*pieces, text[at:]]), lists

    def _known(self, text: str) -> list[tuple[int, int, str]]:
        words = list(_WORD.finditer(text))
        spans: list[tuple[int, int, str]] = []
        for at, word in enumerate(words):
            if spans and word.start() < spans[-1][1]:
                continue
            prefix = ""
            if spans and word[0][0].isdigit() and _LIST_SIGN.fullmatch(text, spans[-1][1], word.start()):
                prefix = family_of(spans[-1][2])  # "AB 12/13"
            elif word[0][0].casefold() not in self._initials:
                continue
            for last in reversed(words[at : at + _LONGEST_NAME]):
                if name := self._by_key.get(_key(prefix + text[word.start() : last.end()])):
                    spans.append((word.start(), last.end(), name))
                    break
        return spans

    def _with_relatives(self, text: str, spans: list[tuple[int, int, str]]) -> list[tuple[int, int, str]]:
        """Adds names of the same family that have no table. "AB 12 X" is then not "AB 12"."""
        for name in find_series(text):
            start = text.find(name)
            if start >= 0 and _key(name) not in self._by_key and family_of(name) in self._families:
                end = start + len(name)
                if not any(a <= start and end <= b for a, b, _ in spans):
                    spans = [span for span in spans if span[1] <= start or span[0] >= end]
                    spans.append((start, end, name))
        return sorted(spans)
