"""How hollow a shaft may be."""

from clampcat.calc._rounding import round_down
from clampcat.calc._values import Values, formula, not_negative, positive, require


def _greatest_bore(diameter: Values, pressure: Values, strength: Values, weight: float) -> Values:
    strength = positive(strength, "yield_strength_mpa")
    load = weight * not_negative(pressure, "shaft_pressure_mpa")
    load = require(
        load,
        load <= strength,
        f"the shaft cannot be hollow: {weight:g}·pw = {{}} MPa exceeds the yield strength of {{}} MPa",
        load,
        strength,
    )
    return positive(diameter, "shaft_diameter_mm") * ((strength - load) / strength) ** 0.5


@formula
def halder_greatest_bore(
    shaft_diameter_mm: Values,
    shaft_pressure_mpa: Values,
    yield_strength_mpa: Values,
    *,
    decimals: int | None = None,
) -> Values:
    """d·√((Re − 2·pw)/Re) in mm: the stricter of the two rules."""
    bore = _greatest_bore(shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, 2.0)
    return round_down(bore, decimals=decimals)


@formula
def lenze_greatest_bore(
    shaft_diameter_mm: Values,
    shaft_pressure_mpa: Values,
    yield_strength_mpa: Values,
    *,
    decimals: int | None = None,
) -> Values:
    """d·√((Re − 1.2·pw)/Re) in mm."""
    bore = _greatest_bore(shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, 1.2)
    return round_down(bore, decimals=decimals)
