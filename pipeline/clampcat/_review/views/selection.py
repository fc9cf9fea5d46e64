"""Runs `select` on the session's tables, which may be ahead of the published catalog."""

import json
import shutil
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import validate_call

from clampcat._schema.arrow import Tables
from clampcat._schema.parquet import write_tables
from clampcat.publish import DATABASE, write_database

_MOST_ROWS = 300


class Selector:
    def __init__(self, scratch: Path) -> None:
        self._folder = scratch / "select"
        self._written: Tables | None = None
        self._turn = threading.Lock()

    def select(self, tables: Tables, form: dict[str, str]) -> dict[str, Any]:
        """Takes the arguments of `Catalog.select` as texts. Where no part fits, it gives the nearest."""
        from clampcat.query import Catalog, left_out_notes

        with self._turn:
            self._write(tables)
            select: Callable[..., Any] = validate_call(Catalog(self._folder).select)
            parts = select(**form)
            shown = select(**form | {"near_misses": True}) if parts.empty else parts
        rows = json.loads(shown.head(_MOST_ROWS).to_json(orient="records"))
        return {"count": len(parts), "rows": rows, "notes": left_out_notes(parts)}

    def _write(self, tables: Tables) -> None:
        if tables is not self._written:
            shutil.rmtree(self._folder, ignore_errors=True)
            self._folder.mkdir()
            write_tables(tables, self._folder)
            write_database(self._folder, self._folder / DATABASE)
            self._written = tables
