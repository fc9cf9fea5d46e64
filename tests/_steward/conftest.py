import pytest


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("clampcat._build.run.default_workers", lambda: 0)
    monkeypatch.setattr("clampcat._steward.bench.default_workers", lambda: 0)
