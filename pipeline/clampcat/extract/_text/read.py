"""Text files: CSV, TSV, Markdown, LaTeX, and the mix of prose and tables that a converter leaves."""

import re
from collections.abc import Container, Iterator
from itertools import chain

from clampcat.extract._account import accounted_lines
from clampcat.extract._cells.plain import fold_figures, plain_line
from clampcat.extract._limits import MAX_CELLS, MAX_LINE_CHARS, MAX_LINES, check_limit
from clampcat.extract._model import Block, Cell, Text
from clampcat.extract._text import delimited
from clampcat.extract._text.copied.find import find_copied
from clampcat.extract._text.copied.runs import unread_runs
from clampcat.extract._text.laid_out import (
    HTML_TABLE,
    FoundBlocks,
    HtmlReader,
    has_table_markup,
    laid_out_tables,
    record_blocks,
)
from clampcat.extract._text.markup import strip_markup
from clampcat.extract._text.prose import is_page_break, prose_line, shows_nothing, unspaced

_DIGIT = re.compile("[0-9]")


def read_text(text: str, read_html: HtmlReader | None = None) -> Iterator[Block]:
    """Reads the tables and lines of a text. `read_html` takes the HTML tables in it."""
    check_limit(text.count("\n"), MAX_LINES, "lines")
    text = fold_figures(text)
    lines = text.split("\n")
    longest = max(range(len(lines)), key=lambda index: len(lines[index]))
    if not HTML_TABLE.match(lines[longest]):
        check_limit(len(lines[longest]), MAX_LINE_CHARS, "characters", f"line {longest + 1}")
    separator = delimited.separator_hint(lines[0])
    if separator:
        lines[0] = ""
    elif not any(map(has_table_markup, lines)):
        separator = delimited.find_separator(lines)
    check_limit(sum(map(text.count, {separator or "|", "\t"})), 3 * MAX_CELLS, "fields")
    if text.count(separator or "|") > MAX_CELLS / 2:
        filled = sum(bool(field.strip()) for line in lines for field in line.split(separator or "|"))
        check_limit(filled, MAX_CELLS, "cells")
    if separator in (None, "\t"):
        return _converted(lines, read_html)
    blocks = record_blocks(list(delimited.records(lines, separator)), separator, not lines[-1])
    return accounted_lines(blocks, _printed(lines, separator, ()))


def _converted(lines: list[str], read_html: HtmlReader | None) -> Iterator[Block]:
    """Tables that show their columns are found first, and those that have lost them in what is left."""
    laid_out = laid_out_tables(lines, read_html)
    tables = {start: found for start, found in laid_out.items() if not found.broken}
    beside_labels: dict[int, str] = {}
    for copied in find_copied(lines, _lines_of(tables)):
        if copied.header or copied.body.start not in laid_out:
            tables[copied.body.start] = FoundBlocks([copied.table], copied.body.stop)
            beside_labels |= copied.header
    claimed = _lines_of(tables) | beside_labels.keys()
    tables |= {
        start: found for start, found in laid_out.items() if claimed.isdisjoint(range(start, found.end))
    }
    in_markup = _lines_of({start: found for start, found in tables.items() if found.in_markup})
    blocks = chain(_in_order(lines, tables, beside_labels), unread_runs(lines, _lines_of(tables)))
    return accounted_lines(blocks, _printed(lines, "|\t", in_markup))


def _lines_of(tables: dict[int, FoundBlocks]) -> set[int]:
    return {index for start, found in tables.items() for index in range(start, found.end)}


def _in_order(
    lines: list[str], tables: dict[int, FoundBlocks], beside_labels: dict[int, str]
) -> Iterator[Block]:
    index, new_page = 0, False
    while index < len(lines):
        new_page = new_page or "\f" in lines[index] or is_page_break(lines, index)
        below = lines[index + 1] if index + 1 < len(lines) else ""
        found = tables.get(index) or FoundBlocks(
            [*prose_line(beside_labels.get(index, lines[index]), index + 1, below)], index + 1
        )
        if new_page and found.blocks:
            first, new_page = found.blocks[0], False
            if isinstance(first, Text):
                first.page_break = True
            else:
                yield Text("", line=first.line, page_break=True)
        yield from found.blocks
        index = found.end


def _printed(lines: list[str], separators: str, left_out: Container[int]) -> Iterator[Cell]:
    """The figures of each line, whatever it belongs to."""
    between = re.compile(f"[{re.escape(separators)}]")
    for index, line in enumerate(lines):
        if _DIGIT.search(line) and index not in left_out and not shows_nothing(line):
            text = " ".join(map(strip_markup, between.split(unspaced(line))))
            yield Cell(0, 0, plain_line(text), line=index + 1)
