from pathlib import Path

import pytest
from ruamel.yaml import YAML

from clampcat._sidecar.load import load_sidecar
from clampcat._vocabulary.labels import load_vocabulary
from tests.support import steward_folder as folder
from tests.support.steward_folder import run


def in_raw():
    return {path.name: path.read_bytes() for path in Path("raw").glob("[!.]*")}


@pytest.fixture
def sheet():
    folder.write_text("Maße 1.txt", folder.sizes())
    return '"Maße 1.txt"'


def test_the_copy_is_exact_and_the_sidecar_holds_the_options_as_text(sheet):
    output = run(f"add {sheet} --vendor 'A: B #1' --edition 2.10")
    assert "1 of 1 table understood" in output
    assert in_raw()["Maße 1.txt"] == Path("Maße 1.txt").read_bytes()
    sidecar = load_sidecar(Path("raw/Maße 1.txt"))
    assert (sidecar.vendor, sidecar.edition) == ("A: B #1", "2.10")


def test_a_legend_counts_as_understood():
    folder.write_text("a.txt", folder.sizes())
    legend = ["Symbol\tUnit\tMeaning", "d\tmm\tShaft diameter", "D\tmm\tOuter diameter", "Mt\tNm\tTorque"]
    with Path("a.txt").open("a", encoding="utf-8") as file:
        file.write("\n# Legend\n\n" + "\n".join([*legend, "Fa\tkN\tAxial force"]) + "\n")
    assert "2 of 2 tables understood" in run("add a.txt --vendor Acme")


def test_a_file_that_is_there_under_another_name_is_spotted(sheet):
    Path("raw/old").mkdir(parents=True)
    folder.write_text("raw/old/first.txt", folder.sizes())
    assert "first.txt" in run(f"add {sheet}")
    assert [path.name for path in Path("raw").iterdir()] == ["old"]


def test_a_taken_name_is_never_overwritten(sheet):
    folder.put("MASSE 1.txt", folder.misprinted())
    before = in_raw()
    assert "--name" in run(f"add {sheet}", 1)
    assert in_raw() == before
    assert "No vendor is named" in run(f"add {sheet} --name new.txt")


def test_a_new_edition_takes_the_vendor_of_the_old_one(sheet):
    folder.put("old.txt", folder.misprinted())
    run(f"add {sheet} --name new.txt --supersedes raw/old.txt")
    sidecar = load_sidecar(Path("raw/new.txt"))
    assert (sidecar.vendor, sidecar.supersedes) == ("Acme", ("old.txt",))


def test_a_sidecar_beside_the_file_comes_along(sheet):
    Path("Maße 1.txt.yaml").write_text("vendor: Acme  # mine\n")
    assert "--vendor" in run(f"add {sheet} --vendor Other", 2)
    run(f"add {sheet} 'Maße 1.txt.yaml'")
    assert in_raw()["Maße 1.txt.yaml"] == Path("Maße 1.txt.yaml").read_bytes()


def test_an_unreadable_file_is_left_out_and_the_others_are_added(sheet):
    Path("cut.pdf").write_bytes(b"%PDF-1.4\n1 0 obj")
    assert "cut.pdf is not added" in run(f"add cut.pdf {sheet}", 1)
    assert sorted(in_raw()) == ["Maße 1.txt", "Maße 1.txt.yaml"]


@pytest.mark.parametrize(
    "wrong", ["--supersedes nothing.pdf", "--name ../up.txt", "missing.pdf --name a.txt"]
)
def test_a_wrong_call_adds_nothing(sheet, wrong):
    run(f"add {sheet} {wrong}", 2)
    assert in_raw() == {}


def test_init_writes_the_projects_own_stages_and_keeps_what_exists():
    run("init work")
    own, written = (
        {name: stage["cmd"] for name, stage in YAML(typ="safe").load(root / "dvc.yaml")["stages"].items()}
        for root in (Path(__file__).parents[2], Path("work"))
    )
    assert len(own) == 5
    assert own.items() <= written.items()
    Path("work/dvc.yaml").write_text("mine")
    assert "Wrote" not in run("init work")
    assert Path("work/dvc.yaml").read_text() == "mine"


def test_the_examples_in_a_new_vocabulary_work_once_uncommented():
    run("init")
    path = Path("raw/vocabulary.yaml")
    assert not load_vocabulary(path).labels
    path.write_text(path.read_text("utf-8").partition("\n\n")[2].replace("\n# ", "\n")[2:], "utf-8")
    assert load_vocabulary(path).units == (("Newtonmètre", "Nm"),)
