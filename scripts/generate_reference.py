"""Writes docs/tables.md and docs/commands.md from the code: python scripts/generate_reference.py"""

import inspect
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import duckdb
import typer.main

from clampcat._schema import FORMAT_VERSION, TABLES
from clampcat._schema.arrow import arrow_schema
from clampcat._schema.spec import ColumnSpec, TableSpec
from clampcat._sql.install import install
from clampcat._sql.macros import MACROS
from clampcat._sql.views import VIEWS, View
from clampcat.cli._app import app

DOCS = Path(__file__).resolve().parents[1] / "docs"
_GENERATED = "<!-- Written by scripts/generate_reference.py. Change the code and run it again. -->"
_EXIT_STATUS = """\
| exit status | meaning |
| --- | --- |
| 0 | Done. Findings fail a build only with `--strict`, and a selection may be empty. |
| 1 | A document or the catalog could not be read, or nothing could be published. |
| 2 | A wrong call. |"""


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _page(*paragraphs: str) -> str:
    return "\n\n".join([_GENERATED, *filter(None, paragraphs)]) + "\n"


def _index(names: Iterable[str]) -> str:
    return " · ".join(f"[{name}](#{name})" for name in names)


def _column_row(column: ColumnSpec) -> list[str]:
    type_ = column.type if column.nullable else f"{column.type}, never NULL"
    choices = f" One of {_code(column.choices)}." if column.choices else ""
    return [f"`{column.name}`", type_, column.unit or "", column.description + choices]


def _table_section(spec: TableSpec) -> str:
    key = f" Key: {_code(spec.key)}." if spec.key else ""
    if spec.name == "held_ratings":
        columns = "It has the columns of `ratings`, with status `error`; any figure may be NULL."
    else:
        columns = _table(["column", "type", "unit", "meaning"], map(_column_row, spec.columns))
    return f"### {spec.name}\n\n{spec.description}{key}\n\n{columns}"


def _view_section(view: View, columns: Sequence[str]) -> str:
    inherited = _code(name for name in columns if name not in view.columns)
    own = _table(["column", "meaning"], ([f"`{name}`", text] for name, text in view.columns.items()))
    return f"### {view.name}\n\n{view.description}\n\n{own}\n\nAlso, as described above: {inherited}."


def tables_page() -> str:
    with duckdb.connect() as connection:
        for name in TABLES:
            connection.from_arrow(arrow_schema(name).empty_table()).create(name)
        install(connection)
        views = [_view_section(view, connection.table(view.name).columns) for view in VIEWS]
    macros = ([f"`{macro.name}({macro.parameters})`", macro.description] for macro in MACROS)
    return _page(
        "# Tables, views and macros",
        f"Format version {FORMAT_VERSION}. Each table is in `catalog.duckdb` and in `parquet/TABLE.parquet`; "
        "views and macros are in the DuckDB file only.",
        _index([*TABLES, *(view.name for view in VIEWS), "macros"]),
        "## Tables",
        *map(_table_section, TABLES.values()),
        "## Views",
        *views,
        "## Macros",
        "Each formula equals the function of the same name in [clampcat.calc](calc.md). "
        "An argument with `:=` is optional, and is given by name.",
        _table(["macro", "result"], macros),
    )


def commands() -> dict[str, Any]:
    group: Any = typer.main.get_command(app)
    return {name: command for name, command in group.commands.items() if not command.hidden}


def _parameter_row(parameter: Any) -> list[str]:
    value = parameter.metavar or parameter.name.upper()
    if parameter.param_type_name == "argument":
        usage = value + ("..." if parameter.nargs == -1 and not value.endswith("...") else "")
    else:
        usage = ", ".join([*parameter.opts, *parameter.secondary_opts])
        usage += "" if parameter.is_flag else f" {value}"
    default = getattr(parameter.default, "value", parameter.default)
    if parameter.required:
        shown = "required"
    else:
        shown = "" if default is None or isinstance(default, bool | tuple | list) else f"`{default}`"
    return [f"`{usage}`", shown, " ".join((parameter.help or "").split())]


def _command_section(name: str, command: Any) -> str:
    text, _, examples = inspect.cleandoc(command.help or "").partition("Example:")
    lines = [line.strip().removeprefix("Example:").strip() for line in examples.splitlines()]
    rows = [_parameter_row(parameter) for parameter in command.params if not parameter.hidden]
    return "\n\n".join(
        [
            f"## {name}",
            text.strip(),
            "\n".join(f"    {line}" for line in lines if line),
            *([_table(["argument", "default", "meaning"], rows)] if rows else []),
        ]
    )


def commands_page() -> str:
    sections = (_command_section(name, command) for name, command in commands().items())
    return _page("# Commands", _index(commands()), _EXIT_STATUS, *sections)


PAGES = {"tables.md": tables_page, "commands.md": commands_page}

if __name__ == "__main__":
    for page, make in PAGES.items():
        (DOCS / page).write_text(make(), encoding="utf-8", newline="\n")
