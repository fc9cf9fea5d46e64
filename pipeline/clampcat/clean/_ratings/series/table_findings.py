"""Findings about a whole table, with the sidecar lines that would settle them.

Stewards paste those lines unread. So they propose a value only where the evidence favours it. Otherwise the
message lists the choices and the lines have a placeholder, which a sidecar refuses.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from clampcat._schema.finding import Place, Severity
from clampcat._sidecar.model import ColumnOverride
from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat.clean._output import Output
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.styles import with_separators
from clampcat.clean._ratings.grid.unmatched import unmatched_words
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.clean._ratings.meaning.confirmation import PRESSURES
from clampcat.clean._ratings.meaning.diameter_choices import KEYS
from clampcat.clean._ratings.meaning.evidence import CLEAR, claims
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.fields import main_column
from clampcat.extract import Table

Hold = tuple[str, str]  # check and message
_AMBIGUOUS = "ambiguous_reading"
_TEXTS = ("article_number", "series", "screw_class", *KEYS)
_LONGEST_SYMBOL = 4  # characters
_SIDES = ("shaft_pressure_mpa", "hub_pressure_mpa")


@dataclass(frozen=True)
class TableFindings:
    out: Output
    table: Table
    number: int
    first_size: str | None = None

    @property
    def place(self) -> Place:
        return {"page": self.table.page, "line": self.table.line, "table_number": self.number}

    def sidecar_lines(self, setting: str) -> str:
        """The number selects one table; the first size makes the entry lapse if that becomes another."""
        size = json.dumps(self.first_size) if "," in (self.first_size or "") else self.first_size
        keys = f"first_size: {size}, " * bool(size) + f"number: {self.number}"
        return f"add to {self.out.document}.yaml:\ntables:\n  - {{{keys}, {setting}}}"

    def unknown_series(self, cause: str, count: int) -> Hold:
        names = "NAME" if count == 1 else '"' + ", ".join(f"NAME {k + 1}" for k in range(count)) + '"'
        return "unknown_series", f"{cause} To name the series, {self.sidecar_lines(f'series: {names}')}"

    def disc_with_one_bore(self) -> Hold:
        return _AMBIGUOUS, (
            "The title names a shrink disc, which has a bore d and a shaft inside the hub, but the table "
            "gives only one of the two. Name the column of shaft_diameter_mm; or, with locking_assembly for "
            "KIND if the part sits on the shaft itself, " + self.sidecar_lines("kind: KIND")
        )

    def borrowed_header(self, reading: Reading) -> Hold:
        columns = sorted(reading.blocks[0].columns.items(), key=lambda item: item[1].position)
        entries = ", ".join(
            f"{{position: {c.position}, meaning: {name}" + (f", unit: {c.unit.symbol}}}" if c.unit else "}")
            for name, c in columns
        )
        return _AMBIGUOUS, (
            "The table has no header. It was read with that of the table before, but its sizes do not go "
            "on from there. If that reading is right, " + self.sidecar_lines(f"columns: [{entries}]")
        )

    def not_understood(self, cause: str, likely_ratings: bool) -> None:
        size = f"{self.table.row_count} rows and {self.table.col_count} columns"
        message = f"The table of {size} gave nothing: {cause}."
        if likely_ratings:
            lines = self.sidecar_lines("columns: [{position: 1, meaning: MEANING}]")
            message += (
                " If it holds ratings, `clampcat columns` shows its columns. To name them, with meanings "
                f"such as inner_diameter_mm and torque_nm, {lines}"
            )
        self._say("table_not_understood", "warning" if likely_ratings else "note", message)

    def report(self, reading: Reading) -> list[Hold]:
        """Record what was put right or left open. Return the doubts that hold the table's rows."""
        self._report_realignment(reading)
        holds = [message for block in reading.blocks for message in self._ties(block)]
        holds += [*self._crowded(reading), *self._unproven_labels(reading)]
        for column in reading.columns:
            if column.rival:
                holds.append(self._two_scales(column, column.rival))
            if column.overruled:
                self._unit_corrected(column)
            if not reading.borrowed:
                self._report_doubts(column)
        self._report_unplaced(reading)
        return [(_AMBIGUOUS, message) for message in holds]

    def _say(self, check: str, severity: Severity, message: str) -> None:
        self.out.finding(check, severity, message, **self.place)

    def _choose(self, key: str, choices: Iterable[str], *columns: Column) -> str:
        """The choices for a key of these columns, and the lines with a placeholder for it."""
        entries = ", ".join(f"{{position: {column.position}, {key}: {key.upper()}}}" for column in columns)
        return f"With {' or '.join(choices)} for {key.upper()}, {self.sidecar_lines(f'columns: [{entries}]')}"

    def _report_realignment(self, reading: Reading) -> None:
        if reading.realigned:
            message = (
                "The header's labels do not stand over their values. They were matched to the columns by "
                "their order, the form of the values and the physics. "
                "An attribute's label may be its neighbour's."
            )
            self._say("header_realigned", "note", message)
        if count := reading.subtable.shifted_rows:
            message = f"{count} rows were shifted sideways. Their cells were matched to the columns in order."
            self._say("header_realigned", "note", message)

    def _report_doubts(self, column: Column) -> None:
        for doubt in column.doubts:
            message = f"“{column.name}” {doubt.reason}. {self._choose(doubt.key, doubt.choices, column)}"
            self._say("doubtful_column", "note", message)

    def _report_unplaced(self, reading: Reading) -> None:
        for column in dict.fromkeys(c for block in reading.blocks for c in _unplaced_pressures(block)):
            message = (
                f"“{column.name}” is a pressure, but nothing says whether on the shaft or on the hub, "
                f"so it went to attributes. {self._choose('meaning', _SIDES, column)}"
            )
            self._say(_AMBIGUOUS, "warning", message)
        for column, name in dict(pair for block in reading.blocks for pair in _wrong_forms(block)).items():
            example = next((cell.text for cell in column.cells if cell), "")
            message = f"“{column.name}” reads like {name}, but its values (“{example}”) do not."
            self._say(_AMBIGUOUS, "warning", f"{message} Kept as attributes.")

    def _crowded(self, reading: Reading) -> Iterator[str]:
        """Two labels over one column and none over a later one: those between may be off by one."""
        crowded = next((c for c in reading.columns if c.meaning != ATTRIBUTE and _has_two_labels(c)), None)
        if crowded and (blank := next((c for c in reading.columns if _is_blank_after(c, crowded)), None)):
            lines = self.sidecar_lines(f"columns: [{{position: {blank.position}, meaning: MEANING}}]")
            yield (
                f"Column {crowded.position} has two labels (“{crowded.name}”) and column {blank.position} "
                f"has none, so the labels between may be shifted. To name each of these columns, {lines}"
            )

    def _unproven_labels(self, reading: Reading) -> Iterator[str]:
        """Labels that were placed by their order alone count only if a relation bears the torque out."""
        for block in reading.blocks if reading.rated and not self.table.labels_in_place else ():
            torque = block.columns.get("torque_nm")
            if torque and not torque.declared and not set(block.relations) - {PRESSURES}:
                yield (
                    f"The text has lost its layout, and no relation confirms column {torque.position} as the "
                    f"torque. {self._choose('meaning', ('torque_nm', ATTRIBUTE), torque)}"
                )

    def _ties(self, block: ColumnBlock) -> Iterator[str]:
        for name, columns in block.ties:
            labels = " and ".join(f"“{column.name}” (column {column.position})" for column in columns)
            choices = " or ".join(_only(chosen, name, columns) for chosen in columns)
            entries = ", ".join(f"{{position: {column.position}, meaning: MEANING}}" for column in columns)
            lines = self.sidecar_lines(f"columns: [{entries}]")
            message = (
                f"{labels} fit {name} equally well. The choices are {choices}. With one of them, {lines}"
            )
            if name in (*KEYS, "torque_nm"):
                yield message
            else:
                self._say(_AMBIGUOUS, "warning", "Kept as attributes: " + message)

    def _two_scales(self, column: Column, rival: Column) -> str:
        if rival.style != column.style:
            example = next(iter(with_separators(column)), "A figure")
            return (
                f"{example} under “{column.name}” may be written with a decimal comma or a decimal point, "
                "and nothing decides it. With decimal_comma or decimal_point for STYLE, "
                + self.sidecar_lines("number_style: STYLE")
            )
        units = [each.unit.symbol for each in (column, rival) if each.unit]
        choices = " or ".join(f"{{position: {column.position}, unit: {unit}}}" for unit in units)
        lines = self.sidecar_lines(f"columns: [{{position: {column.position}, unit: UNIT}}]")
        return f"“{column.name}” may be in {' or in '.join(units)}. With {choices}, {lines}"

    def _unit_corrected(self, column: Column) -> None:
        assert column.overruled and column.unit and column.meaning
        message = (
            f"“{column.name}” is labelled {column.overruled.symbol}, but its figures fit the "
            f"other columns only in {column.unit.symbol}, so the whole column was read that way."
        )
        self.out.finding(
            "unit_corrected", "warning", message, column_name=main_column(column.meaning), **self.place
        )


