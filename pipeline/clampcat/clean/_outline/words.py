"""The vocabulary of titles, applied to a line as it is printed, since names are cut from it."""

import re
import unicodedata
from functools import cache

from clampcat._vocabulary.labels import fold
from clampcat._vocabulary.phrases import TITLES

PRODUCT_WORDS = "<rigid_coupling>|<shrink_disc>|<ours>|<part_word>"
NO_CODE = r"(?!(?-i:[A-Z]{2,4})[ -]?\d)"  # a short word of some language may be the letters of a name
VARIANT_WORDS = "<finish>|<part_variant>"

# An umlaut may stand for two letters, but "ae" in a character class stands for a, e or ä.
_UMLAUT = re.compile(r"\[ae\]|ae|oe|ue|ss")
_EITHER = {"[ae]": "[aeä]", "ae": "(?:ae|ä)", "oe": "(?:oe|ö)", "ue": "(?:ue|ü)", "ss": "(?:ss|ß)"}
_WORD = re.compile(r"\w[\w./-]*")


@cache
def pattern(template: str) -> re.Pattern[str]:
    """Compiles a pattern in which `<key>` stands for a key of titles.yaml."""
    return re.compile(_UMLAUT.sub(lambda match: _EITHER[match[0]], TITLES.expand(template)), re.IGNORECASE)


def unaccented(text: str) -> str:
    """The text with single spaces and without accents. Umlauts and case stay."""
    text = " ".join(text.split())
    if text.isascii():
        return text
    composed = unicodedata.normalize("NFC", text)
    return "".join(char if char in "äöüÄÖÜ" else unicodedata.normalize("NFD", char)[0] for char in composed)


def other_words(text: str, vendor: str | None = None) -> list[str]:
    """The words that are neither the product's, the vendor's nor filler."""
    for template in (PRODUCT_WORDS, f"<named>|<filler>|{VARIANT_WORDS}"):
        text = pattern(template).sub(" ", text)
    vendors = fold(vendor or "").split()
    return [word.rstrip("-/") for word in _WORD.findall(text) if fold(word) not in vendors]


def is_order_example(text: str) -> bool:
    return bool(pattern("<order_example>").search(text))
