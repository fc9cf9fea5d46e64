"""Reads each table in its place in the outline, and records what became of it."""

from collections.abc import Sequence
from itertools import takewhile

from clampcat._schema.finding import Place
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary, concepts_in
from clampcat.clean._guides import guide_taken_for
from clampcat.clean._legend import Legend
from clampcat.clean._legends import Legends
from clampcat.clean._outcome import TableOutcome
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.section import TablePlace
from clampcat.clean._outline.side_tables import (
    text_lines,
)
from clampcat.clean._output import Output
from clampcat.clean._ratings.read.grids import Forecast, GridReader, ReadSubtable, Surroundings
from clampcat.clean._ratings.read.overrides import Settings, settings_for
from clampcat.clean._ratings.read.proof import proof_of
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.read.tables import Reread, TableReader, looks_like_ratings
from clampcat.clean._ratings.series.collector import Candidate, Collector
from clampcat.clean._ratings.series.naming import fitted_names
from clampcat.clean._ratings.series.ownership import Ownership, decide
from clampcat.clean._ratings.series.table_findings import TableFindings, report_unused_labels
from clampcat.clean._ratings.write.trace import write_trace
from clampcat.clean._reference.read import read_reference
from clampcat.extract import Table, Text

_LINES_ABOVE, _LINES_BELOW = 12, 4
_LONGEST_CAPTION = 100  # characters
_MOST_CELLS_OF_A_RULE = 300


