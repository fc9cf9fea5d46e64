"""What became of a table of a document."""

from dataclasses import dataclass, field

from clampcat._schema.finding import Place
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series.table_findings import TableFindings
from clampcat.extract import Box, Table, Text


@dataclass
class TableOutcome:
    """Its runs get their final names only when they are written."""

    number: int
    where: Place
    sheet: str | None
    box: Box | None
    shape: tuple[int, int]
    reader: str
    content: str | None = None
    taken_for: str | None = None
    proof: str | None = None
    is_open: bool = False  # nothing in it or its section says whose it is
    declared: bool = False  # the sidecar wants no rows from it
    runs: dict[str | None, list[Run]] = field(default_factory=dict)  # by the band above their rows
    notes: list[Text] = field(default_factory=list)  # the lines that its grid swallowed
    overview: list[tuple[tuple[str, ...], Text]] = field(default_factory=list)
    small: Table | None = None  # kept if it may state a vendor's rule
    complaint: tuple[TableFindings, str, bool] | None = None  # to make if nothing else understands it
