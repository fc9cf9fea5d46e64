"""What the checks of a document's rows have found so far."""

from dataclasses import dataclass, field
from typing import Unpack

import numpy as np

from clampcat._schema.finding import Details, Finding, Severity, remark_on
from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.neighbours import Array


@dataclass(frozen=True)
class Verdict:
    """A finding on the rating at a position."""

    row: int
    check_name: str
    severity: Severity
    message: str
    details: Details = field(default_factory=Details)


class Verdicts:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.check_name = ""  # of the check that is running
        self.findings: list[Finding] = []
        self.checked: dict[str, Array] = {}
        self.failed: dict[str, Array] = {}
        # By column, the rows in which a cross-check that involves the cell has passed.
        self.confirmed = {name: np.zeros(figures.count, dtype=bool) for name in figures.printed}
        # By column, the least tolerance among those cross-checks.
        self.confirmed_within = {name: np.full(figures.count, np.inf) for name in figures.printed}
        self.left_out = np.zeros(figures.count, dtype=bool)
        earlier = figures.tables["findings"]
        found = zip(
            figures.rows_of(earlier),
            earlier["column_name"].to_pylist(),
            earlier["severity"].to_pylist(),
            strict=True,
        )
        self.in_doubt = {(int(row), column) for row, column, severity in found if severity != "note"}

    def begin(self, check_name: str) -> None:
        self.check_name = check_name
        self.checked[check_name] = np.zeros(self.figures.count, dtype=bool)
        self.failed[check_name] = np.zeros(self.figures.count, dtype=bool)

    def ran_on(self, rows: Array) -> None:
        self.checked[self.check_name][rows] = True

    def report(self, row: int, severity: Severity, message: str, **details: Unpack[Details]) -> None:
        """Records a finding of the running check on one row."""
        self.add(Verdict(row, self.check_name, severity, message, details))

    def add(self, verdict: Verdict) -> None:
        """Records a finding on one row. Anything but a note fails its check there."""
        self._record(verdict, self.figures.column("row_id")[verdict.row])
        if verdict.severity != "note":
            self.failed[verdict.check_name][verdict.row] = True
            self.in_doubt.add((int(verdict.row), verdict.details.get("column_name")))

    def add_to_table(self, verdict: Verdict) -> None:
        """Records a finding on a whole table or series, placed at one of its rows."""
        self._record(verdict, None)

    def _record(self, verdict: Verdict, row_id: str | None) -> None:
        place = self.figures.place(verdict.row) | {"row_id": row_id}
        remark = remark_on(place, verdict.severity, verdict.message, **verdict.details)
        self.findings.append(Finding(check_name=verdict.check_name, **remark))
