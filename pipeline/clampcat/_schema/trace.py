"""The table that says how each printed column was read, and why."""

from clampcat._schema.spec import BOX, PLACE, TABLE_NUMBER, TableSpec, integer, real, text

DOCUMENT_COLUMNS = TableSpec(
    "document_columns",
    "Every column of the tables by size, with the meaning that it got and the evidence for it.",
    (
        *PLACE,
        TABLE_NUMBER,
        integer(
            "part", "Which part of the table, from 1; a new header or title starts one.", 1, nullable=False
        ),
        integer("position", "The column as a sidecar counts it, from 1.", 1, nullable=False),
        integer("column_number", "The column of the file or grid, as in cells.", 1, nullable=False),
        text("label", "The label as printed; NULL if there is none."),
        text(
            "meaning",
            "As a sidecar spells it, such as torque_nm or attribute; NULL for a column of marks and in a "
            "table without sizes.",
        ),
        text("unit", "The unit that the column was read in."),
        text("unmatched_words", "The words of the label that the vocabulary does not know."),
        real("score", "The sum of the evidence for the meaning."),
        text(
            "evidence",
            "Each piece of evidence with its weight, separated by semicolons. "
            "For an attribute, that for and against the runner-up.",
        ),
        text("runner_up", "The best meaning that the column did not get."),
        real("runner_up_score", "The sum of the evidence for that meaning."),
        *BOX,
    ),
)
