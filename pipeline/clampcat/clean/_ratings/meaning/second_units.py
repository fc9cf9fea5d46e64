"""Sets aside the columns that repeat others in a second unit."""

from dataclasses import replace
from itertools import combinations

from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat._vocabulary.units import Unit, units_of
from clampcat.clean._ratings.grid.columns import Column, open_scales
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.clean._ratings.meaning.relations import sample_rows


def set_aside_second_units(columns: list[Column]) -> None:
    """Of a quantity printed in two units the metric column is used; the other becomes an attribute."""
    rows = sample_rows(columns)
    for a, b in combinations(columns, 2):
        related = b.position - a.position <= 1 or a.label.own.symbols == b.label.own.symbols
        if a.meaning or b.meaning or not related or not (units := _two_units(a, b)):
            continue
        if _agree(replace(a, unit=units[0]), replace(b, unit=units[1]), rows):
            (kept, _), (spare, _) = sorted(
                zip((a, b), units, strict=True), key=lambda item: _preference(*item)
            )
            spare.meaning = ATTRIBUTE
            if not claims(kept.label).keys() >= claims(spare.label).keys():
                # Without its span, a label stands over the first of the two columns only.
                own = replace(spare.label.own, units=kept.label.units)
                kept.label = Label(own, spare.label.group)


def _preference(column: Column, unit: Unit) -> tuple[int, bool, bool]:
    printed = sum(bool(value and value.form != "dash") for value in column.values)
    return -printed, unit.imperial, unit != units_of(unit.dimension)[0]


def _two_units(a: Column, b: Column) -> tuple[Unit, Unit] | None:
    if not (a.printed_units and b.printed_units) or a.form != b.form:
        return None
    for dimension in (a.printed_units[-1].dimension, b.printed_units[-1].dimension):
        first, second = a.printed_units[-1].measuring(dimension), b.printed_units[-1].measuring(dimension)
        if first and second and first != second and dimension != "other":
            if dimension == "force" and (a.label.has("weight") or b.label.has("weight")):
                continue
            return first, second
    return None


def _agree(a: Column, b: Column, rows: list[int]) -> bool:
    pairs = [(x, y) for row in rows if (x := a.number(row)) and (y := b.number(row))]
    scales = open_scales(a, b)
    return bool(pairs) and any(
        sum(
            abs(x.value * k - y.value) <= 0.025 * y.value + 0.6 * (x.resolution * k + y.resolution)
            for x, y in pairs
        )
        >= 0.8 * len(pairs)
        for k in scales
    )
