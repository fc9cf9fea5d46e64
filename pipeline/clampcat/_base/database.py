"""Opening a DuckDB file as it was published."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory


def log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


@contextmanager
def without_log(database: Path) -> Iterator[Path]:
    """Gives the file, or a copy if a write-ahead log lies beside it, which may be an earlier catalog's."""
    if not log_of(database).is_file():
        yield database
        return
    with TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True) as folder:
        yield shutil.copyfile(database, Path(folder, database.name))
