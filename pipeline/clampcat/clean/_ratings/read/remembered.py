"""Remembers the last readings, so that a document cleaned again reads only the tables that have changed."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from clampcat.clean._packing import cell_content
from clampcat.clean._ratings.grid.subtables import Subtable
from clampcat.clean._ratings.header.realign import is_measured
from clampcat.clean._ratings.read.reading import Hints, Readings, read_subtable

_MOST_TABLES, _MOST_CELLS_OF_ONE = 96, 2000


@dataclass(frozen=True)
class _Request:
    """Two are equal if all that the reading depends on is."""

    grid: tuple[object, ...]
    hints: Hints
    subtable: Subtable = field(compare=False)


def read_or_recall(subtable: Subtable, hints: Hints) -> Readings:
    if len(subtable.table.cells) > _MOST_CELLS_OF_ONE:
        return read_subtable(subtable, hints)
    rows = (tuple(cell and cell_content(cell) for cell in row) for row in (*subtable.header, *subtable.body))
    found = _read(
        _Request(
            (subtable.table.spans_known, is_measured(subtable.table), len(subtable.header), *rows),
            hints,
            subtable,
        )
    )
    return Readings([replace(reading, subtable=subtable) for reading in found.read], found.unread)


def forget_readings() -> None:
    _read.cache_clear()


@lru_cache(maxsize=_MOST_TABLES)
def _read(request: _Request) -> Readings:
    return read_subtable(request.subtable, request.hints)
