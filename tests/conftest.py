from pathlib import Path

import pytest
from hypothesis import settings

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """Other publishers' documents and their expected figures, which are not part of the project."""
    if not (SHARED / "datasheets").is_dir():
        pytest.skip("needs the vendors' documents in ../shared")
    return SHARED
