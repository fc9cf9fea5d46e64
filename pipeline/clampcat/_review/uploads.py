"""Holds a dropped file until the steward has named its vendor."""

import secrets
import shutil
from pathlib import Path
from typing import IO

from clampcat._base.errors import UsageError

_MOST_WAITING = 4  # with the limit on each, this bounds the space that uploads can take


class Uploads:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._waiting: dict[str, Path] = {}

    def keep(self, stream: IO[bytes], name: str) -> str:
        """Stores the file and returns its id. Of its name, only a plain suffix is used."""
        upload, suffix = secrets.token_hex(8), Path(name).suffix
        path = self._folder / (upload + (suffix if suffix[1:].isalnum() and len(suffix) < 10 else ""))
        while len(self._waiting) >= _MOST_WAITING:
            self.drop(next(iter(self._waiting)))
        self._waiting[upload] = path
        with path.open("wb") as file:
            shutil.copyfileobj(stream, file)
        return upload

    def path(self, upload: str) -> Path:
        if upload not in self._waiting:
            raise UsageError("The file is no longer waiting. Drop it in again.")
        return self._waiting[upload]

    def drop(self, upload: str) -> None:
        self._waiting.pop(upload).unlink(missing_ok=True)
