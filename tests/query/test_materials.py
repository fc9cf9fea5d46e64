import tomllib
from importlib import resources

import pytest

from clampcat._base.errors import UsageError
from clampcat.calc import DomainError
from clampcat.query._connection import connect
from clampcat.query._grades import key
from clampcat.query._materials import find_material


@pytest.fixture(scope="module")
def strength(catalog):
    with connect(catalog.path) as connection:
        yield lambda name, vendor="Lenze", mm=50: find_material(connection, name, None).strength(vendor, mm)


@pytest.mark.parametrize(
    ("names", "mpa"),
    [
        (["GGG40", "GGG-40", "ggg 40", "GJS-400", "EN-GJS-400-15", "0.7040"], 250),
        (["St 37-2", "S235", "S235JR", "st37"], 220),
        (["Ck 45", "C45", "C45E"], 350),
        (["own-alloy"], 500),
    ],
)
def test_usual_spellings(strength, names, mpa):
    assert {strength(name).mpa for name in names} == {mpa}


def test_the_vendors_own_figure_comes_first(strength):
    assert strength("C45", "KBK") == (
        450,
        "KBK, C45E; above the 305 MPa of EN 10083-2 for C45+N up to 100 mm thick",
    )


@pytest.mark.parametrize(("mm", "mpa"), [(10, 380), (40, 380), (40.1, 300), (100, 300), (200, 300)])
def test_strength_follows_the_diameter_and_never_rises_with_it(strength, mm, mpa):
    assert strength("C45", "Halder", mm).mpa == mpa


def test_of_sources_that_disagree_the_lowest_is_taken_and_the_others_are_named(strength):
    mpa, source = strength("C45", "Acme")
    assert mpa == 300
    assert "disagree" in source and "350 MPa (Lenze, C45)" in source
    mpa, source = strength("1,4301", "KBK")
    assert mpa == 150 and "180 MPa" in source


def test_a_figure_from_beyond_its_range_says_so(strength):
    assert "may be weaker" in strength("C45", "Acme", 200).source


def test_no_strength_is_assumed_beyond_the_only_range(strength):
    with pytest.raises(DomainError, match="only up to 100 mm"):
        strength("11SMn30", mm=120)


def test_an_unknown_name_lists_the_nearest(strength):
    with pytest.raises(UsageError, match="Nearest: GGG-40"):
        strength("GGG45")
    with pytest.raises(UsageError, match=r"It has: .*Own Alloy"):
        strength("bronze")


def test_no_name_stands_for_two_materials():
    groups = tomllib.loads(resources.files("clampcat.query").joinpath("materials.toml").read_text())["same"]
    keys = [key(name) for group in groups for name in group]
    assert len(keys) == len(set(keys))
