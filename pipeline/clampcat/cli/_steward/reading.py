"""The commands that say how a document or one of its tables is to be read."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from clampcat._base.errors import UsageError
from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW, CatalogOption, RawOption, say

if TYPE_CHECKING:
    from clampcat._schema.arrow import Tables
    from clampcat._steward.bench import Bench
    from clampcat._steward.decisions import Decision

PreviewOption = Annotated[bool, typer.Option("--preview", help="Show what would change, and record nothing.")]

_COLUMN = re.compile(r"([0-9]+)=([^:]*)(?::(.+))?")


def _text(metavar: str, help_text: str) -> Any:
    return typer.Option(metavar=metavar, help=help_text)


def set_(
    document: Annotated[str, typer.Argument(metavar="DOCUMENT", help="Its name in the raw folder.")],
    table: Annotated[int | None, _text("N", "The table's number; without it, the whole document.")] = None,
    series: Annotated[str | None, _text("NAME", "The series.")] = None,
    kind: Annotated[str | None, typer.Option("--kind", metavar="KIND", help="Such as shrink_disc.")] = None,
    number_style: Annotated[str | None, _text("STYLE", "decimal_comma or decimal_point.")] = None,
    column: Annotated[
        list[str] | None, _text("N=MEANING[:UNIT]", "A column by its position, such as 3=torque_nm:kNm.")
    ] = None,
    ours: Annotated[
        bool | None, typer.Option("--ours/--not-ours", help="Whether the table rates clamping parts.")
    ] = None,
    set_aside: Annotated[str | None, _text("REASON", "Leave the table out.")] = None,
    replace: Annotated[Path | None, _text("FILE", "Read this tab-separated table in its place.")] = None,
    same_header: Annotated[
        bool, typer.Option("--same-header", help="Also the document's other tables with this header.")
    ] = False,
    vendor: Annotated[str | None, _text("NAME", "Whose document it is.")] = None,
    preview: PreviewOption = False,
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
) -> None:
    """Say how a table or document is to be read, and see what that changes. An empty text removes a setting.

    Example: clampcat set acme.pdf --table 4 --series "AB 12" --column 3=torque_nm:kNm
    """
    from clampcat._base.yaml import read_text
    from clampcat._inspect.catalog import source_path
    from clampcat._sidecar.edit import as_typed
    from clampcat._steward.decisions import set_document
    from clampcat._steward.inherited import unset_carried
    from clampcat._steward.tables import set_table, with_same_header

    given = {
        "vendor": vendor,
        "series": series,
        "kind": kind,
        "number_style": number_style,
        "columns": [_column(text) for text in column] if column else None,
        "ours": as_typed(ours),
        "set_aside": set_aside,
        "replace": replace and read_text(replace)[0],
    }
    settings = {key: value or None for key, value in given.items() if value is not None}
    if not settings:
        raise UsageError("Give at least one setting, such as --series.")
    document = source_path(raw, document).relative_to(raw).as_posix()

    def decide(tables: "Tables", bench: "Bench") -> "list[Decision]":
        if table is None:
            return [set_document(document, settings)]
        made = set_table(tables, document, table, settings, same_header)
        numbers = with_same_header(tables, document, table) if same_header else [table]
        return [unset_carried(document, bench.carried(document), numbers, settings), *made]

    _try_and_record(raw, catalog, decide, preview)


def apply(
    finding_id: Annotated[str, typer.Argument(metavar="FINDING_ID", help="As `clampcat findings` shows it.")],
    values: Annotated[
        list[str] | None,
        typer.Argument(metavar="[VALUE]...", help="One for each blank, such as NAME."),
    ] = None,
    preview: PreviewOption = False,
    raw: RawOption = DEFAULT_RAW,
    catalog: CatalogOption = DEFAULT_CATALOG,
) -> None:
    """Put the lines that a finding proposes into the sidecar, and see what that changes.

    Example: clampcat apply 3f9a1c07be42 "AB 12"
    """
    from clampcat._inspect.catalog import read_catalog
    from clampcat._inspect.findings import NEEDED_TABLES
    from clampcat._inspect.hints import hint_of
    from clampcat._steward.accept import named_findings
    from clampcat._steward.tables import apply_hint

    findings = named_findings(read_catalog(catalog, NEEDED_TABLES), [finding_id])
    decisions = apply_hint(next(filter(hint_of, findings), findings[0]), values or [])
    _try_and_record(raw, catalog, lambda *_: decisions, preview)


def _column(text: str) -> dict[str, str | None]:
    found = _COLUMN.fullmatch(text)
    if not found:
        raise UsageError(f"--column {text}: write it as 3=torque_nm, 3=torque_nm:kNm or 3=:kNm.")
    position, meaning, unit = found.groups()
    given = {name: value for name, value in (("meaning", meaning), ("unit", unit)) if value}
    return {"position": position, **(given or {"meaning": None, "unit": None})}


def _try_and_record(
    raw: Path, catalog: Path, decide: "Callable[[Tables, Bench], list[Decision]]", preview: bool
) -> None:
    from clampcat._inspect.diff import compare
    from clampcat._inspect.diff_text import summary
    from clampcat._steward.bench import Bench
    from clampcat._steward.decisions import record
    from clampcat.cli._progress import showing_progress

    with Bench(raw, catalog) as bench, showing_progress() as observer:
        before = bench.tables(observer=observer)
        decisions, after = bench.try_out(before, decide(before, bench), observer)
    say(summary(compare(before, after)))
    edits = [] if preview else record(raw, decisions)
    for edit in edits:
        say(f"Recorded in {edit.sidecar}. The next `clampcat build` applies it.")
    if not edits:
        say("Nothing was recorded.")


set_.__name__ = "set"  # the command's name, which Python keeps for itself