def report_unused_labels(out: Output, unused: Iterable[ColumnOverride]) -> None:
    for override in unused:
        keys = override.model_dump(include={"label", "position"}, exclude_none=True)
        wanted = " and ".join(f"{key} “{value}”" for key, value in keys.items())
        message = (
            f"The sidecar's entry for the column with {wanted} was not applied: no column fits it. "
            "`clampcat columns` shows the labels as they were read. Correct the entry or remove it."
        )
        out.finding("unused_sidecar_entry", "warning", message)


def _only(chosen: Column, name: str, columns: list[Column]) -> str:
    entries = (f"{{position: {c.position}, meaning: {name if c is chosen else ATTRIBUTE}}}" for c in columns)
    return f"[{', '.join(entries)}]"


def _has_two_labels(column: Column) -> bool:
    symbols = set(column.label.own.symbols)
    of_one_meaning = any(symbols <= meaning.symbols.keys() for meaning in meanings().values())
    return not column.declared and len(symbols) > 1 and not of_one_meaning


def _is_blank_after(column: Column, other: Column) -> bool:
    unplaced = column.meaning == ATTRIBUTE and not column.declared and column.form == "number"
    return unplaced and not column.label.text and column.position > other.position


def _wrong_forms(block: ColumnBlock) -> Iterator[tuple[Column, str]]:
    for column in (column for column in block.attributes if column.form == "text" and not column.declared):
        for name, weight in claims(column.label).items():
            if weight >= CLEAR and name not in (*block.columns, *_TEXTS):
                yield column, name


def _unplaced_pressures(block: ColumnBlock) -> list[Column]:
    if block.columns.keys() & set(_SIDES) or block.ties:
        return []
    return [column for column in block.attributes if not column.declared and _is_plain_pressure(column)]


def _is_plain_pressure(column: Column) -> bool:
    """Not a strength, a hydraulic pressure, or a force that is rated at some pressure."""
    label = column.label
    in_its_unit = all(unit.dimension == "pressure" for unit in column.printed_units)
    qualified = label.has("strength") or any(len(word) > _LONGEST_SYMBOL for word in unmatched_words(label))
    return label.has("pressure") and in_its_unit and not qualified
