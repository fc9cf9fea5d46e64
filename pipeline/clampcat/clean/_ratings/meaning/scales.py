"""The unit and number style of each column: as printed, unless sure columns rule that out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from clampcat._vocabulary.labels import USUAL_LEAST, meanings
from clampcat._vocabulary.numbers import STYLES
from clampcat._vocabulary.units import Unit, units_of
from clampcat.clean._ratings.grid.columns import Column, StyleBasis
from clampcat.clean._ratings.grid.outcome import Doubt
from clampcat.clean._ratings.meaning.candidates import USUAL_UNITS, measured, printed_unit
from clampcat.clean._ratings.meaning.diameter_choices import INNER, OUTER, SHAFT, SIZE
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.clean._ratings.meaning.load_rules import FORCE, TORQUE
from clampcat.clean._ratings.meaning.plausible import Basis, is_plausible
from clampcat.clean._ratings.meaning.relations import (
    CLOSE,
    NEAR,
    VENDORS_SLACK,
    axial_ratios,
    middle,
    thread_figures,
)

Named = dict[str, Column]  # by meaning

# Only these have relations to other columns that can show a printed unit to be wrong.
_LOADS = ("torque", "force", "pressure")
# A wrong unit is nearly always one of the common ones, so the rare ones cost more and break ties.
_COMMON = {*(unit for usual in USUAL_UNITS.values() for unit in usual), "kNm", "N", "g", "in·lb", "ksi"}
_PROVING_ROWS, _PROVING_SHARE = 2, 0.7

# The costs of a reading, in points.
_OTHER_UNIT, _OTHER_SYSTEM, _RARE_UNIT, _OTHER_STYLE = 2.0, 1.0, 0.5, 1.0
_IMPLAUSIBLE = 10.0
_UNPROVEN_CHANGE, _NO_AXIAL_FIT = 4.0, 5.0
# Less than a unit of the other system: a force a third above 2M/d also fits a torque in ft·lb.
_GENEROUS_FORCE = 2.9


def settle_scales(block: Named, rows: list[int], imperial: bool) -> Named:
    """Give a series' columns their units and styles: the shaft first, then the rest against it."""
    sized = {
        name: column if column.unit else measured(column, dimension, imperial)
        for name, column in block.items()
        if (dimension := meanings()[name].dimension)
    }
    key = next(name for name in (SHAFT, SIZE, INNER) if name in sized)
    done = _Scales(rows, imperial, Basis(), False).settle({key: sized[key]})
    thread = thread_figures(block.get("screws") or block.get("screw_size"), rows)
    basis = Basis(done[key].figures(rows), (), thread)
    scales = _Scales(rows, imperial, basis, not (done[key].rival or done[key].doubts))
    for name in (OUTER, SIZE):
        if name in sized:
            done |= {} if name in done else scales.settle({name: sized[name]})
            scales = replace(scales, basis=basis._replace(outer=done[name].figures(rows, int(name == SIZE))))
    if TORQUE in sized and FORCE in sized:
        done |= scales.settle({name: sized[name] for name in (TORQUE, FORCE)})
    for name in sized:
        done |= {} if name in done else scales.settle({name: sized[name]})
    return block | done


