"""The command line: its commands, and how errors become exit statuses."""

import functools
import io
import sys
from collections.abc import Callable
from importlib import import_module
from typing import Annotated, Any

import typer

from clampcat._errors import ClampcatError, UsageError
from clampcat._version import __version__
from clampcat.cli._console import say

COMMANDS = {
    "build": "_build:build",
    "extract": "_build:extract",
    "clean": "_build:clean",
    "validate": "_build:validate",
    "publish": "_build:publish",
    "tables": "_tables:tables",
    "init": "_steward_documents:init",
    "add": "_steward_documents:add",
    "diff": "_steward_review:diff",
    "findings": "_steward_review:findings",
    "explain": "_steward_review:explain",
    "correct": "_steward_settle:correct",
    "accept": "_steward_settle:accept",
    "select": "_select:select",
    "equivalents": "_query_part:equivalents",
    "size": "_query_part:size",
    "sql": "_query_data:sql",
    "export": "_query_data:export",
}

app = typer.Typer(
    name="clampcat",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"clampcat {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Turn datasheets of locking assemblies and shrink discs into a checked DuckDB and Parquet catalog."""


def _without_traceback(command: Callable[..., None]) -> Callable[..., None]:
    @functools.wraps(command)
    def guarded(*arguments: Any, **options: Any) -> None:
        try:
            command(*arguments, **options)
        except BrokenPipeError:
            raise  # Typer ends quietly when the reader of a pipe has had enough
        except (ClampcatError, OSError) as error:
            say(f"Error: {error}", "red", stderr=True)
            raise typer.Exit(2 if isinstance(error, UsageError) else 1) from None
        except KeyboardInterrupt:
            say("Interrupted.", stderr=True)
            raise typer.Exit(130) from None

    return guarded


for _name, _target in COMMANDS.items():
    _module, _function = _target.split(":")
    app.command(_name)(_without_traceback(getattr(import_module(f"clampcat.cli.{_module}"), _function)))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows has a code page that lacks most of what datasheets print.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    app(prog_name="clampcat")
