import contextlib
import shutil
from pathlib import Path

import pytest

from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder
from tests.support.steward_folder import TORQUE, build, put, query, run, run_json

ROW = "acme:ab12:35x60:35"
DISC_HEADER = ["d (mm)", "D (mm)", "Shaft dw (mm)", "Torque Mt (Nm)", "Axial force Fa (kN)", "Weight (kg)"]


def entries(name="a.txt"):
    return [(c.row_id, c.column, c.old, c.new) for c in load_sidecar(Path("raw", name)).corrections]


def put_discs():
    """Three shafts a size, and the size printed once. The shaft 320 is misprinted as 3200."""
    rows = {}
    for d in (330, 360, 390, 420, 450):
        for shaft in (d - 90, d - 80, d - 70):
            force = 10 * shaft
            size = [str(d), str(d + 260), str(d - 140)] if shaft == d - 90 else ["", "", ""]
            printed = "3200" if (d, shaft) == (390, 320) else str(shaft)
            rows[d, shaft] = [*size[:2], printed, str(force * shaft // 2), str(force), size[2]]
    put("a.txt", rows, header=DISC_HEADER, title="Shrink disc CD 3")


def test_a_held_row_with_a_wrong_key_is_released_and_known_by_both_ids():
    printed, right = "acme:cd3:390x650:3200", "acme:cd3:390x650:320"
    put_discs()
    assert build().held == 1
    run(f"correct {printed} --suggested --reason 'A zero too many'")
    assert build().held == 0
    assert query(f"select status from ratings where row_id = '{right}'") == [("ok",)]
    assert [(c["change"], c["row_id"]) for c in run_json("diff")["changes"]] == [("released", right)]
    explanation = run(f"explain {printed}")
    assert explanation == run(f"explain {right}")
    assert "corrected from 3200 mm" in explanation
    assert "A zero too many" in explanation

    run(f"correct {right} shaft_diameter_mm 319 --reason again")
    run(f"correct {printed} torque 511000 --reason more")
    assert entries() == [
        (printed, "shaft_diameter_mm", "3200", "319"),
        (printed, "torque_nm", "512000", "511000"),
    ]


def test_a_shared_cell_is_corrected_in_all_its_rows_unless_told_otherwise():
    put_discs()
    build()
    run("correct acme:cd3:360x620:280 weight_kg 225,5 --reason r --only-this-row")
    assert len(entries()) == 1
    assert "3 rows share" in run("correct acme:cd3:360x620:280 outer_diameter_mm 625 --reason r")
    build()
    assert query("select row_id, weight_kg from ratings where inner_diameter_mm = 360 order by 1") == [
        ("acme:cd3:360x625:270", 220),
        ("acme:cd3:360x625:280", 225.5),
        ("acme:cd3:360x625:290", 220),
    ]


def test_equal_texts_in_an_html_table_on_one_line_are_not_a_shared_cell():
    rows = [folder.HEADER, *folder.sizes().values()]
    assert sum(row[-1] == "103" for row in rows) > 1
    Path("raw").mkdir()
    Path("raw/a.html").write_text(
        "<table>" + "".join("<tr><td>" + "<td>".join(r) for r in rows) + "</table>", "utf-8"
    )
    Path("raw/a.html.yaml").write_text("vendor: Acme\nseries: AB 12")
    build()
    run(f"correct {ROW} hub_pressure_mpa 104 --reason r")
    assert entries("a.html") == [(ROW, "hub_pressure_mpa", "103", "104")]


def test_an_unreadable_size_is_settled_by_correcting_both_diameters():
    rows = {d: [f"{row[0]} x {row[1]}", *row[2:]] for d, row in folder.sizes().items()}
    rows[35][0] = "3S x 60"
    put("a.txt", rows, header=["d x D (mm)", *folder.HEADER[2:]])
    assert build().held == 1
    printed = run_json("findings")[0]["row_id"]
    assert "outer_diameter_mm" in run("findings")
    assert "gives no value" in run(f"explain {printed}")
    run(f"correct {printed} shaft_diameter_mm 35 --reason r")
    run(f"correct {printed} outer_diameter_mm 60 --reason r")
    assert [entry[2] for entry in entries()] == ["3S x 60", "3S x 60"]
    build()
    [change] = run_json("diff")["changes"]
    assert (change["row_id"], [value["corrected"] for value in change["values"]]) == (ROW, [True] * 3)
    assert run_json("findings") == []


def test_the_second_document_of_a_part_can_be_corrected():
    put("a.txt", folder.sizes())
    put("b.txt", folder.misprinted())
    build()
    run(f"correct {ROW} torque_nm 690 --reason r --document b.txt")
    assert (entries(), entries("b.txt")) == ([], [(ROW, "torque_nm", "609", "690")])
    build()
    assert run_json("findings") == []


def test_an_accepted_finding_leaves_the_open_list_until_the_value_changes():
    rows = folder.misprinted()
    put("a.txt", rows)
    build()
    [finding] = run_json("findings")
    run(f"accept {finding['finding_id']} --reason 'Asked: no answer'")
    assert build().warnings == 1
    assert run_json("findings") == []
    assert [f["accepted_reason"] for f in run_json("findings --state accepted")] == ["Asked: no answer"]
    rows[35][TORQUE] = "590"
    folder.write_text("raw/a.txt", rows)
    build()
    assert [f["printed"] for f in run_json("findings")] == [590]


def test_the_findings_of_one_fault_are_accepted_together_and_the_rows_stay_held():
    put("a.txt", folder.sizes(), title="Ratings")
    assert build().held == 12
    first = next(finding for finding in run_json("findings") if finding["row_id"])
    assert "The same for 11 more" in run("findings")
    assert "stays held" in run(f"accept {first['row_id']} --alike")
    assert build().held == 12
    assert [finding for finding in run_json("findings") if finding["row_id"]] == []


def test_a_finding_about_a_whole_document_can_be_accepted():
    put("a.txt", folder.sizes(), "supersedes: [gone.pdf, lost.pdf]\n")
    build()
    first, second = run_json("findings --check edition")
    run(f"accept {first['finding_id']}")
    build()
    assert run_json("findings") == [second]


def test_explain_shows_the_conversion_and_correct_warns_of_it():
    rows = {d: [*row[:2], f"{int(row[2]) / 10:.1f}", *row[3:]] for d, row in folder.sizes().items()}
    put("a.txt", rows, header=[label.replace("(Nm)", "(daNm)") for label in folder.HEADER])
    build()
    [line] = [line for line in run(f"explain {ROW}").splitlines() if line.startswith("torque_nm")]
    assert " ".join(line.split()) == "torque_nm 690 Nm 69.0 line 9, column 3 1 daNm = 10 Nm"
    assert "1 daNm = 10 Nm" in run(f"correct {ROW} torque_nm 691 --reason r")


def test_filters_and_wrong_calls():
    put("a.txt", folder.misprinted(), "vendor: Acme\n")
    assert "no catalog" in run("findings", 2)
    build()
    for options in (
        "--severity warning",
        "--series ab12",
        "--vendor ACME",
        "--document a.t",
        "--search '609 35'",
    ):
        assert len(run_json(f"findings {options}")) == 1
    for options in ("--severity error", "--series ab1", "--check nothing", "--state accepted"):
        assert run_json(f"findings {options}") == []
    for command, words in {
        "explain acme:ab12:35x60": f"Did you mean {ROW}",
        f"correct {ROW} torque_nm --reason r": "--suggested",
        f"correct {ROW} torque_nm 690 --reason ' '": "Give a reason",
        f"correct {ROW} torque_nm 690 --reason r --raw elsewhere": "--raw",
        f"correct {ROW} torque_nm 690 --reason r --document b.txt": "printed in a.txt",
        "correct acme:ab12:40x65:40 --suggested --reason r": "No value is suggested",
        "accept 0123456789ab": "no finding",
        "accept acme:ab12:40x65:40": "has no finding",
        "diff elsewhere": "no catalog",
    }.items():
        assert words in run(command, 2)
    assert Path("raw/a.txt.yaml").read_text() == "vendor: Acme\n"


@pytest.mark.parametrize("old", ["", "before", "before/catalog.duckdb", "before/parquet"])
def test_diff_takes_any_catalog_and_is_loud_about_a_loss(old, built_twice, monkeypatch):
    monkeypatch.chdir(built_twice)
    assert "WARNING: Acme AB 12 has lost 4 of its 12" in run(f"diff {old}")
    assert run_json(f"diff {old}")["counts"]["removed"] == 4
    assert "| removed | Acme AB 12, 65 x 90 |" in run(f"diff {old} --format markdown")


@pytest.fixture(scope="module")
def built_twice(tmp_path_factory):
    with contextlib.chdir(tmp_path_factory.mktemp("work")):
        put("a.txt", folder.sizes())
        build()
        assert run_json("diff")["changes"] == []
        shutil.copytree("normalized", "before")
        put("a.txt", dict(list(folder.sizes().items())[:8]))
        build()
        return Path.cwd()


def test_explain_says_that_a_row_is_stale():
    put("a.txt", folder.sizes())
    build()
    assert "Stale" not in run("explain acme:ab12:35x60:35")
    Path("raw/a.txt").write_bytes(b"")
    build()
    assert "Stale" in run("explain acme:ab12:35x60:35")
