"""What a part carries as it is mounted, and how much of that a load takes."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from clampcat import calc
from clampcat._rulebook.definitions import DEVIATIONS
from clampcat.query._design import Joint, Load
from clampcat.query._rules import LackingError, RefusedError

_NOISE = 1e-9


class Factor(NamedTuple):
    """Multiplies the printed ratings. `rule` is None where no rule is needed."""

    step: str
    value: float
    rule: str | None
    formula: str | None = None
    figures: str | None = None
    for_bending: bool = True


class Demand(NamedTuple):
    """A load, times the safety factor, and the rating that must reach it."""

    name: str
    load: float
    rating: float
    unit: str

    @property
    def utilisation(self) -> float:
        return self.load / self.rating

    @property
    def holds(self) -> bool:
        return self.utilisation <= 1 + 1e-12


def check_tightening(joint: Joint) -> None:
    share, least = joint.mounting.tightening, joint.rules.stated("min_tightening_ratio")
    if share < 1 and least is None:
        raise LackingError("its documents do not permit reduced tightening", "a permission to tighten less")
    if share < (least or 0) - _NOISE:
        raise RefusedError(f"it may be tightened down to {least:.0%} only", "the least tightening")


def permitted_shafts(joint: Joint) -> tuple[float, float] | None:
    """The least and the greatest shaft by the vendor's table of deviations; None without one."""
    under, over = (joint.rules.stated(name) for name in DEVIATIONS)
    printed = joint.part["shaft_diameter_mm"]
    return None if under is None and over is None else (printed - (under or 0), printed + (over or 0))


def permits_shaft(joint: Joint) -> bool:
    ends = permitted_shafts(joint)
    in_range = ends is not None and ends[0] - _NOISE <= joint.shaft_mm <= ends[1] + _NOISE
    return in_range and joint.shaft_mm < joint.part["inner_diameter_mm"]


def factors(joint: Joint) -> list[Factor]:
    """Each way in which the mounting differs from the catalog's."""
    mounting, found = joint.mounting, []
    if mounting.tightening < 1:
        found.append(Factor("reduced tightening", mounting.tightening, "min_tightening_ratio"))
    if joint.shaft_mm != joint.part["shaft_diameter_mm"]:
        found.append(_between_sizes(joint))
    if mounting.against_shoulder:
        moves = joint.part["hub_rule"] and joint.part["axial_shift"] is not False
        rule = "shoulder_load_ratio" if moves else None
        found.append(Factor("against a shoulder", joint.rules.use(rule) if rule else 1, rule))
    if mounting.elements > 1:
        found.append(_stacked(joint))
    return found


def product(applied: Iterable[Factor]) -> float:
    return math.prod(factor.value for factor in applied)


def _between_sizes(joint: Joint) -> Factor:
    printed, rule = joint.part["shaft_diameter_mm"], "between_sizes_exponent"
    exponent = joint.rules.use(rule)
    share = calc.torque_between_sizes(1, printed, joint.shaft_mm, exponent)
    if share > 1 and joint.rules.stated(rule) is None:
        return Factor("between sizes", 1, rule)  # only the vendor can promise more than is printed
    power = {1: "", 2: "²", 3: "³"}.get(exponent, f"^{exponent:g}")
    return Factor(
        "between sizes", share, rule, f"(dw/dw printed){power}", f"({joint.shaft_mm:g}/{printed:g}){power}"
    )


def _stacked(joint: Joint) -> Factor:
    count = int(joint.mounting.elements)
    step, rule = f"{count} elements", f"stacking_factor_{count}"
    if factor := joint.rules.stated(rule):
        return Factor(step, factor, rule, for_bending=False)
    if count == 2 and (second := joint.rules.stated("second_set_load_ratio")) is not None:
        return Factor(step, 1 + second, "second_set_load_ratio", None, f"1 + {second:g}", for_bending=False)
    raise LackingError(f"its documents give no factor for {count} elements", f"a factor for {count} elements")


def demands(joint: Joint, load: Load) -> list[Demand]:
    """The resulting torque first, then the axial force and the bending moment where they act."""
    part = joint.part
    if not part["design_torque_nm"]:
        raise LackingError("no torque is printed", "a torque")
    applied = factors(joint)
    share, bending_share = product(applied), product(each for each in applied if each.for_bending)
    limit = bending_limit(joint) if load.bending_nm else 0
    weight = bending_weight(joint) if load.bending_nm else 1
    resulting = calc.resulting_torque(
        load.torque_nm, load.axial_kn, joint.shaft_mm, load.safety, load.bending_nm, weight
    )
    found = [
        Demand("resulting torque", resulting, part["design_torque_nm"] * share, "Nm"),
        Demand("axial force", load.axial_kn * load.safety, part["design_axial_force_kn"] * share, "kN"),
        Demand("bending moment", load.bending_nm * load.safety, limit * bending_share, "Nm"),
    ]
    return [demand for demand in found if demand.load]


def bending_limit(joint: Joint) -> float:
    """The lower of the printed Mb max and the vendor's share of M."""
    share = joint.rules.stated("max_bending_share")
    limits = (joint.part["design_bending_moment_nm"], share and share * joint.part["design_torque_nm"])
    if limit := min((each for each in limits if each is not None), default=None):
        return limit
    if joint.rules.stated("bending_on_request") == "true":
        raise LackingError("its vendor rates bending only on request", "a bending rating (given on request)")
    raise LackingError("it has no bending rating", "a bending rating")


def bending_weight(joint: Joint) -> float:
    """The weight of Mb² in the resulting torque. A printed residual torque shows it as well as a rule."""
    shown = weight_by_residual_torque(joint)
    if shown is None:
        return joint.rules.use("bending_weight")
    return max(shown, joint.rules.stated("bending_weight") or 1)


def weight_by_residual_torque(joint: Joint) -> float | None:
    torque, residual, bending = (
        joint.part[f"design_{name}_nm"] for name in ("torque", "residual_torque", "bending_moment")
    )
    return None if residual is None or not bending else (torque**2 - residual**2) / bending**2
