"""Figures and columns in the words of a finding's message."""

import math
from collections.abc import Mapping
from typing import Any

from clampcat._vocabulary.units import find_unit

_NAMES = {
    "inner_diameter_mm": ("inner diameter", "d"),
    "outer_diameter_mm": ("outer diameter", "D"),
    "shaft_diameter_mm": ("shaft diameter", "shaft"),
    "width_mm": ("width", "B"),
    "l1_mm": ("length L1", "L1"),
    "l2_mm": ("length L2", "L2"),
    "l3_mm": ("length L3", "L3"),
    "contact_length": ("length in contact", "L"),
    "body_length": ("length", "length"),
    "flange_diameter_mm": ("flange diameter", "D1"),
    "torque_nm": ("torque", "M"),
    "axial_force_kn": ("axial force", "F"),
    "shaft_pressure_mpa": ("shaft pressure", "pw"),
    "hub_pressure_mpa": ("hub pressure", "pn"),
    "bending_moment_nm": ("bending moment", "Mb"),
    "residual_torque_nm": ("residual torque", "Mres"),
    "shaft_pressure_bending_mpa": ("shaft pressure at Mb max", "pw at Mb max"),
    "hub_pressure_bending_mpa": ("hub pressure at Mb max", "pn at Mb max"),
    "screw_count": ("number of screws", "screws"),
    "screw_size": ("screw size", "thread"),
    "screw_length_mm": ("screw length", "screw length"),
    "tightening_torque_nm": ("tightening torque", "Ms"),
    "preload_n": ("preload", "Pt"),
    "clamping_force_n": ("clamping force", "Pa"),
    "weight_kg": ("weight", "weight"),
    "max_speed_rpm": ("greatest speed", "nmax"),
    "k": ("hub factor", "K"),
}
_UNITS = {"mm": " mm", "nm": " Nm", "kn": " kN", "n": " N", "mpa": " MPa", "kg": " kg", "rpm": " 1/min"}


def label(column: str) -> str:
    return _NAMES[column][0] if column in _NAMES else column.replace("_", " ")


def percent(share: float) -> str:
    return f"{100 * share:.3g} %"


def percent_off(deviation: float) -> str:
    """Gives the natural logarithm of a ratio as the share by which that ratio exceeds 1."""
    return f"{100 * math.expm1(deviation):.0f} %"


def place_text(row: Mapping[str, Any]) -> str:
    """Gives the document of a row, with its page or line."""
    place = f", page {row['page']}" if row.get("page") else f", line {row['line']}" if row.get("line") else ""
    return f"{row['document']}{place}"


def significant(value: float, digits: int = 4) -> float:
    return float(f"{value:.{digits}g}")


def figure(column: str, value: float | str) -> str:
    """A value with its unit, never with an exponent. A converted value is cut to a readable length."""
    if isinstance(value, str):
        return value
    decimals = max(0, 4 - math.floor(math.log10(abs(value)))) if value and math.isfinite(value) else 0
    text = f"{value:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if decimals else text
    return f"M{text}" if column == "screw_size" else text + _UNITS.get(column.rpartition("_")[2], "")


def in_printed_unit(column: str, value: float, printed_unit: str | None) -> str:
    """Such as "860 ft·lb (1166 Nm)", so that the figure can be found on the page."""
    text = figure(column, value)
    unit = find_unit(printed_unit) if printed_unit and not text.endswith(f" {printed_unit}") else None
    if unit is None or unit.factor == 1:
        return text
    return f"{figure('', value / unit.factor)} {printed_unit} ({text})"


def equation(column: str, value: float) -> str:
    return f"{_NAMES[column][1]} = {figure(column, value)}"


def listing(items: list[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
