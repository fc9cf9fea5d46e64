"""The commands that set up a working folder and fill it."""

from pathlib import Path
from typing import Annotated

import typer

from clampcat._base.errors import ClampcatError, UsageError
from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, RawOption, matching_files, say


def init(
    folder: Annotated[Path, typer.Argument(metavar="[FOLDER]", help="It is made if need be.")] = Path(),
) -> None:
    """Set up a working folder with raw/ and dvc.yaml. Files that exist are kept.

    Example: clampcat init catalog
    """
    from clampcat._steward.init import init_folder

    for name, written in init_folder(folder).items():
        say(f"{'Wrote' if written else 'Kept '} {folder / name}")
    say("Next, in that folder: clampcat add FILE --vendor NAME, and then clampcat build")


def add(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", callback=matching_files, help="The documents.")
    ],
    vendor: Annotated[str | None, typer.Option(metavar="NAME", help="Whose documents they are.")] = None,
    series: Annotated[str | None, typer.Option(metavar="NAME", help="For tables without a title.")] = None,
    edition: Annotated[str | None, typer.Option(metavar="TEXT", help="The edition, such as 2026-03.")] = None,
    supersedes: Annotated[
        str | None, typer.Option(metavar="DOCUMENT", help="The older edition in RAW that this one replaces.")
    ] = None,
    name: Annotated[str | None, typer.Option(metavar="FILENAME", help="Another name for the copy.")] = None,
    password: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Opens the PDF. It is stored in the sidecar.")
    ] = None,
    raw: RawOption = DEFAULT_RAW,
) -> None:
    """Copy documents into the raw folder, start their sidecars and say what was recognised.

    Example: clampcat add acme-2026.pdf --vendor Acme --supersedes acme-2024.pdf
    """
    # A pattern such as * also brings the sidecars, which travel with their documents anyway.
    files = [file for file in files if file.suffix != ".yaml" or file.with_suffix("") not in files]
    if name and len(files) > 1:
        raise UsageError("--name is for one file at a time.")
    given = {
        "vendor": vendor,
        "series": series,
        "edition": edition,
        "supersedes": supersedes,
        "password": password,
    }
    keys = {key: value for key, value in given.items() if value}
    status = 0
    for file in files:
        try:
            _add_one(file, raw, name or file.name, keys)
        except (ClampcatError, OSError) as error:
            say(f"Error: {error}", "red", stderr=True)
            status = max(status, 2 if isinstance(error, UsageError) else 1)
    raise typer.Exit(status)


def _add_one(file: Path, raw: Path, name: str, keys: dict[str, str]) -> None:
    from clampcat._sidecar.load import sidecar_path
    from clampcat._steward.add import add_document, recognised
    from clampcat._steward.trial import Reuse
    from clampcat.cli._progress import showing_progress

    with showing_progress() as observer:
        addition = add_document(file, raw, name, keys, observer, Reuse(donors=[DEFAULT_CATALOG]))
    target = raw / addition.name
    if addition.tables is None:
        say(f"{file} is there already, as {target}. Nothing was changed.", "yellow")
        return
    say(f"Added {target}", "bold")
    for line in recognised(addition.tables):
        say(f"  {line}")
    if addition.tables["documents"]["vendor"].null_count:
        say(f"  No vendor is named. Set it in {sidecar_path(target)} first, since row ids hold it.", "yellow")
    say("  The next `clampcat build` takes it in.")
