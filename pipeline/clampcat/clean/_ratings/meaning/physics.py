"""Adds to the labels' evidence what the figures confirm or refute, once the diameters are known."""

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning import length_rules, load_rules, screw_rules
from clampcat.clean._ratings.meaning.candidates import Candidates
from clampcat.clean._ratings.meaning.diameter_choices import KEYS
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import Signs, needs_proof

# Each rule sees the labels' scores alone, so their order does not matter.
RULES = (
    screw_rules.bare_threads,
    screw_rules.screw_counts,
    screw_rules.counts_by_grip,
    screw_rules.two_sets_of_screws,
    screw_rules.tightened_threads,
    screw_rules.screw_lengths,
    screw_rules.screw_classes,
    screw_rules.tightening_torques,
    load_rules.torque_and_force,
    load_rules.totals,
    load_rules.bending,
    load_rules.pressures,
    load_rules.pressure_as_before,
    load_rules.pressure_without_hub,
    length_rules.flange,
    length_rules.width,
)


def weigh_figures(table: Candidates, size: Diameters) -> dict[Column, Signs]:
    """All evidence for the columns that are no diameters, for the meanings that they may still get."""
    rest = table.without(list(size.chosen.values()))
    found: dict[tuple[Column, str], dict[str, Sign]] = {}
    supports = (support for rule in RULES for support in rule(rest, size))
    # A relation counts once, however many partners satisfy it.
    for column, name, sign in sorted(supports, key=lambda support: support.sign.weight):
        found.setdefault((column, name), {})[sign.text] = sign
    return {
        column: {
            name: (*signs, *added)
            for name, signs in table.signs[column].items()
            for added in [found.get((column, name), {}).values()]
            if name not in KEYS and (any(sign.weight > 0 for sign in added) or not needs_proof(name, column))
        }
        for column in rest.scores
    }
