"""The tables about parts: their ratings, series and further printed values."""

from dataclasses import replace

from clampcat._schema.spec import (
    BOX,
    DOCUMENT,
    PLACE,
    TABLE_NUMBER,
    VENDOR,
    TableSpec,
    boolean,
    integer,
    real,
    text,
)

KINDS = ("locking_assembly", "locking_element", "shrink_disc", "rigid_coupling")

RATINGS = TableSpec(
    "ratings",
    "One row for each vendor, series, size and shaft diameter. Values are as printed, converted and not "
    "rounded; what is not printed is NULL.",
    (
        text("row_id", "The same in every build for the same part.", nullable=False),
        VENDOR,
        text("series", "The series, as the document or its sidecar names it.", nullable=False),
        text("kind", "The kind of part; a locking_element is bare rings.", nullable=False, choices=KINDS),
        real("inner_diameter_mm", "Inner diameter d.", 1, 5000, nullable=False),
        real("outer_diameter_mm", "Outer diameter D.", 2, 8000),
        real("shaft_diameter_mm", "dw for a shrink disc, else d.", 1, 5000, nullable=False),
        real("width_mm", "Overall width B.", 0.5, 3000),
        real("l1_mm", "Length L1, mostly the length in contact.", 0.1, 3000),
        real("l2_mm", "Length L2.", 0.1, 3000),
        real("l3_mm", "Length L3.", 0.1, 3000),
        real("flange_diameter_mm", "Flange diameter D1.", 2, 8000),
        real("torque_nm", "Transmissible torque with no axial force.", 0.01, 1e9),
        real("axial_force_kn", "Transmissible axial force with no torque.", 0.001, 1e6),
        real("shaft_pressure_mpa", "Contact pressure on the shaft, pw.", 1, 3000),
        real("hub_pressure_mpa", "Contact pressure on the hub, pn.", 1, 3000),
        real("bending_moment_nm", "Greatest bending moment, Mb max.", 0.01, 1e9),
        real("residual_torque_nm", "The torque left at Mb max.", 0, 1e9),
        real("shaft_pressure_bending_mpa", "Pressure on the shaft at Mb max.", 1, 3000),
        real("hub_pressure_bending_mpa", "Pressure on the hub at Mb max.", 1, 3000),
        integer("screw_count", "Number of clamping screws.", 1, 500),
        text("screw_size", "Thread of the clamping screws, such as M2.5."),
        real("screw_length_mm", "Length of the clamping screws.", 1, 1000),
        text("screw_class", "Strength class of the clamping screws, such as 12.9."),
        text("nut_size", "The lock nut, such as KM4."),
        real("tightening_torque_nm", "Tightening torque of one screw or of the nut.", 0.01, 1e5),
        real("preload_n", "Force that closes the clearance of bare rings, Pt.", 0, 1e9),
        real("clamping_force_n", "Whole axial clamping force on bare rings, Pa.", 1, 1e9),
        real("weight_kg", "Weight.", 0.0001, 1e5),
        text("article_number", "The vendor's article number or designation."),
        boolean("preferred", "Marked as a preferred size; NULL where the table marks none."),
        boolean("on_request", "Marked as made on request; NULL where the table marks none."),
        text(
            "status", "ok, or warning: as printed, with a finding.", nullable=False, choices=("ok", "warning")
        ),
        *PLACE,
        TABLE_NUMBER,
        real("max_speed_rpm", "Greatest permitted speed, nmax.", 1, 1e6),
        text(
            "torque_confirmed_by",
            "What confirms the torque: a close relation to the row's other figures, a second source "
            "that prints it, both, or nothing.",
            choices=("relation", "second_source", "both", "nothing"),
        ),
    ),
    key=("row_id",),
)

# A held row may be impossible or incomplete, so only its bookkeeping is constrained.
HELD_RATINGS = TableSpec(
    "held_ratings",
    "Rows that are impossible, or whose series or size is in doubt. Do not size drives from them.",
    tuple(
        text("status", "Always error; the findings say why.", nullable=False, choices=("error",))
        if column.name == "status"
        else replace(column, nullable=column.name not in ("row_id", "document"), minimum=None, maximum=None)
        for column in RATINGS.columns
    ),
    key=("row_id",),
)

SERIES = TableSpec(
    "series",
    "One row a series, with what its documents say about it. What they do not say is NULL.",
    (
        VENDOR,
        text("series", "The series.", nullable=False),
        text("kind", "The kind of part.", choices=KINDS),
        boolean("self_centring", "Whether the part centres the hub on the shaft."),
        boolean("axial_shift", "Whether the hub moves along the shaft while the screws are tightened."),
        text("shaft_fit", "Tolerance of the shaft, with its diameter ranges where there are several."),
        text("hub_fit", "Tolerance of the hub bore, with its diameter ranges where there are several."),
        real("roughness_rz_um", "Greatest permitted roughness Rz.", 0, 1000),
        real("roughness_ra_um", "Greatest permitted roughness Ra.", 0, 1000),
        real("roughness_rt_um", "Greatest permitted roughness Rt.", 0, 1000),
        real("concentricity_mm", "Greatest run-out between shaft and hub.", 0, 10),
        real("min_tightening_ratio", "Least permitted share of the tabulated tightening torque.", 0, 1),
        real("max_tightening_ratio", "Greatest permitted share of the tabulated tightening torque.", 1, 2),
        real("stacking_factor_2", "Torque of two stacked elements over that of one.", 1, 2),
        real("stacking_factor_3", "Torque of three stacked elements over that of one.", 1, 3),
        real("stacking_factor_4", "Torque of four stacked elements over that of one.", 1, 4),
        real("announced_min_diameter_mm", "Smallest d that the document announces.", 0, 5000),
        real("announced_max_diameter_mm", "Greatest d that the document announces.", 0, 5000),
        DOCUMENT,
    ),
    key=("vendor", "series"),
)

SERIES_FACTS = TableSpec(
    "series_facts",
    "Each fact read from the prose, with its place.",
    (
        VENDOR,
        text("series", "The series; NULL for a rule of the whole document."),
        text("fact", "A column of series, or the name of a design rule.", nullable=False),
        text("value", "The fact's value, as text.", nullable=False),
        *PLACE,
    ),
)

ATTRIBUTES = TableSpec(
    "attributes",
    "Every printed column that has no place in another table, one value a row.",
    (
        text("row_id", "The part; NULL for a table that describes no rated part."),
        VENDOR,
        text("series", "The series."),
        text("item", "The size that the value is printed for, where there is no row_id."),
        text("label", "The column's label as printed.", nullable=False),
        text("unit", "The unit as printed."),
        real("value", "The number in that unit; NULL if the text is no number."),
        text("printed", "The text as printed.", nullable=False),
        *PLACE,
        text("sheet", "The sheet of a workbook."),
        integer("column_number", "The column of the file or grid, from 1.", 1),
        *BOX,
    ),
)

FOOTNOTES = TableSpec(
    "footnotes",
    "Footnote marks on a row, with the note that they point to.",
    (
        text("row_id", "The marked row.", nullable=False),
        text("column_name", "The marked cell."),
        text("mark", "The mark, such as * or 1.", nullable=False),
        text("note", "The note's text; NULL if the document does not explain the mark."),
        *PLACE,
    ),
)
