"""The vendors' documents against their model-labelled figures."""

import csv

import pytest

from clampcat._sidecar.load import load_sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._document import clean_document
from clampcat.extract._model import ReadOptions
from clampcat.extract._reader import read_document

KEY = ("inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
UNSCORED = ("document", "line", "expect", "preferred", "series")
TEXTS = ("screw_size", "nut_size", "article_number")


def ratings(path):
    tables = clean_document(path.name, read_document(path, ReadOptions()), load_sidecar(path), Vocabulary())
    return tables["ratings"].to_pylist()


def expected_rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def key(row):
    return (
        row["document"],
        row["series"],
        *(round(float(row[name]), 1) for name in KEY),
        round(float(row["torque_nm"])),
    )


def test_the_datasheets_give_their_figures_and_no_others(shared):
    """score.py does not look at the cells that should be empty."""
    found = {key(row): row for path in (shared / "datasheets").glob("*.txt") for row in ratings(path)}
    for wanted in expected_rows(shared / "reference/ratings.csv"):
        row = found[key(wanted)]
        for name in wanted.keys() - set(UNSCORED):
            # The converter lost the note that this column is for the table's other series only.
            if (wanted["series"], name) != ("TLK 130", "flange_diameter_mm"):
                assert row[name] == (
                    wanted[name] if name in TEXTS else wanted[name] and float(wanted[name])
                ) or (row[name] is None and not wanted[name]), (key(wanted), name)
    kinds = {row["series"]: row["kind"] for row in found.values()}
    assert [kinds[f"TLK {number}"] for number in (200, 300, 500, 603)] == [
        "locking_assembly",
        "locking_element",
        "rigid_coupling",
        "shrink_disc",
    ]


@pytest.mark.parametrize("folder", ["vendors", "typeset"])
def test_the_samples_give_their_figures(shared, folder):
    paths = [
        p
        for p in (shared / "samples" / folder / "raw").iterdir()
        if p.suffix != ".yaml" and "scan" not in p.name
    ]
    found = {key(row): row for path in paths for row in ratings(path)}
    for wanted in expected_rows(shared / "samples" / folder / "expected/ratings.csv"):
        for name, value in wanted.items() if "scan" not in wanted["document"] else ():
            if value and name not in UNSCORED:
                assert found[key(wanted)][name] == (
                    value if name in TEXTS else pytest.approx(float(value), rel=2e-4)
                )


@pytest.mark.parametrize(
    ("name", "pages", "series"),
    [
        ("ktr-couplings-with-one-clamp.en.pdf", [15, 18], {"KTR 650"}),
        ("tas-shrink-discs.en.pdf", [10, 11, 12, 32], {"3051", "3051 Half/Split", "52"}),
    ],
)
def test_the_catalogs_name_their_series_exactly(shared, name, pages, series):
    """grade.py lets a name have more words, which would change its row ids."""
    path = shared / "samples/catalogs/raw" / name
    tables = clean_document(name, read_document(path, ReadOptions(), pages), load_sidecar(path), Vocabulary())
    assert set(tables["ratings"]["series"].to_pylist()) == series
