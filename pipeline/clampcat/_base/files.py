"""Writing files so that a reader, or a crash, never sees half of one."""

import hashlib
import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_RETRY_DELAYS = (0.05, 0.2, 0.5)


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` once the block has ended without an error."""
    # Hidden, so that a build ignores one that a crash left in the raw folder.
    draft = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def replace(source: Path, target: Path) -> None:
    """Renames over `target`, waiting out the moment for which Windows' virus scanners hold a new file."""
    for delay in _RETRY_DELAYS:
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(delay)
        else:
            return
    source.replace(target)


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_intact(folder: Path, checksums: dict[str, str]) -> bool:
    """Whether each named file of the folder is there and has its SHA-256."""
    try:
        return all(sha256_of(folder / name) == checksum for name, checksum in checksums.items())
    except OSError:
        return False
