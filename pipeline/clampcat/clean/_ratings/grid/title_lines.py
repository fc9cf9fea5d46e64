"""Whether a line is a title, and which series it names. A line that only mentions a series is none."""

import re
from dataclasses import dataclass
from functools import cache

from clampcat._vocabulary.labels import concepts_in, fold, meanings
from clampcat._vocabulary.phrases import TITLES
from clampcat.clean._series_names import not_series, split_series
from clampcat.extract import Text

_KINDS = ("rigid_coupling", "shrink_disc")
_MOST_WORDS = 14
_UMLAUTS = {"ae": "(?:ae|ä)", "oe": "(?:oe|ö)", "ue": "(?:ue|ü)", "ss": "(?:ss|ß)"}
_CLAUSE_END = re.compile(r", | [-–—|] |\(")
# "Conex D", "Alphalock GT", "ABC-RAPID": a make and a short tag, or capitals joined by a hyphen.
_MAKE_AND_TAG = re.compile(r"(?:[A-Z][\w-]{2,} ){1,2}[A-Z]{1,3}|[A-Z]{2,5}-[A-Z]+")


@dataclass(frozen=True)
class Title:
    names: tuple[str, ...]
    kind: str | None
    text: Text
    announced: bool  # a heading, or with a word for the product; not a bare code
    weak: bool = False  # only its looks make it a name, so it counts where nothing else does
    variant: str | None = None  # a word such as "stainless"


def _unfolded(pattern: str) -> re.Pattern[str]:
    """Names are cut from the printed line, so these patterns run on it and not on its folded form."""
    return re.compile(re.sub("|".join(_UMLAUTS), lambda match: _UMLAUTS[match[0]], pattern), re.IGNORECASE)


@cache
def _pattern(name: str) -> re.Pattern[str]:
    keys = (*_KINDS, name) if name == "product" else (name,)
    return _unfolded(TITLES.expand("|".join(f"<{key}>" for key in keys)))


def kind_named(text: str) -> str | None:
    """None also where the line names two kinds, as the title of a whole catalog does."""
    if TITLES["product"].search(fold(text)) and TITLES["conjunction"].search(fold(text)):
        return None
    return next((kind for kind in _KINDS if TITLES[kind].search(fold(text))), None)


def names_product(text: str) -> bool:
    return bool(_pattern("product").search(text))


def is_foreign(text: str) -> bool:
    """Whether a line names some other machine element."""
    return bool(_pattern("foreign").search(text)) and not names_product(text)


def variant_named(line: Text) -> str | None:
    """For a heading that says no more than "Stainless version"."""
    match = _pattern("variant").search(line.text) if line.heading else None
    return match[0] if match and not other_words(line.text) else None


def is_order_example(text: str) -> bool:
    return bool(_pattern("order_example").search(text))


def other_words(text: str, vendor: str | None = None) -> list[str]:
    """The words that are neither the product's, the vendor's nor filler."""
    for name in ("product", "named", "filler", "variant"):
        text = _pattern(name).sub(" ", text)
    return [word for word in re.findall(r"\w[\w./-]*", text) if fold(word) not in fold(vendor or "").split()]


def read_title(line: Text, vendor: str | None = None) -> Title | None:
    text = line.text.strip()
    if len(text.split()) > _MOST_WORDS or "©" in text or is_order_example(text):
        return None
    rest, names = split_series(text)
    named, product = bool(_pattern("named").search(rest)), names_product(rest)
    # In capitals among small letters, such a word is a name: "Type AS".
    if any(text.isupper() or not word.isupper() for word in _pattern("mention").findall(rest)):
        return None
    announced = line.heading or product or named
    if names and other_words(rest, vendor) and not (line.heading or (announced and not text.endswith("."))):
        return None
    if not names and (product or named):
        names = _uncoded_name(rest, vendor, named)
    weak = not names and line.heading
    if weak:
        names = _name_by_looks(text)
    variant = _pattern("variant").search(text)
    return Title(names, kind_named(text), line, announced, weak, variant and variant[0]) if names else None


def _uncoded_name(text: str, vendor: str | None, named: bool) -> tuple[str, ...]:
    """What remains of "Spannsatz Typ A", "Series 3015" or "Shrink disc Alpha 200", in one of its clauses."""
    for clause in _CLAUSE_END.split(text):
        left = other_words(clause, vendor)
        own_named = bool(_pattern("named").search(clause))
        if left and (own_named or names_product(clause)) and _is_name(left, named, text.isupper()):
            return (" ".join(left).rstrip("."),)
    return ()


def _is_name(left: list[str], named: bool, shouting: bool) -> bool:
    if len(left) > 3 or left[0].upper().rstrip(".") in not_series():
        return False
    if len(left) == 1 and re.fullmatch(r"20[0-3]\d|\d{1,2}", left[0]) and not named:
        return False  # a year or a page
    if len(left) == 3 and all(word.isalpha() and word.isupper() for word in left):
        return False  # a slogan
    tagged = len(left) > 1 and (left[1][0].isdigit() or left[1].isupper())
    return all(
        any(char.isdigit() for char in word)
        or (word.isupper() and (len(word) <= 6 and named if shouting else len(word) <= 12))
        or (tagged and word is left[0] and word.istitle() and not concepts_in(word))
        for word in left
    )


def _name_by_looks(text: str) -> tuple[str, ...]:
    name = " ".join(re.sub("[®™]", " ", text).split())
    # "Torque MT" is a label, though a make may have such a word inside it.
    label = name.split() and any(name.split()[-1] in meaning.symbols for meaning in meanings().values())
    plain = other_words(name) == name.split() and not (label and concepts_in(name))
    fitting = _MAKE_AND_TAG.fullmatch(name) and plain and not_series().isdisjoint(name.upper().split())
    return (name,) if fitting else ()
