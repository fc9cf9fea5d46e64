"""One subtable of a table, read: which column means what, in which unit, for which series."""

from collections import Counter
from dataclasses import dataclass, field, replace

from clampcat._sidecar.model import ColumnOverride
from clampcat._vocabulary.labels import ATTRIBUTE, Vocabulary, meanings
from clampcat._vocabulary.numbers import Style
from clampcat._vocabulary.units import Unit, find_unit
from clampcat.clean._ratings.grid.columns import Column, body_columns, set_styles, split_two_values
from clampcat.clean._ratings.grid.labels import Label, mentions
from clampcat.clean._ratings.grid.subtables import Subtable
from clampcat.clean._ratings.header import realign, stack
from clampcat.clean._ratings.meaning.blocks import KEYS, ColumnBlock, split_blocks
from clampcat.clean._ratings.meaning.diameters import choose_diameters
from clampcat.clean._ratings.meaning.evidence import NAMED, label_scores, needs_proof
from clampcat.clean._ratings.meaning.physics import Physics
from clampcat.clean._ratings.meaning.relations import sample_rows, thread_figures
from clampcat.clean._ratings.meaning.scales import Rescaled, is_imperial, settle_scales
from clampcat.clean._ratings.meaning.second_units import set_aside_second_units
from clampcat.clean._ratings.meaning.side_by_side import side_by_side
from clampcat.clean._ratings.records.designations import size_from_designation
from clampcat.extract import Box

# A shifted header must explain the table this much better than the printed one.
_REALIGNED_MARGIN = 2.0


@dataclass(frozen=True)
class Hints:
    """What is known from outside the grid."""

    vocabulary: Vocabulary
    document_votes: Counter[Style]
    names: tuple[str, ...] = ()  # of the series, from the title
    pinned_names: tuple[str, ...] = ()  # from the sidecar
    style: Style | None = None
    overrides: tuple[ColumnOverride, ...] = ()
    stated: dict[str, Unit] = field(default_factory=dict)  # units from the lines around the table


@dataclass
class Reading:
    subtable: Subtable
    columns: list[Column]
    blocks: list[ColumnBlock]
    header_series: list[str]
    score: float
    realigned: bool = False
    rescaled: list[Rescaled] = field(default_factory=list)

    @property
    def rated(self) -> bool:
        return "torque_nm" in self.blocks[0].columns

    @property
    def describes_clamps(self) -> bool:
        """Whether it has columns that only a friction joint has."""
        names = self.blocks[0].columns.keys()
        telling = {"axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa", "shaft_diameter_mm"}
        return self.rated and bool(names & telling)

    @property
    def box(self) -> Box | None:
        """The table's box, narrowed to this reading's columns."""
        whole = self.subtable.table.box
        boxes = [cell.box for column in self.columns for cell in column.cells[:3] if cell and cell.box]
        if not (whole and boxes):
            return whole
        return min(box[0] for box in boxes), whole[1], max(box[2] for box in boxes), whole[3]


def read_subtable(subtable: Subtable, hints: Hints) -> list[Reading]:
    """A reading for each block that stands side by side; none if no column gives a size."""
    columns = body_columns(subtable.body)
    set_styles(columns, hints.style, hints.document_votes)
    labelled = [column for column in columns if column.form != "mark"]
    if not labelled:
        return []
    spans_known = subtable.table.spans_known
    pieces = stack.header_pieces(subtable, labelled, hints.vocabulary)
    named = stack.header_series(pieces)
    pieces = stack.without_loose_series(pieces, spans_known)
    labels = stack.stack_labels(pieces, len(labelled), spans_known, hints.vocabulary)
    readings = _read_labelled(subtable, _with_labels(columns, labels), named, hints)
    if not realign.looks_shifted(pieces, labels, labelled, spans_known):
        return readings
    to_beat = sum(reading.score for reading in readings) + _REALIGNED_MARGIN
    to_beat -= realign.blemishes(pieces, labels, labelled)
    for placing in realign.realignments(pieces, labelled):
        labels = stack.stack_labels(placing, len(labelled), False, hints.vocabulary)
        shifted = _read_labelled(subtable, _with_labels(columns, labels), named, hints)
        score = sum(reading.score for reading in shifted) - realign.blemishes(placing, labels, labelled)
        if score > to_beat:
            readings, to_beat = [replace(reading, realigned=True) for reading in shifted], score
    return readings


