"""Puts finished files in place of published ones, which other programs may have open."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from clampcat._base.files import replace


def swap_in(draft: Path, out: Path, names: list[str]) -> list[str]:
    """Moves each file by one rename, in the given order. Returns a notice for each that is held open."""
    for name in names:
        with (draft / name).open("r+b") as file:
            os.fsync(file.fileno())  # or a power cut could leave the new name with no content
        (out / name).parent.mkdir(parents=True, exist_ok=True)
    notices = []
    for name in names:
        target = out / name
        beside = target.with_name(f"{target.name}.new")
        try:
            _swap(draft / name, target)
        except PermissionError:
            replace(draft / name, beside)
            notices.append(
                f"{target} is held open by another program and still has the last build's content. "
                f"The new one is {beside}. Close the program and build again."
            )
        else:
            with suppress(OSError):
                beside.unlink()
    return notices


def _swap(source: Path, target: Path) -> None:
    try:
        replace(source, target)
    except PermissionError:
        # Windows does not overwrite an open file, but mostly lets it be renamed.
        aside = source.with_name(f"open-{secrets.token_hex(4)}")
        target.rename(aside)
        try:
            replace(source, target)
        except OSError:
            aside.rename(target)
            raise
