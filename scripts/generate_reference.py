"""Writes docs/tables.md and docs/commands.md from the code: python scripts/generate_reference.py"""

import inspect
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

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
_LEAST_REPEATS = 3
_ARGUMENTS = ("argument", "default", "meaning")
Item = TypeVar("Item")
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


def _repeated(items: Iterable[Item]) -> list[Item]:
    """What stands in several sections, and is therefore described once."""
    return [item for item, count in Counter(items).items() if count >= _LEAST_REPEATS]


def _columns_table(columns: Iterable[ColumnSpec]) -> str:
    def row(column: ColumnSpec) -> list[str]:
        choices = f" One of {_code(column.choices)}." if column.choices else ""
        return [
            f"`{column.name}`",
            column.type + ("" if column.nullable else "!"),
            column.description + choices,
        ]

    return _table(["column", "type", "meaning"], map(row, columns))


def _table_section(spec: TableSpec, common: Sequence[ColumnSpec]) -> str:
    key = f" Key: {_code(spec.key)}." if spec.key else ""
    if spec.name == "held_ratings":
        columns = "It has the columns of `ratings`, with status `error`; any figure may be NULL."
    else:
        columns = _columns_table(column for column in spec.columns if column not in common)
        if shared := _code(column.name for column in spec.columns if column in common):
            columns += f"\n\nAlso {shared}."
    return f"### {spec.name}\n\n{spec.description}{key}\n\n{columns}"


def _view_section(view: View, columns: Sequence[str]) -> str:
    inherited = _code(name for name in columns if name not in view.columns)
    own = _table(["column", "meaning"], ([f"`{name}`", text] for name, text in view.columns.items()))
    return f"### {view.name}\n\n{view.description}\n\n{own}\n\nAlso {inherited}."


def tables_page() -> str:
    with duckdb.connect() as connection:
        for name in TABLES:
            connection.from_arrow(arrow_schema(name).empty_table()).create(name)
        install(connection)
        views = [_view_section(view, connection.table(view.name).columns) for view in VIEWS]
    common = _repeated(column for spec in TABLES.values() for column in spec.columns)
    macros = ([f"`{macro.name}({macro.parameters})`", macro.description] for macro in MACROS)
    return _page(
        "# Tables, views and macros",
        f"Format version {FORMAT_VERSION}. Each table is in `catalog.duckdb` and in `parquet/TABLE.parquet`; "
        "views and macros are in the DuckDB file only.",
        _index([*TABLES, *(view.name for view in VIEWS), "macros"]),
        "## Tables",
        "A column's name ends in its unit, and a type with ! is never NULL. Several tables have these:",
        _columns_table(common),
        *(_table_section(spec, common) for spec in TABLES.values()),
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


def _parameter_row(parameter: Any) -> tuple[str, ...]:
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
    return f"`{usage}`", shown, " ".join((parameter.help or "").split())


def _parameter_rows(command: Any) -> list[tuple[str, ...]]:
    return [_parameter_row(parameter) for parameter in command.params if not parameter.hidden]


def _command_section(name: str, command: Any, common: Sequence[tuple[str, ...]]) -> str:
    text, _, examples = inspect.cleandoc(command.help or "").partition("Example:")
    lines = [line.strip().removeprefix("Example:").strip() for line in examples.splitlines()]
    rows = [row for row in _parameter_rows(command) if row not in common]
    shared = ", ".join(row[0] for row in _parameter_rows(command) if row in common)
    return "\n\n".join(
        [
            f"## {name}",
            text.strip(),
            "\n".join(f"    {line}" for line in lines if line),
            *([_table(_ARGUMENTS, rows)] if rows else []),
            *([f"{'Also' if rows else 'Takes'} {shared}."] if shared else []),
        ]
    )


def commands_page() -> str:
    common = _repeated(row for command in commands().values() for row in _parameter_rows(command))
    sections = (_command_section(name, command, common) for name, command in commands().items())
    shared = "Several commands take these:", _table(_ARGUMENTS, common)
    return _page("# Commands", _index(commands()), _EXIT_STATUS, *shared, *sections)


PAGES = {"tables.md": tables_page, "commands.md": commands_page}

if __name__ == "__main__":
    for page, make in PAGES.items():
        (DOCS / page).write_text(make(), encoding="utf-8", newline="\n")
