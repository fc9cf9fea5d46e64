"""ISO fits of shaft and hub, with the diameters that each holds for."""

import re
from dataclasses import dataclass

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._prose.yes_no import Statements

_PIECE = re.compile(r"[^\n;]+")
_COMMA_PIECE = re.compile(r"(?:[^,(]|,(?=\d))+")
_DW = re.compile(r"\bd ?w\b", re.IGNORECASE)


@dataclass(frozen=True)
class Fit:
    grade: str
    sizes: str = ""
    is_dw: bool = False  # between a shrink disc's hollow hub and its shaft

    def __str__(self) -> str:
        return f"{'dw ' * self.is_dw}{self.grade}{f' ({self.sizes})' if self.sizes else ''}"


def read_fits(text: str) -> Statements:
    """An ISO fit says by its letter's case whether it is a shaft's or a bore's."""
    if not PROSE["fit_context"].search(text):
        return
    is_dw = bool(_DW.search(text))
    for piece in _PIECE.finditer(text):
        if PROSE["unsuitable"].search(piece[0]):
            continue
        whole = PROSE["not_a_diameter"].sub("", piece[0])
        for part in _COMMA_PIECE.findall(whole) if _is_mixed(whole) else [whole]:
            if _is_mixed(part):
                continue
            for fact, own, other in (("shaft_fit", "shaft", "hub"), ("hub_fit", "hub", "shaft")):
                # "Shaft H8" is a slip of the one or the other.
                is_slip = PROSE[other].search(part) and not (
                    PROSE[own].search(text) or PROSE[f"{other}_fit"].search(part)
                )
                if (grade := _grades(part, fact)) and not is_slip:
                    yield fact, Fit(grade, _sizes(part), is_dw), piece.start()


def _is_mixed(text: str) -> bool:
    """Whether it is unclear which fit goes with which diameters."""
    ranges = _range_count(text)
    return ranges > 1 or (ranges == 1 and any(" or " in _grades(text, f) for f in ("shaft_fit", "hub_fit")))


def _grades(text: str, fact: str) -> str:
    found = list(PROSE[fact].finditer(text))
    if len(found) == 2 and (
        PROSE["to"].fullmatch(text, found[0].end(), found[1].start())
        or text[: found[0].start()].endswith(("between ", "zwischen "))
    ):
        return f"{found[0][0]} to {found[1][0]}"
    return " or ".join(dict.fromkeys(match[0] for match in found))


def _without_fits(text: str) -> str:
    return PROSE["hub_fit"].sub("#", PROSE["shaft_fit"].sub("#", text))


def _range_count(text: str) -> int:
    rest, count = PROSE["between"].subn("#", _without_fits(text))
    return count + len(PROSE["up_to"].findall(rest)) + len(PROSE["upwards"].findall(rest))


def _sizes(text: str) -> str:
    text = _without_fits(text)
    unit = "in" if re.search(r'\d ?(?:"|inch|in\b)', text) else "mm"
    for key, form in (("between", "{} to {}"), ("up_to", "up to {}"), ("upwards", "from {}")):
        if match := PROSE[key].search(text):
            if key == "upwards" and PROSE["more_than"].match(match[0]):
                form = "over {}"
            return f"{form.format(*match.groups()).replace(',', '.')} {unit}"
    return ""
