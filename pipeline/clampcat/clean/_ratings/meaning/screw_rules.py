"""What the figures say about the columns of the screws."""

from collections.abc import Iterator
from itertools import product

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.grid.unmatched import unmatched_words
from clampcat.clean._ratings.meaning.candidates import Candidates, Support
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import (
    CLEAR,
    CONFIRMED,
    DOUBTED,
    HINT,
    LIKELY,
    RULED_OUT,
    claims,
)
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    NEAR,
    middle,
    ratios,
    steadiness,
    thread_figures,
    tightening_fit,
)

TIGHTENING = "tightening_torque_nm"
_THREADS_MM = {2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 48}
_MOST_SCREWS = 200
_LEAST_TORQUE_OVER_TIGHTENING = 4
_LENGTH_LETTERS = ("l", "ls")

# In points of evidence.
_BARE_THREADS, _BESIDE_THREAD, _CLAMPING_SET = 1.0, 0.5, 1.0
_UNIT_ALONE = 1.5


def thread_columns(table: Candidates) -> list[Column]:
    return [c for c, scores in table.scores.items() if scores and c.form in ("screws", "thread")] + [
        column for column in table.numeric("screw_size", HINT) if _holds_bare_threads(table, column)
    ]


def _holds_bare_threads(table: Candidates, column: Column) -> bool:
    score = table.score(column, "screw_size")
    favoured = score >= HINT and score > table.scores[column].get("screw_count", 0)
    return favoured and set(filter(None, table.figures(column, "screw_size"))) <= _THREADS_MM


def bare_threads(table: Candidates, _: Diameters) -> Iterator[Support]:
    """Numbers are threads if the M stands in the label and all are metric sizes."""
    for column in table.numeric("screw_size", 0):
        if _holds_bare_threads(table, column):
            yield Support(column, "screw_size", Sign("figures", "all are sizes of threads", _BARE_THREADS))
        else:
            yield Support(column, "screw_size", Sign("figures", "they are no threads", RULED_OUT))


def screw_counts(table: Candidates, _: Diameters) -> Iterator[Support]:
    beside = {thread.position + step for thread in thread_columns(table) for step in (-1, 1)}
    for column, figures in table.numeric("screw_count", 0).items():
        counts = [figure.is_integer() and figure <= _MOST_SCREWS for figure in figures if figure]
        if not counts or sum(counts) < MOST_ROWS * len(counts):
            yield Support(column, "screw_count", Sign("figures", "they are no counts", RULED_OUT))
        elif column.position in beside:
            yield Support(column, "screw_count", Sign("place", "beside the threads", _BESIDE_THREAD))


def counts_by_grip(table: Candidates, size: Diameters) -> Iterator[Support]:
    """Under words that are not understood, a count is what makes the force per screw steady."""
    counts = table.numeric("screw_count", 0)
    for thread, torque in product(thread_columns(table), table.numeric("torque_nm", CLEAR).values()):
        rows = zip(torque, size.shaft, thread_figures(thread, table.rows), strict=True)
        grip = [m and d and screw and m / d / screw**2 for m, d, screw in rows]
        for column in (c for c in counts if abs(c.position - thread.position) == 1 and _is_unknown(c)):
            per_screw = steadiness(ratios(grip, counts[column]), NEAR)
            if per_screw >= MOST_ROWS > steadiness(list(filter(None, grip)), NEAR):
                yield Support(column, "screw_count", Sign("figures", "a steady force per screw", CONFIRMED))


def _is_unknown(column: Column) -> bool:
    """Whether its own label is only words of no known meaning. A letter such as H2 is a length."""
    own = column.label.own
    return not (own.says_something or column.printed_units) and any(
        map(str.isalpha, unmatched_words(Label(own)))
    )