class TableFiler:
    def __init__(
        self,
        outline: Outline,
        legends: dict[int, Legend],
        between: Sequence[Sequence[Text]],
        sidecar: Sidecar,
        vocabulary: Vocabulary,
        reread: Reread | None,
        out: Output,
    ) -> None:
        """`between` has the lines before each table, and those after the last."""
        self._between = between
        self._outline, self._sidecar, self._vocabulary, self._out = outline, sidecar, vocabulary, out
        self._legend_tables, self._legends = set(legends), Legends(outline, legends)
        self._reader = TableReader(sidecar, vocabulary, reread)
        # Another product's table lends ours no header or number style, and is not worth a second reading.
        self._other_reader = TableReader(sidecar, vocabulary, None)
        self._collector = Collector(sidecar, out, outline)

    def likely_reader(self, number: int, page: int | None) -> GridReader:
        """The reader that a later table will get, unless the tables until then show something new."""
        foreign = self._outline.places[number, None].section.is_foreign
        return (self._other_reader if foreign else self._reader).grid_reader(self._surroundings(number, page))

    def _near(self, number: int) -> tuple[Sequence[Text], Sequence[Text]]:
        """The lines just above and below a table."""
        return self._between[number - 1][-_LINES_ABOVE:], self._between[number][:_LINES_BELOW]

    def _surroundings(self, number: int, page: int | None) -> Surroundings:
        section, (above, below) = self._outline.places[number, None].section, self._near(number)
        lines = [*reversed(above), *takewhile(lambda line: not line.heading, below)]
        on_page = tuple(line for line in lines if line.page == page)
        return Surroundings(number, section.series, on_page, self._legends.of(section), section.kind)

    def read(self, table: Table, number: int, forecast: Forecast | None) -> TableOutcome:
        where = Place(page=table.page, line=table.line, table_number=number)
        found = TableOutcome(
            number, where, table.sheet, table.box, (table.row_count, table.col_count), table.reader
        )
        settings = settings_for(self._sidecar, table, number, None)
        if not table.cells:
            found.taken_for = "further_columns"
        elif not self._is_set_aside(settings, found):
            self._read(table, settings, found, forecast)
        for line in self._between[number]:
            self._collector.waiting.see(line)
        return found

    def _is_set_aside(self, settings: Settings, found: TableOutcome) -> bool:
        if reason := next((entry.set_aside for entry in settings.entries if entry.set_aside), None):
            self._collector.entries.use(settings.entries)
            found.taken_for, found.declared = "set_aside", True
            found.proof = f"The sidecar sets it aside: {reason}"
        return bool(reason)

    def _read(self, table: Table, settings: Settings, found: TableOutcome, forecast: Forecast | None) -> None:
        section, (above, below) = self._outline.places[found.number, None].section, self._near(found.number)
        claimed = settings.ours or any(each.series or each.kind or each.columns for each in settings.entries)
        foreign = settings.ours is False or (section.is_foreign and not claimed)
        if not foreign:
            found.content = read_reference(table, found.number, above, settings.style, self._out)
        if (
            found.content is None
            and found.number in self._legend_tables
            and not (foreign or settings.entries)
        ):
            found.taken_for = "legend"
        if found.content or found.taken_for:
            return
        reader = self._other_reader if foreign else self._reader
        parts = reader.read(table, self._surroundings(found.number, table.page), forecast)
        # An entry that goes by the first size fits only now.
        settings = parts[0].settings if parts else settings
        if not (foreign or settings.entries):
            readings = [reading for part in parts for reading in part.readings]
            found.taken_for = guide_taken_for(table, readings, found, [*above[-1:], *below[:1]])
        if not (found.taken_for or self._is_set_aside(settings, found)):
            self._file(table, parts, settings, found, above)

    def _file(
        self,
        table: Table,
        parts: list[ReadSubtable],
        settings: Settings,
        found: TableOutcome,
        above: Sequence[Text],
    ) -> None:
        band, verdicts = None, []
        for part in parts:
            named = (
                line.text for line in part.subtable.above if (found.number, line.text) in self._outline.places
            )
            band = [band, *named][-1]
            verdicts += self._file_part(part, band, found, [*above, *part.subtable.above])
            above = []
        if not verdicts:
            section = self._outline.places[found.number, None].section
            verdicts = [decide(section, proof_of(table, []), settings, self._sidecar, False)]
        found.reader = parts[0].subtable.table.reader if parts else found.reader
        ours = next((each for each in verdicts if each.verdict != "other"), None)
        if ours is None:
            self._other_product(parts, settings, found, verdicts[0].reason)
            return
        write_trace(self._out, found.number, parts)
        if runs := [run for runs in found.runs.values() for run in runs]:
            found.content = "ratings" if any(run.rated for run in runs) else "attributes"
            found.proof, found.is_open = ours.reason, ours.verdict == "open"
        else:
            self._not_understood(table, found, any(part.readings for part in parts))

    def _other_product(
        self, parts: list[ReadSubtable], settings: Settings, found: TableOutcome, reason: str
    ) -> None:
        self._collector.entries.use(entry for entry in settings.entries if not entry.series)
        found.taken_for, found.proof, found.declared = "other_product", reason, settings.ours is False
        self._collector.waiting.witnesses.mixed |= any(r.rated for part in parts for r in part.readings)
        self._out.finding("other_product", "note", f"The table gives no rows. {reason}", **found.where)

    def _file_part(
        self, part: ReadSubtable, band: str | None, found: TableOutcome, above: list[Text]
    ) -> list[Ownership]:
        place, subtable, verdicts = self._outline.places[found.number, band], part.subtable, []
        for line in subtable.above:
            self._collector.waiting.see(line)
        # A single size with no more than its name is an order example.
        for reading in (r for r in part.readings if r.rated or len(subtable.body) > 1 or len(r.columns) > 4):
            verdicts.append(ownership := self._ownership(part, reading, place))
            if ownership.verdict in ("ours", "open") or (ownership.verdict == "contested" and reading.rated):
                candidate = Candidate(part, reading, found.number, place, ownership, _says_reduced(above))
                found.runs.setdefault(band, []).extend(self._collector.add(candidate))
        for line in subtable.below:
            self._collector.waiting.see(line)
        found.notes += subtable.below
        return verdicts

    def _ownership(self, part: ReadSubtable, reading: Reading, place: TablePlace) -> Ownership:
        proof = proof_of(part.subtable.table, [reading])
        return decide(place.section, proof, part.settings, self._sidecar, bool(fitted_names(reading, place)))

    def _not_understood(self, table: Table, found: TableOutcome, has_sizes: bool) -> None:
        cause = "no column was recognised as a size or diameter"
        if has_sizes:
            cause = "no column was recognised as a transmissible torque, and it belongs to no series"
        advice, likely = (
            TableFindings(self._out, table, found.number),
            looks_like_ratings(table, self._vocabulary),
        )
        if len(table.cells) <= _MOST_CELLS_OF_A_RULE:
            found.small, found.complaint = table, (advice, cause, likely)
        else:
            advice.not_understood(cause, likely)
        if lines := text_lines(table):
            found.taken_for, found.notes, found.complaint = "text", lines, None

    def finish(self) -> None:
        self._collector.finish()
        unused = self._other_reader.unused_labels()
        labels = [
            each
            for each in self._reader.unused_labels()
            if each in unused or each not in self._sidecar.columns
        ]
        report_unused_labels(self._out, labels)


def _says_reduced(above: Sequence[Text]) -> bool:
    """For a caption, not for a sentence under the table before that permits reduced tightening."""
    caption = above[-1].text if above else "."
    is_caption = len(caption) < _LONGEST_CAPTION and not caption.endswith(".")
    return is_caption and {"reduced", "tightening"} <= concepts_in(caption)
