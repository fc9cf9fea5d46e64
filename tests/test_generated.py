"""Random datasheets, read back. benchmarks/generated.py runs many more seeds."""

import pytest

from tests.support.generator.trial import score_file, set_catalog, set_sheet

# Rare combinations: D1 beside diameters in words, inches that look like K, release threads, a shared unit,
# evenly stepped sizes, and a second page whose figures fit both number styles.
RARE = [147, 164, 219, 289, 273, 846]


@pytest.mark.parametrize("seed", [*range(50), *RARE])
def test_a_generated_datasheet_is_read_rightly(seed, tmp_path):
    sheet, path = set_sheet(seed, tmp_path)
    score = score_file(sheet, path)
    assert score.faults == [], sheet.features
    assert score.right == score.cells > 0


# Rare: a series that starts where the last one's sizes end, and a legend's "size" of something else.
@pytest.mark.parametrize("seed", [*range(12), 5012, 5016])
def test_a_generated_catalog_is_read_rightly(seed, tmp_path):
    sheet, path = set_catalog(seed, tmp_path)
    score = score_file(sheet, path)
    assert score.faults == [], sheet.features
    assert score.right == score.cells > 0


def test_a_wrong_value_is_counted(tmp_path):
    sheet, path = set_sheet(4, tmp_path)
    sheet.expected[0]["torque_nm"] += 1
    score = score_file(sheet, path)
    assert (score.silent, score.cells - score.right) == (1, 1)
