"""One document's blocks in, its rows for every table of the catalog out.

The blocks are gone through twice: first for the outline, then to read each table in its place there.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from clampcat._base.exchange import Exchange
from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._account import write_account
from clampcat.clean._ahead import with_forecasts
from clampcat.clean._continued.pages import join_continued
from clampcat.clean._ledger.ledger import Ledger
from clampcat.clean._legend import Legend, legend_in_table
from clampcat.clean._outcome import TableOutcome
from clampcat.clean._outline.build import build_outline
from clampcat.clean._outline.pages import Survey
from clampcat.clean._outline.passages import Filed, cut_passages
from clampcat.clean._outline.side_tables import overview_lines
from clampcat.clean._outline.vendor import propose_vendor
from clampcat.clean._output import Output
from clampcat.clean._prose.language import detect_language
from clampcat.clean._ratings.read.tables import Reread
from clampcat.clean._replaced import with_replacements
from clampcat.clean._rules.read import read_rules
from clampcat.clean._series import write_series
from clampcat.clean._spool import Spool
from clampcat.clean._tables import TableFiler
from clampcat.extract import Block, Table, Text

_MOST_LABELS, _LABELS_OF_A_TABLE = 2000, 40


@dataclass
class _Contents:
    """What the first pass keeps of a document."""

    tables: Spool
    survey: Survey = field(default_factory=Survey)
    between: list[list[Text]] = field(default_factory=lambda: [[]])  # the lines before each table, and after
    legends: dict[int, Legend] = field(default_factory=dict)  # by the number of the table that is one
    labels: set[str] = field(default_factory=set)

    def add_line(self, line: Text) -> None:
        self.survey.add_line(line)
        self.between[-1].append(line)

    def add_table(self, table: Table) -> None:
        self.tables.add(table)
        self.survey.add_table(table, self.tables.count)
        self.between.append([])
        if (legend := legend_in_table(table)) and not overview_lines(table):
            self.legends[self.tables.count] = legend
        if len(self.labels) < _MOST_LABELS:
            self.labels.update(cell.text for cell in table.cells[:_LABELS_OF_A_TABLE])


def clean_document(
    name: str,
    blocks: Iterable[Block],
    sidecar: Sidecar,
    vocabulary: Vocabulary,
    reread: Reread | None = None,
    on_table: Callable[[], None] = lambda: None,
    exchange: Exchange | None = None,
) -> Tables:
    """Reads a document's blocks into rows.

    `reread(table, reader)` gives another reader's grid for a table of a PDF. `on_table` shows progress.
    In the `exchange`, tables are offered to processes that call `read_ahead`.
    """
    out = Output(name, sidecar.vendor)
    ledger = Ledger()
    spool = Spool(pack_all=exchange is not None)
    contents = _first_pass(ledger.watch(join_continued(with_replacements(blocks, sidecar))), spool, out)
    outline = build_outline(contents.survey, name, sidecar.vendor)
    filer = TableFiler(outline, contents.legends, contents.between, sidecar, vocabulary, reread, out)
    if exchange:
        tables = with_forecasts(spool.drain_packed(), filer.likely_reader, exchange)
    else:
        tables = ((table, None) for table in spool.drain())
    outcomes = []
    for number, (table, forecast) in enumerate(tables, 1):
        on_table()
        outcomes.append(filer.read(table, number, forecast))
    filer.finish()
    passages = cut_passages(outline, {each.number: _filed(each) for each in outcomes})
    write_account(outline, outcomes, read_rules(passages, sidecar, out), out)
    lines = [line for lines in contents.between for line in lines]
    _write_document(lines, contents.labels, outcomes, sidecar, out)
    return ledger.close(write_series(passages, sidecar, out))


def _first_pass(blocks: Iterable[Block], spool: Spool, out: Output) -> _Contents:
    contents = _Contents(spool)
    for block in blocks:
        if isinstance(block, Text):
            contents.add_line(block)
        elif isinstance(block, Table):
            contents.add_table(block)
        else:
            out.finding("unreadable_part", "warning", block.message, page=block.page, line=block.line)
    return contents


def _filed(outcome: TableOutcome) -> Filed:
    rated = {band: [run for run in runs if run.rated] for band, runs in outcome.runs.items()}
    series = {band: tuple(run.series for run in runs if run.series) for band, runs in rated.items() if runs}
    return Filed(series, outcome.notes, outcome.overview, outcome.small)


def _write_document(
    lines: list[Text], labels: set[str], outcomes: list[TableOutcome], sidecar: Sidecar, out: Output
) -> None:
    proposed = propose_vendor(lines)
    if proposed and not sidecar.vendor:
        message = f"The sidecar names no vendor, and the document suggests {proposed}. If that is right, "
        out.finding("vendor_proposed", "note", f"{message}add to {out.document}.yaml:\nvendor: {proposed}")
    out.add(
        "documents",
        vendor=sidecar.vendor,
        proposed_vendor=proposed,
        language=sidecar.language or detect_language([*(line.text for line in lines), *sorted(labels)]),
        edition=sidecar.edition,
        tables_found=len(outcomes),
        tables_understood=sum(each.content is not None for each in outcomes),
        state="read",
    )
