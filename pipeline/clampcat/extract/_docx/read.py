"""A Word document, opened with python-docx. Its paragraphs and table rows are counted as its lines."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from lxml import etree
from lxml.etree import _Element as Element

from clampcat.extract._account import accounted_lines
from clampcat.extract._cells.metadata import with_metadata
from clampcat.extract._cells.plain import plain_cell, plain_line, printable
from clampcat.extract._cells.rows import SourceRow, is_value, row_blocks
from clampcat.extract._docx.runs import Runs, W, local_name, setting, whole_number
from clampcat.extract._limits import MAX_LINE_CHARS, MAX_SPAN, ReadError, check_grid, check_limit
from clampcat.extract._model import Block, Cell, Table, Text
from clampcat.extract._package import parse_part, read_parts, repacked
from clampcat.extract._pictures import picture_blocks, unread
from clampcat.extract._text.copied.find import tables_among_lines

_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_OTHER_MAIN_TYPES = (
    b"application/vnd.ms-word.document.macroEnabled.main+xml",
    b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml",
)
_QUOTED_CHARS = 80


def read_docx(path: Path) -> Iterator[Block]:
    parts = read_parts(path)
    for other in _OTHER_MAIN_TYPES:
        types = parts.get("[Content_Types].xml", b"")
        parts["[Content_Types].xml"] = types.replace(other, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
    try:
        document = docx.Document(repacked(parts))
        reader = _Document(document)
        said = document.core_properties if "docProps/core.xml" in parts else None  # else it makes some up
        title, author = (said.title, said.author) if said else (None, None)
    except Exception as error:  # it has no error class of its own for bad content
        raise ReadError(f"a damaged Word document: {error}") from None
    return with_metadata(tables_among_lines(reader.blocks()), title, author)


class _Document:
    def __init__(self, document: Any) -> None:
        # Plain elements: python-docx's own classes give `text` another meaning.
        self.body, styles = (
            etree.fromstring(etree.tostring(each))
            for each in (document.element.body, document.styles.element)
        )
        self.runs = Runs(styles)
        inside = {key: relation for key, relation in document.part.rels.items() if not relation.is_external}
        self.related = {
            key: (each.reltype.rpartition("/")[2], each.target_part.blob) for key, each in inside.items()
        }
        self.notes = {
            (local_name(note), note.get(f"{W}id")): note
            for root in self._related_xml("footnotes", "endnotes", "comments")
            for note in root
        }
        self.line = self.notes_shown = 0
        self.pictures: set[str] = set()

    def blocks(self) -> Iterator[Block]:
        """Page headers come first, since a datasheet's title often stands there."""
        for holder in (*self._related_xml("header"), self.body, *self._related_xml("footer")):
            yield from self._flow(holder)

    def _related_xml(self, *kinds: str) -> list[Element]:
        return [parse_part({kind: data}, kind) for kind, data in self.related.values() if kind in kinds]

    def _flow(self, holder: Element) -> Iterator[Block]:
        for element in _own(holder, "p", "tbl", "altChunk"):
            if local_name(element) == "altChunk":
                yield unread("an inserted document", "open and save the file in Word", self.line)
            elif local_name(element) == "p":
                yield from self._paragraph(element)
            elif _is_layout(element):
                for row in _own(element, "tr"):
                    for cell in _own(row, "tc"):
                        yield from self._flow(cell)
            else:
                yield from self._table(element)
            yield from self._new_notes()

    def _paragraph(self, paragraph: Element) -> Iterator[Block]:
        self.line += 1
        source = self.runs.text(paragraph)
        check_limit(len(source), MAX_LINE_CHARS, "characters", f"line {self.line}")
        level, bold = self.runs.level(paragraph), self.runs.is_bold(paragraph)
        for text in filter(None, plain_line(source).split("\n")):
            yield Text(text, line=self.line, heading=bold or level is not None, level=level, bold=bold)
        for comment in self._comments(paragraph):
            yield unread("a comment", f"it says “{comment}”", self.line)
        yield from self._floating(paragraph)

    def _table(self, table: Element) -> Iterator[Block]:
        sources = [row for row in _own(table, "tr") if setting(row, "trPr", "del") is None]
        above: dict[int, Cell | None] = {}
        rows = []
        for source in sources:
            self.line += 1
            cells, above = self._row(source, above, len(sources))
            rows.append(SourceRow(self.line, cells))
        printed = [replace(cell) for row in rows for cell in row.cells]
        yield from accounted_lines(row_blocks(rows, Table([], "docx")), printed)
        yield from self._floating(table)

    def _row(
        self, row: Element, above: dict[int, Cell | None], height: int
    ) -> tuple[list[Cell], dict[int, Cell | None]]:
        """The row's new cells, and the cell that starts at each of its columns."""
        col = max(whole_number(setting(row, "trPr", "gridBefore")), 0)
        cells: list[Cell] = []
        starts: dict[int, Cell | None] = {}
        for source in _own(row, "tc"):
            span = max(whole_number(setting(source, "tcPr", "gridSpan")), 1)
            check_limit(span, MAX_SPAN, "columns in one cell", f"line {self.line}")
            check_grid(height, col + span, f"line {self.line}")
            upper, left = above.get(col), cells[-1] if cells else None
            if setting(source, "tcPr", "vMerge") in ("true", "continue") and upper and upper.colspan == span:
                upper.rowspan += 1
                starts[col] = upper
            elif (
                setting(source, "tcPr", "hMerge") in ("true", "continue")
                and left
                and left.col + left.colspan == col
            ):
                left.colspan += span
            elif cell := self._cell(source, col, span):
                cells.append(cell)
                starts[col] = cell
            col += span
        return cells, starts

    def _cell(self, source: Element, col: int, span: int) -> Cell | None:
        marked = "\n".join(map(self.runs.text, _own(source, "p", through_tables=True)))
        check_limit(len(marked), MAX_LINE_CHARS, "characters in a cell", f"line {self.line}")
        text, marks = plain_cell(marked)
        doubts = [f"a comment on it says “{comment}”" for comment in self._comments(source)]
        if is_value(text) and source.find(f".//{W}txbxContent") is not None:
            doubts.append("a text box lies at it")
        return (
            Cell(0, col, text, 1, span, line=self.line, marks=marks, doubt=next(iter(doubts), None))
            if text
            else None
        )

    def _comments(self, holder: Element) -> Iterator[str]:
        for reference in holder.iter(f"{W}commentReference"):
            if (comment := self.notes.get(("comment", reference.get(f"{W}id")))) is not None:
                yield printable(" ".join(each.text or "" for each in comment.iter(f"{W}t")))[:_QUOTED_CHARS]

    def _new_notes(self) -> Iterator[Text]:
        """The footnotes that were referred to since the last call."""
        shown, self.notes_shown = self.notes_shown, len(self.runs.notes)
        for number, key in enumerate(self.runs.notes[shown:], shown + 1):
            if (note := self.notes.get(key)) is not None:
                text = plain_line(" ".join(map(self.runs.text, _own(note, "p", through_tables=True))))
                yield Text(f"{number}) {' '.join(text.split())}", line=self.line)

    def _floating(self, holder: Element) -> Iterator[Block]:
        """Text boxes, pictures and embedded files."""
        for element in holder:
            name = local_name(element)
            key = element.get(f"{_RELATION}embed") or element.get(f"{_RELATION}id") or ""
            if name == "txbxContent":
                yield from self._flow(element)
            elif name == "object" and not _is_equation(element):
                yield unread("an embedded file", "save it as a file", self.line)
            elif name in ("blip", "imagedata") and key not in self.pictures:
                self.pictures.add(key)
                kind, data = self.related.get(key, ("", b""))
                yield from picture_blocks(data, self.line) if kind == "image" else ()
            elif name not in ("Fallback", "del", "object"):
                yield from self._floating(element)


def _own(holder: Element, *names: str, through_tables: bool = False) -> Iterator[Element]:
    """The children of these names, also where content controls wrap them."""
    for child in holder:
        name = local_name(child)
        if name in names:
            yield child
        elif name in ("sdt", "sdtContent", "customXml", "ins") or (
            through_tables and name in ("tbl", "tr", "tc")
        ):
            yield from _own(child, *names, through_tables=through_tables)


def _is_layout(table: Element) -> bool:
    """Whether the table only arranges the page. A small table inside a cell is that cell's text."""
    widths = [len(list(_own(row, "tc"))) for row in _own(table, "tr")]
    inner = (
        [len(list(_own(row, "tc"))) for row in _own(each, "tr")] for each in table.iterdescendants(f"{W}tbl")
    )
    return max(widths, default=0) < 2 or any(len(rows) > 1 and max(rows) > 2 for rows in inner)


def _is_equation(embedded: Element) -> bool:
    return any(each.get("ProgID", "").startswith("Equation") for each in embedded.iter("{*}OLEObject"))
