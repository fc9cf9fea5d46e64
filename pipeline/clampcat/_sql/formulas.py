"""The formulas as macros. Each has the name and arguments of its twin in `clampcat.calc`."""

from typing import NamedTuple


class Macro(NamedTuple):
    name: str
    parameters: str
    description: str
    body: str
    returns_table: bool = False


def _vendors_bore(vendor: str, weight: float) -> Macro:
    return Macro(
        f"{vendor}_greatest_bore",
        "shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa",
        f"d·√((Re − {weight:g}·pw)/Re) in mm; NULL where the shaft cannot be hollow.",
        f"greatest_bore(shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, {weight})",
    )


_H = "pow(yield_strength_mpa / (1.27 * hub_pressure_mpa) * hub_width_mm / load_width_mm, 2)"

FORMULAS = (
    Macro(
        "axial_force",
        "torque_nm, shaft_diameter_mm",
        "F = 2·M/d in kN.",
        "CASE WHEN torque_nm >= 0 AND shaft_diameter_mm > 0 THEN torque_nm / shaft_diameter_mm * 2 END",
    ),
    Macro(
        "hub_factor",
        "hub_pressure_mpa, yield_strength_mpa, shape_factor",
        "K = √((Re + C·pn)/(Re − C·pn)); NULL where C·pn reaches Re.",
        """CASE WHEN hub_pressure_mpa >= 0 AND shape_factor > 0
            AND shape_factor * hub_pressure_mpa < yield_strength_mpa
            THEN sqrt((yield_strength_mpa + shape_factor * hub_pressure_mpa)
                / (yield_strength_mpa - shape_factor * hub_pressure_mpa)) END""",
    ),
    Macro(
        "least_hub_diameter",
        "outer_diameter_mm, hub_pressure_mpa, yield_strength_mpa, shape_factor",
        "D·K in mm; NULL where no hub is thick enough.",
        """CASE WHEN outer_diameter_mm > 0
            THEN outer_diameter_mm * hub_factor(hub_pressure_mpa, yield_strength_mpa, shape_factor) END""",
    ),
    Macro(
        "ringspann_least_hub_diameter",
        "outer_diameter_mm, hub_pressure_mpa, yield_strength_mpa, hub_width_mm, load_width_mm",
        "1.2·D·(H − 1.25)/(H − 3) in mm, with H = (Re/(1.27·pn) · NA/LT)²; NULL for H ≤ 3 or NA < LT.",
        f"""CASE WHEN outer_diameter_mm > 0 AND hub_pressure_mpa > 0 AND yield_strength_mpa > 0
            AND load_width_mm > 0 AND hub_width_mm >= load_width_mm AND {_H} > 3
            THEN 1.2 * outer_diameter_mm * ({_H} - 1.25) / ({_H} - 3) END""",
    ),
    Macro(
        "greatest_bore",
        "shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa, pressure_weight",
        "d·√((Re − w·pw)/Re) in mm; NULL where the shaft cannot be hollow.",
        """CASE WHEN shaft_diameter_mm > 0 AND shaft_pressure_mpa >= 0 AND yield_strength_mpa > 0
            AND pressure_weight > 0 AND pressure_weight * shaft_pressure_mpa <= yield_strength_mpa
            THEN shaft_diameter_mm * sqrt(1 - pressure_weight * shaft_pressure_mpa / yield_strength_mpa)
            END""",
    ),
    _vendors_bore("halder", 2),
    _vendors_bore("lenze", 1.2),
    Macro(
        "torque_between_sizes",
        "torque_nm, printed_shaft_mm, shaft_diameter_mm, exponent",
        "M·(dw/dw printed)^exponent in Nm, for a shrink disc on another shaft.",
        """CASE WHEN torque_nm >= 0 AND printed_shaft_mm > 0 AND shaft_diameter_mm > 0 AND exponent > 0
            THEN torque_nm * pow(shaft_diameter_mm / printed_shaft_mm, exponent) END""",
    ),
    Macro(
        "resulting_torque",
        "torque_nm, axial_force_kn, shaft_diameter_mm, safety_factor, bending_moment_nm",
        "Mr = √(Mt² + (Fa·d/2)² + Mb²) · safety factor, in Nm; NULL for a factor below 1.",
        """CASE WHEN shaft_diameter_mm > 0 AND safety_factor >= 1 THEN safety_factor * sqrt(
            pow(torque_nm, 2) + pow(axial_force_kn / 2 * shaft_diameter_mm, 2) + pow(bending_moment_nm, 2)
        ) END""",
    ),
    Macro(
        "reduced_torque",
        "torque_nm, axial_force_kn, shaft_diameter_mm",
        "Mred = √(M² − (Fa·d/2)²) in Nm; NULL where the axial force exceeds the rating.",
        """CASE WHEN shaft_diameter_mm > 0 AND abs(axial_force_kn / 2 * shaft_diameter_mm) <= torque_nm
            THEN sqrt(pow(torque_nm, 2) - pow(axial_force_kn / 2 * shaft_diameter_mm, 2)) END""",
    ),
    Macro(
        "reduced_axial_force",
        "torque_nm, applied_torque_nm, shaft_diameter_mm",
        "Fred = 2/d · √(M² − MA²) in kN; NULL where the applied torque exceeds the rating.",
        """CASE WHEN shaft_diameter_mm > 0 AND abs(applied_torque_nm) <= torque_nm
            THEN sqrt(pow(torque_nm, 2) - pow(applied_torque_nm, 2)) / shaft_diameter_mm * 2 END""",
    ),
)
