"""Seeded changes to sound files of every form. CLAMPCAT_FUZZ_ROUNDS makes the run longer."""

import io
import os
import re
import zipfile
from random import Random

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image as Picture

from clampcat._base.errors import DocumentError
from tests.support.documents import OFFICE_FILES, ROWS, changed_archive, joined, picture, read, tables

ROUNDS = int(os.environ.get("CLAMPCAT_FUZZ_ROUNDS", "20"))
ODD = [
    *'\n\t\f ,;|"{}()&$\\<>/-x',
    "0",
    "-1",
    "999999999",
    "1e999",
    "nan",
    "",
    "1 000",
    "M",
    "²",
    "\\\\",
    "\n\n",
]
LONG = [[*row[:2], *map(str, range(7 * n, 7 * n + 900, 300))] for n in range(1, 4) for row in ROWS[1:]]
STYLE = """<style>@media (min-width:9px){td>b:nth-child(2n){position:relative;top:-1em}}
#g{display:grid;grid-template-columns:repeat(5,1fr)}</style>"""
BOXES = "".join(f'<p style="grid-column:span 1">{cell}</p>' for row in ROWS for cell in row)
HTML = f"<html>{STYLE}<div id=g>{BOXES}</div><img src='data:;base64,AAAA'>" + "".join(
    f"<div><b>{'</b><b>'.join(row)}</b></div>" for row in ROWS
)
MIME = f"""MIME-Version: 1.0
Content-Type: multipart/related; boundary="B"

--B
Content-Type: text/html; charset=utf-8
Content-Transfer-Encoding: quoted-printable

{HTML.replace("=", "=3D")}
--B--
"""


def workbook():
    sheet = openpyxl.Workbook().active
    for row in [*ROWS, [1, 2.5, "=A6"]]:
        sheet.append(row)
    sheet.merge_cells("B2:B3")
    sheet["A6"].comment = Comment("1", "")
    sheet.add_image(Picture(io.BytesIO(picture(False))), "B4")
    sheet.parent.save(file := io.BytesIO())
    return file.getvalue()


SOUND = {
    "cells.txt": "\n".join(cell for row in [ROWS[0], *LONG] for cell in row).encode(),
    "rows.txt": joined([ROWS[0], ["mm", "Nm", "N/mm2", "kg"], *LONG], " ").encode(),
    "a.tex": (
        r"\begin{tabular}{ll}\multirow{-2}{*}{a} & \multicolumn{2}{c}{$b_1$} \\"
        + joined(separator="&").replace("\n", r"\\ \hline ")
        + r"\end{tabular}"
    ).encode(),
    "a.html": HTML.encode(),
    "a.mhtml": MIME.encode(),
    "a.xlsx": workbook(),
    **{path.name: path.read_bytes() for path in sorted(OFFICE_FILES.iterdir())},
}


def with_changed_tokens(data, rng):
    tokens = re.findall(rb"\d+|[A-Za-z]+|.", data, re.DOTALL)
    for _ in range(rng.randint(1, 6)):
        at, other = rng.randrange(len(tokens)), rng.randrange(len(tokens))
        replacement = rng.choice([[rng.choice(ODD).encode()], tokens[other : other + rng.randint(1, 30)]])
        tokens[at : at + rng.choice((0, 1, 1, 8))] = replacement
    return b"".join(tokens)


def with_changed_xml(xml, rng):
    """Well-formed still, so that the change gets past the parser."""
    found = list(re.finditer(rb'(?<==")[^":]*(?=")|(?<=>)[^<>]+(?=</)|<[\w:]+[^<>]*/>', xml))
    for match in sorted(rng.sample(found, min(len(found), 8)), key=lambda match: -match.start()):
        choices = (
            [b"", match[0] * 2]
            if match[0][:1] == b"<"
            else [b"", b"0", b"-1", b"3", b"999999999", b"1e999", b"x"]
        )
        xml = xml[: match.start()] + rng.choice(choices) + xml[match.end() :]
    return xml


def damaged(name, rng):
    data = SOUND[name]
    if data.startswith(b"PK") and rng.random() < 0.9:
        parts = [
            part for part in zipfile.ZipFile(io.BytesIO(data)).namelist() if part.endswith((".xml", ".rels"))
        ]
        chosen = rng.choice(
            parts + [part for part in parts if re.search("content|document|sheet1", part)] * 4
        )
        return changed_archive(
            data, lambda part, xml: (part, with_changed_xml(xml, rng) if part == chosen else xml)
        )
    if data.startswith((b"PK", b"\xd0")):
        changed = bytearray(data)
        for _ in range(rng.randint(1, 8)):
            changed[rng.randrange(len(data))] = rng.choice((0, 255, rng.randrange(256)))
        return bytes(changed)
    return with_changed_tokens(data, rng)


@pytest.mark.parametrize("name", SOUND)
def test_a_damaged_file_gives_sound_grids_or_a_refusal(tmp_path, name):
    assert tables(read(tmp_path, SOUND[name], name))
    for seed in range(ROUNDS):
        try:
            blocks = read(tmp_path, damaged(name, Random(seed)), name)
        except DocumentError as error:
            assert str(error).startswith(f"{name}: "), seed
            continue
        for table in tables(blocks):
            assert all(cell.text and cell.col >= 0 and cell.rowspan > 0 for cell in table.cells), seed
            covered = sum(slot is not None for row in table.grid() for slot in row)
            assert covered == sum(cell.rowspan * cell.colspan for cell in table.cells), seed
