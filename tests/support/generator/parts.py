"""Random series that obey the physics, in the catalog's units."""

from math import pi
from random import Random
from typing import Any

Row = dict[str, Any]

METRIC = [
    *(14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48),
    *range(50, 100, 5),
    *range(100, 200, 10),
    *range(200, 520, 20),
]
INCH = [25.4 * sixteenths / 16 for sixteenths in (*range(12, 32), *range(32, 64, 2), *range(64, 132, 4))]
# The greatest d that a screw is used for, its thread, and its preload (kN) and torque (Nm) in class 12.9.
SCREWS = [
    (19, 4, 6.55, 4.9),
    (40, 6, 15.1, 17),
    (65, 8, 27.9, 41),
    (95, 10, 44.3, 83),
    (130, 12, 64.5, 145),
    (200, 14, 88.5, 230),
    (260, 16, 123, 355),
    (340, 20, 192, 690),
    (999, 22, 239, 930),
]
FRICTION = 0.12
STEEL_KG_PER_MM3 = 7.85e-6


def make_series(rng: Random, kind: str, inch: bool, most: int) -> list[list[Row]]:
    """The rows of each size; only a shrink disc has several."""
    sizes = INCH if inch else METRIC[10:] if kind == "shrink_disc" else METRIC
    count = rng.randint(6, min(most, len(sizes)))
    first = rng.randint(0, len(sizes) - count)
    make = {"locking_assembly": _assembly, "locking_element": _rings, "shrink_disc": _disc}[kind]
    design = {
        "pressure": rng.uniform(130, 240),
        "length": rng.uniform(2.8, 5.5),
        "wall": rng.uniform(3.6, 4.8),
        "gain": rng.uniform(0.35, 0.6),
        "shafts": rng.choice([2, 3, 3]),
    }
    return [make(d, design) for d in sizes[first : first + count]]


def _screw(d: float) -> tuple[int, float, float]:
    return next(screw[1:] for screw in SCREWS if d <= screw[0])


def _loads(d: float, outer: float, length: float, force: float) -> Row:
    pressure = 1000 * force / (FRICTION * pi * d * length)
    return {
        "inner_diameter_mm": d,
        "outer_diameter_mm": outer,
        "shaft_diameter_mm": d,
        "l1_mm": length,
        "axial_force_kn": force,
        "torque_nm": force * d / 2,
        "shaft_pressure_mpa": pressure,
        "hub_pressure_mpa": pressure * d / outer,
    }


def _weight(d: float, outer: float, width: float) -> float:
    return 0.8 * pi / 4 * (outer**2 - d**2) * width * STEEL_KG_PER_MM3


def _assembly(d: float, design: Row) -> list[Row]:
    thread, preload, tightening = _screw(d)
    outer, length = round(d + design["wall"] * thread), round(design["length"] * thread)
    each = design["gain"] * preload
    count = max(3, round(design["pressure"] * FRICTION * pi * d * length / 1000 / each))
    width = length + 3 * thread
    return [
        _loads(d, outer, length, count * each)
        | {
            "l2_mm": length + thread,
            "l3_mm": length + 2 * thread,
            "width_mm": width,
            "flange_diameter_mm": outer + thread + 2,
            "screw_count": count,
            "screw_size": f"M{thread}",
            "screw_length_mm": 5 * round((length + thread) / 5),
            "tightening_torque_nm": tightening,
            "weight_kg": _weight(d, outer, length + 2 * thread),
        }
    ]


def _rings(d: float, design: Row) -> list[Row]:
    thread = _screw(d)[0]
    outer, length = round(d + 0.3 * design["wall"] * thread), round(0.3 * design["length"] * thread, 1)
    force = 0.6 * design["pressure"] * FRICTION * pi * d * length / 1000
    working = 1000 * force * 0.54 / FRICTION
    preload = 2200 * length
    return [
        _loads(d, outer, length, force)
        | {
            "width_mm": round(1.15 * length, 1),
            "preload_n": preload,
            "clamping_force_n": preload + working,
            "weight_kg": _weight(d, outer, length),
        }
    ]


def _disc(d: float, design: Row) -> list[Row]:
    thread, preload, tightening = _screw(d)
    d = round(d)
    outer, width = round(1.55 * d + 3 * thread), round(design["length"] * thread + 0.12 * d)
    step = 1 if d < 45 else 2 if d < 90 else 5 if d < 240 else 10
    shafts = [step * (round(0.76 * d / step) + n) for n in range(design["shafts"])]
    count = max(4, round(0.8 * d / thread))
    forces = [0.7 * count * preload * (shaft / shafts[0]) ** 1.2 for shaft in shafts]
    return [
        {
            "inner_diameter_mm": d,
            "outer_diameter_mm": outer,
            "shaft_diameter_mm": shaft,
            "width_mm": width,
            "axial_force_kn": force,
            "torque_nm": force * shaft / 2,
            "screw_count": count,
            "screw_size": f"M{thread}",
            "screw_length_mm": 5 * round(0.8 * width / 5),
            "tightening_torque_nm": tightening,
            "weight_kg": _weight(d, outer, 0.8 * width),
        }
        for shaft, force in zip(shafts, forces, strict=True)
    ]
