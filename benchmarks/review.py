"""Walks through `clampcat review` in Chromium: the actions that each takes, and how long the steward waits.

The wait ends when the exact result is on the screen. CPU is that of the server and its workers.
"""

import argparse
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import psutil

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tests.support import steward_walks as walks  # noqa: E402
from tests.support.steward_browser import Steward, chromium  # noqa: E402

_READING_MILLISECONDS = 3000  # a steward looks at a page before changing it


@contextmanager
def _steward(browser: Any) -> Iterator[Steward]:
    if any(Path("raw").iterdir()):
        subprocess.run([sys.executable, "-m", "clampcat", "build"], check=True, capture_output=True)
    command = [sys.executable, "-m", "clampcat", "review", "--no-browser"]
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:

        def cpu_seconds() -> float:
            return sum(sum(process.cpu_times()[:4]) for process in (server, *server.children(recursive=True)))

        try:
            steward = Steward(browser, server.stdout.readline().strip(), cpu_seconds)
            yield steward
            steward.context.close()
        finally:
            server.terminate()


def _time(
    browser: Any, name: str, prepare: Callable[[], Any], walk: Callable[..., None], verbose: bool
) -> None:
    with TemporaryDirectory() as folder, chdir(folder):
        given = prepare()
        with _steward(browser) as steward:
            walk(steward, *(given or ()))
    waits = steward.waits
    wall, cpu = (sum(wait[index] for wait in waits) for index in (1, 2))
    longest = max(wait[1] for wait in waits)
    print(f"{name:<20} {len(waits):2} actions {wall:5.1f} s wall {cpu:5.1f} s CPU, longest {longest:4.1f} s")
    for what, wall, cpu in waits if verbose else ():
        print(f"    {what:<26} {wall:5.1f} s wall {cpu:5.1f} s CPU")


def _copy_in(document: Path) -> None:
    Path("raw").mkdir()
    for file in document.parent.glob(f"{document.name}*"):
        shutil.copyfile(file, Path("raw", file.name))


def _edits(steward: Steward) -> None:
    """Makes one edit of each kind on the first page with a warning."""
    steward.click("Findings", "link")
    steward.choose("check", "torque_force")
    steward.press("Enter")
    steward.page.wait_for_timeout(_READING_MILLISECONDS)
    steward.press("a")
    steward.press("Enter")
    steward.fill("value", "1000")
    steward.press("Enter")
    steward.press("u")
    for series in ("AB 12", "AB 13"):
        steward.click("Change reading")
        steward.fill("series", series)
        steward.click("Apply")
    steward.press("n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, help="the folder with the Lenze text, to repair TLK 603")
    parser.add_argument("--catalog", type=Path, help="a long document, to time single edits in it")
    parser.add_argument("-v", "--verbose", action="store_true", help="list each action")
    options = parser.parse_args()
    all_walks: list[tuple[str, Callable[[], Any], Callable[..., None]]] = [
        ("first document", walks.prepare_first_document, walks.first_document),
        ("misread column", walks.prepare_misread_column, walks.misread_column),
        ("bulk acceptance", walks.prepare_bulk_acceptance, walks.bulk_acceptance),
        ("damaged table", walks.prepare_damaged_table, walks.repair),
        ("new edition", walks.prepare_new_edition, walks.new_edition),
    ]
    if options.shared:
        all_walks.append(("TLK 603", partial(walks.prepare_tlk_603, options.shared.resolve()), walks.repair))
    if options.catalog:
        all_walks.append(("edits in a catalog", partial(_copy_in, options.catalog.resolve()), _edits))
    with chromium() as browser:
        for name, prepare, walk in all_walks:
            _time(browser, name, prepare, walk, options.verbose or walk is _edits)


if __name__ == "__main__":
    main()
