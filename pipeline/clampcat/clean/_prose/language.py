"""Tells German from English by words that only one of them has."""

from collections.abc import Iterable

from clampcat._vocabulary.phrases import PROSE

_ENOUGH_WORDS = 2000
# A stray word of the other language, such as a brand's slogan, does not make a document bilingual.
_LEAST_SHARE = 0.2


def detect_language(texts: Iterable[str]) -> str | None:
    """One of de, en and de+en; None if no word tells."""
    german = english = 0
    for text in texts:
        german += len(PROSE["german"].findall(text))
        english += len(PROSE["english"].findall(text))
        if german + english >= _ENOUGH_WORDS:
            break
    least = max(1, _LEAST_SHARE * (german + english))
    return "+".join(code for code, count in (("de", german), ("en", english)) if count >= least) or None
