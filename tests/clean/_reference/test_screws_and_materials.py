import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat.clean._reference.material_names import split_names
from tests.support.reference_tables import read, turned

SCREWS = {
    ("M6", "8.8", 9000, 10),
    ("M6", "12.9", 15100, 17),
    ("M8", "8.8", 16500, 25),
    ("M8", "12.9", 27900, 41),
}
BY_CLASS = [
    "Thread|Class 8.8||Class 12.9",
    "|Preload kN|Tightening torque Nm|Preload kN|Tightening torque Nm",
    "M 6|9.0|10|15.1|17",
    "M 8|16.5|25|27.9|41",
]
SCREW_LAYOUTS = {
    "shifted classes": [
        "dg|Pv in N||Ms in Nm",
        "8.8|12.9|8.8|12.9",
        "M6|9000|15100|10|17",
        "M8|16500|27900|25|41",
    ],
    "by class": BY_CLASS,
    "transposed": turned(BY_CLASS),
    "class column": [
        "Gewinde|Güte|Vorspannkraft [N]|MA [Nm]",
        "M6|8,8|9.000|10",
        "M6|12,9|15.100|17",
        "M8|8,8|16.500|25",
        "M8|12,9|27.900|41",
    ],
}


def columns(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


@pytest.mark.parametrize("layout", SCREW_LAYOUTS)
def test_screw_layouts(layout):
    rows = read(SCREW_LAYOUTS[layout])["screws"]
    assert set(columns(rows, "screw_size", "screw_class", "preload_n", "tightening_torque_nm")) == SCREWS


def test_other_columns_of_a_screw_table_go_to_attributes():
    result = read("Screws of class 12.9", ["Size|Wrench mm|Torque ft-lb", "M6|5|12", "M8|6|30"])
    assert result["screws"][1]["tightening_torque_nm"] == pytest.approx(40.67, abs=0.01)
    assert columns(result["attributes"], "item", "label", "value") == [
        ("M6", "Wrench mm", 5),
        ("M8", "Wrench mm", 6),
    ]


def test_two_torques_for_one_class_are_not_chosen_between():
    assert read(["Size|12.9 Torque Nm dry|12.9 Torque Nm oiled", "M6|17|14", "M8|41|35"])["screws"] == []


def test_a_list_of_materials_with_ranges_and_a_lost_name():
    result = read(
        [
            "Yield strength|Material",
            "N/mm²|–",
            "180|Cast iron",
            "550|",
            "195–225|18/8 stainless steel",
            "90|Zamak",
        ]
    )
    assert columns(result["materials"], "material", "yield_strength_mpa", "max_yield_strength_mpa") == [
        ("Cast iron", 180, None),
        ("18/8 stainless steel", 195, 225),
        ("Zamak", 90, None),
    ]
    assert columns(result["attributes"], "value") == [(550,)]
    assert columns(result["findings"], "severity", "line") == [("warning", 4)]


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Materiale|Carico di rottura MPa|Carico di snervamento MPa", ("Acciaio", "Ghisa")),
        ("Matière|Résistance à la traction MPa|Limite élastique MPa", ("Acier", "Fonte")),
        ("Material|Resistencia a la tracción MPa|Límite elástico MPa", ("Acero", "Fundición")),
    ],
)
def test_materials_in_more_languages(header, names):
    result = read([header, f"{names[0]}|600|340", f"{names[1]}|400|250"])
    assert columns(result["materials"], "material", "yield_strength_mpa") == [
        (names[0], 340),
        (names[1], 250),
    ]


def test_tensile_strength_is_not_yield_strength():
    result = read(
        [
            "Material|Tensile strength psi|Yield strength psi",
            "AISI 1045|82,000|45,000",
            "6061-T6|45,000|40,000",
        ]
    )
    assert [round(row["yield_strength_mpa"]) for row in result["materials"]] == [310, 276]
    assert columns(result["attributes"], "item", "label")[0] == ("AISI 1045", "Tensile strength psi")


BY_DIAMETER = {
    "ranges as columns": [
        "Werkstoff|Streckgrenze Re in MPa",
        "|bis 16 mm|über 16 bis 40 mm",
        "C45|490|430",
        "S235|235|225",
    ],
    "ranges as rows": [
        "Werkstoff|Durchmesser mm|Re N/mm²",
        "C45|≤ 16|490",
        "|16–40|430",
        "S235|≤ 16|235",
        "|16–40|225",
    ],
    "transposed": [
        "|C45|S235",
        "Durchmesser|Festigkeit in N/mm²",
        "|Re|Re",
        "d1 ≤ 16|490|235",
        "16 < d1 ≤ 40|430|225",
    ],
}


@pytest.mark.parametrize("layout", BY_DIAMETER)
def test_strengths_by_diameter(layout):
    rows = read(BY_DIAMETER[layout])["materials"]
    assert columns(rows, "material", "min_diameter_mm", "max_diameter_mm", "yield_strength_mpa") == [
        ("C45", None, 16, 490),
        ("C45", 16, 40, 430),
        ("S235", None, 16, 235),
        ("S235", 16, 40, 225),
    ]


@pytest.mark.parametrize(
    "rows",
    [
        [
            "d|D|Yield strength Re of the hub material N/mm²|||M Nm",
            "||200|320|500",
            "20|47|80|70|60|270",
            "22|47|82|72|62|300",
        ],
        [
            "Size|Material|Torque Nm|Hub Ø at yield strength 250 N/mm²",
            "20 x 47|C45|270|70",
            "22 x 47|1.4301|300|72",
        ],
        ["Gewinde|d|D|Mt Nm|MA Nm 12.9", "M6|20|47|270|17", "M8|45|75|1700|41"],
    ],
)
def test_ratings_that_mention_strengths_or_screws_are_declined(rows):
    assert read(rows)["contents"] == [None]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("St 37-2 Ust 37-2", ["St 37-2", "Ust 37-2"]),
        ("GGG40 GS52 AlCuMgPb", ["GGG40", "GS52", "AlCuMgPb"]),
        ("11 SMn 30 11 SMn Pb 30", ["11 SMn 30", "11 SMn Pb 30"]),
        ("S355J2, 42CrMo4 / EN-GJS-400-15", ["S355J2", "42CrMo4", "EN-GJS-400-15"]),
        ("AlMg 3 F 25", ["AlMg 3 F 25"]),
        ("Cast steel, annealed", ["Cast steel, annealed"]),
    ],
)
def test_a_cell_may_name_several_materials(text, names):
    assert split_names(text) == names


TEXTS = [
    "",
    "-",
    "0",
    "1",
    "0,6",
    "1,25",
    "1,53",
    "2,24",
    "60",
    "150",
    "M0",
    "M6",
    "M8",
    "8.8",
    "C45",
    "S235",
]
LABELS = ["Streckgrenze MPa", "Werkstoff", "Ms Nm", "C = 0", "bis 16 mm", "Durchmesser", "\ufffd"]


@given(st.lists(st.lists(st.sampled_from(TEXTS + LABELS), max_size=6), max_size=8))
def test_any_grid_is_read_or_leaves_no_trace(rows):
    result = read(rows)
    assert result.pop("contents") != [None] or not any(result.values())
