"""What the checks of a document's rows have found so far."""

from typing import Any

import numpy as np

from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.neighbours import Array


class Verdicts:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.check_name = ""  # of the check that is running
        self.findings: list[dict[str, Any]] = []
        self.checked: dict[str, Array] = {}
        self.failed: dict[str, Array] = {}
        # By column, the rows in which a cross-check that involves the cell has passed.
        self.confirmed = {name: np.zeros(figures.count, dtype=bool) for name in figures.printed}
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

    def report(self, row: int, severity: str, message: str, check_name: str = "", **more: Any) -> None:
        """A finding on one row. Anything but a note fails the check there."""
        name = check_name or self.check_name
        row_id = self.figures.column("row_id")[row]
        self.report_table(row, severity, message, check_name=name, row_id=row_id, **more)
        if severity != "note":
            self.failed[name][row] = True
            self.in_doubt.add((int(row), more.get("column_name")))

    def report_table(self, row: int, severity: str, message: str, **more: Any) -> None:
        """A finding on a whole table or series, placed at one of its rows."""
        finding = {"check_name": self.check_name, "severity": severity, "message": message}
        self.findings.append(finding | self.figures.place(row) | more)
