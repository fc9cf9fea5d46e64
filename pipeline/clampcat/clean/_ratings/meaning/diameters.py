"""Which columns are d, D and a shrink disc's shaft. They are chosen together, as each limits the rest."""

from dataclasses import dataclass, replace
from itertools import product

from clampcat._vocabulary.labels import meanings
from clampcat.clean._ratings.grid.columns import Column, open_scales
from clampcat.clean._ratings.meaning.evidence import NAMED, Scores, claims
from clampcat.clean._ratings.meaning.relations import ColumnFigures, axial_fit, middle, ratios, share
from clampcat.clean._ratings.meaning.scales import measured

_CANDIDATES = 4
_EQUALLY_GOOD = 0.25


@dataclass(frozen=True)
class Diameters:
    chosen: dict[str, Column]  # by meaning
    inner: ColumnFigures
    outer: ColumnFigures
    shaft: ColumnFigures
    score: float
    rival: tuple[str, Column] | None = None  # another column that would serve as well


def _ranked(scores: dict[Column, Scores], name: str, least: float) -> list[Column]:
    found = [column for column in scores if scores[column].get(name, -NAMED) >= least]
    named = [column for column in found if scores[column][name] >= NAMED]
    return named or sorted(found, key=lambda column: -scores[column][name])[:_CANDIDATES]


def _near(column: Column, rows: list[int], imperial: bool, part: int = 0) -> ColumnFigures:
    """The figures, those of a merged cell taken from a nearby row."""
    reading, last = measured(column, "length", imperial), len(column.cells) - 1
    nearby = [[max(0, min(last, row + step)) for step in (0, -1, 1, -2, 2)] for row in rows]
    return [next(filter(None, reading.figures(candidates, part)), None) for candidates in nearby]


def _largest_length(scores: dict[Column, Scores], rows: list[int]) -> Column | None:
    """A shrink disc has no greater dimension than its D, whatever the label says."""
    lengths = [
        column
        for column, found in scores.items()
        if column.form == "number"
        and found.get("outer_diameter_mm", -NAMED) >= 0
        and all(weight < 2.5 for name, weight in found.items() if meanings()[name].dimension != "length")
        and (column.printed_units or column.label.own.symbols or column.label.has("diameter"))
    ]
    return max(lengths, key=lambda column: middle(_near(column, rows, False)) or 0, default=None)


def choose_diameters(scores: dict[Column, Scores], rows: list[int], imperial: bool) -> Diameters | None:
    torques = [measured(c, "torque", imperial).figures(rows) for c in _ranked(scores, "torque_nm", 1)]
    forces = [measured(c, "force", imperial).figures(rows) for c in _ranked(scores, "axial_force_kn", 1)]
    pairs = _ranked(scores, "size", 2.5)
    inners = _ranked(scores, "inner_diameter_mm", 2)
    outers = _ranked(scores, "outer_diameter_mm", 2)
    shafts = _ranked(scores, "shaft_diameter_mm", 3.6)
    largest = _largest_length(scores, rows) if shafts else None
    keys = [{"size": column} for column in pairs]
    for inner in inners:
        keys.append({"inner_diameter_mm": inner})
        # One label may stand over both d and D.
        unlabelled = [c for c in scores if c.position == inner.position + 1 and not c.label.own.text]
        possible = dict.fromkeys(filter(None, [*outers, largest, *unlabelled]))
        keys += [{"inner_diameter_mm": inner, "outer_diameter_mm": c} for c in possible if c.form == "number"]
    used = {column for key in keys for column in key.values()} | set(shafts)
    near = {(c, part): _near(c, rows, imperial, part) for c in used for part in range(1 + (c.form == "size"))}
    fits = {
        column: max((axial_fit(m, f, near[column, 0]) for m, f in product(torques, forces)), default=0)
        for column in used
    }
    options = []
    for key, shaft in product(keys, [None, *shafts]):
        chosen = {**key, "shaft_diameter_mm": shaft} if shaft else key
        outer = key.get("outer_diameter_mm")
        if outer and not _may_be_outer(scores[outer], outer is largest, bool(shaft), outer.label.own.text):
            continue
        if len(set(chosen.values())) == len(chosen) and (option := _option(chosen, scores, near, fits)):
            options.append(option)
    if not options:
        return None
    options.sort(key=lambda option: -option.score)
    return replace(options[0], rival=_rival(options) or _passed_over(options[0], scores))


