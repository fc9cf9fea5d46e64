"""The unit and number style of each column: as printed, unless the physics rule that out for all its rows."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.numbers import STYLES
from clampcat._vocabulary.units import Unit, unit_named, units_of
from clampcat.clean._ratings.grid.columns import Column, is_fraction
from clampcat.clean._ratings.meaning.relations import ColumnFigures, axial_ratios, middle, ratios, share

_USUAL = {"length": "mm", "torque": "Nm", "force": "kN", "pressure": "MPa", "mass": "kg"}
_USUAL_IMPERIAL = {"length": "inch", "torque": "ft·lb", "force": "lbf", "pressure": "psi", "mass": "lb"}
# A wrong unit is nearly always one of the common ones, so the rare ones cost more and break ties.
_COMMON = {*_USUAL.values(), "kNm", "N", "g", "in·lb", "ksi", *_USUAL_IMPERIAL.values()}
_OTHER_UNIT, _OTHER_SYSTEM, _RARE_UNIT, _OTHER_STYLE = 2.0, 1.0, 0.5, 1.0
_IMPLAUSIBLE = 10.0

Plausible = Callable[[Column], bool]


@dataclass(frozen=True)
class Rescaled:
    """`rival` is a second reading that is as good; without one, `column` was put right."""

    column: Column
    printed: Unit | None
    rival: Column | None = None


def is_imperial(columns: list[Column]) -> bool:
    """Whether a column without a unit is more likely to be in inches and pounds."""
    units = [unit for column in columns for unit in column.printed_units if unit.dimension != "other"]
    lengths = [unit for unit in units if unit.dimension == "length"]
    if telling := lengths or units:
        return sum(unit.imperial for unit in telling) > len(telling) / 2
    return any(is_fraction(text) for column in columns[:3] for text in column.texts())


def printed_unit(column: Column, dimension: str) -> Unit | None:
    """Of two units over single values, the first metric one."""
    units = filter(None, (unit.measuring(dimension) for unit in column.printed_units))
    return min(units, key=lambda unit: unit.imperial, default=None)


def measured(column: Column, dimension: str, imperial: bool) -> Column:
    """The column read as that dimension, in its printed unit or else the table's usual one."""
    if column.pinned_unit:
        return column
    usual = unit_named((_USUAL_IMPERIAL if imperial else _USUAL)[dimension])
    return replace(column, unit=printed_unit(column, dimension) or usual)


def _readings(column: Column, imperial: bool) -> list[tuple[float, Column]]:
    """Each way to read the column, with the cost of departing from what is printed."""
    assert column.unit is not None
    printed = printed_unit(column, column.unit.dimension)
    found, others = [], units_of(column.unit.dimension)
    for unit in [column.unit] if column.pinned_unit else dict.fromkeys([column.unit, *others]):
        cost = (
            _OTHER_UNIT
            + _OTHER_SYSTEM * (unit.imperial != imperial)
            + _RARE_UNIT * (unit.symbol not in _COMMON)
        )
        # Foot-pounds and inch-pounds are equally usual.
        if unit == column.unit or (imperial and not printed and unit.symbol == "in·lb"):
            cost = 0
        for style in STYLES if column.style_doubt else [column.style]:
            turned = _OTHER_STYLE * (style != column.style and column.style_doubt == 1)
            found.append((cost + turned, replace(column, unit=unit, style=style)))
    return found


def _within(rows: list[int], basis: ColumnFigures | None, low: float, high: float) -> Plausible:
    def plausible(column: Column) -> bool:
        figures = column.figures(rows)
        found = (
            ratios(figures, [1.0] * len(rows) if basis is None else basis)
            if basis is None or any(basis)
            else []
        )
        return not found or share(found, low, high) >= 0.4

    return plausible


def _plausible(
    name: str, rows: list[int], shaft: ColumnFigures, outer: ColumnFigures, thread: ColumnFigures
) -> Plausible:
    """Wide bounds on most of a column's values, which only a wrong unit or style can break."""

    def power(figures: ColumnFigures, exponent: int) -> ColumnFigures:
        return [figure and figure**exponent for figure in figures]

    if name in ("size", "inner_diameter_mm", "shaft_diameter_mm"):
        return _within(rows, None, 2.9, 2500)
    if name == "tightening_torque_nm":
        return _within(rows, power(thread, 3), 0.005, 0.3) if any(thread) else _within(rows, None, 0.2, 9000)
    if name in ("preload_n", "clamping_force_n"):
        return _within(rows, shaft, 0.02, 40)
    basis, low, high = {
        "length": (shaft, 0.02, 12),
        "torque": (power(shaft, 3), 4e-4, 0.35),
        "force": (power(shaft, 2), 8e-4, 0.7),
        "pressure": (None, 12, 1200),
        "mass": (power(outer if any(outer) else shaft, 3), 2e-8, 1.5e-5 if any(outer) else 1e-4),
    }[meanings()[name].dimension or ""]
    return _within(rows, basis, low, high)


