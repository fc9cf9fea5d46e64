"""Keys that change whenever something that a result depends on has changed."""

import fnmatch
import hashlib
import json
import os
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from clampcat._base.version import __version__

_PACKAGE = Path(__file__).parents[2]
_READERS = (
    "pypdfium2",
    "openpyxl",
    "lxml",
    "charset-normalizer",
    "pillow",
    "rapidocr",
    "onnxruntime",
    "pdfplumber",
    "python-docx",
    "xlrd",
    "tinycss2",
    "cssselect2",
)
READER_TOPICS = ("layout", "formats", "ocr")  # the words that the reading of pages needs
_OTHER_LIBRARIES = ("camelot-py", "pint", "pandera", "pyarrow", "duckdb")


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


@cache
def readers() -> str:
    """Of what extraction runs, so that a new label or check does not repeat hours of OCR."""
    words = [_source(_PACKAGE / "_vocabulary", f"{topic}.yaml") for topic in READER_TOPICS]
    return digest(__version__, _source(_PACKAGE / "extract"), words, [_installed(name) for name in _READERS])


@cache
def vocabulary() -> str:
    """Of all words, by which the labels of copied text are placed over their columns."""
    return digest(_source(_PACKAGE / "_vocabulary"))


@cache
def program() -> str:
    """Of the whole package, its vocabulary included."""
    return digest(readers(), _source(_PACKAGE), [_installed(name) for name in _OTHER_LIBRARIES])


def _source(folder: Path, pattern: str = "[!.]*.*") -> dict[str, str]:
    """The checksum of each file below the folder whose name fits the pattern."""
    checksums = {}
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name != "__pycache__"]
        inner = Path(parent).relative_to(folder)
        for name in fnmatch.filter(names, pattern):
            with suppress(FileNotFoundError):  # an editor's lock may be a broken link
                checksums[(inner / name).as_posix()] = hashlib.sha256(
                    Path(parent, name).read_bytes()
                ).hexdigest()
    return checksums


def _installed(distribution: str) -> str | None:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return None
