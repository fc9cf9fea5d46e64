"""Text files: CSV, TSV, Markdown, and the mix of prose and tables that a PDF converter leaves."""

import re
from collections.abc import Callable, Iterator

from clampcat.extract._cells.plain import plain_cell, plain_line
from clampcat.extract._cells.rows import SourceRow, is_value, row_blocks
from clampcat.extract._limits import MAX_CELLS, MAX_LINE_CHARS, MAX_LINES, ReadError, check_limit
from clampcat.extract._model import Block, Cell, Table, Text
from clampcat.extract._text import delimited
from clampcat.extract._text.aligned import find_aligned
from clampcat.extract._text.markup import strip_markup

_PIPE_RULE = re.compile(r"(?=.*[|+])(?=.*[-=])[-=:|+ \t]+")
_BAR = re.compile(r"(?<!\\)\|")
_HEADING = re.compile(r" {0,3}#{1,6}\s+(.*)")
_BOLD_LINE = re.compile(r"\*\*[^*]+\*\*")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
_HTML_TABLE = re.compile(r"\s*(?:<(?:html|body|div|center)[^<>]*>\s*)*<table[\s>]", re.IGNORECASE)

# What a table reader gives: the blocks, and the index of the first line after them.
Consumed = tuple[list[Block], int]
HtmlReader = Callable[[str, int], Iterator[Block]]  # the markup, and the number of its first line


def read_text(text: str, read_html: HtmlReader | None = None) -> Iterator[Block]:
    """Reads the tables and lines of a text. `read_html` takes the HTML tables in it."""
    check_limit(text.count("\n"), MAX_LINES, "lines")
    lines = text.split("\n")
    longest = max(range(len(lines)), key=lambda index: len(lines[index]))
    if not _HTML_TABLE.match(lines[longest]):
        check_limit(len(lines[longest]), MAX_LINE_CHARS, "characters", f"line {longest + 1}")
    separator = delimited.separator_hint(lines[0])
    if separator:
        lines[0] = ""
    elif not any(map(_is_rule, lines)) and not any(map(_HTML_TABLE.match, lines)):
        separator = delimited.find_separator(lines)
    check_limit(sum(map(text.count, {separator or "|", "\t"})), 3 * MAX_CELLS, "fields")
    if text.count(separator or "|") > MAX_CELLS / 2:
        filled = sum(bool(field.strip()) for line in lines for field in line.split(separator or "|"))
        check_limit(filled, MAX_CELLS, "cells")
    if separator in (None, "\t"):
        return _converted(lines, read_html)
    return _separated(lines, separator)


def _separated(lines: list[str], separator: str) -> Iterator[Block]:
    records = list(delimited.records(lines, separator))
    delimited.check_records(records, separator, ends_in_line_break=not lines[-1])
    return row_blocks((_row(*record) for record in records), Table([], "csv", spans_known=False))


def _converted(lines: list[str], read_html: HtmlReader | None) -> Iterator[Block]:
    aligned = {table.start: table for table in find_aligned(lines)}
    index = 0
    while index < len(lines):
        if index in aligned:
            yield from row_blocks(aligned[index].rows, Table([], "aligned", spans_known=False), titles=False)
            index = aligned[index].end
            continue
        if not lines[index].strip():
            index += 1
            continue
        found = _html_table(lines, index, read_html) or _pipe_table(lines, index) or _tab_table(lines, index)
        blocks, index = found or _prose(lines, index)
        yield from blocks


def _prose(lines: list[str], index: int) -> Consumed:
    line = lines[index].strip()
    if _UNDERLINE.fullmatch(line) or line.startswith("```"):
        return [], index + 1
    marked = _HEADING.match(line)
    underlined = index + 1 < len(lines) and _UNDERLINE.fullmatch(lines[index + 1].strip())
    heading = bool(marked or underlined or _BOLD_LINE.fullmatch(line))
    text = plain_line(strip_markup(marked[1].rstrip("# ") if marked else line.removeprefix("> ")))
    return [Text(part, line=index + 1, heading=heading) for part in text.split("\n") if part], index + 1


def _html_table(lines: list[str], index: int, read_html: HtmlReader | None) -> Consumed | None:
    if not (read_html and _HTML_TABLE.match(lines[index])):
        return None
    depth = 0
    for end in range(index, len(lines)):
        depth += lines[end].lower().count("<table") - lines[end].lower().count("</table")
        if depth <= 0:
            return list(read_html("\n".join(lines[index : end + 1]), index + 1)), end + 1
    raise ReadError(f"line {index + 1}: cut off inside a table")


def _is_rule(line: str) -> bool:
    return (
        len(line) < 5000
        and bool(_PIPE_RULE.fullmatch(line))
        and ("--" in line or "|-" in line or ":-" in line)
    )


def _pipe_table(lines: list[str], index: int) -> Consumed | None:
    framed = lines[index].lstrip().startswith(("|", "+-"))
    if not framed and not ("|" in lines[index] and any(map(_is_rule, lines[index + 1 : index + 2]))):
        return None
    rows: list[SourceRow] = []
    end = index
    while end < len(lines):
        line = lines[end].strip()
        if _is_rule(line) and not (end > index + 1 and "--" not in line):
            pass
        elif "|" in line:
            rows.append(_row(end + 1, _BAR.split(line.removeprefix("|"))))
        elif line or not _next_filled(lines, end).lstrip().startswith("|"):
            break
        else:
            rows.append(SourceRow(end + 1, []))
        end += 1
    if end == len(lines) > index + 2 and lines[-2].rstrip().endswith("|") and line[-1:] not in "|+":
        raise ReadError(f"line {end}: cut off inside a row")
    if end == index:
        return None
    return list(row_blocks(rows, Table([], "markdown", spans_known=False), titles=False)), end


def _tab_table(lines: list[str], index: int) -> Consumed | None:
    records: list[delimited.Record] = []
    end = index
    while end < len(lines):
        fields, taken = delimited.split_record(lines, end, "\t")
        if len(fields) == 1 and not (records and _inside_table(lines, end)):
            break
        records.append(delimited.Record(end + 1, fields))
        end += taken
    if not records:
        return None
    delimited.check_records(records, "\t", ends_in_line_break=end < len(lines))
    rows = (_row(*record) for record in records)
    return list(row_blocks(rows, Table([], "text", spans_known=False), titles=False)), end


def _inside_table(lines: list[str], index: int) -> bool:
    """A line without tabs belongs to the table if it is empty or one value, and more rows follow."""
    line = lines[index].strip()
    return (not line or is_value(line)) and "\t" in _next_filled(lines, index + 1)


def _next_filled(lines: list[str], index: int) -> str:
    return next((line for line in lines[index : index + 10] if line.strip()), "")


def _row(line: int, fields: list[str]) -> SourceRow:
    cells = []
    for col, field in enumerate(fields):
        if field:
            text, marks = plain_cell(strip_markup(field))
            if text:
                cells.append(Cell(0, col, text, line=line, marks=marks))
    return SourceRow(line, cells)
