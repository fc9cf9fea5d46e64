"""Torque, axial force and bending that act together."""

from clampcat.calc._ratings import axial_force, torque_from_axial_force
from clampcat.calc._values import Values, choose, formula, not_negative, positive, require


def _remainder(rating_nm: Values, load_nm: Values, load_name: str) -> Values:
    rating = not_negative(rating_nm, "torque_nm")
    # A load that equals the rating leaves zero, whichever way its float was rounded.
    load = require(
        load_nm,
        load_nm <= rating * (1 + 1e-12),
        load_name + " takes {} Nm, more than the rating of {} Nm",
        load_nm,
        rating,
    )
    square = rating**2 - load**2
    return choose(square < 0, 0.0, square) ** 0.5


@formula
def resulting_torque(
    torque_nm: Values,
    axial_force_kn: Values,
    shaft_diameter_mm: Values,
    safety_factor: Values = 1.0,
    bending_moment_nm: Values = 0.0,
    bending_weight: Values = 1.0,
) -> Values:
    """Mr = √(Mt² + (Fa·d/2)² + w·Mb²) · safety factor, in Nm. The rating must reach it.

    The weight w is the vendor's: 1 for Ringspann, 2 for TAS and 4 for Fenner.
    """
    safety = require(
        safety_factor, safety_factor >= 1, "safety_factor must be at least 1, not {}", safety_factor
    )
    axial = torque_from_axial_force(abs(axial_force_kn), shaft_diameter_mm)
    weight = positive(bending_weight, "bending_weight")
    return (torque_nm**2 + axial**2 + weight * bending_moment_nm**2) ** 0.5 * safety


@formula
def reduced_torque(
    torque_nm: Values, axial_force_kn: Values, shaft_diameter_mm: Values, bending_moment_nm: Values = 0.0
) -> Values:
    """Mred = √(M² − (FA·d/2)² − Mb²) in Nm: what is left of the rated torque under the other loads."""
    load = resulting_torque(0.0, axial_force_kn, shaft_diameter_mm, bending_moment_nm=bending_moment_nm)
    return _remainder(torque_nm, load, "the axial force, with any bending,")


@formula
def reduced_axial_force(
    torque_nm: Values, applied_torque_nm: Values, shaft_diameter_mm: Values, bending_moment_nm: Values = 0.0
) -> Values:
    """Fred = 2/d · √(M² − MA² − Mb²) in kN: the axial force left under an applied torque."""
    load = (applied_torque_nm**2 + bending_moment_nm**2) ** 0.5
    return axial_force(_remainder(torque_nm, load, "the torque, with any bending,"), shaft_diameter_mm)


@formula
def residual_torque(torque_nm: Values, bending_moment_nm: Values) -> Values:
    """Mres = √(M² − Mb²) in Nm: the torque left under a bending moment."""
    return _remainder(torque_nm, abs(bending_moment_nm), "the bending moment")