def two_sets_of_screws(table: Candidates, _: Diameters) -> Iterator[Support]:
    """Two sets with one tightening torque are for clamping and for release, which takes fewer screws."""
    threads, counts = thread_columns(table), list(table.numeric("screw_count", LIKELY).items())
    if not len(threads) == len(counts) == 2 or len(table.numeric(TIGHTENING, CLEAR)) > 1:
        return
    clamping = int((middle(ratios(counts[0][1], counts[1][1])) or 1) < 1)
    sign = Sign("figures", "the larger of two sets of screws", _CLAMPING_SET)
    yield from (
        Support(threads[clamping], "screw_size", sign),
        Support(counts[clamping][0], "screw_count", sign),
    )


def tightened_threads(table: Candidates, _: Diameters) -> Iterator[Support]:
    """Of several columns of threads, the clamping screws' stands beside their tightening torque."""
    threads = thread_columns(table)
    beside = {column.position + step for column in table.numeric(TIGHTENING, CLEAR) for step in (-1, 1)}
    for thread in (thread for thread in threads if len(threads) > 1 and thread.position in beside):
        yield Support(thread, "screw_size", Sign("place", "beside the tightening torque", _CLAMPING_SET))


def screw_lengths(table: Candidates, _: Diameters) -> Iterator[Support]:
    after = {thread.position + 1 for thread in thread_columns(table)}
    for column in table.numeric("screw_length_mm", 0):
        label = column.label
        lettered = label.has("screw") and label.own.text[:2].strip().lower() in _LENGTH_LETTERS
        if lettered or (column.position in after and label.has("length") and not label.own.symbols):
            yield Support(column, "screw_length_mm", Sign("place", "a length with the screws", CONFIRMED))


def screw_classes(table: Candidates, _: Diameters) -> Iterator[Support]:
    for column in table.numeric("screw_class", RULED_OUT):
        if not column.holds_screw_classes:
            yield Support(column, "screw_class", Sign("figures", "they are no strength classes", RULED_OUT))
        elif not column.printed_units:
            yield Support(column, "screw_class", Sign("figures", "all are strength classes", CONFIRMED))


def suits_threads(table: Candidates, column: Column) -> bool | None:
    """Whether the column's figures are tightening torques for a column of threads; None if there is none."""
    figures = table.figures(column, TIGHTENING)
    threads = [sizes for thread in thread_columns(table) if any(sizes := thread_figures(thread, table.rows))]
    if not threads or not any(figures) or table.score(column, TIGHTENING) < _UNIT_ALONE:
        return None
    return any(tightening_fit(figures, sizes) >= MOST_ROWS for sizes in threads)


def tightening_torques(table: Candidates, _: Diameters) -> Iterator[Support]:
    for column in table.numeric(TIGHTENING, _UNIT_ALONE):
        suits = suits_threads(table, column)
        if suits:
            yield Support(column, TIGHTENING, Sign("figures", "they suit the threads", CONFIRMED))
        elif _goes_with_nuts(table, column):
            yield Support(column, TIGHTENING, Sign("figures", "one for each nut", CONFIRMED))
        elif claims(column.label).get(TIGHTENING, 0) < LIKELY and not _is_small_torque(table, column):
            yield Support(column, TIGHTENING, Sign("figures", "as great as a rated torque", 2 * DOUBTED))
        elif suits is False and not column.label.has(
            "screw"
        ):  # set screws take less than their thread allows
            yield Support(column, TIGHTENING, Sign("figures", "they do not suit the threads", DOUBTED))


def _goes_with_nuts(table: Candidates, column: Column) -> bool:
    """Whether sizes that share a nut share the figure too. A nut's torque may exceed the rating."""
    for nuts in (other for other in table.scores if other.form == "nut"):
        pairs = [
            (nut, figure) for nut, figure in zip(nuts.values, column.values, strict=True) if nut and figure
        ]
        if len(set(pairs)) == len(dict(pairs)) < len(pairs):
            return True
    return False


def _is_small_torque(table: Candidates, column: Column) -> bool:
    own = table.figures(column, TIGHTENING)
    factors = (middle(ratios(other, own)) or 0 for other in table.numeric("torque_nm", HINT).values())
    return column.declared or max(factors, default=0) >= _LEAST_TORQUE_OVER_TIGHTENING
