"""Finds and reads a document's sidecar."""

import os
from pathlib import Path

from clampcat._base.yaml import load_model
from clampcat._sidecar.model import Sidecar


def sidecar_path(document: Path) -> Path:
    return document.with_name(document.name + ".yaml")


def load_sidecar(document: Path) -> Sidecar:
    """An empty sidecar if there is none. Raises DocumentError for a mistake in it."""
    path = sidecar_path(document)
    # Unlike Path.exists, this counts a broken link, and does not raise where the name is too long.
    return load_model(path, Sidecar) if os.path.lexists(path) else Sidecar()
