"""Every check, in the order in which they run. A cell that fails several takes its name from the first."""

from typing import Any

from clampcat.validate._checks import (
    claims,
    comparisons,
    duplicates,
    gaps,
    hub_factors,
    identity,
    loads,
    screws,
    shafts,
    sizes,
    twins,
)
from clampcat.validate._engine.check import Check

# Keeps the rows that it holds out of every other check.
DAMAGE = (identity.misaligned_rows,)
# Yield evidence, from which the suspect cell is worked out.
RELATIONS = (
    loads.torque_force,
    loads.residual_torque,
    loads.ring_torque,
    loads.pressure_ratio,
    loads.friction,
    loads.bending_limits,
    loads.bending_pressure,
    screws.force_per_screw,
    screws.tightening_torque,
    shafts.shaft_trend,
    sizes.geometry,
    sizes.shaft_shear,
    sizes.weight_volume,
    sizes.shared_length,
    sizes.size_trend,
)
# Judge rows by themselves, knowing what the relations have confirmed.
RULES = (
    duplicates.duplicate_key,
    claims.article_size,
    claims.announced_range,
    gaps.missing_value,
    gaps.ocr_unconfirmed,
)
# Judge what is no rating.
REFERENCE = (screws.screw_table, hub_factors.hub_factor)
# Compare documents, once each has been validated.
CATALOG = (comparisons.documents_differ, comparisons.vendors_differ, comparisons.material_strength)
# Compare series that print the same ratings; `_merge/second_source.py` gives each what it needs.
TWINS = (twins.twin_has_table, twins.twin_differs, twins.twin_rated_differently)

_STAGES: dict[str, tuple[Check[Any], ...]] = {
    "damage": DAMAGE,
    "relation": RELATIONS,
    "rule": RULES,
    "document": REFERENCE,
    "catalog": (*CATALOG, *TWINS),
}
CHECKS = {check.name: check for checks in _STAGES.values() for check in checks}


def checks_of(stage: str) -> tuple[Check[Any], ...]:
    return _STAGES[stage]
