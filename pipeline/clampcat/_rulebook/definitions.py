"""Every rule that `design_rules` can hold. A new one is a line here, and its use in `query` and `_sql`."""

from collections.abc import Callable
from typing import Any, NamedTuple

from clampcat._schema.parts import KINDS

_IN_A_HUB = ("locking_assembly", "locking_element")
DEVIATIONS = ["max_undersize_mm", "max_oversize_mm"]
_DISC = ("shrink_disc",)
_TRUTH = ("true", "false")


class RuleDefinition(NamedTuple):
    """A rule has either `limits` for its figure, or `choices`, or any text."""

    name: str
    says: str  # the rule in an answer, with {} for its value
    limits: tuple[float, float] | None = None
    strictest: Callable[..., Any] = max
    kinds: tuple[str, ...] = KINDS
    choices: tuple[str, ...] = ()
    by_size: bool = False  # whether it may differ by the shaft's diameter or the screws' class
    alternative: str | None = None  # a vendor who states that rule is not silent on this one


RULES = {
    rule.name: rule
    for rule in (
        RuleDefinition("bending_weight", "Mb² weighs {}", (1, 10)),
        RuleDefinition("max_bending_share", "Mb ≤ {}·M", (0, 1), min, by_size=True),
        RuleDefinition("bending_on_request", "bending only on request", choices=_TRUTH),
        RuleDefinition("max_undersize_mm", "a shaft up to {} mm smaller", (0, 100), min, _DISC, by_size=True),
        RuleDefinition("max_oversize_mm", "a shaft up to {} mm larger", (0, 100), min, _DISC, by_size=True),
        RuleDefinition("between_sizes_exponent", "M·(dw/dw printed)^{}", (1, 3), kinds=_DISC),
        RuleDefinition("stacking_factor_2", "2 elements carry {}·M", (1, 2), min, _IN_A_HUB),
        RuleDefinition("stacking_factor_3", "3 elements carry {}·M", (1, 3), min, _IN_A_HUB),
        RuleDefinition("stacking_factor_4", "4 elements carry {}·M", (1, 4), min, _IN_A_HUB),
        RuleDefinition("second_set_load_ratio", "a second set carries {}·M", (0, 1), min, _IN_A_HUB),
        RuleDefinition("shoulder_load_ratio", "{}·M against a shoulder", (0.1, 1), min, _IN_A_HUB),
        RuleDefinition("min_tightening_ratio", "at least {}·Ms", (0, 1), by_size=True),
        RuleDefinition("max_tightening_ratio", "at most {}·Ms", (1, 2), min),
        RuleDefinition("hub_rule", "the hub by formula {}", kinds=_IN_A_HUB, choices=("k", "ringspann")),
        RuleDefinition("shape_factor_width_ratio", "a hub of {}·L1 for C below 1", (1, 10), kinds=_IN_A_HUB),
        RuleDefinition("max_hub_pressure_share", "pn ≤ {}·Re", (0.1, 2), min, _IN_A_HUB),
        RuleDefinition("bore_pressure_weight", "a bore by Re − {}·pw", (1, 5), alternative="max_bore_share"),
        RuleDefinition(
            "max_bore_share", "a bore up to {}·d", (0, 1), min, alternative="bore_pressure_weight"
        ),
        RuleDefinition("min_elastic_modulus_gpa", "E ≥ {} kN/mm²", (0, 250)),
        RuleDefinition("min_shaft_yield_mpa", "a shaft of {} MPa", (0, 3000), by_size=True),
        RuleDefinition("min_hub_yield_mpa", "a hub of {} MPa", (0, 3000), by_size=True),
        RuleDefinition("shaft_fit", "shaft {}", by_size=True),
        RuleDefinition("hub_fit", "hub bore {}", by_size=True),
        RuleDefinition("seat_fit", "seat of the disc {}", kinds=_DISC, by_size=True),
        RuleDefinition("roughness_rz_um", "Rz ≤ {} µm", (0, 1000), min, by_size=True),
        RuleDefinition("contact_surfaces", "mounted {}", choices=("oiled", "dry")),
        RuleDefinition("molybdenum_forbidden", "no MoS2 on shaft or hub", choices=_TRUTH),
    )
}
