"""Prints a selection as a table, with the conditions and assumptions below it."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from clampcat.cli._query import output
from clampcat.cli._query.output import Record, cell, measure
from clampcat.cli._table import print_table, tell

_CONFIRMED = {"relation": "R", "second_source": "S", "both": "R S", "nothing": "none"}
_KINDS = {
    "shrink_disc": "Shrink discs, which clamp a hub from outside",
    "rigid_coupling": "Couplings, which join two shafts",
    "locking_element": "Bare rings, rated at their printed clamping force",
}


def print_parts(rows: Sequence[Record], total: int, request: Record) -> None:
    first = f"; the first {len(rows)}" if len(rows) < total else ""
    tell(f"{total} {'part carries' if total == 1 else 'parts carry'} {_load(request)}{first}.")
    sources = output.SourceNumbers()
    columns = _columns(rows, request)
    columns["source"] = [sources.cite(row["document"], row["page"], row["line"]) for row in rows]
    print()
    print_table(list(columns), list(zip(*columns.values(), strict=True)), left=(0, len(columns) - 1))
    print()
    sources.print_legend()
    output.print_marks(rows)
    for note in dict.fromkeys([*_part_notes(rows), *_material_notes(rows, request), *_rule_notes(rows)]):
        tell(note, indent="  ")


def print_misses(misses: Sequence[Record], request: Record, stderr: bool) -> None:
    tell(f"No part fits {_load(request)}." + (" The nearest misses:" if misses else ""), stderr=stderr)
    for row in misses:
        name = output.marked(row["row_id"], row["status"], row["stale"])
        tell(f"  {name} - {row['reasons']}", indent="      ", stderr=stderr)


def _load(request: Record) -> str:
    """The load as it was understood."""
    from clampcat.query import drive_torque

    low, high = request["shaft_mm"]
    torque = drive_torque(request["torque_nm"], request["power_kw"], request["speed_rpm"])
    others = (("axial_kn", "kN axial"), ("bending_nm", "Nm bending"))
    terms = [f"{measure(torque)} Nm", *(f"{measure(request[n])} {unit}" for n, unit in others if request[n])]
    shaft = measure(low) if low == high else f"{measure(low)} to {measure(high)}"
    mounting = [
        f", at {measure(request['speed_rpm'])} rpm" if request["speed_rpm"] else "",
        f", tightened to {100 * request['tightening']:g}%" if request["tightening"] < 1 else "",
        f", as {request['elements']} elements" if request["elements"] > 1 else "",
        ", against a shoulder" if request["against_shoulder"] else "",
    ]
    safety = f"with safety factor {request['safety']:g}"
    return f"{' + '.join(terms)} on a shaft of {shaft} mm {safety}{''.join(mounting)}"


def _columns(rows: Sequence[Record], request: Record) -> dict[str, list[str]]:
    columns = {
        "part": [output.marked(row["row_id"], row["status"], row["stale"]) for row in rows],
        "carries\nNm": [cell(math.floor(row["capacity_nm"] * 10 + 1e-6) / 10) for row in rows],
        "used\n%": [str(math.ceil(row["utilisation"] * 100 - 1e-9)) for row in rows],
        "width\nmm": [cell(row["width_mm"] and math.ceil(row["width_mm"] * 10 - 1e-6) / 10) for row in rows],
    }
    columns |= {
        title: [measure(row[name]) for row in rows] for title, name in _asked_for(rows, request).items()
    }
    columns["weight\nkg"] = [cell(row["weight_kg"] and float(f"{row['weight_kg']:.4g}")) for row in rows]
    if any(row["torque_confirmed_by"] for row in rows):
        columns["proof"] = [_CONFIRMED.get(row["torque_confirmed_by"], "-") for row in rows]
    return columns


def _asked_for(rows: Sequence[Record], request: Record) -> dict[str, str]:
    """The titles and names of the columns that only some options call for."""
    optional_columns = {
        "hub\nmin mm": ("least_hub_diameter_mm", _has(request, "hub")),
        "C": ("shape_factor", _has(request, "hub") and request["shape_factor"] != 1),
        "bore\nmax mm": ("greatest_bore_mm", _has(request, "shaft")),
        "tighten\nNm": ("applied_tightening_nm", request["tightening"] < 1),
        "max\nrpm": ("max_speed_rpm", request["speed_rpm"] and any(row["max_speed_rpm"] for row in rows)),
    }
    return {title: name for title, (name, wanted) in optional_columns.items() if wanted}


def _has(request: Record, piece: str) -> bool:
    return bool(request[f"{piece}_material"] or request[f"{piece}_yield_mpa"])


def _part_notes(rows: Sequence[Record]) -> Iterator[str]:
    if any(row["torque_confirmed_by"] for row in rows):
        yield "proof: the torque is confirmed by the row's other figures (R) or by a second source (S)."
    for kind, meaning in _KINDS.items():
        if series := dict.fromkeys(row["series"] for row in rows if row["kind"] == kind):
            yield f"{meaning}: {', '.join(series)}."
    if converted := [row["row_id"] for row in rows if row["applied_shaft_mm"] != row["shaft_diameter_mm"]]:
        yield f"Between sizes, with the torque converted from the printed shaft: {', '.join(converted)}."
    if on_request := [row["row_id"] for row in rows if row["on_request"]]:
        yield f"On request: {', '.join(on_request)}."


def _material_notes(rows: Sequence[Record], request: Record) -> Iterator[str]:
    for piece in ("hub", "shaft"):
        vendors: dict[str, dict[str, None]] = defaultdict(dict)
        for row in rows if request[f"{piece}_material"] else ():
            if mpa := row[f"{piece}_yield_mpa"]:
                vendors[f"Re = {mpa:g} MPa from {row[f'{piece}_yield_source']}"][_vendor(row)] = None
        for strength, names in vendors.items():
            yield f"{piece.title()} for {', '.join(names)}: {strength}."
    if not _has(request, "hub") and any(row["hub_rule"] for row in rows):
        yield "The hub is not checked. Add --hub-material or --hub-yield for its least diameter."


def _rule_notes(rows: Sequence[Record]) -> Iterator[str]:
    """Series with the same conditions share a line. Where a series' parts differ, each is named."""
    for column, form in (
        ("conditions", "Conditions for {}: {}."),
        ("assumed_rules", "Not stated for {}, so by the strictest known rule: {}."),
    ):
        groups: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
        kinds = Counter(text[:2] for text in {(row["vendor"], row["series"], row[column]) for row in rows})
        for row in rows:
            if row[column]:
                name = row["series"] if kinds[row["vendor"], row["series"]] == 1 else _part_name(row)
                groups[row[column]][_vendor(row)][name] = None
        for text, vendors in groups.items():
            names = ", ".join(f"{vendor} ({', '.join(series)})" for vendor, series in vendors.items())
            yield form.format(names, text)


def _part_name(row: Record) -> str:
    sides = (row[f"{side}_diameter_mm"] for side in ("inner", "outer"))
    return f"{row['series']} {'x'.join(f'{round(side, 2):g}' for side in sides if side)}"


def _vendor(row: Record) -> str:
    return row["vendor"] or "an unknown vendor"
