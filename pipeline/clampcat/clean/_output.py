"""Where the readers of one document put what they have read."""

from typing import Any, Unpack

from clampcat._base.identity import UniqueIds
from clampcat._schema.arrow import Records
from clampcat._schema.finding import Details, Severity
from clampcat._vocabulary.numbers import Number
from clampcat.extract import Box, Cell, Table


class Output:
    def __init__(self, document: str, vendor: str | None) -> None:
        self.document = document
        self.vendor = vendor
        self.records = Records()
        self.ids = UniqueIds()

    def add(self, table: str, /, **values: Any) -> None:
        values["document"] = self.document
        self.records.append(table, values)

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
        value, resolution = number or (None, None)
        row = {
            "document": self.document,
            "row_id": row_id,
            "column_name": column_name,
            "printed": cell.text,
            "unit": unit,
            "value": value,
            "resolution": resolution,
            "origin": "ocr" if cell.confidence is not None else "shared" if shared else "printed",
            "reader": table.reader,
            "confidence": cell.confidence,
            "label": label or None,
        }
        row.update(cell_place(table, cell))
        self.records.append("cells", row)


def box_edges(box: Box | None) -> dict[str, float]:
    return dict(zip(("left_pt", "top_pt", "right_pt", "bottom_pt"), box or (), strict=False))


def cell_place(table: Table, cell: Cell) -> dict[str, Any]:
    """The columns of `cells` and `attributes` that say where a cell stands."""
    left, top, right, bottom = cell.box or (None, None, None, None)
    return {
        "page": cell.page or table.page,
        "line": cell.line,
        "sheet": table.sheet,
        "column_number": table.first_column + cell.col,
        "left_pt": left,
        "top_pt": top,
        "right_pt": right,
        "bottom_pt": bottom,
    }
