"""The number in a cell."""

from clampcat._vocabulary.numbers import Number, Style, parse_number
from clampcat.extract import Cell


def cell_number(cell: Cell, style: Style) -> Number | None:
    """Parses the cell's text; a spreadsheet's own value needs no style."""
    if cell.number is None:
        return parse_number(cell.text, style)
    decimals = f"{cell.number:.10f}".rstrip("0").partition(".")[2]
    return Number(cell.number, 10.0 ** -len(decimals))
