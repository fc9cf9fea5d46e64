import io
import shlex
from pathlib import Path

import pytest
from PIL import Image

from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder
from tests.support.steward_report import ROW, boxed_document, finding, write
from tests.support.steward_tables import rating, tables_of

AWKWARD = "</script><!--<script>document.title='x'</script><img src=x>\"'&{{ 7*7 }}"


@pytest.mark.parametrize(
    ("name", "layout"),
    [("a.pdf", "upright"), ("a.pdf", "reading up"), ("a.pdf", "reading down"), ("a.png", "upright")],
)
def test_the_mark_frames_the_suspect_cell_of_an_upright_crop(open_report, name, layout):
    write(boxed_document(name, layout))
    page = open_report()
    mark, crop = page.locator(".finding .mark").last, page.locator(".finding .source")
    shot = Image.open(io.BytesIO(mark.screenshot())).convert("RGB")
    assert max(shot.getpixel((shot.width // 2, shot.height // 2))) < 80
    assert shot.width > 2 * shot.height
    assert mark.bounding_box()["x"] > crop.bounding_box()["x"] + crop.bounding_box()["width"] / 2


def test_the_copied_command_settles_the_finding_whatever_the_reason(open_report):
    folder.put("a.txt", folder.misprinted())
    folder.build()
    page = open_report()
    assert page.inner_text(".finding .suspect") == "609"
    page.fill(".finding .reason", 'Müller said "5% off" $(x) `y` & z!\\')
    page.locator(".finding button").first.click()
    page.get_by_text("Copied").wait_for()
    command = page.evaluate("navigator.clipboard.readText()")
    assert shlex.split(command)[-1] == "Müller said '5 percent off' (x) 'y' & z/"
    folder.run(command)
    assert load_sidecar(Path("raw/a.txt")).corrections[0].new == "690"
    assert folder.build().warnings == 0


def test_a_value_that_is_typed_goes_into_the_command(open_report):
    write(tables_of(findings=[finding()], ratings=[ROW]))
    page = open_report()
    page.fill(".finding .value", "2,12")
    assert shlex.split(page.inner_text("code.correct"))[2:5] == [ROW["row_id"], "torque_nm", "2,12"]


def test_a_hint_names_the_command_that_applies_it(open_report):
    hinted = finding(message="No title.\ntables:\n  - {number: 1, series: NAME}")
    write(tables_of(findings=[hinted], ratings=[ROW]))
    assert open_report().inner_text("code.apply") == f'clampcat apply {hinted["finding_id"]} "NAME"'


def test_findings_about_a_page_show_its_screws_or_its_unplaced_figures():
    tables = boxed_document()
    [table] = tables["document_tables"].to_pylist()
    place = {name: table[name] for name in ("document", "page", "left_pt", "top_pt", "right_pt", "bottom_pt")}
    checks = ("screw_table", "unplaced_figures")
    about_the_page = tables_of(
        findings=[finding(c, check_name=c, row_id=None, document="a.pdf", page=1) for c in checks],
        document_tables=[table | {"content": "screws"}],
        unplaced_figures=[place | {"top_pt": 600, "bottom_pt": 610}],
    )
    write(
        tables | {name: about_the_page[name] for name in ("findings", "document_tables", "unplaced_figures")}
    )
    screws, figures = (each["view"]["windows"][0] for each in folder.report_data()["findings"])
    assert screws["top"] < 100 < screws["bottom"] < figures["top"] < 600 < figures["bottom"]


def test_thousands_of_findings_are_drawn_a_few_at_a_time_and_all_are_searched(open_report):
    rows = [rating(10 + n % 100, series=f"S {n // 100}", status="warning") for n in range(4000)]
    findings = [
        finding(
            n,
            row_id=row["row_id"],
            message=f"Message {n}.",
            severity=("warning", "note")[n % 2],
            accepted=n < 10,
        )
        for n, row in enumerate(rows)
    ]
    write(tables_of(ratings=rows, findings=findings))
    page = open_report()
    assert Path("normalized/report.html").stat().st_size < 3_000_000
    assert page.inner_text("#finding-list .count") == "1,995 findings"  # at first without the notes
    page.select_option("#severity", "")
    assert (page.locator(".finding").count(), page.inner_text("#finding-list .count")) == (
        20,
        "3,990 findings",
    )
    page.click("#finding-list .more")
    assert page.locator(".finding").count() == 40
    page.select_option("#severity", "note")
    assert page.inner_text("#finding-list .count") == "1,995 findings"
    page.fill("#search", "MESSAGE 3999.")
    assert page.locator(".finding").get_attribute("data-id") == "f3999"
    page.fill("#search", "")
    page.select_option("#state", "accepted")
    assert page.locator(".finding").count() == 5


def test_one_fault_on_many_rows_is_one_card(open_report):
    rows = [rating(d, status="warning") for d in (10, 20, 30)]
    write(tables_of(ratings=rows, findings=[finding(n, row_id=row["row_id"]) for n, row in enumerate(rows)]))
    page = open_report()
    assert page.inner_text("#finding-list .count") == "3 findings"
    assert "accept f0 --alike" in page.locator("code.accept").inner_text()
    page.click("summary")
    page.click("details a:last-child")
    assert "accept f2 --reason" in page.locator("code.accept").inner_text()


def test_the_plots_mark_outliers_and_lead_to_their_findings(open_report):
    factor = {"vendor": "Acme", "hub_pressure_mpa": 60, "shape_factor": 1, "status": "ok", "k_formula": 1.363}
    factors = [
        factor | {"row_id": "sound", "yield_strength_mpa": 200, "k": 1.36},
        factor | {"row_id": "low", "yield_strength_mpa": 220, "k": 1.3, "status": "warning"},
        factor | {"row_id": "dash", "yield_strength_mpa": 50, "k_formula": None},
    ]
    ratings, held = [rating(20, 300), rating(50, 1200), ROW], [rating(90, 5, status="error"), rating(95, 0)]
    findings = [finding(0), finding(1, row_id="low")]
    write(tables_of(ratings=ratings, held_ratings=held, hub_factors=factors, findings=findings))
    page = open_report()
    assert [page.locator(f"#plot-list .{kind}").count() for kind in ("ok", "warning", "error")] == [2, 1, 1]
    fills = [tile.get_attribute("fill") for tile in page.locator("#map-list rect").all()]
    assert fills == ["rgb(238,240,243)", "rgb(200,50,42)", "#fff"]
    for mark, shown in (("#plot-list .warning", "f0"), ("#map-list .flagged", "f1")):
        page.click(mark)
        assert page.locator(".finding").get_attribute("data-id") == shown


def test_text_from_a_document_stays_text_and_fits_a_narrow_screen(open_report):
    row = rating(35, series=AWKWARD, status="warning")
    tables = tables_of(
        documents=[{"document": AWKWARD, "state": "failed", "problem": AWKWARD, "vendor": AWKWARD}],
        document_tables=[{"document": AWKWARD, "table_number": 1}],
        ratings=[row],
        findings=[finding(row_id=row["row_id"], document=AWKWARD, message=f"{AWKWARD}\n{AWKWARD}")],
        corrections=[{"row_id": AWKWARD, "column_name": "k", "reason": AWKWARD, "applied": False}],
    )
    write(tables, tables_of(ratings=[rating(20, series=AWKWARD)]))
    page = open_report()
    for section in ("summary", "changes", "findings", "tables", "torque", "documents", "corrections"):
        assert AWKWARD in page.inner_text(f"#{section}")
    assert (page.title(), page.locator("img").count(), page.locator("script").count()) == (
        "Catalog report",
        0,
        2,
    )
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
