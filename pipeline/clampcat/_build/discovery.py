"""Finds the documents in a raw folder."""

import os
import stat
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from clampcat._base.errors import ClampcatError, UsageError

VOCABULARY = "vocabulary.yaml"

_IGNORED_NAMES = {"readme.md", "readme.txt", "readme", "thumbs.db", "desktop.ini", "__macosx"}
_IGNORED_STARTS = (".", "~$")
_IGNORED_ENDS = ("~", ".dvc")


@dataclass
class RawFiles:
    """Files by their path below the raw folder, in the order of these names."""

    documents: dict[str, Path] = field(default_factory=dict)
    strays: dict[str, str] = field(default_factory=dict)  # with the reason why each is not read
    vocabulary: Path | None = None


def require_folder(raw: Path) -> None:
    if not raw.is_dir():
        cause = "is not a folder" if raw.exists() else "does not exist"
        raise UsageError(f"The raw folder {raw} {cause}. Name a folder of datasheets, or run: clampcat init")


def discover(raw: Path) -> RawFiles:
    require_folder(raw)
    found = RawFiles()
    for name, path in sorted((_name(path, raw), path) for path in _files(raw, {raw.resolve()})):
        if name == VOCABULARY:
            found.vocabulary = path
        elif path.suffix.lower() not in (".yaml", ".yml"):
            found.documents[name] = path
        elif problem := _sidecar_problem(path):
            found.strays[name] = problem
    return found


def _name(path: Path, raw: Path) -> str:
    """Bytes of a file name that are not UTF-8 are spelled out, since Parquet cannot hold them."""
    return os.fsencode(path.relative_to(raw).as_posix()).decode("utf-8", "backslashreplace")


def _files(folder: Path, seen: set[Path]) -> Iterator[Path]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: (entry.is_symlink(), entry.name))
    except OSError as error:
        # Going on would drop the rows of every document in it.
        raise ClampcatError(f"The folder {folder} cannot be listed: {error.strerror}.") from error
    for entry in entries:
        path = Path(entry.path)
        if _is_ignored(entry):
            continue
        if not path.is_dir():
            yield path
        elif (real := path.resolve()) not in seen and not (path / "stages" / "extract").is_dir():
            seen.add(real)
            yield from _files(path, seen)


def _is_ignored(entry: os.DirEntry[str]) -> bool:
    name = entry.name.lower()
    attributes = getattr(entry.stat(follow_symlinks=False), "st_file_attributes", 0)
    return (
        name in _IGNORED_NAMES
        or name.startswith(_IGNORED_STARTS)
        or name.endswith(_IGNORED_ENDS)
        or bool(attributes & stat.FILE_ATTRIBUTE_HIDDEN)
    )


def _sidecar_problem(path: Path) -> str | None:
    document = path.with_suffix("")
    if document.is_file() and document.with_name(f"{document.name}.yaml").exists():
        return None if path.suffix.lower() == ".yaml" else "Not used: a sidecar's name ends in .yaml."
    if path.stem.lower() == "vocabulary":
        return f"Not used: the vocabulary is {VOCABULARY} at the top of the raw folder."
    meant = [
        other.name
        for other in sorted(path.parent.iterdir())
        if other.suffix.lower() not in (".yaml", ".yml")
        and path.stem.lower() in (other.name.lower(), other.stem.lower())
    ]
    if meant:
        return f"This sidecar is not used. To apply it to {meant[0]}, name it {meant[0]}.yaml."
    return f"This sidecar is not used: there is no document {document.name} beside it."
