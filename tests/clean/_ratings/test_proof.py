"""Nothing is ok without proof, and hints propose nothing that the evidence does not favour."""

import pytest

from clampcat._base.errors import DocumentError
from clampcat._sidecar.load import load_sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._ratings.read.proof import proof_of
from clampcat.clean._ratings.read.tables import looks_like_ratings
from tests.support.grids import PARTS, body, clean, column, findings, grid
from tests.support.readings import read

TORQUES = [part[3] for part in PARTS]


def doubted(result):
    return {f["column_name"] for f in findings(result, "doubtful_column") if f["severity"] != "note"}


@pytest.mark.parametrize(
    ("header", "rows", "verdict", "seems"),
    [
        ("d|D|Mt Nm|Fa kN", "{d}|{D}|{M}|{F}", "clamp", None),
        ("d|D|Mt Nm|pw|pn", "{d}|{D}|{M}|{pw}|{pn}", "clamp", None),
        ("d x D|Mt Nm|Screws|Ms Nm|TKN Nm", "{d} x {D}|{M}|{z} x M{thread}|{Ms}|9", "clamp", "a coupling"),
        ("d|D|Mt Nm", "{d}|{D}|{M}", "open", None),
        ("d|D|Mt Nm|Screws|Ms Nm", "{d}|{D}|{M}|1 x M{thread}|{Ms}", "open", None),
        ("d|D|H|K", "{d}|{D}|{M}|{F}", "open", None),
        ("d|D|Torque Nm|Radial misalignment|Stiffness", "{d}|{D}|{M}|1|2", "other", "a coupling"),
        ("Denti|d|D|Passo", "{z}|{d}|{D}|8", "other", "a sprocket or gear"),
        ("d|D|Torque Nm|Overrunning speed", "{d}|{D}|{M}|900", "other", "a freewheel"),
        ("d|D|Torque Nm|Power kW", "{d}|{D}|{M}|9", "other", None),
    ],
)
def test_what_a_table_s_columns_show(header, rows, verdict, seems):
    text = f"{header}\n{body(rows)}"
    proof = proof_of(grid(text), read(text))
    assert (proof.verdict, proof.seems) == (verdict, seems)


@pytest.mark.parametrize("label", ["Bruchmoment Nm", "Peak torque Nm", "Koppel Nm", "Mx Nm"])
def test_a_torque_with_unknown_words_needs_a_relation(label):
    alone = clean(f"d|D|{label}\n" + body("{d}|{D}|{M}"), series="AB 1")
    assert (column(alone, "torque_nm"), doubted(alone)) == (TORQUES, {"torque_nm"})
    assert findings(clean(f"d|D|{label}|Fa kN\n" + body("{d}|{D}|{M}|{F}"), series="AB 1")) == []
    named = [{"position": 3, "meaning": "torque_nm"}]
    assert findings(clean(f"d|D|{label}\n" + body("{d}|{D}|{M}"), series="AB 1", columns=named)) == []


@pytest.mark.parametrize(("share", "doubts"), [(1, set()), (0.3, {"torque_nm"})])
def test_friction_confirms_a_torque_of_the_right_size(share, doubts):
    rows = (
        f"{d}|{d + 25}|{round(share * 0.12 * 200 * 3.14 * d * 20 * d / 2000)}|200|20" for d in (20, 30, 40)
    )
    assert doubted(clean("\n".join(["d|D|Koppel Nm|pw|L", *rows]), series="AB 1")) == doubts


@pytest.mark.parametrize(
    "label",
    ["Max. übertragbares Drehmoment Mt in Nm", "Technical data T max.", "GRIP® AB 12 Transmittable torque T"],
)
def test_usual_words_need_no_relation(label):
    assert findings(clean(f"d|D|{label}\n" + body("{d}|{D}|{M}"), series="AB 1")) == []


