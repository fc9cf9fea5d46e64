import threading
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from clampcat._review.server import serving


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("clampcat._build.run.default_workers", lambda: 0)
    monkeypatch.setattr("clampcat._review.publisher._PAUSE_SECONDS", 3600)  # only on leaving


@pytest.fixture(scope="module")
def browser():
    driving = pytest.importorskip("tests.support.steward_browser", exc_type=ImportError)
    if driving.CHROMIUM is None:
        pytest.skip("needs Chromium on PATH")
    with driving.chromium() as chromium:
        yield chromium


@contextmanager
def running(publish):
    with serving(Path("raw").absolute(), Path("normalized").absolute(), 0, workers=0) as served:
        thread = threading.Thread(target=served.server.run, daemon=True)
        thread.start()
        try:
            yield served
        finally:
            served.server.trigger.pull_trigger(lambda: served.server.asyncore.close_all(served.server._map))
            thread.join()
            served.server.task_dispatcher.shutdown()
            if not publish:
                served.session.publisher.publish = lambda: None


@pytest.fixture
def review(browser):
    """Serves raw/ and opens it. An error in the page, or a request to another address, fails the test."""
    from tests.support.steward_browser import Steward

    @contextmanager
    def review(publish=False):
        with running(publish) as served, ExitStack() as stack:
            steward = Steward(browser, served.address)
            stack.callback(steward.context.close)
            steward.token = served.address.partition("=")[2]
            yield steward
            assert steward.faults == []

    return review
