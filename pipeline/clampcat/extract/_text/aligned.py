"""Tables whose columns are lined up with spaces, as `pdftotext -layout` leaves them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from clampcat.extract._cells.plain import plain_cell, printable
from clampcat.extract._cells.rows import SourceRow, full_width, is_value
from clampcat.extract._limits import MAX_CELLS, check_grid, check_limit
from clampcat.extract._model import Cell

_PHRASE = re.compile(r"\S+(?: \S+)*")
_FIGURE_AFTER_GAP = re.compile("  [0-9]")
_WORD = re.compile(r"[^ ]+")
_ONE_VALUE = re.compile(
    r"(?<![0-9.,M])[0-9]{1,3} [0-9]{3}(?:[.,][0-9]+)?$|[0-9] [0-9]+/[0-9]+|[0-9][.,] [0-9]"
)
_MOST_HEADER_LINES, _MOST_EMPTY_LINES = 14, 3
_MOST_EMPTY_HEADER_LINES = 2
_LEAST_COLUMNS = 3
_LONGEST_LONE_LABEL_CHARS, _LONGEST_PAGE_NUMBER_CHARS, _LONGEST_UNIT_CHARS = 10, 3, 6
_FARTHEST_FROM_COLUMN_CHARS = 2
_LEAST_SHARE_OF_WIDE_GAPS = 0.3
_CROWDED = "its line does not show which column it belongs to"


class Token(NamedTuple):
    start: int
    end: int
    text: str

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


class Aligned(NamedTuple):
    start: int  # indexes of lines
    end: int
    rows: list[SourceRow]


def find_aligned(lines: list[str]) -> Iterator[Aligned]:
    floor = 0
    spaced = (line for line in lines if "  " in line and "\t" not in line and "|" not in line)
    check_limit(sum(len(_FIGURE_AFTER_GAP.findall(line)) for line in spaced), MAX_CELLS, "cells")
    for body in _bodies(lines):
        if table := _table(lines, body, floor):
            floor = table.end
            yield table


def _table(lines: list[str], body: list[int], floor: int) -> Aligned | None:
    tokens = {index: _values(lines[index]) for index in body}
    width = full_width(list(map(len, tokens.values())))
    if width < _LEAST_COLUMNS or not _is_spaced_out(tokens.values()):
        return None
    check_grid(len(body), width, f"line {body[0] + 1}")
    full = [index for index in body if len(tokens[index]) == width]
    header = _header_lines(lines, body[0], floor, tokens[full[0]])
    rows = [_row(index, _phrases(lines[index]), tokens[full[0]], in_header=True) for index in header]
    for index in body:
        # Columns drift down a page, so each line is measured against a full line near it.
        at = bisect_left(full, index)
        nearest = min(full[max(at - 1, 0) : at + 1], key=lambda other: abs(other - index))
        rows.append(_row(index, tokens[index], tokens[nearest], in_header=False))
    return Aligned((header or body)[0], body[-1] + 1, rows)


def _is_spaced_out(rows: Iterable[list[Token]]) -> bool:
    """A converter that keeps no layout leaves a second space only here and there."""
    gaps = [right.start - left.end for row in rows for left, right in pairwise(row)]
    return sum(gap > 1 for gap in gaps) >= _LEAST_SHARE_OF_WIDE_GAPS * len(gaps)


def _bodies(lines: list[str]) -> Iterator[list[int]]:
    body: list[int] = []
    for index, line in enumerate(lines):
        if body and (index - body[-1] > _MOST_EMPTY_LINES + 1 or "\f" in line):
            yield body
            body = []
        if _is_values(line, at_least=1 if body else _LEAST_COLUMNS):
            body.append(index)
        elif body and line.strip():
            yield body
            body = []
    if body:
        yield body


def _is_values(line: str, at_least: int) -> bool:
    if "\t" in line or "|" in line or "  " not in line:
        return False
    tokens = _values(line)
    values = sum(is_value(token.text) for token in tokens)
    return values >= at_least and values * 2 > len(tokens)


def _phrases(line: str) -> list[Token]:
    return [Token(*match.span(), match[0]) for match in _PHRASE.finditer(line.lstrip("\f"))]


def _words(token: Token) -> list[Token]:
    return [
        Token(token.start + word.start(), token.start + word.end(), word[0])
        for word in _WORD.finditer(token.text)
    ]


def _values(line: str) -> list[Token]:
    """One space parts two values, unless they read as one: 33 140, 1 1/8, 20 x 47."""
    tokens: list[Token] = []
    for phrase in _phrases(line):
        first, *others = _words(phrase)
        tokens.append(first)
        for before, word in zip((first, *others), others, strict=False):
            if is_value(before.text) and is_value(word.text) and not _is_one_value(before.text, word.text):
                tokens.append(word)
            else:
                tokens[-1] = _joined(tokens[-1], word)
    return tokens


def _is_one_value(before: str, after: str) -> bool:
    return before[-1] in "xX×" or bool(_ONE_VALUE.search(f"{before} {after}"))


def _joined(first: Token, second: Token) -> Token:
    return Token(first.start, second.end, f"{first.text} {second.text}")


def _header_lines(lines: list[str], below: int, floor: int, columns: list[Token]) -> list[int]:
    header: list[int] = []
    for index in range(below - 1, floor - 1, -1):
        phrases = _phrases(lines[index])
        if not phrases:
            if (header or [below])[-1] - index > (_MOST_EMPTY_HEADER_LINES if header else _MOST_EMPTY_LINES):
                break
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
    words = _words(token)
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
            placed[col] = _joined(placed[col], part) if col in placed else part
    cells = []
    for col, token in sorted(placed.items()):
        text, marks = plain_cell(printable(token.text))
        if text:
            cells.append(
                Cell(0, col, text, line=index + 1, marks=marks, doubt=_CROWDED if col in crowded else None)
            )
    return SourceRow(index + 1, cells)
