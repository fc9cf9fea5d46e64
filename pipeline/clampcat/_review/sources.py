"""Gets pages and lines from the documents. A worker opens them, since a PDF can crash or hang its reader."""

import secrets
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, Self

from clampcat._base.errors import DocumentError, UsageError
from clampcat._build.discovery import discover
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import Pool
from clampcat._build.workers.tasks import Count, DrawPage, Extract
from clampcat._sidecar.carried import InForce
from clampcat._sidecar.load import load_sidecar
from clampcat.extract import Block, ReadOptions, Table, Text, read_blocks

_LIMITS = Limits(seconds=60)
_KEPT_PICTURES, _KEPT_TEXTS = 24, 4


class _File(NamedTuple):
    """A document as it is now, so that nothing kept of an earlier state is shown."""

    path: Path
    options: ReadOptions
    stamp: tuple[int, int]


@dataclass
class Stretch:
    """What stands for a page in a file that has none: one table with the lines that lead up to it."""

    blocks: list[Text | Table] = field(default_factory=list)

    @property
    def start(self) -> tuple[str | None, int]:
        return (self.blocks[0].sheet, self.blocks[0].line or 0) if self.blocks else (None, 0)

    @property
    def last_table_line(self) -> int:
        cells = (cell for block in self.blocks if isinstance(block, Table) for cell in block.cells)
        return max((cell.line or 0 for cell in cells), default=0)


class PageSources:
    def __init__(self, raw: Path, scratch: Path) -> None:
        self._raw, self._scratch = raw, scratch
        self.carried: dict[str, InForce] = {}  # to each new edition, as of the session's tables
        self._pool = Pool(1)
        self._count = lru_cache(maxsize=None)(self._read_count)
        self._picture = lru_cache(_KEPT_PICTURES)(self._read_picture)
        self._stretches = lru_cache(_KEPT_TEXTS)(self._read_stretches)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.__exit__()

    def path(self, document: str) -> Path:
        """Finds a document by its name. No other file is ever opened for the browser."""
        path = discover(self._raw).documents.get(document)
        if path is None:
            raise UsageError(f"The raw folder has no document {document}.")
        if not path.resolve().is_relative_to(self._raw.resolve()):
            raise UsageError(f"{document} is a link to a file outside the raw folder, and is not shown.")
        return path

    def page_count(self, document: str) -> int | None:
        """Counts the pages of a PDF or image. Other documents have `stretches`."""
        return self._count(self._file(document))

    def picture(self, document: str, page: int) -> tuple[bytes, tuple[float, float]]:
        """Returns a page as a PNG, with its width and height in the unit of the catalog's boxes."""
        file = self._file(document)
        if not 1 <= page <= (self._count(file) or 0):
            raise UsageError(f"{document} has no page {page}.")
        return self._picture(file, page)

    def stretches(self, document: str) -> list[Stretch]:
        return self._stretches(self._file(document))

    def outer_pages(self, path: Path) -> list[Block]:
        """Reads the first and last pages of a file, where its publisher is named."""
        count = self._pool.run(Count(path, ReadOptions()), Budget(_LIMITS))
        pages = sorted({1, min(2, count), count}) if count else None
        return self._blocks(path, ReadOptions(), pages)

    def _file(self, document: str) -> _File:
        path = self.path(document)
        try:
            sidecar = load_sidecar(path)
            options = ReadOptions(password=sidecar.password, encoding=sidecar.encoding)
        except DocumentError:  # the document's findings say so
            options = ReadOptions()
        status = path.stat()
        return _File(path, options, (status.st_mtime_ns, status.st_size))

    def _read_count(self, file: _File) -> int | None:
        return self._pool.run(Count(file.path, file.options), Budget(_LIMITS))

    def _read_picture(self, file: _File, page: int) -> tuple[bytes, tuple[float, float]]:
        target = self._scratch / secrets.token_hex(8)
        size = self._pool.run(DrawPage(file.path, file.options, page, target), Budget(_LIMITS))
        picture = target.read_bytes()
        target.unlink()
        return picture, size

    def _read_stretches(self, file: _File) -> list[Stretch]:
        stretches = [Stretch()]
        for block in self._blocks(file.path, file.options, None):
            if isinstance(block, Text | Table):
                stretches[-1].blocks.append(block)
            if isinstance(block, Table):
                stretches.append(Stretch())
        if len(stretches) > 1:
            rest = stretches.pop()
            stretches[-1].blocks += rest.blocks
        return stretches

    def _blocks(self, path: Path, options: ReadOptions, pages: list[int] | None) -> list[Block]:
        target = self._scratch / secrets.token_hex(8)
        try:
            self._pool.run(Extract(path, options, pages, target), Budget(_LIMITS))
            with target.open("rb") as stored:
                return list(read_blocks(stored))
        finally:
            target.unlink(missing_ok=True)
