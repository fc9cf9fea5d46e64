"""Checked tables -> DuckDB, Parquet and the report.

`__init__.pyi` lists what other packages may use. None of it is public.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