@dataclass(frozen=True)
class _Scales:
    rows: list[int]
    imperial: bool
    basis: Basis
    shaft_is_sure: bool

    def settle(self, printed: Named) -> Named:
        """Find the cheapest reading of one column, or of torque and axial force together."""
        if all(map(self._is_certain, printed.values())) and self._misfit(printed, printed) == 0:
            return {name: self._explained(name, column, column, []) for name, column in printed.items()}
        options = []
        for choice in product(*(self._readings(name, printed) for name in printed)):
            reading = dict(zip(printed, (column for _, column in choice), strict=True))
            options.append((sum(cost for cost, _ in choice) + self._misfit(reading, printed), reading))
        least = min(cost for cost, _ in options)
        best, *others = (reading for cost, reading in options if cost == least)
        found = {name: self._explained(name, printed[name], best[name], others) for name in printed}
        if len(printed) == 1:
            return {name: _without_relation(printed[name], column) for name, column in found.items()}
        return found

    def _is_certain(self, column: Column) -> bool:
        has_unit = bool(column.unit and printed_unit(column, column.unit.dimension)) or not self.imperial
        return has_unit and column.style_basis < StyleBasis.GUESSED

    def _readings(self, name: str, printed: Named) -> Iterator[tuple[float, Column]]:
        """Each way to read a column, with the cost of departing from what is printed."""
        column = printed[name]
        assert column.unit is not None
        others = units_of(column.unit.dimension) if self._may_change_unit(name, printed) else ()
        for unit, style in product(dict.fromkeys([column.unit, *others]), STYLES):
            if style == column.style or column.style_open:
                turned = style != column.style and column.style_basis == StyleBasis.SUGGESTED
                cost = self._unit_cost(column, unit) + _OTHER_STYLE * turned
                yield cost, replace(column, unit=unit, style=style)

    def _may_change_unit(self, name: str, printed: Named) -> bool:
        """A printed unit gives way only for a load, and only to columns that are sure themselves."""
        column, dimension = printed[name], meanings()[name].dimension or ""
        if column.pinned_unit or not printed_unit(column, dimension):
            return not column.pinned_unit
        witnesses = (_is_sure(other, printed[other]) for other in printed if other != name)
        return dimension in _LOADS and self.shaft_is_sure and all(witnesses)

    def _unit_cost(self, column: Column, unit: Unit) -> float:
        # Foot-pounds and inch-pounds are equally usual.
        as_usual = self.imperial and unit.symbol == "in·lb" and not printed_unit(column, unit.dimension)
        if unit == column.unit or as_usual:
            return 0.0
        other_system, rare = unit.imperial != self.imperial, unit.symbol not in _COMMON
        return _OTHER_UNIT + _OTHER_SYSTEM * other_system + _RARE_UNIT * rare

    def _is_plausible(self, name: str, column: Column) -> bool:
        return is_plausible(name, column.figures(self.rows), self.basis)

    def _misfit(self, reading: Named, printed: Named) -> float:
        cost = _IMPLAUSIBLE * sum(not self._is_plausible(name, column) for name, column in reading.items())
        if len(reading) == 1:
            return cost
        torque, force = (reading[name].figures(self.rows) for name in (TORQUE, FORCE))
        changed = any(reading[name].unit != printed[name].unit for name in reading)
        return cost + _axial_misfit(axial_ratios(torque, force, self.basis.shaft), changed)

    def _explained(self, name: str, printed: Column, chosen: Column, as_good: list[Named]) -> Column:
        """The chosen reading, with what was overruled for it and what stays open."""
        assert chosen.unit is not None
        figures, dimension = chosen.figures(self.rows), chosen.unit.dimension
        rival = next((other[name] for other in as_good if other[name].figures(self.rows) != figures), None)
        departs = printed.printed_units and chosen.unit != printed_unit(printed, dimension)
        overruled = printed.printed_units[-1] if departs and not printed.pinned_unit else None
        chosen = replace(chosen, rival=rival, overruled=overruled)
        if chosen.pinned_unit or not chosen.printed_units or self._is_plausible(name, chosen):
            return chosen
        return _doubted(chosen, "its figures are implausible in that unit for parts of this size")


def _is_sure(name: str, column: Column) -> bool:
    return column.declared or claims(column.label).get(name, 0) >= USUAL_LEAST


def _without_relation(printed: Column, chosen: Column) -> Column:
    """With no relation to confirm it, only the usual unit may replace the printed one, and not for sure."""
    assert chosen.unit is not None
    if not chosen.overruled or chosen.unit == printed.unit:
        return chosen
    if chosen.unit.symbol not in USUAL_UNITS[chosen.unit.dimension]:
        return replace(chosen, rival=printed, overruled=None)
    return _doubted(chosen, f"it was read in {chosen.unit.symbol}, which no relation confirms")


def _doubted(column: Column, cause: str) -> Column:
    assert column.unit is not None
    printed = (column.overruled or column.unit).symbol
    units = (unit.symbol for unit in units_of(column.unit.dimension) if unit.symbol in _COMMON)
    return replace(column, doubts=(Doubt(f"is labelled {printed}, but {cause}", "unit", tuple(units)),))


def _axial_misfit(found: list[float], unit_changed: bool) -> float:
    """Vendors' forces stray up to a third from 2M/d, so only a close fit of many rows overrules a unit."""
    typical = middle(found)
    if typical is None or NEAR.holds(typical):
        proven = len(found) >= _PROVING_ROWS and CLOSE.share(found) >= _PROVING_SHARE
        return 0.0 if proven or not unit_changed else _UNPROVEN_CHANGE
    if unit_changed:
        return _NO_AXIAL_FIT + _OTHER_UNIT
    return _GENEROUS_FORCE if VENDORS_SLACK.holds(typical) else _NO_AXIAL_FIT
