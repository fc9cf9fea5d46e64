"""A new edition takes over the steward's work on the one that it supersedes."""

import shutil
from pathlib import Path

import pytest
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

from clampcat._inspect.catalog import read_catalog
from clampcat._inspect.diff import NEEDED_TABLES, compare
from clampcat._inspect.diff_text import all_lines
from clampcat._sidecar.carried import Carried, InForce, unmoved
from clampcat._sidecar.model import DrawnTable, Sidecar
from tests.support.building import build, query
from tests.support.grids import PARTS

HEADER = ["d mm", "D mm", "Torque Nm", "Axial force kN", "pw N/mm²", "pn N/mm²", "Q"]
PREFACE = "A word about the company and its history."


def rows(scale=1, torques=None):
    parts = [
        [d * scale, outer * scale, torque * scale, force, pw, pn, kg]
        for d, outer, _, torque, force, pw, pn, *_, kg in PARTS
    ]
    for index, torque in (torques or {}).items():
        parts[index][2] = torque
    return [HEADER, *([str(value) for value in part] for part in parts)]


def write(path, *pages, sidecar):
    """A page is a line of text, or a table with no title."""
    style = [("GRID", (0, 0), (-1, -1), 0.5, "black")]
    parts = [
        Paragraph(page, getSampleStyleSheet()["Normal"])
        if isinstance(page, str)
        else Table(page, style=style)
        for page in pages
    ]
    path.parent.mkdir(exist_ok=True)
    SimpleDocTemplate(str(path), invariant=True).build(
        [each for part in parts for each in (part, PageBreak())]
    )
    Path(f"{path}.yaml").write_text(sidecar, encoding="utf-8")


def diff(out):
    old, new = (read_catalog(folder, NEEDED_TABLES) for folder in (out / "previous", out))
    return [(line.change, line.part, line.new, line.by) for line in all_lines(compare(old, new))]


def not_carried(out):
    return [message for (message,) in query(out, "SELECT message FROM findings WHERE check_name = 'edition'")]


WORK = """
vendor: Acme
tables:
  - {page: 1, series: AB 12, columns: [{position: 7, meaning: weight_kg, unit: kg}]}
  - {number: 2, series: CD 3}
facts:
  - {series: AB 12, fact: shaft_fit, value: h6}
corrections:
  - {row_id: 'acme:ab12:35x60:35', column: torque_nm, old: 1500, new: 1050, reason: Swapped}
accepted:
  - {row_id: 'acme:cd3:90x150:90', check: torque_force, reason: The vendor confirms it}
"""
FIRST, SECOND = rows(torques={2: 1500}), rows(2, {3: 3400})


