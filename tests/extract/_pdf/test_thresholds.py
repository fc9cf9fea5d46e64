"""For each distance that joins or parts text, a page just inside it and one just beyond. The size is 10."""

import pytest

from clampcat.extract._model import ReadOptions
from clampcat.extract._pdf.drawing.visible_rules import visible_rules
from clampcat.extract._pdf.reader import open_pdf
from clampcat.extract._pdf.survey import survey_page
from tests.support.raw_pdf import write

DIGIT = 5.56


def at(x, y, text, size=10):
    return f"BT /F {size} Tf {100 + x} {700 + y} Td ({text}) Tj ET\n"


def surveyed(folder, content, look):
    with open_pdf(write(folder, content), ReadOptions()) as document:
        return look(survey_page(document[0], 1, zoom=1))


def spelled(survey):
    words = sorted(survey.words, key=lambda word: (word.x0, word.top))
    return "|".join(
        f"{w.prefix and w.prefix + '^'}{w.text}{''.join('^' + m for m in w.marks)}{'?' * bool(w.doubt)}"
        for w in words
    )


BASE, END = at(0, 0, "25"), 2 * DIGIT
WORDS = {
    "letter gap": [(BASE + at(END + gap, 0, "0"), read) for gap, read in ((0.9, "250"), (1.5, "25|0"))],
    "tracking": [(f"{gap} Tc {BASE}", read) for gap, read in ((0.9, "25"), (5, "2|5"))],
    "squeezed space": [
        (f"{gap - 2.78} Tw {at(0, 0, '2 5')}", read) for gap, read in ((0.2, "25"), (0.7, "2|5"))
    ],
    "same size": [(BASE + at(END, 0, "0", size), read) for size, read in ((9.8, "250"), (9.45, "25|0"))],
    "level mark": [(BASE + at(END, 0, "9", size), read) for size, read in ((7.5, "25^9"), (9, "25|9"))],
    "overlap": [(BASE + at(END - by, 0, "x", 9), read) for by, read in ((2, "25x"), (4, "25|x"))],
    "copy across": [
        (at(0, 0, "7") + at(0, -20, "x") * 6 + at(by, 0, "7"), read)
        for by, read in ((1.8, "7|x"), (3.5, "77|x"))
    ],
    "script gap": [(BASE + at(END + gap, 3, "9", 6), read) for gap, read in ((3.5, "25^9"), (5, "25|9"))],
    "highest": [(BASE + at(END, rise, "9", 6), read) for rise, read in ((6.5, "25^9"), (8, "25|9"))],
    "lowest": [(at(0, 0, "d") + at(DIGIT, -by, "w", 6), read) for by, read in ((5.5, "dw"), (6.8, "d|w"))],
    "raised": [(at(0, 0, "d") + at(DIGIT, by, "1", 6), read) for by, read in ((1.1, "d1"), (2, "d^1"))],
    "smallest": [(BASE + at(END, 3, "9", size), read) for size, read in ((4, "25^9"), (3, "25|9"))],
    "index gap": [
        (at(0, 0, "d") + at(DIGIT + by, -2, "w", 6), read) for by, read in ((1, "dw"), (2.2, "d w"))
    ],
    "raised at full size": [
        (BASE + at(END, by, "9"), read) for by, read in ((2.2, "25^9"), (5, "25^9"), (6.2, "25|9"))
    ],
    "lowered at full size": [
        (at(0, 0, "d") + at(DIGIT, -by, "w"), read) for by, read in ((1.5, "dw"), (3.5, "dw"), (5, "d|w"))
    ],
    "letters at full size": [
        (at(0, 0, "d") + at(DIGIT, -2, text), read) for text, read in (("max", "dmax"), ("shaft", "d|shaft"))
    ],
    "longest script": [
        (at(0, 0, "d") + at(DIGIT, -2, "x" * n, 6), "d" + bar + "x" * n) for n, bar in ((12, ""), (13, "|"))
    ],
    "numerator": [
        (at(-3.3 - gap, 3, "1", 6) + at(0, 0, "/8"), read) for gap, read in ((1.5, "1/8"), (3, "1^/8"))
    ],
    "factor": [
        (at(0, 0, "10") + at(END, 3, "3", 6) + at(END + 3.3 + gap, 0, "Nm"), read)
        for gap, read in ((4.5, "10³|Nm"), (8, "10^3|Nm"))
    ],
    "leader": [(at(0, 0, "a " + "." * n), read) for n, read in ((3, "a|..."), (4, "a"))],
    "strike height": [
        (BASE + f"100 {700 + y} m 111 {700 + y} l S", read)
        for y, read in ((1, "25"), (2.5, "25?"), (4.5, "25?"), (6, "25"))
    ],
    "strike overhang": [
        (BASE + f"0.1 w {100 - by} 703 m {111 + by} 703 l S", read) for by, read in ((2, "25?"), (4.5, "25"))
    ],
    "smallest print": [(at(0, 0, "25", size), read) for size, read in ((1.2, "25"), (0.9, ""))],
    "colour of the ground": [(f"{grey} g {BASE}", read) for grey, read in ((0.97, ""), (0.92, "25"))],
}


@pytest.mark.parametrize(
    ("content", "expected"),
    [pytest.param(*case, id=f"{name}-{n}") for name, cases in WORDS.items() for n, case in enumerate(cases)],
)
def test_words(tmp_path, content, expected):
    assert surveyed(tmp_path, content, spelled) == expected


def dots(pitch, size=1):
    return "".join(f"{100 + n * pitch} 700 {size} {size} re f " for n in range(10))


def grid_in_one_path(lines):
    return "".join(f"100 {400 + 10 * n} m 300 {400 + 10 * n} l " for n in range(lines)) + "S"


@pytest.mark.parametrize(
    ("content", "count"),
    [
        (dots(3), 1),
        (dots(5), 0),
        ("100 700 5 0.5 re f", 1),
        ("100 700 4 0.5 re f", 0),
        ("100 700 m 300 700.6 l 300 600 l S", 2),
        ("100 700 m 300 701 l 300 600 l S", 1),
        ("4 w 100 700 m 140 700 l S", 1),
        ("100 700 m 140 740 l S", 0),
        (grid_in_one_path(30), 30),
        ("0.98 G 100 700 m 300 700 l S", 1),
        ("1 G 100 700 m 300 700 l S", 0),
        ("0.5 g 50 600 300 200 re f 1 G 100 700 m 300 700 l S", 5),
        ("0.5 g 50 600 300 200 re f 1 g 100 700 100 20 re f", 4),
        ("0.5 g 50 600 300 200 re f 1 g 100 700 150 20 re f", 8),
        ("0.5 g 100 700 50 20 re f 150.2 700 50 20 re f", 4),
        ("0.5 g 100 700 50 20 re f 150.5 700 50 20 re f", 6),
    ],
)
def test_rules(tmp_path, content, count):
    assert len(surveyed(tmp_path, content, lambda survey: visible_rules(survey.drawing))) == count
