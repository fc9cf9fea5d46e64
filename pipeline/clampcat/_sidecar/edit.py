"""Changes a sidecar: all or nothing, one editor at a time, and so that the change can be taken back."""

import codecs
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from clampcat._base.errors import DocumentError, UsageError
from clampcat._base.files import atomic_write
from clampcat._base.yaml import MAX_BYTES, parse, read_text, to_model
from clampcat._sidecar.load import sidecar_path
from clampcat._sidecar.model import Sidecar
from clampcat._sidecar.splice import rewritten
from clampcat._sidecar.values import value_text

Keys = dict[str, Any]  # a sidecar or an entry of one as it is typed: every scalar is a text or None
Change = Callable[[Keys], None]  # alters a sidecar's keys in place
Stored = tuple[str, str, bytes]  # a file's text, encoding and byte order mark

_NO_FILE: Stored = ("", "utf-8", b"")
_LOCK_NAME = ".clampcat.lock"
_LOCK_SECONDS = 20
_ATTEMPTS = 3
_IDENTITIES = {
    "corrections": ("row_id", "column"),
    "accepted": ("row_id", "check", "column", "printed", "table", "message"),
    "facts": ("series", "fact"),
    "regions": ("page", "box"),
}


@dataclass(frozen=True)
class Edit:
    """A change that was written."""

    sidecar: Path
    before: Stored
    after: Stored


def edit_sidecar(document: Path, change: Change) -> Edit:
    """Applies the change to the sidecar as it is now, so that what others have saved stays."""
    path = sidecar_path(document)
    return _write(path, lambda before: _edited(before, path, change))


def changed_sidecar(document: Path, change: Change) -> Sidecar:
    """Returns what the sidecar would say after the change, and writes nothing."""
    path = sidecar_path(document)
    return _validated(_changed(_read(path), path, change))


def typed_keys(document: Path) -> Keys:
    path = sidecar_path(document)
    return _keys(_read(path), path)


def undo(edit: Edit) -> Edit:
    """Takes an edit back, and keeps all later ones. Refuses if one of those has changed the same entry."""
    path = edit.sidecar
    return _write(path, lambda now: edit.before if now == edit.after else _edited(now, path, _reverse(edit)))


def putting(key: str, items: Sequence[BaseModel]) -> Change:
    """Makes the change that adds entries to a list. One about the same thing as an old one updates it."""

    def identity(entry: Keys) -> str:
        return repr([entry.get(name) for name in _IDENTITIES[key]])

    def change(keys: Keys) -> None:
        entries = dict(enumerate(keys.get(key) or []))
        places = {identity(entry): index for index, entry in entries.items()}
        for item in items:
            entry = as_typed(
                item.model_dump(mode="json", exclude_none=key == "accepted", exclude_unset=key == "facts")
            )
            index = places.setdefault(identity(entry), len(entries))
            entries[index] = entries.get(index, {}) | entry
        keys[key] = list(entries.values())

    return change


def as_typed(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: as_typed(inner) for name, inner in value.items()}
    return [as_typed(item) for item in value] if isinstance(value, list | tuple) else value_text(value)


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


def _write(path: Path, edited: Callable[[Stored], Stored]) -> Edit:
    try:
        with editing(path.parent):
            for _ in range(_ATTEMPTS):
                before = _read(path)
                text, encoding, bom = after = edited(before)
                # A text editor takes no lock, so look whether it has saved in the meantime.
                if _read(path) != before:
                    continue
                if after != before:
                    with atomic_write(path.resolve()) as file:
                        file.write(bom + text.encode(encoding))
                return Edit(path, before, after)
    except OSError as error:
        raise DocumentError(f"{path}: cannot be written: {error.strerror}. It is unchanged.") from error
    raise DocumentError(f"{path}: someone else is changing it. Nothing was recorded; try again.")


def _read(path: Path) -> Stored:
    return read_text(path) if path.exists() else _NO_FILE


def _lines(stored: Stored) -> str:
    return stored[0].replace("\r\n", "\n").replace("\r", "\n")


def _keys(stored: Stored, path: Path) -> Keys:
    root = parse(_lines(stored), path)
    to_model(root, Sidecar, path)  # a file with a mistake is left to its author
    return root.plain() or {}


def _changed(stored: Stored, path: Path, change: Change) -> Keys:
    old, keys = _keys(stored, path), _keys(stored, path)
    change(keys)
    return {name: value for name, value in keys.items() if value or value == old.get(name, ...)}


def _validated(keys: Keys) -> Sidecar:
    try:
        return Sidecar.model_validate(keys)
    except ValidationError as error:
        mistake = error.errors()[0]
        key = next((step for step in reversed(mistake["loc"]) if isinstance(step, str)), "sidecar")
        raise UsageError(f"{key}: {mistake['msg'].removeprefix('Value error, ')}.") from None


def _edited(before: Stored, path: Path, change: Change) -> Stored:
    keys = _changed(before, path, change)
    wanted = _validated(keys)
    if keys == _keys(before, path):
        return before
    text = rewritten(_lines(before), path, keys)
    _verify(text, path, wanted)
    text, encoding, bom = text.replace("\n", "\r\n" if "\r\n" in before[0] else "\n"), *before[1:]
    try:
        size = len(text.encode(encoding))
    except UnicodeEncodeError:
        size, encoding, bom = len(text.encode()), "utf-8", codecs.BOM_UTF8
    if size + len(bom) > MAX_BYTES:
        raise DocumentError(f"{path}: would grow past the limit of {MAX_BYTES:,} bytes. It is unchanged.")
    return text, encoding, bom


def _verify(text: str, path: Path, wanted: Sidecar) -> None:
    """Reads the new text back, so that no way of writing YAML can make an edit do harm."""
    with suppress(DocumentError):
        if to_model(parse(text, path), Sidecar, path) == wanted:
            return
    raise DocumentError(f"{path}: its layout cannot be edited safely. Make this change in an editor.")


def _reverse(edit: Edit) -> Change:
    before, after = (_keys(stored, edit.sidecar) for stored in (edit.before, edit.after))

    def change(keys: Keys) -> None:
        for key in (key for key in before | after if before.get(key) != after.get(key)):
            old, new, now = (side.get(key) or [] for side in (before, after, keys))
            are_lists = all(isinstance(value, list) for value in (old, new, now))
            if now == new:
                keys[key] = old
            elif are_lists and all(entry in now for entry in new if entry not in old):
                keys[key] = [entry for entry in now if entry in old or entry not in new]
                for index, entry in enumerate(old):
                    if entry not in new:
                        keys[key].insert(index, entry)
            else:
                raise DocumentError(f"{edit.sidecar}: `{key}` was edited since, so this cannot be undone.")

    return change
