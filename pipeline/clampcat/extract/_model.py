"""What every reader gives: a stream of text lines, tables and problems, in reading order."""

from dataclasses import dataclass, field

# x0, top, x1, bottom in points from the top left of the page as a viewer shows it (CropBox and /Rotate
# applied). For an image file, in pixels.
Box = tuple[float, float, float, float]


@dataclass(slots=True)
class Cell:
    """A non-empty cell, stored once at the top left of its span.

    `text` is plain: no markup, lines joined by "\\n", a subscript joined to its symbol (Mt, L1), an
    exponent as ² or ³, and any run of spaces, thin or not, as one space. A glyph without a Unicode value
    stands as U+FFFD.
    """

    row: int
    col: int
    text: str
    rowspan: int = 1
    colspan: int = 1
    box: Box | None = None
    line: int | None = None  # of a text file, or the row of a sheet; from 1
    marks: tuple[str, ...] = ()  # raised footnote marks, taken out of `text`
    number: float | None = None  # a spreadsheet's own value, which needs no number style
    confidence: float | None = None  # 0 to 1, set only by OCR
    doubt: str | None = None  # why `text` may not be what was meant, as a phrase for a finding
    page: int | None = None  # where it is not its table's: the columns went on on another page


@dataclass(slots=True)
class Table:
    """A grid with its header rows. Rows and columns count from 0."""

    cells: list[Cell]
    reader: str
    page: int | None = None
    line: int | None = None
    sheet: str | None = None
    box: Box | None = None
    first_column: int = 1  # the file's column number of col 0
    # False for delimited text and Markdown: spans are lost there, and a label may sit beside its values.
    spans_known: bool = True
    # Rows with a rule, a change of fill or a wider gap above them. They tell where merged cells end.
    row_breaks: list[int] = field(default_factory=list)
    # False where the text lost its layout, and the labels were put over the columns by their order alone.
    labels_in_place: bool = True
    bookmarks: tuple[str, ...] = ()  # as for `Text`

    @property
    def row_count(self) -> int:
        return max((cell.row + cell.rowspan for cell in self.cells), default=0)

    @property
    def col_count(self) -> int:
        return max((cell.col + cell.colspan for cell in self.cells), default=0)

    def grid(self) -> list[list[Cell | None]]:
        """Every slot with the cell that covers it."""
        width = self.col_count
        slots: list[list[Cell | None]] = [[None] * width for _ in range(self.row_count)]
        for cell in self.cells:
            for row in range(cell.row, cell.row + cell.rowspan):
                slots[row][cell.col : cell.col + cell.colspan] = [cell] * cell.colspan
        return slots


@dataclass(slots=True)
class Text:
    """A line outside any table, plain like a cell's text. A leading raised mark stays: "1) On request"."""

    text: str
    page: int | None = None
    line: int | None = None
    sheet: str | None = None
    box: Box | None = None
    heading: bool = False  # marked up as one, or bold or larger than the page's body text
    level: int | None = None  # of a heading in markup or in a PDF's tags, from 1
    size: float | None = None  # of the type that most of its letters have, in the unit of `box`
    bold: bool = False
    turned: bool = False  # it runs another way than its page, as a side tab does
    page_break: bool = False  # the first line of a page, in a text file, which has no page numbers
    # The bookmarks that hold from here on, outermost first. Set where one points, and at the top of a page.
    bookmarks: tuple[str, ...] = ()
    # What the file says of itself, under "title" and "author". Set on a line near the start.
    metadata: dict[str, str] | None = None


@dataclass(slots=True)
class Problem:
    """Something that could not be read while the rest could, such as one scanned page without OCR."""

    message: str
    page: int | None = None
    line: int | None = None
    # Left out on purpose, or only suspected: it gets its finding, but the document counts as read in full.
    advisory: bool = False
    sheet: str | None = None
    figures: list[Cell] = field(default_factory=list)  # visible, but in no other block; for the ledger


Block = Text | Table | Problem


@dataclass(frozen=True, slots=True)
class ReadOptions:
    password: str | None = None
    skip_pages: frozenset[int] = frozenset()
    encoding: str | None = None
    regions: tuple[tuple[int, Box], ...] = ()  # the page and box of each table that a steward has drawn
    # The pages that fail their checksum, if `altered_pages` was asked before. Else each reading searches.
    altered_pages: frozenset[int] | None = None
    # Lines of text will not be used, so a reader may give placeholders for them and spare their OCR.
    tables_only: bool = False
