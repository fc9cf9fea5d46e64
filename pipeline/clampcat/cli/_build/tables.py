"""`clampcat tables`: the grids of any document, before anything is made of them."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clampcat._base.errors import DocumentError
from clampcat.cli._console import matching_files, say

if TYPE_CHECKING:
    from clampcat._build.workers.pool import Pool
    from clampcat.extract import Block, ReadOptions, Table


def tables(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", callback=matching_files, help="Documents of any supported format."),
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one line of JSON for each file.")] = False,
    draw: Annotated[
        Path | None,
        typer.Option(metavar="DIR", file_okay=False, help="Draw the grids on pictures of their pages."),
    ] = None,
    password: Annotated[
        str | None, typer.Option(help="For protected PDFs. It takes the place of the sidecar's.")
    ] = None,
) -> None:
    """Show the tables found in any document, as they are printed.

    Example: clampcat tables datasheet.pdf --draw pictures
    """
    from tempfile import TemporaryDirectory

    from clampcat._build.workers.pool import Pool, default_workers

    failed = False
    pictures = _Pictures(draw) if draw else None
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True)))
        pool = stack.enter_context(Pool(default_workers()))
        if any(path.suffix.lower() == ".pdf" for path in files):
            pool.fork(_load_pdf_reader)
        jobs = [(path, password, folder / str(number), pool) for number, path in enumerate(files)]
        for (path, _, result, _), reading in zip(
            jobs, pool.ahead(lambda job: _extract(*job), jobs), strict=True
        ):
            try:
                options = reading()
                blocks = _blocks(result)
                if pictures:
                    blocks = pictures.drawing(blocks, path, options)
                (_print_json if as_json else _print_grids)(path, blocks)
            except DocumentError as error:
                failed = True
                message = str(error) if path.name in str(error) else f"{path.name}: {error}"
                say(f"Error: {message}", "red", stderr=True)
                if as_json:
                    print(json.dumps({"document": str(path), "tables": [], "error": message}), flush=True)
    if failed:
        raise typer.Exit(1)


def _load_pdf_reader() -> None:
    from clampcat.extract import read_pdf  # noqa: F401


def _options(path: Path, password: str | None) -> "ReadOptions":
    from clampcat.extract import ReadOptions

    if not os.path.lexists(f"{path}.yaml"):  # spares the import of pydantic
        return ReadOptions(password)
    from clampcat._build.workers.tasks import read_options
    from clampcat._sidecar.load import load_sidecar

    options = read_options(load_sidecar(path))
    return replace(options, password=password or options.password)


def _extract(path: Path, password: str | None, folder: Path, pool: "Pool") -> "ReadOptions":
    """Reads in the build's workers, so that pages use all cores and a crash or hang costs only this file."""
    from clampcat._build.extraction import LocalReaders, extract
    from clampcat._build.workers.limits import Budget, Limits

    options = replace(_options(path, password), tables_only=True)
    folder.mkdir()
    extract(path, options, folder, pool, LocalReaders(pool), Budget(Limits()))
    return options


def _blocks(folder: Path) -> Iterator["Block"]:
    from clampcat._build.workers.tasks import BLOCKS
    from clampcat.extract import read_blocks

    with (folder / BLOCKS).open("rb") as file:
        yield from read_blocks(file)
    (folder / BLOCKS).unlink()


def _only_tables(path: Path, blocks: Iterator["Block"], problems: list[str]) -> Iterator["Table"]:
    from clampcat.cli._build.tables_view import place
    from clampcat.extract import Problem, Table

    for block in blocks:
        if isinstance(block, Table):
            yield block
        elif isinstance(block, Problem):
            problems.append(": ".join(filter(None, (place(block), block.message))))
            say(f"Warning: {path.name}: {problems[-1]}", "yellow", stderr=True)


def _print_json(path: Path, blocks: Iterator["Block"]) -> None:
    from clampcat.cli._build.tables_view import table_json

    problems: list[str] = []
    # ASCII, so that no control character of a document reaches the terminal.
    found = [
        json.dumps(table_json(table), check_circular=False) for table in _only_tables(path, blocks, problems)
    ]
    sys.stdout.write(f'{{"document": {json.dumps(str(path))}, "tables": [')
    sys.stdout.writelines(f", {table}" if index else table for index, table in enumerate(found))
    print(f'], "problems": {json.dumps(problems)}}}', flush=True)


def _print_grids(path: Path, blocks: Iterator["Block"]) -> None:
    from clampcat.cli._build.tables_view import print_grid

    number = 0
    for number, table in enumerate(_only_tables(path, blocks, []), 1):
        print_grid(f"{path.name}, table {number}", table)
    if not number:
        say(f"{path.name}: no table found.")


class _Pictures:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.names: set[str] = set()

    def drawing(self, blocks: Iterator["Block"], path: Path, options: "ReadOptions") -> Iterator["Block"]:
        """Passes the blocks on, and draws each page that has a table."""
        from clampcat._base.files import atomic_write
        from clampcat.extract import Table, draw_page

        name, count = self._unused(path.name), 0
        for page, group in groupby(blocks, key=lambda block: block.page):
            found = list(group)
            if page and (grids := [block for block in found if isinstance(block, Table)]):
                self.folder.mkdir(parents=True, exist_ok=True)
                with atomic_write(self.folder / f"{name}-page-{page}.png") as file:
                    draw_page(path, options, page, grids).save(file, "PNG", compress_level=3)
                count += 1
            yield from found
        done = (
            f"{count} picture(s) in {self.folder}"
            if count
            else "no table on a page of a PDF or image to draw"
        )
        say(f"{path.name}: {done}", stderr=True)

    def _unused(self, wanted: str) -> str:
        """Files of one name in two folders must not share their pictures."""
        name, copy = wanted, 1
        while name.casefold() in self.names:
            copy += 1
            name = f"{wanted}-{copy}"
        self.names.add(name.casefold())
        return name
