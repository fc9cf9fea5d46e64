"""The command `select`."""

import math
from collections.abc import Sequence
from typing import Annotated, Any

import typer

from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption
from clampcat.cli._query import options as shared
from clampcat.cli._query import output
from clampcat.cli._query.catalog import catalog_at
from clampcat.cli._query.options import HUB, option
from clampcat.cli._query.output import Format, Record, cell
from clampcat.cli._query.values import (
    FACTOR,
    FORCE,
    LENGTH,
    POWER,
    SHARE,
    SPEED,
    STRESS,
    TORQUE,
    figure,
    optional,
    shaft_range,
)
from clampcat.cli._table import print_table, tell

_LOAD, _PARTS = "Load", "Parts"
_KINDS = "locking_assembly, locking_element, shrink_disc or rigid_coupling."


def select(
    shaft: Annotated[str, option("--shaft", "MM", 'Such as 50, 45..55 or "1 1/8in".', _LOAD)],
    torque: Annotated[str | None, option("--torque", "NM", "The peak torque.", _LOAD)] = None,
    power: Annotated[str | None, option("--power", "KW", "With --speed, instead of a torque.", _LOAD)] = None,
    speed: Annotated[str | None, option("--speed", "RPM", "The speed at that power.", _LOAD)] = None,
    axial: Annotated[str, option("--axial", "KN", "The axial force.", _LOAD)] = "0",
    bending: Annotated[str, option("--bending", "NM", "The bending moment.", _LOAD)] = "0",
    safety: Annotated[str, option("--safety", "FACTOR", "Multiplies every load.", _LOAD)] = "1",
    hub_material: shared.HubMaterial = None,
    hub_yield: shared.HubYield = None,
    hub_width: shared.HubWidth = None,
    max_hub_diameter: Annotated[
        str | None, option("--max-hub-diameter", "MM", "The room for the hub, or for a disc.", HUB)
    ] = None,
    bore: shared.Bore = None,
    shaft_material: shared.ShaftMaterial = None,
    shaft_yield: shared.ShaftYield = None,
    max_width: Annotated[
        str | None, option("--max-width", "MM", "The greatest overall width.", _PARTS)
    ] = None,
    kind: Annotated[str | None, option("--kind", "KIND", _KINDS, _PARTS)] = None,
    vendor: Annotated[str | None, option("--vendor", "NAME", "Only this vendor.", _PARTS)] = None,
    self_centring: Annotated[
        bool, typer.Option("--self-centring", help="Only parts said to centre.", rich_help_panel=_PARTS)
    ] = False,
    tightening: shared.Tightening = "1",
    limit: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only the first N parts.")] = None,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: shared.FormatOption = Format.table,
) -> None:
    """List the parts that carry a load, the most compact first.

    A figure may have a unit (2.5kNm, 800N, 2in). When nothing fits, the nearest misses say why.

    Example: clampcat select --shaft 50 --torque 1200 --axial 20 --safety 1.5 --hub-material C45
    """
    request: dict[str, Any] = {
        "shaft_mm": shaft_range(shaft),
        "torque_nm": optional("--torque", torque, TORQUE),
        "power_kw": optional("--power", power, POWER),
        "speed_rpm": optional("--speed", speed, SPEED),
        "axial_kn": figure("--axial", axial, FORCE),
        "bending_nm": figure("--bending", bending, TORQUE),
        "safety": figure("--safety", safety, FACTOR),
        "hub_material": hub_material,
        "hub_yield_mpa": optional("--hub-yield", hub_yield, STRESS),
        "hub_width_mm": optional("--hub-width", hub_width, LENGTH),
        "max_hub_diameter_mm": optional("--max-hub-diameter", max_hub_diameter, LENGTH),
        "max_width_mm": optional("--max-width", max_width, LENGTH),
        "bore_mm": optional("--bore", bore, LENGTH),
        "shaft_material": shaft_material,
        "shaft_yield_mpa": optional("--shaft-yield", shaft_yield, STRESS),
        "tightening": figure("--tightening", tightening, SHARE),
        "kind": kind,
        "vendor": vendor,
        "self_centring": self_centring,
    }
    source = catalog_at(catalog)
    found = source.select(**request)
    shown = found.head(limit or len(found))
    if form is not Format.table:
        output.print_data(shown, form)
    elif len(found):
        first = f"; the first {len(shown)}" if len(shown) < len(found) else ""
        tell(f"{len(found)} {'part carries' if len(found) == 1 else 'parts carry'} {_load(request)}{first}.")
        _print_parts(output.records(shown), request)
    if not len(found):
        misses = output.records(source.select(**request, near_misses=True))
        _print_misses(misses, request, stderr=form is not Format.table)


