from math import sqrt

import pytest

from tests.support.reference_tables import read, table_of, turned

PRESSURES, SHAPES, STRENGTHS = (60, 65, 100, 160), (0.6, 0.8, 1), (150, 200, 250, 400)
HEADER = ["pn N/mm²|C|Streckgrenze N/mm²", ["", "", *STRENGTHS]]


def k(pressure, shape, strength):
    stress = shape * pressure
    return round(sqrt((strength + stress) / (strength - stress)), 2) if stress < strength else None


def text(value):
    return "-" if value is None else f"{value:.2f}".replace(".", ",")


def factors(pressure, shape):
    return [text(k(pressure, shape, strength)) for strength in STRENGTHS]


def body(home=0, pressures=PRESSURES, shapes=SHAPES):
    return [
        [p if at == home else "", f"{c:g}".replace(".", ","), *factors(p, c)]
        for p in pressures
        for at, c in enumerate(shapes)
    ]


def found(result):
    return {
        (row["hub_pressure_mpa"], row["shape_factor"], row["yield_strength_mpa"]): row["k"]
        for row in result["hub_factors"]
    }


ALL = {(p, c, s): k(p, c, s) for p in PRESSURES for c in SHAPES for s in STRENGTHS}


def per_shape(shape):
    return [["p N/mm²", *STRENGTHS], *([p, *factors(p, shape)] for p in PRESSURES)]


