"""The stages' results under OUT/stages: a folder each, with a receipt that says what it was made from."""

import json
import re
import secrets
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from clampcat._base.files import atomic_write, is_intact, replace, sha256_of
from clampcat._build.cache.fingerprint import digest
from clampcat._schema import FORMAT_VERSION
from clampcat.publish import refuse_newer

_RECEIPT = "result.json"
_FAILED = ".failed.json"
_OURS = re.compile(rf".*-[0-9a-f]{{8}}({re.escape(_FAILED)})?|\.[0-9a-f]+\.tmp")


@dataclass(frozen=True)
class Result:
    folder: Path
    key: str
    files: dict[str, str]  # with their SHA-256
    facts: dict[str, Any]


@dataclass(frozen=True)
class Failure:
    key: str
    problem: str
    traceback: str | None = None


class Store:
    """Only the build's own process changes it. Workers write to drafts, which a kill leaves harmless."""

    def __init__(self, root: Path, scratch: Path, donors: Sequence[Path] = ()) -> None:
        self.root = root
        self._scratch, self._donors = scratch, donors

    def place(self, stage: str, document: str) -> Path:
        """A readable name that is short, safe on any file system and distinct even where case is folded."""
        readable = re.sub(r"[^A-Za-z0-9]+", "-", document).strip("-")[-40:]
        return self.root / stage / f"{readable or 'document'}-{digest(document)[:8]}"

    def draft(self) -> Path:
        folder = self._scratch / secrets.token_hex(6)
        folder.mkdir()
        return folder

    def commit(self, draft: Path, place: Path, key: str, facts: dict[str, Any]) -> Result:
        files = {path.name: sha256_of(path) for path in sorted(draft.iterdir())}
        write_receipt(draft / _RECEIPT, key, files, facts)
        place.parent.mkdir(parents=True, exist_ok=True)
        if place.exists():
            replace(place, self.draft() / "replaced")
        replace(draft, place)
        return Result(place, key, files, facts)

    def load(self, place: Path, key: str | None = None) -> Result | None:
        """The result there, if it is undamaged and was made for `key` (None: for any)."""
        return read_receipt(place / _RECEIPT, place, key)

    def adopt(self, place: Path, key: str) -> None:
        """Copies in the result for `key` that a donor has, if there is none here."""
        if not self._donors or self.load(place, key):
            return
        for donor in self._donors:
            if self.load(source := donor / place.relative_to(self.root), key):
                with suppress(OSError):  # the donor's own build may be replacing it
                    draft = shutil.copytree(source, self.draft(), dirs_exist_ok=True)
                    if result := self.load(draft, key):
                        (draft / _RECEIPT).unlink()
                        self.commit(draft, place, key, result.facts)
                        return

    def record_failure(self, place: Path, failure: Failure) -> None:
        place.parent.mkdir(parents=True, exist_ok=True)
        write_json(_failure_path(place), asdict(failure))

    def failure(self, place: Path, key: str) -> Failure | None:
        try:
            failure = Failure(**json.loads(_failure_path(place).read_bytes()))
        except (OSError, ValueError, TypeError):
            return None
        return failure if failure.key == key else None

    def clear_failure(self, place: Path) -> None:
        _failure_path(place).unlink(missing_ok=True)

    def prune(self, stage: str, documents: Iterable[str]) -> None:
        """Removes the results of all other documents."""
        kept = {self.place(stage, document).name for document in documents}
        (self.root / stage).mkdir(parents=True, exist_ok=True)
        for path in list((self.root / stage).iterdir()):
            if _OURS.fullmatch(path.name) and path.name.removesuffix(_FAILED) not in kept:
                shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink()


def write_json(path: Path, value: object) -> None:
    with atomic_write(path) as file:
        file.write(json.dumps(value, indent=2).encode() + b"\n")


def write_receipt(path: Path, key: str, files: dict[str, str], facts: dict[str, Any]) -> None:
    body = {"key": key, "files": files, "facts": facts}
    write_json(path, {"format_version": FORMAT_VERSION, **body, "checksum": digest(body)})


def read_receipt(path: Path, folder: Path, key: str | None) -> Result | None:
    try:
        receipt = json.loads(path.read_bytes())
        refuse_newer(receipt["format_version"], path)
        body = {name: receipt[name] for name in ("key", "files", "facts")}
        sound = receipt["checksum"] == digest(body)
    except (OSError, ValueError, KeyError, TypeError):
        return None
    if sound and key in (None, body["key"]) and is_intact(folder, body["files"]):
        return Result(folder, **body)
    return None


def _failure_path(place: Path) -> Path:
    return place.with_name(place.name + _FAILED)
