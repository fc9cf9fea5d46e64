import shutil

import pytest

from clampcat._build.workers import pool
from tests.support.building import build, write_sheet


@pytest.fixture(scope="session")
def first_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    write_sheet(folder / "raw/a.txt", 12)
    write_sheet(folder / "raw/b.txt", 13)
    assert build(folder / "raw", folder / "out").ok
    return folder


@pytest.fixture
def built(first_build, tmp_path):
    """A raw folder with a.txt and b.txt, and an output folder in which they have been built."""
    shutil.copytree(first_build, tmp_path, dirs_exist_ok=True)
    return tmp_path / "raw", tmp_path / "out"


@pytest.fixture
def work(monkeypatch):
    """The tasks that builds in this process ask for."""
    tasks, perform = [], pool.perform

    def recording(task, beat):
        tasks.append(task.name)
        return perform(task, beat)

    monkeypatch.setattr(pool, "perform", recording)
    return tasks