LAYOUTS = {
    "first row": [HEADER + body(0)],
    "strengths after their symbol": [[["pn MPa", "C", *(f"Re {s} MPa" for s in STRENGTHS)], *body(0)]],
    "middle row": [HEADER + body(1)],
    "last row": [HEADER + body(2)],
    "falling shapes": [HEADER + body(1, shapes=SHAPES[::-1])],
    "transposed": [turned(HEADER + body(0))],
    "continued without a header": [HEADER + body()[:6], body()[6:]],
    "header repeated inside": [HEADER + body()[:6] + HEADER + body()[6:]],
    "side by side": [
        [
            ["pn N/mm²", "C", *STRENGTHS] * 2,
            *(left + right for left, right in zip(body()[:6], body()[6:], strict=True)),
        ]
    ],
    "shapes as column groups": [
        [
            "Hub pressure|X = 0.6||||X = 0.8||||X = 1.0",
            ["MPa", *STRENGTHS * 3],
            *([p, *(each.replace(",", ".") for c in SHAPES for each in factors(p, c))] for p in PRESSURES),
        ]
    ],
    "strengths as column groups": [
        [
            ["Re N/mm²", *(each for s in STRENGTHS for each in ("", f"σ0,2 = {s}", ""))],
            ["pn", *("0,6", "0,8", "1,0") * 4],
            *([p, *(text(k(p, c, s)) for s in STRENGTHS for c in SHAPES)] for p in PRESSURES),
        ]
    ],
    "a table for each shape": [
        each for c in SHAPES for each in ("Use C = 0.6, C = 0.8 or C = 1", f"Shape factor {c}", per_shape(c))
    ],
    "captions inside": [[per_shape(1)[0], *(r for c in SHAPES for r in ([f"C = {c}"], *per_shape(c)[1:]))]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_factors(layout):
    result = read(*LAYOUTS[layout])
    assert found(result) == ALL
    assert len(result["hub_factors"]) == len(ALL)
    assert result["findings"] == result["materials"] == result["attributes"] == []


def test_cells_say_which_values_were_shared():
    cells = read(HEADER + body())["cells"]
    row = {cell["column_name"]: cell for cell in cells if cell["row_id"] == "acme:k:65:0.8:200"}
    assert (row["k"]["printed"], row["k"]["line"], row["k"]["resolution"]) == ("1,30", 7, 0.01)
    assert (row["hub_pressure_mpa"]["origin"], row["hub_pressure_mpa"]["line"]) == ("shared", 6)


@pytest.mark.parametrize("label", ["", "\ufffd\ufffd"])
def test_a_group_without_its_pressure_is_held_and_not_given_its_neighbours(label):
    rows = body()
    rows[3][0] = label
    result = read(HEADER + rows)
    held = [row["row_id"] for row in result["hub_factors"] if row["hub_pressure_mpa"] is None]
    assert len(held) == 12
    assert [(each["row_id"], each["severity"]) for each in result["findings"]] == [(i, "error") for i in held]
    assert {key: value for key, value in found(result).items() if key[0]} == {
        key: value for key, value in ALL.items() if key[0] != 65
    }


def test_a_guessed_span_yields_to_the_groups():
    table = table_of(HEADER + body())
    cell = next(cell for cell in table.cells if cell.text == "160")
    cell.row, cell.rowspan = cell.row - 2, 5
    assert found(read(table)) == ALL


def test_a_shared_pressure_that_the_figures_contradict_is_held():
    rows = body()
    rows[4][2:] = factors(160, 0.8)
    assert [each["line"] for each in read(HEADER + rows)["findings"]] == [7] * 4


def test_an_unreadable_factor_is_not_taken_for_a_dash():
    rows = body()
    rows[0][2] = "1,\ufffd8"
    (finding,) = read(HEADER + rows)["findings"]
    assert (finding["row_id"], finding["severity"]) == ("acme:k:60:0.6:150", "error")


@pytest.mark.parametrize(("unit", "scale"), [("psi", 1000), ("ksi", 1)])
def test_imperial_stresses_are_converted(unit, scale):
    rows = [[f"{p * scale:,}", *(f"{k(p, 1, s):.2f}" for s in (30, 40, 50))] for p in (8, 10, 12, 14)]
    result = read("C = 1", [[f"Pressure ({unit})", *(f"{s * scale:,}" for s in (30, 40, 50))], *rows])
    first = result["hub_factors"][0]
    assert (first["hub_pressure_mpa"], first["yield_strength_mpa"]) == pytest.approx((55.158, 206.843), 1e-4)


def test_stresses_that_may_be_ksi_or_kgf_are_held():
    rows = [[p, *(f"{k(p, 1, s):.2f}" for s in (30, 40, 50))] for p in (8, 10, 12, 14)]
    findings = read([["p", 30, 40, 50], *rows])["findings"]
    assert [each["severity"] for each in findings] == ["error"] * 12
    assert "unit" in findings[0]["message"]


@pytest.mark.parametrize(("shape", "errors"), [(1, 0), (0.6, 16)])
def test_a_shape_factor_that_is_not_printed_stays_null(shape, errors):
    result = read(per_shape(shape))
    assert {row["shape_factor"] for row in result["hub_factors"]} == {None}
    assert len(result["findings"]) == errors


def test_materials_in_the_header_get_their_columns_strength():
    table = table_of([*HEADER, "||1.4301|GG30 GTS35|Vergütungsstahl", *body()])
    next(cell for cell in table.cells if cell.text == "Vergütungsstahl").colspan = 2
    rows = read(table)["materials"]
    assert [(row["material"], row["yield_strength_mpa"], row["max_yield_strength_mpa"]) for row in rows] == [
        ("1.4301", 150, None),
        ("GG30", 200, None),
        ("GTS35", 200, None),
        ("Vergütungsstahl", 250, 400),
    ]


@pytest.mark.parametrize("header", [["L1 in|B in|pw ksi|Mt ft lb"], []])
def test_columns_that_fit_the_formula_by_chance_are_declined(header):
    rows = [[text(k(p, 1, 150 + p)), text(k(p, 1, 148 + p)), p, 150 + p] for p in range(60, 100, 5)]
    assert read([*header, *rows])["contents"] == [None]


def test_an_inch_table_with_similar_figures_is_declined():
    rows = [
        [f"{1 + n / 8:.3f}", f"{1.9 + n / 7:.3f}", "1.102", "1.339", 300 + 40 * n, 17000] for n in range(9)
    ]
    result = read(["d|D|L1|B|Mt ft lb|ph psi", *rows])
    assert result.pop("contents") == [None]
    assert not any(result.values())
