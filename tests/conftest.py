import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

import clampcat

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """Other publishers' documents and their expected figures, which are not part of the project."""
    if not (SHARED / "datasheets").is_dir():
        pytest.skip("needs the vendors' documents in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def starter_build(tmp_path_factory):
    """`normalized`, built from the project's raw folder once for all test processes. Do not change it."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "starter"
    out = folder / "normalized"
    with FileLock(folder.with_suffix(".lock")):
        if not (out / "datapackage.json").exists():
            assert clampcat.build(ROOT / "raw", out, workers=0).ok
    return out
