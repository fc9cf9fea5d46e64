"""Where a column's words do not bear out the meaning that it got. Its rows are then not ok."""

from collections.abc import Iterator

from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Doubt
from clampcat.clean._ratings.grid.unmatched import unmatched_words
from clampcat.clean._ratings.meaning.assign import CAPACITIES
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.clean._ratings.meaning.confirmation import CONFIRMING_TORQUE
from clampcat.clean._ratings.meaning.evidence import LIKELY, NAMED, claims, worded
from clampcat.clean._ratings.meaning.load_rules import FORCE, TORQUE
from clampcat.clean._ratings.meaning.relations import follows_thread, thread_figures
from clampcat.clean._ratings.meaning.screw_rules import TIGHTENING
from clampcat.clean._ratings.meaning.side_by_side import same_label

_LOADS = (TORQUE, FORCE, TIGHTENING)
_OTHER_SIDE = {"shaft_pressure_mpa": "hub_pressure_mpa", "hub_pressure_mpa": "shaft_pressure_mpa"}


def doubts_about(name: str, block: ColumnBlock, rows: list[int]) -> Iterator[Doubt]:
    column = block.columns[name]
    if column.declared or NAMED in claims(column.label).values() or name not in (*CAPACITIES, TIGHTENING):
        return
    if other := _worded_otherwise(name, column) or _labelled_for_other_side(name, block):
        reason = f"is labelled as {other}, but its symbol or its figures make it {name}"
        yield Doubt(reason, "meaning", (name, other))
    if name != TORQUE or CONFIRMING_TORQUE.intersection(block.relations):
        return
    thread = thread_figures(block.columns.get("screws") or block.columns.get("screw_size"), rows)
    if follows_thread(column.figures(rows), thread) and len(set(thread)) < len(thread):
        reason = "is labelled as the torque, but its figures are those of the screws' tightening torque"
        yield Doubt(reason, "meaning", (TORQUE, TIGHTENING))
    elif words := unmatched_words(column.label):
        reason = f"has words that are not understood ({' '.join(words)})"
        yield Doubt(f"{reason}, and no relation confirms it as the torque", "meaning", (TORQUE, ATTRIBUTE))


def _worded_otherwise(name: str, column: Column) -> str | None:
    """The other load that its own words name, if none of them speaks for this one."""
    said = worded(column.label.own_concepts)
    if name not in _LOADS or said.get(name, 0) > 1:
        return None
    return next((other for other in _LOADS if said.get(other, 0) >= LIKELY), None)


def _labelled_for_other_side(name: str, block: ColumnBlock) -> str | None:
    """One label printed over both pressures contradicts nothing."""
    other, column = _OTHER_SIDE.get(name), block.columns[name]
    if other is None or (other in block.columns and _same_symbol(column, block.columns[other])):
        return None
    claimed = claims(column.label)
    return other if claimed.get(other, 0) - claimed.get(name, 0) >= LIKELY else None


def _same_symbol(first: Column, second: Column) -> bool:
    return same_label(first, second) or first.label.own.symbols == second.label.own.symbols != ()
