"""One document's blocks in, its rows for every table of the catalog out."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain, takewhile
from typing import Any

from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary, concepts_in
from clampcat.clean._output import Output
from clampcat.clean._prose.language import detect_language
from clampcat.clean._ratings.grid.title_lines import names_product
from clampcat.clean._ratings.read.overrides import settings_for
from clampcat.clean._ratings.read.tables import ReadSubtable, Reread, TableReader, looks_like_ratings
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series.assign_series import Clues, is_ours
from clampcat.clean._ratings.series.collector import Collector
from clampcat.clean._ratings.series.table_findings import TableFindings
from clampcat.clean._ratings.series.titles import Following, Titles
from clampcat.clean._reference.read import read_reference
from clampcat.clean._series import Rated, write_series
from clampcat.clean._stray import report_stray_ratings
from clampcat.extract import Block, Box, Problem, Table, Text

_LINES_ABOVE, _LINES_BELOW = 12, 4


def clean_document(
    name: str, blocks: Iterable[Block], sidecar: Sidecar, vocabulary: Vocabulary, reread: Reread | None = None
) -> Tables:
    """`reread(table, reader)` gives another reader's grid for a table of a PDF."""
    document = _Document(name, sidecar, vocabulary, reread)
    # A table is read once the lines after it are known, since its title or units may stand there.
    table, lines = None, []
    for block in chain(blocks, [None]):
        if isinstance(block, Text):
            lines.append(block)
        elif isinstance(block, Problem):
            place = {"page": block.page, "line": block.line}
            document.out.finding("unreadable_part", "warning", block.message, **place)
        else:
            if table:
                document.read(table, Following(lines, block.page if block else None))
            for line in lines:
                document.see(line)
            table, lines = block, []
    return document.finish()


@dataclass
class _FoundTable:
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
        self._found: list[_FoundTable] = []
        self._labels: set[str] = set()

    def see(self, text: Text) -> None:
        self._titles.see(text)
        self._collector.see(text)
        self._above.append(text)
        self._outline.append(text)

    def read(self, table: Table, following: Following) -> None:
        number = len(self._found) + 1
        style = settings_for(self._sidecar, table, number, None).style
        content = read_reference(table, number, list(self._above), style, self.out)
        runs: list[Run] = []
        reader = table.reader
        if content is None:
            title = self._titles.above(table, table.box)
            lines = [
                *reversed(self._above),
                *takewhile(lambda line: not line.heading, following.lines[:_LINES_BELOW]),
            ]
            around = [line for line in lines if line.page == table.page]
            parts = self._reader.read(table, number, title.names if title else (), around)
            runs = [run for part in parts for run in self._file(part, number, following)]
            content = "ratings" if any(run.rated for run in runs) else "attributes" if runs else None
            reader = parts[0].subtable.table.reader if parts else reader
            if content is None:
                self._not_understood(table, number, parts)
        self._found.append(
            _FoundTable(_table_values(table, number) | {"content": content, "reader": reader}, runs)
        )
        self._labels.update(cell.text for cell in table.cells[:40] if len(self._labels) < 2000)
        self._above.clear()

    def _file(self, part: ReadSubtable, number: int, following: Following) -> list[Run]:
        for text in part.subtable.above:
            self.see(text)
        runs: list[Run] = []
        table = part.subtable.table
        # A single size with no more than its name is an order example.
        readings = [r for r in part.readings if r.rated or len(part.subtable.body) > 1 or len(r.columns) > 4]
        for reading in readings:
            box = reading.box if len(part.readings) > 1 else table.box
            clues = self._clues(table, box, following, part.headerless)
            ours = part.settings.columns or part.settings.series or is_ours(reading, clues.title, self._above)
            if ours and (filed := self._collector.add(part, reading, number, clues)):
                self._titles.use_up(table, box, [run.series for run in filed])
                if clues.fallback and clues.fallback.names == (filed[0].series,):
                    self._titles.take(clues.fallback)
                self._outline.append(Rated.of(filed, number))
                runs += filed
        if readings and not runs:
            self._titles.use_up(table, table.box, [])
        for text in part.subtable.below:
            self.see(text)
        return runs

    def _clues(self, table: Table, box: Box | None, following: Following, headerless: bool) -> Clues:
        title = self._titles.above(table, box)
        # A caption, not a sentence under the table before that permits reduced tightening.
        captions = [line.text for line in list(self._above)[-1:] if not line.text.endswith(".")]
        said = [concepts_in(text) for text in captions if len(text) < 100]
        reduced = any({"reduced", "tightening"} <= concepts for concepts in said)
        if title is None or title.weak:
            return Clues(None, self._titles.elsewhere(table, following) or title, reduced=reduced)
        later = self._titles.after(table, following) if following.next_page == table.page else []
        recurs = any(other.names == title.names for other in later)
        pointer = title.text.page != table.page and not names_product(title.text.text)
        return Clues(title, None, recurs or pointer or headerless, reduced)

    def _not_understood(self, table: Table, number: int, parts: list[ReadSubtable]) -> None:
        readings = [reading for part in parts for reading in part.readings]
        if not readings:
            cause = "no column was recognised as a size or diameter"
        elif any(reading.rated for reading in readings):
            cause = "it seems to describe some other machine element"
        else:
            cause = "no column was recognised as a transmissible torque, and it belongs to no series"
        TableFindings(self.out, table, number).not_understood(
            cause, looks_like_ratings(table, self._vocabulary)
        )

    def finish(self) -> Tables:
        self._collector.finish()
        for found in self._found:
            names = dict.fromkeys(run.series for run in found.runs if run.series)
            self.out.add("document_tables", series=", ".join(names) or None, **found.values)
        if not self._found:
            self.out.finding(
                "no_table", "warning", "No table was found in this document, so it gives no rows."
            )
        lines = [item for item in self._outline if isinstance(item, Text)]
        report_stray_ratings(lines, self.out)
        texts = [line.text for line in lines]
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
