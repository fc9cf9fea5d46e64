"""Writes docs/tables.md and docs/commands.md from the code: python scripts/generate_reference.py

What several tables or commands share is described once, and only named where it comes again.
"""

import inspect
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from enum import EnumType
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, get_args, get_type_hints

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
BOX = ("left_pt", "top_pt", "right_pt", "bottom_pt")
_GENERATED = "<!-- Written by scripts/generate_reference.py. Change the code and run it again. -->"
_LEAST_REPEATS = 3
_RATINGS = TABLES["ratings"]
Item = TypeVar("Item")
_EXIT_STATUS = """\
Every command ends with one of these exit statuses:

- 0: Done. Findings fail a build only with `--strict`, and a selection may be empty.
- 1: A document could not be read in full, and the others are published. Or the catalog could not be read,
  or nothing could be published.
- 2: A wrong call.
- 130: Stopped by Ctrl-C. For `review`, that is the normal end and gives 0."""


def _list(entries: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"- {term}: {meaning}" for term, meaning in entries)


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _paragraphs(*paragraphs: str) -> str:
    return "\n\n".join(filter(None, paragraphs))


def _page(*paragraphs: str) -> str:
    return _paragraphs(_GENERATED, *paragraphs) + "\n"


def _index(names: Iterable[str]) -> str:
    return ", ".join(f"[{name}](#{name})" for name in names)


def _repeated(items: Iterable[Item]) -> list[Item]:
    """What stands in several sections, and is therefore described at the top of the page."""
    return [item for item, count in Counter(items).items() if count >= _LEAST_REPEATS]


def _unsaid(choices: Sequence[str], description: str) -> str:
    """A sentence with the choices, unless the description names them all."""
    return "" if set(choices) <= set(re.findall(r"\w+", description)) else f" One of {_code(choices)}."


def _column_entry(column: ColumnSpec, table: TableSpec | None) -> tuple[str, str]:
    term = f"`{column.name}`" + ("" if column.nullable else "!")
    if column.type != ("real" if column.unit else "text"):
        term += f" ({column.type})"
    choices = _unsaid(column.choices, column.description)
    in_ratings = {(each.name, each.choices) for each in _RATINGS.columns}
    if choices and table is not _RATINGS and (column.name, column.choices) in in_ratings:
        choices = " Values as in `ratings`."
    return term, column.description + choices


def _shared_names(names: Sequence[str]) -> str:
    return _code(names).replace(_code(BOX), "the box")


def _table_section(spec: TableSpec, common: Sequence[ColumnSpec]) -> str:
    about = spec.description + (f" Key: {_code(spec.key)}." if spec.key else "")
    if spec.name == "held_ratings":
        same = "It has the columns of `ratings`, with status `error`; any figure may be NULL."
        return _paragraphs(f"### {spec.name}", about, same)
    own = _list(_column_entry(column, spec) for column in spec.columns if column not in common)
    shared = _shared_names([column.name for column in spec.columns if column in common])
    return _paragraphs(f"### {spec.name}", about, own, shared and f"Also {shared}.")


def _view_section(view: View, columns: Sequence[str]) -> str:
    inherited = [name for name in columns if name not in view.columns]
    also = _code(inherited)
    if set(_RATINGS.names) <= set(inherited):
        further = _code(name for name in inherited if name not in _RATINGS.names)
        also = f"every column of `ratings`, and {further}"
    own = _list((f"`{name}`", text) for name, text in view.columns.items())
    return _paragraphs(f"### {view.name}", view.description, own, f"Also {also}.")


def columns_of_views() -> dict[str, list[str]]:
    with duckdb.connect() as connection:
        for name in TABLES:
            connection.from_arrow(arrow_schema(name).empty_table()).create(name)
        install(connection)
        return {view.name: connection.table(view.name).columns for view in VIEWS}


