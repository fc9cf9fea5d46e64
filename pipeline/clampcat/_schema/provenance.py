"""The tables that say where each value came from and how it was judged."""

from clampcat._schema.outline import PROPOSED_VENDOR, TABLE_PLACING
from clampcat._schema.spec import (
    BOX,
    DOCUMENT,
    LINE,
    PAGE,
    PLACE,
    TABLE_NUMBER,
    VENDOR,
    TableSpec,
    boolean,
    integer,
    real,
    text,
)

FINDINGS = TableSpec(
    "findings",
    "What the checks found. An error holds its row, a warning marks it, a note changes nothing.",
    (
        text("finding_id", "The same in every build while the finding stands.", nullable=False),
        text("row_id", "The row; NULL for a whole table or document."),
        text("check_name", "The check that raised it.", nullable=False),
        text("severity", "note, warning or error.", nullable=False, choices=("note", "warning", "error")),
        text("column_name", "The suspect cell; NULL if the checks cannot tell."),
        real("printed", "The printed value, in the unit of column_name."),
        real("expected", "The value that the other figures lead to."),
        real("suggested", "A value that a single slip would explain. It is never applied by itself."),
        text("message", "What is printed, what was expected, and from which figures.", nullable=False),
        boolean("accepted", "Whether a steward has marked it as looked at.", nullable=False),
        text("accepted_reason", "The steward's reason."),
        *PLACE,
        TABLE_NUMBER,
    ),
    key=("finding_id",),
)

ROW_CHECKS = TableSpec(
    "row_checks",
    "Which checks ran on each rating, so that not checkable differs from passed.",
    (
        text("row_id", "The row.", nullable=False),
        DOCUMENT,
        text("check_name", "The check.", nullable=False),
        text("outcome", "Its outcome.", nullable=False, choices=("passed", "failed", "not_checkable")),
    ),
)

CELLS = TableSpec(
    "cells",
    "For every value of a rating or hub factor: its text as printed, its unit and its place.",
    (
        text("row_id", "The row.", nullable=False),
        text("column_name", "The column that the value went to.", nullable=False),
        text("printed", "The text as printed; NULL for a value that only a correction gives."),
        text("unit", "The unit that the text was read in."),
        real("value", "The printed number in the column's unit, before any correction."),
        real("resolution", "One step of the last printed digit, in the column's unit.", 0),
        text(
            "origin",
            "printed in this row, shared from a merged cell, read by ocr, or corrected.",
            nullable=False,
            choices=("printed", "shared", "ocr", "corrected"),
        ),
        text("reader", "The reader that gave it."),
        real("confidence", "OCR's confidence.", 0, 1),
        *PLACE,
        text("sheet", "The sheet of a workbook."),
        integer("column_number", "The column of the file or grid, from 1.", 1),
        *BOX,
        text("label", "The label of the value's column, as printed."),
    ),
)

SOURCES = TableSpec(
    "sources",
    "Every document that prints a rating.",
    (
        text("row_id", "The row.", nullable=False),
        *PLACE,
        boolean("is_primary", "Whether the row's values are taken from here.", nullable=False),
    ),
    key=("row_id", "document"),
)

CORRECTIONS = TableSpec(
    "corrections",
    "The corrections in the sidecars, and whether each still applies.",
    (
        text("row_id", "The corrected row.", nullable=False),
        text("printed_row_id", "Its id as printed; differs where the key was corrected.", nullable=False),
        DOCUMENT,
        text("column_name", "The corrected cell.", nullable=False),
        text("old_value", "The value that was printed."),
        text("new_value", "The value that replaces it."),
        text("reason", "The steward's reason.", nullable=False),
        text("date", "The day of the correction, as YYYY-MM-DD."),
        boolean("applied", "False if the old value is no longer printed.", nullable=False),
    ),
)

DOCUMENTS = TableSpec(
    "documents",
    "One row a file in the raw folder.",
    (
        DOCUMENT,
        text("sha256", "SHA-256 of the file that the rows were read from."),
        VENDOR,
        text("language", "Its languages, such as de or de+en."),
        text("edition", "The edition, from the sidecar."),
        integer("tables_found", "Tables found."),
        integer("tables_understood", "Tables whose content went into the catalog."),
        text(
            "state",
            "read; failed; stale (failed, and the rows of its last good build are kept); superseded; "
            "or unsupported.",
            nullable=False,
            choices=("read", "failed", "stale", "superseded", "unsupported"),
        ),
        text("problem", "Why the file could not be read."),
        text("superseded_by", "The document that replaces it."),
        PROPOSED_VENDOR,
        text(
            "settings_sha256",
            "SHA-256 of the settings and corrections in force, those carried over included.",
        ),
    ),
    key=("document",),
)

DOCUMENT_TABLES = TableSpec(
    "document_tables",
    "Every table found, and what it was read as.",
    (
        DOCUMENT,
        TABLE_NUMBER,
        PAGE,
        LINE,
        text("sheet", "The sheet of a workbook."),
        text(
            "content",
            "The table that its content went to; NULL if it went to none.",
            choices=("ratings", "hub_factors", "screws", "materials", "attributes", "design_rules"),
        ),
        text("series", "Its series, separated by commas."),
        text("reader", "The reader that gave it."),
        integer("row_count", "Rows of the grid, with the header."),
        integer("column_count", "Columns of the grid."),
        *BOX,
        *TABLE_PLACING,
    ),
    key=("document", "table_number"),
)

CATALOG_INFO = TableSpec(
    "catalog_info",
    "One row that says what wrote the catalog.",
    (
        integer("format_version", "The version of the catalog's format.", 1, nullable=False),
        text("program_version", "The version of clampcat.", nullable=False),
    ),
)
