"""Keeps the write-ahead log of a replaced catalog away from the new one.

DuckDB finds its log by the name of the file. In the storage format that 1.x clients open, it does not check
whose log that is, and replays updates by position into whatever file now has the name.
"""

import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from clampcat._base.database import log_of

# The log's name is a link to this while a replaced catalog is open for writing. Readers find no log there,
# and a writer cannot make one.
_NOWHERE = "replaced-while-open-for-writing/close-it-and-build-again"


@contextmanager
def replacing(database: Path, replaced: Path) -> Iterator[list[str]]:
    """Bars the log while the database is replaced, and until no earlier one is open for writing.

    `replaced` is a folder that keeps a second name for each such file. The list gets what the user must know.
    """
    notices = _remove_log(database)
    with suppress(OSError):  # there is no database yet, or the file system has no links
        replaced.mkdir(exist_ok=True)
        os.link(database, replaced / secrets.token_hex(4))
        log_of(database).symlink_to(_NOWHERE)
    try:
        yield notices
    finally:
        notices += clear_log(database, replaced)


def clear_log(database: Path, replaced: Path) -> list[str]:
    """Removes a log that no running writer of the database owns, and lifts a bar that is needless now."""
    notices = [] if _is_open_for_writing(database) else _remove_log(database)
    for file in list(replaced.glob("*")):
        if not _is_open_for_writing(file):
            file.unlink()
    log = log_of(database)
    if not any(replaced.glob("*")):
        if log.is_symlink():
            log.unlink()
        with suppress(OSError):
            replaced.rmdir()
        return notices
    with suppress(OSError):
        log.symlink_to(_NOWHERE)
    return [
        *notices,
        f"A program has an earlier {database.name} open for writing, and still sees the old rows. Nothing "
        "can be written to the catalog until it has closed the file and a build has run again. "
        "Open the catalog with read_only=True.",
    ]


def _remove_log(database: Path) -> list[str]:
    log = log_of(database)
    if not log.is_file():
        return []
    try:
        log.unlink()
    except PermissionError:
        return [
            f"{log} could not be removed, and may change what a client reads. Close DuckDB and build again."
        ]
    return [
        f"Removed {log}, the log of a program that wrote to the catalog. Its changes are gone. "
        "Open the catalog with read_only=True."
    ]


def _is_open_for_writing(file: Path) -> bool:
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        # A process does not see its own locks, so its descriptors are looked at as well.
        for descriptor in map(int, os.listdir("/dev/fd")):  # noqa: PTH208
            with suppress(OSError):
                writes = fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_ACCMODE != os.O_RDONLY
                if writes and os.path.samestat(os.fstat(descriptor), file.stat()):
                    return True
        with file.open("rb") as opened:
            fcntl.lockf(opened, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return True
    except OSError:
        return False
    return False
