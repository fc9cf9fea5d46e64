"""The views stored in a catalog. They use only SQL that DuckDB 1.0 knows, and never the file's name."""

from typing import NamedTuple

from clampcat._schema.parts import RATINGS

# Takes 1 1/8 inch printed as 28.6, and keeps 3/4 inch (19.05) apart from 19.
DIAMETER_TOLERANCE_MM = 0.03

# A view gains columns only at its end, so those that `ratings` has gained are moved there.
_LATER = RATINGS.names[RATINGS.names.index("table_number") + 1 :]


class View(NamedTuple):
    name: str
    description: str
    query: str
    columns: dict[str, str]  # descriptions of the columns that no table has in the same meaning


PARTS = View(
    "parts",
    "Every rating as printed, with the facts of its series.",
    f"""
    SELECT r.* EXCLUDE ({", ".join(_LATER)}), s.self_centring, s.axial_shift, s.shaft_fit, s.hub_fit,
        s.roughness_rz_um, s.roughness_ra_um, s.roughness_rt_um, s.concentricity_mm,
        s.min_tightening_ratio, s.max_tightening_ratio,
        s.stacking_factor_2, s.stacking_factor_3, s.stacking_factor_4,
        coalesce(d.state = 'stale', false) AS stale, {", ".join(f"r.{name}" for name in _LATER)}
    FROM ratings r
    LEFT JOIN series s ON s.vendor IS NOT DISTINCT FROM r.vendor AND s.series = r.series
    LEFT JOIN documents d ON d.document = r.document
    """,
    {"stale": "Whether the row is kept from an earlier build because its document can no longer be read."},
)

