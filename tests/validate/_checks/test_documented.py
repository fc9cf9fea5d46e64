from pathlib import Path

from clampcat import calc
from clampcat.validate._checks.order import CHECKS

DOCS = Path(__file__).parents[3] / "docs"

# Sidecars store these names. Add to the list; never rename or remove one.
RELEASED = """
    misaligned_rows torque_force residual_torque ring_torque pressure_ratio friction bending_limits
    bending_pressure force_per_screw tightening_torque shaft_trend geometry shaft_shear weight_volume
    shared_length size_trend duplicate_key article_size announced_range missing_value ocr_unconfirmed
    screw_table hub_factor documents_differ vendors_differ material_strength
    twin_differs twin_rated_differently twin_has_table
"""


def test_check_names_are_stable():
    assert set(CHECKS) == set(RELEASED.split())


def test_every_check_is_documented_as_registered():
    lines = (DOCS / "checks.md").read_text("utf-8").splitlines()
    for check in CHECKS.values():
        assert f"| `{check.name}` | {check.formula} | {check.tolerance} | {check.severity} |" in lines


def test_every_formula_is_documented():
    page = (DOCS / "sizing.md").read_text("utf-8")
    assert [name for name in calc.__all__ if f"`{name}" not in page] == []
