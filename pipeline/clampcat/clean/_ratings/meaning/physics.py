"""What a column's figures say about its meaning, once the diameters are known."""

from itertools import permutations, product

from clampcat._vocabulary.labels import meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import NAMED, Scores
from clampcat.clean._ratings.meaning.relations import (
    ColumnFigures,
    axial_fit,
    pressure_fit,
    ratios,
    residual_fit,
    share,
    thread_figures,
    tightening_fit,
)
from clampcat.clean._ratings.meaning.scales import measured

_CONFIRMED, _REFUTED = 3.0, -3.0
_THREADS = {2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 48}
_PRESSURE_PAIRS = (
    ("shaft_pressure_mpa", "hub_pressure_mpa"),
    ("shaft_pressure_bending_mpa", "hub_pressure_bending_mpa"),
)


class Physics:
    """Adds to the labels' scores what the figures confirm or refute."""

    def __init__(
        self, scores: dict[Column, Scores], size: Diameters, rows: list[int], imperial: bool
    ) -> None:
        self._scores, self._size, self._rows, self._imperial = scores, size, rows, imperial
        self.bonus: dict[Column, Scores] = {column: {} for column in scores}
        self._screws()
        self._ratings()
        self._pressures()
        self._geometry()

    def _candidates(self, name: str, least: float) -> dict[Column, ColumnFigures]:
        dimension = meanings()[name].dimension
        return {
            column: (measured(column, dimension, self._imperial) if dimension else column).figures(self._rows)
            for column, scores in self._scores.items()
            if column.form == "number" and scores.get(name, -NAMED) >= least
        }

    def _add(self, column: Column, name: str, amount: float) -> None:
        """A relation counts once, however many partners satisfy it."""
        known = self.bonus[column].get(name, 0)
        self.bonus[column][name] = max(known, amount) if amount > 0 else known + amount

    def _screws(self) -> None:
        threads = [c for c, s in self._scores.items() if c.form in ("screws", "thread") and s]
        for column, figures in self._candidates("screw_size", 0).items():
            metric = set(filter(None, figures)) <= _THREADS and self._scores[column]["screw_size"] >= 2
            if metric and self._scores[column]["screw_size"] > self._scores[column].get("screw_count", 0):
                threads.append(column)
                self._add(column, "screw_size", 1)
            else:
                self._add(column, "screw_size", -NAMED / 2)
        beside = {thread.position + step for thread in threads for step in (-1, 1)}
        for column, figures in self._candidates("screw_count", 0).items():
            whole = share([float(f.is_integer() and f <= 200) for f in figures if f], 1, 1) >= 0.8
            self._add(column, "screw_count", 0.5 * (column.position in beside) if whole else -NAMED / 2)
        for column in self._candidates("screw_length_mm", 0):
            after_thread = any(column.position == thread.position + 1 for thread in threads)
            lettered = column.label.has("screw") and column.label.own.text[:2].strip().lower() in ("l", "ls")
            if lettered or (after_thread and column.label.has("length") and not column.label.own.symbols):
                self._add(column, "screw_length_mm", _CONFIRMED)
        for column in self._candidates("screw_class", -NAMED / 2):
            is_class = {text.replace(",", ".") for text in column.texts()} <= {"8.8", "10.9", "12.9"}
            self._add(
                column, "screw_class", _CONFIRMED * (not column.printed_units) if is_class else -NAMED / 2
            )
        for column, figures in self._candidates("tightening_torque_nm", 1.5).items():
            fits = [tightening_fit(figures, thread_figures(thread, self._rows)) for thread in threads]
            if max(fits, default=0) >= 0.8:
                self._add(column, "tightening_torque_nm", _CONFIRMED)
            elif any(any(thread_figures(thread, self._rows)) for thread in threads) and any(figures):
                # Set screws take far less than their thread allows.
                self._add(column, "tightening_torque_nm", 0 if column.label.has("screw") else _REFUTED / 2)

    def _ratings(self) -> None:
        torques = self._candidates("torque_nm", 0)
        for (m, torque), (f, force) in product(
            torques.items(), self._candidates("axial_force_kn", -2).items()
        ):
            fit = axial_fit(torque, force, self._size.shaft) if m is not f else 0
            labelled = self._scores[m]["torque_nm"] > 0 and self._scores[f]["axial_force_kn"] > 0
            if fit >= (0.4 if labelled else 0.85):
                self._add(m, "torque_nm", _CONFIRMED)
                self._add(f, "axial_force_kn", _CONFIRMED)
        for column in torques:
            if (
                self.bonus[column].get("tightening_torque_nm", 0) > 0
                and "torque_nm" not in self.bonus[column]
            ):
                self._add(column, "torque_nm", _REFUTED / 2)
        bendings, rests = (
            self._candidates("bending_moment_nm", 3),
            self._candidates("residual_torque_nm", 1.5),
        )
        for m, b, r in product(self._candidates("torque_nm", 2), bendings, rests):
            if len({m, b, r}) == 3 and residual_fit(torques[m], bendings[b], rests[r]) >= 0.8:
                self._add(b, "bending_moment_nm", _CONFIRMED)
                self._add(r, "residual_torque_nm", _CONFIRMED)

    def _pressures(self) -> None:
        if "shaft_diameter_mm" in self._size.chosen:
            return  # nothing presses on a shrink disc's D, so the ratio would fit only by chance
        for on_shaft, on_hub in _PRESSURE_PAIRS:
            figures = self._candidates(on_shaft, 1) | self._candidates(on_hub, 1)
            for w, n in permutations(figures, 2):
                fit = pressure_fit(figures[w], figures[n], self._size.inner, self._size.outer)
                if fit >= 0.6 and abs(w.position - n.position) <= 2:
                    self._add(w, on_shaft, _CONFIRMED + fit)
                    self._add(n, on_hub, _CONFIRMED + fit)

    def _geometry(self) -> None:
        # A D1 inside the part is a pitch circle or a bore, whatever its symbol.
        for column, figures in self._candidates("flange_diameter_mm", 2).items():
            over_outer = ratios(figures, self._size.outer)
            if over_outer and share(over_outer, 1, 3) < 0.5:
                self._add(column, "flange_diameter_mm", -NAMED / 2)
