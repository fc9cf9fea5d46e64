"""Brings a document into the raw folder, after a trial reading that says what is in it."""

import os
import re
import shutil
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from clampcat._base.errors import DocumentError, UsageError
from clampcat._base.files import atomic_write, sha256_of
from clampcat._build.discovery import RawFiles, discover
from clampcat._build.observer import Observer
from clampcat._inspect.words import counted
from clampcat._schema.arrow import NOT_UNDERSTOOD, Tables
from clampcat._sidecar.edit import editing
from clampcat._sidecar.load import load_sidecar, sidecar_path
from clampcat._sidecar.spelling import scalar
from clampcat._steward.trial import Reuse, trial_reading

_EXAMPLES = {
    "vendor": "Acme",
    "series": "AB 12  # for tables without a title",
    "edition": "2026-03",
    "supersedes": "older-edition.pdf",
}
_NOT_IN_A_NAME = re.compile(r'[<>:"/\\|?*\x00-\x1f]')


@dataclass(frozen=True)
class Addition:
    name: str
    tables: Tables | None  # of the trial reading; None if the raw folder had the file already


def add_document(
    source: Path, raw: Path, name: str, keys: dict[str, str], observer: Observer, reuse: Reuse | None = None
) -> Addition:
    """Reads a document and copies it in. One that cannot be read is not copied, and no file is replaced.

    `keys` start the sidecar.
    """
    if not source.is_file():
        raise UsageError(
            f"{source} " + ("is a folder; name the files in it." if source.is_dir() else "does not exist.")
        )
    if not name.strip(".") or _NOT_IN_A_NAME.search(name):
        raise UsageError(f"{name!r} is not a file name that every system allows. Give another with --name.")
    raw.mkdir(parents=True, exist_ok=True)
    found = discover(raw)
    if twin := _same_content(source, found):
        return Addition(twin, None)
    _refuse_taken_name(raw, name)
    inherited = {}
    if "supersedes" in keys:
        keys = keys | {"supersedes": _older_edition(keys["supersedes"], found)}
        inherited = _vendor_of(found.documents[keys["supersedes"]])
    sidecar = _sidecar(source, raw / name, keys, inherited)
    with tempfile.TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True) as folder:
        trial = Path(folder) / name
        shutil.copyfile(source, trial)
        sidecar_path(trial).write_bytes(sidecar)
        try:
            tables = trial_reading(trial, raw, observer, reuse)
        except DocumentError as error:
            raise DocumentError(f"{name} is not added: {str(error).replace(f'{name}: ', '')}") from error
        with editing(raw):
            _refuse_taken_name(raw, name)
            # The sidecar first, so that no build meets the document without it.
            for file in (sidecar_path(trial), trial):
                if not (raw / file.name).exists():
                    with file.open("rb") as original, atomic_write(raw / file.name) as copy:
                        shutil.copyfileobj(original, copy)
    return Addition(name, tables)


def recognised(tables: Tables) -> list[str]:
    """What a trial reading found, a line each."""
    document = tables["documents"].to_pylist()[0]
    found = document["tables_found"] or 0
    understood = found - tables["document_tables"].filter(NOT_UNDERSTOOD).num_rows  # a legend is, too
    lines = [f"{understood} of {counted(found, 'table')} understood"]
    lines[0] += f", language {document['language']}" if document["language"] else ""
    rows = [
        row
        for name in ("ratings", "held_ratings")
        for row in tables[name].select(["series", "status"]).to_pylist()
    ]
    statuses = Counter((row["series"], row["status"]) for row in rows)
    for series, count in Counter(row["series"] for row in rows).items():
        doubts = {"with a warning": statuses[series, "warning"], "held": statuses[series, "error"]}
        parts = [counted(count, "row"), *(f"{number:,} {what}" for what, number in doubts.items() if number)]
        lines.append(f"{series or 'Unknown series'}: {', '.join(parts)}")
    others = {"hub_factors": "hub factor", "screws": "screw value", "materials": "material"}
    lines += [counted(tables[name].num_rows, noun) for name, noun in others.items() if tables[name].num_rows]
    return lines if rows else [*lines, "No ratings"]


def _same_content(source: Path, found: RawFiles) -> str | None:
    size, checksum = source.stat().st_size, sha256_of(source)
    alike = (name for name, path in found.documents.items() if path.is_file() and path.stat().st_size == size)
    return next((name for name in alike if sha256_of(found.documents[name]) == checksum), None)


def _refuse_taken_name(raw: Path, name: str) -> None:
    for present in raw.iterdir():
        if present.name.casefold() == name.casefold():
            raise DocumentError(
                f"{present} exists with other content, and is not overwritten. Give the new file another "
                "name with --name, and if it is a new edition, name the old one with --supersedes."
            )


def _older_edition(typed: str, found: RawFiles) -> str:
    for name, path in found.documents.items():
        if typed.replace("\\", "/") == name or Path(typed).absolute() == path.absolute():
            return name
    raise UsageError(f"--supersedes: the raw folder has no document {typed}.")


def _vendor_of(older_edition: Path) -> dict[str, str]:
    """Row ids hold the vendor, so without it every part of the new edition would count as another."""
    vendor = load_sidecar(older_edition).vendor
    return {"vendor": vendor} if vendor else {}


def _sidecar(source: Path, target: Path, keys: dict[str, str], defaults: dict[str, str]) -> bytes:
    """One that waits in the raw folder or lies beside the file is taken as it is."""
    for document in (target, source):
        if os.path.lexists(present := sidecar_path(document)):
            values = load_sidecar(document).model_dump()
            values["supersedes"] = " ".join(values["supersedes"])
            if differing := [f"--{key}" for key, value in keys.items() if values[key] != value]:
                raise UsageError(f"{present} is there already. Set {' and '.join(differing)} in that file.")
            return present.read_bytes()
    keys = defaults | keys
    lines = ["# What the document cannot say itself. To use a line below, remove its # and the space."]
    lines += [f"{key}: {scalar(value)}" for key, value in keys.items()]
    lines += [f"# {key}: {example}" for key, example in _EXAMPLES.items() if key not in keys]
    return "".join(f"{line}\n" for line in lines).encode()
