"""A table that goes on without repeating its header takes the labels of the one before."""

from dataclasses import replace

from clampcat.clean._ratings.grid.columns import Column, StyleBasis, body_columns
from clampcat.clean._ratings.grid.styles import table_votes, usual_style, with_separators, with_styles
from clampcat.clean._ratings.grid.subtables import Subtable
from clampcat.clean._ratings.read.overrides import Settings, with_overrides
from clampcat.clean._ratings.read.reading import Reading


def _centre(column: Column) -> float | None:
    boxes = [cell.box for cell in column.cells if cell and cell.box and cell.colspan == 1]
    return sum(box[0] + box[2] for box in boxes) / (2 * len(boxes)) if boxes else None


def _alike(old: Column, new: Column) -> bool:
    return old.form == new.form or "dash" in (old.form, new.form)


def _partners(old: list[Column], new: list[Column], same_grid: bool) -> dict[int, Column] | None:
    """The new column for each old grid column. Merged cells may leave columns empty on the new page."""
    centres = {column: _centre(column) for column in (*old, *new)}
    if len(old) == len(new):
        pairs = list(zip(old, new, strict=True))
    elif None not in centres.values():
        pairs = [(min(old, key=lambda o: abs((centres[o] or 0) - (centres[n] or 0))), n) for n in new]
    elif same_grid:
        pairs = [(o, n) for o in old for n in new if o.grid_col == n.grid_col]
    else:
        return None
    partners = {before.grid_col: after for before, after in pairs if _alike(before, after)}
    return partners if len(partners) == len(new) else None


def carry_over(subtable: Subtable, earlier: list[Reading], settings: Settings) -> list[Reading]:
    """The earlier readings, put over the new body; none if its columns are not theirs."""
    old = list({column.grid_col: column for reading in earlier for column in reading.columns}.values())
    same_grid = subtable.table.col_count <= earlier[0].subtable.table.col_count
    partners = _partners(old, body_columns(subtable.body), same_grid)
    if partners is None:
        return []
    return [_over(reading, subtable, partners, settings) for reading in earlier]


def _over(reading: Reading, subtable: Subtable, partners: dict[int, Column], settings: Settings) -> Reading:
    def moved(column: Column) -> Column:
        partner = partners.get(column.grid_col)
        fresh = column.holding(partner.cells if partner else [None] * len(subtable.body))
        column = _with_own_settings(_with_style(column, fresh, reading, settings), settings)
        return replace(column, body=fresh.body, overruled=None)

    new = {column: moved(column) for column in reading.columns}
    blocks = [
        replace(
            block,
            columns={name: new[column] for name, column in block.columns.items()},
            attributes=[new[column] for column in block.attributes],
            marks=[new[column] for column in block.marks],
        )
        for block in reading.blocks
    ]
    columns = list(new.values())
    return replace(reading, subtable=subtable, columns=columns, blocks=blocks, realigned=False, borrowed=True)


def _with_style(column: Column, fresh: Column, reading: Reading, settings: Settings) -> Column:
    if settings.style:
        rival = column.rival if column.rival and column.rival.style == column.style else None
        return replace(column, style=settings.style, style_basis=StyleBasis.SIDECAR, rival=rival)
    if column.style_basis == StyleBasis.SIDECAR or with_separators(column):
        return column
    # The first separators come only now: 950 on the page before tells how to read 1.060.
    whole = replace(column, body=column.body + fresh.body)
    return replace(
        column, style=with_styles([whole], None, usual_style(table_votes(reading.columns)))[0].style
    )


def _with_own_settings(column: Column, settings: Settings) -> Column:
    """A sidecar may give this page a unit of its own."""
    unit = with_overrides(column, settings.columns).unit
    if column.unit and unit and (own := unit.measuring(column.unit.dimension)) and own != column.unit:
        return replace(column, unit=own, pinned_unit=True, rival=None)
    return column
