"""Writes a block of K values as rows of hub_factors, and the materials in its margins."""

from collections.abc import Iterator
from typing import NamedTuple

from clampcat._base.identity import hub_factor_id
from clampcat._schema.finding import Severity
from clampcat._vocabulary.numbers import Number, is_dash
from clampcat._vocabulary.phrases import REFERENCE
from clampcat.clean._reference.grid import (
    UNREADABLE,
    Grid,
    GridLine,
    Source,
    distinct,
    flat,
    joined,
    transposed,
)
from clampcat.clean._reference.material_names import split_names, strength_symbol
from clampcat.clean._reference.matrix_axes import Axes, Axis, fits
from clampcat.clean._reference.matrix_blocks import MatrixBlock
from clampcat.extract import Cell

_FITTING_WITHOUT_SHAPE = 0.9  # the share of the values
_NAMES = {
    "hub_pressure_mpa": "pressure",
    "shape_factor": "shape factor",
    "yield_strength_mpa": "yield strength",
}


def write_factors(source: Source, grid: Grid, block: MatrixBlock, axes: Axes) -> None:
    slots = [
        (i, j, cell)
        for i, row in enumerate(block.rows)
        for j, col in enumerate(block.cols)
        if (cell := grid[row][col])
    ]
    columns: dict[str, Axis | None] = {
        "hub_pressure_mpa": axes.pressure,
        "shape_factor": axes.shape,
        "yield_strength_mpa": axes.strength,
    }
    if not axes.shape and _needs_no_shape(source, slots, axes):
        del columns["shape_factor"]
    for i, j, cell in slots:
        _write_factor(source, cell, i, j, columns)


def _needs_no_shape(source: Source, slots: list[tuple[int, int, Cell]], axes: Axes) -> bool:
    """Some vendors have no shape factor, which comes to C = 1."""
    outcomes = [
        fits(k.value, pressure.value / strength.value)
        for i, j, cell in slots
        if (k := source.value(cell))
        and (pressure := _stress(axes.pressure, i, j))
        and (strength := _stress(axes.strength, i, j))
    ]
    return sum(outcomes) > _FITTING_WITHOUT_SHAPE * len(outcomes)


def _stress(axis: Axis, i: int, j: int) -> Number | None:
    label = axis.at(i, j)
    return label.number.scaled(axis.unit[1]) if label and axis.unit else None


def _write_factor(source: Source, cell: Cell, i: int, j: int, columns: dict[str, Axis | None]) -> None:
    out, k = source.out, source.value(cell)
    labelled = {name: (axis, label) for name, axis in columns.items() if axis and (label := axis.at(i, j))}
    numbers = {
        name: label.number if name == "shape_factor" else _stress(axis, i, j)
        for name, (axis, label) in labelled.items()
    }
    values = {name: number.value for name, number in numbers.items() if number}
    row_id = out.ids.take(hub_factor_id(out.vendor, *map(values.get, _NAMES)))
    source.add("hub_factors", cell, row_id=row_id, k=k and k.value, table_number=source.number, **values)
    out.cell(row_id, "k", source.table, cell, k)
    for name, (axis, label) in labelled.items():
        unit = axis.unit[0] if axis.unit else None
        out.cell(row_id, name, label.table, label.cell, numbers[name], unit, label.shared, axis.head)
    printed = {"k": cell} | {name: label.cell for name, (_, label) in labelled.items()}
    for check, severity, column, message in _faults(printed, k, [n for n in columns if n not in values]):
        out.finding(check, severity, message, row_id=row_id, column_name=column, **source.place(cell))


def _faults(
    printed: dict[str, Cell], k: Number | None, missing: list[str]
) -> Iterator[tuple[str, Severity, str, str]]:
    """Check, severity, column and message for each fault of one K."""
    text = flat(printed["k"])
    if missing:
        names = " and ".join(_NAMES[column] for column in missing)
        what = f"unit of the {names}" if missing[0] in printed else names
        message = f"K is printed as {text}, but the {what} that it belongs to is missing or unreadable."
        yield "hub_factor_label", "error", missing[0], message
    if not k and not is_dash(text):
        yield "unreadable_cell", "error", "k", f'K is printed as "{text}", which is no number.'
    for column, cell in printed.items():
        if cell.doubt:
            yield "doubtful_cell", "warning", column, f'"{flat(cell)}" is in doubt: {cell.doubt}.'


def write_margins(source: Source, grid: Grid, block: MatrixBlock, axes: Axes) -> None:
    """Text in line with the strengths names materials; whatever else labels a row goes to attributes."""
    taken = {(axis.across, axis.line) for axis in (axes.pressure, axes.strength, axes.shape) if axis}
    symbol = strength_symbol(joined(cell for row in block.label_rows for cell in grid[row]))
    seen: set[tuple[str, float]] = set()
    for margin in _margins(grid, block):
        for cell in margin.cells:
            if strengths := _strengths_named(cell, margin, axes.strength):
                _write_materials(source, cell, _material_names(cell), strengths, symbol, seen)
            elif (margin.across, margin.line) not in taken and (not margin.across or len(margin.cells) > 1):
                source.add_attribute(cell, None, margin.head)


class _Margin(NamedTuple):
    """A row above or below a block (`across`), or a column beside it."""

    across: bool
    line: int
    slots: GridLine
    cells: list[Cell]
    head: str


def _margins(grid: Grid, block: MatrixBlock) -> Iterator[_Margin]:
    """The lines around the block, without those that only name an axis."""
    sides = (
        (True, grid, block.label_rows, block.cols, block.label_cols),
        (False, transposed(grid), block.label_cols, block.rows, block.label_rows),
    )
    for across, lines, margin, inside, outside in sides:
        for at in margin:
            slots = [lines[at][i] for i in inside]
            cells = [cell for cell in distinct(slots) if not is_dash(cell.text)]
            if not any(REFERENCE["matrix_label"].search(flat(cell)) for cell in cells):
                yield _Margin(across, at, slots, cells, joined(lines[at][i] for i in outside))


def _strengths_named(cell: Cell, margin: _Margin, strength: Axis) -> list[float]:
    """The strengths that a cell of materials stands in line with."""
    if margin.across != strength.across or not _material_names(cell):
        return []
    covered = (_stress(strength, i, i) for i, slot in enumerate(margin.slots) if slot is cell)
    return sorted(number.value for number in covered if number)


def _material_names(cell: Cell) -> list[str]:
    lines = cell.text.split("\n")
    names = split_names("\n".join(line for line in lines if not line.strip().isdecimal()))
    return [name for name in names if UNREADABLE not in name and REFERENCE["material_name"].search(name)]


def _write_materials(
    source: Source,
    cell: Cell,
    names: list[str],
    strengths: list[float],
    symbol: str | None,
    seen: set[tuple[str, float]],
) -> None:
    for name in names:
        if (name, strengths[0]) not in seen:
            seen.add((name, strengths[0]))
            source.add(
                "materials",
                cell,
                material=name,
                yield_strength_mpa=strengths[0],
                max_yield_strength_mpa=strengths[-1] if strengths[-1] > strengths[0] else None,
                strength_symbol=symbol,
            )
