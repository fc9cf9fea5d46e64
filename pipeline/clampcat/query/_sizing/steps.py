"""Puts the sections of a calculation together: the part, its load and its conditions, then hub and shaft."""

from collections.abc import Iterator

from clampcat._base.errors import UsageError
from clampcat.calc import DomainError, round_down, round_up
from clampcat.query import _capacity
from clampcat.query._arguments import check_figures
from clampcat.query._conditions import conditions
from clampcat.query._connection import Row
from clampcat.query._design import Joint, Load
from clampcat.query._materials import Material
from clampcat.query._rules import place
from clampcat.query._sizing.pieces import hub_steps, shaft_steps, strength_step
from clampcat.query._sizing.step import Step, at_tightening
from clampcat.query._upgrade import OUTDATED

_CONFIRMED = {
    "relation": "by its relation to the row's other figures",
    "second_source": "by a second source",
    "both": "by the row's other figures and by a second source",
    "nothing": "by nothing: compare it with the page",
}


def size(joint: Joint, load: Load | None, hub_diameter_mm: float | None, outdated: bool) -> list[Row]:
    """One row a step. A material that the vendor rules out is not sized."""
    _check_call(joint, load, hub_diameter_mm)
    mounting = joint.mounting
    kept = list(_until_impossible(_condition_steps(joint)))
    refusal = next((step for step in kept if step.holds is False and step.step != "speed limit"), None)
    sections = {
        "part": _part_steps(joint, outdated),
        "load": _load_steps(joint, load),
        "conditions": iter(kept),
    }
    if hub := mounting.hub:
        sections["hub"] = (
            _refused(joint, "hub", hub, refusal) if refusal else hub_steps(joint, hub, hub_diameter_mm)
        )
    if shaft := mounting.shaft:
        sections["shaft"] = _refused(joint, "shaft", shaft, refusal) if refusal else shaft_steps(joint, shaft)
    return [
        {"row_id": joint.part["row_id"], "section": section, **step._asdict()}
        for section, steps in sections.items()
        for step in _until_impossible(steps)
    ]


def _refused(joint: Joint, piece: str, material: Material, refusal: Step) -> Iterator[Step]:
    yield strength_step(joint, piece, material)
    yield Step("no result", holds=False, remark=f"Refused: {refusal.figures or refusal.remark}.")


def _check_call(joint: Joint, load: Load | None, hub_diameter_mm: float | None) -> None:
    mounting = joint.mounting
    check_figures({"hub's diameter": hub_diameter_mm})
    if not (mounting.hub or mounting.shaft or load):
        raise UsageError("Give the material or yield strength of the hub or of the shaft, or a load.")
    if not mounting.hub and (hub_diameter_mm or mounting.hub_width_mm):
        raise UsageError("A hub's diameter or width needs the hub's material or yield strength.")
    try:
        _capacity.check_tightening(joint)
    except DomainError as reason:
        raise UsageError(f"{joint.part['row_id']} cannot be tightened less: {reason}.") from reason
    if joint.shaft_mm != joint.part["shaft_diameter_mm"] and not _capacity.permits_shaft(joint):
        ends = _capacity.permitted_shafts(joint)
        permitted = "its vendor permits {:g} to {:g} mm".format(*ends) if ends else "no deviation is stated"
        raise UsageError(f"{joint.part['row_id']} is not for a shaft of {joint.shaft_mm:g} mm: {permitted}.")


def _until_impossible(steps: Iterator[Step]) -> Iterator[Step]:
    try:
        yield from steps
    except DomainError as reason:
        yield Step("no result", holds=False, remark=str(reason))


def _part_steps(joint: Joint, outdated: bool) -> Iterator[Step]:
    part, share = joint.part, joint.mounting.tightening
    yield Step("source", remark=place(part))
    if part["status"] != "ok":
        yield Step("warning", remark=f"{part['warnings']} The safe side of each figure is used.")
    if part["stale"]:
        yield Step("stale", remark="The document can no longer be read; this row is from an earlier build.")
    if outdated:
        yield Step("outdated", remark=OUTDATED)
    if part["design_torque_nm"] is not None:
        confirmed = part["torque_confirmed_by"] and f"confirmed {_CONFIRMED[part['torque_confirmed_by']]}"
        yield at_tightening("torque", "M", part["design_torque_nm"] * share, "Nm", share)._replace(
            remark=confirmed
        )
    if part["tightening_torque_nm"] is not None:
        yield at_tightening("tightening torque", "Ms", part["tightening_torque_nm"] * share, "Nm", share)


def _condition_steps(joint: Joint) -> Iterator[Step]:
    for topic, text, rule, holds in conditions(joint):
        yield Step(topic, figures=text, holds=holds, remark=rule and joint.rules.source(rule))


def _load_steps(joint: Joint, load: Load | None) -> Iterator[Step]:
    torque, factors = joint.part["design_torque_nm"], _capacity.factors(joint)
    for factor in factors:
        remark = joint.rules.source(factor.rule) if factor.rule else "the hub does not move when tightened"
        yield Step(factor.step, factor.formula, factor.figures, factor.value, remark=remark)
    if factors and torque:
        figures = " · ".join([f"{torque:.7g}", *(f"{factor.value:g}" for factor in factors)])
        yield Step(
            "capacity", None, figures, round_down(torque * _capacity.product(factors), decimals=1), "Nm"
        )
    if load is None:
        return
    demands = _capacity.demands(joint, load)
    if load.bending_nm:
        yield from _bending_steps(joint)
    yield _resulting_step(joint, load, demands[0].load)
    for demand in demands:
        acting, rating = round_up(demand.load, decimals=1), round_down(demand.rating, decimals=1)
        name = "torque rating" if demand is demands[0] else demand.name
        used = f"{round_up(100 * demand.utilisation):g} % used"
        yield Step(
            name, figures=f"{acting:.10g} ≤ {rating:.10g} {demand.unit}", holds=demand.holds, remark=used
        )


def _bending_steps(joint: Joint) -> Iterator[Step]:
    weight, rules = _capacity.bending_weight(joint), joint.rules
    by_rule = weight == rules.stated("bending_weight") or _capacity.weight_by_residual_torque(joint) is None
    remark = rules.source("bending_weight") if by_rule else "from the printed residual torque"
    yield Step("weight of bending", "w", value=weight, remark=remark)
    limit = _capacity.bending_limit(joint)
    if limit == joint.part["design_bending_moment_nm"]:
        yield Step("bending limit", "Mb max", value=limit, unit="Nm")
    else:
        figures = f"{rules.stated('max_bending_share'):g} · {joint.part['design_torque_nm']:.7g}"
        yield Step("bending limit", None, figures, limit, "Nm", remark=rules.source("max_bending_share"))


def _resulting_step(joint: Joint, load: Load, resulting_nm: float) -> Step:
    terms = {"Mt²": f"{load.torque_nm:.7g}²"}
    if load.axial_kn:
        terms["(Fa·d/2)²"] = f"({load.axial_kn:g}·{joint.shaft_mm:g}/2)²"
    if load.bending_nm:
        terms["w·Mb²"] = f"{_capacity.bending_weight(joint):g}·{load.bending_nm:.7g}²"
    formula, figures = (
        f"Mr = √({' + '.join(terms)}) · S",
        f"√({' + '.join(terms.values())}) · {load.safety:g}",
    )
    return Step("resulting torque", formula, figures, round_up(resulting_nm, decimals=1), "Nm")
