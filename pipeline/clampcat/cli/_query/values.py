"""Figures as people type them on the command line. What could be misread is refused."""

import re
from collections.abc import Mapping
from typing import Any

from clampcat._base.errors import UsageError
from clampcat.cli._table import tell

_INCH_MM = 25.4
_POUND_FORCE_N = 4.4482216152605
_FOOT_POUND_NM = _POUND_FORCE_N * 0.3048

# The first unit of each is the default. These few are listed here because loading pint takes longer
# than a whole selection.
Units = dict[str, float]
LENGTH: Units = {"mm": 1, "in": _INCH_MM, "inch": _INCH_MM, '"': _INCH_MM}
TORQUE: Units = {"Nm": 1, "kNm": 1000, "ftlb": _FOOT_POUND_NM, "inlb": _FOOT_POUND_NM / 12}
FORCE: Units = {"kN": 1, "N": 0.001, "lbf": _POUND_FORCE_N / 1000}
STRESS: Units = {"MPa": 1, "N/mm2": 1, "ksi": 1000 * _POUND_FORCE_N / _INCH_MM**2}
POWER: Units = {"kW": 1, "W": 0.001, "hp": 0.55 * _FOOT_POUND_NM, "PS": 0.73549875}
SPEED: Units = {"rpm": 1, "/min": 1}
MODULUS: Units = {"GPa": 1, "kN/mm2": 1, "MPa": 0.001, "N/mm2": 0.001}
SHARE: Units = {"": 1, "%": 0.01}
FACTOR: Units = {"": 1}

# The options that `select` and `size` share: each one's argument of the library, and its units.
_DESIGN: dict[str, tuple[str, Units | None]] = {
    "torque": ("torque_nm", TORQUE),
    "power": ("power_kw", POWER),
    "speed": ("speed_rpm", SPEED),
    "axial": ("axial_kn", FORCE),
    "bending": ("bending_nm", TORQUE),
    "safety": ("safety", FACTOR),
    "hub_material": ("hub_material", None),
    "hub_yield": ("hub_yield_mpa", STRESS),
    "hub_modulus": ("hub_modulus_gpa", MODULUS),
    "hub_width": ("hub_width_mm", LENGTH),
    "shape_factor": ("shape_factor", FACTOR),
    "bore": ("bore_mm", LENGTH),
    "shaft_material": ("shaft_material", None),
    "shaft_yield": ("shaft_yield_mpa", STRESS),
    "shaft_modulus": ("shaft_modulus_gpa", MODULUS),
    "tightening": ("tightening", SHARE),
    "elements": ("elements", None),
    "against_shoulder": ("against_shoulder", None),
}

_DECIMAL = re.compile(r"([-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,3})?) ?([^0-9.,].*)?")
_FRACTION = re.compile(r'(?:([0-9]{1,3})[ -])?([0-9]{1,2})/(2|4|8|16|32|64) ?(?:in|inch|")?', re.IGNORECASE)
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_RANGE_SIGN = re.compile(r"\.\.|:|–|\bto\b")


def figure(option: str, text: str, units: Units) -> float:
    """The value in the first of the units."""
    text = " ".join(text.split())
    if units is LENGTH and (fraction := _FRACTION.fullmatch(text)) and int(fraction[2]) < int(fraction[3]):
        return round((int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])) * _INCH_MM, 9)
    match = _DECIMAL.fullmatch(text)
    factors = {"": 1} | {name.lower(): factor for name, factor in units.items()}
    unit = re.sub("[ ·]", "", match[2] or "").replace("²", "2").lower() if match else None
    if not match or unit not in factors:
        named = ", ".join(name for name in units if name)
        advice = f", with an optional unit ({named})" if named else ""
        raise UsageError(f"{option} {text!r} is not understood. Give a number such as 1500 or 1.5{advice}.")
    number = match[1]
    _guard_thousands(option, number, units)
    value = float(number.replace(",", "."))
    return value if factors[unit] == 1 else float(f"{value * factors[unit]:.12g}")


def _guard_thousands(option: str, number: str, units: Units) -> None:
    """Refuses 1,500, and says how 1.500 is read."""
    if _THOUSANDS.fullmatch(number):
        whole, decimal = re.sub("[.,]", "", number), number.replace(",", ".")
        if "," in number:
            raise UsageError(f"{option} {number} could be {whole} or {decimal}. Write one of those.")
        if units is not LENGTH and number.endswith("0"):
            tell(f"Note: {option} {number} is read as {float(number):g}, not as {whole}.", stderr=True)


def optional(option: str, text: str | None, units: Units) -> float | None:
    return None if text is None else figure(option, text, units)


def design_arguments(options: Mapping[str, Any]) -> dict[str, Any]:
    """The library's arguments for the options that `select` and `size` share."""
    arguments = {}
    for name, (argument, units) in _DESIGN.items():
        value = options[name]
        as_typed = units is None or (name, value) == ("shape_factor", "auto")
        arguments[argument] = (
            value if as_typed else optional(f"--{name.replace('_', '-')}", value, units or {})
        )
    return arguments


def shaft_range(text: str) -> tuple[float, float]:
    """One shaft or a range. The dash in 1-1/8in is part of one figure; that in 40-50 joins two."""
    text = text.strip()
    ends = _RANGE_SIGN.split(text)
    if len(ends) == 1 and not _FRACTION.fullmatch(text) and not text.startswith("-"):
        ends = text.split("-")
    if len(ends) != 2:
        ends = [text, text]
    low, high = (end.strip() for end in ends)
    in_inches = "/" in high or high.lower().endswith(("in", "inch", '"'))
    if in_inches and low[-1:].isdigit():
        low += "in"
    return figure("--shaft", low, LENGTH), figure("--shaft", high, LENGTH)
