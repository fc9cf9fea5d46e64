"""The steps for the hub and for the hollow shaft."""

from collections.abc import Iterator

from clampcat import calc
from clampcat.query import _mounting
from clampcat.query._design import Joint
from clampcat.query._materials import Material
from clampcat.query._sizing.step import Step, at_tightening


def hub_steps(joint: Joint, material: Material, actual_mm: float | None) -> Iterator[Step]:
    part = joint.part
    if not part["hub_rule"]:
        yield Step("no hub", remark=f"A {part['kind'].replace('_', ' ')} has no hub around it.")
        if joint.rules.stated("min_hub_yield_mpa"):
            yield strength_step(joint, "hub", material)
        return
    _mounting.check_hub_width(joint)
    re = _mounting.strength(joint, "hub", material).mpa
    bore, pn = part["design_hub_bore_mm"], _mounting.pressure(joint, "hub")
    yield Step("hub bore", "D", value=bore, unit="mm")
    yield _pressure_step(joint, "hub", "pn")
    yield strength_step(joint, "hub", material)
    rule = _ringspann_steps if part["hub_rule"] == "ringspann" else _factor_steps
    yield from rule(joint, pn, re)
    if actual_mm is None:
        return
    least = _mounting.least_hub_diameter(joint, re)
    yield Step("hub diameter", figures=f"{actual_mm:g} ≥ {least:g}", holds=actual_mm >= least)
    if part["hub_rule"] == "ringspann":
        na, lt = _mounting.hub_widths(joint)
        stress = calc.ringspann_hub_stress(bore, pn, actual_mm, na, lt, decimals=1)
        ratio = f"({bore:g}/{actual_mm:g})"
        yield Step(
            "hub stress",
            "σv = 1.27·pn · LT/NA · √(3 + (D/KA)⁴)/(1 − (D/KA)²)",
            f"1.27·{pn:g} · {lt:g}/{na:g} · √(3 + {ratio}⁴)/(1 − {ratio}²)",
            stress,
            "MPa",
            stress < re,
            "must stay below Re",
        )


def strength_step(joint: Joint, piece: str, material: Material) -> Step:
    mpa, source = _mounting.strength(joint, piece, material)
    return Step("yield strength", "Re", value=mpa, unit="MPa", remark=source)


def _pressure_step(joint: Joint, piece: str, symbol: str) -> Step:
    value, mounting = _mounting.pressure(joint, piece), joint.mounting
    step = at_tightening(f"{piece} pressure", symbol, value, "MPa", mounting.tightening)
    return step._replace(remark="at the greatest bending moment") if mounting.under_bending else step


def _factor_steps(joint: Joint, pn: float, re: float) -> Iterator[Step]:
    shape, bore = _mounting.shape_factor(joint), joint.part["design_hub_bore_mm"]
    yield Step("shape factor", "C", value=shape, remark=_shape_remark(joint, shape))
    least, k = _mounting.least_hub_diameter(joint, re), calc.hub_factor(pn, re, shape)
    figures = f"√(({re:g} + {shape:g}·{pn:g})/({re:g} − {shape:g}·{pn:g}))"
    source = joint.rules.source("hub_rule") if joint.rules.stated("hub_rule") else "the rule of most vendors"
    yield Step("hub factor", "K = √((Re + C·pn)/(Re − C·pn))", figures, k, remark=source)
    yield Step("least hub diameter", "D·K", f"{bore:g} · {k:g}", least, "mm", remark="rounded up")


def _shape_remark(joint: Joint, shape: float) -> str | None:
    asked, width, wide = (
        joint.mounting.shape_factor,
        joint.mounting.hub_width_mm,
        _mounting.wide_hub_mm(joint),
    )
    if not (width and wide) or (asked == 1 and width < wide):
        return None
    if asked == 1:
        return f"a hub of {wide:.7g} mm or wider may have {_mounting.WIDE_HUB_FACTOR:g}: see --shape-factor"
    rule = "shape_factor_width_ratio"
    needs = f"a factor below 1 needs a hub of {joint.rules.use(rule):g}·L1 = {wide:.7g} mm"
    instead = f"not {asked:g}: " if asked not in ("auto", shape) else ""
    return f"{instead}{needs}, and this one has {width:g}; {joint.rules.source(rule)}"


def _ringspann_steps(joint: Joint, pn: float, re: float) -> Iterator[Step]:
    na, lt = _mounting.hub_widths(joint)
    remarks = ["Ringspann's rule, with L1 for LT"]
    if joint.mounting.hub_width_mm is None:
        remarks.append("no hub width is given, so NA = LT")
    if joint.mounting.shape_factor != 1:
        remarks.append("it takes no shape factor")
    h = (re / (1.27 * pn) * na / lt) ** 2
    figures = f"({re:g}/(1.27·{pn:g}) · {na:g}/{lt:g})²"
    yield Step("auxiliary value", "H = (Re/(1.27·pn) · NA/LT)²", figures, h, remark="; ".join(remarks))
    yield Step(
        "least hub diameter",
        "1.2·D·(H − 1.25)/(H − 3)",
        f"1.2·{joint.part['design_hub_bore_mm']:g}·({h:g} − 1.25)/({h:g} − 3)",
        _mounting.least_hub_diameter(joint, re),
        "mm",
        remark="rounded up",
    )


def shaft_steps(joint: Joint, material: Material) -> Iterator[Step]:
    diameter, rules, bore = joint.shaft_mm, joint.rules, joint.mounting.bore_mm
    re = _mounting.strength(joint, "shaft", material).mpa
    yield Step("shaft diameter", "d", value=diameter, unit="mm")
    formulas = {}
    if weight := rules.use("bore_pressure_weight"):
        yield _pressure_step(joint, "shaft", "pw")
        figures = f"{diameter:g}·√(({re:g} − {weight:g}·{_mounting.pressure(joint, 'shaft'):g})/{re:g})"
        formulas["bore_pressure_weight"] = (f"d·√((Re − {weight:g}·pw)/Re)", figures)
    if (share := rules.use("max_bore_share")) is not None:
        formulas["max_bore_share"] = (f"{share:g}·d", f"{share:g}·{diameter:g}")
    yield strength_step(joint, "shaft", material)
    rule, greatest = min(_mounting.bore_limits(joint, re).items(), key=lambda limit: limit[1])
    yield Step("greatest bore", *formulas[rule], greatest, "mm", remark=f"rounded down; {rules.source(rule)}")
    if bore:
        yield Step("bore", figures=f"{bore:g} ≤ {greatest:g}", holds=bore <= greatest)
