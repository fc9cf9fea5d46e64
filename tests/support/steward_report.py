"""A report of one finding, whose suspect cell is a black box on an otherwise white page."""

from pathlib import Path

from PIL import Image

from clampcat._base.files import sha256_of
from clampcat.publish._report.write import write_report
from tests.support.steward_tables import rating, tables_of

ROW = rating(35, 609, status="warning")
# The table, two sound cells and the suspect one, by the way in which the table is printed on the page.
LAYOUTS = {
    "upright": [(50, 100, 550, 500), (60, 300, 90, 310), (200, 300, 230, 310), (400, 300, 430, 310)],
    "reading up": [(100, 50, 500, 550), (300, 500, 310, 530), (300, 350, 310, 380), (300, 100, 310, 130)],
    "reading down": [(100, 50, 500, 550), (300, 60, 310, 90), (300, 200, 310, 230), (300, 400, 310, 430)],
}


def finding(number=0, **more):
    plain = {
        "finding_id": f"f{number}",
        "row_id": ROW["row_id"],
        "check_name": "force",
        "severity": "warning",
    }
    return plain | {"column_name": "torque_nm", "message": "Too low.", "accepted": False} | more


def boxed_document(name="a.pdf", layout="upright", state="read"):
    table, *boxes = LAYOUTS[layout]
    page = Image.new("L", (600, 800), 255)
    page.paste(0, boxes[-1])
    Path("raw").mkdir(exist_ok=True)
    page.save(Path("raw", name), resolution=72)
    place = {"document": name, "page": 1}

    def boxed(box):
        return place | dict(zip(("left_pt", "top_pt", "right_pt", "bottom_pt"), box, strict=True))

    columns = ("inner_diameter_mm", "outer_diameter_mm", "torque_nm")
    return tables_of(
        documents=[{"document": name, "state": state, "sha256": sha256_of(Path("raw", name))}],
        document_tables=[boxed(table) | {"table_number": 1, "content": "ratings"}],
        ratings=[ROW | place | {"table_number": 1}],
        findings=[finding(**place)],
        cells=[
            boxed(box)
            | {"row_id": ROW["row_id"], "column_name": column, "column_number": n, "printed": "609"}
            for n, (column, box) in enumerate(zip(columns, boxes, strict=True), 1)
        ],
    )


def write(tables, previous=None):
    out = Path("normalized")
    write_report(tables, previous, Path("raw"), out, out / "report.html")
