"""Where the readers of one document put what they have read."""

from typing import Any, Unpack

from clampcat._base.identity import UniqueIds
from clampcat._schema.arrow import Records
from clampcat._schema.finding import Details, Severity
from clampcat._vocabulary.numbers import Number
from clampcat.extract import Box, Cell, Table

_EDGES = ("left_pt", "top_pt", "right_pt", "bottom_pt")
_NO_NUMBER, _NO_BOX = (None, None), (None,) * len(_EDGES)


class Output:
    def __init__(self, document: str, vendor: str | None) -> None:
        self.document = document
        self.vendor = vendor
        self.records = Records()
        self.ids = UniqueIds()

    def add(self, table: str, /, **values: Any) -> None:
        self.records.add(table, document=self.document, **values)

    def finding(self, check_name: str, severity: Severity, message: str, **more: Unpack[Details]) -> None:
        """With a `row_id`, validation sets that row's status from the severity."""
        self.add("findings", check_name=check_name, severity=severity, message=message, **more)

    def cell(
        self,
        row_id: str,
        column_name: str,
        table: Table,
        cell: Cell,
        number: Number | None = None,
        unit: str | None = None,
        shared: bool = False,
        label: str | None = None,
    ) -> None:
        """Records where a value came from. `number` is in the catalog's unit."""
        origin = "ocr" if cell.confidence is not None else "shared" if shared else "printed"
        reading = (cell.text, unit, *(number or _NO_NUMBER), origin, table.reader, cell.confidence)
        # By position, since this table has most of a catalog's rows.
        self.records.append(
            "cells", (row_id, column_name, *reading, self.document, *_place(table, cell), label or None)
        )


def box_edges(box: Box | None) -> dict[str, float]:
    return dict(zip(_EDGES, box or (), strict=False))


def cell_place(table: Table, cell: Cell) -> dict[str, Any]:
    """The columns of `cells` and `attributes` that say where a cell stands."""
    return dict(zip(("page", "line", "sheet", "column_number", *_EDGES), _place(table, cell), strict=True))


def _place(table: Table, cell: Cell) -> tuple[object, ...]:
    column_number = table.first_column + cell.col
    return cell.page or table.page, cell.line, table.sheet, column_number, *(cell.box or _NO_BOX)
