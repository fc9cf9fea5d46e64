"""Whatever stands in a grid, cleaning gives finite values or findings, and never a traceback."""

import math
import random

import pytest

from tests.support.grids import body, clean, grid

TABLES = [
    "d x D|B|Mt Nm|Fa kN|pw|pn|Schrauben|Ms Nm|kg\n"
    + body("{d} x {D}|{B}|{M}|{F}|{pw}|{pn}|{z} x M{thread}|{Ms}|{kg}"),
    "d|dw|Mt AB 1|Mt AB 2|D|M\n50|38|950|990|90|6\n|40|1160|1200||\n|42|1155|-||\n55|45|1530|1600|100|8",
    "Size||Torque|\ninch|mm|ft lb (Nm)|z\n"
    "3/4|19|234 (317)|8\n1 1/8|28,6|440 (597)|10\n1 1/2|38|820 (1.112)|14",
    "d|20|25|35\nD|47|50|60\nMt Nm|380|575|1050\nMb Nm|100|200|300\nMres Nm|367|539|1006",
]
PIECES = [
    *(
        "",
        "",
        "",
        "-",
        "0",
        "0,0",
        "-5",
        "1e+99",
        "9" * 20,
        "0 x 0",
        "M0",
        "0 x M0",
        "x",
        "o",
        "*",
        "()",
        "\ufffd",
    ),
    *(
        "1.000",
        "1,000",
        "1/2",
        "5 kN",
        "1\\n2",
        "12.9",
        "KM4",
        "AB 3",
        "Spannsatz AB 4",
        "auf Anfrage",
        "AB1-20x47",
    ),
    *(
        "d",
        "D",
        "dw",
        "d x D",
        "Mt",
        "Nm",
        "kN",
        "psi",
        "Baureihe",
        "Anzahl",
        "Mutter",
        "Artikel",
        "Klasse",
        "Pt N",
    ),
]


def damaged(rng):
    rows = [line.split("|") for line in rng.choice(TABLES).split("\n")]
    for _ in range(rng.choice([1, 3, 8, 25])):
        row, action = rng.choice(rows), rng.random()
        at, piece = rng.randrange(len(row)), rng.choice(PIECES)
        if action < 0.65:
            row[at] = piece
        elif action < 0.75:
            row.insert(at, piece)
        elif action < 0.9:
            for other in rows[1:]:
                other[at : at + 1] = [piece]
        elif len(rows) > 2:
            rows.remove(row)
    return grid("\n".join("|".join(row) for row in rows) + "|", spans_known=rng.random() < 0.5)


def check_seed(seed):
    rng = random.Random(seed)
    result = clean("Spannsatz AB 1", *(damaged(rng) for _ in range(rng.randint(1, 3))))
    numbers = [
        value for rows in result.values() for row in rows for value in row.values() if type(value) is float
    ]
    assert all(map(math.isfinite, numbers))
    ids = [row["row_id"] for row in result["ratings"]]
    assert len(set(ids)) == len(ids)
    held = {finding["row_id"] for finding in result["findings"] if finding["severity"] == "error"}
    assert all(row["row_id"] in held for row in result["ratings"] if row["shaft_diameter_mm"] is None)


@pytest.mark.parametrize("first", range(0, 200, 50))
def test_damaged_grids(first):
    for seed in range(first, first + 50):
        check_seed(seed)
