"""A table about which nothing is known may be proven by the other tables of its document."""

from clampcat._base.identity import name_key
from clampcat.clean._outline.section import FAMILY_LETTERS
from clampcat.clean._ratings.records.runs import Run

UNPROVEN = "unproven_table"
_LEAST_RELATIVES = 3


class Witnesses:
    def __init__(self, mixed: bool) -> None:
        self.mixed = mixed  # the document has other products too
        self._proven: dict[str, bool] = {}  # by series; False once one of its tables is contested

    def hear(self, runs: list[Run], proven: bool) -> None:
        for key in (name_key(run.series) for run in runs if run.series):
            self._proven[key] = proven and self._proven.get(key, True)

    def free(self, run: Run) -> None:
        """Lifts the hold for want of proof, if another table of the series or several relatives have it."""
        held = [line for line in run.lines if any(check == UNPROVEN for check, _ in line.holds)]
        run.proof = self._proof(name_key(run.series)) if held and run.series else None
        for line in held if run.proof else ():
            line.holds = tuple(hold for hold in line.holds if hold[0] != UNPROVEN)

    def _proof(self, key: str) -> str | None:
        if key in self._proven:
            return "Another table of its series is proven." if self._proven[key] else None
        family = key[:FAMILY_LETTERS]
        relatives = sum(proven and other.startswith(family) for other, proven in self._proven.items())
        if self.mixed or relatives < _LEAST_RELATIVES:
            return None
        return f"The document has no other product, and {relatives} proven series with names like this one."
