"""A web page, read as a browser shows it. Nothing that it links to is loaded, and no script runs."""

import re
from collections.abc import Iterator

from lxml import etree
from lxml.etree import _Element as Element

from clampcat.extract._cells.plain import plain_line
from clampcat.extract._cells.rows import row_blocks
from clampcat.extract._html.content import BLOCKS, HEADINGS, flowed, visible_text
from clampcat.extract._html.grid import grid_rows, is_hidden_row, is_layout, is_table, own_rows
from clampcat.extract._html.style import Styles
from clampcat.extract._limits import MAX_CELLS, ReadError, check_limit
from clampcat.extract._model import Block, Problem, Table, Text
from clampcat.extract._text.read import read_text

_TAB_PANEL = re.compile(r"(?<![a-z])tab(?!le|elle)|accordion|collaps", re.IGNORECASE)


def read_html(text: str, first_line: int = 1) -> Iterator[Block]:
    root = _parse(text, first_line)
    if root is not None:
        yield from _Page(Styles(root), first_line - 1).blocks(root)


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
    def __init__(self, styles: Styles, line_offset: int) -> None:
        self.styles, self.line_offset = styles, line_offset

    def blocks(self, element: Element) -> Iterator[Block]:
        if self.styles.look(element) in ("gone", "blank") and not _is_tab_panel(element):
            if any(len(list(own_rows(table))) > 2 for table in element.iter("table")):
                yield Problem(
                    "a table that the page hides was not read", line=self._line(element), advisory=True
                )
        elif is_table(element) and not is_layout(element):
            yield from self._table(element)
        elif element.tag == "pre":
            yield from self._preformatted(element)
        else:
            yield from self._flow(element)

    def _flow(self, element: Element) -> Iterator[Block]:
        pending, source = flowed(element.text), element
        for child in element:
            if child.tag in BLOCKS or is_table(child) or next(child.iter("table", "pre"), None) is not None:
                yield from self._lines(pending, source, element)
                yield from self.blocks(child)
                pending, source = "", child
            else:
                pending += visible_text(child, self.styles)
            pending += flowed(child.tail)
        yield from self._lines(pending, source, element)

    def _lines(self, text: str, source: Element, holder: Element) -> Iterator[Text]:
        only_bold = len(holder) == 1 and holder[0].tag in ("b", "strong")
        only_bold = only_bold and not f"{holder.text or ''}{holder[0].tail or ''}".strip()
        for line in filter(None, plain_line(text).split("\n")):
            yield Text(line, line=self._line(source), heading=holder.tag in HEADINGS or only_bold)

    def _table(self, table: Element) -> Iterator[Block]:
        for caption in table.iterchildren("caption"):
            yield from self.blocks(caption)
        shown: list[Element] = []
        hidden: list[Element] = []
        for row in own_rows(table):
            (hidden if is_hidden_row(row, self.styles) else shown).append(row)
        yield from row_blocks(grid_rows(shown, self.styles, self.line_offset), Table([], "html"))
        if hidden := [row for row in hidden if len(row) > 2]:
            message = f"{len(hidden)} table row(s) that the page hides were not read"
            yield Problem(message, line=self._line(hidden[0]), advisory=True)

    def _preformatted(self, element: Element) -> Iterator[Block]:
        text = "".join(element.itertext()).replace("<", "&lt;")
        return read_text("\n" * (self._line(element) - 1) + text + "\n")

    def _line(self, element: Element) -> int:
        return (element.sourceline or 1) + self.line_offset


def _is_tab_panel(element: Element) -> bool:
    """Shops keep their technical data behind a tab, which is hidden only until it is clicked."""
    names = " ".join(element.get(name, "") for name in ("role", "class", "id"))
    return element.tag in ("div", "section") and bool(_TAB_PANEL.search(names))
