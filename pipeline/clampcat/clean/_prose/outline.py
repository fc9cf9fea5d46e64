"""A document as the prose reader sees it: its lines, with a marker for each ratings table."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class RatedTable:
    """`series` is empty where the table's series is unknown."""

    series: tuple[str, ...]
    page: int | None = None
    line: int | None = None
    min_inner_mm: float | None = None
    max_inner_mm: float | None = None
