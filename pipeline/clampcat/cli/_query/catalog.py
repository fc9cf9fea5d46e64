"""Loads DuckDB and pandas for a command, once its arguments have been read."""

import gc
import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from clampcat.query import Catalog


def catalog_at(path: Path) -> "Catalog":
    # Collecting garbage among the libraries' long-lived objects is about a fifth of a selection's time.
    first_load = "pandas" not in sys.modules
    if first_load:
        gc.disable()
    from clampcat.query import Catalog

    if first_load:
        gc.freeze()
        gc.enable()
    return Catalog(path)
