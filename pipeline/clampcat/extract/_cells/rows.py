"""Rows of a text file or sheet -> tables, and the titles and notes around them."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from clampcat.extract._cells.damage import flag_spreadsheet_damage
from clampcat.extract._limits import check_grid
from clampcat.extract._model import Block, Cell, Table, Text

_VALUE = re.compile(r"[*oø○ ]{0,3}[-+−]?M?[.,]?[0-9][0-9 .,'’/xX×M*\"½¼¾⅛⅜⅝⅞-]*|[-–—]")
_WORD = re.compile(r"[^\W\d]")
_LONGEST_VALUE_CHARS = 40
_LEAST_SHARE_OF_FULL_ROWS = 1 / 12
_LEAST_CELLS_OF_A_LONE_ROW = 4  # that make it a table
_LEAST_CELLS_BESIDE_A_REMARK = 5
_LONGEST_LOOSE_CELL_CHARS = 20  # under a body; longer text is a note
_HEADER_ROWS = 5  # in which a first label is looked for
_WIDE_GAP_COLUMNS, _UNLIKE_HEIGHT_ROWS = 2, 3  # that part two tables side by side


@dataclass(slots=True)
class SourceRow:
    line: int
    cells: list[Cell]  # `row` is set when the table is put together
    after_gap: bool = False
    position: int = 0  # among all rows, empty ones too; spans are counted in these


def is_value(text: str) -> bool:
    """Whether the text is a number, a size, a thread or a dash, as the body of a table holds them."""
    return len(text) < _LONGEST_VALUE_CHARS and bool(_VALUE.fullmatch(text))


def full_width(counts: list[int]) -> int:
    """Of rows with these numbers of values: the greatest number that enough of them have; else 0."""
    least = max(1, len(counts) * _LEAST_SHARE_OF_FULL_ROWS)
    return max((count for count, rows in Counter(counts).items() if rows > least), default=0)


def row_blocks(rows: Iterable[SourceRow], model: Table, *, titles: bool = True) -> Iterator[Block]:
    """Tables like `model`. Empty rows only matter where a new header follows them.

    With `titles`, a lone cell at the left above the header is a line of text.
    """
    for group in _stacked(_filled(rows)):
        start, end = _extent(group, titles)
        yield from _texts(group[:start], model, heading=True)
        for part in _side_by_side(group[start:end]):
            if len(part) < 2 and not (len(part[0].cells) >= _LEAST_CELLS_OF_A_LONE_ROW and is_data(part[0])):
                yield from _texts(part, model, heading=False)
            else:
                yield _table(part, model)
        yield from _texts(group[end:], model, heading=False)


def _filled(rows: Iterable[SourceRow]) -> Iterator[SourceRow]:
    gap = False
    for position, row in enumerate(rows):
        if row.cells:
            row.position = row.position or position
            row.after_gap |= gap
            yield row
        gap = not row.cells


def is_data(row: SourceRow) -> bool:
    """Whether most of its cells are values."""
    values = sum(is_value(cell.text) for cell in row.cells)
    return values * 2 > len(row.cells) or (values * 2 == len(row.cells) and values != 2)


def _is_header(row: SourceRow, previous: SourceRow) -> bool:
    """Different words where the row before has values."""
    labels = {cell.text for cell in row.cells if _WORD.search(cell.text) and not is_value(cell.text)}
    if len(labels) < 2 or len(labels) * 2 <= len(row.cells):
        return False
    if not is_value(previous.cells[0].text) and row.cells[0].col == previous.cells[0].col:
        codes = sum(any(map(str.isdigit, label)) for label in labels)
        if codes >= len(row.cells) - 1:
            return False  # the article numbers of a transposed table
    return row.after_gap or sum(cell.colspan for cell in row.cells) * 2 >= len(previous.cells)


def _stacked(rows: Iterable[SourceRow]) -> Iterator[list[SourceRow]]:
    """Cuts where a header follows a body. Notes stay with the table above, a title goes to the next."""
    group: list[SourceRow] = []
    run = last_data = 0
    for row in rows:
        if is_data(row):
            run, last_data = run + 1, len(group)
        elif len(row.cells) > 1:
            has_body = run > 1 or (
                run == 1 and last_data > 0 and row.after_gap and _starts_left(group, last_data)
            )
            if has_body and _is_header(row, group[last_data]):
                cut = _start_of_next(group, last_data, row)
                yield group[:cut]
                group, run = group[cut:], 0
            elif run < 2:
                run = 0
        group.append(row)
    if group:
        yield group


def _start_of_next(group: list[SourceRow], last_data: int, header: SourceRow) -> int:
    """At the first gap under the body."""
    gaps = (index for index in range(last_data + 1, len(group)) if group[index].after_gap)
    return next(gaps, len(group) if header.after_gap else last_data + 1)


def _starts_left(group: list[SourceRow], index: int) -> bool:
    return group[index].cells[0].col <= group[0].cells[0].col


def _extent(group: list[SourceRow], titles: bool) -> tuple[int, int]:
    """Where the table starts and ends among its titles and notes."""
    left = min(row.cells[0].col for row in group)
    widest = max(len(row.cells) for row in group)
    if widest == 1:
        return 0, 0
    start, end = _first_row(group, left, widest, titles), len(group)
    while end > start + 1 and len(group[end - 1].cells) == 1 and _is_note(group[end - 1], left):
        end -= 1
    return start, end


def _first_row(group: list[SourceRow], left: int, widest: int, titles: bool) -> int:
    start = 0
    for index, row in enumerate(group[:-1]):
        lone = len(row.cells) == 1 and row.cells[0].rowspan == 1
        # "Edition;2024"
        remark = widest >= _LEAST_CELLS_BESIDE_A_REMARK and [cell.col - left for cell in row.cells] == [0, 1]
        if not (lone or remark):
            break
        if group[index + 1].after_gap or (lone and titles and _reads_as_title(row.cells[0], left, widest)):
            start = index + 1
    return start


def _reads_as_title(cell: Cell, left: int, widest: int) -> bool:
    return cell.col == left and not 1 < cell.colspan < widest / 2


def _is_note(row: SourceRow, left: int) -> bool:
    cell = row.cells[0]
    return not is_value(cell.text) and (
        row.after_gap or cell.col == left or len(cell.text) > _LONGEST_LOOSE_CELL_CHARS
    )


def _side_by_side(rows: list[SourceRow]) -> Iterator[list[SourceRow]]:
    """Cuts at an empty column where the first label comes again, or at two before a shorter table."""
    if not rows:
        return
    last_filled = {
        col: row.position
        for row in rows
        for cell in row.cells
        for col in range(cell.col, cell.col + cell.colspan)
    }
    used, top = sorted(last_filled), rows[:_HEADER_ROWS]
    start = used[0]
    for before, col in pairwise(used):
        if col - before > 1 and before > start and col < used[-1]:
            label = _key_label(top, start)
            apart = col - before > _WIDE_GAP_COLUMNS and _differ_in_height(last_filled, start, col)
            if apart or (label and label == _key_label(top, col)):
                yield _columns(rows, start, col)
                start = col
    yield _columns(rows, start, used[-1] + 1) if start > used[0] else rows


def _differ_in_height(last_filled: dict[int, int], start: int, cut: int) -> bool:
    left = max(row for col, row in last_filled.items() if start <= col < cut)
    right = max(row for col, row in last_filled.items() if col >= cut)
    return abs(left - right) >= _UNLIKE_HEIGHT_ROWS


def _columns(rows: list[SourceRow], start: int, end: int) -> list[SourceRow]:
    parts = (replace(row, cells=[cell for cell in row.cells if start <= cell.col < end]) for row in rows)
    return [row for row in parts if row.cells]


def _key_label(rows: list[SourceRow], col: int) -> str | None:
    """The first label in this column that has another beside it, as a title has not."""
    for row in rows:
        for cell, following in pairwise(row.cells):
            if cell.col == col and following.col - col - cell.colspan < 2 and not is_value(cell.text):
                return cell.text
    return None


def _texts(rows: list[SourceRow], model: Table, heading: bool) -> Iterator[Text]:
    for row in rows:
        text = " ".join(
            " ".join((*cell.marks, cell.text) if not heading else (cell.text,)) for cell in row.cells
        )
        for line in text.split("\n"):
            yield Text(line, page=model.page, line=row.line, sheet=model.sheet, heading=heading)


def _table(rows: list[SourceRow], model: Table) -> Table:
    positions = [row.position for row in rows]
    left = min(row.cells[0].col for row in rows)
    for index, row in enumerate(rows):
        for cell in row.cells:
            cell.row, cell.col = index, cell.col - left
            if cell.rowspan > 1:
                cell.rowspan = bisect_left(positions, row.position + cell.rowspan) - index
    cells = [cell for row in rows for cell in row.cells]
    table = replace(model, cells=cells, line=rows[0].line, first_column=left + 1)
    check_grid(len(rows), table.col_count, f"line {rows[0].line}")
    flag_spreadsheet_damage(table)
    return table
