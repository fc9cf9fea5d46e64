"""The hub and the hollow shaft that one row of `design_ratings` needs, by its vendor's rule.

Whatever cannot be shown to hold raises `DomainError` with the reason.
"""

from dataclasses import dataclass

from clampcat import calc
from clampcat._base.errors import UsageError
from clampcat.calc import DomainError
from clampcat.query._arguments import check_figures
from clampcat.query._connection import Row
from clampcat.query._materials import Material, Strength


@dataclass(frozen=True)
class Mounting:
    hub: Material | None = None
    shaft: Material | None = None
    hub_width_mm: float | None = None
    bore_mm: float | None = None
    shape_factor: float = 1
    tightening: float = 1
    under_bending: bool = False

    def __post_init__(self) -> None:
        check_figures({"hub's width": self.hub_width_mm, "bore": self.bore_mm})
        check_figures({"shape factor": self.shape_factor, "tightening": self.tightening})
        if self.tightening > 1:
            raise UsageError(
                f"The tightening is a share of the full torque, at most 1 (100%), not {self.tightening:g}."
            )
        if not 0.6 <= self.shape_factor <= 1:
            raise UsageError(f"The shape factor must lie between 0.6 and 1, not {self.shape_factor:g}.")
        if self.bore_mm is not None and self.shaft is None:
            raise UsageError("A hollow shaft needs the shaft's material or yield strength.")


def check_tightening(part: Row, tightening: float) -> None:
    least = part["min_tightening_ratio"]
    if tightening < 1 and least is None:
        raise DomainError("its documents do not permit reduced tightening")
    if tightening < (least or 0) - 1e-9:
        raise DomainError(f"it may be tightened down to {least:.0%} only")


def check_hub_width(part: Row, hub_width_mm: float | None) -> None:
    if hub_width_mm is None:
        return
    needed = contact_length(part)
    if needed is None:
        raise DomainError("no length is printed to check the hub's width against")
    if hub_width_mm < needed:
        raise DomainError(f"it needs a hub at least {needed:g} mm wide")


def contact_length(part: Row) -> float | None:
    return part["design_l1_mm"] or part["design_width_mm"]


def pressure(part: Row, piece: str, mounting: Mounting) -> float:
    """The pressure on the "hub" or the "shaft". Any bending counts as the greatest, the only one printed."""
    value = part[f"design_{piece}_pressure{'_bending' if mounting.under_bending else ''}_mpa"]
    if value is None:
        raise DomainError(
            f"no {piece} pressure{' under bending' if mounting.under_bending else ''} is printed"
        )
    return value * mounting.tightening


def hub_strength(part: Row, material: Material) -> Strength:
    if part["design_hub_bore_mm"] is None:
        raise DomainError("no outer diameter is printed")
    return material.strength(part["vendor"], part["design_hub_bore_mm"])


def hub_widths(part: Row, mounting: Mounting) -> tuple[float, float]:
    """NA and LT of Ringspann's rule. A hub of unknown width is the narrowest permitted."""
    load_width = contact_length(part) or 1.0
    return mounting.hub_width_mm or load_width, load_width


def least_hub_diameter(part: Row, yield_mpa: float, mounting: Mounting) -> float:
    bore, pn = part["design_hub_bore_mm"], pressure(part, "hub", mounting)
    if part["hub_rule"] == "ringspann":
        return calc.ringspann_least_hub_diameter(bore, pn, yield_mpa, *hub_widths(part, mounting), decimals=1)
    # With C = 1 this is plain D·K. Below that, KBK's limit on pn is the safe side for every vendor.
    return calc.kbk_least_hub_diameter(bore, pn, yield_mpa, mounting.shape_factor, decimals=1)


def greatest_bore(part: Row, yield_mpa: float, mounting: Mounting) -> float:
    rule = calc.lenze_greatest_bore if part["bore_rule"] == "lenze" else calc.halder_greatest_bore
    return rule(part["shaft_diameter_mm"], pressure(part, "shaft", mounting), yield_mpa, decimals=1)
