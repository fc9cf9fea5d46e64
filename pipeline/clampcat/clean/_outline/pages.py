"""A document as pages of lines, with a spot for each table in place of its cells."""

from dataclasses import dataclass, field

from clampcat.clean._outline.bands import is_band, lone_lines
from clampcat.clean._outline.products import Product
from clampcat.clean._outline.side_tables import Entry, contents_entries, entry_in_line
from clampcat.clean._outline.titles import Title
from clampcat.extract import Box, Table, Text

_MOST_LINES_TO_TABLE = 2
_LEAST_FIGURES = 4
_SAMPLED_CELLS = 400


@dataclass(frozen=True, slots=True, eq=False)
class Spot:
    """Stands for a table, or for its rows under one band."""

    number: int
    band: str | None
    page: int | None
    box: Box | None
    of_figures: bool  # so it may be what a title heads
    bookmarks: tuple[str, ...] = ()


@dataclass(slots=True, eq=False)
class Heading:
    title: Title
    line: Text
    rank: float  # greater is more prominent; 0 for a line that is set like any other
    evidence: str
    printed: bool = True  # False for what only the file's structure says
    doubtful: bool = (
        False  # it may not head what follows, so a table that goes on from the last one is not its
    )
    in_table: bool = False
    recurs: bool = False  # all through a text without pages, as a running head would
    subtitle: str = ""
    lines_to_table: int | None = None  # how many stand before the next table of figures on its page
    one_of_several: bool = False  # another table on its page has a title of the same rank

    @property
    def heads_table(self) -> bool:
        return self.lines_to_table is not None and self.lines_to_table <= _MOST_LINES_TO_TABLE


Item = Text | Spot | Heading


@dataclass(eq=False)
class Page:
    """A page, a sheet, or the whole of a text that has neither."""

    number: int | None
    sheet: str | None
    items: list[Item] = field(default_factory=list)
    product: Product | None = None  # from its running head or side tab
    examples: tuple[str, ...] = ()  # the series in its order examples

    def headings(self) -> list[Heading]:
        return [item for item in self.items if isinstance(item, Heading)]

    def lines(self) -> list[Text]:
        return [item for item in self.items if isinstance(item, Text)]


class Survey:
    """Takes the lines and tables of a document in their order."""

    def __init__(self) -> None:
        self.pages: list[Page] = []
        self.contents: list[Entry] = []
        self.bands: set[int] = set()  # the ids of the lines that stand in a table

    def add_line(self, line: Text) -> None:
        self._page(line, line.page_break).items.append(line)
        if entry := entry_in_line(line.text):
            self.contents.append(entry)

    def add_table(self, table: Table, number: int) -> None:
        items = self._page(table, False).items
        self.contents += (entries := contents_entries(table))
        sample = table.cells[:_SAMPLED_CELLS]
        figures = sum(cell.text[:1].isdigit() for cell in sample)
        of_figures = not entries and figures >= max(_LEAST_FIGURES, len(sample) / 3)
        first_body = next((cell.row for cell in table.cells if cell.text[:1].isdigit()), 0)
        lines = lone_lines(table) if of_figures else []
        above = [line for row, line in lines if row <= first_body]
        below = [line for row, line in lines if row > first_body and is_band(line)]
        self.bands.update(id(line) for line in (*above, *below))
        items += [*above, Spot(number, None, table.page, table.box, of_figures, table.bookmarks)]
        for line in below:
            items += [line, Spot(number, line.text, table.page, table.box, of_figures)]

    def _page(self, block: Text | Table, turns: bool) -> Page:
        last = self.pages[-1] if self.pages else None
        if last is None or turns or (block.page or last.number, block.sheet) != (last.number, last.sheet):
            self.pages.append(Page(block.page, block.sheet))
        return self.pages[-1]
