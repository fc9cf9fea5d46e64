"""Gathers a document's ratings tables into runs, and writes each run once nothing can be added to it."""

from clampcat._base.identity import name_key
from clampcat._sidecar.model import Sidecar, TableOverride
from clampcat.clean._output import Output
from clampcat.clean._ratings.read.overrides import size_key
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.read.tables import ReadSubtable
from clampcat.clean._ratings.records.designations import series_from_designation
from clampcat.clean._ratings.records.printed_rows import block_lines
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series import assign_series
from clampcat.clean._ratings.series.table_findings import Hold, TableFindings
from clampcat.clean._ratings.write.attributes import write_attributes, write_unrated
from clampcat.clean._ratings.write.join import join_by_size
from clampcat.clean._ratings.write.rows import write_ratings
from clampcat.clean._ratings.write.share_merged import share_merged_cells
from clampcat.extract import Text

# Runs wait for a table of dimensions to join them. Past this many lines the oldest go, so memory is bounded.
_MOST_WAITING_LINES = 4000
_MOST_NOTES = 60


class Collector:
    def __init__(self, sidecar: Sidecar, out: Output) -> None:
        self._sidecar, self._out = sidecar, out
        self._waiting: list[Run] = []
        self._recent: list[list[Run]] = []  # the runs of the last two tables
        self._first_sizes: set[tuple[str, ...]] = set()
        self._used: set[TableOverride] = set()
        self._overruled: dict[TableOverride, list[list[Run]]] = {}

    def see(self, text: Text) -> None:
        """A line under a table may explain its marks."""
        for run in self._recent[-1] if self._recent else ():
            if len(run.notes) < _MOST_NOTES:
                run.notes.append(text)

    def add(self, part: ReadSubtable, reading: Reading, number: int, clues: assign_series.Clues) -> list[Run]:
        """Files one reading. Returns the runs that hold its lines; none for a table that is not ours."""
        size = size_key(part.first_size or "")
        advice = TableFindings(
            self._out, part.subtable.table, number, part.first_size, size in self._first_sizes
        )
        title = clues.title
        naming = assign_series.name_blocks(reading, title, part.settings, self._sidecar.series)
        new = _new_runs(reading, number, naming.names, part.settings.kind or (title.kind if title else None))
        new[0].designation = series_from_designation(new[0].lines)
        earlier = assign_series.find_earlier(self._recent, new, naming, clues)
        if not (naming.names or earlier or title) and len(new) == 1:
            assign_series.name_untitled(self._recent, new[0], clues)
        if clues.reduced and self._recent and assign_series.repeats(self._recent[-1][0], new[0]):
            return self._set_aside(new, advice)
        known = (earlier or new)[0].series or "series" in new[0].meanings
        if not (reading.rated or known):
            return []
        self._first_sizes.add(size)
        holds: list[Hold] = advice.report(reading)
        if not known:
            before = [
                hold for run in earlier or () for hold in run.lines[0].holds if hold[0] == "unknown_series"
            ]
            holds += before[:1] or [advice.unknown_series(naming.cause, len(new))]
        settled = bool(part.settings.kind) or "shaft_diameter_mm" in new[0].meanings
        if new[0].kind == "shrink_disc" and reading.rated and not settled:
            holds.append(advice.disc_with_one_bore())
        if part.headerless and not earlier and not (title and self._follows_on_page(part)):
            holds.append(advice.borrowed_header(reading))
        for line in (line for run in new for line in run.lines):
            line.holds = tuple(holds)
        runs = self._file(new, earlier)
        self._note_overrides(part, naming, runs)
        return runs

    def _follows_on_page(self, part: ReadSubtable) -> bool:
        page = part.subtable.table.page
        return bool(page and self._recent and self._recent[-1][0].lines[-1].table.page == page)

    def _set_aside(self, new: list[Run], advice: TableFindings) -> list[Run]:
        """Ratings at reduced tightening repeat the sizes of the table before, and must not replace them."""
        for run in new:
            run.series, run.meanings = run.series or self._recent[-1][0].series, run.meanings - {"torque_nm"}
            write_attributes(run, self._out)
        message = "The table rates the sizes of the one before at reduced tightening. It went to attributes."
        self._out.finding("no_torque", "note", message, **advice.place)
        return new

    def _file(self, new: list[Run], earlier: list[Run] | None) -> list[Run]:
        if earlier and len(earlier[0].lines) < _MOST_WAITING_LINES:
            for run, more in zip(earlier, new, strict=True):
                run.lines += more.lines
                run.meanings |= more.meanings
                run.notes = run.notes[: _MOST_NOTES // 2]
            runs = earlier
        else:
            for run, more in zip(earlier or (), new, strict=False):
                more.series, more.kind = run.series, run.kind
            runs = new
            self._waiting += new
        self._recent = [*(recent for recent in self._recent if recent is not runs), runs][-2:]
        in_use = [run for recent in self._recent for run in recent]
        while (
            sum(len(run.lines) for run in self._waiting) > _MOST_WAITING_LINES
            and self._waiting[0] not in in_use
        ):
            self._write_oldest()
        return runs

    def _note_overrides(self, part: ReadSubtable, naming: assign_series.Naming, runs: list[Run]) -> None:
        for entry in part.settings.entries:
            if entry.series and not naming.from_sidecar:
                self._overruled.setdefault(entry, []).append(runs)
            else:
                self._used.add(entry)

    def finish(self) -> None:
        for entry in self._sidecar.tables:
            if entry not in self._used and not self._rename(entry):
                keys = entry.model_dump(include={"first_size", "page", "number"}, exclude_none=True)
                wanted = ", ".join(f"{key}: {value}" for key, value in keys.items())
                message = (
                    f"The sidecar's entry for the table with {wanted} was not applied: no table fits it, "
                    "or only tables with a title of their own or another number of series do. "
                    "Correct it, add the table's `number`, or remove it."
                )
                self._out.finding("unused_sidecar_entry", "warning", message)
        while self._waiting:
            self._write_oldest()

    def _rename(self, entry: TableOverride) -> bool:
        """An entry that fits no untitled table and just one titled table is meant for that one."""
        found = self._overruled.get(entry, [])
        if len(found) != 1 or len(found[0]) != 1 or found[0][0] not in self._waiting:
            return False
        found[0][0].series = entry.series
        return True

    def _write_oldest(self) -> None:
        run = self._waiting.pop(0)
        partners = [
            other
            for other in self._waiting
            if other.rated != run.rated and run.series and name_key(other.series) == name_key(run.series)
        ]
        for each in (run, *partners):
            if not each.shared_out:
                share_merged_cells(each.lines)
                each.shared_out = True
        for other in partners:
            join_by_size(*((run, other) if run.rated else (other, run)))
        if run.rated:
            write_ratings(run, self._out)
        else:
            write_unrated(run, self._out)
        run.lines, run.notes = [], []


def _new_runs(reading: Reading, number: int, names: tuple[str, ...], kind: str | None) -> list[Run]:
    blocks = reading.blocks
    lines = [block_lines(block, reading.subtable, number) for block in blocks]
    if len(blocks) > 1 and blocks[0].series is None:
        # One series with its shafts side by side: each printed line gives several.
        together = [line for same_size in zip(*lines, strict=True) for line in same_size]
        return [Run(names[0] if names else None, kind, frozenset(blocks[0].columns), together, True)]
    return [
        Run(names[k] if names else None, kind, frozenset(block.columns), lines[k], len(blocks) > 1)
        for k, block in enumerate(blocks)
    ]
