"""The macros of a catalog: the formulas, and `select_parts`, the twin of `Catalog.select`.

The steps are nested queries, because DuckDB 1.4.0 and 1.4.1 lose a WITH clause in a macro. A parameter must
not share its name with a column, which DuckDB 1.x would take for the parameter.
"""

from clampcat._rulebook.definitions import RULES
from clampcat._sql.formulas import FORMULAS, Macro
from clampcat._sql.views import DIAMETER_TOLERANCE_MM

_PARAMETERS = (
    "shaft_mm, load_nm, axial_kn := 0, bending_nm := 0, safety := 1, hub_yield_mpa := NULL, "
    "speed_rpm := NULL, between_sizes := false, elements := 1, against_shoulder := false, tightening := 1, "
    "hub_width_mm := NULL, shape_factor := 1, shaft_yield_mpa := NULL, bore_mm := NULL, "
    "hub_modulus_gpa := NULL, shaft_modulus_gpa := NULL"
)
_ON_THE_SHAFT = f"abs(shaft_diameter_mm - shaft_mm) <= {DIAMETER_TOLERANCE_MM}"
_IN_REACH = f"({_ON_THE_SHAFT} OR (between_sizes AND kind = 'shrink_disc'))"

# Each rule's strictest figure for a part, as rule_NAME; and as stated_NAME where it is not merely assumed.
_FIGURES = ", ".join(
    f"{rule.strictest.__name__}(value) FILTER (WHERE rule = '{name}'{only}) AS {prefix}_{name}"
    for name, rule in RULES.items()
    if rule.limits
    for prefix, only in (("rule", ""), ("stated", " AND origin <> 'assumed'"))
)
_RULED = f"""
    SELECT *, CASE WHEN {_ON_THE_SHAFT} THEN shaft_diameter_mm ELSE shaft_mm END AS applied_shaft_mm
    FROM design_ratings LEFT JOIN (
        SELECT r.row_id, {_FIGURES}
        FROM ratings r JOIN design_rules u ON u.vendor IS NOT DISTINCT FROM r.vendor AND u.series = r.series
        WHERE {_IN_REACH} AND coalesce(u.screw_class = r.screw_class, true)
            AND coalesce(shaft_diameter_mm > min_diameter_mm, true)
            AND coalesce(shaft_diameter_mm <= max_diameter_mm, true)
        GROUP BY r.row_id
    ) figures USING (row_id)
    WHERE {_IN_REACH} AND ({_ON_THE_SHAFT} OR (
        shaft_mm < inner_diameter_mm AND shaft_mm - shaft_diameter_mm
            BETWEEN -coalesce(rule_max_undersize_mm, 0) - 1e-9 AND coalesce(rule_max_oversize_mm, 0) + 1e-9
    ))
    QUALIFY {_ON_THE_SHAFT} OR 1 = row_number() OVER (
        PARTITION BY vendor, series, inner_diameter_mm, outer_diameter_mm
        ORDER BY abs(shaft_diameter_mm - shaft_mm), shaft_diameter_mm DESC, row_id
    )
"""
_MOUNTED = f"""
    SELECT *,
        tightening
            * CASE WHEN against_shoulder AND hub_rule IS NOT NULL AND coalesce(axial_shift, true)
                THEN rule_shoulder_load_ratio ELSE 1 END
            * coalesce(
                pow(applied_shaft_mm / shaft_diameter_mm, stated_between_sizes_exponent),
                least(1, pow(applied_shaft_mm / shaft_diameter_mm, rule_between_sizes_exponent))
            ) AS load_share,
        CASE elements WHEN 1 THEN 1
            WHEN 2 THEN coalesce(rule_stacking_factor_2, 1 + rule_second_set_load_ratio)
            WHEN 3 THEN rule_stacking_factor_3 WHEN 4 THEN rule_stacking_factor_4 END AS stack_factor,
        least(design_bending_moment_nm, rule_max_bending_share * design_torque_nm) AS bending_limit,
        CASE WHEN design_bending_moment_nm > 0 AND design_residual_torque_nm IS NOT NULL THEN greatest(
            coalesce(stated_bending_weight, 1),
            (pow(design_torque_nm, 2) - pow(design_residual_torque_nm, 2)) / pow(design_bending_moment_nm, 2)
        ) ELSE rule_bending_weight END AS weight,
        tightening * CASE WHEN bending_nm > 0 THEN design_hub_pressure_bending_mpa
            ELSE design_hub_pressure_mpa END AS pn,
        tightening * CASE WHEN bending_nm > 0 THEN design_shaft_pressure_bending_mpa
            ELSE design_shaft_pressure_mpa END AS pw,
        elements * coalesce(design_l1_mm, design_width_mm) AS contact_mm
    FROM ({_RULED}) ruled
    WHERE design_torque_nm > 0
"""
_JUDGED = f"""
    SELECT *, design_torque_nm * load_share * stack_factor AS capacity_nm,
        greatest(
            resulting_torque(
                load_nm, axial_kn, applied_shaft_mm, safety,
                CASE WHEN bending_nm > 0 THEN bending_nm * sqrt(weight) ELSE 0 END
            ) / (design_torque_nm * load_share * stack_factor),
            axial_kn / (design_axial_force_kn * load_share * stack_factor) * safety,
            CASE WHEN bending_nm > 0 THEN bending_nm / (bending_limit * load_share) * safety END
        ) AS utilisation,
        ceil(10 * CASE
            WHEN hub_rule = 'ringspann' THEN ringspann_least_hub_diameter(
                design_hub_bore_mm, pn, hub_yield_mpa, coalesce(hub_width_mm / contact_mm, 1), 1
            )
            WHEN hub_rule = 'k' AND pn <= rule_max_hub_pressure_share * hub_yield_mpa THEN least_hub_diameter(
                design_hub_bore_mm, pn, hub_yield_mpa,
                CASE WHEN hub_width_mm < rule_shape_factor_width_ratio * contact_mm
                    THEN 1 ELSE shape_factor END
            )
        END - 1e-10) / 10 AS least_hub_diameter_mm,
        floor(10 * least(
            CASE WHEN rule_bore_pressure_weight IS NOT NULL THEN
                coalesce(greatest_bore(applied_shaft_mm, pw, shaft_yield_mpa, rule_bore_pressure_weight), 0)
            END,
            rule_max_bore_share * applied_shaft_mm
        ) + 1e-10) / 10 AS bore_limit
    FROM ({_MOUNTED}) mounted
    WHERE load_share * stack_factor > 0 AND (bending_nm = 0 OR bending_limit > 0)
"""
_GAINED = "design_max_speed_rpm, axial_shift, screw_class, torque_confirmed_by"
_OFFERED = f"""
    SELECT row_id, utilisation, least_hub_diameter_mm, applied_shaft_mm, capacity_nm
    FROM ({_JUDGED}) judged
    WHERE load_nm >= 0 AND axial_kn >= 0 AND bending_nm >= 0 AND load_nm + axial_kn + bending_nm > 0
        AND safety >= 1 AND shape_factor BETWEEN 0.6 AND 1 AND utilisation <= 1 + 1e-12
        AND tightening BETWEEN coalesce(rule_min_tightening_ratio, 1) - 1e-9 AND 1
        AND coalesce(speed_rpm <= design_max_speed_rpm, true)
        AND coalesce(least(hub_modulus_gpa, shaft_modulus_gpa) >= rule_min_elastic_modulus_gpa, true)
        AND coalesce(hub_yield_mpa >= stated_min_hub_yield_mpa, true)
        AND coalesce(shaft_yield_mpa >= stated_min_shaft_yield_mpa, true)
        AND (hub_rule IS NULL OR hub_width_mm IS NULL OR hub_width_mm >= contact_mm)
        AND (hub_rule IS NULL OR hub_yield_mpa IS NULL OR least_hub_diameter_mm IS NOT NULL)
        AND (bore_mm IS NULL OR (shaft_yield_mpa > 0 AND bore_mm > 0 AND bore_mm <= bore_limit))
"""

SELECT_PARTS = Macro(
    "select_parts",
    _PARAMETERS,
    "The rows of design_ratings that carry a load under design_rules, as `clampcat select` finds them, with "
    "utilisation, least_hub_diameter_mm, applied_shaft_mm and capacity_nm. No rows for a negative or missing "
    "load, or a safety factor below 1.",
    f"""
    SELECT d.* EXCLUDE ({_GAINED}), utilisation, least_hub_diameter_mm,
        {_GAINED}, applied_shaft_mm, capacity_nm
    FROM design_ratings d JOIN ({_OFFERED}) offered ON offered.row_id = d.row_id
    WHERE {_IN_REACH}
    ORDER BY applied_shaft_mm, outer_diameter_mm, width_mm, d.row_id
    """,
    returns_table=True,
)

MACROS = (*FORMULAS, SELECT_PARTS)
