"""Stores the views and macros in a catalog, each with its description as a comment."""

from __future__ import annotations

from typing import TYPE_CHECKING

from clampcat._schema import TABLES
from clampcat.query._views import VIEWS

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def literal(text: str) -> str:
    """Text for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def column_descriptions() -> dict[str, str]:
    """What each column of a view means."""
    columns = (*TABLES["series"].columns, *TABLES["ratings"].columns)
    inherited = {column.name: column.description for column in columns}
    return inherited | {name: text for view in VIEWS for name, text in view.columns.items()}


def install(connection: DuckDBPyConnection) -> None:
    """Call it once the tables exist."""
    descriptions = column_descriptions()
    for view in VIEWS:
        connection.execute(f"CREATE VIEW {view.name} AS {view.query}")
        connection.execute(f"COMMENT ON VIEW {view.name} IS {literal(view.description)}")
        for name in connection.table(view.name).columns:
            connection.execute(f"COMMENT ON COLUMN {view.name}.{name} IS {literal(descriptions[name])}")
