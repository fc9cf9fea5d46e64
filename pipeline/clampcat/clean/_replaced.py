"""Puts the tables that a steward has pasted into the sidecar in place of damaged ones."""

import csv
import io
from collections.abc import Iterable, Iterator
from itertools import count, groupby

from clampcat._sidecar.model import Sidecar, TableOverride
from clampcat.extract import Block, Cell, Problem, Table

PASTED = "pasted"  # the reader of such a table


def with_replacements(blocks: Iterable[Block], sidecar: Sidecar) -> Iterator[Block]:
    """The blocks, with each table that an entry replaces exchanged for the entry's. Its place stays."""
    entries = [entry for entry in sidecar.tables if entry.replace]
    if not entries:
        yield from blocks
        return
    numbers = count(1)
    for page, group in groupby(blocks, key=lambda block: block.page):
        on_page = list(group)
        places = {next(numbers): at for at, block in enumerate(on_page) if isinstance(block, Table)}
        for entry in (entry for entry in entries if entry.page in (None, page)):
            chosen = [at for number, at in places.items() if entry.number in (None, number)]
            if len(chosen) > 1:
                message = (
                    f"The sidecar replaces the table of page {page}, which has {len(chosen)}. Nothing is "
                    "replaced until the entry gives the table's `number`."
                )
                on_page.append(Problem(message, page, advisory=True))
            elif chosen and isinstance(damaged := on_page[chosen[0]], Table):
                on_page[chosen[0]] = _pasted(entry, damaged)
        yield from on_page


def _pasted(entry: TableOverride, damaged: Table) -> Table:
    records = csv.reader(io.StringIO(entry.replace, newline=""), csv.excel_tab)
    rows = [fields for fields in records if any(map(str.strip, fields))]
    cells = [
        Cell(
            row,
            col,
            "\n".join(" ".join(line.split()) for line in text.strip().splitlines()),
            line=damaged.line,
        )
        for row, fields in enumerate(rows)
        for col, text in enumerate(fields)
        if text.strip()
    ]
    return Table(cells, PASTED, damaged.page, damaged.line, damaged.sheet, damaged.box, spans_known=False)
