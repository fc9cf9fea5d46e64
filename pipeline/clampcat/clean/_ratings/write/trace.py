"""Writes how each column of a table was read, and why."""

from typing import Any

from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat.clean._output import Output, box_edges
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.outcome import total
from clampcat.clean._ratings.grid.unmatched import unmatched_words
from clampcat.clean._ratings.read.grids import ReadSubtable
from clampcat.extract import Box


def write_trace(out: Output, table_number: int, parts: list[ReadSubtable]) -> None:
    for number, part in enumerate(parts, 1):
        table = part.subtable.table
        for column in part.columns:
            first = next(filter(None, column.cells), None)
            out.add(
                "document_columns",
                page=(first and first.page) or table.page,
                line=table.line,
                table_number=table_number,
                part=number,
                position=column.position,
                column_number=table.first_column + column.grid_col,
                **_reading(column),
                **box_edges(_box(column)),
            )


def _reading(column: Column) -> dict[str, Any]:
    unit = column.unit or next(reversed(column.printed_units), None)
    runner_up, its_score = column.runner_up or (None, None)
    return {
        "label": column.label.text or None,
        "meaning": column.meaning,
        "unit": unit and unit.symbol,
        "unmatched_words": " ".join(unmatched_words(column.label)) or None,
        "score": round(total(column.evidence), 2) if column.meaning not in (None, ATTRIBUTE) else None,
        "evidence": "; ".join(str(sign).replace(";", ",") for sign in column.evidence) or None,
        "runner_up": runner_up,
        "runner_up_score": its_score and round(its_score, 2),
    }


def _box(column: Column) -> Box | None:
    """The box around its values, without the cells that span other columns too."""
    boxes = [cell.box for cell in column.cells if cell and cell.box and cell.colspan == 1]
    if not boxes:
        return None
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)
