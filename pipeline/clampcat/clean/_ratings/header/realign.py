"""Headers that sit beside their values. A converter shifts each header row on its own but keeps its order,
so each row is aligned with the body's columns anew, by form, unit and the physics.
"""

from dataclasses import replace

from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.header.stack import HeaderCell
from clampcat.clean._ratings.header.unlabelled import unlabelled_ratings
from clampcat.clean._ratings.meaning.evidence import LIKELY, claims, fits_form
from clampcat.extract import Table

_REACH_COLUMNS = 4
_MOST_COLUMNS = 60
_MOST_PLACINGS = 3

# What a placing of labels costs and gains, in points of its own.
_COST_PER_COLUMN, _COST_OF_NEW_OFFSET, _COST_OF_DROPPING = 0.15, 0.75, 1.5
_GAIN_OF_FIRST_LABEL = 0.75
_TELLING_FORM = 2.0
_SAME_DIMENSION, _OTHER_DIMENSION, _SAME_MEANING = 1.0, -1.5, 0.5
_AS_THE_FIGURES, _DIMENSION_OF_THE_FIGURES, _AGAINST_THE_FIGURES = 1.5, 0.5, -1.0


def is_measured(table: Table) -> bool:
    """Whether the labels' places come from a page or from aligned text, and not from counting separators."""
    return table.spans_known or (table.reader == "aligned" and table.labels_in_place)


def looks_shifted(
    pieces: list[HeaderCell], labels: list[Label], columns: list[Column], measured: bool
) -> bool:
    """A label over an empty column is no evidence by itself: the column may really be empty."""
    if not pieces or len(columns) > _MOST_COLUMNS:
        return False
    stranded = any(piece.text and not piece.over and not piece.only_series for piece in pieces)
    unlabelled = any(not label.own.text for label in labels)
    if measured:
        return stranded and unlabelled
    # One conflict alone may be a misprinted unit.
    return unlabelled or stranded + conflicts(labels, columns) >= 2


def conflicts(labels: list[Label], columns: list[Column]) -> int:
    """Count the labels that do not suit their columns, so that no placing wins by a meaning it makes up."""
    return sum(map(_conflicts, labels, columns))


def _conflicts(label: Label, column: Column) -> bool:
    claimed = claims(label)
    strongest = [name for name, weight in claimed.items() if weight >= max(*claimed.values(), LIKELY)]
    wrong_form = bool(strongest) and not any(fits_form(name, column) for name in strongest)
    fitting = (unit.measuring(meanings()[name].dimension) for name in strongest for unit in label.own.units)
    wrong_unit = bool(strongest and label.own.units) and ATTRIBUTE not in strongest and not any(fitting)
    return wrong_form or wrong_unit or len({unit.dimension for unit in label.own.units}) > 1


def realignments(pieces: list[HeaderCell], columns: list[Column]) -> list[list[HeaderCell]]:
    """The row that is placed first guides the others, so each row gets a turn at being first."""
    hints = unlabelled_ratings(columns)
    rows: dict[int, list[HeaderCell]] = {}
    for piece in pieces:
        rows.setdefault(piece.level, []).append(piece)
    order = sorted(rows, key=lambda level: -len(rows[level]))
    found = (
        _place_rows(rows, order[k:] + order[:k], columns, hints)
        for k in range(min(len(order), _MOST_PLACINGS))
    )
    return [list(placing) for placing in dict.fromkeys(map(tuple, found))]


def _place_rows(
    rows: dict[int, list[HeaderCell]], order: list[int], columns: list[Column], hints: dict[int, str]
) -> list[HeaderCell]:
    placed: dict[int, list[HeaderCell]] = {}
    for level in order * 2:
        others = [piece for other, row in placed.items() if other != level for piece in row]
        gains = [
            [
                _gain(piece, column, [o for o in others if k in o.over], hints.get(k))
                for k, column in enumerate(columns)
            ]
            for piece in rows[level]
        ]
        placed[level] = _align(rows[level], columns, gains)
    return [piece for level in sorted(placed) for piece in placed[level]]


def _gain(piece: HeaderCell, column: Column, others: list[HeaderCell], hint: str | None) -> float:
    """How well a label suits a column, the labels already over it, and what its figures alone show."""
    company = sum(_gain_by_company(piece, other) for other in others) if others else _GAIN_OF_FIRST_LABEL
    return _gain_by_form(piece, column) + company + _gain_by_figures(piece, hint)


def _gain_by_form(piece: HeaderCell, column: Column) -> float:
    best = piece.likely_meanings
    if column.form in ("number", "dash"):
        return 0
    if any(fits_form(name, column) for name in claims(Label(piece.phrase))):
        return _TELLING_FORM
    return -_TELLING_FORM if best or (piece.dimensions and column.form != "size") else 0


def _gain_by_company(piece: HeaderCell, other: HeaderCell) -> float:
    ours, theirs = piece.dimensions, other.dimensions
    gain = 0 if not (ours and theirs) else _SAME_DIMENSION if ours & theirs else _OTHER_DIMENSION
    return gain + _SAME_MEANING * bool(piece.likely_meanings & other.likely_meanings)


def _gain_by_figures(piece: HeaderCell, hint: str | None) -> float:
    best, dimensions = piece.likely_meanings, piece.dimensions
    if not hint or not (best or dimensions):
        return 0
    if hint in best:
        return _AS_THE_FIGURES
    same_dimension = not best and meanings()[hint].dimension in dimensions
    return _DIMENSION_OF_THE_FIGURES if same_dimension else _AGAINST_THE_FIGURES


def _align(row: list[HeaderCell], columns: list[Column], gains: list[list[float]]) -> list[HeaderCell]:
    """The cheapest placing that keeps the row's order."""
    paths: list[tuple[float, tuple[tuple[int, int], ...]]] = [(0.0, ())]  # cost, (piece, column) pairs
    for i, piece in enumerate(row):
        grown = []
        for k, column in enumerate(columns):
            # The header may or may not count the body's empty columns.
            distance = min(abs(piece.grid_col - column.grid_col), abs(piece.grid_col - k))
            if distance > _REACH_COLUMNS:
                continue
            cost, path = min(
                (cost + _offset_cost(path, row, columns, i, k), path)
                for cost, path in paths
                if not path or path[-1][1] < k
            )
            grown.append((cost + _COST_PER_COLUMN * distance - gains[i][k], (*path, (i, k))))
        paths = [(cost + _COST_OF_DROPPING, path) for cost, path in paths] + grown
    places = dict(min(paths)[1])
    return [replace(piece, over=(places[i],) if i in places else ()) for i, piece in enumerate(row)]


def _offset_cost(
    path: tuple[tuple[int, int], ...], row: list[HeaderCell], columns: list[Column], i: int, k: int
) -> float:
    if not path:
        return 0.0
    before, column = path[-1]
    step = row[i].grid_col - row[before].grid_col
    return (
        0.0 if step in (k - column, columns[k].grid_col - columns[column].grid_col) else _COST_OF_NEW_OFFSET
    )
