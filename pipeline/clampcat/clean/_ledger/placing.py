"""Finds where each figure of the tables went, by looking for it in what is about to be published."""

import re
from collections import defaultdict
from enum import IntEnum
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from clampcat._schema.arrow import Tables
from clampcat.clean._figures import FIGURE, is_value
from clampcat.clean._ledger.printed import PLACE_COLUMNS, Entry, box_of, sheet_of

_ROW_PITCH = 2  # heights of a line
_PAGES_AT_ONCE, _LINES_AT_ONCE = 50, 3000
_DIGITS = re.compile(r"\d+")
# These keep no place for their axes and values.
REFERENCE_TABLES = ("hub_factors", "screws", "materials")


class Fate(IntEnum):
    """Named as the columns of `page_figures`."""

    in_columns = 0
    in_attributes = 1
    in_other_tables = 2
    in_text = 3
    unplaced = 4


def find_fates(printed: pa.Table, contents: list[str | None], tables: Tables) -> NDArray[np.int8]:
    """Gives the fate of each printed cell. `contents` says what each of the document's tables was read as.

    What is found nowhere is unplaced. Nearly all cells are found by their very place and text, in one join.
    """
    published = _published(tables)
    found, keys = _join(printed, published)
    published = published.append_column("key", pa.array(keys))
    fates = np.append(published["fate"].to_numpy(), Fate.unplaced).astype(np.int8)[found]
    positions = printed["table"].fill_null(-1).to_numpy()
    was_read = np.array([content is not None for content in contents] + [False])[positions]
    missing = np.flatnonzero(was_read & (found < 0))
    if len(missing):
        search = _Search(printed, published, found, tables)
        for index, entry in zip(missing, printed.take(missing).to_pylist(), strict=True):
            fates[index] = search.fate(entry, contents[entry["table"]])
    return fates


def _published(tables: Tables) -> pa.Table:
    """Gives the published cells and attributes, each with its row and its fate."""
    cells, attributes = tables["cells"], tables["attributes"]
    return pa.concat_tables(
        table.select([*PLACE_COLUMNS, "row_id"]).append_column(
            "fate", pa.array(np.full(table.num_rows, fate, np.int8))
        )
        for table, fate in ((cells, Fate.in_columns), (attributes, Fate.in_attributes))
    )


def _join(printed: pa.Table, published: pa.Table) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """For each printed and each published cell, the first published one of its place and text, or -1."""
    tables = (printed, published)
    stretches = [_stretches(table) for table in tables]
    found = [np.full(table.num_rows, -1, np.int32) for table in tables]
    for stretch in np.unique(stretches[1]):
        rows = [np.flatnonzero(each == stretch) for each in stretches]
        keys = [_keys(table.filter(each == stretch)) for table, each in zip(tables, stretches, strict=True)]
        for result, own, key in zip(found, rows, keys, strict=True):
            first = pc.index_in(key, value_set=keys[1].combine_chunks()).fill_null(-1).to_numpy()
            result[own] = np.append(rows[1], -1)[first]
    return found[0], found[1]


def _stretches(table: pa.Table) -> NDArray[np.int32]:
    """Numbers the parts of a document that are joined at once. The keys of all would double the memory."""
    parts = pc.divide(table["page"], _PAGES_AT_ONCE), pc.divide(table["line"], _LINES_AT_ONCE)
    return pc.coalesce(*parts).fill_null(0).cast(pa.int32()).to_numpy()


def _keys(table: pa.Table) -> pa.ChunkedArray:
    """On a page the box tells the place; the column changes where a table is turned."""
    across = pc.coalesce(table["left_pt"], table["column_number"].cast(pa.float64()))
    down = pc.coalesce(table["top_pt"], table["line"].cast(pa.float64()))
    parts = (table["page"], table["sheet"], across, down, table["printed"])
    return pc.binary_join_element_wise(*(part.cast(pa.string()).fill_null("") for part in parts), "\0")


def _runs(text: str | None) -> set[str]:
    return set(_DIGITS.findall(text or ""))


def _significant(text: str) -> str:
    """Gives a number's digits without what a change of unit or of number style alters."""
    return "".join(_DIGITS.findall(text)).strip("0")


