"""Tells a document's languages by words that only one of them has."""

from collections import Counter
from collections.abc import Iterable

from clampcat._vocabulary.phrases import PROSE

_ENOUGH_WORDS = 2000
# A stray word of another language, such as a brand's slogan, does not make a document bilingual.
_LEAST_SHARE = 0.25  # of the first language's words


def detect_language(texts: Iterable[str]) -> str | None:
    """The codes of the languages, such as de or de+en; None if no word tells."""
    patterns = PROSE.by_language("telling_word")
    counts: Counter[str] = Counter()
    for text in texts:
        counts.update({code: len(pattern.findall(text)) for code, pattern in patterns.items()})
        if counts.total() >= _ENOUGH_WORDS:
            break
    least = max(1, _LEAST_SHARE * max(counts.values(), default=0))
    return "+".join(code for code in patterns if counts[code] >= least) or None
