from pathlib import Path

from reportlab.pdfgen.canvas import Canvas

from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder

ROW = "[data-row='acme:ab12:35x60:35']"


def test_a_cell_is_corrected_by_keyboard_while_an_editor_saves(review):
    folder.put("a.txt", folder.misprinted())
    sidecar = Path("raw/a.txt.yaml")
    with review() as steward:
        steward.open("page?document=a.txt")
        for key in ["ArrowDown"] * 6 + ["ArrowRight"] * 2 + ["Enter"]:
            steward.press(key)
        assert steward.page.locator(".text .picked-cell").inner_text() == "609"
        steward.fill("value", "47.700")
        steward.press("Enter")
        steward.sees("dialog .problem", "two ways")
        steward.fill("value", "0,69 kNm")
        sidecar.write_text("# from the editor\nvendor: Acme\nedition: 7\n")
        steward.press("Enter")
        steward.sees(f"{ROW} .corrected", "690")
        assert sidecar.read_text().startswith("# from the editor\nvendor: Acme\nedition: 7\ncorrections:\n")

        sidecar.write_text(sidecar.read_text().replace("new: 690", "new: 691"))
        steward.sees(f"{ROW} .corrected", "691")
        steward.press("u")
        steward.sees("#toast", "cannot be undone")
        assert "new: 691" in sidecar.read_text()

        sidecar.write_text("vendr: Acme\n")
        steward.open("documents")
        steward.sees(".problem", "did you mean 'vendor'")


def test_a_hint_facts_and_the_fate_of_a_table(review):
    folder.put("a.txt", folder.sizes(), title="Locking assemblies")
    with review() as steward:
        steward.open("page?document=a.txt")
        steward.sees(".tally", "12 held")
        steward.click("Apply these lines")
        steward.fill("0", "AB 12")
        steward.press("Enter")
        assert steward.count(".dot.ok") == 12

        steward.click("a.txt", "link")
        steward.click("Set facts")
        steward.choose("self_centring", "true")
        steward.fill("roughness_rz_um", "16")
        steward.click("Save")
        steward.sees(".listing", "self centring: yes · roughness Rz, µm: 16")

        steward.open("page?document=a.txt")
        steward.click("Change reading")
        steward.choose("ours", "false")
        steward.sees(".outcome", "12 removed")
        steward.click("Cancel")
        assert load_sidecar(Path("raw/a.txt")).tables[0].ours is None

        steward.click("Set aside")
        steward.fill("set_aside", "A better copy is in b.pdf")
        steward.press("Enter")
        steward.sees(".tally", "set aside")
        steward.click("Take it back in")
        assert steward.count(".dot.ok") == 12

        steward.click("a.txt", "link")
        steward.page.get_by_text("2 facts").click()
        steward.click("Withdraw")
        assert [fact.fact for fact in load_sidecar(Path("raw/a.txt")).facts] == ["roughness_rz_um"]


def test_a_part_that_two_documents_print_shows_the_value_of_each(review):
    rows = folder.sizes()
    folder.put("a.txt", rows)
    rows[35][folder.TORQUE] = "695"
    folder.put("b.txt", rows)
    with review() as steward:
        for document, torque in (("a.txt", "690"), ("b.txt", "695")):
            steward.open(f"page?document={document}")
            steward.sees(f"{ROW} [data-name=torque_nm]", torque)


def test_parts_and_a_selection_lead_to_the_page(review):
    folder.put("a.pdf", folder.sizes())
    with review() as steward:
        steward.open("parts?min_shaft=50&sort=-torque_nm")
        steward.sees(".bar", "4 parts")
        steward.sees("tbody tr:first-child", "1746")

        steward.click("Select", "link")
        steward.fill("shaft_mm", "35")
        steward.fill("torque_nm", "700")
        steward.press("Enter")
        steward.sees(".answer h2", "No part carries this")
        steward.fill("torque_nm", "600")
        steward.press("Enter")
        steward.sees(".answer h2", "1 part can carry this")
        steward.click("690", "link")
        steward.sees(f"{ROW} td.picked", "690")
        assert steward.count(".sheet .picked .cell") == 1


def test_a_box_is_drawn_around_a_table_that_was_missed(review):
    Path("raw").mkdir()
    Path("raw/a.pdf.yaml").write_text("vendor: Acme\nseries: AB 12\nkind: locking_assembly\n")
    canvas = Canvas("raw/a.pdf", (600, 800))
    for row, cells in enumerate([folder.HEADER[:4], folder.sizes()[35][:4]]):
        for column, text in enumerate(cells):
            canvas.drawString(60 + 110 * column, 700 - 60 * row, text)
    canvas.save()
    with review() as steward:
        steward.open("page?document=a.pdf")
        assert steward.count(ROW) == 0
        assert steward.count(".sheet .unplaced") == 4
        sheet, mouse = steward.page.locator(".sheet").bounding_box(), steward.page.mouse
        scale = sheet["width"] / 600
        steward.press("d")
        mouse.move(sheet["x"] + 50 * scale, sheet["y"] + 80 * scale)
        mouse.down()
        mouse.move(sheet["x"] + 540 * scale, sheet["y"] + 180 * scale)
        steward.do("drag", mouse.up)
        steward.sees(ROW, "690")
        assert steward.count(".sheet .unplaced") == 0
    [region] = load_sidecar(Path("raw/a.pdf")).regions
    assert [round(edge, -1) for edge in region.box] == [50, 80, 540, 180]
