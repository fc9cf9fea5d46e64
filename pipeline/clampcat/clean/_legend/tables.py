"""Reads a legend that is printed as a table."""

from collections.abc import Iterator
from itertools import groupby

from clampcat._vocabulary.labels import concepts_in
from clampcat.clean._legend.definitions import Definition, Legend, as_symbol, define, is_unit
from clampcat.clean._legend.lines import definitions_in
from clampcat.extract import Cell, Table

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
    found = [definition for row in rows for definition in _definitions(row)]
    understood = sum(definition.understood for definition in found)
    is_legend = understood >= _FEWEST_UNDERSTOOD and len(found) >= _LEAST_DEFINING_SHARE * len(rows)
    return Legend(tuple(dict.fromkeys(found))) if is_legend else Legend()


def _is_figure(cell: Cell) -> bool:
    """1/min is none."""
    return cell.text[:1].isdigit() and not cell.text[-1].isalpha()


def _unstack(cells: list[Cell]) -> list[list[str]]:
    """A list without rules between its lines may come as one row, with a line for each symbol."""
    stacks = [cell.text.split("\n") for cell in cells]
    symbols = next((stack for stack in stacks if len(stack) > 1 and all(map(as_symbol, stack))), None)
    if symbols is None:
        return [[cell.text for cell in cells]]
    return [list(row) for row in zip(*(s for s in stacks if len(s) == len(symbols)), strict=True)]


def _definitions(row: list[str]) -> Iterator[Definition]:
    """Symbol, unit and words in any order; or several such side by side; or whole definitions in cells."""
    texts = [text for text in (text.strip("=: ") for text in row) if text]
    starts = [at for at in range(len(texts)) if _is_symbol(texts, at)]
    if not starts:
        yield from definitions_in([line for text in row for line in text.split("\n")])
    elif len(starts) == 1:
        yield from _definition(texts[starts[0]], texts[starts[0] + 1 :] + texts[: starts[0]])
    else:
        for start, end in zip(starts, [*starts[1:], len(texts)], strict=True):
            yield from _definition(texts[start], texts[start + 1 : end])


def _is_symbol(texts: list[str], at: int) -> bool:
    """m and N are units if they follow a symbol or end the row."""
    if not as_symbol(texts[at].partition("[")[0]):
        return False
    in_place_of_unit = at > 0 and (as_symbol(texts[at - 1]) or at == len(texts) - 1)
    return not (is_unit(texts[at]) and (in_place_of_unit or len(texts[at]) > 1))


def _definition(symbol: str, others: list[str]) -> Iterator[Definition]:
    symbol, _, unit = symbol.partition("[")
    unit = next(filter(is_unit, others), unit)
    # One language is enough, and the cells further right may be the labels of a drawing.
    phrases = [text for text in others if not is_unit(text)]
    words = next(filter(concepts_in, phrases), phrases[0] if phrases else "")
    if definition := define(as_symbol(symbol) or symbol, words, unit):
        yield definition
