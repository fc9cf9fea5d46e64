"""Chooses a table's columns, words their labels and prints their values."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

from ruamel.yaml import YAML

from tests.support.generator.features import Features
from tests.support.generator.figures import SYSTEMS, UNITS, Figure, figure, fraction
from tests.support.generator.parts import Row

DIMENSIONS = {"mm": "length", "nm": "torque", "kn": "force", "n": "force", "mpa": "pressure", "kg": "mass"}
PER_SHAFT = ("shaft_diameter_mm", "torque_nm", "axial_force_kn")
KEYS = ("size", "inner_diameter_mm", "disc_inner", "outer_diameter_mm")


@dataclass(frozen=True)
class Printed:
    text: str
    values: Row  # what a reader should make of it
    number: float | None = None


@dataclass(frozen=True)
class Column:
    name: str
    group: str
    label: str
    symbol: str
    unit: str
    show: Callable[[Row], Printed]


@cache
def wordings() -> Any:
    return YAML(typ="safe").load(Path(__file__).with_name("wordings.yaml").read_text(encoding="utf-8"))


class Designer:
    def __init__(self, rng: Random, features: Features) -> None:
        self.rng, self.features = rng, features
        system = SYSTEMS.get(features.units, SYSTEMS["si"])
        self.units = {dimension: rng.choice(units) for dimension, units in system.items()}
        self.spelling = {unit: rng.choice(spellings) for unit, (_, spellings) in UNITS.items()}
        self.variant = rng.randrange(840)  # one for all columns, so that pw and pn are worded alike
        self.digits = rng.choice([3, 3, 4])
        self.fractions = rng.random() < 0.5
        self.times = rng.choice([" x ", " x ", "x", " × "])
        self.thread = rng.choice(["{screw_size}", "{screw_size}", "{screw_size}{times}{screw_length_mm}"])

    def words(self, entry: dict[str, list[str]]) -> str:
        languages = ("de", "en") if self.features.language == "both" else (self.features.language,)
        return "\n".join(entry[each][self.variant % len(entry[each])] for each in languages if each in entry)

    def columns(self) -> list[Column]:
        grouped = self.features.header in ("rows", "stacked") and self.rng.random() < 0.8
        columns = []
        for group, names in self._plan(grouped):
            title = self.words(wordings()["groups"][group]) if grouped and group and len(names) > 1 else ""
            for name in names:
                columns.append(self._column(name, title, self._unit(name)))
                if self.features.units == "two_units" and name in ("torque_nm", "axial_force_kn"):
                    second = self._column(name, title, "ftlb" if name == "torque_nm" else "lbf", False)
                    columns.append(second)
        return columns

    def _plan(self, grouped: bool) -> list[tuple[str, list[str]]]:
        rng, kind = self.rng, self.features.kind

        def some(share: float, *names: str) -> list[str]:
            return [name for name in names if rng.random() < share]

        is_joined = self.features.units != "imperial" and rng.random() < 0.35
        sizes = ["size"] if is_joined else ["inner_diameter_mm", "outer_diameter_mm"]
        lengths = ["l1_mm", *(some(0.5, "l2_mm", "l3_mm") if kind == "locking_assembly" else []), "width_mm"]
        loads = rng.sample(["torque_nm", "axial_force_kn"], 2) if rng.random() < 0.9 else ["torque_nm"]
        screws = [*rng.choice([["screws"], ["screw_count", "screw_size"]]), "tightening_torque_nm"]
        pressures = ("pressures", rng.sample(["shaft_pressure_mpa", "hub_pressure_mpa"], 2))
        if kind == "shrink_disc":
            first = ("", ["disc_inner", "shaft_diameter_mm"])
            rest = [("dimensions", ["outer_diameter_mm", "width_mm"]), ("loads", loads), ("screws", screws)]
        elif kind == "locking_element":
            first = ("dimensions", sizes + lengths)
            rest = [("", ["preload_n", "clamping_force_n"]), ("loads", loads), pressures]
        else:
            first = ("dimensions", sizes + lengths + some(0.3, "flange_diameter_mm"))
            rest = [("loads", loads), pressures, ("screws", screws)]
        if rng.random() < 0.4:
            rng.shuffle(rest)
        if grouped and kind == "locking_assembly" and rng.random() < 0.12:
            rest.append(("release", ["release_count", "release_size"]))
        plan = [first, *rest, ("", some(0.1, "speed") + some(0.85, "weight_kg"))]
        plan.insert(rng.choice([0, len(plan)]), ("", some(0.3, "article_number")))
        return plan

    def _unit(self, name: str) -> str:
        dimension = "length" if name in KEYS else DIMENSIONS.get(name.rpartition("_")[2])
        unit = self.units[dimension] if dimension else ""
        if name == "tightening_torque_nm" and unit == "kNm":
            return "Nm"
        return "N" if name.endswith("_n") and unit == "kN" and self.variant % 2 else unit

    def _column(self, name: str, group: str, unit: str, is_scored: bool = True) -> Column:
        entry = wordings()["columns"][name]
        label = self.words(entry["under"] if group and "under" in entry else entry)
        symbols = entry.get("symbols", [""])
        symbol = symbols[self.variant // 7 % len(symbols)]
        is_length = unit in ("mm", "inch")
        # No vendor leaves a count, a weight or the forces on bare rings to a letter alone.
        needs_words = not symbol or name in ("screw_count", "weight_kg", "speed") or name.endswith("_n")
        if self.features.labels == "words" and label and name != "size":
            symbol = symbol if name == "disc_inner" else ""
        elif not needs_words and (self.features.labels == "symbols" or (is_length and self.variant % 3)):
            label = ""
        spelling = "1/min" if name == "speed" else self.spelling.get(unit, "")

        def show(row: Row) -> Printed:
            printed = self._show(name, unit, row)
            return printed if is_scored else Printed(printed.text, {}, printed.number)

        return Column(name, group, label, symbol, spelling, show)

    def _show(self, name: str, unit: str, row: Row) -> Printed:
        if name == "size":
            inner, outer = (
                self._show(each, unit, row) for each in ("inner_diameter_mm", "outer_diameter_mm")
            )
            return Printed(inner.text + self.times + outer.text, inner.values | outer.values)
        if name in ("screws", "screw_size"):
            form = "{screw_count}{times}{screw_size}" if name == "screws" else self.thread
            return Printed(
                form.format(times=self.times, **row), {key: row[key] for key in row if key in form}
            )
        if name in ("screw_count", "article_number"):
            return Printed(str(row[name]), {name: row[name]})
        if not unit:
            speed = figure(400_000 / row["outer_diameter_mm"], self.features.numbers, 2).text
            others = {"release_count": "2" if row.get("screw_count", 0) < 9 else "4", "speed": speed}
            return Printed(others.get(name) or row["screw_size"], {})
        name = "inner_diameter_mm" if name == "disc_inner" else name
        factor = UNITS[unit][0] * (1000 if name.endswith("_n") else 1)
        shown = self._figure(name, unit, row[name] / factor)
        return Printed(shown.text, {name: shown.value * factor}, None if "/" in shown.text else shown.value)

    def _figure(self, name: str, unit: str, value: float) -> Figure:
        style = self.features.numbers
        if unit == "inch":
            is_fraction = self.fractions and name == "inner_diameter_mm"
            return fraction(value) if is_fraction else figure(value, style, decimals=3)
        if unit == "mm" or (name == "tightening_torque_nm" and unit == "Nm"):
            return figure(value, style, decimals=int(value != round(value)))
        return figure(value, style, self.digits if name in PER_SHAFT else 3)
