"""The tables that vendors print beside their ratings: hub factors, screws and materials."""

from clampcat._schema.spec import PLACE, TABLE_NUMBER, VENDOR, TableSpec, real, text

HUB_FACTORS = TableSpec(
    "hub_factors",
    "Tabulated factors K for the least hub diameter D·K, one cell a row.",
    (
        text(
            "row_id",
            "The same in every build for the same vendor, pressure, shape and strength.",
            nullable=False,
        ),
        VENDOR,
        real("hub_pressure_mpa", "Pressure on the hub, pn; NULL only in a row with status error.", 1, 3000),
        real("shape_factor", "Shape factor C of the hub.", 0.1, 2),
        real("yield_strength_mpa", "Yield strength of the hub, Re.", 10, 3000),
        real("k", "K as printed; NULL for a dash.", 1, 1000),
        real("k_formula", "K from its formula; NULL where C·pn reaches Re.", 1),
        text("status", "ok, warning or error.", nullable=False, choices=("ok", "warning", "error")),
        *PLACE,
        TABLE_NUMBER,
    ),
    key=("row_id",),
)

SCREWS = TableSpec(
    "screws",
    "Preload and tightening torque by thread and strength class.",
    (
        VENDOR,
        text("screw_size", "The thread, such as M8.", nullable=False),
        text("screw_class", "The strength class, such as 8.8.", nullable=False),
        real("preload_n", "Preload of one screw.", 1, 1e8),
        real("tightening_torque_nm", "Tightening torque of one screw.", 0.01, 1e5),
        *PLACE,
    ),
    key=("document", "page", "line", "screw_size", "screw_class"),
)

MATERIALS = TableSpec(
    "materials",
    "Each vendor's materials with their yield strengths, by diameter range where given.",
    (
        VENDOR,
        text("material", "The name as printed.", nullable=False),
        real(
            "yield_strength_mpa",
            "Yield strength; the lower end of a printed range.",
            10,
            3000,
            nullable=False,
        ),
        real("max_yield_strength_mpa", "The upper end of a printed range.", 10, 3000),
        text("strength_symbol", "Which strength is meant, such as Re or Rp0.2."),
        real("min_diameter_mm", "The strength holds above this diameter.", 0, 5000),
        real("max_diameter_mm", "The strength holds up to this diameter.", 0, 5000),
        *PLACE,
    ),
)
