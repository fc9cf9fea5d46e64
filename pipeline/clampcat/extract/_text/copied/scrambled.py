"""Labels for a header whose order is lost. Each goes to the one column that the physics leave for it.

Everything hangs on finding a shaft, a torque and a force with F = 2·M/d in the header's own units. Among a
table's few columns, chance does not give that row after row.
"""

from collections.abc import Iterator
from itertools import dropwhile, islice, permutations, product, takewhile
from math import log

from clampcat._vocabulary.labels import concepts_in, meanings
from clampcat._vocabulary.units import unit_named
from clampcat.extract._text.copied.columns import ValueColumn
from clampcat.extract._text.copied.labels import Atom
from clampcat.extract._text.copied.scores import SKIPPED, Label, cuts_from, fit, label_sense
from clampcat.extract._text.copied.values import Grid

_SAMPLE_ROWS, _LEAST_ROWS = 12, 4
_LEAST_SHARE_OF_ROWS = 0.7
_FORCE_TOLERANCE, _PRESSURE_TOLERANCE = log(1.07), log(1.25)
_PRESSURES_MPA = (log(10), log(900))
_TIGHTENING_NM_BY_THREAD_CUBED = (log(0.02), log(0.13))  # per mm³
_WEIGHT_KG_BY_OUTER_CUBED = (log(1e-7), log(1e-5))  # per mm³
_NEAR_COLUMNS = 2  # from a thread to its tightening torque
_SHAFT_COLUMNS = 4  # of figures, from the first
_MOST_ATOMS, _LEAST_WEIGHT = 4, 3.0  # of a label
_COST_OF_A_LABEL = 1.3  # so that words join their symbol and unit


