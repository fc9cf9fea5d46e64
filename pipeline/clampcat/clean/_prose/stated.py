"""The facts about series that a sidecar states. They outrank what the document says."""

from collections.abc import Sequence

from clampcat._base.identity import name_key
from clampcat._schema.parts import SERIES
from clampcat._sidecar.model import Sidecar
from clampcat._sidecar.values import read_value
from clampcat.clean._output import Output

Stated = dict[str, dict[str, object]]  # by series and fact; None takes the document's statement back


def stated_facts(sidecar: Sidecar, series: Sequence[str], out: Output) -> Stated:
    """One for a series wins over one for all, and this edition's over one that was carried to it."""
    stated: Stated = {}
    facts = [fact for fact in sidecar.facts if fact.fact in SERIES.names]
    for fact in sorted(facts, key=lambda fact: (fact.carried_from is None, fact.series is not None)):
        names = [name for name in series if fact.series is None or name_key(name) == name_key(fact.series)]
        for name in names:
            stated.setdefault(name, {})[fact.fact] = read_value(fact.value, SERIES.column(fact.fact))
        if not names:
            whose = f"the sidecar of {fact.carried_from}" if fact.carried_from else "the sidecar"
            lacks = f"no series {fact.series}" if fact.series else "no series"
            message = f"The fact {fact.fact} in {whose} was not applied: the document has {lacks}."
            out.finding("unused_sidecar_entry", "warning", message)
    return stated
