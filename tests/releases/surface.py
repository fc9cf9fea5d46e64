"""Lists what is public, a line each. To record a release: python surface.py CATALOG.duckdb > NAME.txt"""

import dataclasses
import inspect
import sys
from enum import Enum

import duckdb
import typer.main

import clampcat
import clampcat.calc
from clampcat._build.outcome import BuildResult
from clampcat.cli._app import app


def _parameters(name, function):
    yield name
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        place = "" if parameter.kind is parameter.KEYWORD_ONLY else f" at {position}"
        default = "required" if parameter.default is parameter.empty else f"= {parameter.default!r}"
        yield f"{name}({parameter.name}{place}) {default}"


def python_names():
    for module in (clampcat, clampcat.calc):
        for name in module.__all__:
            value, path = getattr(module, name), f"python {module.__name__}.{name}"
            yield from _parameters(path, value) if inspect.isfunction(value) else [path]
    for name, value in vars(clampcat.Catalog).items():
        if not name.startswith("_"):
            path = f"python Catalog.{name}"
            yield from _parameters(path, value) if inspect.isfunction(value) else [path]

    yield from (f"python build().{field.name}" for field in dataclasses.fields(BuildResult))


def _choices(default):
    return [member.value for member in type(default)] if isinstance(default, Enum) else []


def commands():
    for name, command in typer.main.get_command(app).commands.items():
        yield f"command {name}"
        for position, parameter in enumerate(command.params):
            is_option = parameter.param_type_name == "option"
            for spelling in (
                [*parameter.opts, *parameter.secondary_opts] if is_option else [f"argument {position}"]
            ):
                yield f"command {name} {spelling}" + (" required" if parameter.required else "")
                yield from (f"command {name} {spelling} {choice}" for choice in _choices(parameter.default))


def database(path):
    with duckdb.connect(path, read_only=True) as catalog:
        tables = {name for (name,) in catalog.sql("SELECT table_name FROM duckdb_tables()").fetchall()}
        columns = catalog.sql(
            "SELECT table_name, column_name, column_index, data_type FROM duckdb_columns() WHERE NOT internal"
        )
        yield from (
            f"column {table}.{name} {kind}" + (f" at {index}" if table in tables else "")
            for table, name, index, kind in columns.fetchall()
        )
        macros = catalog.sql("SELECT function_name, parameters FROM duckdb_functions() WHERE NOT internal")
        for name, parameters in macros.fetchall():
            yield from (f"macro {name}({parameter})" for parameter in parameters)


def surface(path):
    return sorted({*python_names(), *commands(), *database(path)})


if __name__ == "__main__":
    print(*surface(sys.argv[1]), sep="\n")
