"""Checked catalogs of locking assemblies and shrink discs.

The public surface is `__all__` here and in `clampcat.calc`. Modules named with an underscore are private.
"""

from clampcat._errors import ClampcatError
from clampcat._version import __version__

__all__ = ["ClampcatError", "__version__"]
