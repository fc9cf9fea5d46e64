"""The options that several query commands share."""

from typing import Annotated, Any

import typer

from clampcat.cli._query.output import Format


def option(name: str, metavar: str, text: str, panel: str | None = None) -> Any:
    return typer.Option(name, metavar=metavar, help=text, rich_help_panel=panel)


LOAD, HUB, MOUNTING = "Load", "Hub and shaft", "Mounting"

FormatOption = Annotated[
    Format, option("--format", "FORMAT", "table, csv or json; the last two print only data.")
]
PartArgument = Annotated[
    str, typer.Argument(metavar="PART", help='A row id, an article number, or a name such as "AB 12 50x80".')
]
HubMaterial = Annotated[
    str | None, option("--hub-material", "NAME", "Such as steel, or a grade that a document lists.", HUB)
]
HubYield = Annotated[str | None, option("--hub-yield", "MPA", "The hub's yield strength instead.", HUB)]
HubWidth = Annotated[str | None, option("--hub-width", "MM", "The hub's width; at least L1.", HUB)]
Bore = Annotated[str | None, option("--bore", "MM", "The bore of a hollow shaft.", HUB)]
ShaftMaterial = Annotated[str | None, option("--shaft-material", "NAME", "The shaft's material.", HUB)]
ShaftYield = Annotated[str | None, option("--shaft-yield", "MPA", "Its yield strength instead.", HUB)]
Tightening = Annotated[
    str,
    option("--tightening", "SHARE", "Reduced tightening torque, as 0.7 or 70%, where permitted.", MOUNTING),
]
Elements = Annotated[int, option("--elements", "N", "Parts stacked in one hub, where permitted.", MOUNTING)]
Shoulder = Annotated[
    bool,
    typer.Option("--against-shoulder", help="The hub cannot move when tightened.", rich_help_panel=MOUNTING),
]
ShapeFactor = Annotated[
    str, option("--shape-factor", "C", "From 0.6 to 1 by the hub's form, or auto: by its width.", HUB)
]
HubModulus = Annotated[str | None, option("--hub-modulus", "GPA", "Its stiffness E, in kN/mm2.", HUB)]
ShaftModulus = Annotated[str | None, option("--shaft-modulus", "GPA", "The shaft's stiffness E.", HUB)]
Torque = Annotated[str | None, option("--torque", "NM", "The peak torque.", LOAD)]
Power = Annotated[str | None, option("--power", "KW", "With --speed, instead of a torque.", LOAD)]
Speed = Annotated[str | None, option("--speed", "RPM", "The speed; a part's limit must reach it.", LOAD)]
Axial = Annotated[str, option("--axial", "KN", "The axial force.", LOAD)]
Bending = Annotated[str, option("--bending", "NM", "The bending moment.", LOAD)]
Safety = Annotated[str, option("--safety", "FACTOR", "Multiplies every load.", LOAD)]
