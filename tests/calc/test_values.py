import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from clampcat import calc


@pytest.mark.parametrize("dtype", ["float64", "Float64", "Int64", "object", "double[pyarrow]"])
def test_a_series_keeps_its_index_and_its_gaps(dtype):
    pressure = pd.Series([90, None, 200], index=list("abc"), dtype=dtype)
    factor = calc.hub_factor(hub_pressure_mpa=pressure, yield_strength_mpa=150, shape_factor=1)
    pd.testing.assert_series_equal(factor, pd.Series([2, np.nan, np.nan], index=list("abc")))


def test_series_are_aligned_by_index():
    force = calc.axial_force(pd.Series({"a": 100, "b": 300}), pd.Series({"b": 30, "a": 20}))
    assert force.to_dict() == {"a": 10, "b": 20}


def test_columns_of_a_frame_with_a_repeated_index():
    frame = pd.DataFrame({"torque": [100, 300], "shaft": [20, 30]}, index=[0, 0])
    assert calc.axial_force(frame.torque, frame.shaft).tolist() == [10, 20]


def test_a_numpy_scalar_is_a_number():
    with pytest.raises(calc.DomainError):
        calc.hub_factor(np.int64(200), np.float32(150))


@pytest.mark.parametrize("arguments", [("100", 20), (100,), (100, 20, 3)])
def test_a_wrong_call_is_a_type_error(arguments):
    with pytest.raises(TypeError):
        calc.axial_force(*arguments)


def test_plain_numbers_load_no_heavy_library():
    code = (
        "import sys; from clampcat import calc; calc.least_hub_diameter(90, 85, 250, decimals=1);"
        "sys.exit(bool({'numpy', 'pandas'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_list_may_hold_any_kind_of_missing_value():
    assert pd.isna(calc.axial_force([100, None, pd.NA], 20)).tolist() == [False, True, True]
