"""Pickles what holds many cells."""

import copyreg
import io
import pickle
from dataclasses import fields
from operator import attrgetter

from clampcat.extract import Cell

cell_content = attrgetter(*(each.name for each in fields(Cell)))


def pack(value: object) -> bytes:
    """Stores each cell as the arguments that make it, which is far quicker than pickle's way with slots."""
    file = io.BytesIO()
    pickler = pickle.Pickler(file, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = copyreg.dispatch_table | {Cell: lambda cell: (Cell, cell_content(cell))}
    pickler.dump(value)
    return file.getvalue()
