"""The forms in which legends are printed."""

import pytest

from clampcat.clean._legend import Legend, legend_in_lines, legend_in_table
from clampcat.extract import Text
from tests.support.grids import body, grid

EXPECTED = [("H", "Overall width"), ("Mt", "Transmissible torque"), ("z", "Number of screws")]


def pairs(legend):
    return [(each.symbol, each.words.partition(" [")[0]) for each in legend.definitions]


def lines(text):
    return legend_in_lines([Text(line) for line in text.split("\n")])


@pytest.mark.parametrize(
    "text",
    [
        "H [mm] Overall width\nMt [Nm] Transmissible torque\nz Number of screws",
        "H = Overall width [mm]\nM t = Transmissible torque [Nm]\nz = Number of screws",
        "H = Overall width; Mt = Transmissible torque, z = Number of screws",
        "- H: Overall width\n- Mt: Transmissible torque\n- z: Number of screws",
        "H – Overall width\nMt – Transmissible torque\nz – Number of screws",
        "H mm Overall width\nMt Nm Transmissible torque\nz - Number of screws",
        "H\n[mm]\nOverall width\nMt\n[Nm]\nTransmissible torque\nz\nNumber of screws",
    ],
)
def test_lines(text):
    assert pairs(lines(text)) == EXPECTED


def test_a_symbol_takes_only_the_words_on_its_own_baseline():
    printed = [
        Text("H [mm] Overall width", 1, box=(40, 100, 200, 109)),
        Text("Mt [Nm] Transmissible torque", 1, box=(40, 111, 200, 120)),
        Text("z", 1, box=(40, 122, 45, 131)),
        Text("Number of screws", 1, box=(110, 122, 200, 131)),
        Text("B", 1, box=(400, 300, 405, 309)),
        Text("Hub width", 1, box=(410, 330, 450, 339)),
    ]
    assert pairs(legend_in_lines(printed)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "T = 9550 · P/n\nRe = 250 N/mm²\nd = f7 for the shaft",
        "The torque depends\non the screws and\nfor the hub on its width.",
        "A hub against a shoulder carries less torque.",
        "Note: tighten the screws\nHub: steel with a yield point\nShaft: ground diameter",
    ],
)
def test_formulas_and_prose_define_nothing(text):
    assert not lines(text)


@pytest.mark.parametrize(
    "text",
    [
        "Symbol|Unit|Meaning\nH|mm|Overall width\nMt|Nm|Transmissible torque\nz||Number of screws",
        "Overall width|H|[mm]\nTransmissible torque|Mt|[Nm]\nNumber of screws|z|-",
        "H|=|Overall width|Mt|=|Transmissible torque\nz|=|Number of screws",
        "H [mm]|Overall width|Washer\nMt [Nm]|Transmissible torque|Screw\nz|Number of screws",
        "H|mm|Overall width\npN|MPa||Bending moment\nMt|Nm|Transmissible torque\nz||Number of screws",
        "H\\nMt\\nz|[mm]|Overall width\\nTransmissible torque\\nNumber of screws",
        "H = Overall width|Mt = Transmissible torque\nz = Number of screws",
    ],
)
def test_tables(text):
    assert pairs(legend_in_table(grid(text))) == EXPECTED


def test_units_are_kept_and_are_no_symbols():
    legend = legend_in_table(grid("F|N|Axial force\nm|kg|Weight\nL|m|Overall length"))
    assert [(each.symbol, each.unit.symbol) for each in legend.definitions] == [
        ("F", "N"),
        ("m", "kg"),
        ("L", "m"),
    ]


@pytest.mark.parametrize(
    "text",
    ["d|D|Torque Mt\n" + body("{d}|{D}|{M}"), "Bore|d|20|25\nOuter diameter|D|47|50\nTorque|Mt|380|575"],
)
def test_ratings_are_no_legend(text):
    assert not legend_in_table(grid(text))


def test_the_closer_legend_wins_symbol_by_symbol():
    merged = Legend() | lines("H = Hub width\nL = Overall length") | lines("H = Overall width")
    assert pairs(merged) == [("L", "Overall length"), ("H", "Overall width")]
