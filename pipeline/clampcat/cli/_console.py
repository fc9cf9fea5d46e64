"""What the commands share: the terminal, safe text for it, and the folder options."""

import glob
import os
import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from rich.console import Console

DEFAULT_RAW = Path("raw")
DEFAULT_CATALOG = Path("normalized")

RawOption = Annotated[Path, typer.Option("--raw", metavar="RAW", help="The folder of documents.")]
CatalogOption = Annotated[Path, typer.Option("--catalog", metavar="DIR", help="The folder of a build.")]

# Control characters can rewrite the screen, and the marks of writing direction can reorder figures.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


@cache
def console(stderr: bool = False) -> "Console":
    """Results go to standard output; progress and errors to standard error. Neither reads markup."""
    from rich.console import Console

    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def plain(value: object) -> str:
    """Text from a document, made harmless for a terminal."""
    return _UNSAFE.sub("\ufffd", str(value).replace("\r\n", "\n"))


def say(message: object = "", style: str | None = None, *, stderr: bool = False) -> None:
    """Prints a line as it is. The terminal does the wrapping, so paths and commands can be copied."""
    console(stderr).print(plain(message), style=style, soft_wrap=True)


def matching_files(files: list[Path]) -> list[Path]:
    """Expands patterns such as *.pdf, which the shells of Windows leave to the program."""
    found: list[Path] = []
    for file in files:
        matches = [] if os.path.lexists(file) else sorted(glob.glob(str(file)))  # noqa: PTH207
        found += map(Path, matches or [str(file)])
    return found
