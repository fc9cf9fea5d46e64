"""The hub and hollow-shaft calculation for one part, as steps with the figures filled in."""

from collections.abc import Iterator
from typing import NamedTuple

from clampcat import calc
from clampcat._base.errors import UsageError
from clampcat.calc import DomainError
from clampcat.query import _mounting
from clampcat.query._arguments import check_figures
from clampcat.query._connection import Row
from clampcat.query._materials import Material
from clampcat.query._mounting import Mounting

COLUMNS = {
    "row_id": "str",
    "section": "str",
    "step": "str",
    "formula": "str",
    "figures": "str",
    "value": "float64",
    "unit": "str",
    "holds": "boolean",
    "remark": "str",
}


class Step(NamedTuple):
    step: str
    formula: str | None = None
    figures: str | None = None
    value: float | None = None
    unit: str | None = None
    holds: bool | None = None
    remark: str | None = None


def size(part: Row, mounting: Mounting, hub_diameter_mm: float | None) -> list[Row]:
    check_figures({"hub's diameter": hub_diameter_mm})
    if not mounting.hub and not mounting.shaft:
        raise UsageError("Give the material or yield strength of the hub, of the shaft, or of both.")
    if not mounting.hub and (hub_diameter_mm or mounting.hub_width_mm):
        raise UsageError("A hub's diameter or width needs the hub's material or yield strength.")
    try:
        _mounting.check_tightening(part, mounting.tightening)
    except DomainError as reason:
        raise UsageError(f"{part['row_id']} cannot be tightened less: {reason}.") from reason
    sections = {"part": _part_steps(part, mounting)}
    if mounting.hub:
        sections["hub"] = _hub_steps(part, mounting.hub, mounting, hub_diameter_mm)
    if mounting.shaft:
        sections["shaft"] = _shaft_steps(part, mounting.shaft, mounting)
    return [
        {"row_id": part["row_id"], "section": section, **step._asdict()}
        for section, steps in sections.items()
        for step in _until_impossible(steps)
    ]


def _until_impossible(steps: Iterator[Step]) -> Iterator[Step]:
    try:
        yield from steps
    except DomainError as reason:
        yield Step("no result", holds=False, remark=str(reason))


def _part_steps(part: Row, mounting: Mounting) -> Iterator[Step]:
    place = "".join(f", {name} {part[name]}" for name in ("page", "line") if part[name])
    yield Step("source", remark=part["document"] + place)
    if part["status"] != "ok":
        yield Step("warning", remark=f"{part['warnings']} The safe side of each figure is used.")
    if part["stale"]:
        yield Step("stale", remark="The document can no longer be read; this row is from an earlier build.")
    for name, symbol, column in (
        ("torque", "M", "design_torque_nm"),
        ("tightening torque", "Ms", "tightening_torque_nm"),
    ):
        if part[column] is not None:
            yield _at_tightening(name, symbol, part[column] * mounting.tightening, "Nm", mounting)


def _at_tightening(name: str, symbol: str, value: float, unit: str, mounting: Mounting) -> Step:
    share = mounting.tightening
    return Step(name, symbol, f"{value / share:.10g} · {share:g}" if share < 1 else None, value, unit)


def _pressure_step(piece: str, symbol: str, value: float, mounting: Mounting) -> Step:
    step = _at_tightening(f"{piece} pressure", symbol, value, "MPa", mounting)
    return step._replace(remark="at the greatest bending moment") if mounting.under_bending else step


def _hub_steps(part: Row, material: Material, mounting: Mounting, actual_mm: float | None) -> Iterator[Step]:
    if not part["hub_rule"]:
        yield Step("no hub", remark=f"A {part['kind'].replace('_', ' ')} has no hub around it.")
        return
    _mounting.check_hub_width(part, mounting.hub_width_mm)
    re, source = _mounting.hub_strength(part, material)
    bore, pn = part["design_hub_bore_mm"], _mounting.pressure(part, "hub", mounting)
    yield Step("hub bore", "D", value=bore, unit="mm")
    yield _pressure_step("hub", "pn", pn, mounting)
    yield Step("yield strength", "Re", value=re, unit="MPa", remark=source)
    rule = _ringspann_steps if part["hub_rule"] == "ringspann" else _factor_steps
    yield from rule(part, pn, re, mounting)
    if actual_mm is None:
        return
    least = _mounting.least_hub_diameter(part, re, mounting)
    yield Step("hub diameter", figures=f"{actual_mm:g} ≥ {least:g}", holds=actual_mm >= least)
    if part["hub_rule"] == "ringspann":
        na, lt = _mounting.hub_widths(part, mounting)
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


def _factor_steps(part: Row, pn: float, re: float, mounting: Mounting) -> Iterator[Step]:
    shape, bore = mounting.shape_factor, part["design_hub_bore_mm"]
    yield Step("shape factor", "C", value=shape)
    least, k = _mounting.least_hub_diameter(part, re, mounting), calc.hub_factor(pn, re, shape)
    figures = f"√(({re:g} + {shape:g}·{pn:g})/({re:g} − {shape:g}·{pn:g}))"
    yield Step("hub factor", "K = √((Re + C·pn)/(Re − C·pn))", figures, k)
    yield Step("least hub diameter", "D·K", f"{bore:g} · {k:g}", least, "mm", remark="rounded up")


def _ringspann_steps(part: Row, pn: float, re: float, mounting: Mounting) -> Iterator[Step]:
    na, lt = _mounting.hub_widths(part, mounting)
    remarks = ["Ringspann's rule, with L1 for LT"]
    if mounting.hub_width_mm is None:
        remarks.append("no hub width is given, so NA = LT")
    if mounting.shape_factor != 1:
        remarks.append("it takes no shape factor")
    h = (re / (1.27 * pn) * na / lt) ** 2
    figures = f"({re:g}/(1.27·{pn:g}) · {na:g}/{lt:g})²"
    yield Step("auxiliary value", "H = (Re/(1.27·pn) · NA/LT)²", figures, h, remark="; ".join(remarks))
    yield Step(
        "least hub diameter",
        "1.2·D·(H − 1.25)/(H − 3)",
        f"1.2·{part['design_hub_bore_mm']:g}·({h:g} − 1.25)/({h:g} − 3)",
        _mounting.least_hub_diameter(part, re, mounting),
        "mm",
        remark="rounded up",
    )


def _shaft_steps(part: Row, material: Material, mounting: Mounting) -> Iterator[Step]:
    diameter, pw = part["shaft_diameter_mm"], _mounting.pressure(part, "shaft", mounting)
    re, source = material.strength(part["vendor"], diameter)
    yield Step("shaft diameter", "d", value=diameter, unit="mm")
    yield _pressure_step("shaft", "pw", pw, mounting)
    yield Step("yield strength", "Re", value=re, unit="MPa", remark=source)
    weight = 1.2 if part["bore_rule"] == "lenze" else 2
    greatest = _mounting.greatest_bore(part, re, mounting)
    yield Step(
        "greatest bore",
        f"d·√((Re − {weight}·pw)/Re)",
        f"{diameter:g}·√(({re:g} − {weight}·{pw:g})/{re:g})",
        greatest,
        "mm",
        remark=f"{part['bore_rule'].title()}'s rule, rounded down",
    )
    if mounting.bore_mm:
        yield Step("bore", figures=f"{mounting.bore_mm:g} ≤ {greatest:g}", holds=mounting.bore_mm <= greatest)
