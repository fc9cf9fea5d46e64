"""Takes an output folder for one build at a time."""

import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from clampcat._base.errors import UsageError
from clampcat._build.cache.store import Store
from clampcat._build.discovery import require_folder
from clampcat._build.observer import Observer
from clampcat.publish import PARQUET, refuse_newer_catalog

_STAGES, _SCRATCH, _LOCK = "stages", ".drafts", ".lock"


def check_folders(raw: Path, out: Path) -> None:
    require_folder(raw)
    real_raw, real_out = raw.resolve(), out.resolve()
    if real_out.is_relative_to(real_raw):
        raise UsageError(
            f"The output folder {out} lies in the raw folder {raw}, where a build never writes. "
            "Choose another with --out."
        )
    if any(real_raw.is_relative_to(real_out / name) for name in (_STAGES, _SCRATCH, PARQUET, "previous")):
        raise UsageError(f"The raw folder {raw} lies among the files that a build of {out} replaces.")
    if out.exists() and not out.is_dir():
        raise UsageError(f"The output folder {out} is a file. Choose another with --out.")


@contextmanager
def workspace(out: Path, observer: Observer, donors: Sequence[Path] = ()) -> Iterator[Store]:
    out.mkdir(parents=True, exist_ok=True)
    # The operating system frees this lock when its process ends, so a killed build leaves none behind.
    lock = FileLock(out / _LOCK)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        observer.waiting(f"Another build is writing to {out}. Waiting for it to end.")
        lock.acquire()
    try:
        refuse_newer_catalog(out)
        shutil.rmtree(out / _SCRATCH, ignore_errors=True)
        # Named anew, since the workers of a killed build may live for a moment longer.
        scratch = out / _SCRATCH / secrets.token_hex(4)
        scratch.mkdir(parents=True)
        yield Store(out / _STAGES, scratch, [donor / _STAGES for donor in donors])
    finally:
        shutil.rmtree(out / _SCRATCH, ignore_errors=True)
        lock.release()
