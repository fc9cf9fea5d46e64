"""Reads one document as a build would, apart from the others and without touching any catalog."""

import shutil
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from clampcat._base.errors import ClampcatError, DocumentError, UsageError
from clampcat._build.discovery import VOCABULARY, discover
from clampcat._build.observer import Observer
from clampcat._build.run import run
from clampcat._build.workers.pool import Pool
from clampcat._schema.arrow import Tables
from clampcat._schema.parquet import read_tables
from clampcat._sidecar.load import load_sidecar, sidecar_path
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import load_vocabulary


class Reuse(NamedTuple):
    """What spares a trial, or a later build, from doing the same work again."""

    donors: Sequence[Path] = ()  # output folders whose stage results may be taken over
    out: Path | None = None  # where the trial's own results are kept
    pool: Pool | None = None


def trial_reading(
    document: Path,
    raw: Path,
    observer: Observer | None,
    reuse: Reuse | None = None,
    name: str | None = None,
    sidecar: Sidecar | None = None,
) -> Tables:
    """Returns a document's tables, read with the vocabulary and the older editions in the raw folder.

    It is read under `name` and with `sidecar`: by default its own name, and the sidecar beside it.
    """
    if not document.is_file():
        raise UsageError(
            f"{document} " + ("is a folder; name a file." if document.is_dir() else "does not exist.")
        )
    name, sidecar, reuse = name or document.name, sidecar or load_sidecar(document), reuse or Reuse()
    with tempfile.TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True) as folder:
        apart, out = Path(folder, "raw"), reuse.out or Path(folder, "out")
        _copy(document, apart / name)
        if name not in discover(apart).documents:
            raise DocumentError(f"{name}: a build would not take a file of this name for a document.")
        if (vocabulary := raw / VOCABULARY).is_file():
            load_vocabulary(vocabulary)  # here, so that a mistake names the real file
            _copy(vocabulary, apart / VOCABULARY)
        if sidecar.supersedes and raw.is_dir():
            _copy_older_editions(name, sidecar, discover(raw).documents, apart)
        try:
            result = run(
                apart,
                out,
                "validate",
                observer=observer,
                pool=reuse.pool,
                donors=reuse.donors,
                sidecars={name: sidecar},
            )
        except ClampcatError as error:
            cause = str(error).removeprefix(f"Nothing was published: no document in {apart} could be read.")
            raise DocumentError(cause.replace("Not read: ", "").strip()) from error
        problem = (
            None if name in result.partly_read else result.failed.get(name) or result.unsupported.get(name)
        )
        if problem:  # the build went on with an older edition
            raise DocumentError(f"{name}: {problem}")
        return read_tables(out / "stages" / "gathered", documents=[name])


def _copy_older_editions(name: str, sidecar: Sidecar, documents: dict[str, Path], apart: Path) -> None:
    """The trial needs them, since the steward's work on them is carried to the new edition."""
    for typed in sidecar.supersedes:
        beside = (Path(name).parent / typed).as_posix()
        older = beside if beside in documents else typed
        if older in documents and not (apart / older).exists():
            for file in filter(Path.is_file, (documents[older], sidecar_path(documents[older]))):
                _copy(file, (apart / older).with_name(file.name))
            with suppress(DocumentError):  # the build reports a mistake in an older sidecar
                _copy_older_editions(older, load_sidecar(documents[older]), documents, apart)


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
