"""A catalog from before the table of rules still opens, and gets the known rules."""

import duckdb
import pytest

from clampcat import open_catalog
from clampcat._base.errors import UsageError
from clampcat._sql.views import VIEWS
from clampcat.query import left_out_notes
from tests.support.made_up_catalog import material, part, warning, write_catalog
from tests.support.ruled_catalog import disc


@pytest.fixture(scope="module")
def earlier(tmp_path_factory):
    too_high, fast = part("RCK 40", 95, 135, 9600), disc("TAS 3071", 140, 100, 17900)
    folder = write_catalog(
        tmp_path_factory.mktemp("earlier"),
        ratings=[part("RLK", vendor="Ringspann"), part("TLK", vendor="Lenze"), too_high, fast],
        findings=[warning(too_high, None, 7910, printed=9600, severity="note")],
        attributes=[{"row_id": fast["row_id"], "label": "nmax", "unit": "1/min", "value": 2400}],
        materials=[material("GG25", 180, "Lenze")],
    )
    with duckdb.connect(folder / "catalog.duckdb") as connection:
        connection.execute("".join(f"DROP VIEW {view.name};" for view in VIEWS) + "DROP TABLE design_rules")
        for column in ("max_speed_rpm", "torque_confirmed_by"):
            connection.execute(f"ALTER TABLE ratings DROP {column}")
    return open_catalog(folder)


def test_it_is_judged_by_the_known_rules_and_says_so(earlier):
    before = earlier.path.read_bytes()
    found = earlier.select(50, 100, hub_material="GG25")
    assert list(found.series) == ["TLK"]
    assert "earlier clampcat" in left_out_notes(found)[-1]
    assert not earlier.size("RLK 50x80", hub_material="GG25").holds.all()
    assert list(earlier.equivalents("RLK 50x80").other_series) == ["TLK"]
    assert earlier.path.read_bytes() == before


def test_its_speed_limits_and_its_notes_on_high_torques_count(earlier):
    assert [len(earlier.select(100, 1000, speed_rpm=speed)) for speed in (2400, 3000)] == [1, 0]
    assert earlier.select(95, 100).loc[0, ["status", "capacity_nm"]].tolist() == ["warning", 7910]


def test_it_exports_what_it_has_and_names_what_it_lacks(earlier, tmp_path):
    assert "design_rules.csv" not in [path.name for path in earlier.export(tmp_path)]
    with pytest.raises(UsageError, match="has no design_rules; build it again"):
        earlier.table("design_rules")
