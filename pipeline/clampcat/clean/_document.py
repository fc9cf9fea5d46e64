"""One document's blocks in, its rows for every table of the catalog out."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Sidecar
from clampcat.clean._output import Output
from clampcat.clean._prose.language import detect_language
from clampcat.clean._ratings.advice import Advice
from clampcat.clean._ratings.collector import Collector
from clampcat.clean._ratings.overrides import settings_for
from clampcat.clean._ratings.runs import Run
from clampcat.clean._ratings.tables import ReadSection, Reread, TableReader, looks_like_ratings
from clampcat.clean._ratings.titles import Titles, is_foreign
from clampcat.clean._reference.read import read_reference
from clampcat.clean._series import Rated, write_series
from clampcat.clean._vocabulary import Vocabulary
from clampcat.extract._model import Block, Problem, Table, Text

_LINES_ABOVE = 12


def clean_document(
    name: str, blocks: Iterable[Block], sidecar: Sidecar, vocabulary: Vocabulary, reread: Reread | None = None
) -> Tables:
    """`reread(table, reader)` gives another reader's grid for a table of a PDF."""
    document = _Document(name, sidecar, vocabulary, reread)
    for block in blocks:
        if isinstance(block, Text):
            document.see(block)
        elif isinstance(block, Problem):
            document.out.finding(
                "unreadable_part", "warning", block.message, page=block.page, line=block.line
            )
        else:
            document.read(block)
    return document.finish()


@dataclass
class _Found:
    """A row of `document_tables`. Its series are known for sure only at the end."""

    values: dict[str, Any]
    runs: list[Run] = field(default_factory=list)


class _Document:
    def __init__(self, name: str, sidecar: Sidecar, vocabulary: Vocabulary, reread: Reread | None) -> None:
        self.out = Output(name, sidecar.vendor)
        self._sidecar, self._vocabulary = sidecar, vocabulary
        self._titles = Titles(sidecar.vendor)
        self._reader = TableReader(sidecar, vocabulary, reread)
        self._collector = Collector(sidecar, self.out)
        self._above: deque[Text] = deque(maxlen=_LINES_ABOVE)
        self._outline: list[Text | Rated] = []
        self._found: list[_Found] = []
        self._labels: set[str] = set()

    def see(self, text: Text) -> None:
        self._titles.see(text)
        self._collector.see(text)
        self._above.append(text)
        self._outline.append(text)

    def read(self, table: Table) -> None:
        number = len(self._found) + 1
        style = settings_for(self._sidecar, table, number, None).style
        content = read_reference(table, number, list(self._above), style, self.out)
        runs: list[Run] = []
        reader = table.reader
        if content is None:
            title = self._titles.peek(table, table.box)
            parts = self._reader.read(table, number, title.names if title else ())
            runs = [run for part in parts for run in self._file(part, number)]
            content = "ratings" if any(run.rated for run in runs) else "attributes" if runs else None
            reader = parts[0].section.table.reader if parts else reader
            if content is None:
                self._not_understood(table, number, parts)
        self._found.append(
            _Found(_table_values(table, number) | {"content": content, "reader": reader}, runs)
        )
        self._labels.update(cell.text for cell in table.cells[:40] if len(self._labels) < 2000)
        self._above.clear()

    def _file(self, part: ReadSection, number: int) -> list[Run]:
        for text in part.section.above:
            self.see(text)
        runs: list[Run] = []
        table = part.section.table
        for reading in part.readings:
            box = reading.box if len(part.readings) > 1 else table.box
            title = self._titles.peek(table, box)
            if not self._is_ours(part, reading.describes_clamps):
                continue
            filed = self._collector.add(part, reading, number, title)
            if filed:
                self._titles.use_up(table, box)
                self._outline.append(Rated.of(filed, number))
            runs += filed
        for text in part.section.below:
            self.see(text)
        if part.readings and not runs:
            self._titles.use_up(table, table.box)
        return runs

    def _is_ours(self, part: ReadSection, describes_clamps: bool) -> bool:
        """Bearings and couplings have sizes and torques too, but no pressures and no 2M/d."""
        named_columns = bool(part.settings.columns)
        return (
            describes_clamps
            or named_columns
            or not any(is_foreign(text.text) for text in self._above if len(text.text) < 80)
        )

    def _not_understood(self, table: Table, number: int, parts: list[ReadSection]) -> None:
        readings = [reading for part in parts for reading in part.readings]
        if not readings:
            cause = "no column was recognised as a size or diameter"
        elif any(reading.rated for reading in readings):
            cause = "it seems to describe some other machine element"
        else:
            cause = "no column was recognised as a transmissible torque, and it belongs to no series"
        Advice(self.out, table, number).not_understood(cause, looks_like_ratings(table, self._vocabulary))

    def finish(self) -> Tables:
        self._collector.finish()
        for found in self._found:
            names = dict.fromkeys(run.series for run in found.runs if run.series)
            self.out.add("document_tables", series=", ".join(names) or None, **found.values)
        texts = [item.text for item in self._outline if isinstance(item, Text)]
        self.out.add(
            "documents",
            vendor=self._sidecar.vendor,
            language=self._sidecar.language or detect_language([*texts, *sorted(self._labels)]),
            edition=self._sidecar.edition,
            tables_found=len(self._found),
            tables_understood=sum(found.values["content"] is not None for found in self._found),
            state="read",
        )
        return write_series(self._outline, self.out)


def _table_values(table: Table, number: int) -> dict[str, Any]:
    edges = dict(zip(("left_pt", "top_pt", "right_pt", "bottom_pt"), table.box or (), strict=False))
    place = {"table_number": number, "page": table.page, "line": table.line, "sheet": table.sheet}
    return place | edges | {"row_count": table.row_count, "column_count": table.col_count}
