"""The order in which text and tables are read."""

import pytest

from tests.extract._layout.sketch import PROSE

cases = pytest.mark.parametrize
LEFT, RIGHT = ["Clean the hub well", "Clean the bore too"], ["Tighten the screws", "Check their torque"]


@cases(("gap", "columns"), [(10, True), (7, False)])
def test_columns_of_text_need_a_gutter(sketch, gap, columns):
    sketch.column(100, 100, LEFT, align="right")
    sketch.column(100 + gap, 100, RIGHT)
    assert (sketch.texts() == LEFT + RIGHT) == columns


def test_short_texts_before_the_lines_are_no_column(sketch):
    sketch.column(100, 100, ["Step one", "Step two"], align="right")
    sketch.column(120, 100, RIGHT)
    assert sketch.texts() == ["Step one Tighten the screws", "Step two Check their torque"]


@cases(("gap", "count"), [(25, 1), (35, 2)])
def test_wide_space_parts_a_line(sketch, gap, count):
    sketch.text(sketch.text(100, 100, "Catalog") + gap, 100, "Edition")
    assert len(sketch.texts()) == count


@cases(("upper", "lower", "joined"), [(14, 14, True), (12, 12, False), (14, 14.15, True), (14, 14.3, False)])
def test_lines_of_a_title_are_large_and_alike(sketch, upper, lower, joined):
    sketch.text(100, 40, "Series AB", size=upper)
    sketch.text(100, 56, "12", size=lower)
    sketch.column(100, 100, PROSE)
    assert ("Series AB 12" in sketch.texts()) == joined
