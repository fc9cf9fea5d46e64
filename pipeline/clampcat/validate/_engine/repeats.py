"""Rows that stand for the same thing in several documents."""

from collections.abc import Iterator
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables
from clampcat.validate._engine.figures import TORQUE, numbers
from clampcat.validate._engine.neighbours import Array

_BOOKKEEPING = (
    "row_id",
    "vendor",
    "series",
    "status",
    "document",
    "page",
    "line",
    "table_number",
    "torque_confirmed_by",
)
# A last digit below this share of its figure is as good as any finer one.
_FINE = 0.005


def printing_keys(table: pa.Table) -> pa.ChunkedArray:
    return pc.binary_join_element_wise(table["document"], table["row_id"], "\0")


def _doubted(table: pa.Table) -> Array:
    return pc.not_equal(table["status"], "ok").fill_null(True).to_numpy()


def _coarseness(ratings: pa.Table, cells: pa.Table) -> Array:
    """0.3 kNm agrees with 270 Nm, but must not take its place."""
    if pc.count_distinct(ratings["row_id"]).as_py() == ratings.num_rows:
        return np.zeros(ratings.num_rows)
    cells = cells.filter(pc.equal(cells["column_name"], TORQUE))
    places = pc.index_in(printing_keys(ratings), value_set=printing_keys(cells).combine_chunks())
    steps = numbers(cells["resolution"].take(places))
    return np.where(steps > _FINE * numbers(ratings[TORQUE]), steps, 0.0)


class Repeats:
    """Of the rows with one key, the primary is that with the lowest ranks, and among equals the first."""

    def __init__(self, table: pa.Table, keys: pa.ChunkedArray, *ranks: Array) -> None:
        self.table = table
        self._key = keys.combine_chunks().dictionary_encode(null_encoding="encode").indices.to_numpy()
        self._order = np.lexsort((*reversed(ranks), self._key))
        self.primary = self._first(np.ones(table.num_rows, dtype=bool))
        self.is_primary = self.primary == np.arange(table.num_rows)
        self._values = [name for name in table.column_names if name not in _BOOKKEEPING]

    @classmethod
    def of_ratings(cls, tables: Tables) -> Self:
        table = tables["ratings"]
        gaps = np.sum([column.is_null().to_numpy() for column in table.columns], axis=0)
        return cls(table, table["row_id"], _doubted(table), _coarseness(table, tables["cells"]), gaps)

    @classmethod
    def of_hub_factors(cls, table: pa.Table) -> Self:
        return cls(table, table["row_id"], _doubted(table), table["k"].is_null().to_numpy())

    @classmethod
    def of_series(cls, table: pa.Table) -> Self:
        keys = pc.binary_join_element_wise(table["vendor"].fill_null(""), table["series"], "\0")
        return cls(table, keys)

    def _first(self, eligible: Array) -> Array:
        """For each row, the best eligible row with its key, or else the row itself."""
        rows = self._order[eligible[self._order]]
        keys, first = np.unique(self._key[rows], return_index=True)
        best = np.full(len(self._key), -1)
        best[keys] = rows[first]
        return np.where(best[self._key] < 0, np.arange(len(self._key)), best[self._key])

    def _providers(self, name: str) -> Array:
        return self._first(self.table[name].is_valid().to_numpy())

    def merged(self, fill: bool = True) -> pa.Table:
        """The primary rows. With `fill`, a value that only another row has is taken from there."""
        if self.is_primary.all():
            return self.table
        columns = {
            name: self.table[name].take(
                (self._providers(name) if fill and name in self._values else self.primary)[self.is_primary]
            )
            for name in self.table.column_names
        }
        return pa.table(columns, self.table.schema)

    def differences(self) -> Iterator[tuple[str, dict[str, Any], dict[str, Any]]]:
        """The column, the row that provides its value, and a row that has another value."""
        if self.is_primary.all():
            return
        for name in self._values:
            column, providers = self.table[name], self._providers(name)
            rows = np.flatnonzero(pc.not_equal(column, column.take(providers)).fill_null(False).to_numpy())
            wanted = self.table.select(
                [name, *(each for each in _BOOKKEEPING if each in self.table.column_names)]
            )
            for kept, other in zip(
                wanted.take(providers[rows]).to_pylist(), wanted.take(rows).to_pylist(), strict=True
            ):
                yield name, kept, other
