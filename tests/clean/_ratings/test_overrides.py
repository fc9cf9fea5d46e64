"""What a sidecar says about tables and columns."""

import pytest

from tests.support.grids import PARTS, body, clean, column, findings

TABLE = "d|D|Torque A Nm|Torque B Nm\n" + body("{d}|{D}|{M}|1{M}")
FIRST, SECOND = 380, 1380


def torque(**sidecar):
    return column(clean(TABLE, series="AB 1", **sidecar), "torque_nm")[0]


@pytest.mark.parametrize("order", [1, -1])
def test_the_more_specific_entry_wins_in_any_order(order):
    general = {"first_size": "20 x 47", "columns": [{"position": 3, "meaning": "torque_nm"}]}
    specific = {"first_size": "20 x 47", "number": 1, "columns": [{"position": 4, "meaning": "torque_nm"}]}
    assert torque(tables=[general, specific][::order]) == SECOND


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("selector", [{"position": 4}, {"label": "Torque B"}])
def test_a_position_or_a_longer_label_wins(selector, order):
    columns = [{"label": "Torque", "meaning": "attribute"}, {**selector, "meaning": "torque_nm"}]
    assert torque(columns=columns[::order]) == SECOND


def test_a_table_s_entry_takes_a_meaning_from_the_file_s():
    entry = {"number": 1, "columns": [{"position": 3, "meaning": "torque_nm"}]}
    assert torque(columns=[{"label": "Torque B", "meaning": "torque_nm"}], tables=[entry]) == FIRST


@pytest.mark.parametrize("selector", [{"label": "Cmax"}, {"position": 9}])
def test_an_entry_that_fits_no_column_is_reported(selector):
    columns = [{"position": 3, "meaning": "torque_nm"}, {**selector, "meaning": "weight_kg"}]
    [found] = findings(clean(TABLE, series="AB 1", tables=[{"number": 1, "columns": columns}]))
    assert found["check_name"] == "unused_sidecar_entry"
    assert str(*selector.values()) in found["message"]


@pytest.mark.parametrize("where", [{}, {"number": 1}, {"number": 2}])
def test_a_page_without_a_header_follows_the_number_style(where):
    style = {"number_style": "decimal_point"}
    pages = ("d|D|Mt Nm|kg\n20|47|380|950\n25|50|575|980", "35|60|1050|1.060\n45|75|2205|1.200")
    result = clean(*pages, series="AB 1", **({"tables": [where | style]} if where else style))
    assert column(result, "weight_kg")[2:] == [1.06, 1.2]


def test_a_page_without_a_header_may_have_a_unit_of_its_own():
    pages = ("d|D|Mt Nm|Weight g\n" + body("{d}|{D}|{M}|400", PARTS[:3]), body("{d}|{D}|{M}|{kg}", PARTS[3:]))
    result = clean(*pages, series="AB 1", tables=[{"number": 2, "columns": [{"position": 4, "unit": "kg"}]}])
    assert column(result, "weight_kg") == [0.4, 0.4, 0.4, 0.6, 0.8, 1.8]


def test_a_table_read_again_is_read_with_its_new_settings():
    readings = [torque(columns=[{"position": position, "meaning": "torque_nm"}]) for position in (3, 4, 3)]
    assert readings == [FIRST, SECOND, FIRST]
