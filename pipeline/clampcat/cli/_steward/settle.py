"""The commands that settle a finding."""

from typing import Annotated

import typer

from clampcat._base.errors import UsageError
from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, CatalogOption, RawOption, say
from clampcat.cli._steward.inspect import RowId


def correct(
    row_id: RowId,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why; it is published with the correction.")],
    column: Annotated[str | None, typer.Argument(metavar="[COLUMN]", help="Such as torque_nm.")] = None,
    value: Annotated[
        str | None,
        typer.Argument(
            metavar="[VALUE]",
            help="2,12 or 2.12, in the column's unit unless you add another; none empties the cell.",
        ),
    ] = None,
    suggested: Annotated[
        bool, typer.Option("--suggested", help="Take the value that the finding suggests.")
    ] = False,
    only_this_row: Annotated[
        bool, typer.Option("--only-this-row", help="Leave the other rows that share the cell as they are.")
    ] = False,
    document: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The document that is wrong, where several print the row."),
    ] = None,
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
) -> None:
    """Record a correction in the document's sidecar. The next build applies it.

    Example: clampcat correct acme:ab12:35x60:35 torque_nm 690 --reason "Two digits swapped"
    """
    from clampcat._inspect.catalog import read_catalog
    from clampcat._inspect.explain import conversion
    from clampcat._inspect.words import part_name
    from clampcat._sidecar.load import sidecar_path
    from clampcat._steward.correct import NEEDED_TABLES, correct
    from clampcat._steward.decisions import record

    if suggested == (value is not None):
        raise UsageError("Give either a column and a value, or --suggested.")
    tables = read_catalog(catalog, NEEDED_TABLES)
    done = correct(tables, row_id, column, value, reason, document, only_this_row)
    record(raw, [done.decision])
    for row, entry in done.entries:
        say(f"{part_name(row)}: {entry.column} {entry.old or 'nothing'} -> {entry.new or 'nothing'}")
    if len(done.entries) > 1:
        say(f"These {len(done.entries)} rows share the printed cell, so each has an entry.", "yellow")
    if factor := conversion(done.printed_unit, done.entries[0][1].column):
        say(f"These figures are in the catalog's unit, not the document's: {factor}.", "yellow")
    say(f"Recorded in {sidecar_path(raw / done.decision.document)}. The next `clampcat build` applies it.")


def accept(
    ids: Annotated[
        list[str], typer.Argument(metavar="ID...", help="A finding's id, or a row's for all its findings.")
    ],
    reason: Annotated[str | None, typer.Option(metavar="TEXT", help="What you found out.")] = None,
    check: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only a row's findings of this check.")
    ] = None,
    alike: Annotated[
        bool, typer.Option("--alike", help="Also the document's other findings with the very same message.")
    ] = False,
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
) -> None:
    """Mark findings as looked at. They leave the open list; their rows keep their status.

    Example: clampcat accept 3f9a1c07be42 --reason "The vendor confirms the figure"
    """
    from clampcat._inspect.catalog import read_catalog
    from clampcat._inspect.findings import NEEDED_TABLES
    from clampcat._steward.accept import accept, named_findings
    from clampcat._steward.decisions import record

    findings = named_findings(read_catalog(catalog, NEEDED_TABLES), ids, check, alike)
    record(raw, accept(findings, reason))
    for finding in findings:
        subject = finding["part"] or finding["document"]
        say(f"Accepted {finding['finding_id']}: {finding['check_name']}, {subject}")
    if any(finding["row_id"] and finding["severity"] == "error" for finding in findings):
        say("A held row stays held until it is corrected.", "yellow")
    say("The next `clampcat build` updates the open list.")
