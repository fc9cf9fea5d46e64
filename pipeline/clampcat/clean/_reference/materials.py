"""Tables of materials with their yield strengths, a material to a row or to a column."""

from dataclasses import dataclass

from clampcat._vocabulary.numbers import is_dash, parse_number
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
    unit_in,
)
from clampcat.clean._reference.material_names import split_names, strength_symbol
from clampcat.extract import Cell

_NUMBER = r"\d+(?:[.,]\d+)?"
_STRENGTH = REFERENCE.compile(r"<roughly>? ?(\d[\d.,' ]*?)(?: ?<to> ?(\d[\d.,' ]*))?")
_BETWEEN = REFERENCE.compile(
    rf"(?<![\w.,])({_NUMBER}) ?(?:mm )?(?:[<≤]=? ?[^\d<≤]{{1,3}}\d? ?[<≤]=?|≤|<to>) ?({_NUMBER})"
)
_UP_TO = REFERENCE.compile(rf"<up_to> ?({_NUMBER})")
_ABOVE = REFERENCE.compile(rf"<above> ?({_NUMBER})")
_NAME_COLUMNS = 4

Range = tuple[float | None, float | None]


@dataclass(frozen=True)
class _MaterialColumn:
    label: str
    slots: GridLine


def read_materials(source: Source, caption: str) -> bool:
    grid = source.table.grid()
    return any(_read(source, each, caption) for each in (grid, transposed(grid)))


def _read(source: Source, grid: Grid, caption: str) -> bool:
    start = next((at for at, line in enumerate(grid) if _is_material_row(source, line)), None)
    if start is None:
        return False
    columns = [
        _MaterialColumn(label, slots)
        for label, slots in zip(
            _labels(source, grid[:start], len(grid[0])), transposed(grid[start:]), strict=True
        )
    ]
    names = [column for column in columns[:_NAME_COLUMNS] if _holds_names(source, column)]
    header = f"{joined(cell for line in grid for cell in line if not _is_figure(source, cell))} {caption}"
    strengths = [column for column in columns if column not in names and _holds_yield(source, column, header)]
    is_ratings = unit_in((column.label for column in columns), "torque")
    if not names or not strengths or is_ratings:
        return False
    others = [column for column in columns if column not in names and column not in strengths]
    diameters = next((column for column in others if _holds_diameters(column)), None)
    symbols = next((column for column in others if _share(column, "strength_symbol") > 0.5), None)
    # In a turned table, the headings over the materials are lines of their own.
    others = [
        each for each in others if each not in (diameters, symbols) and _share(each, "matrix_label") < 1
    ]
    named: list[str] = []
    for row in range(len(grid) - start):
        cells = [column.slots[row] for column in names]
        if any(cells) or not diameters:
            named = [name for cell in distinct(cells) for name in split_names(cell.text) if not is_dash(name)]
        for column in strengths:
            if (cell := column.slots[row]) and not is_dash(cell.text):
                sizes = flat(diameters.slots[row]) if diameters else column.label
                symbol = flat(symbols.slots[row]) if symbols else column.label
                _write(
                    source, cell, named, column.label, header, _diameter_range(sizes), strength_symbol(symbol)
                )
        for column in others:
            if (cell := column.slots[row]) and named:
                source.add_attribute(cell, ", ".join(named), column.label)
    return True


def _labels(source: Source, header: Grid, width: int) -> list[str]:
    """Where spans are lost, a group's label also stands for the empty slots to its right."""
    lines = [list(line) for line in header]
    if not source.table.spans_known:
        for line in lines[:-1]:
            for col in range(1, width):
                line[col] = line[col] or line[col - 1]
    return [joined(line[col] for line in lines) for col in range(width)]


def _strength(source: Source, cell: Cell | None) -> list[float]:
    """One figure, or the two ends of a range."""
    if number := source.value(cell):
        return [number.value]
    match = _STRENGTH.fullmatch(flat(cell))
    numbers = [parse_number(text, source.style) for text in match.groups() if text] if match else []
    return [number.value for number in numbers if number] if all(numbers) else []