def _may_be_outer(scores: Scores, is_largest: bool, is_disc: bool, label: str) -> bool:
    evidence = scores.get("outer_diameter_mm", 0)
    return (is_largest or evidence >= 4) if is_disc else (evidence >= 2 or not label)


def _option(
    chosen: dict[str, Column],
    scores: dict[Column, Scores],
    near: dict[tuple[Column, int], ColumnFigures],
    fits: dict[Column, float],
) -> Diameters | None:
    key = chosen.get("size") or chosen["inner_diameter_mm"]
    inner, big = near[key, 0], chosen.get("outer_diameter_mm")
    outer = near.get((key, 1), []) if "size" in chosen else near[big, 0] if big else [None] * len(inner)
    if len(outer) != len(inner):
        return None
    bore = chosen.get("shaft_diameter_mm")
    if key.label.has("hub_outside") and not (bore and big) and not key.meaning:
        return None  # only a shrink disc sits on the outside of its hub
    score = sum(_worth(scores[column], name) for name, column in chosen.items())
    score += 3 * fits[bore or key] + 6.5 * ("size" in chosen)
    if big and key.label.own.symbols == ("D",):
        score += 3  # some vendors count D, D1, D2 from the inside
    if big and big.label.own.symbols == ("d",) and key.label.own.symbols in (("d",), ("D",)):
        score += 6  # letter case gets lost, and d < D tells the two apart
    score += 0.75 * (key is next(column for column in scores if column.form != "text"))  # sizes come first
    impossible = (big and not _mostly(ratios(outer, inner), 1.02, 5, key, big)) or (
        bore and not _mostly(ratios(inner, near[bore, 0]), 1.02, 1.9, bore, key)
    )
    if impossible and all(scores[column].get(name, 0) < NAMED for name, column in chosen.items()):
        return None
    return Diameters(chosen, inner, outer, near[bore or key, 0], score)


def _worth(scores: Scores, name: str) -> float:
    """The evidence for this meaning, less what a better one of the same column would lose by it."""
    evidence = max(scores.get(name, 0), 0.5)
    return evidence - 1.5 * max(max(scores.values()) - evidence, 0)


def _mostly(found: list[float], low: float, high: float, small: Column, large: Column) -> bool:
    scales = open_scales(small, large)
    return any(share([ratio * scale for ratio in found], low, high) >= 0.6 for scale in scales)


def _passed_over(best: Diameters, scores: dict[Column, Scores]) -> tuple[str, Column] | None:
    """A d known only by a hint such as d1 is in doubt while the first column is not understood."""
    inner = best.chosen.get("inner_diameter_mm")
    first = next(column for column in scores if column.form != "text")
    if inner is None or first in best.chosen.values() or first.form != "number":
        return None
    hinted = claims(inner.label).get("inner_diameter_mm", 0) < 3 and not inner.meaning
    return ("inner_diameter_mm", first) if hinted and max(scores[first].values()) < 2.5 else None


def _rival(options: list[Diameters]) -> tuple[str, Column] | None:
    best = options[0]
    for other in options[1:]:
        if best.score - other.score > _EQUALLY_GOOD:
            break
        if (other.inner, other.outer, other.shaft) == (best.inner, best.outer, best.shaft):
            continue
        for name, column in other.chosen.items():
            if name in best.chosen and column is not best.chosen[name]:
                return name, column
    return None
