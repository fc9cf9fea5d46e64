"""Printed numbers. A number style belongs to a column or table, never to one cell."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from clampcat._vocabulary.phrases import CELLS

Style = Literal["decimal_comma", "decimal_point"]
STYLES: tuple[Style, Style] = ("decimal_comma", "decimal_point")

_LONGEST = 24
_FRACTION = re.compile(r"(?:([0-9]{1,3})[ -]+)?([0-9]{1,2}) ?[/⁄] ?(2|4|8|16|32|64)")
_VULGAR = re.compile("[¼½¾⅛⅜⅝⅞]")
_EXPONENT = re.compile(r"([0-9]+(?:[.,][0-9]+)?)[eE]([-+][0-9]{1,2})")
# Converters leave a space beside the decimal sign: "1. 850".
_LOOSE_SIGN = re.compile(r"(?<=[0-9]) ?([.,]) ?(?=[0-9])")


def _grammar(point: str, group: str) -> re.Pattern[str]:
    # "1000 040" is printed too, so a group before a space may be longer than three digits.
    whole = rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+|[1-9][0-9]{{0,3}}(?:[ '’][0-9]{{3}})+|[0-9]*"
    return re.compile(rf"([-−+]?)({whole})(?:[{point}]([0-9]+))?")


_GRAMMAR = {"decimal_comma": _grammar(",", "."), "decimal_point": _grammar(".", ",")}


class Number(NamedTuple):
    value: float
    resolution: float  # one step of the last printed digit

    def scaled(self, factor: float) -> "Number":
        # Twelve digits drop the binary noise of the product and nothing that was printed.
        return self if factor == 1 else Number(float(f"{self.value * factor:.12g}"), self.resolution * factor)


def is_dash(text: str) -> bool:
    """Whether the text says that there is no value."""
    return bool(CELLS["no_value"].fullmatch(text.strip()))


@lru_cache(maxsize=1 << 16)
def parse_number(text: str, style: Style) -> Number | None:
    """The number, or None if the text is not one in this style. Wrong grouping is never repaired."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        return None
    text = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text).strip()
    if match := _FRACTION.fullmatch(text):
        whole, above, below = int(match[1] or 0), int(match[2]), int(match[3])
        return Number(whole + above / below, 0.001) if 0 < above < below else None
    if match := _EXPONENT.fullmatch(text):
        mantissa = parse_number(match[1], style)
        return mantissa and mantissa.scaled(10.0 ** int(match[2]))
    match = _GRAMMAR[style].fullmatch(_LOOSE_SIGN.sub(r"\1", text))
    if not match or not (match[2] or match[3]):
        return None
    decimals = match[3] or ""
    value = float(f"{re.sub(r'[^0-9]', '', match[2]) or 0}.{decimals or 0}")
    return Number(-value if match[1] in ("-", "−") else value, 10.0 ** -len(decimals))


def style_votes(texts: Iterable[str]) -> Counter[Style]:
    """How many of the texts are a number in one style alone."""
    votes: Counter[Style] = Counter()
    for text in texts:
        if "," in text or "." in text:
            fitting = [style for style in STYLES if parse_number(text, style)]
            if len(fitting) == 1:
                votes[fitting[0]] += 1
    return votes


def infer_style(texts: Iterable[str]) -> Style | None:
    """The style that most texts prove; None if they prove neither, as 1.850 and 2.165 do not."""
    ranked = style_votes(texts).most_common()
    if not ranked or (len(ranked) == 2 and ranked[0][1] == ranked[1][1]):
        return None
    return ranked[0][0]
