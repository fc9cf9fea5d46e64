"""Pages that are legal but degenerate give blocks or a clear error."""

import random

import pytest

from clampcat.extract._limits import ReadError
from tests.support.pdf_pages import grid, tables
from tests.support.raw_pdf import TABLE, form, read, shown, stream

NUMBERS = ["0", "0", "1", "-1", "0.00001", "7", "300", "700", "-5000", "99999999999"]
PIECES = [
    "q # # # # # # cm /X Do Q",
    "q # 0 0 # # # cm /I Do Q",
    "q 600 0 0 800 0 0 cm /I Do Q",
    "q # # # # re W n /X Do Q",
    "# # # # re f",
    "# # m # # l # # # # # # c B",
    "q BT /F # Tf # # # # # # Tm (12 a) Tj ET Q",
    "q BT 3 Tr /F 8 Tf # # Td (12) Tj ET Q",
    "q BT 7 Tr /F 8 Tf # # Td (12) Tj ET # # # # re f Q",
    "/Span<</ActualText(9)>>BDC BT /F 8 Tf # # Td ( ) Tj ET EMC",
]
KINDS = ["Widget/FT/Tx/V(1)", "FreeText", "Stamp", "Square/IC[1]", "Ink", "FileAttachment"]


def odd_page(folder, seed, table=""):
    dice = random.Random(seed)

    def filled(text):
        return "".join(dice.choice(NUMBERS) if char == "#" else char for char in text)

    content = filled("\n".join(dice.choices(PIECES, k=dice.randrange(5))))
    notes = "".join(
        filled(f"<</Subtype/{kind}/Rect[# # # #]/AP<</N 5 0 R>>>>") for kind in dice.sample(KINDS, 2)
    )
    image = stream("AAAA", "/Subtype/Image/Width 2/Height 2/BitsPerComponent 8/ColorSpace/DeviceGray")
    inner = form(filled("BT /F 8 Tf # # Td (47) Tj ET # # # # re S"))
    resources = "/XObject<</X 5 0 R/I 6 0 R>>"
    box = "0 0 600 800" if table or seed % 4 else filled("0 0 # #")
    return read(folder, content + table, inner, image, resources=resources, page=f"/Annots[{notes}]", box=box)


@pytest.mark.parametrize("seed", range(40))
def test_odd_content(tmp_path, without_ocr, seed):
    try:
        assert all(block.page == 1 for block in odd_page(tmp_path, seed))
    except ReadError as error:
        assert str(error).startswith("page 1: ")


def test_a_table_survives_odd_content(tmp_path, without_ocr):
    found = [tables(odd_page(tmp_path, seed, "\n0 g " + shown(TABLE))) for seed in range(20)]
    assert sum(TABLE in map(grid, each) for each in found) >= 18  # the others are painted over


def test_hidden_text_on_a_speck_of_an_image(tmp_path, without_ocr):
    image = stream("AAAA", "/Subtype/Image/Width 2/Height 2/BitsPerComponent 8/ColorSpace/DeviceGray")
    content = shown(TABLE) + "q 4 0 0 4 400 400 cm /I Do Q BT 3 Tr /F 3 Tf 401 401 Td (7) Tj ET"
    assert [grid(table) for table in read(tmp_path, content, image, resources="/XObject<</I 5 0 R>>")] == [
        TABLE
    ]
