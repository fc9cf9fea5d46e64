"""Finds the runs of values in a text, and reads each as the grid that the words above it fit best."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from itertools import groupby, islice
from statistics import fmean, median
from typing import TYPE_CHECKING, NamedTuple

from clampcat.extract._cells.plain import plain_cell
from clampcat.extract._limits import check_grid
from clampcat.extract._model import Block, Cell, Table, Text
from clampcat.extract._text.copied.lines import LEAST_COLUMNS, Rows, row_grids
from clampcat.extract._text.copied.runs import unread_runs, value_runs
from clampcat.extract._text.copied.stream import stream_grids
from clampcat.extract._text.copied.values import Grid, Value, joined_thousands
from clampcat.extract._text.prose import is_page_break, unspaced

if TYPE_CHECKING:
    from clampcat.extract._text.copied.labels import Atom
    from clampcat.extract._text.copied.scores import Label

_MOST_HEADER_LINES = 80
_LEAST_VALUES = 6
_LEAST_HEADERLESS_ROWS = 3
_LEAST_SCORE_A_COLUMN = 0.5
_MOST_SHARE_IN_DOUBT = 0.2
_LEAST_SHARE_OF_FIGURES = 0.6
_GRIDS_TRIED = 8


class Copied(NamedTuple):
    table: Table
    body: range  # indexes of lines
    header: dict[int, str]  # the indexes of the labels' lines, and what else stands on each


def find_copied(lines: list[str], taken: Container[int]) -> Iterator[Copied]:
    """`taken` are the indexes of lines that another reader has."""
    floor = 0
    for run in value_runs(lines, taken):
        while sum(map(len, run[:_LEAST_VALUES])) >= _LEAST_VALUES:
            found = _first_table(lines, run, floor, taken)
            if found is None:
                break
            yield found
            floor = found.body.stop
            run = run[bisect_right(run, floor, key=lambda row: row[0].line) :]


def tables_among_lines(blocks: Iterable[Block]) -> Iterator[Block]:
    """Finds such tables among the lines of another format, as where a page has a box for each cell."""
    for are_lines, group in groupby(blocks, key=lambda block: isinstance(block, Text)):
        if are_lines:
            yield from _with_tables([block for block in group if isinstance(block, Text)])
        else:
            yield from group


def _with_tables(texts: list[Text]) -> Iterator[Block]:
    lines = [text.text for text in texts]
    kept: dict[int, Block] = dict(enumerate(texts))
    in_tables: set[int] = set()
    for copied in find_copied(lines, ()):
        in_tables.update(copied.body)
        for index in (*copied.body, *copied.header):
            del kept[index]
        kept |= {at: replace(texts[at], text=rest.strip()) for at, rest in copied.header.items() if rest}
        for cell in copied.table.cells:
            cell.line = texts[(cell.line or 1) - 1].line
        top = texts[(copied.table.line or 1) - 1]
        kept[copied.body.start] = replace(copied.table, line=top.line, sheet=top.sheet)
    yield from (kept[index] for index in sorted(kept))
    for problem in unread_runs(lines, in_tables):
        yield replace(problem, line=texts[(problem.line or 1) - 1].line, sheet=texts[0].sheet)


def _first_table(lines: list[str], run: Rows, floor: int, taken: Container[int]) -> Copied | None:
    grids = list(islice(filter(_is_sound, _grids(run)), _GRIDS_TRIED))
    if not grids:
        return None
    from clampcat.extract._text.copied.header import fit_header  # the vocabulary takes a while to load
    from clampcat.extract._text.copied.labels import header_atoms

    fitted = []
    for grid in grids:
        first = min(value.line for value in grid[0] if value)
        atoms = header_atoms(_lines_above(lines, first - 1, floor, taken))
        fitted.append((fit_header(atoms, grid), grid, atoms))
    header, grid, atoms = max(fitted, key=lambda each: each[0].score)
    if header.score >= _LEAST_SCORE_A_COLUMN * len(grid[0]):
        return _copied(grid, header.labels, atoms)
    # Without a header that bears it out, only a grid that is full counts.
    full = len(grids[0]) >= _LEAST_HEADERLESS_ROWS and all(map(all, grids[0]))
    return _copied(grids[0], [], []) if full else None


def _is_sound(grid: Grid) -> bool:
    values = [value for row in grid for value in row if value]
    figures, doubts = fmean(bool(v.logs) for v in values), fmean(bool(v.doubt) for v in values)
    return figures >= _LEAST_SHARE_OF_FIGURES and doubts <= _MOST_SHARE_IN_DOUBT


def _grids(run: Rows) -> Iterator[Grid]:
    wide = [at for at, row in enumerate(run) if len(row) >= LEAST_COLUMNS]
    if not wide or median(map(len, run)) == 1:
        values = [value for row in run for value in _whole(row)]
        yield from stream_grids(values[:-1] if values[-1].form == "word" else values)
        return
    # Single values and words between the rows are titles, page numbers or cells that were merged.
    stop = next(
        (at for at in range(wide[0], len(run)) if not run[at][-1].is_figure and len(run[at]) == 1), None
    )
    rows = run[:stop]
    start = wide[0] - (wide[0] > 0 and len(rows[wide[0] - 1]) > 1)
    end = max(at for at, row in enumerate(rows) if len(row) > 1) + 1
    yield from row_grids(rows[start:end])


def _whole(row: list[Value]) -> list[Value]:
    """Where each line is a cell, 50 980 is one number."""
    whole: Value | None = row[0]
    for value in row[1:]:
        whole = whole and joined_thousands(whole, value)
    return [whole] if whole else row


def _lines_above(lines: list[str], below: int, floor: int, taken: Container[int]) -> list[tuple[int, str]]:
    found: list[tuple[int, str]] = []
    for index in range(below - 1, floor - 1, -1):
        if index in taken or is_page_break(lines, index) or len(found) == _MOST_HEADER_LINES:
            break
        if lines[index].strip():
            found.append((index + 1, unspaced(lines[index].lstrip("\f"))[:1000]))
        if "\f" in lines[index]:
            break
    return found[::-1]


def _copied(grid: Grid, labels: "list[Label]", atoms: "list[Atom]") -> Copied:
    cells = [
        _cell(0, col, " ".join(atom.text for atom in label), label[0].line)
        for col, label in enumerate(labels)
        if label
    ]
    top = 1 if cells else 0
    body = [
        _cell(top + row, col, value.text, value.line, value.doubt)
        for row, values in enumerate(grid)
        for col, value in enumerate(values)
        if value
    ]
    numbers = sorted(cell.line or 0 for cell in body)
    check_grid(len(grid), len(grid[0]), f"line {numbers[0]}")
    header = _header_lines(labels, atoms)
    first = min(header, default=numbers[0] - 1) + 1
    table = Table([cell for cell in cells + body if cell.text], "copied", line=first, labels_in_place=False)
    return Copied(table, range(numbers[0] - 1, numbers[-1]), header)


def _header_lines(labels: "list[Label]", atoms: "list[Atom]") -> dict[int, str]:
    used = [atom for label in labels for atom in label]
    header = {index: "" for atom in used for index in range(atom.line - 1, atom.last_line)}
    spare = Counter(atom for atom in atoms if atom.line - 1 in header) - Counter(used)
    for atom in spare.elements():
        header[atom.line - 1] += f" {atom.text}"
    return header


def _cell(row: int, col: int, source: str, line: int, doubt: str | None = None) -> Cell:
    text, marks = plain_cell(source)
    return Cell(row, col, text, line=line, marks=marks, doubt=doubt)
