"""Tables of preload and tightening torque by thread and strength class."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from statistics import median

from clampcat._vocabulary.numbers import is_dash
from clampcat._vocabulary.phrases import REFERENCE
from clampcat.clean._reference.grid import Grid, GridLine, Source, distinct, flat, joined, transposed, unit_in
from clampcat.extract import Cell

_QUANTITIES = {"preload_n": ("preload", "force"), "tightening_torque_nm": ("tightening_torque", "torque")}
# Preload in N over the square of the thread's diameter, and torque in Nm over its cube, for any class.
_PLAUSIBLE = {"preload_n": (2, 50, 1200), "tightening_torque_nm": (3, 0.008, 0.25)}


@dataclass(frozen=True)
class _ScrewColumn:
    col: int
    label: str
    quantity: str | None
    screw_class: str | None
    factor: float | None


def is_thread(cell: Cell | None) -> bool:
    return bool(cell and REFERENCE["thread"].fullmatch(cell.text))


def read_screws(source: Source, caption: str) -> bool:
    """Write the table's screws. False, and nothing is written, if it is no table of screws."""
    grid = source.table.grid()
    return any(_read(source, each, caption) for each in (grid, transposed(grid)))


def _read(source: Source, grid: Grid, caption: str) -> bool:
    body = [line for line in grid if is_thread(line[0])]
    if len(body) < 2:
        return False
    header = grid[: grid.index(body[0])]
    cols = [col for col in range(1, len(grid[0])) if any(line[col] for line in body)]
    class_col = next((col for col in cols if all(_is_class(line[col]) for line in body)), None)
    keys = [(_thread(line), _class_in(flat(line[class_col])) if class_col else None) for line in body]
    if len(set(keys)) < len(keys):
        return False
    cols = [col for col in cols if col != class_col]
    columns = _columns(source, header, body, cols, caption)
    known = _placeable(columns, has_class_column=bool(class_col))
    is_ratings = any(not column.quantity and unit_in([column.label], "torque") for column in columns)
    if not known or is_ratings:
        return False
    for line, (thread, row_class) in zip(body, keys, strict=True):
        _write(source, line, thread, row_class, columns, known)
    return True


def _columns(source: Source, header: Grid, body: Grid, cols: list[int], caption: str) -> list[_ScrewColumn]:
    common = _class_in(f"{joined(cell for line in header for cell in line)} {caption}")
    return [
        _checked(source, _column(col, texts, common), body) for col, texts in _labels(header, cols).items()
    ]


def _placeable(columns: list[_ScrewColumn], has_class_column: bool) -> list[_ScrewColumn]:
    """Two columns for one class, such as those for two coefficients of friction, have no place in screws."""
    counts = Counter((column.quantity, column.screw_class) for column in columns)
    classed = (column for column in columns if column.factor and (has_class_column or column.screw_class))
    return [column for column in classed if counts[column.quantity, column.screw_class] == 1]


def _thread(line: GridLine) -> str:
    return flat(line[0]).upper().replace(" ", "").replace(",", ".")


def _is_class(cell: Cell | None) -> bool:
    return bool(REFERENCE["screw_class"].fullmatch(flat(cell)))


def _class_in(text: str) -> str | None:
    classes = {found.replace(",", ".").upper() for found in REFERENCE["screw_class"].findall(text)}
    return classes.pop() if len(classes) == 1 else None


def _quantity_in(text: str) -> str | None:
    found = [name for name, (key, _) in _QUANTITIES.items() if REFERENCE[key].search(text)]
    return found[0] if len(found) == 1 else None


def _labels(header: Grid, cols: list[int]) -> dict[int, list[str]]:
    labels: dict[int, list[str]] = {col: [] for col in cols}
    for line in header:
        texts = [flat(cell) for cell in distinct(line)]
        telling = [text for text in texts if _class_in(text) or _quantity_in(text)]
        others = [cell for cell in distinct(line[1:]) if flat(cell) not in telling]
        # Labels that divide the columns evenly are taken in order: converters shift them.
        evenly = len(telling) > 1 and not others and len(cols) % len(telling) == 0
        latest = ""
        for position, col in enumerate(cols):
            latest = flat(line[col]) or (latest if latest in telling else "")
            labels[col].append(telling[position * len(telling) // len(cols)] if evenly else latest)
    return labels


def _column(col: int, texts: list[str], common_class: str | None) -> _ScrewColumn:
    label = " ".join(dict.fromkeys(filter(None, texts)))
    quantity = next(filter(None, map(_quantity_in, reversed(texts))), None)
    unit = unit_in(reversed(texts), _QUANTITIES[quantity][1]) if quantity else None
    factor = unit and unit[1] * (1000 if quantity == "preload_n" else 1)
    return _ScrewColumn(col, label, quantity, _class_in(label) or common_class, factor)


def _checked(source: Source, column: _ScrewColumn, body: Grid) -> _ScrewColumn:
    """A column whose figures no screw could have is not what its label seems to say."""
    if not column.quantity or not column.factor:
        return column
    power, least, greatest = _PLAUSIBLE[column.quantity]
    ratios = [
        number.value * column.factor / max(float(_thread(line)[1:]), 1) ** power
        for line in body
        if (number := source.value(line[column.col]))
    ]
    if ratios and least <= median(ratios) <= greatest:
        return column
    return _ScrewColumn(column.col, column.label, None, None, None)


def _write(
    source: Source,
    line: GridLine,
    thread: str,
    row_class: str | None,
    columns: list[_ScrewColumn],
    known: list[_ScrewColumn],
) -> None:
    values: dict[str | None, dict[str, float]] = defaultdict(dict)
    cells: dict[str | None, Cell] = {}
    for column in columns:
        cell = line[column.col]
        if cell is None or is_dash(cell.text):
            continue
        number = None if cell.doubt else source.value(cell)
        if column in known and column.quantity and column.factor and number:
            screw_class = row_class or column.screw_class
            values[screw_class][column.quantity] = number.scaled(column.factor).value
            cells.setdefault(screw_class, cell)
            continue
        source.add_attribute(cell, thread, column.label)
        if column in known:
            why = cell.doubt or "it is no number"
            source.warn("screw_table", cell, f'"{flat(cell)}" for {thread} went to attributes: {why}.')
    for screw_class, cell in cells.items():
        source.add("screws", cell, screw_size=thread, screw_class=screw_class, **values[screw_class])
