"""Every check by name. Stewards' sidecars store these names, so a name never changes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

# damage: runs first, and keeps the rows that it holds out of every other check
# relation: yields Evidence, from which the suspect cell is worked out
# rule: judges rows by itself, knowing what the relations have confirmed
# document: judges what is no rating; catalog: compares documents
Stage = Literal["damage", "relation", "rule", "document", "catalog"]

_Function = TypeVar("_Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Check:
    name: str
    stage: Stage
    formula: str
    tolerance: str
    severity: str
    run: Callable[..., Any]


CHECKS: dict[str, Check] = {}


def check(stage: Stage, formula: str, tolerance: str, severity: str) -> Callable[[_Function], _Function]:
    """Registers a function as the check of its own name."""

    def register(function: _Function) -> _Function:
        name = function.__name__
        CHECKS[name] = Check(name, stage, formula, tolerance, severity, function)
        return function

    return register


def checks_of(stage: Stage) -> list[Check]:
    return [entry for entry in CHECKS.values() if entry.stage == stage]
