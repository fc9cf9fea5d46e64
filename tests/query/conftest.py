import pytest

from clampcat import open_catalog
from tests.support.made_up_catalog import write_sample
from tests.support.ruled_catalog import write_ruled


@pytest.fixture(scope="session")
def catalog(tmp_path_factory):
    return open_catalog(write_sample(tmp_path_factory.mktemp("sample")))


@pytest.fixture(scope="session")
def starter(starter_build):
    return open_catalog(starter_build)


@pytest.fixture(scope="session")
def ruled(tmp_path_factory):
    return open_catalog(write_ruled(tmp_path_factory.mktemp("ruled")))
