import sys
from pathlib import Path

import openpyxl
import pytest

from clampcat.publish._report import evidence, sources
from tests.support import steward_folder as folder
from tests.support.steward_folder import report_data
from tests.support.steward_report import boxed_document, write


def has_view(tables):
    write(tables)
    return "view" in report_data()["findings"][0]


def test_pictures_are_kept_by_content_and_a_damaged_cache_mends_itself():
    tables = boxed_document()
    assert has_view(tables)
    [entry] = Path("normalized/stages/report").iterdir()
    entry.write_bytes(entry.read_bytes()[:20])
    assert has_view(tables)
    Path("raw/a.pdf").unlink()
    assert has_view(tables)
    assert has_view(boxed_document(layout="reading up"))
    assert not entry.exists()


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_bytes(b"%PDF-1.4 other")])
def test_a_missing_or_changed_file_costs_only_its_pictures(harm):
    tables = boxed_document()
    harm(Path("raw/a.pdf"))
    assert not has_view(tables)


def test_a_document_that_was_not_read_is_not_opened(monkeypatch):
    monkeypatch.setattr(sources, "is_intact", lambda *_: pytest.fail("opened"))
    assert not has_view(boxed_document(state="stale"))


def test_a_page_that_hangs_is_given_up(monkeypatch):
    monkeypatch.setattr(sources, "_RENDER", (sys.executable, "-c", "import time; time.sleep(600)"))
    monkeypatch.setattr(sources, "_SECONDS", 0.5)
    assert not has_view(boxed_document())


def test_a_page_that_crashes_is_not_tried_again(monkeypatch):
    crash = "open('tries', 'a').write('x'); raise SystemExit(139)"
    monkeypatch.setattr(sources, "_RENDER", (sys.executable, "-c", crash))
    tables = boxed_document()
    assert not has_view(tables)
    assert not has_view(tables)
    assert Path("tries").read_text() == "x"


def test_pictures_stop_at_their_limit(monkeypatch):
    monkeypatch.setattr(evidence, "MOST_PICTURE_BYTES", 10)
    assert not has_view(boxed_document())
    assert report_data()["pictures"] == []


def write_workbook(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


def write_html(path, rows):
    path.write_text("<table>" + "".join("<tr><td>" + "<td>".join(row) for row in rows) + "</table>", "utf-8")


def write_csv(path, rows):
    path.write_text("\r\n".join(";".join(row) for row in rows), "utf-16")


@pytest.mark.parametrize(
    ("name", "writer"), [("a.xlsx", write_workbook), ("a.html", write_html), ("a.csv", write_csv)]
)
def test_the_lines_of_other_formats_show_header_neighbours_and_suspect(name, writer):
    Path("raw").mkdir()
    writer(Path("raw", name), [folder.HEADER, *folder.misprinted().values()])
    Path("raw", f"{name}.yaml").write_text("series: AB 12")
    folder.build()
    data = report_data()
    view = data["findings"][0]["view"]
    lines = [data["lines"][number] for number in view["lines"]]
    assert [line and line[1][0][0] for line in lines] == ["d (mm)", None, "28", "30", "35", "40", "45"]
    line, cell = view["mark"]
    assert lines[line][1][cell][0] == "609"
