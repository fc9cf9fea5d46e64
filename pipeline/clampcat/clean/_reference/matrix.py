"""K matrices: the factor for the least hub diameter by pressure, shape factor and yield strength."""

from collections.abc import Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

from clampcat._vocabulary.numbers import Number
from clampcat._vocabulary.phrases import REFERENCE
from clampcat.clean._output import Output
from clampcat.clean._reference.grid import Grid, Source, distinct, flat, transposed, unit_in
from clampcat.clean._reference.matrix_axes import Axes, Axis, AxisLabel, choose_axes, read_axis
from clampcat.clean._reference.matrix_blocks import MatrixBlock, find_blocks
from clampcat.clean._reference.matrix_rows import write_factors, write_margins
from clampcat.extract import Cell, Text

_CAPTION_LINES = 4
_LEAST_VALUES = 6
_MOST_LABEL_COLUMNS = 7
_LEAST_STRENGTH_MPA, _GREATEST_STRENGTH_MPA, _LEAST_STRENGTH_PSI = 140, 1000, 10_000
# The axes of each document's latest block, for a block that continues it without a header.
_latest: WeakKeyDictionary[Output, Axes] = WeakKeyDictionary()


def read_matrix(source: Source, preceding: Sequence[Text]) -> bool:
    """Write the table's hub factors. False, and nothing is written, if it is no K matrix."""
    grid = source.table.grid()
    captions = [Cell(0, 0, text.text, box=text.box, line=text.line) for text in preceding[-_CAPTION_LINES:]]
    found = list(find_blocks(grid))
    if _is_ratings(grid, found):
        return False
    blocks = [(block, _find_axes(source, grid, block, captions)) for block in found]
    if sum(len(block.rows) * len(block.cols) * (1 if axes else -1) for block, axes in blocks) < _LEAST_VALUES:
        return False
    for block, axes in blocks:
        if axes:
            write_factors(source, grid, block, axes)
            write_margins(source, grid, block, axes)
            continue
        cells = distinct(grid[row][col] for row in block.rows for col in block.cols)
        for cell in cells:
            source.add_attribute(cell, None, "K")
        if cells:
            message = f"{len(cells)} values of a K table fit no labels around them. They are in attributes."
            source.warn("hub_factor_label", cells[0], message)
    return True


def _is_ratings(grid: Grid, blocks: list[MatrixBlock]) -> bool:
    """Lengths in inches look like K, and among many columns two may fit the formula by chance."""
    if any(len(block.label_cols) > _MOST_LABEL_COLUMNS for block in blocks):
        return True
    rows = {row for block in blocks for row in block.label_rows}
    return bool(unit_in((flat(cell) for row in rows for cell in distinct(grid[row])), "torque"))


def _find_axes(source: Source, grid: Grid, block: MatrixBlock, captions: list[Cell]) -> Axes | None:
    values = [
        (i, j, number.value)
        for i, row in enumerate(block.rows)
        for j, col in enumerate(block.cols)
        if (number := source.value(grid[row][col]))
    ]
    header = distinct(cell for row in block.label_rows for cell in grid[row])
    candidates = [
        *_line_axes(source, grid, block.label_rows, block.cols, block.label_cols, across=True),
        *_line_axes(source, transposed(grid), block.label_cols, block.rows, block.label_rows, across=False),
        *_caption_axes(source, [*header, *reversed(captions)], len(block.rows)),
    ]
    axes = choose_axes(candidates, values)
    if not (axes and axes.shape) and source.out in _latest:
        axes = choose_axes(candidates + _continued(_latest[source.out], block), values) or axes
    if axes:
        axes = _latest[source.out] = _with_units(axes, [flat(cell) for cell in (*header, *captions)])
    return axes


def _line_axes(
    source: Source, grid: Grid, lines: list[int], inside: list[int], outside: list[int], across: bool
) -> list[Axis]:
    axes = (
        read_axis([grid[at][i] for i in inside], [grid[at][i] for i in outside], across, at, source)
        for at in lines
    )
    return [axis for axis in axes if axis]


def _caption_axes(source: Source, cells: list[Cell], row_count: int) -> list[Axis]:
    """A shape factor for the whole block, as in "C = 0,8"."""
    axes: dict[float, Axis] = {}
    for cell in cells:
        for printed in REFERENCE["shape_caption"].findall(flat(cell)):
            value = float(printed.replace(",", "."))
            label = AxisLabel(Number(value, 0.1), cell, source.table, shared=True)
            axes.setdefault(value, Axis([label] * row_count, across=False))
    return [axis for value, axis in axes.items() if value]


def _continued(earlier: Axes, block: MatrixBlock) -> list[Axis]:
    axes = [
        replace(axis, line=None)
        for axis in (earlier.pressure, earlier.strength, earlier.shape)
        if axis and len(axis.labels) == len(block.cols if axis.across else block.rows)
    ]
    if earlier.shape and earlier.shape.cell_count == 1:
        label = next(filter(None, earlier.shape.labels))
        axes.append(Axis([label] * len(block.rows), across=False))
    return axes


def _with_units(axes: Axes, header: list[str]) -> Axes:
    """The formula holds only if both stresses have one unit, so a unit printed once serves both."""
    unit = (
        axes.pressure.unit or axes.strength.unit or unit_in(header, "pressure") or _only_unit(axes.strength)
    )
    return replace(
        axes,
        pressure=replace(axes.pressure, unit=axes.pressure.unit or unit),
        strength=replace(axes.strength, unit=axes.strength.unit or unit),
    )


def _only_unit(strength: Axis) -> tuple[str, float] | None:
    """The unit that the size of the strengths leaves no doubt about; ksi and kgf/mm² look alike."""
    if strength.typical > _LEAST_STRENGTH_PSI:
        return unit_in(["psi"], "pressure")
    return (
        unit_in(["MPa"], "pressure")
        if _LEAST_STRENGTH_MPA <= strength.typical <= _GREATEST_STRENGTH_MPA
        else None
    )