def _is_figure(source: Source, cell: Cell | None) -> bool:
    return bool(_strength(source, cell)) and not REFERENCE["designation"].fullmatch(flat(cell))


def _is_name(cell: Cell | None) -> bool:
    return bool(cell and any(REFERENCE["material_name"].search(name) for name in split_names(cell.text)))


def _is_material_row(source: Source, line: GridLine) -> bool:
    """A row with a name and a figure. One headed "Material" with figures is a header of diameters."""
    texts = [cell for cell in line[:_NAME_COLUMNS] if cell and not _is_figure(source, cell)]
    is_header = any(REFERENCE["matrix_label"].search(flat(cell)) for cell in texts) and not any(
        map(_is_name, texts)
    )
    return (
        bool(texts)
        and not is_header
        and any(source.value(cell) or _is_wide_range(source, cell) for cell in line)
    )


def _is_wide_range(source: Source, cell: Cell | None) -> bool:
    ends = _strength(source, cell)
    return bool(ends) and ends[0] > 80


def _share(column: _MaterialColumn, key: str) -> float:
    cells = distinct(column.slots)
    return sum(bool(REFERENCE[key].search(flat(cell))) for cell in cells) / max(len(cells), 1)


def _holds_names(source: Source, column: _MaterialColumn) -> bool:
    cells = distinct(column.slots)
    names = sum(map(_is_name, cells))
    least = 0.25 if REFERENCE["material"].search(column.label) else 0.6
    return len({cell.text for cell in cells}) > 1 and names >= least * len(cells)


def _holds_yield(source: Source, column: _MaterialColumn, header: str) -> bool:
    cells = distinct(column.slots)
    if not cells or 2 * sum(_is_figure(source, cell) for cell in cells) < len(cells):
        return False
    if REFERENCE["other_property"].search(column.label):
        return False
    if REFERENCE["yield_strength"].search(column.label):
        return True
    # The strengths for one range of diameters are labelled with the range alone.
    only_yield = REFERENCE["yield_strength"].search(header) and not REFERENCE["other_property"].search(header)
    return bool(only_yield) and any(_diameter_range(column.label))


def _holds_diameters(column: _MaterialColumn) -> bool:
    cells = distinct(column.slots)
    ranges = sum(any(_diameter_range(flat(cell))) for cell in cells)
    return bool(REFERENCE["diameter"].search(column.label)) and 2 * ranges > len(cells)


def _diameter_range(text: str) -> Range:
    text = REFERENCE["strength_symbol"].sub("", text)
    low, high = _ABOVE.search(text), _UP_TO.search(text)
    ends = match.groups() if (match := _BETWEEN.search(text)) else (low and low[1], high and high[1])
    factor = (unit_in([text], "length") or ("mm", 1))[1]
    least, greatest = (float(end.replace(",", ".")) * factor if end else None for end in ends)
    return least, greatest


def _write(
    source: Source, cell: Cell, names: list[str], label: str, header: str, sizes: Range, symbol: str | None
) -> None:
    ends = _strength(source, cell)
    unit = unit_in([label, header], "pressure")
    problem = None
    if not names or any(UNREADABLE in name for name in names):
        problem = "its material is missing or unreadable"
    elif not ends or cell.doubt:
        problem = cell.doubt or "it is no number"
    elif not unit:
        problem = "no unit is given"
    if problem or not unit:
        source.add_attribute(cell, ", ".join(names) or None, label)
        source.warn("material", cell, f'The yield strength "{flat(cell)}" went to attributes: {problem}.')
        return
    low, high = (float(f"{end * unit[1]:.12g}") for end in (min(ends), max(ends)))
    for name in names:
        source.add(
            "materials",
            cell,
            material=name,
            yield_strength_mpa=low,
            max_yield_strength_mpa=high if high > low else None,
            strength_symbol=symbol,
            min_diameter_mm=sizes[0],
            max_diameter_mm=sizes[1],
        )
