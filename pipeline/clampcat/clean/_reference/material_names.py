"""Names of materials and of their strengths."""

import re
from functools import cache

from clampcat._vocabulary.phrases import REFERENCE

_LIST_SIGN = re.compile(r"[,;] | / ")


@cache
def _next_designation() -> re.Pattern[str]:
    return re.compile(rf"({REFERENCE['designation'].pattern})(?:[ ,;/]+|$)", re.IGNORECASE)


def split_names(text: str) -> list[str]:
    """The materials in a cell: "St 37-2 Ust 37-2" names two, "Cast steel, annealed" one."""
    text = " ".join(text.split())
    names, at = [], 0
    while match := _next_designation().match(text, at):
        names.append(match[1])
        at = match.end()
    if at == len(text):
        return names
    parts = _LIST_SIGN.split(text)
    return parts if all(REFERENCE["material_name"].search(part) for part in parts) else [text]


def strength_symbol(text: str) -> str | None:
    """Re, Rp0.2 or the like, in one spelling."""
    match = REFERENCE["strength_symbol"].search(text)
    return re.sub(r"[ _]", "", match[0]).replace(",", ".").replace("RP", "Rp") if match else None
