"""Dimensions from one table and ratings from another, joined by size."""

from clampcat.clean._ratings.records.printed_rows import PrintedRow
from clampcat.clean._ratings.records.runs import Run

_SIZE_KEYS = ("size", "inner_diameter_mm", "outer_diameter_mm")
_SEVERAL = "Several rows of the table of dimensions have this size, so it is open which one is rated here."


def _fits(line: PrintedRow, other: PrintedRow) -> bool:
    if line.outer and other.outer and line.outer != other.outer:
        return False
    return not (line.has("shaft_diameter_mm") and other.has("shaft_diameter_mm")) or line.shaft == other.shaft


def _article(line: PrintedRow) -> str | None:
    return line.entries["article_number"].cell.text if line.has("article_number") else None


def _partners(line: PrintedRow, of_its_bore: list[PrintedRow]) -> list[PrintedRow]:
    """Gives the lines that may describe the same part. An equal article number decides among them."""
    fitting = [other for other in of_its_bore if _fits(line, other)]
    return [other for other in fitting if _article(other) and _article(other) == _article(line)] or fitting


def join_by_size(rated: Run, other: Run) -> None:
    """Moves the other run's lines into the rated lines of the same size. What finds no partner stays."""
    by_inner: dict[float | None, list[PrintedRow]] = {}
    for line in other.lines:
        by_inner.setdefault(line.inner, []).append(line)
    used = set()
    for line in rated.lines:
        partners = _partners(line, by_inner.get(line.inner, [])) if line.inner else []
        if len({(partner.outer, partner.shaft) for partner in partners}) > 1:
            line.holds += (("ambiguous_reading", _SEVERAL),)
        elif partners:
            _take_over(line, partners[0])
            used.add(id(partners[0]))
    if used:
        rated.meanings |= other.meanings
        rated.notes = rated.notes + other.notes
        other.lines = [line for line in other.lines if id(line) not in used]


def _take_over(line: PrintedRow, partner: PrintedRow) -> None:
    # The size comes whole from the table that prints more of it.
    ours, theirs = line.entries, partner.entries
    if partner.outer and not line.outer:
        ours = {key: entry for key, entry in ours.items() if key not in _SIZE_KEYS}
    else:
        theirs = {key: entry for key, entry in theirs.items() if key not in _SIZE_KEYS}
    line.entries = theirs | ours
    line.holds += partner.holds
    line.unsure += partner.unsure
