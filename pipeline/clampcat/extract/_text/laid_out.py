"""Tables in a text that still show their columns: by markup, by a separator or by lining up."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from clampcat.extract._account import accounted_lines
from clampcat.extract._cells.plain import plain_cell
from clampcat.extract._cells.rows import SourceRow, is_value, row_blocks
from clampcat.extract._limits import ReadError
from clampcat.extract._model import Block, Cell, Table, Text
from clampcat.extract._text import delimited
from clampcat.extract._text.aligned import Aligned, find_aligned
from clampcat.extract._text.copied.find import tables_among_lines
from clampcat.extract._text.copied.tabs import has_lost_its_tabs
from clampcat.extract._text.markup import strip_markup
from clampcat.extract._text.prose import prose_line
from clampcat.extract._text.tabular import read_tabular

HTML_TABLE = re.compile(r"\s*(?:<(?:html|body|div|center)[^<>]*>\s*)*<table[\s>]", re.IGNORECASE)
_PIPE_RULE = re.compile(r"(?=.*[|+])(?=.*[-=])[-=:|+ \t]+")
_BAR = re.compile(r"(?<!\\)\|")
_LONGEST_RULE_CHARS = 5000
_MOST_EMPTY_LINES = 10  # inside a table

HtmlReader = Callable[[str, int], Iterator[Block]]  # the markup, and the number of its first line


class FoundBlocks(NamedTuple):
    blocks: list[Block]
    end: int  # the index of the first line after them
    in_markup: bool = False  # its source holds figures that are not shown, so it has its own account
    broken: bool = False  # a converter may have lost some of its tabs, or broken its header over lines


def has_table_markup(line: str) -> bool:
    return _is_rule(line) or bool(HTML_TABLE.match(line)) or "\\begin{" in line


def laid_out_tables(lines: list[str], read_html: HtmlReader | None) -> dict[int, FoundBlocks]:
    """By the indexes of their first lines."""
    aligned = {table.start: table for table in find_aligned(lines)}
    tables: dict[int, FoundBlocks] = {}
    index = 0
    while index < len(lines):
        if index in aligned:
            tables[index] = _aligned_table(aligned[index])
        elif lines[index].strip():
            found = _table_at(lines, index, read_html)
            if found and not (found.broken and any(at in aligned for at in range(index, found.end))):
                tables[index] = found
        index = tables[index].end if index in tables else index + 1
    return tables


def _table_at(lines: list[str], index: int, read_html: HtmlReader | None) -> FoundBlocks | None:
    return (
        _html_table(lines, index, read_html)
        or _latex_table(lines, index)
        or _pipe_table(lines, index)
        or _tab_table(lines, index)
        or _separated_table(lines, index)
    )


def record_blocks(
    records: list[delimited.Record], separator: str, ends_in_line_break: bool
) -> Iterator[Block]:
    delimited.check_records(records, separator, ends_in_line_break)
    return row_blocks((_row(*record) for record in records), Table([], "csv", spans_known=False))


def _aligned_table(found: Aligned) -> FoundBlocks:
    """Of labels that have been pushed off their columns, only the order is left."""
    if not found.in_place:
        texts = [Text(" ".join(cell.text for cell in row.cells), line=row.line) for row in found.rows]
        by_order = list(tables_among_lines(texts))
        if any(isinstance(block, Table) and not is_value(block.cells[0].text) for block in by_order):
            return FoundBlocks([*found.beside, *by_order], found.end)
    model = Table([], "aligned", spans_known=False, labels_in_place=found.in_place)
    return FoundBlocks([*found.beside, *row_blocks(found.rows, model, titles=False)], found.end)


def _latex_table(lines: list[str], index: int) -> FoundBlocks | None:
    found = read_tabular(lines, index)
    if found is None:
        return None
    printed = [cell for row in found.rows for cell in row.cells]
    blocks = [
        *prose_line(found.before.strip("$ "), index + 1),
        *accounted_lines(row_blocks(found.rows, Table([], "latex")), printed),
        *prose_line(found.after.strip("$ "), found.end),
    ]
    return FoundBlocks(blocks, found.end, in_markup=True)


def _separated_table(lines: list[str], index: int) -> FoundBlocks | None:
    found = delimited.find_block(lines, index)
    if found is None:
        return None
    separator, records, end = found
    return FoundBlocks(list(record_blocks(records, separator, ends_in_line_break=True)), end)


def _html_table(lines: list[str], index: int, read_html: HtmlReader | None) -> FoundBlocks | None:
    if not (read_html and HTML_TABLE.match(lines[index])):
        return None
    depth = 0
    for end in range(index, len(lines)):
        depth += lines[end].lower().count("<table") - lines[end].lower().count("</table")
        if depth <= 0:
            blocks = read_html("\n".join(lines[index : end + 1]), index + 1)
            return FoundBlocks(list(blocks), end + 1, in_markup=True)
    raise ReadError(f"line {index + 1}: cut off inside a table")


def _is_rule(line: str) -> bool:
    return (
        len(line) < _LONGEST_RULE_CHARS
        and bool(_PIPE_RULE.fullmatch(line))
        and ("--" in line or "|-" in line or ":-" in line)
    )


def _pipe_table(lines: list[str], index: int) -> FoundBlocks | None:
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
    return FoundBlocks(list(row_blocks(rows, Table([], "markdown", spans_known=False), titles=False)), end)


def _tab_table(lines: list[str], index: int) -> FoundBlocks | None:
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
    blocks = row_blocks(rows, Table([], "text", spans_known=False), titles=False)
    return FoundBlocks(list(blocks), end, broken=has_lost_its_tabs([fields for _, fields in records]))


def _inside_table(lines: list[str], index: int) -> bool:
    """A line without tabs belongs to the table if it is empty or one value, and more rows follow."""
    line = lines[index].strip()
    return (not line or is_value(line)) and "\t" in _next_filled(lines, index + 1)


def _next_filled(lines: list[str], index: int) -> str:
    return next((line for line in lines[index : index + _MOST_EMPTY_LINES] if line.strip()), "")


def _row(line: int, fields: list[str]) -> SourceRow:
    cells = []
    for col, field in enumerate(fields):
        if field:
            text, marks = plain_cell(strip_markup(field))
            if text:
                cells.append(Cell(0, col, text, line=line, marks=marks))
    return SourceRow(line, cells)
