"""Watches a document's blocks, and closes the account once its tables are made."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy as np
import pyarrow as pa

from clampcat._schema.arrow import Tables
from clampcat.clean._figures import FIGURE
from clampcat.clean._ledger.loose import Frame, loose_figures
from clampcat.clean._ledger.placing import Fate, find_fates
from clampcat.clean._ledger.printed import Entry, PrintedFigures, Sheet
from clampcat.clean._ledger.report import with_account
from clampcat.clean._replaced import PASTED
from clampcat.extract import Block, Problem, Table, Text


class Ledger:
    def __init__(self) -> None:
        self._printed = PrintedFigures()
        self._in_text: Counter[Sheet] = Counter()  # has every page that was seen
        self._places: list[tuple[object, ...]] = []  # of the tables

    def watch(self, blocks: Iterable[Block]) -> Iterator[Block]:
        """Yields the blocks, but for the problems that list lost figures: the ledger reports those itself."""
        for sheet, own in groupby(blocks, key=lambda block: (block.page, block.sheet)):
            texts: list[Text] = []
            frames: list[Frame | None] = []
            for block in own:
                if isinstance(block, Problem) and block.figures:
                    self._printed.add_lost(block)
                    continue
                if isinstance(block, Table):
                    self._printed.add_table(block, len(self._places))
                    left, top, *_ = block.box or (None, None)
                    self._places.append((block.page, block.sheet, block.line, left, top))
                    frames.append(Frame.of(block))
                elif isinstance(block, Text):
                    texts.append(block)
                yield block
            loose = loose_figures(texts, [frame for frame in frames if frame])
            self._printed.add_loose(loose)
            self._in_text[sheet] += _count(texts) - _count(loose)

    def close(self, tables: Tables) -> Tables:
        """Adds `page_figures`, `unplaced_figures` and the findings on them to a document's tables."""
        found = self._found_tables(tables["document_tables"])
        printed = self._printed.table()
        fates = find_fates(printed, [row.get("content") for row in found], tables)
        positions, pages = printed["table"].fill_null(-1).to_numpy(), printed["page"].fill_null(0).to_numpy()
        other_tables = [position for position, row in enumerate(found) if row.get("taken_for")]
        on_other_pages = (positions < 0) & np.isin(pages, _pages_of_other_products(tables))
        fates[np.isin(positions, other_tables) | on_other_pages] = Fate.in_other_tables
        # What a damaged table lost, the steward has pasted.
        pasted = [row["page"] for row in found if row.get("reader") == PASTED and row["page"]]
        fates[(positions < 0) & np.isin(pages, pasted)] = Fate.in_columns
        return with_account(tables, printed.append_column("fate", pa.array(fates)), found, self._in_text)

    def _found_tables(self, document_tables: pa.Table) -> list[Entry]:
        """Gives each table that went by its row of `document_tables`, or nothing if it has none."""
        rows: dict[tuple[object, ...], list[Entry]] = {}
        for row in document_tables.to_pylist():
            place = tuple(row[name] for name in ("page", "sheet", "line", "left_pt", "top_pt"))
            rows.setdefault(place, []).append(row)
        return [rows[place].pop(0) if rows.get(place) else {} for place in self._places]


def _count(texts: list[Text]) -> int:
    return len(FIGURE.findall(" ".join(text.text for text in texts)))


def _pages_of_other_products(tables: Tables) -> list[int]:
    """Gives the pages that the outline or their tables show to be about other products alone."""
    products: dict[int, str] = {}
    for section in tables["sections"].to_pylist():
        if section["page"] and section["product"]:
            pages = range(section["page"], (section["last_page"] or section["page"]) + 1)
            products |= dict.fromkeys(pages, section["product"])
    found = tables["document_tables"].to_pylist()
    products |= {row["page"]: "other" for row in found if row["taken_for"] == "other_product"}
    products |= {row["page"]: "ours" for row in found if row["content"]}
    return [page for page, product in products.items() if page and product == "other"]
