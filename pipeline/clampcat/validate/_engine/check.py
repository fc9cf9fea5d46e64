"""What a check is. Stewards' sidecars store its name, so a name never changes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

_Run = TypeVar("_Run", bound=Callable[..., Any])


@dataclass(frozen=True)
class Check(Generic[_Run]):
    name: str
    formula: str
    tolerance: str  # in words, made from the thresholds that `run` uses
    severity: str
    run: _Run


def check(formula: str, tolerance: str, severity: str) -> Callable[[_Run], Check[_Run]]:
    """Makes a function the check of its own name. It runs once `_checks/order.py` lists it."""
    return lambda function: Check(function.__name__, formula, tolerance, severity, function)
