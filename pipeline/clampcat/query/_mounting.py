"""The hub and the hollow shaft that a part needs, by its vendor's rules.

Whatever cannot be shown to hold raises `DomainError` with the reason.
"""

from clampcat import calc
from clampcat.calc import DomainError
from clampcat.query._design import Joint
from clampcat.query._materials import Material, Strength
from clampcat.query._rules import LackingError

# A wide hub has this factor whatever its form; 0.6 is for one without a centring guide.
WIDE_HUB_FACTOR = 0.8


def contact_length(joint: Joint) -> float | None:
    """L1 of all elements together; the width where no L1 is printed."""
    length = joint.part["design_l1_mm"] or joint.part["design_width_mm"]
    return length and length * joint.mounting.elements


def check_hub_width(joint: Joint) -> None:
    if joint.mounting.hub_width_mm is None:
        return
    needed = contact_length(joint)
    if needed is None:
        raise LackingError("no length is printed to check the hub's width against", "a length")
    if joint.mounting.hub_width_mm < needed:
        raise DomainError(f"it needs a hub at least {needed:.7g} mm wide")


def wide_hub_mm(joint: Joint) -> float | None:
    """The width from which a hub may have a shape factor below 1."""
    length = contact_length(joint)
    return length and length * joint.rules.use("shape_factor_width_ratio")


def shape_factor(joint: Joint) -> float:
    """The factor that was asked for, or 1 where the hub is too narrow for it."""
    asked, width = joint.mounting.shape_factor, joint.mounting.hub_width_mm
    if asked == 1 or (width and width < (wide_hub_mm(joint) or 0)):
        return 1
    return WIDE_HUB_FACTOR if asked == "auto" else asked


def pressure(joint: Joint, piece: str) -> float:
    """The pressure on the "hub" or the "shaft". Any bending counts as the greatest, the only one printed."""
    bent = joint.mounting.under_bending
    value = joint.part[f"design_{piece}_pressure{'_bending' if bent else ''}_mpa"]
    if value is None:
        name = f"{piece} pressure{' under bending' if bent else ''}"
        raise LackingError(f"no {name} is printed", f"a {name}")
    return value * joint.mounting.tightening


def strength(joint: Joint, piece: str, material: Material) -> Strength:
    """The yield strength at the shaft's diameter, at a hub's bore, or at a hollow hub's outside."""
    part = joint.part
    hub_mm = part["design_hub_bore_mm" if part["hub_rule"] else "inner_diameter_mm"]
    diameter = joint.shaft_mm if piece == "shaft" else hub_mm
    if diameter is None:
        raise LackingError("no outer diameter is printed", "an outer diameter")
    return material.strength(part["vendor"], diameter)


def hub_widths(joint: Joint) -> tuple[float, float]:
    """NA and LT of Ringspann's rule. A hub of unknown width is the narrowest permitted."""
    load_width = contact_length(joint) or 1.0
    return joint.mounting.hub_width_mm or load_width, load_width


def least_hub_diameter(joint: Joint, yield_mpa: float) -> float:
    bore, pn = joint.part["design_hub_bore_mm"], pressure(joint, "hub")
    if joint.rules.use("hub_rule") == "ringspann":
        return calc.ringspann_least_hub_diameter(bore, pn, yield_mpa, *hub_widths(joint), decimals=1)
    shape, rule = shape_factor(joint), "max_hub_pressure_share"
    # With C = 1 the formula itself keeps pn below Re.
    share = joint.rules.use(rule) if shape < 1 else joint.rules.stated(rule) or 1
    if pn > share * yield_mpa:
        limit = "the" if share == 1 else f"{share:g} times the"
        raise DomainError(
            f"the hub pressure of {pn:g} MPa exceeds {limit} yield strength of {yield_mpa:g} MPa"
        )
    return calc.least_hub_diameter(bore, pn, yield_mpa, shape, decimals=1)


def bore_limits(joint: Joint, yield_mpa: float) -> dict[str, float]:
    """The greatest bore by each rule that the part has. The least of them holds."""
    limits = {}
    if weight := joint.rules.use("bore_pressure_weight"):
        pw = pressure(joint, "shaft")
        limits["bore_pressure_weight"] = calc.greatest_bore(joint.shaft_mm, pw, yield_mpa, weight, decimals=1)
    if (share := joint.rules.use("max_bore_share")) is not None:
        limits["max_bore_share"] = calc.round_down(share * joint.shaft_mm, decimals=1)
    return limits
