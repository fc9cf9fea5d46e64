"""Writes corrections and acceptances into a sidecar: all or nothing, and one editor at a time."""

import codecs
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from clampcat._base.errors import DocumentError
from clampcat._base.files import atomic_write
from clampcat._base.yaml import MAX_BYTES, parse, read_text, to_model
from clampcat._sidecar.load import sidecar_path
from clampcat._sidecar.model import Acceptance, Correction, Sidecar
from clampcat._sidecar.splice import ListEntry, put_entries
from clampcat._sidecar.values import value_text

_LOCK_NAME = ".clampcat.lock"
_LOCK_SECONDS = 20
_ATTEMPTS = 3


def put_corrections(document: Path, corrections: Sequence[Correction]) -> None:
    """A cell's earlier correction is replaced."""
    _put(sidecar_path(document), "corrections", corrections, ("row_id", "column"))


def put_acceptances(document: Path, acceptances: Sequence[Acceptance]) -> None:
    identity = ("row_id", "check", "column", "printed", "table", "message")
    _put(sidecar_path(document), "accepted", acceptances, identity)


@contextmanager
def editing(folder: Path) -> Iterator[None]:
    """Keeps every other clampcat from changing the folder's sidecars."""
    try:
        with FileLock(folder / _LOCK_NAME, timeout=_LOCK_SECONDS):
            yield
    except Timeout:
        raise DocumentError(
            f"Another clampcat is changing {folder}. Nothing was recorded; try again."
        ) from None


def _put(path: Path, key: str, items: Sequence[Correction | Acceptance], identity: tuple[str, ...]) -> None:
    try:
        with editing(path.parent):
            for _ in range(_ATTEMPTS):
                before = _read(path)
                data = _edited(before, path, key, items, identity)
                # A text editor takes no lock, so look whether it has saved in the meantime.
                if _read(path) == before:
                    with atomic_write(path.resolve()) as file:
                        file.write(data)
                    return
    except OSError as error:
        raise DocumentError(f"{path}: cannot be written: {error.strerror}. It is unchanged.") from error
    raise DocumentError(f"{path}: someone else is changing it. Nothing was recorded; try again.")


def _read(path: Path) -> tuple[str, str, bytes]:
    return read_text(path) if path.exists() else ("", "utf-8", b"")


def _edited(
    before: tuple[str, str, bytes],
    path: Path,
    key: str,
    items: Sequence[Correction | Acceptance],
    identity: tuple[str, ...],
) -> bytes:
    text, encoding, bom = before
    newline = "\r\n" if "\r\n" in text else "\n"
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    old = to_model(parse(text, path), Sidecar, path)
    text = put_entries(text, path, key, [_entry(item) for item in items], identity)
    _verify(old, text, path, key, items)
    text = text.replace("\n", newline)
    try:
        data = bom + text.encode(encoding)
    except UnicodeEncodeError:
        data = codecs.BOM_UTF8 + text.encode()
    if len(data) > MAX_BYTES:
        raise DocumentError(f"{path}: would grow past the limit of {MAX_BYTES:,} bytes. It is unchanged.")
    return data


def _entry(item: Correction | Acceptance) -> ListEntry:
    values = item.model_dump(mode="json", exclude_none=isinstance(item, Acceptance))
    return {name: value_text(value) for name, value in values.items()}


def _verify(old: Sidecar, text: str, path: Path, key: str, items: Sequence[Correction | Acceptance]) -> None:
    """Reads the new text back, so that no way of writing YAML can make an edit do harm."""
    refusal = DocumentError(
        f"{path}: its layout cannot be edited safely. Add the entry under `{key}` by hand."
    )
    try:
        new = to_model(parse(text, path), Sidecar, path)
    except DocumentError as error:
        raise refusal from error
    written = {(entry.row_id, entry.column, entry.date) for entry in getattr(new, key)}
    missing = any((item.row_id, item.column, item.date) not in written for item in items)
    shorter = len(getattr(new, key)) < len(getattr(old, key))
    if missing or shorter or new.model_dump(exclude={key}) != old.model_dump(exclude={key}):
        raise refusal
