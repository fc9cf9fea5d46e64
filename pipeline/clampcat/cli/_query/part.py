"""The commands about one part: `equivalents` and `size`."""

from collections.abc import Sequence
from typing import Annotated

import typer

from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption
from clampcat.cli._query import options as shared
from clampcat.cli._query import output
from clampcat.cli._query.catalog import catalog_at
from clampcat.cli._query.options import HUB, option
from clampcat.cli._query.output import Format, Record, cell
from clampcat.cli._query.values import FACTOR, LENGTH, SHARE, STRESS, figure, optional
from clampcat.cli._table import print_table, tell

_DIFFERENCES = ("width_difference_mm", "torque_difference_nm", "hub_pressure_difference_mpa")


def equivalents(
    part: shared.PartArgument,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: shared.FormatOption = Format.table,
) -> None:
    """List the parts of any vendor with the same d and D, and how each differs.

    Example: clampcat equivalents "AB 12 50x80"
    """
    found = catalog_at(catalog).equivalents(part)
    if form is not Format.table:
        output.print_data(found, form)
    elif len(found):
        _print_equivalents(output.records(found))
    if not len(found):
        tell(f"No other part has the diameters of {part}.", stderr=form is not Format.table)


def _print_equivalents(rows: Sequence[Record]) -> None:
    tell(f"In place of {rows[0]['row_id']}, each figure as more (+) or less (-):")
    print()
    header = ["part", "width\nmm", "torque\nNm", "hub pn\nMPa", "same\nspace", "as\nstrong", "source"]
    sources = output.SourceNumbers()
    lines = [
        [
            output.marked(row["other_row_id"], row["other_status"], row["other_stale"]),
            *("?" if row[name] is None else cell(round(row[name], 2), "+") for name in _DIFFERENCES),
            "?" if row["fits_same_space"] is None else cell(row["fits_same_space"]),
            _strength(row),
            sources.cite(row["other_document"], row["other_page"], row["other_line"]),
        ]
        for row in rows
    ]
    print_table(header, lines, left=(0, 4, 5, 6))
    print()
    sources.print_legend()
    if rows[0]["status"] != "ok":
        tell(f"! {rows[0]['row_id']} itself has a warning, and is compared as printed.", indent="  ")
    output.print_marks(rows, "other_")
    if any(_strength(row) == "torque" for row in rows):
        tell("torque: as strong in torque, but with a lower bending rating or none.", indent="  ")
    if any("?" in line for line in lines):
        tell("?: a figure is not printed for one of the two.")
    if any((row["hub_pressure_difference_mpa"] or 0) > 0 for row in rows):
        tell("A higher pn needs a thicker hub: check it with `clampcat size`.")


def _strength(row: Record) -> str:
    if row["at_least_as_strong"] is None:
        return "?"
    return "yes" if row["at_least_as_strong"] else "torque" if row["as_much_torque"] else "no"


def size(
    part: shared.PartArgument,
    hub_material: shared.HubMaterial = None,
    hub_yield: shared.HubYield = None,
    hub_width: shared.HubWidth = None,
    hub_diameter: Annotated[str | None, option("--hub-diameter", "MM", "A hub to check.", HUB)] = None,
    shape_factor: Annotated[
        str, option("--shape-factor", "C", "From 0.6 to 1, by the hub's form.", HUB)
    ] = "1",
    bore: shared.Bore = None,
    shaft_material: shared.ShaftMaterial = None,
    shaft_yield: shared.ShaftYield = None,
    tightening: shared.Tightening = "1",
    under_bending: Annotated[
        bool, typer.Option("--under-bending", help="Use the pressures at the greatest bending moment.")
    ] = False,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: shared.FormatOption = Format.table,
) -> None:
    """Work out the least hub and the greatest shaft bore for one part, step by step.

    Example: clampcat size "AB 12 50x80" --hub-material GGG40 --shaft-material "Ck 45"
    """
    steps = catalog_at(catalog).size(
        part,
        hub_material=hub_material,
        hub_yield_mpa=optional("--hub-yield", hub_yield, STRESS),
        hub_width_mm=optional("--hub-width", hub_width, LENGTH),
        hub_diameter_mm=optional("--hub-diameter", hub_diameter, LENGTH),
        shape_factor=figure("--shape-factor", shape_factor, FACTOR),
        shaft_material=shaft_material,
        shaft_yield_mpa=optional("--shaft-yield", shaft_yield, STRESS),
        bore_mm=optional("--bore", bore, LENGTH),
        tightening=figure("--tightening", tightening, SHARE),
        under_bending=under_bending,
    )
    if form is Format.table:
        _print_steps(output.records(steps))
    else:
        output.print_data(steps, form)


def _print_steps(steps: Sequence[Record]) -> None:
    tell(steps[0]["row_id"])
    section, margin = "part", " " * 22
    for step in steps:
        if step["section"] != section:
            section = step["section"]
            print(f"\n{section.title()}")
        for number, line in enumerate(_step_lines(step)):
            label = "" if number else f"  {step['step']}"
            tell(label.ljust(len(margin)) + line, indent=margin)


def _step_lines(step: Record) -> list[str]:
    value = None if step["value"] is None else f"{step['value']:.7g} {step['unit'] or ''}".strip()
    terms = [term for term in (step["formula"], step["figures"], value) if term]
    lines = [" = ".join(terms)] if terms else []
    if len(terms) == 3 and len(step["formula"]) > 3:
        lines = [terms[0], f"= {terms[1]} = {terms[2]}"]
    if lines and step["holds"] is not None:
        lines[-1] += ": holds" if step["holds"] else ": FAILS"
    if step["remark"]:
        lines.append(f"({step['remark']})" if lines else step["remark"])
    return lines