def _with_labels(columns: list[Column], labels: list[Label]) -> list[Column]:
    remaining = iter(labels)
    return [
        replace(column, label=Label() if column.form == "mark" else next(remaining)) for column in columns
    ]


def _read_labelled(
    subtable: Subtable, columns: list[Column], named: list[str], hints: Hints
) -> list[Reading]:
    halves = [half for column in columns for half in split_two_values(column)]
    if len(halves) > len(columns):
        set_styles(halves, hints.style, hints.document_votes)
    for column in halves:
        _apply_overrides(column, hints.overrides)
    parts = side_by_side(halves)
    names = [[name] for name in named] if len(parts) == len(named) else [named] * len(parts)
    readings = (_read_part(subtable, part, its, hints) for part, its in zip(parts, names, strict=True))
    return [reading for reading in readings if reading]


def _overrides_column(override: ColumnOverride, column: Column) -> bool:
    by_position = override.position in (None, column.position)
    by_label = override.label is None or mentions(column.label.text, override.label)
    return by_position and by_label and (override.position, override.label) != (None, None)


def _apply_overrides(column: Column, overrides: tuple[ColumnOverride, ...]) -> None:
    for override in overrides:
        if _overrides_column(override, column):
            column.meaning = override.meaning or column.meaning
            if override.unit and (unit := find_unit(f"({override.unit})")):
                column.unit, column.pinned_unit = unit, True
                column.label = column.label.with_unit(unit)


def _read_part(subtable: Subtable, columns: list[Column], named: list[str], hints: Hints) -> Reading | None:
    set_aside_second_units(columns)
    rows, imperial = sample_rows(columns), is_imperial([c for c in columns if c.meaning != ATTRIBUTE])
    scores = {
        column: {column.meaning: NAMED} if column.meaning else label_scores(column)
        for column in columns
        if column.form != "mark" and column.meaning != ATTRIBUTE
    }
    size = choose_diameters(scores, rows, imperial)
    if (size is None or set(size.chosen) == {"inner_diameter_mm"}) and (
        derived := size_from_designation(columns)
    ):
        columns, scores[derived] = [*columns, derived], label_scores(derived)
        size = choose_diameters(scores, rows, imperial)
    if size is None:
        return None
    others = {column: found for column, found in scores.items() if column not in size.chosen.values()}
    bonus = Physics(others, size, rows, imperial).bonus
    for column, found in others.items():
        others[column] = {
            name: score + bonus[column].get(name, 0)
            for name, score in found.items()
            if name not in KEYS and (bonus[column].get(name, 0) > 0 or not needs_proof(name, column))
        }
    blocks = split_blocks(columns, others, size, list(hints.pinned_names or named or hints.names))
    if size.rival and not any(size.rival[1] in block.columns.values() for block in blocks):
        blocks[0].ties.append((size.rival[0], [size.chosen[size.rival[0]], size.rival[1]]))
    reading = Reading(subtable, columns, blocks, named, size.score + sum(block.score for block in blocks))
    for block in blocks:
        _inherit_units(block, columns, hints.stated)
        reading.rescaled += _settle_units(block, rows, imperial)
    return reading


def _inherit_units(block: ColumnBlock, columns: list[Column], stated: dict[str, Unit]) -> None:
    """A unit printed once holds for its neighbours of the same dimension, first for those to its right."""
    for name, column in block.columns.items():
        if column.printed_units or column.unit or not (dimension := meanings()[name].dimension):
            continue
        at = columns.index(column)
        sides = (reversed(columns[:at]), columns[at + 1 : at + 2])
        nearest = (next((other for other in side if other.printed_units), None) for side in sides)
        units = (other.printed_units[-1] for other in nearest if other and other.meaning != ATTRIBUTE)
        column.unit = next((unit for unit in units if unit.dimension == dimension), None)
        if column.unit is None and (unit := stated.get(name) or stated.get(dimension)):
            column.unit = unit
            column.label = column.label.with_unit(unit)


def _settle_units(block: ColumnBlock, rows: list[int], imperial: bool) -> list[Rescaled]:
    for name, column in block.columns.items():
        if column.unit and column.pinned_unit:
            column.unit = column.unit.measuring(meanings()[name].dimension)
            column.pinned_unit = column.unit is not None
    thread = thread_figures(block.columns.get("screws") or block.columns.get("screw_size"), rows)
    return settle_scales(block.columns, rows, thread, imperial)
