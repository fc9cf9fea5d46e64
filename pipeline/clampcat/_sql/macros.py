"""The macros stored in a catalog. A formula has the name and arguments of its twin in `clampcat.calc`."""

from typing import NamedTuple

from clampcat._sql.views import DIAMETER_TOLERANCE_MM


class Macro(NamedTuple):
    name: str
    parameters: str
    description: str
    body: str
    returns_table: bool = False


def _greatest_bore(vendor: str, weight: float) -> Macro:
    return Macro(
        f"{vendor}_greatest_bore",
        "shaft_diameter_mm, shaft_pressure_mpa, yield_strength_mpa",
        f"d·√((Re − {weight:g}·pw)/Re) in mm; NULL where the shaft cannot be hollow.",
        f"""CASE WHEN shaft_diameter_mm > 0 AND shaft_pressure_mpa >= 0 AND yield_strength_mpa > 0
            AND {weight} * shaft_pressure_mpa <= yield_strength_mpa
            THEN shaft_diameter_mm * sqrt(1 - {weight} * shaft_pressure_mpa / yield_strength_mpa) END""",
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
    _greatest_bore("halder", 2),
    _greatest_bore("lenze", 1.2),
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

# A parameter must not share its name with a column, which DuckDB 1.x would take for the parameter.
SELECT_PARTS = Macro(
    "select_parts",
    "shaft_mm, load_nm, axial_kn := 0, bending_nm := 0, safety := 1, hub_yield_mpa := NULL",
    "The rows of design_ratings that carry a load, as `clampcat select` finds them, with utilisation and "
    "least_hub_diameter_mm. No rows for a negative or missing load, or a safety factor below 1.",
    f"""
    WITH loaded AS (
        SELECT *,
            greatest(
                resulting_torque(
                    load_nm, axial_kn, shaft_diameter_mm, safety,
                    CASE WHEN bending_nm > 0 THEN bending_nm * greatest(1, sqrt(greatest(0,
                        pow(design_torque_nm, 2) - pow(design_residual_torque_nm, 2)
                    )) / design_bending_moment_nm) ELSE 0 END
                ) / design_torque_nm,
                axial_kn / design_axial_force_kn * safety,
                bending_nm / design_bending_moment_nm * safety
            ) AS utilisation,
            CASE WHEN bending_nm > 0 THEN design_hub_pressure_bending_mpa
                ELSE design_hub_pressure_mpa END AS pn
        FROM design_ratings
        WHERE abs(shaft_diameter_mm - shaft_mm) <= {DIAMETER_TOLERANCE_MM} AND design_torque_nm > 0
            AND (bending_nm = 0 OR design_bending_moment_nm > 0)
    ), sized AS (
        SELECT * EXCLUDE (pn), ceil(10 * CASE hub_rule
            WHEN 'k' THEN least_hub_diameter(design_hub_bore_mm, pn, hub_yield_mpa, 1)
            WHEN 'ringspann' THEN ringspann_least_hub_diameter(design_hub_bore_mm, pn, hub_yield_mpa, 1, 1)
        END - 1e-10) / 10 AS least_hub_diameter_mm
        FROM loaded
    )
    SELECT * FROM sized
    WHERE load_nm >= 0 AND axial_kn >= 0 AND bending_nm >= 0 AND load_nm + axial_kn + bending_nm > 0
        AND safety >= 1 AND utilisation <= 1 + 1e-12
        AND (hub_yield_mpa IS NULL OR hub_rule IS NULL OR least_hub_diameter_mm IS NOT NULL)
    ORDER BY shaft_diameter_mm, outer_diameter_mm, width_mm, row_id
    """,
    returns_table=True,
)

MACROS = (*FORMULAS, SELECT_PARTS)
