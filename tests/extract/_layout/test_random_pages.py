"""Whatever is on a page, each word ends in exactly one cell or text."""

from collections import Counter
from random import Random

import pytest

from clampcat.extract._model import Table
from tests.extract._layout.sketch import LABELS, PROSE, Sketch, figures

TEXTS = [*LABELS, *PROSE[:2], "20 x 47", "12 900", "M6", "x", "-", "•", "(184)", "2031", "mm", "1.", "15-"]


def random_page(rng):
    sketch = Sketch()
    for _ in range(rng.randint(1, 3)):
        x, y, width, pitch = rng.uniform(0, 300), rng.uniform(0, 300), rng.uniform(18, 80), rng.uniform(6, 24)
        rows = [
            [rng.choices([cell, "", rng.choice(TEXTS)], [5, 2, 2])[0] for cell in row]
            for row in figures(rng.randint(1, 9), rng.randint(1, 6))
        ]
        sketch.table(
            rows, x, y, width, pitch, rng.choice(["left", "centre", "right"]), size=rng.choice([7, 10])
        )
        xs = [x - 5 + width * n for n in range(len(rows[0]) + 1)]
        ys = [y + pitch * (n - 0.5) for n in range(len(rows) + 1)]
        for _ in range(rng.choice([0, 3, 20])):
            sketch.across(*sorted(rng.sample(xs, 2)), rng.choice(ys), drawn=rng.random() < 0.8)
            sketch.down(*sorted(rng.sample(ys, 2)), rng.choice(xs))
    return sketch


@pytest.mark.parametrize("drawn", [[], [(50, 50, 350, 300)]])
def test_no_word_is_lost_doubled_or_covered(drawn):
    for seed in range(300):
        sketch = random_page(Random(seed))
        found = Counter()
        for block in sketch.blocks(*drawn):
            parts = block.cells if isinstance(block, Table) else [block]
            found.update(word for part in parts for word in part.text.split())
            if isinstance(block, Table):
                slots = Counter(id(cell) for row in block.grid() for cell in row)
                assert all(slots[id(cell)] == cell.rowspan * cell.colspan > 0 for cell in block.cells), seed
        assert found == Counter(word.text for word in sketch.words), seed
