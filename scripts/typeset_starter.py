"""Sets the starter set's PDFs from scripts/starter/NAME.txt: python scripts/typeset_starter.py [FOLDER]

In such a file "# " starts a title, "---" a new page, and a line with tabs is a row of a table. A cell "<"
belongs to the cell on its left and "^" to the one above. Text may hold <sub>, <sup> and <br/>.
The same reportlab always writes the same bytes.
"""

import re
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from reportlab.lib import colors
from reportlab.lib.enums import TA_CENTER
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

SOURCES = Path(__file__).resolve().parent / "starter"
RAW = SOURCES.parents[1] / "raw"

FONT, SIZE = "Helvetica", 6.5
MARGIN = 28
PORTRAIT_COLUMNS = 14
TITLE = ParagraphStyle("title", fontName="Helvetica-Bold", fontSize=14, leading=18)
LINE = ParagraphStyle("line", fontName=FONT, fontSize=8, leading=11)
LABEL = ParagraphStyle("label", fontName=FONT, fontSize=SIZE, leading=9.5, alignment=TA_CENTER)
JOINS = ("<", "^")

Rows = list[list[str]]


def typeset(source: Path, target: Path) -> None:
    lines = source.read_text(encoding="utf-8").splitlines()
    is_wide = max(line.count("\t") for line in lines) >= PORTRAIT_COLUMNS
    document = SimpleDocTemplate(
        str(target),
        pagesize=landscape(A4) if is_wide else A4,
        leftMargin=MARGIN,
        rightMargin=MARGIN,
        topMargin=MARGIN,
        bottomMargin=MARGIN,
        title=f"{lines[0].removeprefix('# ')} (re-typeset)",
        author="clampcat",
        invariant=True,
    )
    document.build(list(flowables(lines, document.width - 12)))


def flowables(lines: list[str], width: float) -> Iterator[Flowable]:
    for is_table, run in groupby(lines, lambda line: "\t" in line):
        if is_table:
            yield from (Spacer(0, 10), table([line.split("\t") for line in run], width), Spacer(0, 10))
        else:
            yield from map(text, run)


def text(line: str) -> Flowable:
    if line == "---":
        return PageBreak()
    return Paragraph(line[2:], TITLE) if line.startswith("# ") else Paragraph(line, LINE)


def label(cell: str) -> Paragraph:
    return Paragraph(re.sub("<(su[bp])>", r'<\1 rise="1.8" size="4.6">', cell), LABEL)


def table(rows: Rows, width: float) -> Table:
    header = next(at for at, row in enumerate(rows) if row[0].isdigit())
    needed = [least_width(rows, header, col) for col in range(len(rows[0]))]
    spare = (width - sum(needed)) / len(needed)
    labels = [["" if cell in JOINS else label(cell) for cell in row] for row in rows[:header]]
    whole = ((0, 0), (-1, -1))
    style = [
        ("FONT", *whole, FONT, SIZE, 8),
        ("ALIGN", *whole, "CENTER"),
        ("VALIGN", *whole, "MIDDLE"),
        ("GRID", *whole, 0.4, colors.grey),
        ("BACKGROUND", (0, 0), (-1, header - 1), colors.Color(0.9, 0.93, 0.96)),
        *((f"{side}PADDING", *whole, 2) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")),
        *spans(rows),
    ]
    return Table([*labels, *rows[header:]], [each + spare for each in needed], style=style)


def least_width(rows: Rows, header: int, col: int) -> float:
    """Labels wrap between words; one over several columns sets no width."""
    labels = [row[col] for row in rows[:header] if row[col + 1 : col + 2] != ["<"]]
    words = [
        word for label in labels for word in re.sub("</?su[bp]>", "", label).replace("<br/>", " ").split()
    ]
    return 5 + max(stringWidth(word, FONT, SIZE) for word in [*words, *(row[col] for row in rows[header:])])


def spans(rows: Rows) -> Iterator[tuple[str, tuple[int, int], tuple[int, int]]]:
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            right, bottom = left, top
            while row[right + 1 : right + 2] == ["<"]:
                right += 1
            while bottom + 1 < len(rows) and rows[bottom + 1][left] == "^":
                bottom += 1
            if cell not in JOINS and (right, bottom) != (left, top):
                yield "SPAN", (left, top), (right, bottom)


def main(folder: Path = RAW) -> None:
    for source in sorted(SOURCES.glob("*.txt")):
        typeset(source, folder / source.with_suffix(".pdf").name)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:2]))
