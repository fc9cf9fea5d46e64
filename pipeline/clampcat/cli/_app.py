"""The command line: its commands, and how errors become exit statuses."""

import functools
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._base.version import __version__
from clampcat.cli._build import stages, tables
from clampcat.cli._console import say
from clampcat.cli._query import data, part, select
from clampcat.cli._steward import documents, explain, inspect, reading, review, settle

_PANELS: dict[str, tuple[Callable[..., None], ...]] = {
    "Build the catalog": (documents.init, documents.add, stages.build),
    "Review and settle": (
        review.review,
        inspect.diff,
        inspect.findings,
        explain.explain,
        explain.columns,
        settle.correct,
        settle.accept,
        reading.set_,
        reading.apply,
        tables.tables,
    ),
    "Use the catalog": (
        select.select,
        part.equivalents,
        part.size,
        data.sql,
        data.export,
    ),
    "Single stages": (stages.extract, stages.clean, stages.validate, stages.publish),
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


def _print_fingerprint(asked: bool) -> None:
    if asked:
        from clampcat._build.cache.fingerprint import program

        typer.echo(f"clampcat {__version__} {program()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
    fingerprint: Annotated[
        bool,
        typer.Option(
            "--fingerprint",
            callback=_print_fingerprint,
            is_eager=True,
            help="Show a key that changes with the program, its libraries and its extras.",
        ),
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


for _panel, _commands in _PANELS.items():
    for _command in _commands:
        app.command(rich_help_panel=_panel)(_without_traceback(_command))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows has a code page that lacks most of what datasheets print.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # On Windows, Typer would expand variables and patterns in every argument, passwords among them.
    arguments = [
        str(Path(text).expanduser()) if text.startswith(("~/", "~\\")) else text for text in sys.argv[1:]
    ]
    app(arguments if os.name == "nt" else None, prog_name="clampcat", windows_expand_args=False)
