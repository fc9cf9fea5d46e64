"""Writes a calculation as one HTML page that needs no other file, and prints on one sheet of A4."""

import datetime
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import jinja2

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._base.files import atomic_write
from clampcat._base.version import __version__
from clampcat.query._connection import Row
from clampcat.query._design import Joint, Load
from clampcat.query._sizing.crop import Crop

# The type shrinks once the steps take more than these lines, of which a column holds so many characters.
_FULL_SIZE_PT, _LINES_A_PAGE, _LINE_LENGTH = 8.5, 38, 42


def write_sheet(
    target: Path, joint: Joint, load: Load | None, hub_diameter_mm: float | None, steps: list[Row], crop: Crop
) -> None:
    if target.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"The sheet {target} must end in .html. A browser prints it, also to PDF.")
    source = Path(__file__).with_name("sheet.html").read_text(encoding="utf-8")
    page = jinja2.Template(
        source, autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined
    ).render(
        part=joint.part,
        inputs=list(_inputs(joint, load, hub_diameter_mm)),
        sections=[(name, list(rows)) for name, rows in groupby(steps, lambda step: step["section"])],
        failed=list(_failed(joint, steps)),
        unchecked=list(_unchecked(joint, load, hub_diameter_mm)),
        crop=crop,
        figure=_figure,
        font_pt=_font_pt(steps),
        made=f"clampcat {__version__}, {datetime.date.today()}",
    )
    try:
        with atomic_write(target) as file:
            file.write(page.encode())
    except OSError as error:
        raise ClampcatError(f"Cannot write {target}: {error.strerror or error}.") from error


def _font_pt(steps: list[Row]) -> float:
    """Smaller type takes less height and fewer lines, so it shrinks by less than the excess."""
    lengths = (max(len(step["remark"] or ""), len(f"{step['formula']}{step['figures']}")) for step in steps)
    lines = sum(1.3 + length // _LINE_LENGTH for length in lengths)
    return round(_FULL_SIZE_PT * min(1, _LINES_A_PAGE / lines) ** 0.65, 1)


def _figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100_000 else f"{value:.6g}"


def _inputs(joint: Joint, load: Load | None, hub_diameter_mm: float | None) -> Iterator[tuple[str, str]]:
    mounting = joint.mounting
    figures = [
        ("torque Mt", load and load.torque_nm, "Nm"),
        ("axial force Fa", load and load.axial_kn, "kN"),
        ("bending moment Mb", load and load.bending_nm, "Nm"),
        ("safety factor S", load and load.safety, ""),
        ("speed", mounting.speed_rpm, "rpm"),
        ("shaft", joint.shaft_mm, "mm"),
        ("bore of the shaft", mounting.bore_mm, "mm"),
        ("hub width", mounting.hub_width_mm, "mm"),
        ("hub diameter", hub_diameter_mm, "mm"),
        ("tightening", 100 * mounting.tightening, "%"),
        ("elements", mounting.elements, ""),
    ]
    yield from ((name, f"{_figure(value)} {unit}") for name, value, unit in figures if value)
    for piece, material in (("hub", mounting.hub), ("shaft", mounting.shaft)):
        if material:
            yield f"{piece} material", material.name or f"Re = {material.given_mpa:g} MPa"
        if material and material.modulus_gpa:
            yield f"{piece} stiffness", f"{material.modulus_gpa:g} kN/mm²"
    if mounting.shape_factor != 1:
        yield "shape factor asked for", str(mounting.shape_factor)
    if mounting.against_shoulder:
        yield "hub", "against a shoulder"


def _failed(joint: Joint, steps: list[Row]) -> Iterator[str]:
    """The steps that fail, or their section if it has no result. A solid shaft needs no bore."""
    for step in steps:
        if step["holds"] is False and (step["section"] != "shaft" or joint.mounting.bore_mm):
            yield step["section" if step["step"] == "no result" else "step"]


def _unchecked(joint: Joint, load: Load | None, hub_diameter_mm: float | None) -> Iterator[str]:
    if load is None:
        yield "the load"
    if hub_diameter_mm is None and joint.part["hub_rule"]:
        yield "the hub's diameter"
    yield "the strength and fatigue of the shaft under load"
