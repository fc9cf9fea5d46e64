"""The sidecar lines that a finding proposes."""

import re

from clampcat._inspect.words import Row

_HINT = re.compile(r".*\n((?:tables|regions|vendor):\s.*)", re.DOTALL)
BLANK = re.compile(r"\b(?:NAME(?: [0-9]+)?|MEANING|UNIT|STYLE|KIND)\b")


def hint_of(finding: Row) -> str | None:
    """Returns the sidecar lines with which a finding's message ends."""
    found = _HINT.fullmatch(finding["message"])
    return found[1] if found else None


def blanks_of(hint: str) -> list[str]:
    """Lists the words of a hint that the steward must fill in."""
    return BLANK.findall(hint)