@pytest.mark.parametrize(
    ("header", "rows", "columns"),
    [
        ("Axial load Mt|Fa", "{M}|{F}", {"torque_nm"}),
        ("Mt Nm|pn N/mm²|pw N/mm²", "{M}|{pw}|{pn}", {"shaft_pressure_mpa", "hub_pressure_mpa"}),
    ],
)
def test_words_against_the_figures_are_not_ok(header, rows, columns):
    assert doubted(clean(f"d|D|{header}\n" + body("{d}|{D}|" + rows), series="AB 1")) == columns


def test_a_torque_that_only_follows_the_thread_is_not_ok():
    rows = "10|20|5|M4\n12|22|5|M4\n14|26|14|M6\n16|32|14|M6\n18|40|35|M8\n20|47|35|M8"
    assert doubted(clean(f"d|D|Mt Nm|Screw\n{rows}", series="AB 1")) == {"torque_nm"}


def test_numbered_prose_about_a_torque_is_no_table_of_ratings():
    steps = "\n".join(f"Step {n}: tighten to the torque|Step {n + 6}: check the screws" for n in range(1, 8))
    assert not looks_like_ratings(grid(steps), Vocabulary())
    assert looks_like_ratings(grid("Koko|Torque\n" + body("{d}|{M}")), Vocabulary())


def test_a_count_is_no_force_and_overrules_no_unit():
    table = "d|D|Torque Nm|Xy\n14|55|290|4\n16|55|330|4\n20|55|410|4\n24|65|610|5\n30|65|770|5\n40|80|1420|7"
    result = clean(table, series="AB 1")
    assert (column(result, "torque_nm")[0], set(column(result, "axial_force_kn"))) == (290, {None})


def test_a_force_without_a_label_overrules_no_unit():
    result = clean("d|D|Mt Nm|kN\n" + body("{d}|{D}|{M}|{F}0"), series="AB 1")
    assert column(result, "torque_nm") == TORQUES


@pytest.mark.parametrize(("label", "name"), [("Weight kg", "weight_kg"), ("B mm", "width_mm")])
def test_an_odd_weight_or_length_keeps_its_unit_and_is_marked(label, name):
    result = clean(f"d|D|Mt Nm|{label}\n" + body("{d}|{D}|{M}|{M}0"), series="AB 1")
    assert (column(result, name)[0], doubted(result)) == (3800, {name})


def test_a_unit_put_right_without_a_relation_is_not_ok():
    result = clean("d|D|Mt kNm\n" + body("{d}|{D}|{M}"), series="AB 1")
    assert (column(result, "torque_nm"), doubted(result)) == (TORQUES, {"torque_nm"})


@pytest.mark.parametrize(("header", "held"), [("d|D|Mt Nm|Fa kN", 0), ("d|D|Mt Nm|B", len(PARTS))])
def test_labels_placed_by_their_order_need_a_relation(header, held):
    table = grid(f"{header}\n" + body("{d}|{D}|{M}|{F}"))
    table.labels_in_place = False
    assert len(findings(clean(table, series="AB 1"), "ambiguous_reading")) == held


@pytest.mark.parametrize(
    "table",
    [
        "d|D|Mt Nm|Mt Nm\n" + body("{d}|{D}|{M}|1{M}"),
        "d|D|Mt Nm|p N/mm²\n" + body("{d}|{D}|{M}|{pw}"),
        "d|D|Koppel Nm\n" + body("{d}|{D}|{M}"),
        "d inch|D inch|Torque\n1|2.0|352\n1 1/2|2.5|820\n2|3.3|1900",
    ],
)
def test_a_hint_without_evidence_cannot_be_pasted_unread(table, tmp_path):
    [lines] = {f["message"].partition(".yaml:\n")[2] for f in clean(table, series="AB 1")["findings"]} - {""}
    assert "number: 1" in lines
    (tmp_path / "doc.txt.yaml").write_text(lines, "utf-8")
    with pytest.raises(DocumentError, match=r"MEANING|UNIT"):
        load_sidecar(tmp_path / "doc.txt")
