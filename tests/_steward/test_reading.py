from pathlib import Path

import pytest

from clampcat._sidecar.load import load_sidecar
from clampcat._steward.decisions import record, sign_off
from clampcat._steward.follow import renumbering
from clampcat._steward.tables import set_table
from tests.support import steward_folder as folder
from tests.support.steward_tables import tables_of

DOCUMENT = Path("raw/a.txt")


def two_untitled_tables():
    rows = list(folder.sizes().values())
    wider = [[d, str(int(outer) + 10), torque, force] for d, outer, torque, force, *_ in rows]
    tables = ([folder.HEADER, *rows], [folder.HEADER[:4], *wider])
    text = "".join(
        "# Locking assemblies\n\n" + "".join("\t".join(row) + "\n" for row in table) + "\n"
        for table in tables
    )
    folder.put("a.txt", {}, "vendor: Acme  # kept\n")
    DOCUMENT.write_text(text, encoding="utf-8")
    folder.build()
    found = folder.query(
        "SELECT min(finding_id), min(message) FROM findings WHERE check_name = 'unknown_series' "
        "GROUP BY table_number ORDER BY table_number"
    )
    assert len(found) == 2
    return found


def series_counts():
    folder.build()
    return folder.query("SELECT series, count(*) FROM ratings GROUP BY ALL ORDER BY ALL")


def test_two_hints_are_applied_one_after_the_other():
    (first, _), (second, _) = two_untitled_tables()
    assert "Give 1 value" in folder.run(f"apply {first}", 2)
    folder.run(f'apply {first} "AB 12"')
    folder.run(f'apply {second} "A: #3"')
    assert series_counts() == [("A: #3", 12), ("AB 12", 12)]
    assert Path("raw/a.txt.yaml").read_text().startswith("vendor: Acme  # kept\ntables:\n")


def test_two_hints_can_also_be_pasted():
    for (_, message), name in zip(two_untitled_tables(), ("AB 12", "AB 13"), strict=True):
        with Path("raw/a.txt.yaml").open("a") as sidecar:
            sidecar.write(message[message.index("tables:") :].replace("NAME", name) + "\n")
    assert series_counts() == [("AB 12", 12), ("AB 13", 12)]


def test_a_correction_follows_its_row_to_another_series_and_vendor():
    folder.put("a.txt", folder.misprinted())
    folder.build()
    folder.run("correct acme:ab12:35x60:35 --suggested --reason Swapped")
    assert "Nothing was recorded" in folder.run('set a.txt --table 1 --series "CD 3" --preview')
    assert load_sidecar(DOCUMENT).tables == ()
    folder.run('set a.txt --table 1 --series "CD 3"')
    folder.run("set a.txt --vendor Zeta")
    folder.build()
    assert folder.query("SELECT row_id, applied FROM corrections") == [("zeta:cd3:35x60:35", True)]
    folder.run('set a.txt --table 1 --series ""')
    assert load_sidecar(DOCUMENT).tables == ()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--table 2 --series A", "no table 2"),
        ("--table 1", "at least one setting"),
        ("--table 1 --column 3=torque", "did you mean 'torque_nm'"),
        ("--table 1 --column 3=torque_nm:kg", "unit of mass"),
        ("--table 1 --column torque", "write it as"),
        ("--table 1 --replace raw/a.txt.yaml", "spreadsheet"),
        ("--set-aside why", "Name a table"),
    ],
)
def test_a_wrong_setting_is_refused_and_changes_nothing(options, cause):
    folder.put("a.txt", folder.sizes())
    assert cause in folder.run(f"set a.txt {options}", 2)
    assert Path("raw/a.txt.yaml").read_text() == "vendor: Acme\n"


def table(number, page, top):
    return {
        "table_number": number,
        "page": page,
        "left_pt": 0,
        "right_pt": 99,
        "top_pt": top,
        "bottom_pt": top + 50,
    }


def test_settings_stay_on_their_tables_when_a_drawn_one_comes_before_them():
    folder.put("a.txt", {})
    before = tables_of(document_tables=[table(1, 1, 300), table(2, 2, 0), table(3, 2, 300)])
    after = tables_of(document_tables=[table(1, 1, 0), table(2, 1, 300), table(3, 2, 0), table(4, 2, 300)])
    for number, series in ((1, "A"), (3, "B")):
        record(Path("raw"), set_table(before, "a.txt", number, {"series": series}))
    record(Path("raw"), [renumbering(before, after, "a.txt")])
    assert [(e.page, e.number, e.series) for e in load_sidecar(DOCUMENT).tables] == [(1, 2, "A"), (2, 4, "B")]


def test_a_spreadsheets_cell_of_two_lines_is_pasted_as_one():
    folder.put("a.txt", {})
    tables = tables_of(document_tables=[table(1, 1, 0)])
    record(Path("raw"), set_table(tables, "a.txt", 1, {"replace": '"Torque\nNm"\td\r\n\t\r\n380\t1/2"\r\n'}))
    assert load_sidecar(DOCUMENT).tables[0].replace == 'Torque Nm\td\n380\t1/2"\n'


def test_signed_pages_are_written_as_ranges():
    folder.put("a.txt", {}, "signed_off: [1-3, 9]  # so far\n")
    record(Path("raw"), [sign_off("a.txt", 4, True), sign_off("a.txt", 2, False)])
    assert Path("raw/a.txt.yaml").read_text() == "signed_off: [1, 3-4, 9]  # so far\n"
