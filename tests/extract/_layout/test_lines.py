"""Rules, phrases and paragraphs. Most tests have a case on each side of a threshold."""

import pytest

from clampcat.extract._layout import text_forms
from clampcat.extract._layout.lines.paragraphs import find_prose
from clampcat.extract._layout.shapes import Rule
from tests.extract._layout.sketch import LABELS, PROSE, figures

cases = pytest.mark.parametrize


@cases(
    ("test", "yes", "no"),
    [
        (text_forms.is_figure, "120 Nm", "120 Nms"),
        (text_forms.is_word, "Mass", "L12"),
        (text_forms.is_tag, "L1", "L12"),
        (text_forms.is_code, "KM 12", "Torque 2"),
        (text_forms.is_no_value, "n.a.", "Nm"),
        (text_forms.is_caption, "Tabella 3", "Tables of sizes"),
        (text_forms.is_sentence, "Tighten screws crosswise", "Tighten all screws"),
        (text_forms.is_sentence, "Tighten screws crosswise", "Transmissible moments"),
        (text_forms.is_sentence, "Shafts of 20 to 45 mm fit", "20 x 47 to 400 x 495 in mm"),
    ],
)
def test_forms_of_text(test, yes, no):
    assert (test(yes), test(no)) == (True, False)


@cases(("gap", "offset", "count"), [(2, 0, 1), (4, 0, 2), (0, 1.5, 1), (0, 2.5, 2)])
def test_rules_that_nearly_meet_are_one(sketch, gap, offset, count):
    sketch.across(0, 50, 100)
    sketch.across(50 + gap, 100, 100 + offset)
    assert len(sketch.ruling().horizontals) == count


@cases(("length", "count"), [(4, 0), (6, 1)])
def test_tick_is_no_rule(sketch, length, count):
    sketch.across(0, length, 100)
    assert len(sketch.ruling().horizontals) == count


@cases(("height", "count"), [(3, 1), (5, 0)])
def test_dots_make_a_rule_but_upright_dashes_do_not(sketch, height, count):
    sketch.rules += [Rule(x, 100, x + 1, 100 + height) for x in range(0, 60, 3)]
    assert len(sketch.ruling().horizontals) == count


@cases(("drop", "lines"), [(3, 1), (5, 2)])
def test_words_a_little_lower_are_on_the_same_line(sketch, drop, lines):
    sketch.text(0, 100, "250")
    sketch.text(50, 100 + drop, "27")
    assert len(sketch.lines()) == lines


@cases(
    ("left", "right", "spaced", "joined", "apart"),
    [
        ("Axial", "force", None, 5, 7),
        ("Axial", "force", True, 8, 10),
        ("12", "900", None, 3, 5),
        ("1", "1/8", None, 5, 7),
        ("12", "%", None, 8, 10),
        ("$", "120", None, 50, 70),
        ("•", "Compact", None, 25, 35),
    ],
)
def test_gaps_inside_a_phrase(sketch, left, right, spaced, joined, apart):
    for y, gap in ((100, joined), (120, apart)):
        sketch.text(sketch.text(0, y, left) + gap, y, right, spaced=spaced)
    assert sketch.phrases() == [f"{left} {right}", left, right]


@cases(("gap", "phrases"), [(12, ["20 x 47"]), (15, ["20", "x", "47"])])
def test_size_with_wide_gaps_around_its_x(sketch, gap, phrases):
    sketch.text(0, 100, "20 x 47", space=gap)
    assert sketch.phrases() == phrases


@cases(("overlap", "doubted"), [(2, False), (4, True)])
def test_numbers_printed_over_each_other_are_doubted(sketch, overlap, doubted):
    sketch.text(sketch.text(0, 100, "250") - overlap, 100, "27", spaced=True)
    assert bool(sketch.lines()[0].phrases[0].words[0].doubt) == doubted


@cases(("wall", "phrases"), [(24.5, ["Axial", "force"]), (23.5, ["Axial force"])])
def test_rule_parts_words_even_if_one_touches_it(sketch, wall, phrases):
    sketch.text(0, 100, "Axial force")
    sketch.down(90, 110, wall)
    assert sketch.phrases() == phrases


@cases(("depth", "breaks"), [(5, []), (8, [1])])
def test_underline_of_a_label_is_no_rule(sketch, depth, breaks):
    sketch.table([LABELS, *figures(4)])
    sketch.across(160, 185, 100 + depth)
    assert sketch.blocks()[0].row_breaks == breaks


def test_typed_dashes_are_a_rule(sketch):
    sketch.table([LABELS, ["-" * 42], *figures(4)])
    assert sketch.grids() == [[LABELS, *figures(4)]]


def is_prose(sketch):
    return bool(find_prose(sketch.lines()))


@cases(("count", "pitch", "prose"), [(3, 12, True), (2, 12, False), (6, 20, True), (6, 24, False)])
def test_paragraph_has_three_lines_close_together(sketch, count, pitch, prose):
    sketch.column(0, 100, PROSE[:count], pitch)
    assert is_prose(sketch) == prose


@cases(("indent", "prose"), [(20, True), (40, False)])
def test_first_line_of_a_paragraph_may_be_indented(sketch, indent, prose):
    sketch.text(indent, 88, PROSE[0])
    sketch.column(0, 100, PROSE[1:3], 12)
    assert is_prose(sketch) == prose


@cases(("space", "prose"), [(12, True), (20, False)])
def test_justified_lines_have_stretched_spaces(sketch, space, prose):
    sketch.column(0, 100, PROSE, 12, space=space)
    assert is_prose(sketch) == prose


@cases(("small", "prose"), [(3, True), (1, False)])
def test_long_labels_start_with_capitals_and_prose_does_not(sketch, small, prose):
    sketch.column(0, 100, PROSE[: small + 1] + [line.capitalize() for line in PROSE[small + 1 :]], 12)
    assert is_prose(sketch) == prose


@cases(("offset", "apart"), [(0.05, True), (0.15, False)])
def test_margin_of_the_lines_above_parts_two_columns_of_prose(sketch, offset, apart):
    sketch.column(200, 100, PROSE[:2], 12)
    sketch.text(188, 124, "Note", "right")
    sketch.text(200 + offset, 124, PROSE[2])
    assert is_prose(sketch) == apart


@cases(("space", "phrases"), [(5, ["4204 0601"]), (7, ["4204", "0601"])])
def test_space_wider_than_a_digit_parts_two_figures(sketch, space, phrases):
    sketch.text(0, 100, "4204 0601", space=space)
    assert sketch.phrases() == phrases


@cases(("gap", "phrases"), [(0.8, ["250 27"]), (1.6, ["250", "27"])])
def test_figures_that_touch_without_a_space_are_one_phrase_in_doubt(sketch, gap, phrases):
    sketch.text(sketch.text(0, 100, "250") + gap, 100, "27")
    assert sketch.phrases() == phrases
    assert bool(sketch.words[0].doubt) == (len(phrases) == 1)
