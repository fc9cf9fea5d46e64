"""Units as vendors spell them, and their factors to the catalog's units."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import resources
from typing import Any

from ruamel.yaml import YAML

_JOINT = r"\.? ?[-·•⋅∙*×x./]? ?"
_IMPERIAL = {"inch", "ft·lb", "in·lb", "lbf", "kip", "psi", "ksi", "lb", "oz"}
# Vendors write a mass for the force that it exerts.
_AS_FORCE = {"lb": "lbf", "kg": "kgf"}


def package_words(name: str) -> Any:
    """One of the vocabulary files that ship with the package."""
    return YAML(typ="safe").load(
        resources.files("clampcat.clean").joinpath("vocabulary", name).read_text("utf-8")
    )


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: str
    expression: str

    @property
    def factor(self) -> float:
        """To mm, Nm, kN, MPa or kg."""
        base = units_of(self.dimension)[0]
        return 1.0 if self == base or not self.expression else _convert(self.expression, base.expression)

    @property
    def imperial(self) -> bool:
        return self.symbol in _IMPERIAL

    def measuring(self, dimension: str | None) -> "Unit | None":
        """This unit as one of that dimension, if it can be."""
        if dimension == "force" and self.symbol in _AS_FORCE:
            return unit_named(_AS_FORCE[self.symbol])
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
        for dimension, units in package_words("units.yaml").items()
        for symbol, (expression, pattern) in units.items()
    }


@cache
def units_of(dimension: str) -> tuple[Unit, ...]:
    return tuple(unit for unit in _spellings() if unit.dimension == dimension)


@cache
def unit_named(symbol: str) -> Unit:
    return next(unit for unit in _spellings() if unit.symbol == symbol)


@lru_cache(maxsize=4096)
def split_units(text: str) -> tuple[str, tuple[Unit, ...]]:
    """The text without its units, and the units in their order. Of two that overlap, the longer counts."""
    found = [
        (match.span(), unit) for unit, pattern in _spellings().items() for match in pattern.finditer(text)
    ]
    kept: list[tuple[tuple[int, int], Unit]] = []
    for (start, end), unit in sorted(found, key=lambda item: item[0][0] - item[0][1]):
        if not any(start < stop and begin < end for (begin, stop), _ in kept):
            kept.append(_without_preposition(text, start, end, unit))
            text = text[:start] + " " * (end - start) + text[end:]
    return " ".join(text.split()), tuple(unit for _, unit in sorted(kept, key=lambda item: item[0]))


def _without_preposition(text: str, start: int, end: int, unit: Unit) -> tuple[tuple[int, int], Unit]:
    """The "in" of "Weight in lbs" is no inch."""
    if unit.symbol == "in·lb" and re.search(
        r"(?i)(weight|gewicht|thrust|force|load|kraft)\W*$", text[:start]
    ):
        return (start, end), unit_named("lb")
    return (start, end), unit


def find_unit(text: str) -> Unit | None:
    """The last unit that the text names."""
    units = split_units(text)[1]
    return units[-1] if units else None
