"""Turns each reading of a table into runs under their series, held for whatever is in doubt."""

from collections.abc import Iterator
from dataclasses import dataclass

from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.section import TablePlace
from clampcat.clean._output import Output
from clampcat.clean._ratings.read.grids import ReadSubtable
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.designations import series_from_designation
from clampcat.clean._ratings.records.printed_rows import block_lines
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series import sequels
from clampcat.clean._ratings.series.entries import Entries
from clampcat.clean._ratings.series.filing import Filer, Filing
from clampcat.clean._ratings.series.ownership import Ownership
from clampcat.clean._ratings.series.table_findings import Hold, TableFindings
from clampcat.clean._ratings.series.variants import title_words
from clampcat.clean._ratings.series.waiting import Waiting
from clampcat.clean._ratings.series.witnesses import UNPROVEN, Witnesses
from clampcat.clean._ratings.write.attributes import write_attributes

_UNKNOWN = "unknown_series"


@dataclass(frozen=True)
class Candidate:
    """One reading of a table, with what the document says about it."""

    part: ReadSubtable
    reading: Reading
    number: int
    place: TablePlace
    ownership: Ownership
    reduced: bool  # the line above speaks of reduced tightening


class Collector:
    def __init__(self, sidecar: Sidecar, out: Output, outline: Outline) -> None:
        self._out = out
        self.waiting = Waiting(out, Witnesses(outline.mixed))
        self.entries = Entries(sidecar, out)
        self._filer = Filer(self.waiting, sidecar.series, outline.file_series)

    def add(self, table: Candidate) -> list[Run]:
        """Files one reading. Returns the runs that hold its lines; none if it is unrated and of no series."""
        part, recent, rated = table.part, self.waiting.recent, table.reading.rated
        advice = TableFindings(self._out, part.subtable.table, table.number, part.first_size)
        new = _new_runs(table)
        filing = self._filer.name(part, table.reading, table.place, new)
        if table.reduced and recent and sequels.repeats(recent[-1][0], new[0]):
            return self._set_aside(new, advice)
        cause = self._filer.tell_variants_apart(new, filing)
        known = (filing.earlier or new)[0].series or "series" in new[0].meanings
        if not (rated or known):
            return []
        holds = [*advice.report(table.reading), *self._doubts(table, new[0], filing, advice)]
        if not known:
            holds.append(_earlier_hold(filing, _UNKNOWN) or advice.unknown_series(cause, len(new)))
        for line in (line for run in new for line in run.lines):
            line.holds = tuple(holds)
        runs = self.waiting.add(new, filing.earlier)
        self._filer.remember(runs, table.place, filing)
        self.entries.note(part.settings.entries, filing.naming.from_sidecar, runs)
        if rated and table.ownership.verdict != "open":
            self.waiting.witnesses.hear(runs, table.ownership.verdict == "ours")
        return runs

    def _doubts(self, table: Candidate, run: Run, filing: Filing, advice: TableFindings) -> Iterator[Hold]:
        part, recent = table.part, self.waiting.recent
        if table.ownership.verdict != "ours" and run.rated:
            remedy = f"To publish it, or with false to leave it out, {advice.sidecar_lines('ours: true')}"
            yield _earlier_hold(filing, UNPROVEN) or (UNPROVEN, f"{table.ownership.reason} {remedy}")
        is_settled = part.settings.kind or "shaft_diameter_mm" in run.meanings
        if run.kind == "shrink_disc" and run.rated and not is_settled:
            yield advice.disc_with_one_bore()
        page = part.subtable.table.page
        follows_on_page = page and recent and recent[-1][0].lines[-1].table.page == page
        if part.headerless and not filing.earlier and not (filing.titled and follows_on_page):
            yield advice.borrowed_header(table.reading)

    def _set_aside(self, new: list[Run], advice: TableFindings) -> list[Run]:
        """Ratings at reduced tightening repeat the sizes of the table before, and must not replace them."""
        for run in new:
            run.series = run.series or self.waiting.recent[-1][0].series
            run.meanings -= {"torque_nm"}
            write_attributes(run, self._out)
        message = "The table rates the sizes of the one before at reduced tightening. It went to attributes."
        self._out.finding("no_torque", "note", message, **advice.place)
        return new

    def finish(self) -> None:
        self.entries.report_unused(self.waiting.runs)
        self.waiting.write_all()


def _earlier_hold(filing: Filing, check: str) -> Hold | None:
    """A sequel is held with the words of its first table, whose hint settles both."""
    return next(
        (hold for run in filing.earlier or () for hold in run.lines[0].holds if hold[0] == check), None
    )


def _new_runs(table: Candidate) -> list[Run]:
    blocks, kind = table.reading.blocks, table.part.settings.kind or table.place.section.kind
    lines = [block_lines(block, table.reading.subtable, table.number) for block in blocks]
    if len(blocks) > 1 and blocks[0].series is None:
        # One series with its shafts side by side: each printed line gives several.
        lines = [[line for same_size in zip(*lines, strict=True) for line in same_size]]
    words = title_words(table.place)
    runs = [
        Run(None, kind, frozenset(block.columns), own, len(blocks) > 1, title_words=words)
        for block, own in zip(blocks, lines, strict=False)
    ]
    runs[0].designation = series_from_designation(runs[0].lines)
    return runs
