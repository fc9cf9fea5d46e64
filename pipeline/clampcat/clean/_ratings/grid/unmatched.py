"""The words of a label that the vocabulary does not know."""

import re
from functools import lru_cache

from clampcat._vocabulary.labels import fold, understood_spans
from clampcat.clean._ratings.grid.labels import Label, Wording, known_symbol, symbol_tokens

# An unknown start of a compound changes its meaning (Bruchmoment). A short unknown end is an inflection.
_UNKNOWN_START = re.compile(r"[^\W\d]{4}\0")
_UNKNOWN_END = re.compile(r"\0[^\W\d]{7}")


def unmatched_words(label: Label) -> tuple[str, ...]:
    """Those of the group, of the label itself and of the legend's words for its symbol."""
    wordings = (label.group, label.own, label.defined)
    words = (word for wording in wordings for word in _unmatched(wording))
    return tuple(dict.fromkeys(word for word in words if word not in label.defined_symbol))


@lru_cache(maxsize=4096)
def _unmatched(wording: Wording) -> tuple[str, ...]:
    if wording.named:
        return ()
    printed = wording.bare.split()
    folded = " ".join(fold(word).replace(" ", "") or "-" for word in printed)
    letters = list(folded)
    for start, end in understood_spans(folded):
        letters[start:end] = ("\0" if letter != " " else letter for letter in letters[start:end])
    symbols = "".join(token for token in symbol_tokens(wording.bare) if known_symbol(token)).lower()
    return tuple(
        word.strip("()[]{},.:;/*")
        for word, masked in zip(printed, "".join(letters).split(), strict=True)
        if any(_is_unknown(part, symbols) for part in re.findall(r"[\w\0]+", masked))
        if not all(map(known_symbol, symbol_tokens(word)))
    )


def _is_unknown(masked: str, symbols: str) -> bool:
    """`masked` is a word with a null in place of each letter that was understood."""
    if "\0" in masked:
        return bool(_UNKNOWN_START.search(masked) or _UNKNOWN_END.search(masked))
    return any(map(str.isalpha, masked)) and masked.replace("_", "").rstrip("0123456789") not in symbols
