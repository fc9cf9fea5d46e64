"""The tables that account for every printed figure."""

from clampcat._schema.spec import BOX, DOCUMENT, PAGE, PLACE, TABLE_NUMBER, TableSpec, integer, text

_SHEET = text("sheet", "The sheet of a workbook.")

PAGE_FIGURES = TableSpec(
    "page_figures",
    "Where the figures of each page, sheet or text file ended. A figure is a word with a digit in it.",
    (
        DOCUMENT,
        PAGE,
        _SHEET,
        integer("figures", "All visible figures: the sum of the columns that follow.", nullable=False),
        integer("in_columns", "In a rating, held or not, or in a reference table.", nullable=False),
        integer("in_attributes", "In attributes.", nullable=False),
        integer("in_other_tables", "In a table of another product, a legend or contents.", nullable=False),
        integer("in_text", "In labels, titles, prose and drawings.", nullable=False),
        integer("unplaced", "In or beside a table, but in no row; see unplaced_figures.", nullable=False),
    ),
)

UNPLACED_FIGURES = TableSpec(
    "unplaced_figures",
    "Each figure in or beside a table that went into no row. A finding on its page or table reports it.",
    (
        *PLACE,
        _SHEET,
        integer("column_number", "The column of the file or grid, from 1.", 1),
        *BOX,
        TABLE_NUMBER,
        text("printed", "The text as printed.", nullable=False),
        text(
            "cause",
            "not_extracted: in no table and no line of text; outside_table: set like a table's figures, but "
            "read as text; not_understood: its whole table gave nothing; left_over: its table gave rows.",
            nullable=False,
            choices=("not_extracted", "outside_table", "not_understood", "left_over"),
        ),
    ),
)
