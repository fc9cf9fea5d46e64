import pytest

from tests.extract._layout.sketch import Sketch


@pytest.fixture
def sketch():
    return Sketch()
