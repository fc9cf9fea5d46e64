"""Reads a legend that is printed as a table."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from clampcat._vocabulary.labels import concepts_in
from clampcat.clean._legend.definitions import Definition, Legend, as_symbol, define, is_unit
from clampcat.clean._legend.lines import definitions_in
from clampcat.extract import Cell, Table

Row = dict[int, str]  # by column

_MOST_CELLS = 600
_MOST_FIGURES_SHARE = 0.15
_FEWEST_UNDERSTOOD = 2
_LEAST_DEFINING_SHARE = 0.4  # of the rows


def legend_in_table(table: Table) -> Legend:
    """The table's definitions; an empty legend if the table is something else."""
    if len(table.cells) > _MOST_CELLS or sum(map(_is_figure, table.cells)) > _MOST_FIGURES_SHARE * len(
        table.cells
    ):
        return Legend()
    ordered = sorted(table.cells, key=lambda cell: (cell.row, cell.col))
    rows = [
        line for _, cells in groupby(ordered, key=lambda cell: cell.row) for line in _unstack(list(cells))
    ]
    worded = _columns_of_words(rows)
    found = [definition for row in rows for definition in _definitions(row, worded)]
    understood = sum(definition.understood for definition in found)
    is_legend = understood >= _FEWEST_UNDERSTOOD and len(found) >= _LEAST_DEFINING_SHARE * len(rows)
    return Legend(tuple(dict.fromkeys(found))) if is_legend else Legend()


def _is_figure(cell: Cell) -> bool:
    """1/min is none."""
    return cell.text[:1].isdigit() and not cell.text[-1].isalpha()


def _unstack(cells: list[Cell]) -> list[Row]:
    """A list without rules between its lines may come as one row, with a line for each symbol."""
    stacks = {cell.col: cell.text.split("\n") for cell in cells}
    symbols = next(
        (stack for stack in stacks.values() if len(stack) > 1 and all(map(as_symbol, stack))), None
    )
    if symbols is None:
        return [{cell.col: text for cell in cells if (text := cell.text.strip("=: "))}]
    return [{col: s[k] for col, s in stacks.items() if len(s) == len(symbols)} for k in range(len(symbols))]


def _entries(row: Row) -> Iterator[tuple[int, list[int]]]:
    """The column of each symbol in a row, and the columns that may define it, the likeliest first."""
    cols, texts = list(row), list(row.values())
    starts = [at for at in range(len(texts)) if _is_symbol(texts, at)]
    for start, end in pairwise([*starts, len(texts)]):
        yield cols[start], cols[start + 1 : end] + (cols[:start] if len(starts) == 1 else [])


def _columns_of_words(rows: list[Row]) -> dict[int, int]:
    """For each column of symbols, the first that defines some in a known language. One language is enough,
    and what stands further right may be another text or the labels of a drawing.
    """
    understood: dict[int, set[tuple[bool, int]]] = {}
    for row in rows:
        for symbol, others in _entries(row):
            found = ((col < symbol, col) for col in others if not is_unit(row[col]) and concepts_in(row[col]))
            understood.setdefault(symbol, set()).update(found)
    return {symbol: min(cols)[1] for symbol, cols in understood.items() if cols}


def _definitions(row: Row, worded: dict[int, int]) -> Iterator[Definition]:
    """Symbol, unit and words in any order; or several such side by side; or whole definitions in cells."""
    entries = list(_entries(row))
    if not entries:
        yield from definitions_in([line for text in row.values() for line in text.split("\n")])
    for col, others in entries:
        symbol, _, unit = row[col].partition("[")
        unit = next(filter(is_unit, map(row.__getitem__, others)), unit)
        words = row[worded[col]] if worded.get(col) in others else ""
        if definition := define(as_symbol(symbol) or symbol, words, unit):
            yield definition


def _is_symbol(texts: list[str], at: int) -> bool:
    """m and N are units if they follow a symbol or end the row."""
    if not as_symbol(texts[at].partition("[")[0]):
        return False
    in_place_of_unit = at > 0 and (as_symbol(texts[at - 1]) or at == len(texts) - 1)
    return not (is_unit(texts[at]) and (in_place_of_unit or len(texts[at]) > 1))
