import pytest

from clampcat.extract._cells.plain import plain_cell, plain_line
from clampcat.extract._text.markup import strip_markup


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("M<sub>b</sub> max", "Mb max"),
        ("D <sub>1</sub><br>mm", "D1\nmm"),
        ("$M_b$ max", "Mb max"),
        ("M_{max}", "Mmax"),
        ("D ₂", "D2"),
        ("d _w mm", "dw mm"),
        ("d_mm", "d mm"),
        ("N/mm ²", "N/mm²"),
        ("N/mm <sup>2</sup>", "N/mm²"),
        ("N/mm^2", "N/mm²"),
        ("min<sup>-1</sup>", "min⁻¹"),
        ("x 10<sup>3</sup> Nm", "x 10³ Nm"),
        (r"$\leq 0,02$", "≤ 0,02"),
        (r"$25 \mu\text{m}$", "25 µm"),
        (r"$\sigma_{0,2}$", "σ0,2"),
        (r"$1\frac{1}{8}$", "1 1/8"),
        ("$1{,}5$", "1,5"),
        ("1<sup>1</sup>/<sub>8</sub>", "1 1/8"),
        ("1¹⁄₈", "1 1/8"),
        ("25<sup>+0.1</sup>", "25 +0.1"),
        ("25<sub>0</sub>", "25 0"),
        ("**250**", "250"),
        ("~~250~~ 280", "280"),
        ("33&#8239;140", "33 140"),
        ("１２０", "120"),
        ("[AB 12](https://example.org/ab)", "AB 12"),
    ],
)
def test_markup_becomes_plain_text(source, text):
    assert plain_cell(strip_markup(source)) == (text, ())


@pytest.mark.parametrize(
    "text",
    [
        "Dreh- moment",
        "KM4*",
        "*15 x 23",
        "o 8 x 11",
        "part_number",
        "$5 or $10",
        "<script>",
        "d < 40",
        "[Nm](ft.lb)",
    ],
)
def test_what_is_not_markup_stays(text):
    assert plain_cell(strip_markup(text)) == (text, ())


@pytest.mark.parametrize(
    ("source", "text", "marks"),
    [
        ("250<sup>9</sup>", "250", ("9",)),
        ("250²", "250", ("2",)),
        ("10<sup>3</sup>", "10", ("3",)),
        ("250¹⁾", "250", ("1)",)),
        ("$250^{9}$", "250", ("9",)),
        ("250[^1]", "250", ("1",)),
        ("<sup>1</sup>250", "250", ("1",)),
        ("250<sup>1,2</sup>", "250", ("1", "2")),
        ("Nm<sup>2)</sup>", "Nm", ("2)",)),
        ("Nm<sup>2</sup>", "Nm", ("2",)),
        ("N/mm<sup>2</sup><sup>1)</sup>", "N/mm²", ("1)",)),
    ],
)
def test_a_raised_mark_never_joins_the_value(source, text, marks):
    assert plain_cell(strip_markup(source)) == (text, marks)


def test_marks_stay_in_a_line_of_text():
    assert plain_line(strip_markup("<sup>1</sup>On request")) == "1) On request"
    assert plain_line(strip_markup("AB 12<sup>1</sup>")) == "AB 12 1)"
    assert plain_line(strip_markup(r"$$M_r = \sqrt{M^2 - M_b^2}$$")) == "Mr = √(M² - Mb²)"
