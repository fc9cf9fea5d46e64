"""The commands about one part: `equivalents` and `size`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, CatalogOption, RawOption
from clampcat.cli._query import options as shared
from clampcat.cli._query import output
from clampcat.cli._query.catalog import catalog_at
from clampcat.cli._query.options import HUB, LOAD, option
from clampcat.cli._query.output import Format, Record, cell
from clampcat.cli._query.values import LENGTH, design_arguments, optional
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
    header = [
        "part",
        "width\nmm",
        "torque\nNm",
        "hub pn\nMPa",
        "same\nspace",
        "as\nstrong",
        "same\nfunction",
        "source",
    ]
    sources = output.SourceNumbers()
    lines = [
        [
            output.marked(row["other_row_id"], row["other_status"], row["other_stale"]),
            *("?" if row[name] is None else cell(round(row[name], 2), "+") for name in _DIFFERENCES),
            "?" if row["fits_same_space"] is None else cell(row["fits_same_space"]),
            _strength(row),
            "?" if row["same_function"] is None else cell(row["same_function"]),
            sources.cite(row["other_document"], row["other_page"], row["other_line"]),
        ]
        for row in rows
    ]
    print_table(header, lines, left=(0, 4, 5, 6, 7))
    print()
    sources.print_legend()
    _explain_equivalents(rows, has_unknown=any("?" in line for line in lines))


def _explain_equivalents(rows: Sequence[Record], has_unknown: bool) -> None:
    if rows[0]["status"] != "ok":
        tell(f"! {rows[0]['row_id']} itself has a warning, and is compared as printed.", indent="  ")
    output.print_marks(rows, "other_")
    for difference in dict.fromkeys(row["function_difference"] for row in rows if row["function_difference"]):
        others = ", ".join(row["other_row_id"] for row in rows if row["function_difference"] == difference)
        tell(f"Not the same function, as it {difference}: {others}.", indent="  ")
    if any(_strength(row) == "torque" for row in rows):
        tell("torque: as strong in torque, but with a lower bending rating or none.", indent="  ")
    if has_unknown:
        tell("?: a figure or a fact is not printed for one of the two.")
    if any((row["hub_pressure_difference_mpa"] or 0) > 0 for row in rows):
        tell("A higher pn needs a thicker hub: check it with `clampcat size`.")


def _strength(row: Record) -> str:
    if row["at_least_as_strong"] is None:
        return "?"
    return "yes" if row["at_least_as_strong"] else "torque" if row["as_much_torque"] else "no"


def size(
    context: typer.Context,
    part: shared.PartArgument,
    torque: shared.Torque = None,
    power: shared.Power = None,
    speed: shared.Speed = None,
    axial: shared.Axial = "0",
    bending: shared.Bending = "0",
    safety: shared.Safety = "1",
    under_bending: Annotated[
        bool,
        typer.Option("--under-bending", help="Use the pressures at Mb max.", rich_help_panel=LOAD),
    ] = False,
    hub_material: shared.HubMaterial = None,
    hub_yield: shared.HubYield = None,
    hub_modulus: shared.HubModulus = None,
    hub_width: shared.HubWidth = None,
    hub_diameter: Annotated[str | None, option("--hub-diameter", "MM", "A hub to check.", HUB)] = None,
    shape_factor: shared.ShapeFactor = "1",
    shaft: Annotated[str | None, option("--shaft", "MM", "A disc's shaft between sizes.", HUB)] = None,
    bore: shared.Bore = None,
    shaft_material: shared.ShaftMaterial = None,
    shaft_yield: shared.ShaftYield = None,
    shaft_modulus: shared.ShaftModulus = None,
    tightening: shared.Tightening = "1",
    elements: shared.Elements = 1,
    against_shoulder: shared.Shoulder = False,
    sheet: Annotated[Path | None, option("--sheet", "FILE", "Also write a one-page sheet, as .html.")] = None,
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: shared.FormatOption = Format.table,
) -> None:
    """Work out one part's load, conditions, least hub and greatest shaft bore, step by step.

    Example: clampcat size "AB 12 50x80" --torque 1200 --hub-material GGG40 --sheet drive.html
    """
    steps = catalog_at(catalog).size(
        part,
        **design_arguments(context.params),
        hub_diameter_mm=optional("--hub-diameter", hub_diameter, LENGTH),
        shaft_mm=optional("--shaft", shaft, LENGTH),
        under_bending=under_bending,
        sheet=sheet,
        raw=raw,
    )
    if form is Format.table:
        _print_steps(output.records(steps))
    else:
        output.print_data(steps, form)
    if sheet:
        tell(f"Wrote {sheet}", stderr=True)
        if steps.attrs["no_crop"]:
            tell(f"It lists the row's cells instead of a crop, as {steps.attrs['no_crop']}.", stderr=True)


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
    value = None if step["value"] is None else f"{output.measure(step['value'])} {step['unit'] or ''}".strip()
    terms = [term for term in (step["formula"], step["figures"], value) if term]
    lines = [" = ".join(terms)] if terms else []
    if len(terms) == 3 and len(step["formula"]) > 3:
        lines = [terms[0], f"= {terms[1]} = {terms[2]}"]
    if lines and step["holds"] is not None:
        lines[-1] += ": holds" if step["holds"] else ": FAILS"
    if step["remark"]:
        lines.append(f"({step['remark']})" if lines else step["remark"])
    return lines
