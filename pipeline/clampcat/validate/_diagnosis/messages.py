"""The sentences that say how a row misses a relation."""

from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.wording import equation, figure, in_printed_unit, label, listing, significant


def figures_used(figures: Figures, row: int, item: Evidence, without: str = "") -> str:
    """Lists the figures that a relation uses, each under the column that it was printed in."""
    names = []
    for name in item.relation.columns:
        sources = figures.stand_ins.get(name, {})
        if sources or name in figures.printed:
            names.append(next((source for source, rows in sources.items() if rows[row]), name))
    return listing(
        [equation(name, figures.values[name][row]) for name in dict.fromkeys(names) if name != without]
    )


def with_printed_unit(figures: Figures, row: int, column: str, value: float) -> str:
    return in_printed_unit(column, value, figures.printed_unit(column, row))


def impossibility(figures: Figures, row: int, item: Evidence) -> str:
    return f"A part with {figures_used(figures, row, item)} cannot exist: it needs {item.relation.source}."


def expectation(figures: Figures, row: int, item: Evidence, column: str, expected: float) -> str:
    if item.impossible:
        return impossibility(figures, row, item)
    others = figures_used(figures, row, item, without=column)
    printed = figures.values[column][row]
    how = "about" if item.low[row] == item.high[row] else "at most" if printed > expected else "at least"
    return (
        f"The {label(column)} is printed as {with_printed_unit(figures, row, column, printed)}, but {how} "
        f"{figure(column, significant(expected, 3))} is expected from {item.relation.source}"
        f"{f', with {others}' if others else ''}."
    )
