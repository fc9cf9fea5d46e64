"""Rows whose cells a converter moved sideways, put back under the columns of the other rows."""

from collections import Counter
from dataclasses import replace
from itertools import accumulate

from clampcat.clean._ratings.grid.subtables import GridRow, Subtable
from clampcat.clean._ratings.grid.values import read_value

Layout = dict[int, str]  # the form of the values in each occupied column

_REACH_COLUMNS = 2
_FEWEST_COLUMNS = 3


def _layout(row: GridRow) -> Layout:
    forms = {col: read_value(cell.text).form for col, cell in enumerate(row) if cell}
    return {col: form for col, form in forms.items() if form != "mark"}


def _united(first: Layout, second: Layout) -> Layout:
    return second | {col: form for col, form in first.items() if form != "dash" or col not in second}


def _moves(shifted: Layout, sound: Layout, labelled: set[int]) -> dict[int, int] | None:
    """Rows are shifted only if they reach into a column without a label. Otherwise they may just have
    figures for another series or unit than their neighbours.
    """
    strayed = shifted.keys() - sound.keys()
    if len(shifted) != len(sound) or len(sound) < _FEWEST_COLUMNS or not strayed or strayed & labelled:
        return None
    moves = dict(zip(sorted(shifted), sorted(sound), strict=True))
    alike = all(shifted[a] == sound[b] or "dash" in (shifted[a], sound[b]) for a, b in moves.items())
    return moves if alike and all(abs(a - b) <= _REACH_COLUMNS for a, b in moves.items()) else None


def _moved(row: GridRow, moves: dict[int, int]) -> GridRow:
    result: GridRow = [None if col in moves else cell for col, cell in enumerate(row)]
    for source, target in moves.items():
        if cell := row[source]:
            result[target] = replace(cell, col=target)
    return result


def put_back_shifted_rows(subtable: Subtable) -> int:
    """Returns how many rows were moved: all from some row on, or single full rows."""
    labelled = {col for row in subtable.header for col in _layout(row)}
    if subtable.table.spans_known or not labelled:
        return 0
    body, layouts = subtable.body, [_layout(row) for row in subtable.body]
    above = list(accumulate(layouts, _united))
    below = list(accumulate(reversed(layouts), _united))[::-1]
    for cut in range(1, len(body)):
        if moves := _moves(below[cut], above[cut - 1], labelled):
            body[cut:] = [_moved(row, moves) for row in body[cut:]]
            return len(body) - cut
    usual = dict(Counter(tuple(layout.items()) for layout in layouts).most_common(1)[0][0])
    moved = 0
    for at, layout in enumerate(layouts):
        if moves := _moves(layout, usual, labelled):
            body[at], moved = _moved(body[at], moves), moved + 1
    return moved
