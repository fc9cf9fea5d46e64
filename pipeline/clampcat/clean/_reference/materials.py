"""Tables of materials with their yield strengths, a material to a row or to a column."""

from collections.abc import Iterator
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
_LEAST_STRENGTH_MPA = 80  # a range below it is one of diameters
_NAMES_IF_LABELLED, _NAMES_IF_BARE = 0.25, 0.6  # shares of a column's cells

Range = tuple[float | None, float | None]


@dataclass(frozen=True)
class _MaterialColumn:
    label: str
    slots: GridLine


@dataclass(frozen=True)
class _Roles:
    names: list[_MaterialColumn]
    strengths: list[_MaterialColumn]
    diameters: _MaterialColumn | None
    symbols: _MaterialColumn | None
    others: list[_MaterialColumn]


def read_materials(source: Source, caption: str) -> bool:
    """Write the table's materials. False, and nothing is written, if it is no table of materials."""
    grid = source.table.grid()
    return any(_read(source, each, caption) for each in (grid, transposed(grid)))


def _read(source: Source, grid: Grid, caption: str) -> bool:
    start = next((at for at, line in enumerate(grid) if _is_material_row(source, line)), None)
    if start is None:
        return False
    labelled = zip(_labels(source, grid[:start], len(grid[0])), transposed(grid[start:]), strict=True)
    columns = [_MaterialColumn(label, slots) for label, slots in labelled]
    header = f"{joined(cell for line in grid for cell in line if not _is_figure(source, cell))} {caption}"
    roles = _roles(source, columns, header)
    is_ratings = unit_in((column.label for column in columns), "torque")
    if not roles.names or not roles.strengths or is_ratings:
        return False
    for row, names in enumerate(_names_by_row(roles)):
        _write_row(source, roles, row, names, header)
    return True


def _roles(source: Source, columns: list[_MaterialColumn], header: str) -> _Roles:
    names = [column for column in columns[:_NAME_COLUMNS] if _holds_names(source, column)]
    strengths = [column for column in columns if column not in names and _holds_yield(source, column, header)]
    rest = [column for column in columns if column not in (*names, *strengths)]
    diameters = next(filter(_holds_diameters, rest), None)
    symbols = next((column for column in rest if _share(column, "strength_symbol") > 1 / 2), None)
    # In a turned table, the headings over the materials are lines of their own.
    others = [each for each in rest if each not in (diameters, symbols) and _share(each, "matrix_label") < 1]
    return _Roles(names, strengths, diameters, symbols, others)


def _names_by_row(roles: _Roles) -> Iterator[list[str]]:
    """A name that is printed once holds for the further ranges of diameters below it."""
    names: list[str] = []
    for cells in zip(*(column.slots for column in roles.names), strict=True):
        if any(cells) or not roles.diameters:
            names = [name for cell in distinct(cells) for name in split_names(cell.text) if not is_dash(name)]
        yield names


def _write_row(source: Source, roles: _Roles, row: int, names: list[str], header: str) -> None:
    for column in roles.strengths:
        if (cell := column.slots[row]) and not is_dash(cell.text):
            sizes, symbol = (
                flat(c.slots[row]) if c else column.label for c in (roles.diameters, roles.symbols)
            )
            _write(source, cell, names, column.label, header, _diameter_range(sizes), strength_symbol(symbol))
    for column in roles.others:
        if (cell := column.slots[row]) and names:
            source.add_attribute(cell, ", ".join(names), column.label)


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
    return bool(ends) and ends[0] > _LEAST_STRENGTH_MPA


def _share(column: _MaterialColumn, key: str) -> float:
    cells = distinct(column.slots)
    return sum(bool(REFERENCE[key].search(flat(cell))) for cell in cells) / max(len(cells), 1)


def _holds_names(source: Source, column: _MaterialColumn) -> bool:
    cells = distinct(column.slots)
    names = sum(map(_is_name, cells))
    least = _NAMES_IF_LABELLED if REFERENCE["material"].search(column.label) else _NAMES_IF_BARE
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
