"""The rules that one sentence states. The wordings are the topic `rules` of the vocabulary."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from clampcat._vocabulary.numbers import STYLES, parse_number
from clampcat._vocabulary.phrases import Phrases

WORDS = Phrases("rules")

_MPA = {"n/mm2": 1, "mpa": 1, "kn/mm2": 1000, "gpa": 1000, "psi": 0.006894757, "ksi": 6.894757}
_STRENGTHS_MPA, _MODULI_MPA = (80, 1500), (40_000, 250_000)
# Wordings that hold one figure, and wordings that stand for a value.
_FIGURES = {
    "max_bending_share": "max_bending_share",
    "max_bore_share": "max_bore_share",
    "bore_pressure_weight": "bore_pressure_weight",
    "shape_factor_width_ratio": "shape_factor_width_ratio",
    "bending_weighted": "bending_weight",
}
_VALUES = {
    "bending_plain": ("bending_weight", "1"),
    "bending_on_request": ("bending_on_request", "true"),
    "hub_formula_k": ("hub_rule", "k"),
    "hub_formula_ringspann": ("hub_rule", "ringspann"),
    "between_sizes_squared": ("between_sizes_exponent", "2"),
}


class Statement(NamedTuple):
    """`value` is written as in a sidecar. `offset` is its place in the sentence."""

    rule: str
    value: str
    offset: int = 0


@lru_cache(maxsize=4096)  # a review cleans the same text again after each click
def find_statements(text: str) -> tuple[Statement, ...]:
    return tuple(_statements(text))


def _statements(text: str) -> Iterator[Statement]:
    for key, rule in _FIGURES.items():
        for match in WORDS[key].finditer(text):
            yield Statement(rule, f"{_last_figure(match):g}", match.end() - 1)
    for key, (rule, value) in _VALUES.items():
        if found := WORDS[key].search(text):
            yield Statement(rule, value, found.start())
    for match in WORDS["bending_doubled"].finditer(text):  # the factor stands inside the square
        yield Statement("bending_weight", f"{_last_figure(match) ** 2:g}", match.end() - 1)
    for match in WORDS["tightening_by_class"].finditer(text):
        yield Statement("min_tightening_ratio", f"{_last_figure(match):g} (class {match[1]})", match.start())
    for match in WORDS["seat_fit"].finditer(text):
        yield Statement("seat_fit", match[match.lastindex or 0], match.end() - 1)
    yield from _lubrication(text)
    if not WORDS["example"].search(text):
        yield from _materials(text)


def _last_figure(match: re.Match[str]) -> float:
    last = match.lastindex or 0
    in_percent = match.string[match.end(last) :].lstrip().startswith("%")
    return float(match[last].replace(",", ".")) / (100 if in_percent else 1)


def _lubrication(text: str) -> Iterator[Statement]:
    # Surfaces that are degreased and then oiled are oiled.
    for state in ("oiled", "dry"):
        if match := WORDS[state].search(text):
            yield Statement("contact_surfaces", state, match.end() - 1)
            break
    if (match := WORDS["molybdenum"].search(text)) and WORDS["ban"].search(text):
        yield Statement("molybdenum_forbidden", "true", match.start())


def _materials(text: str) -> Iterator[Statement]:
    for match in WORDS["least_modulus"].finditer(text):
        if mpa := stress_mpa(text[match.end() :], _MODULI_MPA):
            yield Statement("min_elastic_modulus_gpa", f"{mpa / 1000:.4g}", match.end())
    if not (least := WORDS["least_yield"].search(text)):
        return
    # Each figure is for the pieces named since the figure before, or else for those that follow it.
    amounts = list(WORDS["amount"].finditer(text, least.end()))
    leads = bool(amounts and pieces_in(text[: amounts[0].start()]))
    edges = [0, *(amount.start() for amount in amounts), len(text)]
    for number, amount in enumerate(amounts):
        around = (
            text[edges[number] : edges[number + 1]] if leads else text[edges[number + 1] : edges[number + 2]]
        )
        if mpa := stress_mpa(amount[0]):
            yield from (
                Statement(f"min_{piece}_yield_mpa", f"{mpa:.4g}", amount.start())
                for piece in pieces_in(around)
            )


def pieces_in(text: str) -> list[str]:
    return [piece for piece in ("shaft", "hub") if WORDS[piece].search(text)]


def stress_mpa(text: str, limits_mpa: tuple[float, float] = _STRENGTHS_MPA) -> float | None:
    """The stress that a text begins with. Of the two readings of 45.000, only one lies within the limits."""
    if not (amount := WORDS["amount"].match(text)):
        return None
    factor = _MPA[amount[2].replace(" ", "").replace("²", "2").lower()]
    readings = (number.value * factor for style in STYLES if (number := parse_number(amount[1], style)))
    return next((mpa for mpa in readings if limits_mpa[0] <= mpa <= limits_mpa[1]), None)
