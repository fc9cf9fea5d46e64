"""How thick a hub must be."""

from clampcat.calc._rounding import round_up
from clampcat.calc._values import Values, formula, not_negative, positive, require

_RINGSPANN_PEAK = 1.27


@formula
def hub_factor(hub_pressure_mpa: Values, yield_strength_mpa: Values, shape_factor: Values = 1.0) -> Values:
    """K = √((Re + C·pn)/(Re − C·pn)): the least ratio of a hub's outer diameter to its bore."""
    strength = positive(yield_strength_mpa, "yield_strength_mpa")
    load = positive(shape_factor, "shape_factor") * not_negative(hub_pressure_mpa, "hub_pressure_mpa")
    load = require(
        load,
        load < strength * (1 - 1e-12),
        "no hub is thick enough: C·pn = {} MPa reaches the yield strength of {} MPa",
        load,
        strength,
    )
    return ((strength + load) / (strength - load)) ** 0.5


@formula
def hub_diameter_from_factor(outer_diameter_mm: Values, k: Values, *, decimals: int | None = None) -> Values:
    """D·K in mm, for a K taken from a table."""
    factor = require(k, k >= 1, "k must be at least 1, not {}", k)
    return round_up(positive(outer_diameter_mm, "outer_diameter_mm") * factor, decimals=decimals)


@formula
def least_hub_diameter(
    outer_diameter_mm: Values,
    hub_pressure_mpa: Values,
    yield_strength_mpa: Values,
    shape_factor: Values = 1.0,
    *,
    decimals: int | None = None,
) -> Values:
    """D·K in mm, with K from its formula."""
    factor = hub_factor(hub_pressure_mpa, yield_strength_mpa, shape_factor)
    return hub_diameter_from_factor(outer_diameter_mm, factor, decimals=decimals)


@formula
def kbk_least_hub_diameter(
    outer_diameter_mm: Values,
    hub_pressure_mpa: Values,
    yield_strength_mpa: Values,
    shape_factor: Values = 1.0,
    *,
    decimals: int | None = None,
) -> Values:
    """`least_hub_diameter` in mm, with KBK's further rule that pn may not exceed Re, whatever C is."""
    pressure = require(
        hub_pressure_mpa,
        hub_pressure_mpa <= yield_strength_mpa,
        "the hub pressure of {} MPa exceeds the yield strength of {} MPa",
        hub_pressure_mpa,
        yield_strength_mpa,
    )
    return least_hub_diameter(
        outer_diameter_mm, pressure, yield_strength_mpa, shape_factor, decimals=decimals
    )


def _spread_pressure(pressure: Values, hub_width: Values, load_width: Values, l1: Values) -> Values:
    load_width = positive(load_width, "load_width_mm")
    least = load_width if l1 is None else positive(l1, "l1_mm")
    hub_width = require(
        hub_width, hub_width >= least, "the hub's width of {} mm is less than L1 = {} mm", hub_width, least
    )
    return _RINGSPANN_PEAK * positive(pressure, "hub_pressure_mpa") * load_width / hub_width


@formula
def ringspann_least_hub_diameter(
    outer_diameter_mm: Values,
    hub_pressure_mpa: Values,
    yield_strength_mpa: Values,
    hub_width_mm: Values,
    load_width_mm: Values,
    l1_mm: Values = None,
    *,
    decimals: int | None = None,
) -> Values:
    """Kmin = 1.2·D·(H − 1.25)/(H − 3) in mm, with H = (Re/(1.27·pn) · NA/LT)².

    NA is `hub_width_mm` and LT is `load_width_mm`. NA must reach L1, which defaults to LT.
    """
    pressure = _spread_pressure(hub_pressure_mpa, hub_width_mm, load_width_mm, l1_mm)
    h = (positive(yield_strength_mpa, "yield_strength_mpa") / pressure) ** 2
    h = require(h, h > 3, "no hub is thick enough: H = {} must exceed 3; take a wider or stronger hub", h)
    return hub_diameter_from_factor(outer_diameter_mm, 1.2 * (h - 1.25) / (h - 3), decimals=decimals)


@formula
def ringspann_hub_stress(
    outer_diameter_mm: Values,
    hub_pressure_mpa: Values,
    hub_diameter_mm: Values,
    hub_width_mm: Values,
    load_width_mm: Values,
    l1_mm: Values = None,
    *,
    decimals: int | None = None,
) -> Values:
    """σv = 1.27·pn · LT/NA · √(3 + CN⁴)/(1 − CN²) in MPa, with CN = D/KA. Re must exceed it."""
    bore = positive(outer_diameter_mm, "outer_diameter_mm")
    ratio = bore / require(
        hub_diameter_mm,
        hub_diameter_mm > bore,
        "the hub's diameter of {} mm must exceed its bore of {} mm",
        hub_diameter_mm,
        bore,
    )
    pressure = _spread_pressure(hub_pressure_mpa, hub_width_mm, load_width_mm, l1_mm)
    return round_up(pressure * (3 + ratio**4) ** 0.5 / (1 - ratio**2), decimals=decimals)
