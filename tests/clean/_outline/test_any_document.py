"""Whatever the titles are and wherever they stand, every table is accounted for."""

from dataclasses import replace
from random import Random

import pytest

from clampcat.extract._model import Text
from tests.support.catalogs import BARE, LARGE, SMALL, WEAKER
from tests.support.grids import clean, grid

LINES = (
    *("AB 1", "AB 2", "AB 1 • AB 2", "AB 1 L", "Locking assembly AB 3", "Shrink discs", "Sprockets", "KLM"),
    *("Series 22", "130", "20", "Type", "Split version", "Standard version", "Light duty", "Features"),
    *("Technical data", "General notes", "Ordering example:", "with shrink disc", "Alphalock®", "Mini", ""),
    *("Jaw coupling JX 1 with clamping set AB 2", "AB 1 ........ 2", "AB 2 ........ 3", "Table 1: AB 4"),
)
TABLES = (SMALL, LARGE, WEAKER, BARE, "AB 1|AB 2\nSelf-centring|Low cost", f"{SMALL}\nAB 5\n20 x 47|190|19")


def random_blocks(rng):
    paged, page = rng.random() < 0.6, 1
    for number in range(1, rng.randint(2, 30)):
        page += rng.random() < 0.2
        left, top = rng.choice([40, 300, 560]), rng.choice([20, 40, 60, 300, 700])
        if rng.random() < 0.25:
            block, size = grid(rng.choice(TABLES), line=10 * number), 200
        else:
            size, level = rng.choice([9, 9, 12, 20]), rng.choice([1, 2, 2, 3])
            style = {"size": size, "turned": left > 500} if paged else {"level": level if size > 9 else None}
            block = Text(rng.choice(LINES), line=10 * number, heading=size > 9, **style)
            block.page_break = not paged and rng.random() < 0.05
        marks = tuple(rng.sample(LINES, rng.randint(1, 2))) if rng.random() < 0.1 else ()
        place = {"page": page, "line": None, "box": (left, top, left + 100, top + size), "bookmarks": marks}
        yield replace(block, **place) if paged else block


@pytest.mark.parametrize("seed", range(60))
def test_every_table_gives_rows_or_says_what_it_is(seed):
    result = clean(*random_blocks(Random(seed)))
    explained = {row["table_number"] for row in (*result["ratings"], *result["findings"])}
    sections = {None, *(row["section_number"] for row in result["sections"])}
    for table in result["document_tables"]:
        assert table["table_number"] in explained or table["taken_for"]
        assert table["section_number"] in sections
