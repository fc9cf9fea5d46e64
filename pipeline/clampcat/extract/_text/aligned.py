"""Tables whose columns are lined up with spaces, as `pdftotext -layout` leaves them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import mode
from typing import NamedTuple

from clampcat.extract._cells.plain import plain_line, printable
from clampcat.extract._cells.rows import SourceRow, full_width, is_value
from clampcat.extract._limits import MAX_CELLS, check_grid, check_limit
from clampcat.extract._model import Text
from clampcat.extract._text.tokens import Token, phrases_of, placed_row, under, values_of

_FIGURE_AFTER_GAP = re.compile("  [0-9]")
_MOST_HEADER_LINES, _MOST_EMPTY_LINES = 14, 3
_MOST_EMPTY_HEADER_LINES, _MOST_LINES_AROUND_A_MARGIN = 2, 6
_LEAST_COLUMNS = 3
_LONGEST_LONE_LABEL_CHARS, _LONGEST_PAGE_NUMBER_CHARS = 10, 3
_LEAST_SHARE_OF_WIDE_GAPS = 0.3
_LEAST_SHARE_LABELLED = 0.85  # of the columns, by the last line of a header that is in place
_LEAST_SHARE_OF_PAIRS = 0.25
_WIDE_GAP = " " * 8
_MARGIN_CHARS = 4  # between the columns and words that are no part of them


class Aligned(NamedTuple):
    start: int  # indexes of lines
    end: int
    rows: list[SourceRow]
    in_place: bool  # False where tabs among the spaces have pushed the labels off their columns
    beside: list[Text]  # words in the margins, such as a drawing's letters


def find_aligned(lines: list[str]) -> Iterator[Aligned]:
    floor = 0
    # A tab of the PDF's own text takes one place.
    tabbed = {index for index, line in enumerate(lines) if "\t" in line}
    lines = [line.replace("\t", " ") if "\t" in line and _WIDE_GAP in line else line for line in lines]
    spaced = (line for line in lines if "  " in line and "\t" not in line and "|" not in line)
    check_limit(sum(len(_FIGURE_AFTER_GAP.findall(line)) for line in spaced), MAX_CELLS, "cells")
    for body in _bodies(lines):
        if table := _table(lines, body, floor, tabbed):
            floor = table.end
            yield table


def _table(lines: list[str], body: list[int], floor: int, tabbed: set[int]) -> Aligned | None:
    printed = {index: values_of(lines[index]) for index in body}
    filled = [index for index in body if _is_values(lines[index], at_least=1)]
    extent = _extent([printed[index] for index in filled], _MARGIN_CHARS)
    tokens = {index: _within(printed[index], extent) for index in filled}
    width = full_width(list(map(len, tokens.values())))
    if width < _LEAST_COLUMNS or not _is_spaced_out(tokens.values()):
        return None
    check_grid(len(body), width, f"line {body[0] + 1}")
    models = _models(tokens, width)
    columns = next(iter(models.values()))
    header = _header_lines(lines, body[0], floor, columns, extent)
    printed |= {index: phrases_of(lines[index]) for index in header}
    labels = {index: _within(printed[index], extent) for index in header}
    rows, in_place = _header_rows(labels, columns, tabbed)
    kept = tokens | {row.line - 1: labels[row.line - 1] for row in rows}
    rows += _body_rows(tokens, models)
    return Aligned((header or body)[0], body[-1] + 1, rows, in_place, list(_beside(printed, kept)))


def _header_rows(
    labels: dict[int, list[Token]], columns: list[Token], tabbed: set[int]
) -> tuple[list[SourceRow], bool]:
    """The rows, and whether they are in place. If the last is, lines above it that have tabs are left out."""
    if tabbed.isdisjoint(labels):
        return [placed_row(index, row, columns, in_header=True) for index, row in labels.items()], True
    last = max(labels)
    columns = labels[last] if len(labels[last]) == len(columns) else columns  # it may have drifted as a whole
    rows = {index: placed_row(index, row, columns, in_header=True) for index, row in labels.items()}
    if len(rows[last].cells) < _LEAST_SHARE_LABELLED * len(columns):
        return list(rows.values()), False
    return [row for index, row in rows.items() if index == last or index not in tabbed], True


def _models(tokens: dict[int, list[Token]], width: int) -> dict[int, list[Token]]:
    """The lines that show all columns. Where merged cells stand on lines of their own, two do so together."""
    full = {index: row for index, row in tokens.items() if len(row) == width}
    pairs = {
        above: sorted(tokens[above] + tokens[below])
        for above, below in pairwise(tokens)
        if not any(under(token, tokens[above]) for token in tokens[below])
    }
    together = full_width(list(map(len, pairs.values())))
    both = {index: row for index, row in pairs.items() if len(row) == together}
    return both if together > width and len(both) >= _LEAST_SHARE_OF_PAIRS * len(tokens) else full


def _body_rows(tokens: dict[int, list[Token]], models: dict[int, list[Token]]) -> Iterator[SourceRow]:
    """Columns drift down a page, so each line is measured against a model near it."""
    lines = list(models)
    for index, row in tokens.items():
        at = bisect_left(lines, index)
        nearest = min(lines[max(at - 1, 0) : at + 1], key=lambda other: abs(other - index))
        yield placed_row(index, row, models[nearest], in_header=False)


def _extent(rows: list[list[Token]], margin: int) -> range:
    """The places that values and the cells of the usual rows take, and a margin."""
    usual = mode(map(len, rows))
    tokens = [token for row in rows for token in row if len(row) == usual or is_value(token.text)]
    return range(min(t.start for t in tokens) - margin, max(t.end for t in tokens) + margin)


def _within(tokens: list[Token], extent: range) -> list[Token]:
    return [token for token in tokens if token.end >= extent.start and token.start <= extent.stop]


def _beside(printed: dict[int, list[Token]], kept: dict[int, list[Token]]) -> Iterator[Text]:
    for index in sorted(printed):
        for token in printed[index]:
            if token not in kept.get(index, ()) and (text := plain_line(printable(token.text))):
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
        elif _within(
            phrases_of(lines[index]), _extent([values_of(lines[at]) for at in (first, body[-1])], 0)
        ):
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
        if (
            _is_prose(phrases, columns)
            or len(header) == _MOST_HEADER_LINES
            or "\t" in lines[index]
            or "|" in lines[index]
        ):
            break
        if set(lines[index].strip()) - set("-=_+ "):
            header.append(index)
    if len(header) > 1 and len(lines[header[-1]].strip()) <= _LONGEST_PAGE_NUMBER_CHARS:
        header.pop()  # a page number, or a letter of the drawing above
    return header[::-1]


def _is_prose(phrases: list[Token], columns: list[Token]) -> bool:
    """A long phrase alone at the left, or an item of a list."""
    first = phrases[0]
    lone = len(phrases) == 1 and first.start < columns[0].end and len(first.text) > _LONGEST_LONE_LABEL_CHARS
    return lone or first.text.startswith("•")
