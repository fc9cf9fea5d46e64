"""A table typed as text and read alone, without a document around it."""

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._legend import legend_in_lines
from clampcat.clean._ratings.read.grids import Surroundings
from clampcat.clean._ratings.read.tables import TableReader
from clampcat.extract import Text
from tests.support.grids import grid

# d, D, shaft, torque, force, width, width of the inner ring, pitch circle
DISCS = [
    (30, 60, 24, 300, 25, 21, 16, 44),
    (50, 90, 40, 1160, 58, 27, 22, 70),
    (75, 138, 60, 3200, 107, 33, 25, 100),
    (100, 170, 75, 7500, 200, 44, 34, 124),
    (140, 230, 100, 17600, 352, 60, 46, 175),
]


def discs(template):
    """A line for each disc. `over` is a diameter just above d."""
    names = ("d", "D", "dw", "M", "F", "H", "l", "A")
    return "\n".join(template.format(**dict(zip(names, d, strict=True)), over=d[0] + 3) for d in DISCS)


def read(text, legend="", kind=None):
    """The table's readings."""
    defined = legend_in_lines([Text(line) for line in legend.split("\n")])
    parts = TableReader(Sidecar(), Vocabulary(), None).read(
        grid(text, spans_known=True), Surroundings(1, legend=defined, kind=kind)
    )
    return [reading for part in parts for reading in part.readings]


def labels(text, legend="", kind=None):
    """The label that each meaning was found under."""
    [reading] = read(text, legend, kind)
    return {name: column.label.text for name, column in reading.blocks[0].columns.items()}
