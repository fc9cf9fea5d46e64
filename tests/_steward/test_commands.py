import shlex
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat._base.errors import UsageError
from clampcat._inspect.commands import folder_options, quoted, unmistakable
from clampcat._sidecar.values import CORRECTABLE
from clampcat._steward.typed import typed_column, typed_value
from tests.support.steward_tables import rating


@given(st.text(min_size=1) | st.text("a ;&|'\"$`%!\\()<>^,@", min_size=1))
def test_a_quoted_word_is_one_argument_and_holds_nothing_that_a_shell_expands(word):
    text = quoted(word, "NAME")
    assert shlex.split(text) in ([word], ["NAME"])
    assert not set(text.strip('"')) & set('"$`%!\\\n')


def test_only_folders_other_than_the_defaults_are_named():
    assert folder_options(Path("raw").absolute(), Path("normalized")) == ""
    assert folder_options(Path("my raw"), Path("a$b")) == ' --raw "my raw" --catalog CATALOG_FOLDER'


@pytest.mark.parametrize(
    ("text", "column", "value"),
    [
        ("2,12", "k", 2.12),
        ("2.12", "k", 2.12),
        ("66 000", "torque_nm", 66000),
        ("1.234,5", "torque_nm", 1234.5),
        ("0,125", "weight_kg", 0.125),
        ("47,7 kNm", "torque_nm", 47700),
        ("1 1/8 inch", "width_mm", 28.575),
        ("12 kN", "preload_n", 12000),
        ("14", "screw_count", 14),
        ("m2,5", "screw_size", "M2.5"),
        ("ja", "preferred", True),
        ("none", "weight_kg", None),
    ],
)
def test_a_value_is_read_as_a_steward_types_it(text, column, value):
    assert typed_value(text, CORRECTABLE[column]) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("47.700", "torque_nm", "two ways; write 47700 or 47.7000"),
        ("1,850", "weight_kg", "two ways"),
        ("1.000", "screw_count", "two ways"),
        ("inf", "torque_nm", "not a number"),
        ("6g0", "torque_nm", "not a"),
        ("12 kg", "torque_nm", "not a unit of torque_nm"),
        ("0", "torque_nm", "less than"),
        ("2,5", "screw_count", "whole number"),
    ],
)
def test_a_doubtful_value_is_refused(text, column, words):
    with pytest.raises(UsageError, match=words):
        typed_value(text, CORRECTABLE[column])


@given(st.integers(10, 10**9).map(lambda thousandths: thousandths / 1000))
def test_a_value_in_a_ready_command_is_read_back_as_it_was_meant(number):
    assert typed_value(unmistakable(number), CORRECTABLE["torque_nm"]) == number


def test_a_column_may_be_named_without_its_unit():
    assert typed_column("Axial force", rating(10)).name == "axial_force_kn"
    with pytest.raises(UsageError, match="Did you mean torque_nm"):
        typed_column("torqe", rating(10))
    with pytest.raises(UsageError, match="in the sidecar"):
        typed_column("series", rating(10))
