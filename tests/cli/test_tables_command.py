import json

from PIL import Image
from typer.testing import CliRunner

from clampcat.cli._app import app
from tests.support.documents import joined
from tests.support.pdf_pages import Page
from tests.support.scans import HEIGHT, WIDTH, table_pdf


def tables(*arguments):
    return CliRunner().invoke(app, ["tables", *map(str, arguments)])


def test_json_has_a_line_for_each_file_and_a_bad_one_fails_alone(tmp_path):
    files = {"cut.pdf": table_pdf()[:300], "a.pdf": table_pdf(), "b.csv": joined().encode("cp1252")}
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    result = tables(*(tmp_path / name for name in files), "--json")
    cut, pdf, csv = map(json.loads, result.stdout.splitlines())
    assert result.exit_code == 1
    assert cut["tables"] == []
    assert cut["error"].startswith("cut.pdf: ")
    assert "Error: cut.pdf: " in result.stderr
    assert pdf["tables"][0]["page"] == 1
    assert {"row": 1, "col": 1, "rowspan": 1, "colspan": 1, "text": "280 9", "marks": ["9"]} in pdf["tables"][
        0
    ]["cells"]
    assert csv["tables"][0]["cells"][1]["text"] == "Größe"


def test_password_and_skipped_pages(tmp_path):
    (path := tmp_path / "a.pdf").write_bytes(table_pdf(password="open"))
    assert "needs a password" in tables(path).stderr
    assert "280⁹" in tables(path, "--password", "open").stdout
    (tmp_path / "a.pdf.yaml").write_text("password: open\nskip_pages: [1]\n")
    assert tables(path).stdout == "a.pdf: no table found.\n"


def test_text_stays_text_in_the_terminal(tmp_path):
    (path := tmp_path / "a.csv").write_text("[red]d;D\x1b]0;Мм\n20;01. Mai\n22;47\n", "cp1251")
    (tmp_path / "a.csv.yaml").write_text("encoding: cp1251\n")
    path.write_bytes(path.read_bytes() + b"24;50\n" * 30)
    printed = tables(path).stdout
    assert "[red]d" in printed
    assert "Мм" in printed
    assert "\x1b" not in printed
    assert "'01. Mai': it is a date" in printed


def test_drawing_keeps_files_of_one_name_apart(tmp_path):
    paths = [tmp_path / folder / "a.pdf" for folder in "xy"]
    for path in paths:
        path.parent.mkdir()
        path.write_bytes(table_pdf())
    assert tables(*paths, "--draw", tmp_path / "out").exit_code == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "a.pdf-2-page-1.png",
        "a.pdf-page-1.png",
    ]
    with Image.open(tmp_path / "out/a.pdf-page-1.png") as picture:
        assert picture.size == (2 * WIDTH, 2 * HEIGHT)
        assert (0, 110, 230) in {colour for _, colour in picture.getcolors(100_000)}


def test_a_page_of_text_with_an_unread_note_is_no_error(tmp_path):
    page = Page(tmp_path / "a.pdf")
    page.text(50, 60, "Tighten the screws crosswise")
    page.canvas.textAnnotation("Ask for sheet 12", Rect=(50, 500, 70, 520))
    result = tables(page.save(), "--json")
    assert result.exit_code == 0
    assert len(json.loads(result.stdout)["problems"]) == 1
