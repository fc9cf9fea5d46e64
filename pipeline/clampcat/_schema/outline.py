"""The outline of each document, and the columns that tie tables and documents to it."""

from clampcat._schema.parts import KINDS
from clampcat._schema.spec import DOCUMENT, LINE, PAGE, TableSpec, integer, text

SECTIONS = TableSpec(
    "sections",
    "The outline of each document. A section inherits product, kind and series from the one that it is in.",
    (
        DOCUMENT,
        integer("section_number", "Which section of the document, in reading order.", 1, nullable=False),
        integer("parent_number", "The section that it is in; NULL at the top.", 1),
        integer("level", "Its depth, from 1.", 1, nullable=False),
        text("title", "Its title as printed.", nullable=False),
        PAGE,
        integer("last_page", "The page on which it ends.", 1),
        LINE,
        text("sheet", "The sheet of a workbook."),
        text("product", "ours or other; NULL if no title says.", choices=("ours", "other")),
        text("kind", "The kind of part, where a title names it.", choices=KINDS),
        text("series", "Its series with their variant, separated by commas."),
        text("variant", "The words that set it apart from the series of the same name."),
        text("evidence", "What makes it a section: a bookmark, heading, running head and so on."),
    ),
    key=("document", "section_number"),
)

# The last columns of `document_tables`.
TABLE_PLACING = (
    integer("section_number", "The section that it is in; see sections.", 1),
    text(
        "taken_for",
        "What a table without content was taken for; NULL if it was not understood.",
        choices=(
            "other_product",
            "legend",
            "overview",
            "contents",
            "order_example",
            "text",
            "further_columns",
            "set_aside",
        ),
    ),
    text("proof", "Why it counts as a table of our products, or of another."),
)

# The last column of `documents`.
PROPOSED_VENDOR = text("proposed_vendor", "The vendor that the document itself suggests.")
