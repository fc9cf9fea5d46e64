"""Form fields, notes and attachments."""

import pytest

from clampcat.extract._pdf.overlays import TYPED_IN
from clampcat.extract._pdf.text.annotations import ANNOTATED
from tests.support.pdf_pages import grid, only_table, with_cell
from tests.support.raw_pdf import FONT, TABLE, doubts, form, problems, read, shown, stream

GAPPED = with_cell(TABLE, 1, 2, "")
TORQUE = "/Rect[171 683 200 694]"
FIELD = f"/Subtype/Widget/FT/Tx/T(torque)/DA(/F 8 Tf 0 g){TORQUE}"
ACRO_FORM = f"/AcroForm<</Fields[5 0 R]/DR<<{FONT.format('')}>>>>"


def annotated(folder, rows, keys, ground="", page="", **options):
    """Object 6 is an appearance that says 310."""
    appearance = form(f"{ground} 0 g BT /F 8 Tf 2 3 Td (310) Tj ET", box="0 0 29 11")
    return read(
        folder, shown(rows), f"<</Type/Annot{keys}>>", appearance, page=f"/Annots[5 0 R]{page}", **options
    )


@pytest.mark.parametrize("page", ["", "/Rotate 90/CropBox[20 30 500 780]"])
@pytest.mark.parametrize("appearance", ["/AP<</N 6 0 R>>", ""])
def test_a_form_field_is_read(tmp_path, appearance, page):
    blocks = annotated(tmp_path, GAPPED, f"{FIELD}/V(310){appearance}", page=page, catalog=ACRO_FORM)
    table = only_table(blocks)
    assert (grid(table), doubts(table), problems(blocks)) == (with_cell(TABLE, 1, 2, "310"), {}, [])


@pytest.mark.parametrize("keys", [f"{FIELD}/V(310)/AP<</N 6 0 R>>/F 2", FIELD], ids=["hidden", "empty"])
def test_a_field_that_shows_nothing_changes_nothing(tmp_path, keys):
    blocks = annotated(tmp_path, TABLE, keys, catalog=ACRO_FORM)
    assert (grid(only_table(blocks)), doubts(only_table(blocks)), problems(blocks)) == (TABLE, {}, [])


@pytest.mark.parametrize(("rows", "ground"), [(GAPPED, ""), (TABLE, "1 g 0 0 29 11 re f")])
def test_a_typed_note_is_read_with_a_doubt(tmp_path, rows, ground):
    table = only_table(annotated(tmp_path, rows, f"/Subtype/FreeText{TORQUE}/AP<</N 6 0 R>>", ground))
    assert (grid(table), doubts(table)) == (with_cell(TABLE, 1, 2, "310"), {"310": TYPED_IN})


@pytest.mark.parametrize("kind", ["Text", "FreeText", "Highlight"])
def test_a_note_that_is_not_on_the_page_is_quoted_with_its_place(tmp_path, kind):
    (problem,) = problems(annotated(tmp_path, GAPPED, f"/Subtype/{kind}{TORQUE}/Contents(now 310 Nm)"))
    assert problem.message == (
        "a note at 171, 106 points from the top left holds figures and is not read: “now 310 Nm”"
    )


@pytest.mark.parametrize(
    ("keys", "doubted"),
    [
        (f"/Subtype/Square{TORQUE}/IC[1 1 1]", True),
        (f"/Subtype/Ink{TORQUE}/C[1 0 0]/InkList[[172 684 190 693]]", True),
        (f"/Subtype/Stamp{TORQUE}/AP<</N 6 0 R>>", True),
        ("/Subtype/Square/Rect[40 610 360 720]/C[1 0 0]/IC[]", False),
        ("/Subtype/Square/Rect[40 610 360 720]/IC[1 1 0]/CA 0.3", False),
        ("/Subtype/Circle/Rect[165 679 195 699]/C[1 0 0]", False),
    ],
    ids=["cover", "scribble", "stamp", "frame", "tint", "ring"],
)
def test_a_drawn_annotation_is_a_doubt_only_if_it_defaces_the_figure(tmp_path, keys, doubted):
    assert doubts(only_table(annotated(tmp_path, TABLE, keys))) == ({"250": ANNOTATED} if doubted else {})


@pytest.mark.parametrize(("name", "reported"), [("sheet.PDF", 2), ("sizes.xlsx", 2), ("print.joboptions", 0)])
def test_attached_documents_are_reported(tmp_path, name, reported):
    blocks = read(
        tmp_path,
        shown(TABLE),
        f"<</Type/Filespec/F({name})/EF<</F 6 0 R>>>>",
        stream("data", "/Type/EmbeddedFile"),
        page="/Annots[<</Subtype/FileAttachment/Rect[9 9 20 20]/FS 5 0 R>>]",
        catalog="/Names<</EmbeddedFiles<</Names[(a) 5 0 R]>>>>",
    )
    assert [(name in each.message, each.advisory) for each in problems(blocks)] == [(True, True)] * reported
