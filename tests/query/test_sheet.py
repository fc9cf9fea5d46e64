import base64
import io
import shutil

import pypdfium2
import pytest
from lxml import html
from PIL import Image

import clampcat
from clampcat._base.errors import ClampcatError
from tests.support.made_up_catalog import part, write_catalog
from tests.support.pdf_pages import Page

SIZES = [(20, 47), (25, 50), (30, 55), (35, 60), (40, 65), (45, 75), (50, 80), (55, 85), (60, 90)]
EVERYTHING = {
    "torque_nm": 9000,
    "axial_kn": 30,
    "bending_nm": 3000,
    "safety": 1.5,
    "speed_rpm": 100,
    "hub_material": "C45",
    "hub_width_mm": 120,
    "hub_diameter_mm": 400,
    "shaft_material": "steel",
    "bore_mm": 10,
    "tightening": 0.7,
    "against_shoulder": True,
}


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    """A catalog built from a PDF, and its raw folder."""
    raw = tmp_path_factory.mktemp("raw")
    page = Page(raw / "a.pdf")
    rows = [[str(d), str(outer), str(d * d), str(2 * d)] for d, outer in SIZES]
    page.table([["d mm", "D mm", "Torque Nm", "Axial force kN"], *rows], width=70, rules="grid")
    page.save()
    (raw / "a.pdf.yaml").write_text("vendor: Acme\nseries: AB 12\nkind: locking_assembly\n")
    out = tmp_path_factory.mktemp("out")
    clampcat.build(raw, out, workers=0)
    return clampcat.open_catalog(out), raw


def test_the_sheet_has_inputs_steps_and_a_crop_with_the_row_framed(printed, tmp_path):
    catalog, raw = printed
    steps = catalog.size("AB 12 50x80", torque_nm=2000, safety=1.5, sheet=tmp_path / "s.html", raw=raw)
    page = html.fromstring((tmp_path / "s.html").read_text("utf-8"))
    text = " ".join(page.text_content().split())
    assert "The design fails: torque rating" in text and "2000 Nm" in text and "3000 ≤ 2500 Nm" in text
    assert [cell.text for cell in page.xpath("//tr/td[1]")] == list(steps.step)
    picture = Image.open(io.BytesIO(base64.b64decode(page.find(".//img").get("src").split(",")[1])))
    assert (200, 0, 60) in {colour for _, colour in picture.getcolors(1 << 16)}
    assert picture.width > 2 * picture.height


def test_a_changed_document_gives_the_cells_and_says_why(printed, tmp_path):
    catalog, raw = printed
    (tmp_path / "a.pdf").write_bytes((raw / "a.pdf").read_bytes() + b"\n")
    steps = catalog.size("AB 12 50x80", torque_nm=100, sheet=tmp_path / "s.html", raw=tmp_path)
    page = html.fromstring((tmp_path / "s.html").read_text("utf-8"))
    assert "has changed since the build" in steps.attrs["no_crop"] and page.find(".//img") is None
    assert page.xpath("//div[@class='cells']//b/text()") == ["50", "80", "2500", "100"]


@pytest.mark.parametrize(
    ("bore", "verdict"), [(None, "No check below fails"), (5, "The design fails: shaft")]
)
def test_a_shaft_that_cannot_be_hollow_fails_only_with_a_bore(catalog, tmp_path, bore, verdict):
    catalog.size("A-0050", shaft_yield_mpa=300, bore_mm=bore, sheet=tmp_path / "s.html")
    assert verdict in (tmp_path / "s.html").read_text("utf-8")


def test_a_documents_text_stays_text(tmp_path):
    row = part("<script>x</script>")
    catalog = clampcat.open_catalog(write_catalog(tmp_path, ratings=[row]))
    catalog.size(row["row_id"], torque_nm=1, sheet=tmp_path / "s.html")
    assert "&lt;script&gt;" in (text := (tmp_path / "s.html").read_text("utf-8")) and "<script" not in text


@pytest.mark.parametrize(("name", "message"), [("s.pdf", "must end in .html"), ("no/s.html", "Cannot write")])
def test_a_wrong_target_is_refused(catalog, tmp_path, name, message):
    with pytest.raises(ClampcatError, match=message):
        catalog.size("A-0050", torque_nm=1, sheet=tmp_path / name)


def test_the_longest_calculation_prints_on_one_page(starter, tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (path := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("needs Chromium on PATH")
    steps = starter.size("RLK 402 TC 130x180", sheet=tmp_path / "s.html", **EVERYTHING)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=path, args=["--disable-background-networking"])
        page = browser.new_page(offline=True)
        page.goto((tmp_path / "s.html").as_uri())
        assert len(steps) > 28 and len(pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))) == 1
