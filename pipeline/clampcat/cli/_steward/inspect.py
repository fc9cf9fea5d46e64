"""The commands that show what a build changed and found."""

import json
from collections import Counter
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption, say


class DiffFormat(StrEnum):
    table = "table"
    markdown = "markdown"
    json = "json"


class FindingsFormat(StrEnum):
    table = "table"
    json = "json"


class Severity(StrEnum):
    error = "error"
    warning = "warning"
    note = "note"


class State(StrEnum):
    open = "open"
    accepted = "accepted"
    all = "all"


RowId = Annotated[str, typer.Argument(metavar="ROW_ID", help="The row, by its present or its printed id.")]


def diff(
    old: Annotated[
        Path | None,
        typer.Argument(
            metavar="[OLD]", help="Another catalog: its folder or DuckDB file. By default the previous build."
        ),
    ] = None,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: Annotated[DiffFormat, typer.Option("--format", help="How to print it.")] = DiffFormat.table,
) -> None:
    """Show the parts and facts that were added, removed or changed, and by whom. Lowered ratings come first.

    Example: clampcat diff --format markdown
    """
    from clampcat._inspect import diff_text
    from clampcat._inspect.catalog import read_catalog
    from clampcat._inspect.diff import NEEDED_TABLES, compare
    from clampcat.cli._steward.output import print_columns

    new = read_catalog(catalog, NEEDED_TABLES)
    previous = (catalog.parent if catalog.is_file() else catalog) / "previous"
    if old is None and not previous.is_dir():
        say("No earlier build differs from this one. To compare with another: clampcat diff OLD", stderr=True)
        changes = compare(new, new)
    else:
        changes = compare(read_catalog(old or previous, NEEDED_TABLES), new)
    if form is DiffFormat.json:
        print(json.dumps(diff_text.as_data(changes), indent=2))
    elif form is DiffFormat.markdown:
        print(diff_text.as_markdown(changes))
    else:
        print_columns(diff_text.HEADINGS, list(diff_text.all_lines(changes)), (3, 4))
        say(diff_text.summary(changes))
    # Last on a terminal, where a long list would push it out of sight. Markdown and JSON hold it as well.
    for loss in changes.losses:
        say(f"WARNING: {loss}", "bold red", stderr=form is not DiffFormat.table)


def findings(
    severity: Annotated[list[Severity] | None, typer.Option(help="Only these; may be repeated.")] = None,
    check: Annotated[str | None, typer.Option(metavar="NAME", help="Only of this check.")] = None,
    vendor: Annotated[str | None, typer.Option(metavar="NAME", help="Only of this vendor.")] = None,
    series: Annotated[str | None, typer.Option(metavar="NAME", help="Only of this series.")] = None,
    document: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Only of documents with this in the name.")
    ] = None,
    row: Annotated[str | None, typer.Option(metavar="ROW_ID", help="Only of this row.")] = None,
    search: Annotated[
        str | None, typer.Option(metavar="WORDS", help="Only those with all these words.")
    ] = None,
    state: Annotated[State, typer.Option(help="Accepted findings are not open.")] = State.open,
    limit: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only the first N.")] = None,
    catalog: CatalogOption = DEFAULT_CATALOG,
    form: Annotated[
        FindingsFormat, typer.Option("--format", help="How to print them.")
    ] = FindingsFormat.table,
) -> None:
    """List what the checks found, the gravest first.

    Example: clampcat findings --severity error --series "AB 12"
    """
    from clampcat._inspect.catalog import find_row, read_catalog
    from clampcat._inspect.findings import NEEDED_TABLES, Filter, described_findings
    from clampcat.cli._steward.output import print_findings

    tables = read_catalog(catalog, NEEDED_TABLES)
    row_id = find_row(tables, row)["row_id"] if row else None
    accepted = None if state is State.all else state is State.accepted
    wanted = Filter(severity or (), check, vendor, series, document, row_id, search, accepted)
    everything = described_findings(tables)
    chosen = [finding for finding in everything if wanted.admits(finding)]
    if form is FindingsFormat.json:
        print(json.dumps(chosen[:limit], indent=2))
        return
    print_findings(chosen[:limit])
    say(_tally([finding["severity"] for finding in chosen], len(everything), limit))


def _tally(severities: Sequence[str], total: int, limit: int | None) -> str:
    from clampcat._inspect.words import counted

    text = ", ".join(counted(count, name) for name, count in Counter(severities).items()) or "No findings"
    text += f" (of {total:,} in all)" if total > len(severities) else ""
    return text + (f"; the first {limit:,} are shown." if limit and limit < len(severities) else ".")
