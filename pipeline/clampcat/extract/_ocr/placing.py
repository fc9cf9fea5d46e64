"""Carry blocks from the space of the layout to their page, and compare them with the regions drawn there."""

from collections.abc import Callable, Iterable

import numpy as np

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._model import Block, Box, Problem, Table, Text


def moved_box(box: Box, matrix: Array) -> Box:
    """The box around its four corners, each mapped by the 3 x 3 matrix."""
    x0, top, x1, bottom = box
    xs, ys = (
        (matrix[:2] @ np.array([[x0, x1, x0, x1], [top, top, bottom, bottom], [1, 1, 1, 1]]))
        .round(2)
        .tolist()
    )
    return min(xs), min(ys), max(xs), max(ys)


def move_blocks(blocks: Iterable[Block], move: Callable[[Box], Box], scale: float = 1) -> None:
    """Change every box by `move`, which makes lengths `scale` times as long."""
    for block in blocks:
        if isinstance(block, Text):
            block.size = block.size and block.size * scale
        if not isinstance(block, Problem):
            block.box = block.box and move(block.box)
        if not isinstance(block, Text):
            for cell in block.cells if isinstance(block, Table) else block.figures:
                cell.box = cell.box and move(cell.box)


def empty_regions(blocks: Iterable[Block], regions: Iterable[Box], page: int) -> list[Problem]:
    """Report each region that a steward has drawn and that holds no table."""
    tables = [block.box for block in blocks if isinstance(block, Table) and block.box]
    return [
        Problem(
            f"no table can be read in the region at {region[0]:.0f}, {region[1]:.0f}", page, advisory=True
        )
        for region in regions
        if not any(area(intersect(region, box)) for box in tables)
    ]
