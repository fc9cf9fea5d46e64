import pytest

from clampcat._base.errors import UsageError


def steps(catalog, part, **options):
    return {row["step"]: row for row in catalog.size(part, **options).to_dict("records")}


def test_lenzes_worked_example_has_its_figures_filled_in(catalog):
    found = steps(catalog, "lenze:cd3:60x90:60", hub_material="GJS-400", hub_diameter_mm=128)
    assert found["hub factor"]["figures"] == "√((250 + 1·85)/(250 − 1·85))"
    assert found["least hub diameter"]["value"] == 128.3  # 128.24, rounded up
    assert not found["hub diameter"]["holds"]


def test_halders_hollow_shaft(catalog):
    found = steps(catalog, "AB 12 25 × 42", shaft_material="C45", bore_mm=7)
    assert found["greatest bore"]["figures"] == "25·√((380 − 2·174)/380)"
    assert found["greatest bore"]["value"] == 7.2
    assert found["bore"]["holds"]


def test_ringspanns_rule_takes_the_hub_width_and_gives_the_stress(catalog):
    found = steps(catalog, "EF 4 50x80", hub_yield_mpa=254, hub_width_mm=40, hub_diameter_mm=160)
    assert found["auxiliary value"]["value"] == pytest.approx(25)
    assert found["least hub diameter"]["value"] == 103.7  # 96 · 23.75/22
    assert (found["hub stress"]["value"], found["hub stress"]["holds"]) == (118.6, True)


def test_shape_factor_and_tightening(catalog):
    found = steps(catalog, "A-0050", hub_yield_mpa=250, shape_factor=0.8, tightening=0.75)
    assert (found["hub pressure"]["figures"], found["tightening torque"]["value"]) == ("100 · 0.75", 30)
    assert found["least hub diameter"]["value"] == 102.2  # 80·√(310/190)


def test_an_impossible_hub_says_why_and_the_shaft_is_still_worked_out(catalog):
    found = steps(catalog, "A-0050", hub_yield_mpa=100, shaft_yield_mpa=400)
    assert "no hub is thick enough" in found["no result"]["remark"]
    assert "least hub diameter" not in found
    assert found["greatest bore"]["value"] == 22.3


def test_a_disc_has_no_hub(catalog):
    assert "no hub around it" in steps(catalog, "acme:disc:62x110:50", hub_yield_mpa=250)["no hub"]["remark"]


def test_a_warning_is_shown_and_its_safe_side_used(catalog):
    found = steps(catalog, "PRESSURE 34x55", hub_yield_mpa=250)
    assert "in doubt" in found["warning"]["remark"]
    assert found["hub pressure"]["value"] == 130


@pytest.mark.parametrize(
    ("part", "options", "message"),
    [
        ("acme:held:50x80:50", {}, "is held"),
        ("acme:ab12:50x81:50", {}, "Nearest:\n  acme:ab12:50x80:50"),
        ("DISC 62x110", {}, "names 2 rows"),
        ("CD 3 50x80", {"tightening": 0.8}, "do not permit"),
        ("A-0050", {"shape_factor": 0.1}, "between 0.6 and 1"),
        ("A-0050", {"hub_yield_mpa": None}, "Give the material"),
    ],
)
def test_a_wrong_call_is_refused(catalog, part, options, message):
    with pytest.raises(UsageError, match=message):
        catalog.size(part, **{"hub_yield_mpa": 250} | options)
