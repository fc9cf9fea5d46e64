"""Made-up datasheets of any length, whose figures obey the physics: 50 ratings of 14 values a page."""

import math
from collections.abc import Iterable
from pathlib import Path

ROWS_A_PAGE = 50
HEADER = [
    [
        "d",
        "D",
        "L1",
        "L2",
        "L3",
        "B",
        "Torque",
        "Axial force",
        "pw",
        "pn",
        "Quantity",
        "Size",
        "Ms",
        "Weight",
    ],
    ["mm", "mm", "mm", "mm", "mm", "mm", "Nm", "kN", "N/mm²", "N/mm²", "", "", "Nm", "kg"],
]
_FRICTION = 0.12
_KN_A_SCREW = 24


def rows(series: int, count: int = ROWS_A_PAGE) -> list[list[str]]:
    """Series differ in their sizes, as a real market's do, so that few parts are interchangeable."""
    found = []
    for index in range(count):
        inner = 60 + 6 * index + series % 60
        outer = round(1.25 * inner) + 20 + series // 60 % 20
        length, screws = 30 + index, 6 + inner * (30 + index) // 320
        force = screws * _KN_A_SCREW
        pressure = force * 1000 / (_FRICTION * math.pi * inner * length)
        weight = math.pi / 4 * (outer**2 - inner**2) * (length + 8) * 7.85e-6
        figures = [inner, outer, length, length + 4, length + 8, length + 20, force * inner / 2, force]
        figures += [pressure, pressure * inner / outer, screws]
        found.append([*(f"{figure:.0f}" for figure in figures), "M12", "145", f"{weight:.1f}"])
    return found


def title(series: int) -> str:
    return f"Locking assembly AB {series}"


def write_pdf(path: Path, series: Iterable[int], count: int = ROWS_A_PAGE) -> None:
    """One page a series, with horizontal rules only."""
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(str(path), invariant=True)
    for number in series:
        canvas.setFont("Helvetica-Bold", 14)
        canvas.drawString(30, 800, title(number))
        canvas.setFont("Helvetica", 6.5)
        for line, cells in enumerate([*HEADER, *rows(number, count)]):
            height = 765 - 13.5 * line
            for column, text in enumerate(cells):
                canvas.drawCentredString(48 + 38.5 * column, height, text)
            if line:
                canvas.line(30, height - 4, 568, height - 4)
        canvas.showPage()
    canvas.save()
