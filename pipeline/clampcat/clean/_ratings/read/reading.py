"""One subtable of a table, read: which column means what, in which unit, for which series."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from clampcat._sidecar.model import ColumnOverride
from clampcat._vocabulary.labels import Vocabulary
from clampcat._vocabulary.numbers import Style
from clampcat._vocabulary.units import Unit
from clampcat.clean._legend import Legend
from clampcat.clean._ratings.grid.columns import Column, body_columns, split_two_values
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.grid.outcome import total
from clampcat.clean._ratings.grid.styles import with_styles
from clampcat.clean._ratings.grid.subtables import Subtable
from clampcat.clean._ratings.header import realign, stack
from clampcat.clean._ratings.header.defined import with_legend
from clampcat.clean._ratings.meaning.blocks import ColumnBlock, split_blocks
from clampcat.clean._ratings.meaning.candidates import Candidates, Known
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import Signs
from clampcat.clean._ratings.meaning.physics import weigh_figures
from clampcat.clean._ratings.meaning.second_units import without_second_units
from clampcat.clean._ratings.meaning.shaft_pairs import rival_shafts
from clampcat.clean._ratings.meaning.side_by_side import side_by_side
from clampcat.clean._ratings.read.overrides import with_overrides
from clampcat.clean._ratings.read.settle import Settler
from clampcat.clean._ratings.read.sizes import find_sizes
from clampcat.extract import Box

# A shifted header must explain the table this many points better than the printed one.
_REALIGNED_MARGIN = 2.0
_ROWS_FOR_BOX = 3


@dataclass(frozen=True)
class Hints:
    """What is known from outside the grid."""

    vocabulary: Vocabulary
    document_style: Style | None
    names: tuple[str, ...] = ()  # of the series, from the title
    pinned_names: tuple[str, ...] = ()  # from the sidecar
    style: Style | None = None
    overrides: tuple[ColumnOverride, ...] = ()
    stated: tuple[tuple[str, Unit], ...] = ()  # units from the lines around the table
    legend: Legend = field(default_factory=Legend)
    known: Known = field(default_factory=Known)


@dataclass(frozen=True)
class Reading:
    subtable: Subtable
    columns: list[Column]
    blocks: list[ColumnBlock]
    header_series: list[str]
    score: float
    realigned: bool = False
    borrowed: bool = False  # its labels are those of the table before

    @property
    def rated(self) -> bool:
        return "torque_nm" in self.blocks[0].columns

    @property
    def box(self) -> Box | None:
        """The table's box, narrowed to this reading's columns."""
        whole = self.subtable.table.box
        boxes = [cell.box for c in self.columns for cell in c.cells[:_ROWS_FOR_BOX] if cell and cell.box]
        if not (whole and boxes):
            return whole
        return min(box[0] for box in boxes), whole[1], max(box[2] for box in boxes), whole[3]


class Readings(NamedTuple):
    """A reading for each set of columns that stands side by side, and the columns of those without a size."""

    read: list[Reading]
    unread: list[Column]

    @property
    def score(self) -> float:
        return sum(reading.score for reading in self.read)


def read_subtable(subtable: Subtable, hints: Hints) -> Readings:
    """Read it with the header as printed, and if that looks shifted, also with the header placed anew."""
    columns = with_styles(body_columns(subtable.body), hints.style, hints.document_style)
    labelled = [column for column in columns if column.form != "mark"]
    if not labelled:
        return Readings([], columns)
    spans_known = subtable.table.spans_known
    pieces = stack.header_pieces(subtable, labelled, hints.vocabulary)
    named = stack.header_series(pieces)
    pieces = stack.without_loose_series(pieces, spans_known)
    labels = stack.stack_labels(pieces, len(labelled), spans_known, hints.vocabulary)
    best = _read_labelled(subtable, _with_labels(columns, labels, hints), named, hints)
    if not realign.looks_shifted(pieces, labels, labelled, realign.is_measured(subtable.table)):
        return best
    to_beat = best.score + _REALIGNED_MARGIN - realign.conflicts(labels, labelled)
    for placing in realign.realignments(pieces, labelled):
        labels = stack.stack_labels(placing, len(labelled), False, hints.vocabulary)
        shifted = _read_labelled(subtable, _with_labels(columns, labels, hints), named, hints)
        score = shifted.score - realign.conflicts(labels, labelled)
        if score > to_beat:
            best = shifted._replace(read=[replace(reading, realigned=True) for reading in shifted.read])
            to_beat = score
    return best


def _with_labels(columns: list[Column], labels: list[Label], hints: Hints) -> list[Column]:
    remaining = (with_legend(label, hints.legend, hints.vocabulary) for label in labels)
    return [column if column.form == "mark" else replace(column, label=next(remaining)) for column in columns]


def _read_labelled(subtable: Subtable, columns: list[Column], named: list[str], hints: Hints) -> Readings:
    halves = [half for column in columns for half in split_two_values(column)]
    if len(halves) > len(columns):
        halves = with_styles(halves, hints.style, hints.document_style)
    parts = side_by_side([with_overrides(column, hints.overrides) for column in halves])
    names = [[name] for name in named] if len(parts) == len(named) else [named] * len(parts)
    found = Readings([], [])
    for part, its in zip(parts, names, strict=True):
        if reading := _read_part(subtable, without_second_units(part), its, hints):
            found.read.append(reading)
        else:
            found.unread.extend(part)
    return found


def _read_part(subtable: Subtable, columns: list[Column], named: list[str], hints: Hints) -> Reading | None:
    """Score the labels, choose the diameters, weigh the figures, share out the meanings, settle the units."""
    if not (sized := find_sizes(columns, hints.known)):
        return None
    columns, table, size = sized
    signs = weigh_figures(table, size)
    scores = {column: {name: total(each) for name, each in signs[column].items()} for column in signs}
    blocks = split_blocks(columns, scores, size, list(hints.pinned_names or named or hints.names))
    _add_tied_diameters(blocks, table, size)
    settler = Settler(columns, table, signs | _diameter_signs(table, size, blocks), dict(hints.stated))
    blocks = [settler.settle(block) for block in blocks]
    return Reading(subtable, settler.columns(), blocks, named, size.score + sum(b.score for b in blocks))


def _add_tied_diameters(blocks: list[ColumnBlock], table: Candidates, size: Diameters) -> None:
    if shafts := rival_shafts(table, blocks[0].columns, blocks[0].attributes):
        blocks[0].ties.append(shafts)
    elif size.rival and not any(size.rival[1] in block.columns.values() for block in blocks):
        blocks[0].ties.append((size.rival[0], [size.chosen[size.rival[0]], size.rival[1]]))


def _diameter_signs(table: Candidates, size: Diameters, blocks: list[ColumnBlock]) -> dict[Column, Signs]:
    keys = (block.columns[name] for block in blocks for name in size.chosen)
    signs = {column: dict(table.signs[column]) for column in keys}
    for column, name, sign in size.support:
        signs[column][name] = (*signs[column].get(name, ()), sign)
    return signs
