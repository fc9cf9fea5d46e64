"""A table's columns with the evidence for each meaning, while none is chosen yet."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat._vocabulary.units import Unit, unit_named
from clampcat.clean._ratings.grid.body import is_fraction
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Sign, total
from clampcat.clean._ratings.meaning.evidence import NAMED, Scores, Signs, column_signs
from clampcat.clean._ratings.meaning.relations import ColumnFigures, sample_rows

# By dimension: in a metric table, and in one of inches.
USUAL_UNITS = {
    "length": ("mm", "inch"),
    "torque": ("Nm", "ft·lb"),
    "force": ("kN", "lbf"),
    "pressure": ("MPa", "psi"),
    "mass": ("kg", "lb"),
    "speed": ("1/min", "1/min"),
}
_SIZES_AMONG_FIRST_COLUMNS = 3


class Known(NamedTuple):
    """What the sidecar, the section and the tables before say about a table."""

    kind: str | None = None
    sides: tuple[tuple[str, str], ...] = ()  # symbols of pressures, with the meaning that a relation proved


class Support(NamedTuple):
    """What a rule has found for or against one meaning of one column."""

    column: Column
    name: str
    sign: Sign


@dataclass(frozen=True)
class Candidates:
    """All columns that may get a meaning: no marks, and none that is set aside."""

    signs: dict[Column, Signs]
    scores: dict[Column, Scores]
    rows: list[int]  # the sample that relations are judged on
    imperial: bool
    known: Known
    _figures: dict[tuple[Column, str | None], ColumnFigures] = field(default_factory=dict)

    @classmethod
    def of(cls, columns: list[Column], known: Known) -> "Candidates":
        kept = [column for column in columns if column.meaning != ATTRIBUTE]
        signs = {column: column_signs(column) for column in kept if column.form != "mark"}
        scores = {column: {name: total(each) for name, each in signs[column].items()} for column in signs}
        return cls(signs, scores, sample_rows(columns), _is_imperial(kept), known)

    def score(self, column: Column, name: str) -> float:
        return self.scores[column].get(name, -NAMED)

    def without(self, taken: list[Column]) -> "Candidates":
        return replace(self, scores={c: scores for c, scores in self.scores.items() if c not in taken})

    def figures(self, column: Column, name: str) -> ColumnFigures:
        """The sample's figures, if the column had that meaning."""
        key = column, meanings()[name].dimension
        if key not in self._figures:
            self._figures[key] = (measured(column, key[1], self.imperial) if key[1] else column).figures(
                self.rows
            )
        return self._figures[key]

    def numeric(self, name: str, least: float) -> dict[Column, ColumnFigures]:
        """The columns of numbers that have at least so many points for a meaning."""
        return {
            column: self.figures(column, name)
            for column in self.scores
            if column.form == "number" and self.score(column, name) >= least
        }


def printed_unit(column: Column, dimension: str) -> Unit | None:
    """The column's unit of that dimension. Of two over single values, the first metric one."""
    units = filter(None, (unit.measuring(dimension) for unit in column.printed_units))
    return min(units, key=lambda unit: unit.imperial, default=None)


def measured(column: Column, dimension: str, imperial: bool) -> Column:
    """The column read as that dimension, in its printed unit or else the table's usual one."""
    if column.pinned_unit:
        return column
    usual = unit_named(USUAL_UNITS[dimension][imperial])
    return replace(column, unit=printed_unit(column, dimension) or usual)


def _is_imperial(columns: list[Column]) -> bool:
    """Whether a column without a unit is more likely to be in inches and pounds."""
    printed = (unit for column in columns for unit in column.printed_units)
    units = [unit for unit in printed if unit.dimension not in ("other", "speed")]
    if telling := [unit for unit in units if unit.dimension == "length"] or units:
        return sum(unit.imperial for unit in telling) > len(telling) / 2
    return any(
        is_fraction(text) for column in columns[:_SIZES_AMONG_FIRST_COLUMNS] for text in column.body.texts
    )
