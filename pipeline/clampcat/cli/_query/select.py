"""The command `select`."""

from typing import Annotated, Any

import typer

from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption
from clampcat.cli._query import options as shared
from clampcat.cli._query import output, select_output
from clampcat.cli._query.catalog import catalog_at
from clampcat.cli._query.options import HUB, LOAD, option
from clampcat.cli._query.output import Format
from clampcat.cli._query.values import LENGTH, design_arguments, optional, shaft_range
from clampcat.cli._table import tell

_PARTS = "Parts"
_KINDS = "locking_assembly, locking_element, shrink_disc or rigid_coupling."


def select(
    context: typer.Context,
    shaft: Annotated[str, option("--shaft", "MM", 'Such as 50, 45..55 or "1 1/8in".', LOAD)],
    torque: shared.Torque = None,
    power: shared.Power = None,
    speed: shared.Speed = None,
    axial: shared.Axial = "0",
    bending: shared.Bending = "0",
    safety: shared.Safety = "1",
    hub_material: shared.HubMaterial = None,
    hub_yield: shared.HubYield = None,
    hub_modulus: shared.HubModulus = None,
    hub_width: shared.HubWidth = None,
    shape_factor: shared.ShapeFactor = "1",
    max_hub_diameter: Annotated[
        str | None, option("--max-hub-diameter", "MM", "The room for the hub, or for a disc.", HUB)
    ] = None,
    bore: shared.Bore = None,
    shaft_material: shared.ShaftMaterial = None,
    shaft_yield: shared.ShaftYield = None,
    shaft_modulus: shared.ShaftModulus = None,
    max_width: Annotated[
        str | None, option("--max-width", "MM", "The greatest overall width.", _PARTS)
    ] = None,
    kind: Annotated[str | None, option("--kind", "KIND", _KINDS, _PARTS)] = None,
    vendor: Annotated[str | None, option("--vendor", "NAME", "Only this vendor.", _PARTS)] = None,
    self_centring: Annotated[
        bool, typer.Option("--self-centring", help="Only parts said to centre.", rich_help_panel=_PARTS)
    ] = False,
    between_sizes: Annotated[
        bool,
        typer.Option(
            "--between-sizes", help="Also discs whose vendor permits this shaft.", rich_help_panel=_PARTS
        ),
    ] = False,
    tightening: shared.Tightening = "1",
    elements: shared.Elements = 1,
    against_shoulder: shared.Shoulder = False,
    limit: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only the first N parts.")] = None,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: shared.FormatOption = Format.table,
) -> None:
    """List the parts that carry a load under their vendors' rules, the most compact first.

    A figure may have a unit (2.5kNm, 800N, 2in). When nothing fits, the nearest misses say why.

    Example: clampcat select --shaft 50 --torque 1200 --axial 20 --safety 1.5 --hub-yield 350
    """
    request: dict[str, Any] = design_arguments(context.params) | {
        "shaft_mm": shaft_range(shaft),
        "max_hub_diameter_mm": optional("--max-hub-diameter", max_hub_diameter, LENGTH),
        "max_width_mm": optional("--max-width", max_width, LENGTH),
        "kind": kind,
        "vendor": vendor,
        "self_centring": self_centring,
        "between_sizes": between_sizes,
    }
    source = catalog_at(catalog)
    from clampcat.query import left_out_notes

    found = source.select(**request)
    shown, data_only = found.head(limit or len(found)), form is not Format.table
    if data_only:
        output.print_data(shown, form)
    elif len(found):
        select_output.print_parts(output.records(shown), len(found), request)
    if not len(found):
        misses = output.records(source.select(**request, near_misses=True))
        select_output.print_misses(misses, request, stderr=data_only)
    for note in left_out_notes(found):
        tell(note, indent="  ", stderr=data_only)