class _Search:
    """Looks for the cells that were not published just as they were printed."""

    def __init__(
        self, printed: pa.Table, published: pa.Table, found: NDArray[np.int32], tables: Tables
    ) -> None:
        self._published, self._found, self._tables = published, found, tables
        self._rows = (printed["table"].cast(pa.int64()).fill_null(-1).to_numpy() << 32) + (
            printed["row"].fill_null(0).to_numpy()
        )

    def fate(self, entry: Entry, content: str | None) -> Fate:
        if content == "design_rules":  # they are put in other words, so their figures cannot be traced
            return Fate.in_columns
        if (moved := self._moved(entry)) is not None:
            return moved
        figures = FIGURE.findall(entry["printed"])
        if content in REFERENCE_TABLES and self._reference_values.issuperset(map(_significant, figures)):
            return Fate.in_columns
        if not entry["among_values"] or self._labels.issuperset(figures):
            return Fate.in_text
        # Attributes keep neither the place of their sizes nor the label.
        if content == "attributes" and (entry["printed"] in self._sizes or not is_value(entry["printed"])):
            return Fate.in_attributes
        return Fate.in_columns if _runs(entry["printed"]) <= self._printed_elsewhere(entry) else Fate.unplaced

    def _moved(self, entry: Entry) -> Fate | None:
        """Finds a cell that was cut up, shifted, turned or read by a second reader, by its digits."""
        box = box_of(entry)
        fate, wanted = None, _runs(entry["printed"])
        for other in self._unclaimed.get((*sheet_of(entry), entry["line"]), ()):
            own = box_of(other)
            touches = (
                not box
                or not own
                or (own[0] < box[2] and box[0] < own[2] and own[1] < box[3] and box[1] < own[3])
            )
            if touches and (shared := wanted & other["runs"]):
                fate, wanted = Fate(other["fate"]), wanted - shared
        return None if wanted else fate

    @cached_property
    def _unclaimed(self) -> dict[tuple[int | None, str | None, int | None], list[Entry]]:
        """By page and line, what was published from places at which no such cell was printed.

        One such cell shows that the columns of its line cannot be trusted, so the whole line is given.
        """
        published = self._published
        claimed = pa.array(np.isin(published["key"].to_numpy(), self._found))
        has_figure = pc.match_substring_regex(published["printed"], r"\p{Nd}")
        moved = pc.and_not(has_figure, claimed)
        lines = pc.unique(published["line"].filter(moved)).drop_null()
        unclaimed = defaultdict(list)
        for entry in published.filter(pc.or_kleene(moved, pc.is_in(published["line"], lines))).to_pylist():
            # A second unit on a row of its own is published at the place of the first.
            if box := box_of(entry):
                entry["bottom_pt"] += _ROW_PITCH * (box[3] - box[1])
            entry["runs"] = _runs(entry["printed"])
            for line in (entry["line"], entry["line"] + 1) if entry["line"] else (None,):
                unclaimed[*sheet_of(entry), line].append(entry)
        return unclaimed

    def _printed_elsewhere(self, entry: Entry) -> set[str]:
        """Gives the digits that the parts of this cell's row have from other rows, as a repeated size is."""
        row = (entry["table"] << 32) + entry["row"]
        own = set(self._found[self._by_row.get(row, [])].tolist()) - {-1}
        owners = {self._published["row_id"][index].as_py() for index in own} - {None}
        keys, texts = self._published["key"], self._published["printed"]
        in_row = {keys[index].as_py() for index in own}
        others = (
            index for owner in owners for index in self._by_owner[owner] if keys[index].as_py() not in in_row
        )
        return {run for index in others for run in _runs(texts[index].as_py())}

    @cached_property
    def _by_row(self) -> dict[int, list[int]]:
        incomplete = np.isin(self._rows, self._rows[self._found < 0])
        rows = defaultdict(list)
        for index in np.flatnonzero(incomplete & (self._found >= 0)).tolist():
            rows[int(self._rows[index])].append(index)
        return rows

    @cached_property
    def _by_owner(self) -> dict[str, list[int]]:
        owners = self._published["row_id"]
        placed = self._found[[index for indexes in self._by_row.values() for index in indexes]]
        wanted = np.flatnonzero(pc.is_in(owners, value_set=pc.unique(owners.take(placed))).to_numpy())
        indexes = defaultdict(list)
        for index, owner in zip(wanted.tolist(), owners.take(wanted).to_pylist(), strict=True):
            indexes[owner].append(index)
        return indexes

    @cached_property
    def _sizes(self) -> set[str]:
        """The sizes that attributes are given for."""
        cells = self._tables["cells"].filter(pc.field("column_name") == "inner_diameter_mm")
        return {
            *pc.unique(cells["printed"]).to_pylist(),
            *pc.unique(self._tables["attributes"]["item"]).to_pylist(),
        }

    @cached_property
    def _labels(self) -> set[str]:
        """The figures in the labels of columns and in the names of series."""
        sources = (
            ("cells", "label"),
            ("attributes", "label"),
            ("ratings", "series"),
            ("attributes", "series"),
        )
        texts = (
            text for name, column in sources for text in pc.unique(self._tables[name][column]).to_pylist()
        )
        return {figure for text in texts if text for figure in FIGURE.findall(text)}

    @cached_property
    def _reference_values(self) -> set[str]:
        return {
            _significant(figure)
            for name in REFERENCE_TABLES
            for column in self._tables[name].drop_columns(["document", "page", "line"]).columns
            for value in pc.unique(column).drop_null().to_pylist()
            for figure in FIGURE.findall(f"{value:.10g}" if isinstance(value, float) else str(value))
        }
