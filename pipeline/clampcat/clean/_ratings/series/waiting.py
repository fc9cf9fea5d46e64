"""The runs that a later table may still continue or complete. Each is written once nothing can be added."""

from clampcat._base.identity import name_key
from clampcat.clean._output import Output
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series.witnesses import Witnesses
from clampcat.clean._ratings.write.attributes import write_unrated
from clampcat.clean._ratings.write.join import join_by_size
from clampcat.clean._ratings.write.rows import write_ratings
from clampcat.clean._ratings.write.share_merged import share_merged_cells
from clampcat.extract import Text

# Past this many lines the oldest runs go, so memory is bounded.
_MOST_WAITING_LINES = 4000
_MOST_NOTES = 60


class Waiting:
    def __init__(self, out: Output, witnesses: Witnesses) -> None:
        self._out, self.witnesses = out, witnesses
        self.runs: list[Run] = []
        self.recent: list[list[Run]] = []  # the runs of the last two tables

    def see(self, text: Text) -> None:
        """A line under a table may explain its marks."""
        for run in self.recent[-1] if self.recent else ():
            if len(run.notes) < _MOST_NOTES:
                run.notes.append(text)

    def runs_of(self, series: str) -> list[Run]:
        key = name_key(series)
        return [run for run in self.runs if run.series and name_key(run.series) == key]

    def add(self, new: list[Run], earlier: list[Run] | None) -> list[Run]:
        """Adds runs, or their lines to the `earlier` ones that they continue. Returns the lines' runs."""
        if earlier and len(earlier[0].lines) < _MOST_WAITING_LINES:
            for run, more in zip(earlier, new, strict=True):
                run.lines += more.lines
                run.meanings |= more.meanings
                run.notes = run.notes[: _MOST_NOTES // 2]
            runs = earlier
        else:
            for run, more in zip(earlier or (), new, strict=False):
                more.series, more.variant, more.kind = run.series, run.variant, run.kind
            runs = new
            self.runs += new
        self.recent = [*(recent for recent in self.recent if recent is not runs), runs][-2:]
        in_use = [run for recent in self.recent for run in recent]
        while sum(len(run.lines) for run in self.runs) > _MOST_WAITING_LINES and self.runs[0] not in in_use:
            self._write_oldest()
        return runs

    def write_all(self) -> None:
        while self.runs:
            self._write_oldest()

    def _write_oldest(self) -> None:
        run = self.runs.pop(0)
        namesakes = self.runs_of(run.series) if run.series else []
        partners = [other for other in namesakes if other.rated != run.rated]
        # Where variants share a name, each has the dimensions under its own title.
        varied = any(other.variant for other in (run, *namesakes))
        partners = [other for other in partners if not varied or other.title_words == run.title_words]
        for each in (run, *partners):
            if not each.shared_out:
                share_merged_cells(each.lines)
                each.shared_out = True
        for other in partners:
            join_by_size(*((run, other) if run.rated else (other, run)))
        self.witnesses.free(run)
        if run.variant:
            run.series = f"{run.series} {run.variant}"
        if run.rated:
            write_ratings(run, self._out)
        else:
            write_unrated(run, self._out)
        run.lines, run.notes = [], []
