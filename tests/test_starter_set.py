"""The starter set in raw/: its right values, and that it says what the vendors' full texts say."""

from pathlib import Path

import pypdfium2
import pytest

from clampcat._sidecar.load import load_sidecar
from clampcat._vocabulary.labels import load_vocabulary
from clampcat.clean._document import clean_document
from clampcat.extract._model import ReadOptions
from clampcat.extract._reader import read_document
from clampcat.validate._document import validate_document
from scripts import typeset_starter

RAW = Path(__file__).resolve().parents[1] / "raw"
PLACE = {"document", "page", "line"}


def read(folder):
    vocabulary, rows = load_vocabulary(None), {}
    for path in sorted(path for path in folder.iterdir() if path.suffix in (".txt", ".pdf")):
        sidecar = load_sidecar(path)
        cleaned = clean_document(path.name, read_document(path, ReadOptions()), sidecar, vocabulary)
        for name, table in validate_document(cleaned, sidecar).items():
            if name not in ("cells", "row_checks"):
                rows.setdefault(name, []).extend(table.to_pylist())
    return rows


@pytest.fixture(scope="module")
def starter():
    return read(RAW)


@pytest.fixture(scope="module")
def full(shared):
    return read(shared / "datasheets")


def one(rows, **wanted):
    (row,) = (row for row in rows if wanted.items() <= row.items())
    return row


@pytest.mark.parametrize("table", ["ratings", "held_ratings", "hub_factors", "screws", "materials", "series"])
def test_it_gives_what_the_full_texts_give(starter, full, table):
    ours, theirs = (
        [{k: row[k] for k in row.keys() - PLACE} for row in each[table]] for each in (starter, full)
    )
    assert ours
    assert ours == theirs


def test_it_holds_none_of_the_vendors_sentences(shared):
    ours = "\n".join(
        path.read_text("utf-8") for path in [*RAW.glob("*.txt"), *typeset_starter.SOURCES.iterdir()]
    )
    lines = [
        line
        for path in (shared / "datasheets").glob("*.txt")
        for line in path.read_text("utf-8").splitlines()
    ]
    prose = [line for line in lines if "\t" not in line and sum(map(str.isalpha, line.split())) > 5]
    assert len(prose) > 100
    assert [line for line in prose if line.strip() in ours and "•" not in line] == []


def test_ratings(starter):
    ratings = starter["ratings"]
    row = one(ratings, series="RLK 402 TC", inner_diameter_mm=480)
    assert (row["torque_nm"], row["residual_torque_nm"], row["weight_kg"]) == (1172650, 1000040, 108.4)
    row = one(ratings, series="RLK 133 TC", inner_diameter_mm=130)
    assert (row["screw_count"], row["screw_size"], row["article_number"]) == (12, "M12", "4204-130301-TC0000")
    row = one(ratings, series="TLK 681", inner_diameter_mm=50, shaft_diameter_mm=38)
    assert (row["torque_nm"], row["tightening_torque_nm"], row["outer_diameter_mm"]) == (1500, 35, 90)
    assert one(ratings, series="TLK 139", inner_diameter_mm=35)["status"] == "warning"
    assert one(starter["held_ratings"], shaft_diameter_mm=3200)["series"] == "TLK 603"


def test_reference_tables(starter):
    assert [len(starter[table]) for table in ("hub_factors", "screws", "materials")] == [1650, 48, 85]
    assert one(starter["hub_factors"], row_id="lenze:k:85:1:250")["k"] == 1.42
    assert one(starter["hub_factors"], row_id="kbk:k:200:1:200")["k"] is None
    assert one(starter["screws"], screw_size="M8", screw_class="10.9")["preload_n"] == 23200
    assert one(starter["materials"], material="Ck 45", max_diameter_mm=40)["yield_strength_mpa"] == 380


@pytest.mark.parametrize(
    ("series", "facts"),
    [
        ("TLK 130", {"axial_shift": True, "min_tightening_ratio": 0.6, "concentricity_mm": 0.04}),
        ("TLK 134", {"axial_shift": False, "min_tightening_ratio": None, "announced_max_diameter_mm": 50}),
        ("TLK 200", {"self_centring": False, "hub_fit": "H11", "stacking_factor_3": 2.7}),
        ("TLK 250", {"self_centring": False, "concentricity_mm": None}),
        ("TLK 300", {"shaft_fit": "h6 (up to 40 mm); h8 (from 42 mm)", "roughness_rz_um": 5}),
        ("TLK 350", {"axial_shift": True}),
        ("TLK 400", {"axial_shift": False}),
        ("TLK 500", {"kind": "rigid_coupling", "hub_fit": None}),
        ("RLK 133 TC", {"self_centring": None, "min_tightening_ratio": 0.7, "max_tightening_ratio": 1.1}),
    ],
)
def test_series_facts(starter, series, facts):
    row = one(starter["series"], series=series)
    assert {name: row[name] for name in facts} == facts


def test_the_pdfs_are_what_the_script_sets(tmp_path):
    def pages(path):
        with pypdfium2.PdfDocument(path) as document:
            return [page.get_textpage().get_text_range() for page in document]

    typeset_starter.main(tmp_path)
    fresh = {path.name: pages(path) for path in tmp_path.iterdir()}
    assert fresh == {path.name: pages(path) for path in RAW.glob("*.pdf")}
    assert all("re-typeset" in page.casefold() for each in fresh.values() for page in each)
