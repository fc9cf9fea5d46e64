"""The relations that a series' columns satisfy, once their meanings and units are settled."""

import math
from collections.abc import Callable

from clampcat import calc
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.clean._ratings.meaning.diameter_choices import INNER, OUTER, SHAFT, SIZE
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.clean._ratings.meaning.load_rules import FORCE, TORQUE
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    NEAR,
    Band,
    ColumnFigures,
    axial_ratios,
    middle,
    pressure_fit,
    ratios,
    residual_fit,
    steadiness,
    thread_figures,
)

AXIAL, RESIDUAL, RINGS = "F = 2M/d", "Mres² + Mb² = M²", "M follows the rings' clamping force"
FRICTION, SCREWS = "M follows from pressure and friction", "M follows the screws' force"
PRESSURES = "pw·d = pn·D"
# These fix the torque's magnitude, so they tell it from a bending moment or a release torque.
CONFIRMING_TORQUE = frozenset({AXIAL, RESIDUAL, RINGS, FRICTION})

_HALF_THE_ROWS = 0.5
_FEWEST_ROWS = 3  # for a relation with a free factor
_FRICTION = Band(0.085, 0.17)
_SCREW_FACTOR = 0.2  # Ms = 0.2 · preload · thread diameter
_GRIP_OVER_PRELOAD = Band(0.15, 2)  # 2M/d over the screws' preload, for all usual tapers
_STEADY_GRIP = Band(0.75, 1.33)
_N_PER_KN = 1000


class _Figures:
    def __init__(self, block: ColumnBlock, rows: list[int]) -> None:
        self.block, self.rows = block, rows
        self.inner = self[SIZE] if SIZE in block.columns else self[INNER]
        self.outer = block.columns[SIZE].figures(rows, 1) if SIZE in block.columns else self[OUTER]
        self.shaft = self[SHAFT] if SHAFT in block.columns else self.inner
        self.grip_kn = [
            m and d and calc.axial_force(m, d) for m, d in zip(self[TORQUE], self.shaft, strict=True)
        ]

    def __getitem__(self, name: str) -> ColumnFigures:
        column = self.block.columns.get(name)
        return column.figures(self.rows) if column else [None] * len(self.rows)


def holding_relations(block: ColumnBlock, rows: list[int]) -> tuple[str, ...]:
    figures = _Figures(block, rows)
    return tuple(name for name, holds in _RELATIONS.items() if holds(figures))


def proven_sides(block: ColumnBlock) -> dict[str, str]:
    """The symbols of the two pressures with their meanings, if pw·d = pn·D holds and the symbols differ."""
    names = ("shaft_pressure_mpa", "hub_pressure_mpa") if PRESSURES in block.relations else ()
    sides = {symbol: name for name in names for symbol in block.columns[name].label.own.symbols}
    return sides if len(sides) == len(set(sides.values())) == len(names) else {}


def _axial(f: _Figures) -> bool:
    return NEAR.share(axial_ratios(f[TORQUE], f[FORCE], f.shaft)) >= _HALF_THE_ROWS


def _residual(f: _Figures) -> bool:
    return residual_fit(f[TORQUE], f["bending_moment_nm"], f["residual_torque_nm"]) >= MOST_ROWS


def _rings(f: _Figures) -> bool:
    rows = zip(f["clamping_force_n"], f["preload_n"], f.shaft, strict=True)
    expected = [
        calc.ring_torque(_N_PER_KN * pa, _N_PER_KN * pt, d) if pa and pt and d and pa > pt else None
        for pa, pt, d in rows
    ]
    return NEAR.share(ratios(f[TORQUE], expected)) >= MOST_ROWS


def _pressures(f: _Figures) -> bool:
    return pressure_fit(f["shaft_pressure_mpa"], f["hub_pressure_mpa"], f.inner, f.outer) >= _HALF_THE_ROWS


def _friction(f: _Figures) -> bool:
    """μ = F/(p·π·d·L) is steady and usual, for some length of the table."""
    on_hub = f.inner if SHAFT in f.block.columns else f.outer
    surfaces = ((f["shaft_pressure_mpa"], f.shaft), (f["hub_pressure_mpa"], on_hub))
    for pressure, diameter in (surface for surface in surfaces if any(surface[0])):
        for length in (column.figures(f.rows) for column in _lengths(f.block)):
            rows = zip(pressure, diameter, length, strict=True)
            normal_kn = [p and d and size and p * math.pi * d * size / _N_PER_KN for p, d, size in rows]
            if _is_steady_within(ratios(f.grip_kn, normal_kn), _FRICTION, NEAR):
                return True
    return False


def _lengths(block: ColumnBlock) -> list[Column]:
    """An attribute counts if it may be a length in mm, as an L or H without a legend is."""
    named = [block.columns[name] for name in ("l1_mm", "l2_mm", "l3_mm", "width_mm") if name in block.columns]
    plain = (column for column in block.attributes if column.form == "number" and not claims(column.label))
    return named + [column for column in plain if all(unit.symbol == "mm" for unit in column.printed_units)]


def _screws(f: _Figures) -> bool:
    columns = f.block.columns
    thread = thread_figures(columns.get("screws") or columns.get("screw_size"), f.rows)
    count = f["screw_count"]
    if "screws" in columns:
        values = (columns["screws"].values[row] for row in f.rows)
        count = [float(value.parts[0]) if value and value.form == "screws" else None for value in values]
    rows = zip(count, f["tightening_torque_nm"], thread, strict=True)
    preload_kn = [z and ms and size and z * ms / (_SCREW_FACTOR * size) for z, ms, size in rows]
    return _is_steady_within(ratios(f.grip_kn, preload_kn), _GRIP_OVER_PRELOAD, _STEADY_GRIP)


def _is_steady_within(found: list[float], usual: Band, steady: Band) -> bool:
    return (
        len(found) >= _FEWEST_ROWS and usual.holds(middle(found)) and steadiness(found, steady) >= MOST_ROWS
    )


_RELATIONS: dict[str, Callable[[_Figures], bool]] = {
    AXIAL: _axial,
    RESIDUAL: _residual,
    RINGS: _rings,
    FRICTION: _friction,
    SCREWS: _screws,
    PRESSURES: _pressures,
}
