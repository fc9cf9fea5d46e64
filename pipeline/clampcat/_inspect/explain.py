"""Everything that the catalog knows about one row."""

from dataclasses import dataclass
from pathlib import Path

from clampcat._inspect.catalog import ROW_TABLES, find_row, read_catalog, rows_where
from clampcat._inspect.trace import column_of
from clampcat._inspect.words import Row, place, quantity
from clampcat._sidecar.values import CORRECTABLE, printed_columns, same_value
from clampcat._vocabulary.units import find_unit

_RELATED = ("cells", "attributes", "footnotes", "row_checks", "findings", "corrections", "sources")


@dataclass(frozen=True)
class Explanation:
    row: Row
    related: dict[str, list[Row]]  # the row's entries in each other table
    stale: bool  # its document can no longer be read
    columns: dict[str, Row]  # the trace of each value's printed column; none in an older catalog

    def values(self) -> list[tuple[str, ...]]:
        """For each value: column, value, printed text, place, and how it got from one to the other."""
        lines = []
        for column in printed_columns("hub_factors" if "k" in self.row else "ratings"):
            cells = [cell for cell in self.related["cells"] if cell["column_name"] == column]
            lines += [self._line(cell) for cell in sorted(cells, key=self._is_secondary)]
            if not cells and self.row[column] is not None:
                how = "the same as d" if column == "shaft_diameter_mm" else "from a mark or the header"
                lines.append((column, quantity(self.row[column], column), "", "", how))
        for extra in self.related["attributes"]:
            printed = " ".join(filter(None, [extra["printed"], extra["unit"]]))
            lines.append((extra["label"], "", printed, place(extra), "kept in attributes"))
        return lines

    def _is_secondary(self, cell: Row) -> bool:
        return cell["document"] != self.row["document"]

    def _line(self, cell: Row) -> tuple[str, ...]:
        column = cell["column_name"]
        if self._is_secondary(cell):
            value = "" if cell["value"] is None else quantity(cell["value"], column)
            return "", value, cell["printed"] or "", place(cell), f"as in {cell['document']}"
        return (
            column,
            quantity(self.row[column], column),
            cell["printed"] or "",
            place(cell),
            _how(cell, self.row[column]),
        )


def explain(catalog: Path, row_id: str) -> Explanation:
    tables = read_catalog(catalog, (*ROW_TABLES, *_RELATED, "documents", "document_columns"))
    row = find_row(tables, row_id)
    related = {name: rows_where(tables[name], row_id=row["row_id"]) for name in _RELATED}
    stale = bool(rows_where(tables["documents"], document=row["document"], state="stale"))
    own = (cell for cell in related["cells"] if cell["document"] == row["document"])
    traced = {
        cell["column_name"]: column_of(tables["document_columns"], cell, row["table_number"]) for cell in own
    }
    return Explanation(row, related, stale, {name: column for name, column in traced.items() if column})


def conversion(printed_unit: str | None, column: str) -> str | None:
    """Such as "1 in = 25.4 mm"; None where the printed unit is the catalog's."""
    own_unit = CORRECTABLE[column].unit
    if not printed_unit or not own_unit or printed_unit == own_unit:
        return None
    printed, own = find_unit(printed_unit), find_unit(own_unit)
    if not printed or not own or same_value(printed.factor, own.factor):
        return None
    return f"1 {printed_unit} = {printed.factor / own.factor:.6g} {own_unit}"


def _how(cell: Row, value: object) -> str:
    steps = [conversion(cell["unit"], cell["column_name"])]
    if cell["origin"] == "corrected":
        was = "" if cell["value"] is None else f" from {quantity(cell['value'], cell['column_name'])}"
        steps.append(f"corrected{was}")
    elif value is None:
        steps = ["gives no value"]
    elif cell["origin"] == "shared":
        steps.append("shared with other rows")
    if cell["confidence"] is not None:
        steps.append(f"read by OCR, {cell['confidence']:.0%} sure")
    return "; ".join(filter(None, steps)) or "as printed"
