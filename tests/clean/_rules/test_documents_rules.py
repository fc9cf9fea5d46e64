"""From the vendors' own documents and from a sidecar to the answer."""

import shutil

import pytest

import clampcat
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean import clean_document
from clampcat.extract import ReadOptions, read_document


def stated(catalog, series):
    query = "FROM design_rules WHERE series LIKE ? AND origin = 'document' AND max_diameter_mm IS NULL"
    rows = catalog.sql(query, [f"%{series}"]).astype(object).to_dict("records")
    return {row["rule"]: row["value"] if row["value"] >= 0 else row["text_value"] for row in rows}


def built(folder, source, sidecar):
    (raw := folder / "raw").mkdir()
    shutil.copy(source, raw)
    (raw / f"{source.name}.yaml").write_text(sidecar, encoding="utf-8")
    clampcat.build(raw, folder / "out", workers=0)
    return clampcat.open_catalog(folder / "out")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("ringspann-rlk-133-tc.en", {("RLK 133 TC", "hub_rule"): "ringspann"}),
        ("ringspann-rlk-402-tc.de", {("RLK 402 TC", "min_elastic_modulus_gpa"): 170}),
        ("halder-eh-25050.de", {("EH 25050", "contact_surfaces"): "dry"}),
        ("kbk-hub-sizing.de", {(None, "shape_factor_width_ratio"): 2}),
        (
            "lenze-tlk.de",
            {
                (None, "bore_pressure_weight"): 1.2,
                ("TLK 400", "contact_surfaces"): "oiled",
                ("TLK 400", "molybdenum_forbidden"): "true",
                ("TLK 400", "bending_on_request"): "true",
                ("TLK 603", "contact_surfaces"): None,
                (None, "contact_surfaces"): None,
            },
        ),
    ],
)
def test_the_datasheets_rules(shared, name, expected):
    blocks = read_document(shared / f"datasheets/{name}.txt", ReadOptions())
    rows = clean_document(name, blocks, Sidecar(), Vocabulary())["design_rules"].to_pylist()
    read = {(row["series"], row["rule"]): row["text_value"] or row["value"] for row in rows}
    assert {key: read.get(key) for key in expected} == expected


def test_a_shrink_disc_catalog_with_its_tables_of_deviations(shared, tmp_path):
    source = shared / "samples/catalogs/raw/tas-shrink-discs.en.pdf"
    # Under another name, so that no known rule stands in for one that was not read.
    catalog = built(tmp_path, source, "vendor: Acme\nskip_pages: [1, 8-12, 15, 18-32]\n")
    common = {"bending_weight": 2, "max_bore_share": 0.3, "contact_surfaces": "dry", "seat_fit": "f7"}
    strengths = {"min_shaft_yield_mpa": 290, "min_hub_yield_mpa": 350}
    for series, share in (("3073", 0.2), ("3071", 0.3), ("3071 Half/Split", 0.3)):
        assert (common | strengths | {"max_bending_share": share}).items() <= stated(catalog, series).items()
    found = catalog.select(97, 8000, between_sizes=True)
    assert sorted(found.capacity_nm[found.inner_diameter_mm == 140].round()) == [8374, 16842]
    assert set(found.shaft_fit) == {"h6"}
    assert [len(catalog.select(100, 17000, speed_rpm=speed)) for speed in (2400, 3000)] == [1, 0]
    assert [len(catalog.select(100, 9000, tightening=share)) for share in (0.7, 0.69)] == [1, 0]


def test_a_torque_a_fifth_above_its_checks_is_offered_at_the_lower_one(shared, tmp_path):
    source = shared / "samples/vendors/raw/chiaravalli-rck-40.en.tsv"
    [row] = built(tmp_path, source, "series: RCK 40\n").select(95, 7000).to_dict("records")
    assert (row["status"], row["torque_nm"]) == ("warning", 9600)
    assert row["capacity_nm"] == pytest.approx(7910, rel=0.01)


def test_a_sidecars_rule_reaches_the_answer_with_its_reason(tmp_path):
    source = tmp_path / "a.csv"
    rows = "".join(f"{d};{d + 30};{d * d};{2 * d}\n" for d in range(20, 60, 5))
    source.write_text(f"d mm;D mm;Torque Nm;Axial force kN\n{rows}")
    facts = (
        "[{fact: max_bending_share, value: 0.2, reason: by letter}, {fact: stacking_factor_2, value: 1.5}]"
    )
    catalog = built(tmp_path, source, f"series: AB 12\nkind: locking_assembly\nfacts: {facts}\n")
    steps = catalog.size("AB 12 50x80", torque_nm=100, bending_nm=501, elements=2).set_index("step")
    assert steps.remark["bending limit"] == "the sidecar of a.csv: by letter"
    assert (steps.value["capacity"], steps.remark["2 elements"]) == (3750, "the sidecar of a.csv")
    assert not steps.holds["bending moment"]
