"""A table that goes on without repeating its header takes the labels of the one before."""

from dataclasses import replace

from clampcat.clean._ratings.grid.columns import Column, body_columns, set_styles, table_votes
from clampcat.clean._ratings.grid.subtables import Subtable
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


def carry_over(subtable: Subtable, earlier: list[Reading]) -> list[Reading]:
    """The earlier readings, put over the new body; none if its columns are not theirs."""
    old = list({column.grid_col: column for reading in earlier for column in reading.columns}.values())
    same_grid = subtable.table.col_count <= earlier[0].subtable.table.col_count
    partners = _partners(old, body_columns(subtable.body), same_grid)
    if partners is None:
        return []
    return [_over(reading, subtable, partners) for reading in earlier]


def _over(reading: Reading, subtable: Subtable, partners: dict[int, Column]) -> Reading:
    def moved(column: Column) -> Column:
        partner = partners.get(column.grid_col)
        fresh = column.holding(partner.cells if partner else [None] * len(subtable.body))
        if not any("," in text or "." in text for text in column.texts()):
            # The first separators come only now: 950 on the page before tells how to read 1.060.
            whole = replace(column, cells=column.cells + fresh.cells, values=column.values + fresh.values)
            set_styles([whole], None, table_votes(reading.columns))
            column = replace(column, style=whole.style)
        return replace(column, cells=fresh.cells, values=fresh.values)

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
    doubts = [replace(change, column=new[change.column]) for change in reading.rescaled if change.rival]
    return replace(
        reading,
        subtable=subtable,
        columns=list(new.values()),
        blocks=blocks,
        realigned=False,
        rescaled=doubts,
    )
