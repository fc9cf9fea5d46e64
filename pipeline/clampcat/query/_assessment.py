"""Judges one part against what a drive asks of it."""

from dataclasses import replace

from clampcat import calc
from clampcat.calc import DomainError
from clampcat.query import _capacity, _mounting
from clampcat.query._conditions import conditions
from clampcat.query._connection import Row
from clampcat.query._design import Duty, Joint
from clampcat.query._rules import LackingError, RefusedError


def assess(joint: Joint, duty: Duty) -> Row:
    """The part's row with what was worked out for it, and the `reasons` why it does not do, as errors."""
    row = joint.part | {"applied_shaft_mm": joint.shaft_mm}
    reasons: list[DomainError] = []
    for check in (_load, _tightening, _conditions, _hub, _room, _hollow_shaft, _width, _centring):
        try:
            check(joint, duty, row)
        except DomainError as reason:
            reasons.append(reason)
    return row | {"reasons": reasons, "assumed_rules": joint.rules.assumptions()}


def is_too_weak(joint: Joint, duty: Duty) -> bool:
    """Whether the part would fail the load whatever its missing bending rating or stacking factor were."""
    mounting, load = joint.mounting, duty.load
    if not joint.part["design_torque_nm"]:
        return False
    least = calc.resulting_torque(load.torque_nm, load.axial_kn, joint.shaft_mm, load.safety, load.bending_nm)
    single = joint._replace(mounting=replace(mounting, elements=1))
    return least > joint.part["design_torque_nm"] * mounting.elements * _capacity.product(
        _capacity.factors(single)
    )


def _load(joint: Joint, duty: Duty, row: Row) -> None:
    demands = _capacity.demands(joint, duty.load)
    worst = max(demands, key=lambda demand: demand.utilisation)
    row["resulting_torque_nm"], row["capacity_nm"] = demands[0].load, demands[0].rating
    row["utilisation"] = worst.utilisation
    if not worst.holds:
        load, rating = calc.round_up(worst.load, decimals=1), calc.round_down(worst.rating, decimals=1)
        name = f"{'an' if worst.name[0] == 'a' else 'a'} {worst.name}"
        raise DomainError(f"it carries {name} of {rating:.10g} {worst.unit}, not {load:.10g}")


def _tightening(joint: Joint, duty: Duty, row: Row) -> None:
    _capacity.check_tightening(joint)
    if row["tightening_torque_nm"] is not None:
        row["applied_tightening_nm"] = row["tightening_torque_nm"] * duty.mounting.tightening


def _conditions(joint: Joint, duty: Duty, row: Row) -> None:
    found = conditions(joint)
    assumed = joint.rules.assumptions() or ""  # which the answer lists anyway
    to_keep = [each.text for each in found if each.holds is None and each.text not in assumed]
    row["conditions"] = "; ".join(to_keep) or None
    row |= {name: joint.rules.texts(name) for name in ("shaft_fit", "hub_fit")}
    row["max_speed_rpm"] = row["design_max_speed_rpm"]
    if failed := [each for each in found if each.holds is False]:
        raise RefusedError("; ".join(each.text for each in failed), f"the {failed[0].topic}")


def _hub(joint: Joint, duty: Duty, row: Row) -> None:
    if not row["hub_rule"]:
        return
    _mounting.check_hub_width(joint)
    if hub := duty.mounting.hub:
        row["hub_yield_mpa"], row["hub_yield_source"] = _mounting.strength(joint, "hub", hub)
        row["least_hub_diameter_mm"] = least = _mounting.least_hub_diameter(joint, row["hub_yield_mpa"])
        if row["hub_rule"] == "k":
            row["shape_factor"] = _mounting.shape_factor(joint)
        if duty.max_hub_diameter_mm and least > duty.max_hub_diameter_mm:
            raise DomainError(f"it needs a hub of {least:g} mm")


def _room(joint: Joint, duty: Duty, row: Row) -> None:
    limit = duty.max_hub_diameter_mm
    if not limit or row.get("least_hub_diameter_mm", 0) > limit:
        return
    if row["outer_diameter_mm"] is None:
        raise LackingError("no outer diameter is printed", "an outer diameter")
    across = max(row["outer_diameter_mm"], row["design_flange_diameter_mm"] or 0)
    if across > limit:
        raise DomainError(f"it is itself {across:g} mm across")


def _hollow_shaft(joint: Joint, duty: Duty, row: Row) -> None:
    mounting = duty.mounting
    if mounting.shaft is None:
        return
    try:
        row["shaft_yield_mpa"], row["shaft_yield_source"] = _mounting.strength(joint, "shaft", mounting.shaft)
        row["greatest_bore_mm"] = min(_mounting.bore_limits(joint, row["shaft_yield_mpa"]).values())
    except DomainError:
        if mounting.bore_mm:  # a solid shaft needs no bore to be possible
            raise
    if mounting.bore_mm and mounting.bore_mm > row["greatest_bore_mm"]:
        raise DomainError(f"it permits a bore of {row['greatest_bore_mm']:g} mm")


def _width(joint: Joint, duty: Duty, row: Row) -> None:
    if duty.max_width_mm is None:
        return
    if row["design_width_mm"] is None:
        raise LackingError("no width is printed", "a width")
    if (width := row["design_width_mm"] * duty.mounting.elements) > duty.max_width_mm:
        raise DomainError(f"it is {width:g} mm wide")


def _centring(joint: Joint, duty: Duty, row: Row) -> None:
    if duty.self_centring and row["self_centring"] is None:
        raise LackingError("its documents do not say that it centres", "a word on centring")
    if duty.self_centring and not row["self_centring"]:
        raise DomainError("it is not self-centring")
