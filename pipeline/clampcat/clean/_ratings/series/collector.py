"""Files a document's ratings tables under their series, as runs."""

from collections import defaultdict
from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.pages import Heading
from clampcat.clean._outline.section import Place, Section
from clampcat.clean._output import Output
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.read.tables import ReadSubtable
from clampcat.clean._ratings.records.designations import series_from_designation
from clampcat.clean._ratings.records.printed_rows import block_lines
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series import sequels
from clampcat.clean._ratings.series.entries import Entries
from clampcat.clean._ratings.series.naming import (
    Naming,
    name_blocks,
    offered_names,
    title_words,
    variant_words,
)
from clampcat.clean._ratings.series.ownership import Ownership
from clampcat.clean._ratings.series.table_findings import Hold, TableFindings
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
    place: Place
    ownership: Ownership
    reduced: bool  # the line above speaks of reduced tightening


class Collector:
    def __init__(self, sidecar: Sidecar, out: Output, outline: Outline) -> None:
        self._sidecar, self._out, self._file_series = sidecar, out, outline.file_series
        self.waiting = Waiting(out, Witnesses(outline.mixed))
        self.entries = Entries(sidecar, out)
        self._taken: set[Heading | None] = set()  # the titles that have had their first table
        self._runs: dict[Section | None, list[Run]] = defaultdict(list)  # by the section that names them

    def add(self, table: Candidate) -> list[Run]:
        """Files one reading. Returns the runs that hold its lines; none if it is unrated and of no series."""
        part, place = table.part, table.place
        advice = TableFindings(self._out, part.subtable.table, table.number, part.first_size)
        new = _new_runs(table)
        offered = offered_names(table.reading, place, new[0].designation)
        titled = () if place.title in self._taken else offered
        naming = name_blocks(table.reading, titled, place, part.settings, self._sidecar.series)
        for run, name in zip(new, naming.names, strict=False):
            run.series = name
        earlier = self._find_earlier(table, new, naming, titled)
        recent = self.waiting.recent
        if table.reduced and recent and sequels.repeats(recent[-1][0], new[0]):
            return self._set_aside(new, advice)
        if not (earlier or naming.names or titled):
            self._name_untitled(table, new, offered)
        cause = naming.cause
        if not earlier and (naming.from_title or not naming.names):
            cause = self._tell_variants_apart(new, bool(titled)) or cause
        known = (earlier or new)[0].series or "series" in new[0].meanings
        if not (table.reading.rated or known):
            return []
        holds = advice.report(table.reading) + self._doubts(table, new, earlier, bool(titled), advice)
        if not known:
            holds += _holds_of(earlier, _UNKNOWN) or [advice.unknown_series(cause, len(new))]
        for line in (line for run in new for line in run.lines):
            line.holds = tuple(holds)
        runs = self.waiting.add(new, earlier)
        self.entries.note(part.settings.entries, naming.from_sidecar, runs)
        if table.reading.rated and table.ownership.verdict != "open":
            self.waiting.witnesses.hear(runs, table.ownership.verdict == "ours")
        # A title that the table passes by, as it goes on from the last, is there for the next.
        if not (
            earlier
            and titled
            and name_key(earlier[0].series) not in map(name_key, titled)
            and place.title
            and place.title.doubtful
        ):
            own = self._runs[place.section.owner]
            own += [run for run in runs if run not in own]
            self._taken.add(place.title)
        return runs

    def _find_earlier(
        self, table: Candidate, new: list[Run], naming: Naming, titled: tuple[str, ...]
    ) -> list[Run] | None:
        """The runs that a table goes on with. A title that only repeats or points does not part them."""
        recent, title = self.waiting.recent, table.place.title
        if (naming.names or not titled) and (earlier := sequels.continued_by(recent, new)):
            owner = table.place.section.owner
            return earlier if naming.names or not owner or earlier[0] in self._runs[owner] else None
        if not (titled and title) or naming.from_sidecar:
            return None
        earlier = sequels.continued_by(recent, new, anonymous=True)
        if earlier is None or title.doubtful or table.part.headerless:
            return earlier
        # A variant may be named on its first page only.
        section = next((each for each, runs in self._runs.items() if earlier[0] in runs), None)
        known = {
            name_key(earlier[0].series),
            *map(name_key, section.names if section and section.variant else ()),
        }
        listed = not known.isdisjoint(map(name_key, titled))
        same_section = naming.from_title and earlier[0] in self._runs[table.place.section.owner]
        return earlier if listed or (same_section and len(table.place.section.series) == 1) else None

    def _name_untitled(self, table: Candidate, new: list[Run], offered: tuple[str, ...]) -> None:
        place, run = table.place, new[0]
        before = self._runs[place.section.owner]
        if len(new) == 1 and (partner := sequels.completed_by(self.waiting.recent, run)):
            run.series, run.kind = partner.series, partner.kind
        elif len(offered) == len(new) and sequels.belongs_to_section(run, place, before):
            for each, name in zip(new, offered, strict=True):
                each.series = name
        elif len(new) == 1 and run.rated:
            example = place.examples[0] if len(place.examples) == 1 and not place.on_title_page else None
            first = None if before else self._file_series
            run.series = example or run.designation or first

    def _tell_variants_apart(self, new: list[Run], titled: bool) -> str | None:
        """Renames runs that rate their series' sizes anew. Returns the cause if no name is found."""
        for run in new:
            rivals = self.waiting.runs_of(run.series) if run.series else []
            rival = next((other for other in rivals if sequels.contradicts(run, other)), None)
            if rival is None:
                continue
            own, theirs = (
                variant_words(a.title_words, b.title_words) for a, b in ((run, rival), (rival, run))
            )
            if titled and theirs is None:
                continue  # titles that have little in common tell no variants apart
            if own or (own == "" and theirs and titled):
                for other in rivals if theirs else ():
                    if other.title_words == rival.title_words:
                        other.variant = theirs
                run.variant = own
            elif own is None or not titled:
                for each in new:
                    each.series = None
                return f"The table has no title, and rates sizes of {rival.series} with other figures."
        return None

    def _doubts(
        self, table: Candidate, new: list[Run], earlier: list[Run] | None, titled: bool, advice: TableFindings
    ) -> list[Hold]:
        part, holds = table.part, []
        if table.ownership.verdict != "ours" and table.reading.rated:
            lines = advice.sidecar_lines("ours: true")
            message = (
                f"{table.ownership.reason} To publish its rows, or with false to leave them out, {lines}"
            )
            holds += _holds_of(earlier, UNPROVEN) or [(UNPROVEN, message)]
        settled = bool(part.settings.kind) or "shaft_diameter_mm" in new[0].meanings
        if new[0].kind == "shrink_disc" and table.reading.rated and not settled:
            holds.append(advice.disc_with_one_bore())
        recent, page = self.waiting.recent, part.subtable.table.page
        follows_on_page = page and recent and recent[-1][0].lines[-1].table.page == page
        if part.headerless and not earlier and not (titled and follows_on_page):
            holds.append(advice.borrowed_header(table.reading))
        return holds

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


def _holds_of(runs: list[Run] | None, check: str) -> list[Hold]:
    return [hold for run in runs or () for hold in run.lines[0].holds if hold[0] == check][:1]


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
