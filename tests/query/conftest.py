from pathlib import Path

import pytest

from clampcat import build, open_catalog
from tests.support.made_up_catalog import write_sample


@pytest.fixture(scope="session")
def catalog(tmp_path_factory):
    return open_catalog(write_sample(tmp_path_factory.mktemp("sample")))


@pytest.fixture(scope="session")
def starter(tmp_path_factory):
    """The catalog of the project's own raw folder, in a folder named as a build names it."""
    out = tmp_path_factory.mktemp("starter") / "normalized"
    build(Path(__file__).resolve().parents[2] / "raw", out, workers=0)
    return open_catalog(out)
