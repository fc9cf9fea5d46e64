"""A web page, read as a browser shows it. Nothing that it links to is loaded, and no script runs."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from types import MappingProxyType
from typing import NamedTuple

from lxml import etree
from lxml.etree import _Element as Element

from clampcat._vocabulary.phrases import Phrases
from clampcat.extract._account import accounted_lines
from clampcat.extract._cells.metadata import with_metadata
from clampcat.extract._cells.plain import plain_line
from clampcat.extract._cells.rows import SourceRow, row_blocks
from clampcat.extract._html import embedded
from clampcat.extract._html.boxes import Boxes
from clampcat.extract._html.content import flowed, visible_text
from clampcat.extract._html.grid import grid_rows, is_hidden_row, is_layout, is_table, line_of, own_rows
from clampcat.extract._html.style import HEADINGS, Styles
from clampcat.extract._limits import MAX_CELLS, ReadError, check_limit
from clampcat.extract._model import Block, Cell, Problem, Table, Text
from clampcat.extract._text.copied.find import tables_among_lines
from clampcat.extract._text.read import read_text

_PHRASES = Phrases("formats")
_LEAST_HIDDEN_ROWS = _LEAST_HIDDEN_CELLS = 3  # that are worth a finding


class Saved(NamedTuple):
    """What was saved in one file with the page."""

    style_sheets: Sequence[str] = ()
    files: Mapping[str, bytes] = MappingProxyType({})  # by their addresses


def read_html(text: str, first_line: int = 1, saved: Saved = Saved()) -> Iterator[Block]:  # noqa: B008
    root = _parse(text, first_line)
    if root is None:
        return
    author = next((meta.get("content") for meta in root.iter("meta") if meta.get("name") == "author"), None)
    page = _Page(Styles(root, saved.style_sheets), embedded.Embedded(saved.files), first_line - 1)
    yield from with_metadata(
        tables_among_lines(page.blocks(root)), flowed(root.findtext(".//title")), flowed(author)
    )


def _parse(text: str, first_line: int) -> Element | None:
    lowered = text.lower()
    check_limit(lowered.count("<td") + lowered.count("<th"), MAX_CELLS, "cells")
    check_limit(lowered.count("<"), 4 * MAX_CELLS, "tags")
    last_cell = max(lowered.rfind("<td"), lowered.rfind("<tr"))
    if last_cell >= 0 and "<table" in lowered and not re.search("</(?:table|body|html)", lowered[last_cell:]):
        line = text.rstrip().count("\n") + first_line
        raise ReadError(f"line {line}: cut off inside a table")
    # The HTML parser knows no entity declarations.
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.LxmlError as error:
        raise ReadError(f"not readable as HTML: {error}") from None
    for fault in parser.error_log.filter_from_fatals():
        raise ReadError(f"line {fault.line + first_line - 1}: not readable as HTML: {fault.message.strip()}")
    return root


class _Page:
    def __init__(self, styles: Styles, files: embedded.Embedded, line_offset: int) -> None:
        self.styles, self.files, self.line_offset = styles, files, line_offset
        self.boxes = Boxes(styles, line_offset)

    def blocks(self, element: Element) -> Iterator[Block]:
        if element.tag in embedded.TAGS and self.styles.of(element).get("display") != "none":
            yield from self.files.blocks(element, self._line(element))
            if element.tag == "embed":  # the parser takes what follows it for its content
                yield from self._flow(element)
        elif self.styles.is_hidden(element) and not _is_tab_panel(element):
            if self._holds_a_table(element):
                yield Problem(
                    "a table that the page hides was not read", line=self._line(element), advisory=True
                )
        elif is_table(element) and not is_layout(element):
            yield from self._table(element)
        elif element.tag == "pre":
            yield from self._preformatted(element)
        elif rows := self.boxes.grid_of(element):
            yield from self._accounted(rows, [element], Table([], "html"))
        else:
            yield from self._flow(element)

    def _flow(self, element: Element) -> Iterator[Block]:
        pending, source = flowed(element.text), element
        for children, rows in self._runs(element):
            child = children[0]
            if rows or self._stands_alone(child):
                yield from self._lines(pending, source, element)
                model = Table([], "html", spans_known=False)
                yield from self._accounted(rows, children, model) if rows else self.blocks(child)
                pending, source = "", children[-1]
            else:
                pending += visible_text(child, self.styles)
            pending += flowed(children[-1].tail)
        yield from self._lines(pending, source, element)

    def _runs(self, element: Element) -> Iterator[tuple[list[Element], list[SourceRow] | None]]:
        """The children one by one, but together where they are the rows of a table of boxes."""
        for holds_rows, group in groupby(element, key=self._shows_rows):
            children = list(group)
            rows = [row for child in children for row in self.boxes.rows_in(child)]
            apart = any((child.tail or "").strip() for child in children[:-1])
            if holds_rows and not apart and (table := self.boxes.table_of(rows)):
                yield children, table
            else:
                yield from (([child], None) for child in children)

    def _shows_rows(self, element: Element) -> bool:
        return bool(self.boxes.rows_in(element)) and not self.styles.is_hidden(element)

    def _holds_a_table(self, element: Element) -> bool:
        tables = (len(list(own_rows(table))) >= _LEAST_HIDDEN_ROWS for table in element.iter("table"))
        return any(tables) or any(
            self.boxes.table_of(self.boxes.rows_in(each)) for each in element.iter("div")
        )

    def _stands_alone(self, child: Element) -> bool:
        is_block = self.styles.is_block(child) and self.styles.look(child) not in ("sup", "sub")
        return (
            is_block
            or is_table(child)
            or next(child.iter("table", "pre", "div", *embedded.TAGS), None) is not None
        )

    def _lines(self, text: str, source: Element, holder: Element) -> Iterator[Text]:
        only_child = len(holder) == 1 and not f"{holder.text or ''}{holder[0].tail or ''}".strip()
        bold = self.styles.is_bold(holder) or (only_child and self.styles.is_bold(holder[0]))
        heading = (
            next((each for each in (holder, *holder.iterancestors()) if each.tag in HEADINGS), None)
            if text
            else None
        )
        level = int(heading.tag[1]) if heading is not None and heading.tag[1].isdigit() else None
        for line in filter(None, plain_line(text).split("\n")):
            yield Text(
                line, line=self._line(source), heading=heading is not None or bold, level=level, bold=bold
            )

    def _table(self, table: Element) -> Iterator[Block]:
        for caption in table.iterchildren("caption"):
            yield from self.blocks(caption)
        shown: list[Element] = []
        hidden: list[Element] = []
        for row in own_rows(table):
            (hidden if is_hidden_row(row, self.styles) else shown).append(row)
        rows = list(grid_rows(shown, self.styles, self.line_offset))
        yield from self._accounted(
            rows, [child for child in table if child.tag != "caption"], Table([], "html")
        )
        if hidden := [row for row in hidden if len(row) >= _LEAST_HIDDEN_CELLS]:
            message = f"{len(hidden)} table row(s) that the page hides were not read"
            yield Problem(message, line=self._line(hidden[0]), advisory=True)

    def _accounted(self, rows: list[SourceRow], sources: list[Element], model: Table) -> Iterator[Block]:
        """The blocks of a table, held against all that its elements show, and the pictures in it."""
        printed = (cell for source in sources for cell in self._printed(source))
        yield from accounted_lines(row_blocks(rows, model), printed)
        for element in (each for source in sources for each in source.iter(*embedded.TAGS)):
            yield from self.blocks(element)

    def _printed(self, element: Element) -> Iterator[Cell]:
        """Each row's text, taken without regard to cells and columns."""
        if element.find(".//tr") is not None and element.tag != "tr" and not self.styles.is_hidden(element):
            yield from (cell for child in element for cell in self._printed(child))
        else:
            yield Cell(0, 0, plain_line(visible_text(element, self.styles)), line=self._line(element))

    def _preformatted(self, element: Element) -> Iterator[Block]:
        text = "".join(element.itertext()).replace("<", "&lt;")
        return read_text("\n" * (self._line(element) - 1) + text + "\n")

    def _line(self, element: Element) -> int:
        return line_of(element, self.line_offset)


def _is_tab_panel(element: Element) -> bool:
    """Shops keep their technical data behind a tab, which is hidden only until it is clicked."""
    names = " ".join(element.get(name, "") for name in ("role", "class", "id"))
    return element.tag in ("div", "section") and bool(_PHRASES["tab_panel"].search(names))
