"""Stores the views and macros in a catalog, each with its description as a comment."""

from __future__ import annotations

from typing import TYPE_CHECKING

from clampcat._base.errors import UsageError
from clampcat._schema import TABLES
from clampcat._sql.macros import MACROS
from clampcat._sql.views import VIEWS

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def literal(text: str) -> str:
    """Text for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def check_table_name(name: str) -> None:
    known = [*TABLES, *(view.name for view in VIEWS)]
    if name not in known:
        raise UsageError(f"There is no table or view {name!r}. There are: {', '.join(known)}.")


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
    for macro in MACROS:
        table = "TABLE" if macro.returns_table else ""
        connection.execute(f"CREATE MACRO {macro.name}({macro.parameters}) AS {table} {macro.body}")
        connection.execute(f"COMMENT ON MACRO {table} {macro.name} IS {literal(macro.description)}")