def tables_page() -> str:
    common = _repeated(column for spec in TABLES.values() for column in spec.columns)
    columns = columns_of_views()
    return _page(
        "# Tables, views and macros",
        f"Format version {FORMAT_VERSION}. Each table is in `catalog.duckdb` and in `parquet/TABLE.parquet`; "
        "views and macros are in the DuckDB file only.",
        _index([*TABLES, *columns, "macros"]),
        "## Tables",
        "A column whose name ends in a unit holds real numbers, and any other holds text, unless a type "
        "stands in brackets. A column marked ! is never NULL. Several tables share the following columns; "
        "the four edges together are called the box.",
        _list(_column_entry(column, None) for column in common),
        *(_table_section(spec, common) for spec in TABLES.values()),
        "## Views",
        *(_view_section(view, columns[view.name]) for view in VIEWS),
        "## Macros",
        "Each formula equals the function of the same name in [clampcat.calc](sizing.md#formulas). "
        "An argument with `:=` is optional, and is given by name.",
        _list((f"`{macro.name}({macro.parameters})`", macro.description) for macro in MACROS),
    )


def commands() -> dict[str, Any]:
    group: Any = typer.main.get_command(app)
    return {name: command for name, command in group.commands.items() if not command.hidden}


class _Parameter(NamedTuple):
    name: str  # as a command that shares it names it
    term: str
    meaning: str


def _choices(hint: Any) -> list[str]:
    """The values of an enumeration, also of one inside `list[...] | None`."""
    if isinstance(hint, EnumType):
        return list(map(str, hint))
    return [choice for inner in get_args(hint) for choice in _choices(inner)]


def _parameter(parameter: Any, hint: Any) -> _Parameter:
    value = parameter.metavar or parameter.name.upper()
    if parameter.param_type_name == "argument":
        name = usage = value + ("..." if parameter.nargs == -1 and not value.endswith("...") else "")
    else:
        name = ", ".join([*parameter.opts, *parameter.secondary_opts])
        usage = name if parameter.is_flag else f"{name} {value}"
    default = getattr(parameter.default, "value", parameter.default)
    term = f"`{usage}`"
    if parameter.required and parameter.param_type_name != "argument":
        term += " (required)"
    elif not (default is None or parameter.required or isinstance(default, bool | tuple | list)):
        term += f" (default `{default}`)"
    meaning = " ".join((parameter.help or "").split())
    return _Parameter(name, term, meaning + _unsaid(_choices(hint), meaning))


def _parameters(command: Any) -> list[_Parameter]:
    hints = get_type_hints(inspect.unwrap(command.callback))
    return [_parameter(each, hints[each.name]) for each in command.params if not each.hidden]


def _command_section(name: str, command: Any, homes: dict[_Parameter, str | None]) -> str:
    """`homes` has the command under which each parameter is described, or None for the top of the page."""
    text, _, examples = inspect.cleandoc(command.help or "").partition("Example:")
    lines = [line.strip().removeprefix("Example:").strip() for line in examples.splitlines()]
    by_home = defaultdict(list)
    for parameter in _parameters(command):
        by_home[homes[parameter]].append(parameter)
    own = by_home.pop(name, [])
    elsewhere = (
        _code(each.name for each in parameters) + (f" as for [{home}](#{home})" if home else "")
        for home, parameters in by_home.items()
    )
    return _paragraphs(
        f"## {name}",
        text.strip(),
        "\n".join(f"    {line}" for line in lines if line),
        _list((each.term, each.meaning) for each in own),
        f"{'Also' if own else 'Takes'} {'; '.join(elsewhere)}." if by_home else "",
    )


def commands_page() -> str:
    uses = [(each, name) for name, command in commands().items() for each in _parameters(command)]
    common = _repeated(each for each, _ in uses)
    homes: dict[_Parameter, str | None] = dict.fromkeys(common)
    for each, name in uses:
        homes.setdefault(each, name)
    return _page(
        "# Commands",
        _index(commands()),
        _EXIT_STATUS,
        "An argument in square brackets is optional. Several commands share these:",
        _list((each.term, each.meaning) for each in common),
        *(_command_section(name, command, homes) for name, command in commands().items()),
    )


PAGES = {"tables.md": tables_page, "commands.md": commands_page}

if __name__ == "__main__":
    for page, make in PAGES.items():
        (DOCS / page).write_text(make(), encoding="utf-8", newline="\n")
