"""Pages of a catalog, set from a few lines and tables without any file."""

from dataclasses import replace

from clampcat.extract._model import Text
from tests.support.grids import PARTS, body, clean, grid

HEADER = "d x D|Mt Nm|Fa kN\n"
ROW = "{d} x {D}|{M}|{F}"
TABLE = HEADER + body(ROW)
SMALL, LARGE = HEADER + body(ROW, PARTS[:3]), HEADER + body(ROW, PARTS[3:])
WEAKER = HEADER + body(ROW, [(d, D, B, M / 2, F / 2, *rest) for d, D, B, M, F, *rest in PARTS])
BARE = "d|D|Torque Nm\n" + body("{d}|{D}|{M}")  # nothing in it shows a clamp


def title(text, size=20, **more):
    return Text(text, heading=True, size=size, bold=True, **more)


def marked(text, level=2):
    """A heading of Markdown or HTML."""
    return Text(text, heading=True, level=level)


def pages(*contents):
    """The blocks of each page, one under the other unless they have a box. Strings are as for `clean`."""
    for number, items in enumerate(contents, 1):
        top = 40
        for item in items:
            if isinstance(item, str):
                item = grid(item, True, number) if "\n" in item else Text(item, size=9)
            right, height = (200, item.size or 9) if isinstance(item, Text) else (500, 100)
            yield replace(item, page=number, box=item.box or (40, top, right, top + height))
            top += height + 4


def read_pages(*contents, **sidecar):
    return clean(*pages(*contents), **sidecar)


def series_of_tables(result):
    """The series of each table of ratings, or what the table was taken for."""
    return [table["series"] or table["taken_for"] for table in result["document_tables"]]
