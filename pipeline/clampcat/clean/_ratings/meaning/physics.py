"""Adds to the labels' evidence what the figures confirm or refute, once the diameters are known."""

from collections import defaultdict

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning import length_rules, load_rules, screw_rules
from clampcat.clean._ratings.meaning.candidates import Candidates
from clampcat.clean._ratings.meaning.diameter_choices import KEYS
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import Signs, needing_proof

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
    found: dict[Column, dict[str, dict[str, Sign]]] = defaultdict(dict)
    supports = (support for rule in RULES for support in rule(rest, size))
    # A relation counts once, however many partners satisfy it.
    for column, name, sign in sorted(supports, key=lambda support: support.sign.weight):
        found[column].setdefault(name, {})[sign.text] = sign
    return {column: _with_added(column, table.signs[column], found[column]) for column in rest.scores}


def _with_added(column: Column, signs: Signs, added: dict[str, dict[str, Sign]]) -> Signs:
    proven = {name for name, more in added.items() if any(sign.weight > 0 for sign in more.values())}
    dropped = (needing_proof(column) - proven).union(KEYS)
    return {
        name: (*own, *added[name].values()) if name in added else own
        for name, own in signs.items()
        if name not in dropped
    }
