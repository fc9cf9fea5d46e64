"""The table of the vendors' design rules."""

from clampcat._schema.spec import LINE, PAGE, VENDOR, TableSpec, real, text

ORIGINS = ("sidecar", "document", "known", "assumed")

DESIGN_RULES = TableSpec(
    "design_rules",
    "The rules and conditions in force for each series, each with its source. Of several rows that fit a "
    "part, the strictest holds.",
    (
        VENDOR,
        text("series", "The series; NULL for what a sheet without ratings says of all."),
        text("rule", "The rule's name, such as bending_weight.", nullable=False),
        real("value", "Its figure, in the unit that ends the rule's name.", 0),
        text("text_value", "Its value where that is no figure, such as h8, oiled or true."),
        real("min_diameter_mm", "The row holds for shafts above this diameter.", 0, 10000),
        real("max_diameter_mm", "The row holds for shafts up to this diameter.", 0, 10000),
        text("screw_class", "The row holds for screws of this class."),
        text(
            "origin",
            "sidecar; document; known (the vendor's rule as clampcat ships it); or assumed (the strictest "
            "known rule, as the vendor states none).",
            nullable=False,
            choices=ORIGINS,
        ),
        text("remark", "The steward's reason, or whose rule a known or assumed one is."),
        text("document", "The document that states it, or whose sidecar does."),
        PAGE,
        LINE,
    ),
)
