"""Sets aside the columns that repeat others in a second unit."""

from dataclasses import replace
from itertools import combinations

from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat._vocabulary.numbers import Number
from clampcat._vocabulary.units import Unit, unit_named, units_of
from clampcat.clean._ratings.grid.columns import Column, open_scales
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.evidence import NAMED, claims
from clampcat.clean._ratings.meaning.relations import MOST_ROWS, sample_rows

_ROUNDED_FACTOR_SHARE = 0.025  # vendors convert with 10 N for a kgf
_ROUNDING_DIGITS = 0.6  # in steps of the last printed digit


def without_second_units(printed: list[Column]) -> list[Column]:
    """Of a quantity printed in two units the metric column is used; the other becomes an attribute."""
    rows = sample_rows(printed)
    columns = [_unless_in_size(column, printed, rows) for column in printed]
    for pair in combinations(range(len(columns)), 2):
        a, b = (columns[at] for at in pair)
        related = b.position - a.position <= 1 or a.label.own.symbols == b.label.own.symbols
        if a.meaning or b.meaning or not related or not (units := _two_units(a, b)):
            continue
        if _agree(replace(a, unit=units[0]), replace(b, unit=units[1]), rows):
            kept, spare = pair if _preference(a, units[0]) <= _preference(b, units[1]) else pair[::-1]
            columns[kept] = _with_shared_label(columns[kept], columns[spare])
            columns[spare] = _set_aside(columns[spare], columns[kept])
    return columns


def differ_in_unit_and_figures(a: Column, b: Column) -> bool:
    """Whether two columns are in two units of one dimension, and neither is the other converted."""
    units = _two_units(a, b)
    return bool(
        units and not _agree(replace(a, unit=units[0]), replace(b, unit=units[1]), sample_rows([a, b]))
    )


def _set_aside(spare: Column, kept: Column) -> Column:
    return spare.declared_as(ATTRIBUTE, Sign("figures", f"column {kept.position} in another unit", NAMED))


def _unless_in_size(column: Column, others: list[Column], rows: list[int]) -> Column:
    """Set a d or D in inches aside if a metric d x D has it too."""
    inch, mm = unit_named("inch"), unit_named("mm")
    if column.meaning or column.printed_units != (inch,) or column.label.own.symbols not in (("d",), ("D",)):
        return column
    part = int(column.label.own.symbols == ("D",))
    for size in (other for other in others if other.form == "size" and inch not in other.printed_units):
        if not size.meaning and _agree(replace(size, unit=mm), replace(column, unit=inch), rows, part):
            return _set_aside(column, size)
    return column


def _with_shared_label(kept: Column, spare: Column) -> Column:
    """Without its span, a label stands over the first of the two columns only."""
    if claims(kept.label).keys() >= claims(spare.label).keys():
        return kept
    return replace(kept, label=replace(spare.label, own=replace(spare.label.own, units=kept.label.units)))


def _preference(column: Column, unit: Unit) -> tuple[int, bool, bool]:
    printed = sum(bool(value and value.form != "dash") for value in column.values)
    return -printed, unit.imperial, unit != units_of(unit.dimension)[0]


def _two_units(a: Column, b: Column) -> tuple[Unit, Unit] | None:
    if not (a.printed_units and b.printed_units) or a.form != b.form:
        return None
    units = a.printed_units[-1], b.printed_units[-1]
    excluded = ("other", "force") if a.label.has("weight") or b.label.has("weight") else ("other",)
    for dimension in (unit.dimension for unit in units if unit.dimension not in excluded):
        first, second = (unit.measuring(dimension) for unit in units)
        if first and second and first != second:
            return first, second
    return None


def _agree(a: Column, b: Column, rows: list[int], part: int = 0) -> bool:
    pairs = [(x, y) for row in rows if (x := a.number(row, part)) and (y := b.number(row))]
    agreeing = (sum(_same(x.scaled(scale), y) for x, y in pairs) for scale in open_scales(a, b))
    return bool(pairs) and max(agreeing) >= MOST_ROWS * len(pairs)


def _same(x: Number, y: Number) -> bool:
    rounding = _ROUNDING_DIGITS * (x.resolution + y.resolution)
    return abs(x.value - y.value) <= _ROUNDED_FACTOR_SHARE * y.value + rounding
