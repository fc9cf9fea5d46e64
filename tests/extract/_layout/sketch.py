"""Words and rules given straight to the layout, without a PDF.

The type is 10 points, so a font size is 10 points. Each character is 5 wide, a space 3, and `y` is the
middle of a line.
"""

from itertools import accumulate

from clampcat.extract._layout.lines.group_words import make_lines
from clampcat.extract._layout.lines.ruling import merge_rules
from clampcat.extract._layout.shapes import Rule, Word
from clampcat.extract._layout.steps import find_blocks
from tests.support.pdf_pages import grid, tables, texts

LABELS = ["Size", "Width", "Torque", "Force"]
PROSE = [
    "The hub and the shaft are cleaned and",
    "then oiled lightly before the set is put",
    "into its seat. All screws are tightened",
    "crosswise and in several steps, until no",
    "screw turns any further at the torque",
    "that the table gives for the size in use.",
]


def figures(rows, columns=4):
    """Three-digit figures that rise in uneven steps."""
    return [[str(110 + 97 * c + (c + 1) * r + r * r) for c in range(columns)] for r in range(rows)]


class Sketch:
    def __init__(self):
        self.words, self.rules, self.curves = [], [], []

    def text(self, x, y, text, align="left", size=10, space=3, **style):
        """Returns the x at which the text ends."""
        parts = text.split()
        width = sum(map(len, parts)) * size / 2 + space * (len(parts) - 1)
        x -= {"left": 0, "centre": width / 2, "right": width}[align]
        for number, part in enumerate(parts):
            end = x + len(part) * size / 2
            own = {"spaced": True if number else None} | style
            self.words.append(Word(part, x, y - size / 2, end, y + size / 2, size, **own))
            x = end + space
        return x - space

    def turned(self, x, bottom, text):
        self.words.append(Word(text, x - 5, bottom - 5 * len(text), x + 5, bottom, 10, upright=False))

    def column(self, x, y, texts, pitch=15, **style):
        self.table([[text] for text in texts], x, y, width=0, pitch=pitch, **style)

    def table(self, rows, x=100, y=100, width=60, pitch=15, align="left", **style):
        """Each text stands at its column's x, by its left end, middle or right end."""
        widths = width if isinstance(width, list) else [width] * max(map(len, rows))
        for number, row in enumerate(rows):
            for place, text in zip(accumulate(widths, initial=x), row, strict=False):
                self.text(place, y + number * pitch, text, align, **style)

    def across(self, x0, x1, *heights, drawn=True):
        self.rules += [Rule(x0, y, x1, y, drawn) for y in heights]

    def down(self, top, bottom, *places, drawn=True):
        self.rules += [Rule(x, top, x, bottom, drawn) for x in places]

    def grid(self, xs, ys):
        self.across(xs[0], xs[-1], *ys)
        self.down(ys[0], ys[-1], *xs)

    def boxed(self, rows, x=100, y=100, width=60, pitch=15):
        """A table with a rule around each cell, 5 points to the left of its text."""
        self.table(rows, x, y, width, pitch)
        xs = [x - 5 + width * n for n in range(len(rows[0]) + 1)]
        self.grid(xs, [y + pitch * (n - 0.5) for n in range(len(rows) + 1)])

    def shade(self, x0, top, x1, bottom):
        self.across(x0, x1, top, bottom, drawn=False)
        self.down(top, bottom, x0, x1, drawn=False)

    def ruling(self):
        return merge_rules(self.rules)

    def lines(self):
        return make_lines(self.words, self.ruling())

    def phrases(self):
        return [phrase.text for line in self.lines() for phrase in line.phrases]

    def blocks(self, *drawn):
        return find_blocks(self.words, self.rules, 1, "sketch", self.curves, drawn)

    def grids(self, *drawn):
        return [grid(table) for table in tables(self.blocks(*drawn))]

    def whole(self):
        """The grid of all the words as one table, so that only the steps after the regions decide."""
        (only,) = self.grids((0, 0, 2000, 2000))
        return only

    def texts(self, *drawn):
        return texts(self.blocks(*drawn))
