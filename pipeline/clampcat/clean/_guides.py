"""Tells the tables that only guide the reader: contents, overviews and order examples."""

from clampcat.clean._outcome import TableOutcome
from clampcat.clean._outline.side_tables import contents_entries, has_wide_ranges, overview_lines, shows_order
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.printed_rows import block_lines
from clampcat.extract import Table, Text

_LEAST_SERIES_OF_A_LIST = 3


def guide_taken_for(
    table: Table, readings: list[Reading], found: TableOutcome, around: list[Text]
) -> str | None:
    """What a table is that only helps the reader. Its sizes may be named like series, so they go first."""
    if readings and all(map(_lists_series, readings)):
        return "overview"
    if not readings and contents_entries(table):
        return "contents"
    found.overview = overview_lines(table) if not readings or has_wide_ranges(table) else []
    if found.overview:
        return "overview"
    return (
        "order_example" if shows_order(table, around) and not any(each.rated for each in readings) else None
    )


def _lists_series(reading: Reading) -> bool:
    """Whether each row is a series of its own, with its least or greatest figures in no order."""
    block = reading.blocks[0]
    lines = block_lines(block, reading.subtable, 0) if "series" in block.columns else []
    names = {line.entries["series"].cell.text for line in lines if line.has("series")}
    bores = [line.inner or 0 for line in lines]
    return len(names) == len(lines) >= _LEAST_SERIES_OF_A_LIST and bores != sorted(set(bores))