DESIGN_RATINGS = View(
    "design_ratings",
    "The values to design with: as printed for a sound row, and on the safe side of every warning.",
    """
    WITH doubts AS (
        SELECT row_id,
            -- A finding that names no cell gives the torque's figures if that is among its suspects.
            min(expected) FILTER (
                WHERE column_name = 'torque_nm' OR (column_name IS NULL AND printed = torque_nm)
            ) AS torque,
            min(expected) FILTER (WHERE column_name = 'axial_force_kn') AS axial,
            min(expected) FILTER (WHERE column_name = 'bending_moment_nm') AS bending,
            min(expected) FILTER (WHERE column_name = 'residual_torque_nm') AS residual,
            max(expected) FILTER (WHERE column_name = 'shaft_pressure_mpa') AS pw,
            max(expected) FILTER (WHERE column_name = 'hub_pressure_mpa') AS pn,
            max(expected) FILTER (WHERE column_name = 'shaft_pressure_bending_mpa') AS pw_bending,
            max(expected) FILTER (WHERE column_name = 'hub_pressure_bending_mpa') AS pn_bending,
            max(expected) FILTER (WHERE column_name = 'width_mm') AS width,
            max(expected) FILTER (WHERE column_name = 'l1_mm') AS l1,
            max(expected) FILTER (WHERE column_name = 'flange_diameter_mm') AS flange,
            max(expected) FILTER (WHERE column_name = 'outer_diameter_mm') AS outer_diameter,
            min(expected) FILTER (WHERE column_name = 'max_speed_rpm') AS speed,
            -- Fewer or looser screws than the rating takes carry less in proportion.
            min(printed / expected) FILTER (
                WHERE column_name IN ('screw_count', 'tightening_torque_nm') AND expected > 0
            ) AS clamping_share,
            bool_or(column_name IS NULL) AS unnamed,
            bool_or(column_name IS NULL OR column_name IN ('torque_nm', 'axial_force_kn')) AS on_capacity,
            string_agg(message, ' ' ORDER BY finding_id) AS warnings
        FROM findings JOIN (SELECT row_id, torque_nm FROM ratings) USING (row_id)
        WHERE severity <> 'note'
        GROUP BY row_id
    ), formulas AS (
        SELECT vendor AS rule_vendor, series AS rule_series,
            max(text_value) FILTER (WHERE rule = 'hub_rule') AS hub_formula,
            max(value) FILTER (WHERE rule = 'bore_pressure_weight') AS bore_weight
        FROM design_rules
        GROUP BY vendor, series
    ), judged AS (
        SELECT p.*, f.* EXCLUDE (row_id), least(coalesce(f.clamping_share, 1), 1) AS share,
            CASE WHEN p.torque_nm IS NOT NULL THEN least(
                p.torque_nm, f.torque,
                CASE WHEN f.on_capacity THEN least(p.axial_force_kn, f.axial) * p.shaft_diameter_mm / 2 END
            ) END AS safe_torque,
            -- pw·d = pn·D bounds each pressure by the other where the suspect has no name.
            CASE WHEN p.shaft_pressure_mpa IS NOT NULL THEN greatest(
                p.shaft_pressure_mpa, f.pw,
                CASE WHEN f.unnamed AND p.kind LIKE 'locking%'
                    THEN p.hub_pressure_mpa * p.outer_diameter_mm / p.inner_diameter_mm END
            ) END AS safe_pw,
            CASE WHEN p.hub_pressure_mpa IS NOT NULL THEN greatest(
                p.hub_pressure_mpa, f.pn,
                CASE WHEN f.unnamed AND p.kind LIKE 'locking%'
                    THEN p.shaft_pressure_mpa * p.inner_diameter_mm / p.outer_diameter_mm END
            ) END AS safe_pn
        FROM parts p LEFT JOIN doubts f ON f.row_id = p.row_id
    )
    SELECT row_id, vendor, series, kind, inner_diameter_mm, outer_diameter_mm, shaft_diameter_mm,
        flange_diameter_mm, greatest(flange_diameter_mm, flange) AS design_flange_diameter_mm,
        l1_mm, greatest(l1_mm, l1) AS design_l1_mm, torque_nm,
        share * safe_torque AS design_torque_nm,
        share * least(axial_force_kn, axial, 2 * safe_torque / shaft_diameter_mm) AS design_axial_force_kn,
        bending_moment_nm,
        CASE WHEN bending_moment_nm IS NOT NULL THEN share * least(bending_moment_nm, bending) END
            AS design_bending_moment_nm,
        share * least(residual_torque_nm, residual) AS design_residual_torque_nm,
        safe_pw AS design_shaft_pressure_mpa,
        safe_pn AS design_hub_pressure_mpa,
        CASE WHEN shaft_pressure_bending_mpa IS NOT NULL
            THEN greatest(shaft_pressure_bending_mpa, pw_bending, safe_pw) END
            AS design_shaft_pressure_bending_mpa,
        CASE WHEN hub_pressure_bending_mpa IS NOT NULL
            THEN greatest(hub_pressure_bending_mpa, pn_bending, safe_pn) END
            AS design_hub_pressure_bending_mpa,
        width_mm, greatest(width_mm, width) AS design_width_mm,
        CASE WHEN kind LIKE 'locking%' THEN greatest(outer_diameter_mm, outer_diameter) END
            AS design_hub_bore_mm,
        CASE WHEN kind LIKE 'locking%' THEN coalesce(hub_formula, 'k') END AS hub_rule,
        CASE bore_weight WHEN 1.2 THEN 'lenze' WHEN 2 THEN 'halder' ELSE 'other' END AS bore_rule,
        tightening_torque_nm, min_tightening_ratio, self_centring, weight_kg, article_number, on_request,
        status, stale, warnings, document, page, line,
        CASE WHEN max_speed_rpm IS NOT NULL THEN least(max_speed_rpm, speed) END AS design_max_speed_rpm,
        axial_shift, screw_class, torque_confirmed_by
    FROM judged LEFT JOIN formulas ON rule_vendor IS NOT DISTINCT FROM vendor AND rule_series = series
    """,
    {
        "design_torque_nm": "The lowest torque that the printed figures and the warnings allow.",
        "design_axial_force_kn": "The lowest of the printed force, the expected force and 2M/d.",
        "design_bending_moment_nm": "The lower of the printed and the expected bending rating.",
        "design_residual_torque_nm": "The lower of the printed and the expected torque at Mb max.",
        "design_shaft_pressure_mpa": "The higher of the printed and the expected pw.",
        "design_hub_pressure_mpa": "The higher of the printed and the expected pn.",
        "design_shaft_pressure_bending_mpa": "The higher of the printed and the expected pw at Mb max.",
        "design_hub_pressure_bending_mpa": "The higher of the printed and the expected pn at Mb max.",
        "design_width_mm": "The greater of the printed and the expected width.",
        "design_flange_diameter_mm": "The greater of the printed and the expected flange diameter.",
        "design_l1_mm": "The greater of the printed and the expected L1.",
        "design_hub_bore_mm": "The greater of the printed and the expected D; NULL for a part in no hub.",
        "hub_rule": "The rule for the least hub diameter: ringspann, k, or NULL for a part in no hub.",
        "bore_rule": "The formula for a hollow shaft: lenze, halder, or other; see design_rules.",
        "design_max_speed_rpm": "The lower of the printed and the expected speed limit.",
        "warnings": "The messages of the row's warnings.",
    },
)

