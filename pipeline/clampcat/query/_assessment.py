"""Judges one row of `design_ratings` against what a drive asks of it."""

import math
from dataclasses import dataclass

from clampcat import calc
from clampcat._base.errors import UsageError
from clampcat.calc import DomainError
from clampcat.query import _mounting
from clampcat.query._arguments import check_figures
from clampcat.query._connection import Row
from clampcat.query._mounting import Mounting

_FULL = 1 + 1e-12


@dataclass(frozen=True)
class Duty:
    torque_nm: float
    axial_kn: float
    bending_nm: float
    safety: float
    mounting: Mounting
    max_hub_diameter_mm: float | None
    max_width_mm: float | None
    self_centring: bool

    def __post_init__(self) -> None:
        check_figures({"axial force": self.axial_kn, "bending moment": self.bending_nm}, zero_allowed=True)
        check_figures(
            {"greatest hub diameter": self.max_hub_diameter_mm, "greatest width": self.max_width_mm}
        )
        check_figures({"safety factor": self.safety})
        if self.safety < 1:
            raise UsageError(f"The safety factor must be at least 1, not {self.safety:g}.")
        if not (self.torque_nm or self.axial_kn or self.bending_nm):
            raise UsageError("The torque must be above zero where there is no other load.")


def assess(part: Row, duty: Duty) -> Row:
    """The row with what was worked out for it, and the `reasons` why it does not do, if any."""
    row, reasons = dict(part), []
    for check in (_load, _tightening, _hub, _hollow_shaft, _width, _centring):
        try:
            check(row, duty)
        except DomainError as reason:
            reasons.append(str(reason))
    return row | {"reasons": reasons}


def _load(row: Row, duty: Duty) -> None:
    if not row["design_torque_nm"]:
        raise DomainError("no torque is printed")
    if duty.bending_nm and not row["design_bending_moment_nm"]:
        raise DomainError("it has no bending rating")
    share = duty.mounting.tightening
    row["capacity_nm"] = row["design_torque_nm"] * share
    row["resulting_torque_nm"] = calc.resulting_torque(
        duty.torque_nm, duty.axial_kn, row["shaft_diameter_mm"], duty.safety, _counted_bending(row, duty)
    )
    demands = [
        ("a resulting torque", row["resulting_torque_nm"], row["capacity_nm"], "Nm"),
        ("an axial force", duty.axial_kn * duty.safety, row["design_axial_force_kn"] * share, "kN"),
    ]
    if duty.bending_nm:
        rated = row["design_bending_moment_nm"] * share
        demands.append(("a bending moment", duty.bending_nm * duty.safety, rated, "Nm"))
    name, load, rating, unit = max(demands, key=lambda demand: demand[1] / demand[2])
    row["utilisation"] = load / rating
    if row["utilisation"] > _FULL:
        load, rating = calc.round_up(load, decimals=1), calc.round_down(rating, decimals=1)
        raise DomainError(f"it carries {name} of {rating:.10g} {unit}, not {load:.10g}")


def _counted_bending(row: Row, duty: Duty) -> float:
    """The bending moment, raised where the printed residual torque is less than √(M² − Mb²)."""
    torque, residual = row["design_torque_nm"], row["design_residual_torque_nm"]
    if not duty.bending_nm or residual is None or residual >= torque:
        return duty.bending_nm
    return duty.bending_nm * max(1, math.sqrt(torque**2 - residual**2) / row["design_bending_moment_nm"])


def _tightening(row: Row, duty: Duty) -> None:
    _mounting.check_tightening(row, duty.mounting.tightening)
    if row["tightening_torque_nm"] is not None:
        row["applied_tightening_nm"] = row["tightening_torque_nm"] * duty.mounting.tightening


def _hub(row: Row, duty: Duty) -> None:
    mounting, limit = duty.mounting, duty.max_hub_diameter_mm
    if row["hub_rule"]:
        _mounting.check_hub_width(row, mounting.hub_width_mm)
        if mounting.hub:
            row["hub_yield_mpa"], row["hub_yield_source"] = _mounting.hub_strength(row, mounting.hub)
            least = _mounting.least_hub_diameter(row, row["hub_yield_mpa"], mounting)
            row["least_hub_diameter_mm"] = least
            if limit and least > limit:
                raise DomainError(f"it needs a hub of {least:g} mm")
    if limit:
        if row["outer_diameter_mm"] is None:
            raise DomainError("no outer diameter is printed")
        across = max(row["outer_diameter_mm"], row["design_flange_diameter_mm"] or 0)
        if across > limit:
            raise DomainError(f"it is itself {across:g} mm across")


def _hollow_shaft(row: Row, duty: Duty) -> None:
    mounting = duty.mounting
    if mounting.shaft is None:
        return
    try:
        strength = mounting.shaft.strength(row["vendor"], row["shaft_diameter_mm"])
        row["shaft_yield_mpa"], row["shaft_yield_source"] = strength
        row["greatest_bore_mm"] = _mounting.greatest_bore(row, strength.mpa, mounting)
    except DomainError:
        if mounting.bore_mm:  # a solid shaft needs no bore to be possible
            raise
    if mounting.bore_mm and mounting.bore_mm > row["greatest_bore_mm"]:
        raise DomainError(f"it permits a bore of {row['greatest_bore_mm']:g} mm")


def _width(row: Row, duty: Duty) -> None:
    if duty.max_width_mm is None:
        return
    if row["design_width_mm"] is None:
        raise DomainError("no width is printed")
    if row["design_width_mm"] > duty.max_width_mm:
        raise DomainError(f"it is {row['design_width_mm']:g} mm wide")


def _centring(row: Row, duty: Duty) -> None:
    if duty.self_centring and not row["self_centring"]:
        unknown = row["self_centring"] is None
        raise DomainError(
            "its documents do not say that it centres" if unknown else "it is not self-centring"
        )
