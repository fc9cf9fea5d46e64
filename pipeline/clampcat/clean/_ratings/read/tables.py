"""Reads a document's tables in turn: each with what those before have shown, a doubtful one twice."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial

from clampcat._sidecar.model import ColumnOverride, Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat._vocabulary.numbers import Style
from clampcat.clean._ratings.grid.labels import read_wording
from clampcat.clean._ratings.grid.styles import table_votes, usual_style
from clampcat.clean._ratings.grid.subtables import holds_value, is_lone_header, under_header
from clampcat.clean._ratings.meaning.confirmation import proven_sides
from clampcat.clean._ratings.read.grids import Forecast, GridReader, ReadSubtable, Surroundings
from clampcat.clean._ratings.read.overrides import selects, settings_for
from clampcat.clean._ratings.read.quality import sound_cells
from clampcat.clean._ratings.read.reading import Reading
from clampcat.extract import Table, may_be_misdivided

Reread = Callable[[Table, str], Table | None]

_NATIVE_READER = "pdfium"
_SECOND_READERS = ("camelot", "pdfplumber")
# A second reading takes a hundred times as long as the first.
_MOST_SECOND_READINGS = 12
_FEWEST_FIGURES = 12
_HEADER_CELLS = 150
_FIGURES = re.compile(r"(?s)(?!.*[^\W\d]{5}).*\d.*")  # digits, and no word as prose has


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
        self._sides: dict[str, str] = {}
        self._lone_header: Table | None = None
        self._used: set[ColumnOverride] = set()
        self._tried = dict.fromkeys(sidecar.columns)

    def grid_reader(self, around: Surroundings) -> GridReader:
        """The reader for a table, if it were the next."""
        style, sides = usual_style(self._votes), tuple(self._sides.items())
        return GridReader(self._sidecar, self._vocabulary, around, style, sides)

    def read(
        self, table: Table, around: Surroundings, forecast: Forecast | None = None
    ) -> list[ReadSubtable]:
        reader = self.grid_reader(around)
        read_grid = partial(reader.read, previous=lambda: self._previous)
        found = forecast.parts if forecast and forecast.reader == reader else read_grid(table)
        header = self._lone_header
        if not found and is_lone_header(table, self._vocabulary):
            self._lone_header = table
            return []
        fits = header and (header.page, header.col_count) == (table.page, table.col_count)
        if header and fits and found and not found[0].subtable.header:
            found = read_grid(under_header(header, table))
        elif self._reread and table.reader == _NATIVE_READER:
            found = self._best_reading(self._reread, read_grid, table, around.number, found)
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
        self,
        reread: Reread,
        read_grid: Callable[[Table], list[ReadSubtable]],
        table: Table,
        number: int,
        native: list[ReadSubtable],
    ) -> list[ReadSubtable]:
        settings = native[0].settings if native else settings_for(self._sidecar, table, number, None)
        if settings.reader:
            pinned = reread(table, settings.reader) if settings.reader != _NATIVE_READER else None
            return read_grid(pinned) if pinned else native
        readings = [reading for part in native for reading in part.readings]
        if readings and not any(reading.rated for reading in readings):
            return native  # a table of dimensions
        doubtful = may_be_misdivided(table) and sound_cells(readings)[1]
        if not (doubtful and looks_like_ratings(table, self._vocabulary)):
            return native
        self._second_readings += 1
        readers = _SECOND_READERS if self._second_readings <= _MOST_SECOND_READINGS else ()
        others = [read_grid(other) for reader in readers if (other := reread(table, reader))]
        return max([native, *others], key=_sound_cells)


def _sound_cells(found: list[ReadSubtable]) -> int:
    return sound_cells([reading for part in found for reading in part.readings])[0]
