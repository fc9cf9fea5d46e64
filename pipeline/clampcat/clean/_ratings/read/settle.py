"""Makes the final columns of a block: each with its meaning, unit, evidence and doubts."""

from dataclasses import replace

from clampcat._vocabulary.labels import ATTRIBUTE, USUAL_LEAST, meanings
from clampcat._vocabulary.units import Unit
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Sign, total
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.clean._ratings.meaning.candidates import Candidates
from clampcat.clean._ratings.meaning.confirmation import holding_relations
from clampcat.clean._ratings.meaning.doubts import doubts_about
from clampcat.clean._ratings.meaning.evidence import Signs
from clampcat.clean._ratings.meaning.scales import settle_scales


class Settler:
    """For the blocks of one reading. A column that they share is settled once."""

    def __init__(
        self, columns: list[Column], table: Candidates, signs: dict[Column, Signs], stated: dict[str, Unit]
    ) -> None:
        self._columns, self._table, self._signs, self._stated = columns, table, signs, stated
        self._final: dict[Column, dict[str | None, Column]] = {column: {} for column in columns}

    def settle(self, block: ColumnBlock) -> ColumnBlock:
        rows = self._table.rows
        named = {name: self._with_unit(name, column) for name, column in block.columns.items()}
        scaled = replace(block, columns=settle_scales(named, rows, self._table.imperial))
        scaled = replace(scaled, relations=holding_relations(scaled, rows))
        final = {}
        for name, column in scaled.columns.items():
            doubts = (*column.doubts, *doubts_about(name, scaled, rows))
            final[name] = self._finish(block.columns[name], name, replace(column, doubts=doubts))
        attributes = [self._finish(column, ATTRIBUTE, column) for column in block.attributes]
        return replace(scaled, columns=final, attributes=attributes)

    def columns(self) -> list[Column]:
        """All columns in their order. One with two meanings comes twice."""
        return [final for column in self._columns for final in self._final[column].values() or [column]]

    def _finish(self, printed: Column, name: str, settled: Column) -> Column:
        signs = self._signs.get(printed, {})
        runner_up = _runner_up(name, signs)
        shown = runner_up[0] if runner_up and name == ATTRIBUTE else name
        final = replace(
            settled, meaning=name, evidence=signs.get(shown, printed.evidence), runner_up=runner_up
        )
        return self._final[printed].setdefault(name, final)

    def _with_unit(self, name: str, column: Column) -> Column:
        """The column with the sidecar's unit, or if it prints none, with one that is printed elsewhere."""
        dimension = meanings()[name].dimension
        if column.unit:
            unit = column.unit.measuring(dimension)
            return replace(column, unit=unit, pinned_unit=unit is not None)
        if column.printed_units or not dimension:
            return column
        if unit := self._neighbours_unit(column, dimension):
            return replace(column, unit=unit)
        # A general legend is metric, also in a catalog with tables in inches.
        defined = [unit for unit in column.label.defined.units if unit.imperial or not self._table.imperial]
        stated = filter(None, (self._stated.get(name), self._stated.get(dimension), *defined))
        if unit := next((fitting for unit in stated if (fitting := unit.measuring(dimension))), None):
            return replace(column, unit=unit, label=column.label.with_unit(unit))
        return column

    def _neighbours_unit(self, column: Column, dimension: str) -> Unit | None:
        """A unit printed once holds for neighbours of the same dimension, first for those to its right."""
        at = self._columns.index(column)
        sides = (reversed(self._columns[:at]), self._columns[at + 1 : at + 2])
        nearest = (next((other for other in side if other.printed_units), None) for side in sides)
        units = (other.printed_units[-1] for other in nearest if other and other.meaning != ATTRIBUTE)
        return next((unit for unit in units if unit.dimension == dimension), None)


def _runner_up(name: str, signs: Signs) -> tuple[str, float] | None:
    """The best other meaning that had more than a unit in its favour, and its score."""
    others = (other for other in signs if other != name and _was_in_the_running(signs[other]))
    best = max(others, key=lambda other: total(signs[other]), default=None)
    return (best, total(signs[best])) if best else None


def _was_in_the_running(signs: tuple[Sign, ...]) -> bool:
    in_favour = total(sign for sign in signs if sign.weight > 0)
    return in_favour >= USUAL_LEAST or any(sign.source == "legend" for sign in signs)
