"""The table of series that print the same ratings."""

from clampcat._schema.spec import VENDOR, TableSpec, integer, text

TWIN_SERIES = TableSpec(
    "twin_series",
    "Series that print the same ratings, found by their figures. Each pair is listed in both directions.",
    (
        VENDOR,
        text("series", "The series.", nullable=False),
        text("other_vendor", "The twin's vendor."),
        text("other_series", "The twin.", nullable=False),
        text("document", "The document that prints most of the common rows of the series.", nullable=False),
        text("other_document", "The same for the twin.", nullable=False),
        integer("common_rows", "Rows with a size and shaft that both print.", nullable=False),
        integer("same_torques", "Those of them with the same torque.", nullable=False),
        integer("compared_cells", "Cells of the common rows in the columns that agree.", nullable=False),
        integer("differing_cells", "Those of them that differ by more than rounding.", nullable=False),
        text("agreeing_columns", "The columns in which nearly all cells agree, separated by commas."),
        text("differing_columns", "The other columns that both print."),
    ),
)
