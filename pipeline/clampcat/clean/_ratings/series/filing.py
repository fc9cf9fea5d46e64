"""Finds the series of each table, and the earlier table that it goes on from."""

from collections import defaultdict
from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat.clean._outline.pages import Heading
from clampcat.clean._outline.section import Section, TablePlace, keys_of
from clampcat.clean._ratings.read.grids import ReadSubtable
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series import sequels
from clampcat.clean._ratings.series.naming import Naming, name_blocks, offered_names
from clampcat.clean._ratings.series.variants import tell_apart
from clampcat.clean._ratings.series.waiting import Waiting


@dataclass(frozen=True)
class Filing:
    naming: Naming
    titled: tuple[str, ...]  # the series of a title that has had no ratings yet
    earlier: list[Run] | None  # the runs that the table goes on with


class Filer:
    def __init__(self, waiting: Waiting, sidecar_series: str | None, file_series: str | None) -> None:
        self._waiting, self._sidecar_series, self._file_series = waiting, sidecar_series, file_series
        self._taken: set[Heading | None] = set()  # the titles that have had ratings
        self._runs: dict[Section | None, list[Run]] = defaultdict(list)  # by the section that names them
        self._owners: dict[Run, Section | None] = {}

    def name(self, part: ReadSubtable, reading: Reading, place: TablePlace, new: list[Run]) -> Filing:
        """Sets the series of the new runs, as far as it is known."""
        offered = offered_names(reading, place, new[0].designation)
        titled = () if place.title in self._taken else offered
        naming = name_blocks(reading, titled, place, part.settings, self._sidecar_series)
        _set_names(new, naming.names)
        if not naming.names and len(new) == 1:
            _find_series_column(new[0], offered)
        earlier = self._continued(new, place, naming) if naming.names or not titled else None
        if titled and not (earlier or naming.from_sidecar):
            earlier = self._continued_past_title(new, place, naming, part.headerless)
        if not (earlier or naming.names or titled):
            _set_names(new, self._without_title(new, place, offered))
        return Filing(naming, titled, earlier)

    def tell_variants_apart(self, new: list[Run], filing: Filing) -> str:
        """Names or unnames runs that contradict their series. Returns the cause, should they have none."""
        is_inferred = filing.naming.from_title or not filing.naming.names
        for run in new if is_inferred and not filing.earlier else ():
            if (series := run.series) and not tell_apart(
                run, self._waiting.runs_of(series), bool(filing.titled)
            ):
                for each in new:
                    each.series = None
                return f"The table rates sizes of {series} with other figures, and no title tells them apart."
        return filing.naming.cause

    def remember(self, runs: list[Run], place: TablePlace, filing: Filing) -> None:
        """A doubtful title that a table passes by, as it goes on from the last, is left for the next."""
        passed = filing.earlier and filing.titled and name_key(runs[0].series) not in keys_of(filing.titled)
        if passed and place.title and place.title.doubtful:
            return
        owner = place.section.owner
        self._runs[owner] += [run for run in runs if run not in self._runs[owner]]
        self._owners |= dict.fromkeys(runs, owner)
        if runs[0].rated:
            self._taken.add(place.title)

    def _continued(self, new: list[Run], place: TablePlace, naming: Naming) -> list[Run] | None:
        """Under the same name, or without a name in the same section."""
        earlier, owner = sequels.continued_by(self._waiting.recent, new), place.section.owner
        return earlier if earlier and (naming.names or self._is_in(earlier[0], owner)) else None

    def _is_in(self, run: Run, owner: Section | None) -> bool:
        return owner is None or run in self._runs[owner]

    def _continued_past_title(
        self, new: list[Run], place: TablePlace, naming: Naming, headerless: bool
    ) -> list[Run] | None:
        """A title that only repeats or points does not part a table from its sequel."""
        earlier, owner = sequels.continued_by(self._waiting.recent, new, anonymous=True), place.section.owner
        if earlier is None or owner is None or headerless or (place.title and place.title.doubtful):
            return earlier
        before = self._owners.get(earlier[0])
        # The sidecar may have renamed the section's series, and a variant be named on its first page only.
        is_same = len(owner.names) == 1 and naming.from_title and not (owner.variant and before is not owner)
        is_same = is_same and before is not None and keys_of(before.names) == keys_of(owner.names)
        return earlier if is_same or name_key(earlier[0].series) in keys_of(owner.series) else None

    def _without_title(
        self, new: list[Run], place: TablePlace, offered: tuple[str, ...]
    ) -> tuple[str | None, ...]:
        run, owner = new[0], place.section.owner
        partner = sequels.completed_by(self._waiting.recent, run) if len(new) == 1 else None
        if partner and self._is_in(partner, owner):
            run.kind = partner.kind
            return (partner.series,)
        is_designated = run.designation and keys_of(offered) == {name_key(run.designation)}
        if len(offered) == len(new) and (
            is_designated or sequels.belongs_to_section(run, place, self._runs[owner])
        ):
            return offered
        if len(new) > 1 or not run.rated:
            return ()
        example = place.examples[0] if len(place.examples) == 1 and not place.on_title_page else None
        return (example or run.designation or (None if self._runs[owner] else self._file_series),)


def _set_names(runs: list[Run], names: tuple[str | None, ...]) -> None:
    for run, name in zip(runs, names, strict=False):
        run.series = name


def _find_series_column(run: Run, names: tuple[str, ...]) -> None:
    """Under a title of several series, a column that gives one of them in every row is that of the series."""
    for key in run.lines[0].entries if len(names) > 1 and "series" not in run.meanings else ():
        if all(
            key in line.entries and name_key(line.entries[key].cell.text) in keys_of(names)
            for line in run.lines
        ):
            for line in run.lines:
                line.entries["series"] = line.entries.pop(key)
            run.meanings = run.meanings - {key} | {"series"}
            return
