"""Why each column was read as it was, in the catalog and on the terminal."""

from pathlib import Path

import pytest
from typer.testing import CliRunner

from clampcat.cli._app import app
from tests.support.grids import body, clean, grid

TABLE = "d||D|Statisches Haltemoment Mt Nm|Fa kN|B\n" + body("{d}||{D}|{M}|{F}|{d}1")


def test_the_trace_of_a_table():
    table = grid(TABLE, spans_known=True, page=1)
    for cell in table.cells:
        cell.box = (50 * cell.col, 10 * cell.row, 50 * cell.col + 40, 10 * cell.row + 8)
    result = clean(table, series="AB 1")
    torque = result["document_columns"][2]
    assert [torque[key] for key in ("table_number", "position", "column_number", "meaning", "unit")] == [
        1,
        3,
        4,
        "torque_nm",
        "Nm",
    ]
    assert [torque[f"{edge}_pt"] for edge in ("left", "top", "right", "bottom")] == [150, 10, 190, 68]
    assert torque["unmatched_words"] == "Haltemoment"
    pieces = torque["evidence"].split("; ")
    assert [piece.partition(":")[0] for piece in pieces] == ["symbol", "words", "unit", "figures"]
    assert sum(float(piece.rpartition("(")[2][:-1]) for piece in pieces) == pytest.approx(
        torque["score"], abs=0.1
    )
    assert torque["runner_up"] == "tightening_torque_nm"
    assert {c["label"] for c in result["cells"] if c["column_name"] == "torque_nm"} == {torque["label"]}


def test_an_attribute_shows_what_spoke_against_its_usual_meaning():
    last = clean("d|D|L1|Mt Nm|B\n" + body("{d}|{D}|{B}|{M}|9"), series="AB 1")["document_columns"][-1]
    assert (last["meaning"], last["runner_up"], last["score"]) == ("attribute", "width_mm", None)
    assert "another length is greater" in last["evidence"]


def test_a_table_without_sizes_is_traced_too():
    traced = clean("Koko|Torque Nm\n" + body("{d}|{M}"), series="AB 1")["document_columns"]
    assert [(c["position"], c["label"], c["meaning"]) for c in traced] == [
        (1, "Koko", None),
        (2, "Torque Nm", None),
    ]


def test_the_commands_show_label_and_evidence(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("clampcat._build.run.default_workers", lambda: 0)
    Path("raw").mkdir()
    Path("raw/a.tsv").write_text(TABLE.replace("|", "\t"), "utf-8")
    Path("raw/a.tsv.yaml").write_text("vendor: Acme\nseries: AB 1\n")

    def run(line):
        return CliRunner().invoke(app, line.split())

    shown = [run("columns raw/a.tsv").output]
    assert run("build").exit_code == 0
    for output in (*shown, run("explain acme:ab1:20x47:20").output):
        for expected in (
            "Statisches Haltemoment",
            "torque_nm in Nm",
            "F = 2M/d (+3.0)",
            "not understood: Halte",
        ):
            assert expected in output
    assert "no table 2" in run("columns a.tsv --table 2").output
