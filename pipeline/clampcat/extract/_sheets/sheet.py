"""A sheet of any workbook format, read as its user sees it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from heapq import merge

from clampcat.extract._account import accounted_lines
from clampcat.extract._cells.plain import plain_cell
from clampcat.extract._cells.rows import SourceRow, row_blocks
from clampcat.extract._limits import MAX_LINE_CHARS, MAX_SPAN, ReadError, check_limit
from clampcat.extract._model import Block, Cell, Problem, Table, Text
from clampcat.extract._sheets.number_format import formatted
from clampcat.extract._sheets.overlays import Overlay, Place, cell_name, column_name, lay_over

STRUCK_DOUBT = "it is struck out"
_MOST_LISTED = 10


@dataclass
class Sheet:
    name: str
    reader: str
    visible: bool = True
    cells: dict[Place, Cell] = field(default_factory=dict)
    formulas: dict[Place, str] = field(default_factory=dict)
    without_result: set[Place] = field(default_factory=set)
    recalculates: bool = False  # the file asks for all formulas to be worked out when it is opened
    bold: set[Place] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    overlays: list[Overlay] = field(default_factory=list)

    def merge(self, place: Place, rows: int, columns: int) -> None:
        check_limit(max(rows, columns), MAX_SPAN, "rows or columns in one range", cell_name(place))
        if cell := self.cells.get(place):
            cell.rowspan, cell.colspan = max(rows, 1), max(columns, 1)


def text_cell(marked: str, place: Place, doubt: str | None = None) -> Cell | None:
    """`marked` is printable, with its raised and lowered runs marked."""
    check_limit(len(marked), MAX_LINE_CHARS, "characters", cell_name(place))
    text, marks = plain_cell(marked)
    return Cell(0, 0, text, marks=marks, doubt=doubt) if text else None


def number_cell(value: float, number_format: str, doubt: str | None = None) -> Cell | None:
    text, number = formatted(value, number_format)
    text, marks = plain_cell(text)
    return Cell(0, 0, text, marks=marks, number=number, doubt=doubt) if text else None


def workbook_blocks(sheets: Iterable[Sheet]) -> Iterator[Block]:
    for sheet in sheets:
        try:
            yield from _sheet_blocks(sheet)
        except ReadError as error:
            raise ReadError(f"sheet {sheet.name!r}: {error}") from None


def _sheet_blocks(sheet: Sheet) -> Iterator[Block]:
    if not sheet.visible:
        if sheet.cells:
            message = f"sheet {sheet.name!r} is hidden and was not read; unhide it to have it read"
            yield Problem(message, advisory=True, sheet=sheet.name)
        return
    problems = [*_uncomputed(sheet), *_hidden(sheet)]
    floating = sorted(lay_over(sheet.overlays, sheet.cells, sheet.name), key=_line)
    rows = list(_rows(sheet))
    printed = [replace(cell) for row in rows for cell in row.cells]
    bold_lines = {row for row, _ in sheet.bold}
    own = accounted_lines(row_blocks(rows, Table([], sheet.reader, sheet=sheet.name)), printed, sheet.name)
    for block in merge(floating, own, key=_line):
        if isinstance(block, Text) and block.line in bold_lines:
            block.bold = True
        yield block
    yield from problems


def _line(block: Block) -> int:
    return block.line or 0


def _uncomputed(sheet: Sheet) -> Iterator[Problem]:
    """Programs that write formulas without working them out store no result, or 0 in its place."""
    zeros = {place for place in sheet.formulas if (cell := sheet.cells.get(place)) and cell.number == 0}
    if not sheet.recalculates and len(zeros | sheet.without_result) < len(sheet.formulas):
        zeros = set()
    places = sorted(zeros | sheet.without_result)
    for place in places:
        doubt = "it is a formula that was saved without its result"
        own = sheet.cells.get(place) or Cell(0, 0, "")
        sheet.cells[place] = replace(own, text=sheet.formulas[place], number=None, doubt=doubt)
    if places:
        yield Problem(
            f"sheet {sheet.name!r}: {len(places)} formula(s) have no stored result, from "
            f"{cell_name(places[0])}; open the file in a spreadsheet program, recalculate and save it",
            line=places[0][0],
            advisory=not sheet.without_result and not sheet.recalculates,  # each 0 may be true
            sheet=sheet.name,
        )


def _hidden(sheet: Sheet) -> Iterator[Problem]:
    rows = sorted(sheet.hidden_rows & {row for row, _ in sheet.cells})
    columns = sorted(sheet.hidden_columns & {col for _, col in sheet.cells})
    if hidden := [f"column {column_name(col)}" for col in columns] + [f"row {row}" for row in rows]:
        more = f" and {len(hidden) - _MOST_LISTED} more" if len(hidden) > _MOST_LISTED else ""
        listed = ", ".join(hidden[:_MOST_LISTED]) + more
        message = f"sheet {sheet.name!r}: hidden and not read: {listed}; unhide to have them read"
        yield Problem(message, advisory=True, sheet=sheet.name)


def _rows(sheet: Sheet) -> Iterator[SourceRow]:
    by_line: dict[int, list[Cell]] = defaultdict(list)
    covered_until: dict[int, int] = {}  # column -> the first row below the merged cell that covers it
    for (row, col), cell in sorted(sheet.cells.items()):
        if covered_until.get(col, 0) > row:
            continue  # what a merge hides
        cell.colspan = next(
            (n for n in range(1, cell.colspan) if covered_until.get(col + n, 0) > row), cell.colspan
        )
        covered_until.update(dict.fromkeys(range(col, col + cell.colspan), row + cell.rowspan))
        # A merged cell shows as long as any part of it does.
        lines = [line for line in range(row, row + cell.rowspan) if line not in sheet.hidden_rows]
        if lines and not sheet.hidden_columns.issuperset(range(col, col + cell.colspan)):
            cell.col, cell.line, cell.rowspan = col - 1, lines[0], row + cell.rowspan - lines[0]
            by_line[lines[0]].append(cell)
    previous = 0
    for line in sorted(by_line):
        after_gap = any(between not in sheet.hidden_rows for between in range(previous + 1, line))
        yield SourceRow(line, sorted(by_line[line], key=lambda cell: cell.col), after_gap, position=line)
        previous = line
