"""What the figures say about the columns of torques, forces and pressures."""

from collections.abc import Iterator
from itertools import permutations, product

from clampcat._vocabulary.labels import USUAL_LEAST
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.candidates import Candidates, Support, printed_unit
from clampcat.clean._ratings.meaning.diameter_choices import SHAFT
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import (
    CLEAR,
    CONFIRMED,
    DOUBTED,
    HINT,
    LIKELY,
    RULED_OUT,
    claims,
)
from clampcat.clean._ratings.meaning.relations import (
    CLOSE,
    MOST_ROWS,
    NEAR,
    VENDORS_SLACK,
    axial_fit,
    axial_ratios,
    decades,
    middle,
    pressure_fit,
    residual_fit,
    steadiness,
)
from clampcat.clean._ratings.meaning.screw_rules import suits_threads

TORQUE, FORCE = "torque_nm", "axial_force_kn"
_PRESSURE_PAIRS = (
    ("shaft_pressure_mpa", "hub_pressure_mpa"),
    ("shaft_pressure_bending_mpa", "hub_pressure_bending_mpa"),
)
_LEAST_FIT_IF_LABELLED, _LEAST_FIT_IF_BARE, _LEAST_PRESSURE_FIT = 0.4, 0.85, 0.6
_DECADES_OF_A_PREFIX = (0, 3, -3)  # N for kN or kNm for Nm
_MOST_PRESSURES_APART = 2  # columns
_MOST_LOADS_TO_ADD = 6

# In points of evidence.
_LEAST_FOR_FORCE = -2.0  # its unit may be misprinted
_LEAST_FOR_PRESSURE, _UNIT_ALONE = 1.0, 1.5


def torque_and_force(table: Candidates, size: Diameters) -> Iterator[Support]:
    """F = 2M/d confirms both columns. A torque that it does not confirm may be the screws'."""
    torques, forces = table.numeric(TORQUE, 0), table.numeric(FORCE, _LEAST_FOR_FORCE)
    found = {
        (m, f): axial_ratios(torques[m], forces[f], size.shaft)
        for m, f in product(torques, forces)
        if m is not f
    }
    fitting = [pair for pair in found if _confirm_each_other(table, *pair, found[pair])]
    for m, f in fitting:
        yield Support(m, TORQUE, Sign("figures", "F = 2M/d", CONFIRMED))
        yield Support(f, FORCE, Sign("figures", "F = 2M/d", CONFIRMED))
    confirmed = {column for pair in fitting for column in pair}
    for column in torques:
        if column not in confirmed and suits_threads(table, column):
            yield Support(column, TORQUE, Sign("figures", "they suit the screws' threads", DOUBTED))
    for column in forces:
        against = [found[m, f] for m, f in found if f is column and table.score(m, TORQUE) >= USUAL_LEAST]
        if column not in confirmed and (sign := _missed_relation(column, against)):
            yield Support(column, FORCE, sign)


def _confirm_each_other(table: Candidates, torque: Column, force: Column, found: list[float]) -> bool:
    """The less the labels say, the better the figures must fit: a count of screws grows with 2M/d too."""
    both_named = TORQUE in claims(torque.label) and FORCE in claims(force.label)
    if not (both_named or torque.declared or force.declared) and decades(found) not in _DECADES_OF_A_PREFIX:
        return False
    both_labelled = table.score(torque, TORQUE) > 0 and table.score(force, FORCE) > 0
    return axial_fit(found) >= (_LEAST_FIT_IF_LABELLED if both_labelled else _LEAST_FIT_IF_BARE)


def _missed_relation(force: Column, against_torques: list[list[float]]) -> Sign | None:
    """A force that follows 2M/d at a distance is the rating. One far above it does the clamping."""
    if not printed_unit(force, "force") or force.declared or not any(against_torques):
        return None
    if any(VENDORS_SLACK.holds(middle(f)) and steadiness(f, NEAR) >= MOST_ROWS for f in against_torques):
        return Sign("figures", "steadily near 2M/d", -DOUBTED)
    far_above = all((middle(found) or 0) > VENDORS_SLACK.high for found in against_torques)
    if far_above and claims(force.label).get(FORCE, 0) < CLEAR:
        return Sign("figures", "far above 2M/d, as a force that has to be applied is", RULED_OUT)
    return None


