"""A grid cut into header and body, and into further subtables where a title or a new header interrupts it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby

from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._outline.bands import as_line, is_band, lone_cell, side_bars, without
from clampcat.clean._ratings.grid.labels import read_wording
from clampcat.clean._ratings.grid.second_lines import GridRow, join_second_lines, unit_ratio
from clampcat.clean._ratings.grid.values import is_ditto, read_value
from clampcat.extract import Cell, Table, Text

_PROSE_LENGTH = 60
_STACKED = re.compile(r"\n| - | ?(?:–|…|\.\.\.) ?(?=\d)")  # lines, or the ends of a range
_ARTICLE_NUMBER = re.compile(r"(?:[A-Z]+ )?[A-Z0-9./-]*\d{2}[A-Zx0-9./-]*")


@dataclass
class Subtable:
    table: Table
    header: list[GridRow]
    body: list[GridRow]
    breaks: list[bool]  # whether a rule or gap lies above each body row
    above: list[Text] = field(default_factory=list)  # titles that the grid swallowed
    below: list[Text] = field(default_factory=list)
    shifted_rows: int = 0


def row_cells(row: GridRow) -> list[Cell]:
    return list({id(cell): cell for cell in row if cell}.values())


@lru_cache(maxsize=1 << 16)
def holds_value(text: str) -> bool:
    """Several values may be stacked in a cell, or one given in two units."""
    if read_value(text).form != "text" or is_ditto(text):
        return True
    return read_value(re.split(r" [(\[{]", _STACKED.split(text)[0])[0]).form != "text"


def _is_label(cell: Cell, vocabulary: Vocabulary) -> bool:
    if holds_value(cell.text) or _ARTICLE_NUMBER.fullmatch(cell.text):
        return False
    return read_wording(cell.text, vocabulary).says_something


def _figures(cells: list[Cell]) -> int:
    return sum(
        holds_value(cell.text) and read_value(cell.text).form not in ("dash", "mark") for cell in cells
    )


def _is_body(cells: list[Cell], vocabulary: Vocabulary, started: bool) -> bool:
    others = [cell for cell in cells if not holds_value(cell.text)]
    if not others:
        return started or _figures(cells) >= 2
    figures = _figures(cells)
    labels = sum(_is_label(cell, vocabulary) for cell in others)
    if started and figures and len(others) == 1:
        return True  # a size with "on request" across its figures
    return figures >= 2 and figures > 1.5 * labels


def _body_rows(rows: list[GridRow], vocabulary: Vocabulary) -> list[bool]:
    flags: list[bool] = []
    for row in rows:
        flags.append(_is_body(row_cells(row), vocabulary, started=bool(flags and flags[-1])))
    # A thin line of figures with more labels below it (1 2 3 4, or 12.9) belongs to the header.
    widest = max((_figures(row_cells(row)) for row in rows[:12]), default=0)
    for at in range(min(len(rows) - 1, 12)):
        if flags[at]:
            if flags[at + 1] or _figures(row_cells(rows[at])) > widest / 2:
                break
            flags[at] = False
    return flags


def split_subtables(table: Table, vocabulary: Vocabulary) -> list[Subtable]:
    table, bars = _without_side_bars(table)
    numbered = [(at, row) for at, row in enumerate(table.grid()) if any(row)]
    flags = _body_rows([row for _, row in numbered], vocabulary)
    breaks = set(table.row_breaks)
    subtables: list[Subtable] = []
    header: list[GridRow] = []
    texts: list[Text] = []
    for is_body, run in groupby(zip(flags, numbered, strict=True), key=lambda item: item[0]):
        rows = [item for _, item in run]
        if not is_body:
            texts, header = _texts_and_header(
                table, [row for _, row in rows], vocabulary, first=not subtables
            )
            continue
        labels = header or (subtables[-1].header if subtables else [])
        joined = zip(rows, join_second_lines([row for _, row in rows], labels), strict=True)
        body = [
            (line, at in breaks and not k)
            for (at, _), row in joined
            for k, line in enumerate(_unstack(row, labels) if row else ())
        ]
        if subtables and not header and not any(map(is_band, texts)):
            subtables[-1].below += texts
        else:
            subtables.append(Subtable(table, labels, [], [], above=texts))
        subtables[-1].body += [line for line, _ in body]
        subtables[-1].breaks += [flag for _, flag in body]
        header, texts = [], []
    if subtables:
        subtables[0].above += bars
        subtables[-1].below += texts + [_as_text(table, row) for row in header]
    return subtables


def _without_side_bars(table: Table) -> tuple[Table, list[Text]]:
    bars = side_bars(table)
    return replace(table, cells=without(bars, table.cells)), [as_line(table, [bar]) for bar in bars]


def _as_text(table: Table, row: GridRow) -> Text:
    return as_line(table, row_cells(row))


def _texts_and_header(
    table: Table, rows: list[GridRow], vocabulary: Vocabulary, first: bool
) -> tuple[list[Text], list[GridRow]]:
    several = (cells for cells in map(row_cells, rows) if not lone_cell(cells))
    labelled = any(sum(_is_label(cell, vocabulary) for cell in cells) >= 3 for cells in several)
    if not (labelled or first):
        return [_as_text(table, row) for row in rows], []
    texts: list[Text] = []
    header: list[GridRow] = []
    for row in rows:
        text = _as_text(table, row)
        alone = lone_cell(row_cells(row))
        if alone and (len(text.text) > _PROSE_LENGTH or ((not header or row is rows[-1]) and is_band(text))):
            texts.append(text)
        else:
            header.append(row)
    return texts, header


def _unstack(row: GridRow, header: list[GridRow]) -> Iterator[GridRow]:
    """Three shafts stacked in one cell become three rows; a cell with one value spans them."""
    if not _STACKED.search("|".join([cell.text for cell in row if cell])):
        yield row
        return
    stacked = {
        at: parts for at, cell in enumerate(row) if cell and len(parts := _STACKED.split(cell.text)) > 1
    }
    stacked = {
        at: lines
        for at, lines in stacked.items()
        if all(read_value(line).form != "text" for line in lines) and not unit_ratio(at, header)
    }
    heights = {len(lines) for lines in stacked.values()}
    if len(stacked) < 2 or len(heights) != 1:
        yield row
        return
    for k in range(heights.pop()):
        yield [
            replace(cell, text=stacked[at][k], number=None) if cell and at in stacked else cell
            for at, cell in enumerate(row)
        ]


def is_lone_header(table: Table, vocabulary: Vocabulary) -> bool:
    return sum(_is_label(cell, vocabulary) for cell in table.cells[:100]) >= 4 and table.row_count <= 6


def under_header(header: Table, table: Table) -> Table:
    """The table below a header that a band of text had cut off."""
    cells = [replace(cell, row=cell.row + header.row_count) for cell in table.cells]
    return replace(
        table, cells=header.cells + cells, row_breaks=[row + header.row_count for row in table.row_breaks]
    )


def upright(table: Table, vocabulary: Vocabulary) -> Table:
    """The table with its labels on top. A transposed one has them down its first column."""
    labelled = [
        cell for cell in table.cells if (cell.col < 3 or cell.row < 8) and _is_label(cell, vocabulary)
    ]
    figure_rows = (
        {cell.row for cell in table.cells if cell.col >= 1 and holds_value(cell.text)} if labelled else ()
    )
    down = {cell.row: cell.text for cell in labelled if cell.col == 0 and cell.row in figure_rows}
    down |= {c.row: c.text for c in labelled if c.col == 1 and c.row in figure_rows and c.row not in down}
    across = max((sum(cell.row == row for cell in labelled) for row in range(8)), default=0)
    different = {read_wording(text, vocabulary) for text in down.values()}
    kinds = {(phrase.concepts, phrase.symbols, phrase.units) for phrase in different}
    if len(kinds) < 3 or len(kinds) <= across or len(down) < len(figure_rows) / 2:
        return table
    titles = [row for row in range(min(down)) if sum(cell.row == row for cell in table.cells) == 1]
    cells = [
        replace(cell, row=titles.index(cell.row), col=0, rowspan=1, colspan=1)
        if cell.row in titles
        else replace(
            cell, row=cell.col + len(titles), col=cell.row, rowspan=cell.colspan, colspan=cell.rowspan
        )
        for cell in table.cells
    ]
    return replace(table, cells=cells, row_breaks=[], spans_known=True, first_column=1)
