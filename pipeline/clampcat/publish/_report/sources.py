"""Gets pictures and lines from the documents, once for each content and never at the cost of the build."""

import hashlib
import json
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from clampcat._base.errors import ClampcatError
from clampcat._base.files import atomic_write, is_intact
from clampcat._base.version import __version__
from clampcat._inspect.words import Row
from clampcat._sidecar.load import load_sidecar
from clampcat.extract import ReadOptions, read_document
from clampcat.publish._report.excerpts import Excerpts, SourceSpot

# Page, quarter turns and box.
Strip = tuple[int, int, float, float, float, float]
Wish = tuple[SourceSpot, SourceSpot | None]

_SECONDS = 60  # what is not done by then is left to the next build
_RENDER = (sys.executable, "-P", "-m", "clampcat.publish._report.render")


class Sources:
    def __init__(self, documents: list[Row], raw: Path, cache: Path) -> None:
        self._checksums = {row["document"]: row["sha256"] for row in documents if row["state"] == "read"}
        self._raw, self._cache = raw, cache
        self._used: set[Path] = set()
        self._deadline = time.monotonic() + _SECONDS
        cache.mkdir(parents=True, exist_ok=True)

    def excerpts(self, document: str, wishes: set[Wish]) -> dict[Wish, dict[str, Any] | None]:
        ordered = sorted(wishes, key=repr)
        entry = self._entry(document, ordered)
        views = _load(entry, len(ordered))
        if views is None and (options := self._options(document)):
            spots = [spot for wish in ordered for spot in wish if spot]
            with suppress(ClampcatError):
                excerpts = Excerpts(read_document(self._raw / document, options), spots)
                _store(entry, [excerpts.view(*wish) for wish in ordered])
            views = _load(entry, len(ordered))
        return dict(zip(ordered, views or (), strict=False))

    def pictures(self, wanted: dict[str, set[Strip]]) -> dict[tuple[str, Strip], str]:
        """Each strip that could be drawn, as a PNG in Base64."""
        ordered = {document: sorted(strips) for document, strips in wanted.items()}
        entries = {document: self._entry(document, strips) for document, strips in ordered.items()}
        jobs = []
        for document, entry in entries.items():
            if _load(entry, len(ordered[document])) is None and (options := self._options(document)):
                entry.unlink(missing_ok=True)
                job = {"path": str(self._raw / document), "password": options.password, "target": str(entry)}
                jobs.append(job | {"strips": ordered[document]})
        self._render(jobs)
        return {
            (document, strip): picture
            for document, strips in ordered.items()
            for strip, picture in zip(strips, _load(entries[document], len(strips)) or (), strict=False)
            if picture
        }

    def prune(self) -> None:
        for entry in set(self._cache.iterdir()) - self._used:
            with suppress(OSError):
                entry.unlink()

    def _render(self, jobs: list[dict[str, Any]]) -> None:
        while jobs and (seconds := self._deadline - time.monotonic()) > 0:
            try:
                subprocess.run(_RENDER, input=json.dumps(jobs).encode(), capture_output=True, timeout=seconds)
            except (subprocess.TimeoutExpired, OSError):
                return
            jobs = [job for job in jobs if not Path(job["target"]).exists()]
            if jobs:  # the first that is left ended the process, and is not tried again
                failed = jobs.pop(0)
                _store(Path(failed["target"]), [None] * len(failed["strips"]))

    def _entry(self, document: str, wanted: object) -> Path:
        key = json.dumps([__version__, self._checksums.get(document), wanted])
        entry = self._cache / f"{hashlib.sha256(key.encode()).hexdigest()[:32]}.json"
        self._used.add(entry)
        return entry

    def _options(self, document: str) -> ReadOptions | None:
        """None unless there is time, and the file is still the one that the rows were read from."""
        checksum, path = self._checksums.get(document), self._raw / document
        if not checksum or time.monotonic() > self._deadline:
            return None
        try:
            if not path.is_file() or not is_intact(self._raw, {document: checksum}):
                return None
            sidecar = load_sidecar(path)
        except (ClampcatError, OSError):
            return None
        return ReadOptions(password=sidecar.password, encoding=sidecar.encoding)


def _store(entry: Path, items: list[Any]) -> None:
    with atomic_write(entry) as file:
        file.write(json.dumps(items).encode())


def _load(entry: Path, count: int) -> list[Any] | None:
    try:
        items = json.loads(entry.read_bytes())
    except (OSError, ValueError):
        return None
    return items if isinstance(items, list) and len(items) == count else None
