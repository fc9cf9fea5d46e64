"""Finds the one part that a user means."""

import difflib
import re

from clampcat._base.errors import UsageError
from clampcat.query._connection import Connection, Row, fetch

_SHOWN = 8


def find_part(connection: Connection, name: str) -> Row:
    """The row of `design_ratings` for a row id, an article number, or a name such as "AB 12 50x80"."""
    query = "SELECT * FROM design_ratings WHERE row_id = ?"
    return (fetch(connection, query, name) or fetch(connection, query, _row_id(connection, name)))[0]


def _key(text: str) -> str:
    return re.sub(r"[\s:]", "", text.casefold()).replace("×", "x").replace(",", ".")


def _names(row: Row) -> set[str]:
    size = f"{row['inner_diameter_mm'] or 0:g}x{row['outer_diameter_mm'] or 0:g}"
    short = f"{row['series']}{size}"
    return {
        _key(name)
        for name in (row["row_id"], row["article_number"], short, f"{row['vendor']}{short}")
        if name
    }


def _row_id(connection: Connection, name: str) -> str:
    columns = "row_id, vendor, series, inner_diameter_mm, outer_diameter_mm, article_number, status"
    rows = fetch(
        connection, f"SELECT {columns} FROM ratings UNION ALL SELECT {columns} FROM held_ratings ORDER BY 1"
    )
    found = [row for row in rows if _key(name) in _names(row)]
    if len(found) > 1:
        listed = "\n  ".join(row["row_id"] for row in found[:_SHOWN])
        raise UsageError(f"{name!r} names {len(found)} rows. Give one's row id:\n  {listed}")
    if not found:
        ids = {_key(row["row_id"]): row["row_id"] for row in rows if row["status"] != "error"}
        nearest = "".join(f"\n  {ids[key]}" for key in difflib.get_close_matches(_key(name), ids, cutoff=0.4))
        raise UsageError(f"There is no part {name!r} in the catalog." + (nearest and f" Nearest:{nearest}"))
    row_id = found[0]["row_id"]
    if found[0]["status"] == "error":
        raise UsageError(f"{row_id} is held, so nothing is sized from it. See `clampcat explain {row_id}`.")
    return row_id
