"""The commands that say how a document was read."""

from pathlib import Path
from typing import Annotated

import typer

from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, CatalogOption, RawOption, say
from clampcat.cli._steward.inspect import RowId


def explain(row_id: RowId, catalog: CatalogOption = DEFAULT_CATALOG) -> None:
    """Show each value of a row: its label, text and place, why it was read so, and the checks.

    Example: clampcat explain acme:ab12:35x60:35
    """
    from clampcat._inspect.explain import explain
    from clampcat.cli._steward.explain_output import print_explanation

    print_explanation(explain(catalog, row_id))


def columns(
    file: Annotated[Path, typer.Argument(help="A document. Its sidecar counts, and no build is needed.")],
    table: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Only the table with this number.")
    ] = None,
    raw: RawOption = DEFAULT_RAW,
) -> None:
    """Show what each column of a document is read as, and why.

    Example: clampcat columns raw/datasheet.pdf --table 2
    """
    from clampcat._inspect.trace import traced_tables
    from clampcat._steward.trial import trial_reading
    from clampcat.cli._progress import showing_progress
    from clampcat.cli._steward.explain_output import print_trace

    document = raw / file if not file.exists() and (raw / file).is_file() else file
    with showing_progress() as observer:
        tables = trial_reading(document, raw, observer)
    found = list(traced_tables(tables, table))
    for heading, traced in found:
        say(heading, "bold")
        print_trace(traced)
    if not found:
        say("No table by size was found. `clampcat tables` shows the grids as they are printed.")
