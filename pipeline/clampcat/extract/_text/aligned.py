"""Tables whose columns are lined up with spaces, as `pdftotext -layout` leaves them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import mode
from typing import NamedTuple

from clampcat.extract._cells.plain import plain_cell, plain_line, printable
from clampcat.extract._cells.rows import SourceRow, full_width, is_value
from clampcat.extract._limits import MAX_CELLS, check_grid, check_limit
from clampcat.extract._model import Cell, Text
from clampcat.extract._text.tokens import Token, joined, phrases_of, values_of, words_of

_FIGURE_AFTER_GAP = re.compile("  [0-9]")
_MOST_HEADER_LINES, _MOST_EMPTY_LINES = 14, 3
_MOST_EMPTY_HEADER_LINES, _MOST_LINES_AROUND_A_MARGIN = 2, 6
_LEAST_COLUMNS = 3
_LONGEST_LONE_LABEL_CHARS, _LONGEST_PAGE_NUMBER_CHARS, _LONGEST_UNIT_CHARS = 10, 3, 6
_FARTHEST_FROM_COLUMN_CHARS = 2
_LEAST_SHARE_OF_WIDE_GAPS = 0.3
_WIDE_GAP = " " * 8
_MARGIN_CHARS = 4  # between the columns and words that are no part of them
_CROWDED = "its line does not show which column it belongs to"


class Aligned(NamedTuple):
    start: int  # indexes of lines
    end: int
    rows: list[SourceRow]
    beside: list[Text]  # words in the margins, such as a drawing's letters


def find_aligned(lines: list[str]) -> Iterator[Aligned]:
    floor = 0
    # A tab of the PDF's own text takes one place.
    lines = [line.replace("\t", " ") if "\t" in line and _WIDE_GAP in line else line for line in lines]
    spaced = (line for line in lines if "  " in line and "\t" not in line and "|" not in line)
    check_limit(sum(len(_FIGURE_AFTER_GAP.findall(line)) for line in spaced), MAX_CELLS, "cells")
    for body in _bodies(lines):
        if table := _table(lines, body, floor):
            floor = table.end
            yield table


def _table(lines: list[str], body: list[int], floor: int) -> Aligned | None:
    printed = {index: values_of(lines[index]) for index in body}
    extent = _extent([row for index, row in printed.items() if _is_values(lines[index], at_least=1)])
    tokens = {index: _within(row, extent) for index, row in printed.items()}
    width = full_width(list(map(len, tokens.values())))
    if width < _LEAST_COLUMNS or not _is_spaced_out(tokens.values()):
        return None
    check_grid(len(body), width, f"line {body[0] + 1}")
    full = [index for index in body if len(tokens[index]) == width]
    header = _header_lines(lines, body[0], floor, tokens[full[0]], extent)
    printed |= {index: phrases_of(lines[index]) for index in header}
    tokens |= {index: _within(printed[index], extent) for index in header}
    rows = [_row(index, tokens[index], tokens[full[0]], in_header=True) for index in header]
    for index in body:
        # Columns drift down a page, so each line is measured against a full line near it.
        at = bisect_left(full, index)
        nearest = min(full[max(at - 1, 0) : at + 1], key=lambda other: abs(other - index))
        rows.append(_row(index, tokens[index], tokens[nearest], in_header=False))
    return Aligned((header or body)[0], body[-1] + 1, rows, list(_beside(printed, tokens)))


def _extent(rows: list[list[Token]]) -> range:
    """The places that values and the cells of the usual rows take, and a margin."""
    usual = mode(map(len, rows))
    tokens = [token for row in rows for token in row if len(row) == usual or is_value(token.text)]
    return range(min(t.start for t in tokens) - _MARGIN_CHARS, max(t.end for t in tokens) + _MARGIN_CHARS)


def _within(tokens: list[Token], extent: range) -> list[Token]:
    return [token for token in tokens if token.end >= extent.start and token.start <= extent.stop]


def _beside(printed: dict[int, list[Token]], kept: dict[int, list[Token]]) -> Iterator[Text]:
    for index in sorted(printed):
        for token in printed[index]:
            if token not in kept[index] and (text := plain_line(printable(token.text))):
                yield Text(text, line=index + 1)


def _is_spaced_out(rows: Iterable[list[Token]]) -> bool:
    """A converter that keeps no layout leaves a second space only here and there."""
    gaps = [right.start - left.end for row in rows for left, right in pairwise(row)]
    return sum(gap > 1 for gap in gaps) >= _LEAST_SHARE_OF_WIDE_GAPS * len(gaps)


def _bodies(lines: list[str]) -> Iterator[list[int]]:
    index = 0
    while index < len(lines):
        body = _body_from(lines, index) if _is_values(lines[index], _LEAST_COLUMNS) else []
        yield from filter(None, [body])
        index = body[-1] + 1 if body else index + 1


def _body_from(lines: list[str], first: int) -> list[int]:
    """Lines of values, with those between them that have only words in a margin."""
    body = [first]
    margin: list[int] = []
    for index in range(first + 1, len(lines)):
        gap = index - (margin or body)[-1] - 1
        if gap > _MOST_LINES_AROUND_A_MARGIN or "\f" in lines[index]:
            break
        if not lines[index].strip():
            continue
        if _is_values(lines[index], at_least=1) and (margin or gap <= _MOST_EMPTY_LINES):
            body += [*margin, index]
            margin = []
        elif _within(phrases_of(lines[index]), _extent([values_of(lines[at]) for at in (first, body[-1])])):
            break
        else:
            margin.append(index)
    return body


def _is_values(line: str, at_least: int) -> bool:
    if "\t" in line or "|" in line or "  " not in line:
        return False
    tokens = values_of(line)
    values = sum(is_value(token.text) for token in tokens)
    return values >= at_least and values * 2 > len(tokens)


def _header_lines(lines: list[str], below: int, floor: int, columns: list[Token], extent: range) -> list[int]:
    header: list[int] = []
    last, room = below, _MOST_EMPTY_LINES
    for index in range(below - 1, floor - 1, -1):
        phrases = _within(phrases_of(lines[index]), extent)
        if last - index > room + 1:
            break
        if not lines[index].strip():
            continue
        # A turned tab in the margin pushes the lines around it apart.
        last, room = index, _MOST_EMPTY_HEADER_LINES if phrases else _MOST_LINES_AROUND_A_MARGIN
        if not phrases:
            header += [index] * bool(header)
            continue
        is_prose = len(phrases) == 1 and (
            phrases[0].start < columns[0].end and len(phrases[0].text) > _LONGEST_LONE_LABEL_CHARS
        )
        if is_prose or len(header) == _MOST_HEADER_LINES or "\t" in lines[index] or "|" in lines[index]:
            break
        if set(lines[index].strip()) - set("-=_+ "):
            header.append(index)
    if len(header) > 1 and len(lines[header[-1]].strip()) <= _LONGEST_PAGE_NUMBER_CHARS:
        header.pop()  # a page number, or a letter of the drawing above
    return header[::-1]


def _under(token: Token, columns: list[Token]) -> list[int]:
    return [
        col for col, column in enumerate(columns) if column.start < token.end and token.start < column.end
    ]


def _nearest(token: Token, columns: list[Token]) -> int:
    return min(range(len(columns)), key=lambda col: abs(columns[col].middle - token.middle))


def _parted(token: Token, columns: list[Token], in_header: bool) -> list[Token]:
    """Neighbours with one space between them: "mm mm mm", or "130 180" over two columns."""
    words = words_of(token)
    if len(words) == 1 or len(_under(token, columns)) < 2:
        return [token]
    if not in_header:
        return words
    places = [_nearest(word, columns) for word in words]
    short = all(len(word.text) <= _LONGEST_UNIT_CHARS for word in words)
    return words if len(set(places)) == len(places) and short else [token]


def _row(index: int, tokens: list[Token], columns: list[Token], in_header: bool) -> SourceRow:
    placed: dict[int, Token] = dict(enumerate(tokens)) if tokens is columns else {}
    crowded = set()
    for token in () if placed else tokens:
        taken = set(placed)
        for part in _parted(token, columns, in_header):
            col = _nearest(part, columns)
            beside = max(columns[col].start - part.end, part.start - columns[col].end)
            if not in_header and (col in taken or beside > _FARTHEST_FROM_COLUMN_CHARS):
                crowded.add(col)
            placed[col] = joined(placed[col], part) if col in placed else part
    cells = []
    for col, token in sorted(placed.items()):
        text, marks = plain_cell(printable(token.text))
        if text:
            cells.append(
                Cell(0, col, text, line=index + 1, marks=marks, doubt=_CROWDED if col in crowded else None)
            )
    return SourceRow(index + 1, cells)
