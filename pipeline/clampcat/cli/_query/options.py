"""The options that several query commands share."""

from typing import Annotated, Any

import typer

from clampcat.cli._query.output import Format


def option(name: str, metavar: str, text: str, panel: str | None = None) -> Any:
    return typer.Option(name, metavar=metavar, help=text, rich_help_panel=panel)


HUB = "Hub and shaft"

FormatOption = Annotated[
    Format, option("--format", "FORMAT", "table, csv or json; the last two print only data.")
]
PartArgument = Annotated[
    str, typer.Argument(metavar="PART", help='A row id, an article number, or a name such as "AB 12 50x80".')
]
HubMaterial = Annotated[str | None, option("--hub-material", "NAME", "Such as GGG40, S235 or C45.", HUB)]
HubYield = Annotated[str | None, option("--hub-yield", "MPA", "The hub's yield strength instead.", HUB)]
HubWidth = Annotated[str | None, option("--hub-width", "MM", "The hub's width; at least L1.", HUB)]
Bore = Annotated[str | None, option("--bore", "MM", "The bore of a hollow shaft.", HUB)]
ShaftMaterial = Annotated[str | None, option("--shaft-material", "NAME", "A hollow shaft's material.", HUB)]
ShaftYield = Annotated[str | None, option("--shaft-yield", "MPA", "Its yield strength instead.", HUB)]
Tightening = Annotated[
    str, option("--tightening", "SHARE", "Reduced tightening torque, as 0.7 or 70%, where permitted.")
]
