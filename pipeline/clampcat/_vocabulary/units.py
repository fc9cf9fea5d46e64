"""Units as vendors spell them, and their factors to the catalog's units."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import Any

from clampcat._vocabulary.phrases import Phrases, package_data

_JOINT = r"\.? ?[-·•⋅∙*×x./]? ?"
_IMPERIAL = {"inch", "ft·lb", "in·lb", "lbf", "kip", "psi", "ksi", "lb", "oz"}
# Vendors write a mass for the force that it exerts.
_AS_FORCE = {"lb": "lbf", "kg": "kgf"}
_POWER = r"(1[.,]?0{3}|100?|10\^[236]|10[²³⁶])(?![\d.,²³⁶])"
_TIMES_AFTER = re.compile(rf"[)\]]? ?[x×·*] ?{_POWER}")
_TIMES_BEFORE = re.compile(rf"(?:[x×·*(\[] ?|^|(?<= )(?=10[²³⁶^]|1[.,]?000)){_POWER} ?[x×·*]? ?[(\[]?$")
_WORDS = Phrases("units")
_PER_PIECES = r"[)\]]? ?<per> ?(1000|100)\b"


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: str
    expression: str
    times: float = 1.0  # of "Nm x 100" or "kg/100"

    @cached_property
    def factor(self) -> float:
        """To mm, Nm, kN, MPa or kg."""
        base = units_of(self.dimension)[0]
        same = self.expression in (base.expression, "")
        return self.times * (1.0 if same else _convert(self.expression, base.expression))

    @property
    def imperial(self) -> bool:
        return self.symbol.partition(" ")[0] in _IMPERIAL

    def multiplied(self, times: float) -> "Unit":
        return self if times == 1 else replace(self, symbol=f"{self.symbol} × {times:g}", times=times)

    def measuring(self, dimension: str | None) -> "Unit | None":
        """This unit as one of that dimension, if it can be."""
        if dimension == "force" and (force := _AS_FORCE.get(self.symbol.partition(" ")[0])):
            return unit_named(force).multiplied(self.times)
        return self if self.dimension == dimension else None


@cache
def _registry() -> Any:
    import pint  # a third of a second, which a table in the catalog's own units never pays

    return pint.UnitRegistry()


@cache
def _convert(expression: str, target: str) -> float:
    return float(_registry().Quantity(1.0, expression).to(target).magnitude)


@cache
def _spellings() -> dict[Unit, re.Pattern[str]]:
    return {
        Unit(symbol, dimension, expression): re.compile(
            rf"(?<![^\W\d])(?:{pattern.replace('~', _JOINT)})(?![\w²³])", re.IGNORECASE
        )
        for dimension, units in package_data("units.yaml").items()
        for symbol, (expression, pattern) in units.items()
    }


@cache
def units_of(dimension: str) -> tuple[Unit, ...]:
    return tuple(unit for unit in _spellings() if unit.dimension == dimension)


@cache
def unit_named(symbol: str) -> Unit:
    return next(unit for unit in _spellings() if unit.symbol == symbol)


@lru_cache(maxsize=4096)
def split_units(text: str, multiples: bool = True) -> tuple[str, tuple[Unit, ...]]:
    """The text without its units, and the units in their order. Of two that overlap, the longer counts."""
    found = [
        (match.span(), unit) for unit, pattern in _spellings().items() for match in pattern.finditer(text)
    ]
    kept: list[tuple[tuple[int, int], Unit]] = []
    for (start, end), unit in sorted(found, key=lambda item: item[0][0] - item[0][1]):
        if not any(start < stop and begin < end for (begin, stop), _ in kept):
            unit = _without_preposition(text[:start], unit)
            if multiples:
                start, end, unit = _with_multiplier(text, start, end, unit)
            kept.append(((start, end), unit))
            text = text[:start] + " " * (end - start) + text[end:]
    return " ".join(text.split()), tuple(unit for _, unit in sorted(kept, key=lambda item: item[0]))


def _without_preposition(before: str, unit: Unit) -> Unit:
    """The "in" of "Weight in lbs" is no inch."""
    after_noun = _WORDS.compile(r"<weighed>\W*$").search(before)
    return unit_named("lb") if unit.symbol == "in·lb" and after_noun else unit


def _with_multiplier(text: str, start: int, end: int, unit: Unit) -> tuple[int, int, Unit]:
    if unit.dimension == "mass" and (match := _WORDS.compile(_PER_PIECES).match(text, end)):
        return start, match.end(), unit.multiplied(1 / int(match[1]))
    match = _TIMES_AFTER.match(text, end) or _TIMES_BEFORE.search(text[:start])
    if match is None or unit.dimension in ("length", "other"):
        return start, end, unit
    digits = re.sub("[.,^]", "", unicodedata.normalize("NFKC", match[1]))
    times = int(digits) if digits.endswith("0") else 10 ** int(digits[-1])
    return min(start, match.start()), max(end, match.end()), unit.multiplied(times)


def find_unit(text: str) -> Unit | None:
    """The last unit that the text names."""
    units = split_units(text)[1]
    return units[-1] if units else None
