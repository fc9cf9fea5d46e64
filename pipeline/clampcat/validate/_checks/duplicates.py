"""Checks the rows that one document prints for the same part."""

from collections import defaultdict

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import INNER, KEY, NUMBERS, THREAD, TORQUE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.verdict import Verdict, Verdicts
from clampcat.validate._engine.wording import equation, figure, label, listing

_Attributes = dict[int, dict[tuple[str, str | None], list[float]]]  # by row, then by label and unit


@check(
    "A series has each d, D and shaft once",
    "a repeat with the same figures is a note and one row; other attributes are a warning on its table",
    "note, warning, error",
)
def duplicate_key(figures: Figures, verdicts: Verdicts) -> None:
    usable = figures.has(INNER)
    verdicts.ran_on(usable)
    keys = (np.nan_to_num(figures.values[name]).round(2).tolist() for name in KEY)
    key = neighbours.codes(zip(figures.series.tolist(), *keys, strict=True))
    repeated = np.flatnonzero(usable & (neighbours.group_sum(usable, key) > 1))
    if not len(repeated):
        return
    differs = {name: _differs(figures, name, repeated, key[repeated]) for name in (TORQUE, *NUMBERS, THREAD)}
    attributes = _attributes_of(figures, repeated)
    variants: dict[tuple[int, int], Verdict] = {}
    for places in neighbours.rows_by(key[repeated]):
        rows = repeated[places]
        if column := next((name for name, mask in differs.items() if mask[places].any()), None):
            _hold(figures, verdicts, rows, column)
            continue
        difference = _in_attributes(rows, attributes)
        how = f"the same ratings, but {difference}" if difference else "the same figures"
        for row in rows[1:]:
            verdicts.report(row, "note", f"{_size(figures, row)} is printed again, with {how}.")
        tables = figures.table[rows[0]], figures.table[rows[-1]]
        if difference and tables[0] != tables[1]:
            variants.setdefault(tables, _variant(figures, rows[-1], difference))
    for verdict in variants.values():
        verdicts.add_to_table(verdict)


def _size(figures: Figures, row: int) -> str:
    sizes = {name: figures.values[name][row] for name in KEY}
    return f"The size with {listing([equation(name, value) for name, value in sizes.items() if value > 0])}"


def _hold(figures: Figures, verdicts: Verdicts, rows: Array, column: str) -> None:
    values = [figure(column, value) for value in dict.fromkeys(figures.values[column][rows]) if value > 0]
    message = (
        f"{_size(figures, rows[0])} is printed {len(rows)} times, with a {label(column)} of "
        f"{listing(values[:4])}. A size or the series is wrong in at least one of these rows."
    )
    for row in rows:
        verdicts.report(row, "error", message)


def _variant(figures: Figures, row: int, difference: str) -> Verdict:
    message = (
        f"This table repeats the ratings of {figures.column('series')[row] or 'another'}, but with "
        f"{difference}. Each part is one row, with the attributes of both tables. If this is a variant, "
        "give it a `series` of its own under `tables` in the sidecar."
    )
    return Verdict(row, duplicate_key.name, "warning", message)


def _attributes_of(figures: Figures, rows: Array) -> _Attributes:
    table = figures.tables["attributes"]
    owners = figures.rows_of(table)
    wanted = np.isin(owners, rows) & table["value"].is_valid().to_numpy()
    found: _Attributes = defaultdict(lambda: defaultdict(list))
    for row, entry in zip(owners[wanted].tolist(), table.filter(wanted).to_pylist(), strict=True):
        found[row][entry["label"], entry["unit"]].append(entry["value"])
    return found


def _in_attributes(rows: Array, attributes: _Attributes) -> str | None:
    """Names a further column that the rows print under one label and unit, but with different figures."""
    printings = [attributes[row] for row in rows.tolist()]
    for column in dict.fromkeys(column for printing in printings for column in printing):
        values = dict.fromkeys(tuple(printing[column]) for printing in printings if column in printing)
        if len(values) > 1:
            texts = ["/".join(figure("", part) for part in each) for each in values]
            return f"“{column[0]}” as {listing(texts)}"
    return None


def _differs(figures: Figures, name: str, rows: Array, key: Array) -> Array:
    value, resolution = figures.values[name][rows], figures.resolution[name][rows]
    # Rounding explains a difference only between figures of different precision, as in two units.
    spread = np.abs(resolution - neighbours.group_median(resolution, key))
    play = np.where(neighbours.group_sum(spread, key) > 0, neighbours.group_median(resolution, key), 0) / 2
    return np.abs(value - neighbours.group_median(value, key)) > play + 1e-9 * value
