"""Reads one table of a document, with its sidecar settings and, where it is doubtful, a second reader."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from clampcat._sidecar.model import ColumnOverride, Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat._vocabulary.numbers import Style
from clampcat.clean._legend import Legend
from clampcat.clean._outline.titles import read_title
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import read_wording
from clampcat.clean._ratings.grid.shifts import put_back_shifted_rows
from clampcat.clean._ratings.grid.styles import table_votes, usual_style
from clampcat.clean._ratings.grid.subtables import (
    GridRow,
    Subtable,
    holds_value,
    is_lone_header,
    row_cells,
    split_subtables,
    under_header,
    upright,
)
from clampcat.clean._ratings.header.stated_units import stated_units
from clampcat.clean._ratings.meaning.candidates import Known
from clampcat.clean._ratings.meaning.confirmation import proven_sides
from clampcat.clean._ratings.meaning.diameter_choices import KEYS
from clampcat.clean._ratings.read.headerless import carry_over
from clampcat.clean._ratings.read.overrides import Settings, selects, series_names, settings_for
from clampcat.clean._ratings.read.quality import sound_cells
from clampcat.clean._ratings.read.reading import Hints, Reading, Readings
from clampcat.clean._ratings.read.remembered import read_or_recall
from clampcat.clean._ratings.records.printed_rows import size_text
from clampcat.extract import Table, Text, may_be_misdivided

Reread = Callable[[Table, str], Table | None]

_NATIVE_READER = "pdfium"
_SECOND_READERS = ("camelot", "pdfplumber")
# A second reading takes a hundred times as long as the first.
_MOST_SECOND_READINGS = 12
_MOST_SHAFTS = 4
_FEWEST_LABELS, _FEWEST_FIGURES = 2, 12
_HEADER_CELLS = 150
_FIGURES = re.compile(r"(?s)(?!.*[^\W\d]{5}).*\d.*")  # digits, and no word as prose has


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


def looks_like_ratings(table: Table, vocabulary: Vocabulary) -> bool:
    """Figures under a torque, whatever became of them."""
    phrases = [
        read_wording(cell.text, vocabulary)
        for cell in table.cells[:_HEADER_CELLS]
        if not holds_value(cell.text)
    ]
    torque = any(
        "torque" in p.concepts or any(unit.dimension == "torque" for unit in p.units) for p in phrases
    )
    return (
        torque
        and sum(bool(_FIGURES.fullmatch(cell.text)) for cell in table.cells[: 2 * _HEADER_CELLS])
        >= _FEWEST_FIGURES
    )


class TableReader:
    def __init__(self, sidecar: Sidecar, vocabulary: Vocabulary, reread: Reread | None) -> None:
        self._sidecar, self._vocabulary, self._reread = sidecar, vocabulary, reread
        self._votes: Counter[Style] = Counter()
        self._previous: list[Reading] = []
        self._second_readings = 0
        self._around: list[Text] = []
        self._legend = Legend()
        self._kind: str | None = None
        self._sides: dict[str, str] = {}
        self._lone_header: Table | None = None
        self._used: set[ColumnOverride] = set()
        self._tried = dict.fromkeys(sidecar.columns)

    def read(
        self,
        table: Table,
        number: int,
        names: tuple[str, ...],
        around: list[Text],
        legend: Legend | None = None,
        kind: str | None = None,
    ) -> list[ReadSubtable]:
        """`names` are the series of the title above the table, `around` the lines next to it. The legend
        and the kind of part are those of its section.
        """
        self._around, self._legend, self._kind = around, legend or Legend(), kind
        found = self._read_grid(table, number, names)
        header = self._lone_header
        if not found and is_lone_header(table, self._vocabulary):
            self._lone_header = table
            return []
        fits = header and (header.page, header.col_count) == (table.page, table.col_count)
        if header and fits and found and not found[0].subtable.header:
            found = self._read_grid(under_header(header, table), number, names)
        elif self._reread and table.reader == _NATIVE_READER:
            found = self._best_reading(self._reread, table, number, names, found)
        for part in found:
            for reading in part.readings:
                self._votes += table_votes(reading.columns)
                self._sides.update(proven_sides(reading.blocks[0]))
            self._previous = part.readings or self._previous
            self._note_overrides(part)
        return found

    def unused_labels(self) -> list[ColumnOverride]:
        """The sidecar's entries under `columns` that fitted no column of the tables that they apply to."""
        return [override for override in self._tried if override not in self._used]

    def _note_overrides(self, part: ReadSubtable) -> None:
        for override in (each for layer in (self._sidecar, *part.settings.entries) for each in layer.columns):
            self._tried[override] = None
            if any(selects(override, column) for column in part.columns):
                self._used.add(override)

    def _best_reading(
        self, reread: Reread, table: Table, number: int, names: tuple[str, ...], native: list[ReadSubtable]
    ) -> list[ReadSubtable]:
        settings = native[0].settings if native else settings_for(self._sidecar, table, number, None)
        if settings.reader:
            pinned = reread(table, settings.reader) if settings.reader != _NATIVE_READER else None
            return self._read_grid(pinned, number, names) if pinned else native
        readings = [reading for part in native for reading in part.readings]
        if readings and not any(reading.rated for reading in readings):
            return native  # a table of dimensions
        _, doubtful = sound_cells(readings)
        if not (doubtful and may_be_misdivided(table) and looks_like_ratings(table, self._vocabulary)):
            return native
        self._second_readings += 1
        readers = _SECOND_READERS if self._second_readings <= _MOST_SECOND_READINGS else ()
        others = [
            self._read_grid(other, number, names) for reader in readers if (other := reread(table, reader))
        ]
        return max([native, *others], key=_sound_cells)

    def _read_grid(self, table: Table, number: int, names: tuple[str, ...]) -> list[ReadSubtable]:
        found = []
        for subtable in split_subtables(upright(table, self._vocabulary), self._vocabulary):
            subtable.shifted_rows = put_back_shifted_rows(subtable)
            titles = [title for line in subtable.above if (title := read_title(line.text)) and title.names]
            own_names = titles[-1].names if titles else names or series_names(self._sidecar.series)
            found.append(self._read_subtable(subtable, number, own_names))
        return found

    def _read_subtable(self, subtable: Subtable, number: int, names: tuple[str, ...]) -> ReadSubtable:
        settings = settings_for(self._sidecar, subtable.table, number, None)
        found = self._read_with(subtable, settings, names)
        first_size = size_text(found.read[0].blocks[0]) if found.read else None
        # Entries that find their table by its first size can apply only now.
        by_size = settings_for(self._sidecar, subtable.table, number, first_size)
        if by_size != settings:
            found = self._read_with(subtable, by_size, names)
        return ReadSubtable(subtable, found.read, by_size, first_size, found.unread)

    def _read_with(self, subtable: Subtable, settings: Settings, names: tuple[str, ...]) -> Readings:
        named = any(override.meaning for entry in settings.entries for override in entry.columns)
        if not (named or _has_header(subtable, self._vocabulary)) and (
            carried := self._carried(subtable, settings)
        ):
            return carried
        several = settings.series if len(settings.series) > 1 else ()
        stated = stated_units([*subtable.above, *subtable.below, *self._around], self._vocabulary)
        hints = Hints(
            self._vocabulary,
            usual_style(self._votes),
            names,
            several,
            settings.style,
            settings.columns,
            tuple(stated.items()),
            self._legend,
            Known(settings.kind or self._kind, tuple(self._sides.items())),
        )
        found = read_or_recall(subtable, hints)
        return (
            _lost_keys(subtable, found.read, self._previous) and self._carried(subtable, settings)
        ) or found

    def _carried(self, subtable: Subtable, settings: Settings) -> Readings | None:
        readings = carry_over(subtable, self._previous, settings) if self._previous else []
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
        and len(subtable.body) <= _MOST_SHAFTS
        and keys(readings) < keys(previous)
        and any("shaft_diameter_mm" in block.columns for block in previous[0].blocks)
    )


def _sound_cells(found: list[ReadSubtable]) -> int:
    return sound_cells([reading for part in found for reading in part.readings])[0]