class Scrambled:
    def __init__(self, words: list[Atom], units: list[Atom], grid: Grid, columns: list[ValueColumn]) -> None:
        self.found, self.columns = _free_labels(words), columns
        self.units = list({unit.text: unit for unit in units}.values())
        self.stretches = [
            tuple(words[start : cut.end])
            for start in range(len(words))
            for cut in islice(cuts_from(words, start), _MOST_ATOMS)
            if cut.score > 0
        ]
        self.rows = grid[:: max(len(grid) // _SAMPLE_ROWS, 1)]
        self.numbers = [col for col, column in enumerate(columns) if column.form == "number"]
        self.labels: dict[int, Label] = {}

    def proof(self) -> tuple[int, float, dict[int, Label]] | None:
        """The shaft's column, the logarithm of its unit, and the labels of torque and force."""
        torques, forces = self._of("torque_nm"), self._of("axial_force_kn")
        proofs = {
            (torque, force): (shaft, scale, {torque: first, force: second})
            for shaft, scale in self._shafts()
            for (first, by_first), (second, by_second) in product(torques, forces)
            for torque, force in permutations(self._open("axial_force_kn") - set(range(shaft + 1)), 2)
            if self._holds(
                {force: 1, shaft: 1, torque: -1}, log(2) + by_first - by_second - scale, _FORCE_TOLERANCE
            )
        }
        return next(iter(proofs.values())) if len(proofs) == 1 else None

    def all_labels(self, shaft: int, scale: float, proven: dict[int, Label]) -> list[Label] | None:
        """None unless the shaft is among the lengths that lead the header, in its unit."""
        lengths = {col: self._with_unit(label, scale) for col, label in self._leading_lengths().items()}
        self.labels = lengths | proven
        if shaft not in lengths or ((scale or self.units) and not label_sense(lengths[shaft]).unit):
            return None
        outer = next((col for col, label in self.labels.items() if label_sense(label).symbol == "D"), None)
        self._screws()
        self._pressures(shaft, outer)
        if outer is not None:
            least, most = (bound + 3 * scale for bound in _WEIGHT_KG_BY_OUTER_CUBED)
            self._by_size("weight_kg", (least, most), {outer: -3}, set(self.numbers))
        return [self.labels.get(col, ()) for col in range(len(self.columns))]

    def dimensions(self) -> list[Label] | None:
        """The labels of a table without ratings, where only the sizes of the figures can speak."""
        lengths = self._leading_lengths()
        unit = next((label_sense(label).unit for label in lengths.values()), None)
        return self.all_labels(min(lengths), log(unit.factor) if unit else 0.0, {}) if lengths else None

    def _shafts(self) -> Iterator[tuple[int, float]]:
        figures = [col for col, column in enumerate(self.columns) if column.form in ("number", "size")]
        return product(reversed(figures[:_SHAFT_COLUMNS]), (0.0, log(unit_named("inch").factor)))

    def _of(self, name: str) -> list[tuple[Label, float]]:
        """For each unit, the clearest label of a meaning and the logarithm of the unit."""
        ranked = []
        for label in self.stretches:
            for whole in [label] if label[-1].kind == "unit" else [(*label, unit) for unit in self.units]:
                printed = label_sense(whole).unit
                unit = printed and printed.measuring(meanings()[name].dimension)
                if unit and (weight := clear_weight(whole, name)):
                    ranked.append(((weight, -len(whole)), unit, whole))
        best = {unit: whole for _, unit, whole in sorted(ranked, key=lambda each: each[0])}
        return [(whole, log(unit.factor)) for unit, whole in best.items()]

    def _open(self, name: str) -> set[int]:
        return {col for col in self.numbers if col not in self.labels and name in self.columns[col].possible}

    def _holds(self, powers: dict[int, int], expected: float, tolerance: float) -> bool:
        """Whether the product of the columns, each to its power, is as expected in most rows."""
        rows = [[row[col] for col in powers] for row in self.rows]
        readings = [[value.logs for value in row if value] for row in rows if all(v and v.logs for v in row)]
        hits = sum(
            any(
                abs(sum(map(float.__mul__, each, powers.values())) - expected) <= tolerance
                for each in product(*logs)
            )
            for logs in readings
        )
        return hits >= max(_LEAST_ROWS, _LEAST_SHARE_OF_ROWS * len(readings))

    def _leading_lengths(self) -> dict[int, Label]:
        """The size, and the lengths that follow it. Other than diameters, only if they are all there are."""
        first = next(col for col, column in enumerate(self.columns) if column.first_figures)
        sizes = [_is_length(label) and label_sense(label).symbol in ("d", "dxD") for label in self.found]
        start = max(
            (at for at, size in enumerate(sizes) if size and not (at and sizes[at - 1])), default=None
        )
        if start is None:
            return {}
        run = list(takewhile(_is_length, self.found[start:]))
        others = self.found[start - 1 : start] + self.found[start + len(run) :]
        if self.units or any(_is_length(label) and label_sense(label).unit for label in others):
            run = list(takewhile(lambda label: label_sense(label).symbol[0] in "dD", run))
        placed = zip(range(first, len(self.columns)), run, strict=False)
        return {col: _from_symbol(label) for col, label in takewhile(lambda pair: self._suits(*pair), placed)}

    def _with_unit(self, label: Label, scale: float) -> Label:
        """From a row of units, if that has one unit of length and it is the shaft's."""
        units = {label_sense((atom,)).unit: atom for atom in self.units}
        lengths = {unit.factor: atom for unit, atom in units.items() if unit and unit.dimension == "length"}
        return (*label, *lengths.values()) if list(map(log, lengths)) == [scale] else label

    def _suits(self, col: int, label: Label) -> bool:
        column = self.columns[col]
        return column.form in ("number", "size") and fit(label_sense(label), column) >= 0

    def _screws(self) -> None:
        threads = [col for col, column in enumerate(self.columns) if column.form in ("thread", "screws")]
        if not threads:
            return
        near = set(range(threads[0] - _NEAR_COLUMNS, threads[0] + _NEAR_COLUMNS + 1))
        self._by_size("tightening_torque_nm", _TIGHTENING_NM_BY_THREAD_CUBED, {threads[0]: -3}, near)
        counts = self._open("screw_count") & {threads[0] - 1, threads[0] + 1}
        words = [atom for label in self.found for atom in label if "count" in concepts_in(atom.text)]
        if len(counts) == 1 and words and self.columns[threads[0]].form == "thread":
            self.labels[counts.pop()] = (words[-1],)

    def _pressures(self, shaft: int, outer: int | None) -> None:
        on_shaft, on_hub = self._of("shaft_pressure_mpa"), self._of("hub_pressure_mpa")
        if not (on_shaft and on_hub):
            self._by_size(
                "shaft_pressure_mpa" if on_shaft else "hub_pressure_mpa",
                _PRESSURES_MPA,
                {},
                set(self.numbers),
            )
        elif outer is not None and on_shaft != on_hub:
            pairs = [
                (inner, col)
                for inner, col in permutations(self._open("hub_pressure_mpa"), 2)
                if col == inner + 1
                and self._holds({inner: 1, shaft: 1, col: -1, outer: -1}, 0.0, _PRESSURE_TOLERANCE)
            ]
            if len(pairs) == 1:
                self.labels |= dict(zip(pairs[0], (on_shaft[0][0], on_hub[0][0]), strict=True))

    def _by_size(self, name: str, span: tuple[float, float], per: dict[int, int], among: set[int]) -> None:
        """Labels the one open column whose figures, in the label's unit and times `per`, lie in the span."""
        middle, tolerance = (span[0] + span[1]) / 2, (span[1] - span[0]) / 2
        fitting = [
            (col, label)
            for (label, scale), col in product(self._of(name), self._open(name) & among)
            if self._holds({col: 1, **per}, middle - scale, tolerance)
        ]
        if len(fitting) == 1:
            self.labels |= dict(fitting)


def _free_labels(words: list[Atom]) -> list[Label]:
    """The best way to cut the words into labels, with no regard to columns."""
    best: dict[int, tuple[float, list[Label]]] = {0: (0.0, [])}
    for start, atom in enumerate(words):
        score, labels = best[start]
        options = [(start + 1, SKIPPED[atom.kind], labels)]
        options += [
            (cut.end, cut.score - _COST_OF_A_LABEL, [*labels, tuple(words[start : cut.end])])
            for cut in cuts_from(words, start)
        ]
        for end, gain, grown in options:
            if end not in best or score + gain > best[end][0]:
                best[end] = score + gain, grown
    return best[len(words)][1]


def clear_weight(label: Label, name: str) -> float:
    """How strongly a label speaks for a meaning; 0 if it is faint, or speaks as much for one of that unit."""
    concepts = frozenset[str]().union(*(concepts_in(atom.text) for atom in label if atom.kind == "word"))
    weights = {
        other: max(
            [meaning.symbols.get(label_sense(label).symbol, 0)]
            + [weight for needed, weight in meaning.words if needed <= concepts]
        )
        for other, meaning in meanings().items()
        if meaning.dimension == meanings()[name].dimension
        and not meaning.never & concepts
        and not meaning.needs
    }
    own = weights.pop(name, 0)
    return own if own >= _LEAST_WEIGHT and own > max(weights.values(), default=0) else 0.0


def _is_length(label: Label) -> bool:
    sense = label_sense(label)
    dimensions = (
        {sense.unit.dimension} if sense.unit else {meanings()[name].dimension for name in sense.claimed}
    )
    return bool(sense.symbol) and label[-1].kind != "word" and dimensions <= {"length"}


def _from_symbol(label: Label) -> Label:
    """The words before a symbol may be a title's."""
    return tuple(dropwhile(lambda atom: atom.kind != "symbol", label))
