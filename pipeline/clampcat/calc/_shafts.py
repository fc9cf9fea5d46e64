"""How hollow a shaft may be."""

from clampcat.calc._rounding import round_down
from clampcat.calc._values import Values, formula, not_negative, positive, require


@formula
def greatest_bore(
    shaft_diameter_mm: Values,
    shaft_pressure_mpa: Values,
    yield_strength_mpa: Values,
    pressure_weight: Values = 2.0,
    *,
    decimals: int | None = None,
) -> Values:
    """d·√((Re − w·pw)/Re) in mm, with the vendor's weight w."""
    strength = positive(yield_strength_mpa, "yield_strength_mpa")
    weight = positive(pressure_weight, "pressure_weight")
    load = weight * not_negative(shaft_pressure_mpa, "shaft_pressure_mpa")
    why = "the shaft cannot be hollow: {}·pw = {} MPa exceeds the yield strength of {} MPa"
    load = require(load, load <= strength, why, weight, load, strength)
    bore = positive(shaft_diameter_mm, "shaft_diameter_mm") * ((strength - load) / strength) ** 0.5
    return round_down(bore, decimals=decimals)


@formula
def halder_greatest_bore(
    shaft_diameter_mm: Values,
    shaft_pressure_mpa: Values,
    yield_strength_mpa: Values,
    *,
    decimals: int | None = None,
) -> Values:
    """d·√((Re − 2·pw)/Re) in mm: the stricter of the two rules."""
    return greatest_bore(shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, 2.0, decimals=decimals)


@formula
def lenze_greatest_bore(
    shaft_diameter_mm: Values,
    shaft_pressure_mpa: Values,
    yield_strength_mpa: Values,
    *,
    decimals: int | None = None,
) -> Values:
    """d·√((Re − 1.2·pw)/Re) in mm."""
    return greatest_bore(shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, 1.2, decimals=decimals)
