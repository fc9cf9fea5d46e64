"""Reads one document as a build would, without touching any catalog."""

import shutil
import tempfile
from pathlib import Path

from clampcat._base.errors import ClampcatError, DocumentError, UsageError
from clampcat._build.discovery import VOCABULARY, discover
from clampcat._build.observer import Observer
from clampcat._build.run import run
from clampcat._schema.arrow import Tables
from clampcat._schema.parquet import read_tables
from clampcat._sidecar.load import load_sidecar, sidecar_path
from clampcat._vocabulary.labels import load_vocabulary


def trial_reading(document: Path, raw: Path, observer: Observer) -> Tables:
    """The tables of a document, read with the sidecar beside it and the vocabulary of the raw folder."""
    if not document.is_file():
        raise UsageError(
            f"{document} " + ("is a folder; name a file." if document.is_dir() else "does not exist.")
        )
    # Loaded here, so that a mistake names the real file.
    load_sidecar(document)
    load_vocabulary(raw / VOCABULARY if (raw / VOCABULARY).is_file() else None)
    with tempfile.TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True) as folder:
        copy, out = Path(folder, "raw"), Path(folder, "out")
        copy.mkdir()
        for file in filter(Path.is_file, (document, sidecar_path(document), raw / VOCABULARY)):
            shutil.copyfile(file, copy / file.name)
        if document.name not in discover(copy).documents:
            raise DocumentError(
                f"{document.name}: a build would not take a file of this name for a document."
            )
        try:
            run(copy, out, "validate", observer=observer)
        except ClampcatError as error:
            cause = str(error).removeprefix(f"Nothing was published: no document in {copy} could be read.")
            raise DocumentError(cause.replace("Not read: ", "").strip()) from error
        return read_tables(out / "stages" / "gathered")
