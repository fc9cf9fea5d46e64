"""Finds a table or page of one edition in the next, by what it prints and not by where it stands."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from clampcat.extract import Block, Box, Table, Text

# Shares of two tables' cells. Sibling series have about half in common, so a successor must stand out.
_LEAST_LIKENESS, _LEAST_LEAD = 0.6, 0.1
_FIGURE = re.compile(r"[0-9]+(?:[.,][0-9]+)?")


@dataclass(frozen=True, eq=False)
class Printed:
    features: frozenset[int]

    def likeness(self, other: "Printed") -> float:
        return 2 * len(self.features & other.features) / (len(self.features) + len(other.features) or 1)


@dataclass(frozen=True, eq=False)
class PrintedTable(Printed):
    number: int
    page: int | None
    header: tuple[tuple[int, str], ...]  # the column and text of each cell above the body
    first_figures: tuple[str, ...]  # of the body's first row
    content: int  # a hash of all cells in their places

    def starts_with(self, size: str) -> bool:
        """Whether the size's figures follow each other in the first row."""
        wanted = figures_in(size)
        return any(
            self.first_figures[at : at + len(wanted)] == wanted for at in range(len(self.first_figures))
        )


@dataclass(frozen=True, eq=False)
class PrintedPage(Printed):
    number: int
    words: tuple[tuple[str, Box], ...]

    def within(self, box: Box) -> set[str]:
        """The words of the lines and cells whose middle lies in the box."""
        return {
            word
            for word, (left, top, right, bottom) in self.words
            if box[0] <= (left + right) / 2 <= box[2] and box[1] <= (top + bottom) / 2 <= box[3]
        }


Part = TypeVar("Part", bound=Printed)


def successor(part: Part, older: Sequence[Part], newer: Sequence[Part]) -> Part | None:
    """The newer edition's counterpart; None if there is none, or if another could be taken for it."""
    copies = [[other for other in edition if other.features == part.features] for edition in (older, newer)]
    if len(copies[0]) == len(copies[1]):
        return copies[1][copies[0].index(part)]
    best = _clearly_best(part, newer)
    return best if best and _clearly_best(best, older) is part else None


def _clearly_best(part: Part, others: Sequence[Part]) -> Part | None:
    ranked = sorted(((part.likeness(other), at) for at, other in enumerate(others)), reverse=True)
    if not ranked or ranked[0][0] < _LEAST_LIKENESS:
        return None
    # Only the cells in which the two rivals differ can tell them apart.
    best, rivals = others[ranked[0][1]], [others[at] for _, at in ranked[1:2]]
    return best if all(_lead(part, best, rival) >= _LEAST_LEAD for rival in rivals) else None


def _lead(part: Printed, best: Printed, rival: Printed) -> float:
    differing = best.features ^ rival.features
    votes = len(differing & part.features & best.features) - len(differing & part.features & rival.features)
    return 2 * votes / len(differing) if differing else 0


def figures_in(text: str) -> tuple[str, ...]:
    """The figures of a text, so written that "6,35 x 16" and "6.35x16.0" give the same."""
    return tuple(f"{float(figure.replace(',', '.')):g}" for figure in _FIGURE.findall(text))


def printed_tables(blocks: Iterable[Block]) -> list[PrintedTable]:
    tables = (block for block in blocks if isinstance(block, Table))
    return [_printed_table(table, number) for number, table in enumerate(tables, 1)]


def _printed_table(table: Table, number: int) -> PrintedTable:
    rows: dict[int, list[str]] = defaultdict(list)
    for cell in table.cells:
        rows[cell.row].append(cell.text)
    body = min((row for row, texts in rows.items() if _is_body(texts)), default=0)
    return PrintedTable(
        frozenset(hash((texts[0], text)) for texts in rows.values() for text in texts),
        number,
        table.page,
        tuple((cell.col, cell.text) for cell in table.cells if cell.row < body),
        figures_in(" ".join(rows[body])),
        hash(tuple((cell.row, cell.col, cell.text) for cell in table.cells)),
    )


def _is_body(texts: list[str]) -> bool:
    return len(texts) > 1 and 2 * sum(text[:1].isdigit() for text in texts) > len(texts)


def printed_pages(blocks: Iterable[Block]) -> list[PrintedPage]:
    words: dict[int, list[tuple[str, Box]]] = defaultdict(list)
    for block in blocks:
        parts = block.cells if isinstance(block, Table) else [block] if isinstance(block, Text) else []
        if block.page:
            words[block.page] += [
                (word, part.box) for part in parts if part.box for word in part.text.split()
            ]
    return [
        PrintedPage(frozenset(hash(word) for word, _ in found), page, tuple(found))
        for page, found in sorted(words.items())
    ]
