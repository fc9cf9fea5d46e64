"""Names of series in titles and labels, known by their form: letters, a number, perhaps a suffix."""

import re
from functools import cache, lru_cache

from clampcat._vocabulary.labels import concepts_in
from clampcat._vocabulary.phrases import TITLES

_CODE = re.compile(
    r"""(?<![\w.,])(?P<letters>[A-Z][A-Za-z]?[A-Z]{1,8}(?:-[A-Z]{1,6})?|[A-Z](?=-?\d{3}))
        (?P<number>[ -]?\d{1,5}(?:\.\d{1,2}|/\d(?!\d)|-\d{1,3}(?!\d|\ ?[xX×]))?)(?![\d,]\d|\d|\ ?[xX×]\ ?\d)
        (?P<suffix>[ -]?[A-Z]{1,3}(?![\w.]|[ -]?\d))?(?![a-zäöü])
        (?P<more>(?:/\d{2,5}[A-Z]{0,2}\b)*)""",
    re.VERBOSE,
)
_SIGNS = re.compile("[®™©]")


@cache
def not_series() -> frozenset[str]:
    return frozenset("|".join(TITLES.alternatives("not_series")).split("|"))


@lru_cache(maxsize=4096)
def split_series(text: str) -> tuple[str, tuple[str, ...]]:
    """The text without the series that it names, and their names. "AB 12/13" names two."""
    names: list[str] = []

    def take(match: re.Match[str]) -> str:
        letters = match["letters"]
        before, after = match.string[: match.start()], match.string[match.end() :]
        if after.startswith(")") and "(" not in before:
            return match[0]  # a symbol with a footnote's mark
        if letters.upper().partition("-")[0] in not_series() or (len(letters) > 4 and concepts_in(letters)):
            return match[0]
        names.append(letters + match["number"] + (match["suffix"] or ""))
        joint = match["number"][0] if not match["number"][0].isdigit() else ""
        names.extend(letters + joint + number for number in match["more"].split("/")[1:])
        return " "

    rest = _CODE.sub(take, " ".join(_SIGNS.sub(" ", text).split()))
    return " ".join(rest.split()), tuple(dict.fromkeys(names))


def find_series(text: str) -> list[str]:
    return list(split_series(text)[1])
