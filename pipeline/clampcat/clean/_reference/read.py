"""Offers a table to the readers of reference tables. Most tables are ratings, so each is declined quickly."""

import re
from collections.abc import Sequence

from clampcat._vocabulary.numbers import Style, infer_style
from clampcat._vocabulary.phrases import REFERENCE
from clampcat.clean._output import Output
from clampcat.clean._reference.grid import Source
from clampcat.clean._reference.materials import read_materials
from clampcat.clean._reference.matrix import read_matrix
from clampcat.clean._reference.matrix_blocks import may_be_matrix
from clampcat.clean._reference.screws import is_thread, read_screws
from clampcat.extract import Table, Text

_K_WITH_THREE_DECIMALS = re.compile(r"1[.,]\d{3}")
_HEADER_LINES = 4
_CAPTION_LINES = 2


def read_reference(
    table: Table, number: int, preceding: Sequence[Text], style: Style | None, out: Output
) -> str | None:
    """The catalog's table that the content went to, or None, and then nothing was written."""
    matrix, screws, materials = may_be_matrix(table), _may_be_screws(table), _may_be_materials(table)
    if not (matrix or screws or materials):
        return None
    source = Source(table, number, style or _style(table), out)
    preceding = list(preceding)
    caption = " ".join(text.text for text in preceding[-_CAPTION_LINES:])
    if matrix and read_matrix(source, preceding):
        return "hub_factors"
    if screws and read_screws(source, caption):
        return "screws"
    if materials and read_materials(source, caption):
        return "materials"
    return None


def _may_be_screws(table: Table) -> bool:
    edge = (cell for cell in table.cells if cell.col == 0 or cell.row < 2)
    return sum(map(is_thread, edge)) >= 2


def _may_be_materials(table: Table) -> bool:
    edge = (cell for cell in table.cells if min(cell.row, cell.col) < _HEADER_LINES)
    words = " ".join(cell.text for cell in edge if any(map(str.isalpha, cell.text[:3])))
    return bool(REFERENCE["strength"].search(words))


def _style(table: Table) -> Style:
    """Where no figure proves a style, 30,000 or 30.000 is a whole number: no strength has three decimals."""
    designation, screw_class = REFERENCE["designation"], REFERENCE["screw_class"]
    texts = [
        cell.text
        for cell in table.cells
        if not designation.fullmatch(cell.text) and not screw_class.fullmatch(cell.text)
    ]
    figures = [text for text in texts if text[:1].isdigit()]
    factors = list(filter(_K_WITH_THREE_DECIMALS.fullmatch, figures)) if may_be_matrix(table) else []
    if style := infer_style(texts):
        return style
    if factors:
        return "decimal_comma" if factors[0][1] == "," else "decimal_point"
    return "decimal_point" if any("," in text for text in figures) else "decimal_comma"
