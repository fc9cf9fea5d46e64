"""Writes a block of K values as rows of hub_factors, and the materials in its margins."""

from clampcat._base.identity import hub_factor_id
from clampcat._schema.finding import Severity
from clampcat._vocabulary.numbers import Number, is_dash
from clampcat._vocabulary.phrases import REFERENCE
from clampcat.clean._reference.grid import UNREADABLE, Grid, Source, distinct, flat, joined, transposed
from clampcat.clean._reference.material_names import split_names, strength_symbol
from clampcat.clean._reference.matrix_axes import Axes, Axis, fits
from clampcat.clean._reference.matrix_blocks import MatrixBlock
from clampcat.extract import Cell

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
    return sum(outcomes) > 0.9 * len(outcomes)


def _stress(axis: Axis, i: int, j: int) -> Number | None:
    label = axis.at(i, j)
    return label.number.scaled(axis.unit[1]) if label and axis.unit else None


def _write_factor(source: Source, cell: Cell, i: int, j: int, columns: dict[str, Axis | None]) -> None:
    out, k = source.out, source.value(cell)
    numbers: dict[str, Number | None] = {}
    for column, axis in columns.items():
        label = axis.at(i, j) if axis else None
        if axis and label:
            numbers[column] = label.number if column == "shape_factor" else _stress(axis, i, j)
    values = {column: number.value for column, number in numbers.items() if number}
    row_id = out.ids.take(hub_factor_id(out.vendor, *map(values.get, _NAMES)))
    source.add("hub_factors", cell, row_id=row_id, k=k and k.value, table_number=source.number, **values)
    out.cell(row_id, "k", source.table, cell, k)

    def finding(check_name: str, severity: Severity, column: str, message: str) -> None:
        out.finding(check_name, severity, message, row_id=row_id, column_name=column, **source.place(cell))

    printed = {"k": cell}
    for column, axis in columns.items():
        if axis and (label := axis.at(i, j)):
            printed[column] = label.cell
            unit = axis.unit[0] if axis.unit else None
            out.cell(row_id, column, label.table, label.cell, numbers[column], unit, label.shared)
    if missing := [column for column in columns if column not in values]:
        names = " and ".join(_NAMES[column] for column in missing)
        what = f"unit of the {names}" if missing[0] in printed else names
        message = f"K is printed as {flat(cell)}, but the {what} that it belongs to is missing or unreadable."
        finding("hub_factor_label", "error", missing[0], message)
    if not k and not is_dash(cell.text):
        finding("unreadable_cell", "error", "k", f'K is printed as "{flat(cell)}", which is no number.')
    for column, each in printed.items():
        if each.doubt:
            finding("doubtful_cell", "warning", column, f'"{flat(each)}" is in doubt: {each.doubt}.')


def write_margins(source: Source, grid: Grid, block: MatrixBlock, axes: Axes) -> None:
    """Text in line with the strengths names materials; whatever else labels a row goes to attributes."""
    taken = {(axis.across, axis.line) for axis in (axes.pressure, axes.strength, axes.shape) if axis}
    symbol = strength_symbol(joined(cell for row in block.label_rows for cell in grid[row]))
    sides = (
        (True, grid, block.label_rows, block.cols, block.label_cols),
        (False, transposed(grid), block.label_cols, block.rows, block.label_rows),
    )
    seen: set[tuple[str, float]] = set()
    for across, lines, margin, inside, outside in sides:
        for at in margin:
            slots = [lines[at][i] for i in inside]
            cells = [cell for cell in distinct(slots) if not is_dash(cell.text)]
            if not cells or any(REFERENCE["matrix_label"].search(flat(cell)) for cell in cells):
                continue
            for cell in cells:
                names = _material_names(cell) if across == axes.strength.across else []
                covered = [
                    _stress(axes.strength, i, i) for i, slot in enumerate(slots) if names and slot is cell
                ]
                strengths = sorted(number.value for number in covered if number)
                if strengths:
                    _write_materials(source, cell, names, strengths, symbol, seen)
                elif (across, at) not in taken and (not across or len(cells) > 1):
                    source.add_attribute(cell, None, joined(lines[at][i] for i in outside))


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