# The rounded diameters are the keys of a hash join; a join on the tolerance alone would try every pair.
# The kind's first word keeps discs and couplings apart from the two kinds that sit in a hub.
INTERCHANGE = View(
    "interchange",
    "Ordered pairs of parts with the same d, D and shaft: can the other replace this one?",
    f"""
    SELECT a.row_id, a.vendor, a.series, a.inner_diameter_mm, a.outer_diameter_mm, a.shaft_diameter_mm,
        a.status,
        b.row_id AS other_row_id, b.vendor AS other_vendor, b.series AS other_series, b.kind AS other_kind,
        b.status AS other_status, b.stale AS other_stale,
        round(b.design_width_mm - a.width_mm, 6) AS width_difference_mm,
        round(b.design_torque_nm - a.torque_nm, 6) AS torque_difference_nm,
        round(b.design_hub_pressure_mpa - a.hub_pressure_mpa, 6) AS hub_pressure_difference_mpa,
        a.kind = b.kind AND b.design_width_mm <= a.width_mm
            AND coalesce(b.design_flange_diameter_mm, 0)
                <= greatest(a.flange_diameter_mm, a.outer_diameter_mm)
            AS fits_same_space,
        b.design_torque_nm >= a.torque_nm AS as_much_torque,
        b.design_torque_nm >= a.torque_nm
            AND coalesce(b.design_bending_moment_nm, 0) >= coalesce(a.bending_moment_nm, 0)
            AS at_least_as_strong,
        (NOT a.self_centring OR b.self_centring) AND (a.axial_shift OR NOT b.axial_shift) AS same_function,
        nullif(concat_ws('; ',
            CASE WHEN a.self_centring AND NOT b.self_centring THEN 'does not centre' END,
            CASE WHEN NOT a.axial_shift AND b.axial_shift THEN 'moves the hub when tightened' END
        ), '') AS function_difference
    FROM parts a JOIN design_ratings b
        ON round(a.inner_diameter_mm) = round(b.inner_diameter_mm)
        AND round(a.outer_diameter_mm) = round(b.outer_diameter_mm)
        AND round(a.shaft_diameter_mm) = round(b.shaft_diameter_mm)
        AND split_part(a.kind, '_', 1) = split_part(b.kind, '_', 1)
    WHERE a.row_id <> b.row_id
        AND abs(a.inner_diameter_mm - b.inner_diameter_mm) <= {DIAMETER_TOLERANCE_MM}
        AND abs(a.outer_diameter_mm - b.outer_diameter_mm) <= {DIAMETER_TOLERANCE_MM}
        AND abs(a.shaft_diameter_mm - b.shaft_diameter_mm) <= {DIAMETER_TOLERANCE_MM}
    """,
    {
        "other_row_id": "The replacement.",
        "other_vendor": "Its vendor.",
        "other_series": "Its series.",
        "other_kind": "Its kind.",
        "other_status": "Its status.",
        "other_stale": "Whether its document can no longer be read.",
        "width_difference_mm": "Its design width less this part's printed width.",
        "torque_difference_nm": "Its design torque less this part's printed torque.",
        "hub_pressure_difference_mpa": "Its design pn less this part's; above 0, check the hub again.",
        "fits_same_space": "Same kind, no wider and no larger flange; NULL if a width is not printed.",
        "as_much_torque": "Whether it carries this part's torque.",
        "at_least_as_strong": "Whether it carries this part's torque and, if rated, its bending moment.",
        "same_function": "False if it loses the centring, or moves the hub where this part does not; "
        "NULL if that is unknown.",
        "function_difference": "What it does differently, where same_function is false.",
    },
)

QUALITY = View(
    "quality",
    "Rows by status, open findings and checks for each vendor and series.",
    """
    WITH every_row AS (
        SELECT row_id, vendor, series, status FROM ratings
        UNION ALL SELECT row_id, vendor, series, status FROM held_ratings
    ), unsettled AS (
        SELECT row_id, count(*) AS n FROM findings WHERE severity <> 'note' AND NOT accepted GROUP BY row_id
    ), checked AS (
        SELECT DISTINCT row_id FROM row_checks WHERE outcome <> 'not_checkable'
    )
    SELECT r.vendor, r.series, count(*) AS rows_read,
        count(*) FILTER (WHERE r.status = 'ok') AS rows_ok,
        count(*) FILTER (WHERE r.status = 'warning') AS rows_warned,
        count(*) FILTER (WHERE r.status = 'error') AS rows_held,
        count(*) FILTER (WHERE c.row_id IS NULL) AS rows_unchecked,
        CAST(coalesce(sum(u.n), 0) AS BIGINT) AS open_findings,
        count(*) FILTER (WHERE r.status = 'ok') / count(*) AS share_ok
    FROM every_row r
    LEFT JOIN unsettled u ON u.row_id = r.row_id
    LEFT JOIN checked c ON c.row_id = r.row_id
    GROUP BY r.vendor, r.series
    """,
    {
        "rows_read": "Published and held rows.",
        "rows_ok": "Rows with status ok.",
        "rows_warned": "Rows with status warning.",
        "rows_held": "Rows in held_ratings.",
        "rows_unchecked": "Rows on which no check could run.",
        "open_findings": "Warnings and errors on these rows that no steward has accepted.",
        "share_ok": "rows_ok over rows_read.",
    },
)

VIEWS = (PARTS, DESIGN_RATINGS, INTERCHANGE, QUALITY)
