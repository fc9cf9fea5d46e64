"""Every rule that `design_rules` can hold. A new one is a line here, and its use in `query` and `_sql`."""

from collections.abc import Callable
from typing import Any, NamedTuple

from clampcat._schema.parts import KINDS

IN_A_HUB = ("locking_assembly", "locking_element")
_DISC = ("shrink_disc",)
_TRUTH = ("true", "false")


class Rule(NamedTuple):
    """A rule has either `limits` for its figure, or `choices`, or any text."""

    name: str
    title: str  # for an answer: "the vendor states no ..."
    limits: tuple[float, float] | None = None
    strictest: Callable[..., Any] = max
    kinds: tuple[str, ...] = KINDS
    choices: tuple[str, ...] = ()
    by_size: bool = False  # whether it may differ by the shaft's diameter or the screws' class
    alternative: str | None = None  # a vendor who states that rule is not silent on this one


RULES = {
    rule.name: rule
    for rule in (
        Rule("bending_weight", "weight of bending", (1, 10)),
        Rule("max_bending_share", "bending limit", (0, 1), min, by_size=True),
        Rule("bending_on_request", "consent to bending", choices=_TRUTH),
        Rule("max_undersize_mm", "deviation of the shaft", (0, 100), min, _DISC, by_size=True),
        Rule("max_oversize_mm", "deviation of the shaft", (0, 100), min, _DISC, by_size=True),
        Rule("between_sizes_exponent", "conversion to another shaft", (1, 3), kinds=_DISC),
        Rule("stacking_factor_2", "factor for 2 elements", (1, 2), min, IN_A_HUB),
        Rule("stacking_factor_3", "factor for 3 elements", (1, 3), min, IN_A_HUB),
        Rule("stacking_factor_4", "factor for 4 elements", (1, 4), min, IN_A_HUB),
        Rule("second_set_load_ratio", "share of a second set", (0, 1), min, IN_A_HUB),
        Rule("shoulder_load_ratio", "share against a shoulder", (0.1, 1), min, IN_A_HUB),
        Rule("min_tightening_ratio", "least tightening", (0, 1), by_size=True),
        Rule("max_tightening_ratio", "greatest tightening", (1, 2), min),
        Rule("hub_rule", "formula for the hub", kinds=IN_A_HUB, choices=("k", "ringspann")),
        Rule("shape_factor_width_ratio", "hub width for a shape factor", (1, 10), kinds=IN_A_HUB),
        Rule("max_hub_pressure_share", "limit of the hub pressure", (0.1, 2), min, IN_A_HUB),
        Rule("bore_pressure_weight", "formula for a hollow shaft", (1, 5), alternative="max_bore_share"),
        Rule("max_bore_share", "limit of the bore", (0, 1), min, alternative="bore_pressure_weight"),
        Rule("min_elastic_modulus_gpa", "least stiffness", (0, 250)),
        Rule("min_shaft_yield_mpa", "least strength of the shaft", (0, 3000), by_size=True),
        Rule("min_hub_yield_mpa", "least strength of the hub", (0, 3000), by_size=True),
        Rule("shaft_fit", "fit of the shaft", by_size=True),
        Rule("hub_fit", "fit of the hub's bore", by_size=True),
        Rule("seat_fit", "fit of the disc's seat", kinds=_DISC, by_size=True),
        Rule("roughness_rz_um", "roughness Rz", (0, 1000), min, by_size=True),
        Rule("contact_surfaces", "state of the contact surfaces", choices=("oiled", "dry")),
        Rule("molybdenum_forbidden", "ban on MoS2", choices=_TRUTH),
    )
}
