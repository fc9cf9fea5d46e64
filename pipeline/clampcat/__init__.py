"""Checked catalogs of locking assemblies and shrink discs.

The public surface is `__all__` here and in `clampcat.calc`. Modules named with an underscore are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from clampcat._base.errors import ClampcatError
from clampcat._base.version import __version__
from clampcat._build.api import build

if TYPE_CHECKING:
    from clampcat.query import Catalog, open_catalog

__all__ = ["Catalog", "ClampcatError", "__version__", "build", "open_catalog"]


def __getattr__(name: str) -> object:
    """Loads DuckDB and pandas only for a program that opens a catalog."""
    if name in ("Catalog", "open_catalog"):
        return getattr(import_module("clampcat.query"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
