"""Text that the file holds and no viewer shows, and its near twins that are shown."""

import pytest

from clampcat.extract._pdf.text.replacements import REPLACED
from tests.support.pdf_pages import grid, only_table, with_cell
from tests.support.raw_pdf import TABLE, doubts, form, read, shown, unicode_map

HEAD, TAIL = shown(TABLE[:4]), shown(TABLE[4:], 4)
LAYERS = {"catalog": "/OCProperties<</OCGs[6 0 R 7 0 R]/D<</OFF[7 0 R]>>>>"}
GROUP = "/Group<</S/Transparency>>"
STATES = "/ExtGState<</Clear<</ca 0>>/Half<</ca 0.8>>/Masked<</SMask<</S/Luminosity/G 8 0 R>>>>>>"


@pytest.mark.parametrize(
    ("call", "keys", "rows"),
    [
        ("/X Do", "/OC 7 0 R", 4),
        ("/X Do", "/OC 6 0 R", 6),
        ("/Outer Do", "", 4),
        ("/OC /Off BDC /X Do EMC", "", 4),
        ("/Clear gs /X Do", GROUP, 4),
        ("/Half gs /X Do", GROUP, 6),
        ("/Masked gs /X Do", GROUP, 5),
        (f"/Masked gs {TAIL}", "", 5),
        ("0 0 9 9 re W n /X Do", "", 4),
    ],
    ids=["off", "on", "nested", "marked", "clear", "half", "masked form", "masked text", "clipped"],
)
def test_rows_in_a_layer_or_group(tmp_path, call, keys, rows):
    objects = [
        form(TAIL, keys),
        "<</Type/OCG/Name(On)>>",
        "<</Type/OCG/Name(Off)>>",
        form("1 g 0 640 600 100 re f", "/Group<</S/Transparency/CS/DeviceGray>>"),
        form("/X Do", "/OC 7 0 R").replace("/Resources<<", "/Resources<</XObject<</X 5 0 R>>"),
    ]
    resources = f"/XObject<</X 5 0 R/Outer 9 0 R>>/Properties<</Off 7 0 R>>{STATES}"
    assert (
        grid(only_table(read(tmp_path, HEAD + call, *objects, resources=resources, **LAYERS))) == TABLE[:rows]
    )


@pytest.mark.parametrize(("paint", "torque"), [("", ""), ("160 680 50 16 re f", "250")])
def test_text_that_clips_is_read_only_if_it_is_painted_through(tmp_path, paint, torque):
    content = shown(with_cell(TABLE, 1, 2, "")) + f"q BT 7 Tr /F 8 Tf 173 686 Td (250) Tj ET {paint} Q"
    assert grid(only_table(read(tmp_path, content))) == with_cell(TABLE, 1, 2, torque)


@pytest.mark.parametrize(
    ("font", "printed", "replacement", "doubt"),
    [
        ("F", "250", "310", {"250": REPLACED}),
        ("F", "250", "2.50", {"250": REPLACED}),
        ("F", "250", "n/a", {"250": REPLACED}),
        ("F", "250", "250", {}),
        ("Private", "abc", "250", {}),
    ],
)
def test_glyphs_win_over_a_stale_replacement_text(tmp_path, font, printed, replacement, doubt):
    span = f"/Span<</ActualText({replacement})>>BDC BT /{font} 8 Tf 173 686 Td ({printed}) Tj ET EMC"
    fonts = "/Private<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode 5 0 R>>"
    content = shown(with_cell(TABLE, 1, 2, "")) + span
    table = only_table(read(tmp_path, content, unicode_map(["<61> <63> <E001>"]), fonts=fonts))
    assert (grid(table), doubts(table)) == (TABLE, doubt)


def test_tiny_text_on_a_page_of_the_usual_size_is_not_enlarged(tmp_path):
    assert read(tmp_path, shown(TABLE, font="/F 0.6")) == []
