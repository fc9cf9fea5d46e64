"""The rules that small tables state: least strengths, and deviations or fits by the shaft's diameter."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from clampcat._vocabulary.units import split_units
from clampcat.clean._rules.statements import WORDS, Statement, pieces_in, stress_mpa
from clampcat.extract import Table

Grid = list[list[str]]

_FIGURE = re.compile(r"([-−–+]?) ?(\d+(?:[.,]\d+)?)")
_HEADER_ROWS = 3


def read_table(table: Table, lines_around: Sequence[str]) -> list[Statement]:
    grid = [[" ".join(cell.text.split()) if cell else "" for cell in row] for row in table.grid()]
    return list(_least_strengths(grid)) or _by_diameter(grid, lines_around)


def _least_strengths(grid: Grid) -> Iterator[Statement]:
    whole = " ".join(text for row in grid for text in row)
    unit = WORDS["stress_unit"].search(whole)
    if not unit or not WORDS["least_strength_label"].search(whole):
        return
    for lines in (grid, list(zip(*grid, strict=True))):  # the pieces may head the rows or the columns
        found = []
        for line in lines:
            strengths = [mpa for text in line if (mpa := stress_mpa(f"{text} {unit[0]}"))]
            if len(strengths) == 1:
                found += [
                    Statement(f"min_{piece}_yield_mpa", f"{strengths[0]:.4g}")
                    for piece in pieces_in(" ".join(line))
                ]
        if found:
            yield from found
            return


def _by_diameter(grid: Grid, lines_around: Sequence[str]) -> list[Statement]:
    labels, columns = _labels_and_columns(grid)
    ranges, used = _ranges(labels, columns)
    header = " ".join(chain.from_iterable(labels))
    if not ranges or any(unit.imperial for unit in split_units(header)[1]):
        return []
    rest = [(" ".join(labels[col]), column) for col, column in enumerate(columns) if col not in used]
    values = _fits(rest)
    if not values and any(map(_names_deviations, (header, *lines_around))):
        values = _deviations(rest)
    return [
        Statement(rule, "; ".join(map("{} ({})".format, column, ranges))) for rule, column in values.items()
    ]


def _labels_and_columns(grid: Grid) -> tuple[Grid, Grid]:
    """Each column's header cells, and its body. Both are empty unless a short header stands above sizes."""
    start = next((n for n, row in enumerate(grid[: _HEADER_ROWS + 1]) if any(map(_is_size, row))), 0)
    columns = list(zip(*grid, strict=True)) if start else []
    return [[text for text in each[:start] if text] for each in columns], [
        list(each[start:]) for each in columns
    ]


def _is_size(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text) or WORDS["range_of_sizes"].fullmatch(text))


def _names_deviations(text: str) -> bool:
    return bool(WORDS["deviation"].search(text) and WORDS["shaft"].search(text))


def _ranges(labels: list[list[str]], columns: Grid) -> tuple[list[str], tuple[int, ...]]:
    """Each row's diameters as a sidecar writes them, and the one or two columns that give them."""
    for col, column in enumerate(columns):
        spans = [span for text in column if (span := WORDS["range_of_sizes"].fullmatch(text))]
        if len(spans) == len(column):
            return [f"over {span[1]} to {span[2]} mm" for span in spans], (col,)
        if (
            col
            and any(map(WORDS["above"].search, labels[col - 1]))
            and any(map(WORDS["up_to"].search, labels[col]))
        ):
            return [f"over {low} to {high} mm" for low, high in zip(columns[col - 1], column, strict=True)], (
                col - 1,
                col,
            )
    return [], ()


def _fits(columns: list[tuple[str, list[str]]]) -> dict[str, list[str]]:
    pairs = [[WORDS["fit_pair"].fullmatch(text) for text in column] for _, column in columns]
    whole = [[pair for pair in column if pair] for column in pairs if all(column)]
    if len(whole) != 1:  # several are for several products
        return {}
    values = {"hub_fit": [pair[1] for pair in whole[0]], "shaft_fit": [pair[2] for pair in whole[0]]}
    roughness = [column for label, column in columns if WORDS["roughness"].search(label)]
    return values | ({"roughness_rz_um": roughness[0]} if len(roughness) == 1 else {})


def _deviations(columns: list[tuple[str, list[str]]]) -> dict[str, list[str]]:
    """Two columns of figures, of which a minus in its values or its label marks the one below."""
    figures = [[figure for text in column if (figure := _FIGURE.fullmatch(text))] for _, column in columns]
    if len(columns) != 2 or any(len(found) != len(columns[0][1]) for found in figures):
        return {}
    is_below = [
        any(sign in "".join(figure[1] for figure in found) + label[-4:] for sign in "-−–")
        for (label, _), found in zip(columns, figures, strict=True)
    ]
    if is_below[0] == is_below[1]:
        return {}
    return {
        "max_undersize_mm" if below else "max_oversize_mm": [figure[2] for figure in found]
        for below, found in zip(is_below, figures, strict=True)
    }
