"""Checks the sizes against what the document says of them elsewhere."""

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from clampcat._base.identity import name_key
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import INNER, OUTER, SHAFT, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import is_multiple
from clampcat.validate._engine.verdict import Verdict, Verdicts
from clampcat.validate._engine.wording import equation, figure, listing, percent

# A table's article numbers give the size if this many sizes, and this share of them, have it there.
_LEAST_SIZES, _LEAST_SHARE = 2, 0.66
_RANGE_PLAY = 0.01  # share of an announced diameter


@check(
    f"An article number contains d or D, if {percent(_LEAST_SHARE)} of its table's do",
    "none",
    "warning, error",
)
def article_size(figures: Figures, verdicts: Verdicts) -> None:
    articles = figures.column("article_number")
    given = np.array([bool(article) for article in articles])
    tables = neighbours.combine(figures.series, figures.table)
    for name in (INNER, OUTER):
        value = figures.values[name]
        # Codes for inch sizes follow no common rule.
        usable = given & is_multiple(value, 0.5) & is_multiple(1 / figures.resolution[name], 1)
        found = np.zeros(figures.count, dtype=bool)
        for row in np.flatnonzero(usable).tolist():
            found[row] = _contains(articles[row], figures.column("series")[row], value[row], name)
        # Counted by size: the shafts of one size share their article number.
        weight = 1 / neighbours.group_sum(np.ones(figures.count), figures.size)
        hits, all_sizes = (neighbours.group_sum(mask * weight, tables) for mask in (found, usable))
        usable &= (hits.round(6) >= _LEAST_SIZES) & (hits >= _LEAST_SHARE * all_sizes)
        verdicts.ran_on(usable)
        for row in np.flatnonzero(usable & ~found).tolist():
            if any((row, column) in verdicts.in_doubt for column in (name, "article_number")):
                verdicts.failed[verdicts.check_name][row] = True
                continue
            message = (
                f"The article number {articles[row]} does not contain {equation(name, value[row])}, "
                "as those of the other sizes do."
            )
            if verdicts.confirmed[name][row]:
                verdicts.report(
                    row,
                    "warning",
                    f"{message} The ratings fit the printed size.",
                    column_name="article_number",
                )
            else:
                verdicts.report(row, "error", f"{message} No other figure tells which of the two is right.")
        verdicts.confirmed[name] |= usable & found
        verdicts.confirmed_within[name][usable & found] = 0


def _contains(article: str, series: str | None, value: float, name: str) -> bool:
    text = article.replace(series, " ", 1) if series else article
    if match := re.search(r"([0-9]+(?:[.,][0-9]+)?) ?[xX×] ?([0-9]+(?:[.,][0-9]+)?)", text[:200]):
        return float(match[1 if name == INNER else 2].replace(",", ".")) == value
    return f"{value:g}".replace(".", "") in re.sub(r"(?<=[0-9])[., ](?=[0-9])", "", text)


@check(
    "The tables span the range of d, or of dw, that the document announces for their series",
    f"{percent(_RANGE_PLAY)}; sizes beyond the range are a note",
    "note, warning",
)
def announced_range(figures: Figures, verdicts: Verdicts) -> None:
    for (low, high), rows in _announcements(figures):
        rows = rows[~np.isnan(figures.printed[INNER][rows])]
        if not len(rows):
            continue
        verdicts.ran_on(rows)
        inner, shaft = figures.printed[INNER][rows], figures.printed[SHAFT][rows]
        short_of = [
            (pick(inner) - limit) * inwards > 0
            for limit, pick, inwards in ((low, np.min, 1), (high, np.max, -1))
            if limit and not any(abs(pick(each) / limit - 1) <= _RANGE_PLAY for each in (inner, shaft))
        ]
        if short_of:
            names = listing(list(dict.fromkeys(figures.column("series")[row] for row in rows)))
            ends = (f"{word} {figure(INNER, end)}" for word, end in (("from", low), ("up to", high)) if end)
            message = (
                f"The document announces {names} {' '.join(ends)}, but its tables run from "
                f"{figure(INNER, inner.min())} to {figure(INNER, inner.max())}."
            )
            if any(short_of):
                verdicts.add_to_table(
                    Verdict(rows[0], verdicts.check_name, "warning", f"{message} Rows may be missing.")
                )
            else:
                verdicts.add_to_table(Verdict(rows[0], verdicts.check_name, "note", message))


def _announcements(figures: Figures) -> Iterator[tuple[tuple[float | None, float | None], Array]]:
    """Each announced range with its rows. Series that are announced together span their range together."""
    places = {
        name_key(fact["series"]): (fact["page"], fact["line"])
        for fact in figures.tables["series_facts"].to_pylist()
        if fact["fact"].startswith("announced")
    }
    ranges = {
        name_key(row["series"]): (row["announced_min_diameter_mm"], row["announced_max_diameter_mm"])
        for row in figures.tables["series"].to_pylist()
    }
    found = defaultdict(list)
    for rows in neighbours.rows_by(figures.series):
        name = figures.column("series")[rows[0]]
        if name and any(announced := ranges.get(key := name_key(name), (None, None))):
            found[announced, places.get(key, key)].append(rows)
    for (announced, _), each in found.items():
        yield announced, np.concatenate(each)
