"""One line of a calculation."""

from typing import NamedTuple


class Step(NamedTuple):
    step: str
    formula: str | None = None
    figures: str | None = None
    value: float | None = None
    unit: str | None = None
    holds: bool | None = None
    remark: str | None = None


def at_tightening(name: str, symbol: str, value: float, unit: str, share: float) -> Step:
    """A printed figure, of which `value` is the share that the tightening leaves."""
    return Step(name, symbol, f"{value / share:.7g} · {share:g}" if share < 1 else None, value, unit)
