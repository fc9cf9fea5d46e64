"""Units and number styles. The factors are written out, so that they also test the units library."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor, log10

LBF, KGF = 4.4482216152605, 9.80665
THIN_SPACE = "\u2009"

# For each unit: its factor to mm, Nm, kN, MPa or kg, and its spellings.
UNITS: dict[str, tuple[float, list[str]]] = {
    "mm": (1, ["mm"]),
    "inch": (25.4, ["in", "inch", "in.", "inches"]),
    "Nm": (1, ["Nm", "Nm", "N·m", "N m", "N-m"]),
    "kNm": (1000, ["kNm", "kN·m"]),
    "daNm": (10, ["daNm", "daN·m"]),
    "kgfm": (KGF, ["kgf·m", "kgfm", "kgf-m", "kpm"]),
    "ftlb": (LBF * 0.3048, ["ft-lb", "ft lbs", "lb-ft", "ft·lbf", "ft.lbs."]),
    "inlb": (LBF * 0.0254, ["in-lb", "in-lbs", "lb-in", "lbf·in"]),
    "kN": (1, ["kN", "kN", "KN"]),
    "N": (0.001, ["N"]),
    "daN": (0.01, ["daN"]),
    "kgf": (KGF / 1000, ["kgf", "kp"]),
    "lbf": (LBF / 1000, ["lbf", "lbs", "lb"]),
    "MPa": (1, ["N/mm²", "N/mm²", "MPa", "N/mm2"]),
    "psi": (LBF / 645.16, ["psi", "PSI"]),
    "ksi": (LBF / 0.64516, ["ksi"]),
    "kgfmm": (KGF, ["kgf/mm²", "kp/mm²"]),
    "kg": (1, ["kg", "kg", "Kg"]),
    "g": (0.001, ["g"]),
    "lb": (0.45359237, ["lb", "lbs"]),
}
SYSTEMS = {
    "si": {"length": ["mm"], "torque": ["Nm"], "force": ["kN"], "pressure": ["MPa"], "mass": ["kg"]},
    "scaled": {
        "length": ["mm"],
        "torque": ["kNm", "daNm", "Nm"],
        "force": ["N", "daN", "kN"],
        "pressure": ["MPa"],
        "mass": ["g", "kg"],
    },
    "technical": {
        "length": ["mm"],
        "torque": ["kgfm"],
        "force": ["kgf"],
        "pressure": ["kgfmm"],
        "mass": ["kg"],
    },
    "imperial": {
        "length": ["inch"],
        "torque": ["ftlb", "inlb"],
        "force": ["lbf"],
        "pressure": ["psi", "ksi"],
        "mass": ["lb"],
    },
}
# Thousands separator and decimal sign.
STYLES = {
    "1234,5": ("", ","),
    "1.234,5": (".", ","),
    "1 234,5": (" ", ","),
    "1 234,5 thin": (THIN_SPACE, ","),
    "1 234,5 no-break": ("\u00a0", ","),
    "1234.5": ("", "."),
    "1,234.5": (",", "."),
    "1'234.5": ("'", "."),
}


@dataclass(frozen=True)
class Figure:
    text: str
    value: float  # as printed, in the printed unit


def figure(value: float, style: str, digits: int = 3, decimals: int | None = None) -> Figure:
    """Rounded to significant digits, unless the decimals are given."""
    places = digits - 1 - floor(log10(value)) if decimals is None else decimals
    rounded = round(value, places)
    group, point = STYLES[style]
    text = f"{rounded:,.{max(places, 0)}f}".translate({ord(","): group, ord("."): point})
    return Figure(text, rounded)


def fraction(inches: float) -> Figure:
    whole, rest = divmod(Fraction(inches).limit_denominator(16), 1)
    return Figure(" ".join(str(part) for part in (whole, rest) if part), float(whole + rest))