@pytest.fixture(scope="module")
def first_edition(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    write(folder / "raw/old.pdf", FIRST, SECOND, sidecar=WORK)
    assert build(folder / "raw", folder / "out").ok
    assert query(folder / "out", "SELECT count(*) FROM findings WHERE accepted") == [(1,)]
    return folder


@pytest.fixture
def folders(first_edition, tmp_path):
    shutil.copytree(first_edition, tmp_path, dirs_exist_ok=True)
    return tmp_path / "raw", tmp_path / "out"


def test_all_is_carried_to_moved_pages_and_on_to_a_third_edition(folders):
    raw, out = folders
    write(raw / "new.pdf", PREFACE, SECOND, rows(torques={2: 1500, 5: 7100}), sidecar="supersedes: old.pdf")
    build(raw, out)
    assert diff(out) == [("lowered", "Acme AB 12, 80 x 120", "7100 Nm", "vendor")]
    write(
        raw / "newest.pdf", rows(torques={2: 1500, 5: 7100}), PREFACE, SECOND, sidecar="supersedes: new.pdf"
    )
    build(raw, out)
    assert (diff(out), not_carried(out)) == ([], [])
    assert query(out, "SELECT document, applied FROM corrections") == [("newest.pdf", True)]
    assert query(out, "SELECT document FROM findings WHERE accepted") == [("newest.pdf",)]
    assert query(out, "SELECT shaft_fit FROM series WHERE series = 'AB 12'") == [("h6",)]


def test_what_was_made_for_other_figures_lapses_with_a_finding(folders):
    raw, out = folders
    write(raw / "new.pdf", rows(torques={2: 1060}), rows(2, {3: 3300}), sidecar="supersedes: old.pdf")
    build(raw, out)
    assert query(out, "SELECT torque_nm FROM ratings WHERE row_id = 'acme:ab12:35x60:35'") == [(1060,)]
    [(message,)] = query(out, "SELECT message FROM findings WHERE check_name = 'stale_correction'")
    assert "sidecar of old.pdf" in message and "prints 1060" in message
    assert query(out, "SELECT count(*) FROM findings WHERE accepted") == [(0,)]
    assert "acceptance of torque_force" in not_carried(out)[0]


def test_a_position_is_not_carried_to_another_header_nor_a_name_to_another_table(folders):
    raw, out = folders
    write(raw / "new.pdf", [[*HEADER[:-1], "X"], *FIRST[1:]], rows(3), sidecar="supersedes: old.pdf")
    build(raw, out)
    assert query(out, "SELECT DISTINCT series, weight_kg FROM ratings") == [("AB 12", None)]
    header, table = not_carried(out)
    assert "`columns`" in header and "new header" in header and "series: CD 3" in table


def test_the_new_sidecar_wins(folders):
    raw, out = folders
    own = """
supersedes: old.pdf
tables: [{first_size: 40 x 94, series: CD 4}]
corrections: [{row_id: 'acme:ab12:35x60:35', column: torque_nm, old: 1500, new: 1040, reason: Asked}]
"""
    write(raw / "new.pdf", FIRST, PREFACE, SECOND, sidecar=own)
    build(raw, out)
    assert query(out, "SELECT DISTINCT series FROM ratings ORDER BY 1") == [("AB 12",), ("CD 4",)]
    assert query(out, "SELECT new_value FROM corrections") == [("1040",)]


def test_a_broken_older_sidecar_is_reported(folders):
    raw, out = folders
    write(raw / "new.pdf", FIRST, sidecar="vendor: Acme\nsupersedes: old.pdf")
    (raw / "old.pdf.yaml").write_text("vendr: Acme")
    build(raw, out)
    assert "Nothing is carried over from old.pdf" in not_carried(out)[0]


def test_skipped_pages_and_a_pasted_table_follow_their_pages_while_these_are_unchanged(tmp_path):
    raw, out = tmp_path / "raw", tmp_path / "out"
    pasted = "".join("\n      " + "\t".join(row) for row in rows())
    work = f"vendor: Acme\nseries: AB 12\nskip_pages: [2]\ntables:\n  - page: 1\n    replace: |{pasted}\n"
    closing = "Our terms of sale and delivery apply."
    write(raw / "a.pdf", FIRST, SECOND, closing, sidecar=work)
    write(raw / "b.pdf", PREFACE, FIRST, SECOND, closing, sidecar="supersedes: a.pdf")
    build(raw, out)
    torque = "SELECT torque_nm, page FROM ratings WHERE inner_diameter_mm IN (35, 40)"
    assert (query(out, torque), not_carried(out)) == ([(1050, 2)], [])
    write(raw / "c.pdf", rows(torques={2: 1040}), SECOND, closing, sidecar="supersedes: b.pdf")
    build(raw, out)
    assert query(out, torque) == [(1040, 1)] and "`replace`" in not_carried(out)[0]


def test_a_new_edition_of_a_real_text_differs_in_one_line(shared, tmp_path):
    raw, out = tmp_path / "raw", tmp_path / "out"
    raw.mkdir()
    source = shared / "datasheets/lenze-tlk.de.txt"
    correction = "{row_id: 'lenze:tlk139:35x57:35', column: torque_nm, old: 609, new: 690, reason: Swapped}"
    shutil.copyfile(source, raw / "old.txt")
    (raw / "old.txt.yaml").write_text(Path(f"{source}.yaml").read_text() + f"corrections: [{correction}]\n")
    build(raw, out)
    assert query(out, "SELECT applied FROM corrections") == [(True,)]
    [(line, printed)] = query(
        out,
        "SELECT line, printed FROM cells "
        "WHERE row_id = 'lenze:tlk110:50x65:50' AND column_name = 'torque_nm'",
    )
    lines = source.read_text("utf-8").split("\n")
    lines[line - 1] = lines[line - 1].replace(printed, printed[:-2] + "01", 1)
    (raw / "new.txt").write_text("\n\n\n" + "\n".join(lines), "utf-8")
    (raw / "new.txt.yaml").write_text("supersedes: old.txt")
    build(raw, out)
    assert [(part, by) for _, part, _, by in diff(out)] == [("Lenze TLK 110, 50 x 65", "vendor")]
    assert query(out, "SELECT document, applied FROM corrections") == [("new.txt", True)]
    assert not_carried(out) == []


def test_what_is_lost_on_the_way_to_a_third_edition_is_still_reported(folders):
    raw, out = folders
    write(raw / "new.pdf", rows(torques={2: 1060}), rows(3), sidecar="supersedes: old.pdf")
    write(raw / "newest.pdf", rows(torques={2: 1070}), rows(3), sidecar="supersedes: new.pdf")
    build(raw, out)
    assert any("series: CD 3" in message for message in not_carried(out))
    [(message,)] = query(out, "SELECT message FROM findings WHERE check_name = 'stale_correction'")
    assert "sidecar of old.pdf" in message and "prints 1070" in message


def test_a_carried_box_gives_way_only_to_one_drawn_over_it():
    upper, lower, wider = (
        DrawnTable(page=1, box=box) for box in ((9, 9, 90, 40), (9, 50, 90, 90), (5, 45, 99, 90))
    )
    older = InForce.own("old.pdf", Sidecar(regions=(upper, lower)))
    carried = Carried.of("old.pdf", {}, unmoved(older.sidecar, "regions"))
    in_force = carried.under(InForce.own("new.pdf", Sidecar(regions=(wider,))), older)
    assert [region.box for region in in_force.sidecar.regions] == [upper.box, wider.box]
