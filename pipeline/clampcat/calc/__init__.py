"""The formulas for locking assemblies and shrink discs, as pure functions of numbers or columns.

Outside a formula's domain a number raises `DomainError`, and a column gets a missing value.
Results are not rounded unless `decimals` is given, and then to the safe side.
"""

from clampcat.calc._hubs import (
    hub_diameter_from_factor,
    hub_factor,
    kbk_least_hub_diameter,
    least_hub_diameter,
    ringspann_hub_stress,
    ringspann_least_hub_diameter,
)
from clampcat.calc._loads import reduced_axial_force, reduced_torque, residual_torque, resulting_torque
from clampcat.calc._mounting import (
    pressure_at_tightening,
    rating_against_shoulder,
    rating_at_tightening,
    rating_of_two_sets,
    stacked_rating,
    torque_between_sizes,
)
from clampcat.calc._ratings import (
    axial_force,
    force_per_screw,
    friction_coefficient,
    friction_force,
    hub_pressure,
    ring_torque,
    ring_torque_from_screws,
    torque_from_axial_force,
)
from clampcat.calc._rounding import round_down, round_up
from clampcat.calc._shafts import greatest_bore, halder_greatest_bore, lenze_greatest_bore
from clampcat.calc._values import DomainError

__all__ = [
    "DomainError",
    "axial_force",
    "force_per_screw",
    "friction_coefficient",
    "friction_force",
    "greatest_bore",
    "halder_greatest_bore",
    "hub_diameter_from_factor",
    "hub_factor",
    "hub_pressure",
    "kbk_least_hub_diameter",
    "least_hub_diameter",
    "lenze_greatest_bore",
    "pressure_at_tightening",
    "rating_against_shoulder",
    "rating_at_tightening",
    "rating_of_two_sets",
    "reduced_axial_force",
    "reduced_torque",
    "residual_torque",
    "resulting_torque",
    "ring_torque",
    "ring_torque_from_screws",
    "ringspann_hub_stress",
    "ringspann_least_hub_diameter",
    "round_down",
    "round_up",
    "stacked_rating",
    "torque_between_sizes",
    "torque_from_axial_force",
]
