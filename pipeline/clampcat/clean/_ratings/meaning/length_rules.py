"""What the figures say about the columns of lengths."""

from collections.abc import Iterator

from clampcat._vocabulary.labels import USUAL_LEAST
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.candidates import Candidates, Support
from clampcat.clean._ratings.meaning.diameter_choices import SHAFT
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import HINT, LIKELY, RULED_OUT, SURE, worded
from clampcat.clean._ratings.meaning.relations import MOST_ROWS, Band, ColumnFigures, middle, ratios

WIDTH = "width_mm"
_FLANGE_OVER_OUTER = Band(1, 3)
_JUST_OVER_BORE = Band(1, 1.15)
_OVER = Band(1.01, 100)
_LEAST_TELLING_BORE_MM = 30  # smaller parts are about as wide as their bore
_LEAST_TELLING_RANGE = 1.5  # greatest bore over least
_GREATEST_WIDTH = 2.0  # points


def flange(table: Candidates, size: Diameters) -> Iterator[Support]:
    """A D1 inside the part is a pitch circle or a bore, whatever its symbol."""
    for column, figures in table.numeric("flange_diameter_mm", HINT).items():
        over_outer = ratios(figures, size.outer)
        if over_outer and _FLANGE_OVER_OUTER.share(over_outer) < 1 / 2:
            yield Support(column, "flange_diameter_mm", Sign("figures", "they lie inside D", RULED_OUT))


def width(table: Candidates, size: Diameters) -> Iterator[Support]:
    """A bare B is the overall width unless its figures say otherwise. Of several widths, the greatest is."""
    widths = table.numeric(WIDTH, USUAL_LEAST)
    named = [column for column in widths if worded(column.label.own_concepts).get(WIDTH, 0) >= LIKELY]
    for column, figures in widths.items():
        if column not in named and (reason := _why_no_width(table, figures, size)):
            yield Support(column, WIDTH, Sign("figures", reason, RULED_OUT))
    if len(named) > 1:
        greatest = max(named, key=lambda column: middle(widths[column]) or 0)
        yield Support(greatest, WIDTH, Sign("figures", "the greatest of the widths", _GREATEST_WIDTH))


def _why_no_width(table: Candidates, figures: ColumnFigures, size: Diameters) -> str | None:
    if _follows_bore(figures, size):
        return "they follow the bore, as a diameter does"
    parts = (part for name in ("l1_mm", "l2_mm", "l3_mm") for part in table.numeric(name, SURE).values())
    if any(_OVER.share(ratios(part, figures)) >= MOST_ROWS for part in parts):
        return "another length is greater"
    return None


def _follows_bore(figures: ColumnFigures, size: Diameters) -> bool:
    bores = [bore for bore in size.inner if bore]
    if (middle(bores) or 0) < _LEAST_TELLING_BORE_MM:
        return False
    over_bore = ratios(figures, size.inner)
    if SHAFT in size.chosen:  # a disc is flat
        return _OVER.share(over_bore) >= MOST_ROWS
    return max(bores) >= _LEAST_TELLING_RANGE * min(bores) and _JUST_OVER_BORE.share(over_bore) >= MOST_ROWS
