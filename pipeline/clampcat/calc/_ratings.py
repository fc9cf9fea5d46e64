"""The relations between the figures of one rating."""

import math

from clampcat.calc._values import Values, formula, not_negative, positive, require

_OILED_STEEL = 0.12
# The share of the clamping force that bare rings turn into radial force is 1 / 0.54.
_RING_WEDGE = 0.54


@formula
def axial_force(torque_nm: Values, shaft_diameter_mm: Values) -> Values:
    """F = 2·M/d in kN: the axial force that the same friction carries."""
    return 2 * not_negative(torque_nm, "torque_nm") / positive(shaft_diameter_mm, "shaft_diameter_mm")


@formula
def torque_from_axial_force(axial_force_kn: Values, shaft_diameter_mm: Values) -> Values:
    """M = F·d/2 in Nm."""
    force = not_negative(axial_force_kn, "axial_force_kn")
    return force * positive(shaft_diameter_mm, "shaft_diameter_mm") / 2


@formula
def hub_pressure(
    shaft_pressure_mpa: Values,
    inner_diameter_mm: Values,
    outer_diameter_mm: Values,
    pressure_ratio: Values = 1.0,
) -> Values:
    """pn = pw·d/(D·ratio) in MPa. The ratio pw·d/(pn·D) is constant within a series."""
    inner, outer = positive(inner_diameter_mm, "inner_diameter_mm"), outer_diameter_mm
    outer = require(outer, outer > inner, "D = {} mm must exceed d = {} mm", outer, inner)
    pressure = not_negative(shaft_pressure_mpa, "shaft_pressure_mpa")
    return pressure * inner / (outer * positive(pressure_ratio, "pressure_ratio"))


@formula
def friction_force(
    shaft_pressure_mpa: Values,
    shaft_diameter_mm: Values,
    contact_length_mm: Values,
    friction: Values = _OILED_STEEL,
) -> Values:
    """F = μ·pw·π·d·L in kN."""
    diameter = positive(shaft_diameter_mm, "shaft_diameter_mm")
    area = math.pi * diameter * positive(contact_length_mm, "contact_length_mm")
    pressure = positive(shaft_pressure_mpa, "shaft_pressure_mpa")
    return positive(friction, "friction") * pressure * area / 1000


@formula
def friction_coefficient(
    axial_force_kn: Values, shaft_pressure_mpa: Values, shaft_diameter_mm: Values, contact_length_mm: Values
) -> Values:
    """μ = F/(pw·π·d·L): the friction that a rating assumes."""
    normal_force = friction_force(shaft_pressure_mpa, shaft_diameter_mm, contact_length_mm, 1.0)
    return not_negative(axial_force_kn, "axial_force_kn") / normal_force


@formula
def force_per_screw(axial_force_kn: Values, screw_count: Values) -> Values:
    """F/z in kN, which is steady for one series, screw size and tightening torque."""
    return not_negative(axial_force_kn, "axial_force_kn") / positive(screw_count, "screw_count")


@formula
def ring_torque(
    clamping_force_n: Values, preload_n: Values, shaft_diameter_mm: Values, friction: Values = _OILED_STEEL
) -> Values:
    """M = (Pa − Pt)/0.54 · μ · d/2000 in Nm, for bare rings. Pt closes the clearance."""
    preload = not_negative(preload_n, "preload_n")
    force = require(
        clamping_force_n - preload,
        clamping_force_n >= preload,
        "the clamping force of {} N does not close the clearance, which takes {} N",
        clamping_force_n,
        preload,
    )
    radius_m = positive(shaft_diameter_mm, "shaft_diameter_mm") / 2000
    return force / _RING_WEDGE * positive(friction, "friction") * radius_m


@formula
def ring_torque_from_screws(
    screw_count: Values,
    screw_preload_n: Values,
    preload_n: Values,
    shaft_diameter_mm: Values,
    friction: Values = _OILED_STEEL,
) -> Values:
    """`ring_torque` in Nm where z screws of the given preload make the clamping force."""
    clamping_force = positive(screw_count, "screw_count") * positive(screw_preload_n, "screw_preload_n")
    return ring_torque(clamping_force, preload_n, shaft_diameter_mm, friction)
