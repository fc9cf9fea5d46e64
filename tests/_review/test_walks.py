from pathlib import Path

import clampcat
from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder
from tests.support import steward_walks as walks


def assert_a_build_elsewhere_agrees():
    clampcat.build("raw", "elsewhere", workers=0)
    for path in Path("elsewhere/parquet").iterdir():
        assert path.read_bytes() == Path("normalized/parquet", path.name).read_bytes(), path.name


def test_a_first_document(review):
    walks.prepare_first_document()
    with review(publish=True) as steward:
        walks.first_document(steward)
        page = steward.page
        assert steward.count(".sheet .outline") == 1
        assert page.locator(".sheet .tag.meant text").all_text_contents() == [
            "d",
            "D",
            "T",
            "Fax",
            "pw",
            "pn",
        ]

        page.locator("[data-row='acme:ab12:50x75:50'] td").first.hover()
        assert steward.count(".sheet .pointed rect") >= 6
        corrected = page.locator(".sheet .mark.corrected").bounding_box()
        page.mouse.move(corrected["x"] + corrected["width"] / 2, corrected["y"] + corrected["height"] / 2)
        assert page.locator("tr.pointed").get_attribute("data-row") == "acme:ab12:35x60:35"
    assert folder.query("SELECT torque_nm, status FROM ratings WHERE inner_diameter_mm = 35") == [(690, "ok")]
    assert load_sidecar(Path("raw/acme.pdf")).signed_off == (1,)
    assert_a_build_elsewhere_agrees()


def test_a_misread_column(review):
    walks.prepare_misread_column()
    with review(publish=True) as steward:
        walks.misread_column(steward)
    weights = folder.query("SELECT series, round(weight_kg, 6) FROM ratings WHERE inner_diameter_mm = 35")
    assert sorted(weights) == [("AB 12", 0.35), ("AB 13", 0.35)]
    assert Path("raw/acme.txt.yaml").read_text().startswith("vendor: Acme  # by mail\ntables:\n")
    assert_a_build_elsewhere_agrees()


def test_a_bulk_acceptance_with_undo(review):
    walks.prepare_bulk_acceptance()
    before = Path("raw/a.txt.yaml").read_text()
    with review() as steward:
        walks.bulk_acceptance(steward)
        assert Path("raw/a.txt.yaml").read_text() == before
        steward.press("U")
        assert [entry.reason for entry in load_sidecar(Path("raw/a.txt")).accepted] == [
            "Asked the vendor"
        ] * 2
        assert load_sidecar(Path("raw/b.txt")).accepted == ()

        # The key comes before the filter's answer, and must not act on the findings shown so far.
        held = []
        steward.page.route("**/api/findings?*b.txt*", lambda request: held.append(request), times=1)
        steward.page.locator("[name=document]").select_option("b.txt")
        steward.page.keyboard.press("S")
        while not held:
            steward.page.evaluate("new Promise(requestAnimationFrame)")
        held[0].continue_()
        steward.sees("dialog", "Take 2 suggestions")
        steward.press("Enter")
        assert sorted(entry.new for entry in load_sidecar(Path("raw/b.txt")).corrections) == ["1360", "690"]

        steward.open("findings?state=accepted")
        steward.press("r")
        assert len(load_sidecar(Path("raw/a.txt")).accepted) == 1


def test_a_damaged_table_is_replaced_by_a_pasted_one(review):
    damage = walks.prepare_damaged_table()
    with review(publish=True) as steward:
        walks.repair(steward, *damage)
    assert folder.query("SELECT series, status, count(*) FROM ratings GROUP BY ALL") == [("SD 30", "ok", 36)]
    assert folder.query("SELECT message FROM findings WHERE severity != 'note'") == []
    assert "      50\t90\t40\t1280\t64.0\n" in Path("raw/acme.txt.yaml").read_text()
    assert_a_build_elsewhere_agrees()


def test_the_page_of_tlk_603_is_repaired(review, shared):
    damage = walks.prepare_tlk_603(shared)
    with review() as steward:
        walks.repair(steward, *damage)
        steward.sees(".tally", "67 rows")
        assert steward.count(".grid .dot.error") == 0
        assert steward.count("[data-row='lenze:tlk603:24x50:21']") == 1
        assert "wrong sizes" not in steward.page.locator("main").inner_text()


def test_a_new_edition(review):
    walks.prepare_new_edition()
    with review(publish=True) as steward:
        walks.new_edition(steward)
        assert steward.count(".listing tbody tr") == 1
        steward.sees(".listing td", "vendor")
    rows = folder.query("SELECT series, torque_nm, document FROM ratings WHERE inner_diameter_mm = 35")
    assert rows == [("AB 12", 690, "acme-2026.txt")]
