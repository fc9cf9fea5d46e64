import re
from pathlib import Path

import pytest

from clampcat._base.errors import DocumentError
from clampcat._sidecar.load import load_sidecar
from clampcat._sidecar.model import Acceptance, ColumnOverride, Correction, Sidecar, TableOverride
from clampcat._vocabulary.labels import load_vocabulary, meanings

GUIDE = Path(__file__).parents[2] / "docs" / "sidecar.md"


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "a.pdf.yaml").write_text(text, encoding="utf-8")
        return load_sidecar(tmp_path / "a.pdf")

    return load


def test_a_document_needs_no_sidecar(tmp_path):
    assert load_sidecar(tmp_path / "a.pdf") == Sidecar()


def test_names_that_look_like_numbers_keep_their_text(load):
    sidecar = load("format: 1\nseries: 401.0\nedition: 2.10\npassword: 0012\nsupersedes: old.pdf\ntables:\n")
    assert (sidecar.series, sidecar.edition, sidecar.password) == ("401.0", "2.10", "0012")
    assert (sidecar.supersedes, sidecar.tables) == (("old.pdf",), ())


@pytest.mark.parametrize("pages", ["[1, 3-5]", "1, 3-5", "[1, 3, 4, 5]"])
def test_pages_may_be_ranges(load, pages):
    assert load(f"skip_pages: {pages}").skip_pages == (1, 3, 4, 5)


@pytest.mark.parametrize(
    ("meaning", "unit"), [("torque_nm", "ft lb"), ("size", "in"), ("axial_force_kn", "lbs")]
)
def test_a_unit_of_the_right_dimension_is_taken(load, meaning, unit):
    assert load(f"columns: [{{position: 2, meaning: {meaning}, unit: {unit}}}]").columns[0].unit == unit


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("vendr: Acme", 1, "did you mean 'vendor'?"),
        ("tables:\n- first_sice: 1 x 2", 2, "did you mean 'first_size'?"),
        ("tables:\n- series: AB 12", 2, "say which table"),
        ("columns:\n- label: M\n  meaning: torque", 3, "did you mean 'torque_nm'?"),
        ("columns:\n- label: M\n  unit: furlong", 3, "not a known unit"),
        (
            "columns:\n- label: M\n  meaning: torque_nm\n  unit: kN",
            4,
            "unit of force, but torque_nm is a torque",
        ),
        ("columns:\n- {label: z, meaning: screw_count, unit: mm}", 2, "screw_count has no unit"),
        ("columns:\n- meaning: torque_nm", 2, "say which column"),
        ("columns:\n- label: M", 2, "a 'meaning' or a 'unit'"),
        ("number_style: german", 1, "'decimal_comma' or 'decimal_point', not 'german'"),
        ("skip_pages:\n- 1\n- 0", 3, "greater than 0"),
        ("skip_pages: 5-3", 1, "backwards"),
        ("encoding: klingon", 1, "not a known encoding"),
        ("format: 2", 1, "later clampcat"),
        ("corrections:\n- {row_id: a, column: torqe_nm, new: 1, reason: r}", 2, "did you mean 'torque_nm'?"),
        ("corrections:\n- {row_id: a, column: torque_nm, new: nan, reason: r}", 2, "not a number"),
        ("corrections:\n- {row_id: a, column: torque_nm, new: -4, reason: r}", 2, "less than"),
        ("corrections:\n- {row_id: a, column: screw_count, new: 2.7, reason: r}", 2, "whole number"),
        ("corrections:\n- {row_id: a, column: k, new: 2}", 2, "'reason' is missing"),
        ("corrections:\n- {row_id: a, column: k, new: 2, reason: r, date: 1.2.2026}", 2, "YYYY-MM-DD"),
        ("corrections:\n" + "- {row_id: a, column: k, new: 2, reason: r}\n" * 2, 1, "corrected 2 times"),
    ],
)
def test_a_mistake_gets_file_line_and_cause(load, text, line, cause):
    with pytest.raises(DocumentError, match=rf"a\.pdf\.yaml, line {line}: .*{re.escape(cause)}"):
        load(text)


def test_the_guide_names_every_key_and_meaning():
    models = (Sidecar, TableOverride, ColumnOverride, Correction, Acceptance)
    names = {name for model in models for name in model.model_fields} | set(meanings())
    assert names - set(re.findall(r"`(\w+)`", GUIDE.read_text(encoding="utf-8"))) == set()


def test_the_guides_examples_are_valid(load, tmp_path):
    *sidecars, vocabulary = re.findall(r"```yaml\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)
    assert sidecars
    assert all(load(text) != Sidecar() for text in sidecars)
    (tmp_path / "vocabulary.yaml").write_text(vocabulary, encoding="utf-8")
    assert load_vocabulary(tmp_path / "vocabulary.yaml").labels
