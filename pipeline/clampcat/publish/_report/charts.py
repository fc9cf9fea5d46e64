"""The figures behind the report's plots. The page draws them when they are looked at."""

import math
from collections import defaultdict
from typing import Any

from clampcat._inspect.words import Row, series_name
from clampcat._schema.arrow import Tables

_MOST_SOUND_POINTS = 300
_RATING = ["row_id", "vendor", "series", "shaft_diameter_mm", "torque_nm", "status"]
_AXES = ("shape_factor", "hub_pressure_mpa", "yield_strength_mpa")


def torque_plots(tables: Tables) -> list[dict[str, Any]]:
    """For each series its points: shaft, torque, status and row id."""
    series = defaultdict(list)
    for table in ("ratings", "held_ratings"):
        for row in tables[table].select(_RATING).to_pylist():
            if _positive(row["shaft_diameter_mm"]) and _positive(row["torque_nm"]):
                point = row["shaft_diameter_mm"], row["torque_nm"], row["status"], row["row_id"]
                series[series_name(row)].append(point)
    return [
        {"name": name, "rows": len(points), "points": _thinned(sorted(points))}
        for name, points in sorted(series.items())
    ]


def heat_maps(tables: Tables) -> list[dict[str, Any]]:
    """For each vendor and shape factor its cells: pn, Re, K, the formula's K, status and row id."""
    maps = defaultdict(list)
    rows: list[Row] = [
        row for row in tables["hub_factors"].to_pylist() if all(_positive(row[a]) for a in _AXES)
    ]
    for row in rows:
        factors = [round(row[name], 3) if _positive(row[name]) else None for name in ("k", "k_formula")]
        cell = [row["hub_pressure_mpa"], row["yield_strength_mpa"], *factors, row["status"], row["row_id"]]
        maps[row["vendor"] or row["document"], row["shape_factor"]].append(cell)
    return [
        {"name": f"{name}, C = {shape:g}", "cells": cells} for (name, shape), cells in sorted(maps.items())
    ]


def _positive(value: float | None) -> bool:
    return value is not None and 0 < value < math.inf


def _thinned(points: list[tuple[float, float, str, str]]) -> list[tuple[float, float, str, str]]:
    """Every outlier, and as many sound points as an eye can tell apart."""
    sound = [point for point in points if point[2] == "ok"]
    step = math.ceil(len(sound) / _MOST_SOUND_POINTS) or 1
    return sound[::step] + [point for point in points if point[2] != "ok"]