def _load(request: Record) -> str:
    """The load as it was understood."""
    from clampcat.query import drive_torque

    low, high = request["shaft_mm"]
    torque = drive_torque(request["torque_nm"], request["power_kw"], request["speed_rpm"])
    terms = [f"{torque:.7g} Nm"]
    if request["axial_kn"]:
        terms.append(f"{request['axial_kn']:g} kN axial")
    if request["bending_nm"]:
        terms.append(f"{request['bending_nm']:.7g} Nm bending")
    shaft = cell(low) if low == high else f"{cell(low)} to {cell(high)}"
    tightening = f", tightened to {100 * request['tightening']:g}%" if request["tightening"] < 1 else ""
    return (
        f"{' + '.join(terms)} on a shaft of {shaft} mm with safety factor {request['safety']:g}{tightening}"
    )


def _print_parts(rows: Sequence[Record], request: Record) -> None:
    sources = output.SourceNumbers()
    columns = {
        "part": [output.marked(row["row_id"], row["status"], row["stale"]) for row in rows],
        "carries\nNm": [cell(math.floor(row["capacity_nm"] * 10 + 1e-6) / 10) for row in rows],
        "used\n%": [str(math.ceil(row["utilisation"] * 100 - 1e-9)) for row in rows],
        "width\nmm": [cell(_tenths(row["width_mm"])) for row in rows],
    }
    optional_columns = {
        "hub\nmin mm": ("least_hub_diameter_mm", request["hub_material"] or request["hub_yield_mpa"]),
        "bore\nmax mm": ("greatest_bore_mm", request["shaft_material"] or request["shaft_yield_mpa"]),
        "tighten\nNm": ("applied_tightening_nm", request["tightening"] < 1),
    }
    for title, (name, wanted) in optional_columns.items():
        if wanted:
            columns[title] = [cell(row[name]) for row in rows]
    columns["weight\nkg"] = [cell(row["weight_kg"] and float(f"{row['weight_kg']:.4g}")) for row in rows]
    columns["source"] = [sources.cite(row["document"], row["page"], row["line"]) for row in rows]
    print()
    print_table(list(columns), list(zip(*columns.values(), strict=True)), left=(0, len(columns) - 1))
    print()
    sources.print_legend()
    output.print_marks(rows)
    for note in _notes(rows, request):
        tell(note, indent="  ")


def _tenths(value: float | None) -> float | None:
    return value and math.ceil(value * 10 - 1e-6) / 10


def _notes(rows: Sequence[Record], request: Record) -> list[str]:
    notes = []
    for piece in ("hub", "shaft"):
        if request[f"{piece}_material"]:
            notes += [
                f"{piece.title()} for {row['vendor'] or 'an unknown vendor'}: "
                f"Re = {row[f'{piece}_yield_mpa']:g} MPa from {row[f'{piece}_yield_source']}."
                for row in rows
                if row[f"{piece}_yield_mpa"]
            ]
    for kind, meaning in (
        ("shrink_disc", "Shrink discs, which clamp a hub from outside"),
        ("rigid_coupling", "Couplings, which join two shafts"),
        ("locking_element", "Bare rings, rated at their printed clamping force"),
    ):
        if series := dict.fromkeys(row["series"] for row in rows if row["kind"] == kind):
            notes.append(f"{meaning}: {', '.join(series)}.")
    if on_request := [row["row_id"] for row in rows if row["on_request"]]:
        notes.append(f"On request: {', '.join(on_request)}.")
    if not (request["hub_material"] or request["hub_yield_mpa"]) and any(row["hub_rule"] for row in rows):
        notes.append("The hub is not checked. Add --hub-material or --hub-yield for its least diameter.")
    return list(dict.fromkeys(notes))


def _print_misses(misses: Sequence[Record], request: Record, stderr: bool) -> None:
    tell(f"No part fits {_load(request)}." + (" The nearest misses:" if misses else ""), stderr=stderr)
    for row in misses:
        name = output.marked(row["row_id"], row["status"], row["stale"])
        tell(f"  {name} - {row['reasons']}", indent="      ", stderr=stderr)