def settle_scales(
    block: dict[str, Column], rows: list[int], thread: ColumnFigures, imperial: bool
) -> list[Rescaled]:
    """Sets unit and style of a series' columns, and reports those that were put right or stay in doubt."""
    sized = {
        name: column for name, column in block.items() if name in meanings() and meanings()[name].dimension
    }
    for name, column in sized.items():
        column.unit = column.unit or measured(column, meanings()[name].dimension or "", imperial).unit
    key = next(name for name in ("shaft_diameter_mm", "size", "inner_diameter_mm") if name in sized)
    changes = _settle({sized[key]: _plausible(key, rows, [], [], [])}, rows, imperial)
    shaft = sized.pop(key).figures(rows)
    pair = [name for name in ("torque_nm", "axial_force_kn") if name in sized]
    for names in [[name] for name in sized if name not in pair] + [pair] * bool(pair):
        big = block.get("outer_diameter_mm")
        outer = big.figures(rows) if big else block["size"].figures(rows, 1) if "size" in block else []
        tests = {sized[name]: _plausible(name, rows, shaft, outer, thread) for name in names}
        changes += _settle(tests, rows, imperial, shaft)
    return changes


def _settle(
    tests: dict[Column, Plausible], rows: list[int], imperial: bool, shaft: ColumnFigures = ()
) -> list[Rescaled]:
    """One column, or torque and axial force together."""
    columns = list(tests)

    def misfit(reading: tuple[Column, ...]) -> float:
        cost = _IMPLAUSIBLE * sum(
            not test(column) for test, column in zip(tests.values(), reading, strict=True)
        )
        if len(reading) == 2:
            changed = any(new.unit != old.unit for new, old in zip(reading, columns, strict=True))
            cost += _axial_misfit(
                axial_ratios(reading[0].figures(rows), reading[1].figures(rows), shaft), changed
            )
        return cost

    certain = all(
        c.style_doubt < 2 and c.unit and (printed_unit(c, c.unit.dimension) or not imperial) for c in columns
    )
    if certain and misfit(tuple(columns)) == 0:
        return _unit_changes(columns, tuple(columns))
    options = []
    for choice in product(*(_readings(column, imperial) for column in columns)):
        reading = tuple(column for _, column in choice)
        options.append((sum(cost for cost, _ in choice) + misfit(reading), reading))
    options.sort(key=lambda option: option[0])
    (least, best), others = options[0], options[1:]
    changes = _unit_changes(columns, best)
    if len(columns) == 1:
        changes = [_doubted(change, best[0]) for change in changes]
    for cost, other in others:
        if cost == least:
            changes += [
                Rescaled(column, column.unit, rival)
                for column, chosen, rival in zip(columns, best, other, strict=True)
                if chosen.figures(rows) != rival.figures(rows)
            ]
    for column, chosen in zip(columns, best, strict=True):
        column.unit, column.style = chosen.unit, chosen.style
    return changes


def _doubted(change: Rescaled, chosen: Column) -> Rescaled:
    """With no relation to confirm it, only the usual unit may replace the printed one of a load."""
    unit = chosen.unit
    assert unit is not None
    usual = unit.symbol in (_USUAL[unit.dimension], _USUAL_IMPERIAL[unit.dimension])
    return change if usual or unit.dimension == "mass" else replace(change, rival=replace(change.column))


def _axial_misfit(found: list[float], unit_changed: bool) -> float:
    """Vendors' forces stray up to a third from 2M/d, so only a close fit of many rows overrules a unit."""
    typical = middle(found)
    if typical is None or 0.9 <= typical <= 1.1:
        proven = len(found) >= 2 and share(found, 0.95, 1.05) >= 0.7
        return 0.0 if proven or not unit_changed else 4.0
    return 3.4 if 0.6 <= typical <= 1.7 and not unit_changed else _IMPLAUSIBLE / 2 + 2 * unit_changed


def _unit_changes(columns: list[Column], chosen: tuple[Column, ...]) -> list[Rescaled]:
    return [
        Rescaled(column, column.printed_units[-1])
        for column, new in zip(columns, chosen, strict=True)
        if new.unit and column.printed_units and not column.pinned_unit
        if new.unit != printed_unit(column, new.unit.dimension)
    ]
