"""Legends: the lists of "symbol, unit, meaning" that say what a document's letters stand for."""

from clampcat.clean._legend.definitions import Definition, Legend, symbol_key
from clampcat.clean._legend.lines import legend_in_lines
from clampcat.clean._legend.tables import legend_in_table

__all__ = ["Definition", "Legend", "legend_in_lines", "legend_in_table", "symbol_key"]
