"""Reads one grid. It keeps nothing from table to table, so any process can do it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat._vocabulary.numbers import Style
from clampcat.clean._legend import Legend
from clampcat.clean._outline.titles import read_title
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import read_wording
from clampcat.clean._ratings.grid.shifts import put_back_shifted_rows
from clampcat.clean._ratings.grid.subtables import GridRow, Subtable, row_cells, split_subtables, upright
from clampcat.clean._ratings.header.stated_units import stated_units
from clampcat.clean._ratings.meaning.candidates import Known
from clampcat.clean._ratings.meaning.diameter_choices import KEYS
from clampcat.clean._ratings.read.headerless import carry_over
from clampcat.clean._ratings.read.overrides import Settings, series_names, settings_for
from clampcat.clean._ratings.read.reading import Hints, Reading, Readings
from clampcat.clean._ratings.read.remembered import read_or_recall
from clampcat.clean._ratings.records.printed_rows import size_text
from clampcat.extract import Table, Text

_MOST_SHAFTS = 4
_FEWEST_LABELS = 2


@dataclass
class ReadSubtable:
    subtable: Subtable
    readings: list[Reading]
    settings: Settings
    first_size: str | None
    unread: list[Column]  # the columns beside which no size was found

    @property
    def headerless(self) -> bool:
        return any(reading.borrowed for reading in self.readings)

    @property
    def columns(self) -> list[Column]:
        read = (column for reading in self.readings for column in reading.columns)
        return sorted((*read, *self.unread), key=lambda column: column.position)


@dataclass(frozen=True)
class Surroundings:
    """What the document says around a table."""

    number: int
    names: tuple[str, ...] = ()  # the series of the title above it
    lines: tuple[Text, ...] = ()  # those next to it
    legend: Legend = field(default_factory=Legend)  # of its section
    kind: str | None = None  # of part, in its section


@dataclass(frozen=True)
class GridReader:
    """All that a reading depends on, but for the grid itself and the readings of the table before."""

    sidecar: Sidecar
    vocabulary: Vocabulary
    around: Surroundings
    style: Style | None  # that most figures have had so far
    sides: tuple[tuple[str, str], ...]  # as in `Known`

    def read(self, table: Table, previous: Callable[[], list[Reading]]) -> list[ReadSubtable]:
        """Reads each subtable. `previous` is called only for one that may go on from the table before."""
        found = []
        for subtable in split_subtables(upright(table, self.vocabulary), self.vocabulary):
            subtable.shifted_rows = put_back_shifted_rows(subtable)
            found.append(self._read_subtable(subtable, previous))
        return found

    def _read_subtable(self, subtable: Subtable, previous: Callable[[], list[Reading]]) -> ReadSubtable:
        settings = settings_for(self.sidecar, subtable.table, self.around.number, None)
        found = self._read_with(subtable, settings, previous)
        first_size = size_text(found.read[0].blocks[0]) if found.read else None
        # Entries that find their table by its first size can apply only now.
        by_size = settings_for(self.sidecar, subtable.table, self.around.number, first_size)
        if by_size != settings:
            found = self._read_with(subtable, by_size, previous)
        return ReadSubtable(subtable, found.read, by_size, first_size, found.unread)

    def _read_with(
        self, subtable: Subtable, settings: Settings, previous: Callable[[], list[Reading]]
    ) -> Readings:
        named = any(override.meaning for entry in settings.entries for override in entry.columns)
        if not (named or _has_header(subtable, self.vocabulary)) and (
            carried := _carried(subtable, previous(), settings)
        ):
            return carried
        found = read_or_recall(subtable, self._hints(subtable, settings))
        if len(subtable.body) <= _MOST_SHAFTS and _lost_keys(subtable, found.read, previous()):
            return _carried(subtable, previous(), settings) or found
        return found

    def _hints(self, subtable: Subtable, settings: Settings) -> Hints:
        titles = [title for line in subtable.above if (title := read_title(line.text)) and title.names]
        stated = stated_units([*subtable.above, *subtable.below, *self.around.lines], self.vocabulary)
        return Hints(
            self.vocabulary,
            self.style,
            titles[-1].names if titles else self.around.names or series_names(self.sidecar.series),
            settings.series if len(settings.series) > 1 else (),
            settings.style,
            settings.columns,
            tuple(stated.items()),
            self.around.legend,
            Known(settings.kind or self.around.kind, self.sides),
        )


class Forecast(NamedTuple):
    """A table that was read before its turn. It holds if its reader is the one that the turn brings."""

    reader: GridReader
    parts: list[ReadSubtable]


def _carried(subtable: Subtable, previous: list[Reading], settings: Settings) -> Readings | None:
    readings = carry_over(subtable, previous, settings) if previous else []
    return Readings(readings, []) if readings else None


def _has_header(subtable: Subtable, vocabulary: Vocabulary) -> bool:
    wordings = (read_wording(cell.text, vocabulary) for row in subtable.header for cell in row if cell)
    return sum(wording.says_something for wording in wordings) >= _FEWEST_LABELS


def _lost_keys(subtable: Subtable, readings: list[Reading], previous: list[Reading]) -> bool:
    """Whether these are the last shafts of a size, alone under a repeated header and without its d or D."""

    def labels(header: list[GridRow]) -> list[str]:
        return [cell.text for row in header for cell in row_cells(row)]

    def keys(found: list[Reading]) -> int:
        return len(found[0].blocks[0].columns.keys() & set(KEYS)) if found else 0

    repeated = (
        previous
        and len(set(labels(subtable.header)) & set(labels(previous[0].subtable.header))) >= _FEWEST_LABELS
    )
    return (
        bool(repeated)
        and keys(readings) < keys(previous)
        and any("shaft_diameter_mm" in block.columns for block in previous[0].blocks)
    )
