"""How the columns of a document were read, from its trace."""

from collections.abc import Iterator
from itertools import groupby

import pyarrow as pa

from clampcat._base.errors import UsageError
from clampcat._inspect.catalog import rows_where
from clampcat._inspect.words import Row, counted, place
from clampcat._schema.arrow import Tables


def traced_tables(tables: Tables, number: int | None = None) -> Iterator[tuple[str, list[Row]]]:
    """A heading and the columns for each part of one document's tables, or of the table with that number."""
    found = {table["table_number"]: table for table in tables["document_tables"].to_pylist()}
    if number is not None and number not in found:
        raise UsageError(f"There is no table {number}; the document has {counted(len(found), 'table')}.")
    wanted = (row for row in tables["document_columns"].to_pylist() if number in (None, row["table_number"]))
    for (its_number, part), columns in groupby(wanted, key=lambda row: (row["table_number"], row["part"])):
        table = found[its_number]
        where = ", ".join(filter(None, [f"Table {its_number}", f"part {part}" * (part > 1), place(table)]))
        what = " of ".join(filter(None, [table["content"] or "nothing taken", table["series"]]))
        yield f"{where}: {what}", list(columns)


def column_of(trace: pa.Table, cell: Row, table_number: int | None) -> Row | None:
    """The column that a cell stands in. A row may have its dimensions from a table nearby."""
    same = rows_where(trace, document=cell["document"], page=cell["page"], label=cell.get("label"))
    same = [column for column in same if column["column_number"] == cell["column_number"]]

    def distance(column: Row) -> tuple[int, bool]:
        return abs(column["table_number"] - (table_number or 0)), column["meaning"] != cell["column_name"]

    return min(same, key=distance, default=None)


def reasons(column: Row) -> list[str]:
    """The evidence, the runner-up and the words not understood, a line each."""
    lines: list[str] = column["evidence"].split("; ") if column["evidence"] else []
    if column["runner_up"]:
        runner_up = f"{column['runner_up']} ({column['runner_up_score']:.1f})"
        is_attribute = column["score"] is None
        lines = (
            [f"came closest to {runner_up}", *lines] if is_attribute else [*lines, f"runner-up: {runner_up}"]
        )
    return lines + [f"not understood: {column['unmatched_words']}"] * bool(column["unmatched_words"])
