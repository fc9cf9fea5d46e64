"""The tasks that open a raw document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from clampcat._build.workers.task import Beat, Task
from clampcat.extract import Block, Problem, ReadOptions

if TYPE_CHECKING:
    from clampcat._sidecar.model import Sidecar

BLOCKS = "blocks.jsonl"


class Extracted(TypedDict):
    problems: list[tuple[str, bool]]  # each message, and whether it is advisory
    readable: bool


@dataclass(frozen=True)
class Recognise(Task[bool]):
    """Tells whether a file with an unknown suffix can be read."""

    path: Path
    streams = True

    def run(self, beat: Beat) -> bool:
        from clampcat.extract import is_supported

        return is_supported(self.path)


@dataclass(frozen=True)
class Count(Task[int | None]):
    """Counts the pages of a document that can be split by page."""

    path: Path
    options: ReadOptions
    streams = True

    def run(self, beat: Beat) -> int | None:
        from clampcat.extract import page_count

        return page_count(self.path, self.options)


@dataclass(frozen=True)
class Examine(Task[tuple[int | None, list[int]]]):
    """Counts the pages as `Count` does, and lists those that fail their checksum."""

    path: Path
    options: ReadOptions
    streams = True

    def run(self, beat: Beat) -> tuple[int | None, list[int]]:
        from clampcat.extract import altered_pages, detect_format, page_count

        count = page_count(self.path, self.options)
        return count, sorted(altered_pages(self.path)) if count and detect_format(self.path) == "pdf" else []


@dataclass(frozen=True)
class DrawPage(Task[tuple[float, float]]):
    """Writes a page as a PNG, and returns its width and height in the unit of the catalog's boxes."""

    path: Path
    options: ReadOptions
    page: int
    target: Path

    def run(self, beat: Beat) -> tuple[float, float]:
        from clampcat.extract import page_picture

        picture, scale = page_picture(self.path, self.options, self.page)
        picture.save(self.target, "PNG", compress_level=1)
        return picture.width / scale, picture.height / scale


@dataclass(frozen=True)
class Extract(Task[Extracted]):
    """Writes the blocks of some pages, or of the whole document."""

    path: Path
    options: ReadOptions
    pages: list[int] | None
    target: Path
    streams = True

    def run(self, beat: Beat) -> Extracted:
        from clampcat.extract import read_document, write_blocks

        result = Extracted(problems=[], readable=False)

        def tallied() -> Iterator[Block]:
            for block in read_document(self.path, self.options, self.pages):
                if isinstance(block, Problem):
                    result["problems"].append((block.message, block.advisory))
                else:
                    result["readable"] = True
                yield block

        with self.target.open("wb") as file:
            write_blocks(beating(tallied(), beat), file)
        return result


def read_options(sidecar: Sidecar) -> ReadOptions:
    """What the sidecar says about how its document is read."""
    regions = tuple((region.page, region.box) for region in sidecar.regions)
    return ReadOptions(sidecar.password, frozenset(sidecar.skip_pages), sidecar.encoding, regions)


def beating(blocks: Iterable[Block], beat: Beat) -> Iterator[Block]:
    for block in blocks:
        beat()
        yield block