def totals(table: Candidates, _: Diameters) -> Iterator[Support]:
    """A total torque or force goes before its parts."""
    for name in (TORQUE, FORCE):
        loads = {
            c: figures for c, figures in table.numeric(name, LIKELY).items() if not suits_threads(table, c)
        }
        for *parts, whole in permutations(list(loads)[:_MOST_LOADS_TO_ADD], 3):
            rows = zip(loads[whole], *(loads[part] for part in parts), strict=True)
            if CLOSE.share([(a + b) / both for both, a, b in rows if both and a and b]) >= MOST_ROWS:
                yield Support(whole, name, Sign("figures", "the sum of two other columns", CONFIRMED))


def bending(table: Candidates, _: Diameters) -> Iterator[Support]:
    torques = table.numeric(TORQUE, HINT)
    moments, rests = (
        table.numeric("bending_moment_nm", LIKELY),
        table.numeric("residual_torque_nm", _UNIT_ALONE),
    )
    sign = Sign("figures", "Mres² + Mb² = M²", CONFIRMED)
    for m, b, r in product(torques, moments, rests):
        if len({m, b, r}) == 3 and residual_fit(torques[m], moments[b], rests[r]) >= MOST_ROWS:
            yield from (Support(b, "bending_moment_nm", sign), Support(r, "residual_torque_nm", sign))


def pressures(table: Candidates, size: Diameters) -> Iterator[Support]:
    if SHAFT in size.chosen:
        return  # nothing presses on a shrink disc's D, so the ratio would fit only by chance
    for on_shaft, on_hub in _PRESSURE_PAIRS:
        figures = table.numeric(on_shaft, _LEAST_FOR_PRESSURE) | table.numeric(on_hub, _LEAST_FOR_PRESSURE)
        for w, n in permutations(figures, 2):
            if abs(w.position - n.position) > _MOST_PRESSURES_APART or _are_two_on_one_side(w, n):
                continue
            if (fit := pressure_fit(figures[w], figures[n], size.inner, size.outer)) >= _LEAST_PRESSURE_FIT:
                sign = Sign("figures", "pw·d = pn·D", CONFIRMED + fit)
                yield from (Support(w, on_shaft, sign), Support(n, on_hub, sign))


def _are_two_on_one_side(first: Column, second: Column) -> bool:
    """As Ph1 and Ph2 are, both called a hub pressure. The very same label twice is a misprint."""
    sides = [column.label.own_concepts & {"shaft", "hub"} for column in (first, second)]
    return sides[0] == sides[1] and len(sides[0]) == 1 and first.label.own.text != second.label.own.text


def pressure_as_before(table: Candidates, _: Diameters) -> Iterator[Support]:
    """A symbol keeps the side that pw·d = pn·D gave it in an earlier table of the document."""
    for symbol, name in table.known.sides:
        for column in table.numeric(name, HINT):
            if column.label.own.symbols == (symbol,) and claims(column.label).get(name, 0) < CLEAR:
                yield Support(column, name, Sign("symbol", f"{symbol} was so in an earlier table", HINT))


def pressure_without_hub(table: Candidates, size: Diameters) -> Iterator[Support]:
    """A rigid coupling has no hub, so its one pressure is on the shaft."""
    found = [column for column in table.numeric("shaft_pressure_mpa", 0) if column.label.has("pressure")]
    is_alone = table.known.kind == "rigid_coupling" and len(found) == 1 and SHAFT not in size.chosen
    if is_alone and claims(found[0].label).get("hub_pressure_mpa", 0) < CLEAR:
        yield Support(found[0], "shaft_pressure_mpa", Sign("place", "a coupling has no hub", CONFIRMED))
