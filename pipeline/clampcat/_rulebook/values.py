"""A rule's value as it is written in a sidecar, in the known rules and in the table `series`.

"0.3" holds for every size. "5 (50 to 140 mm); 10 (over 140 mm)" and "0.7 (class 10.9)" hold for some.
"""

import re
from typing import Any

from clampcat._rulebook.definitions import RuleDefinition

Row = dict[str, Any]

_FIGURE = r"[0-9]+(?:[.,][0-9]+)?"
_PART = re.compile(r"([^()]+?) *(?:\(([^()]*)\))?")
_CLASS = re.compile(rf"class ({_FIGURE})")
_RANGE = re.compile(rf"(?:(from |over )?({_FIGURE}))? ?(?:(?:up )?to ({_FIGURE}))? ?(mm|in)")
_MM = {"mm": 1.0, "in": 25.4}
# A range holds above its lower end, so one that includes that end starts this much below it.
_JUST_BELOW_MM = 0.01


def read_rows(rule: RuleDefinition, text: str) -> list[Row]:
    """The value as rows of `design_rules`. Raises ValueError, with a message for the steward."""
    rows: list[Row] = []
    inclusive = []
    for part in text.split(";"):
        match = _PART.fullmatch(part.strip())
        if not match or (match[2] is not None and not rule.by_size):
            raise ValueError(f"{rule.name} takes one plain value, not {text!r}")
        rows.append({"rule": rule.name} | _value(rule, match[1]) | _condition(match[2]))
        inclusive.append("over" not in (match[2] or ""))
    upper_ends = {row.get("max_diameter_mm") for row in rows}
    for row, includes_lower_end in zip(rows, inclusive, strict=True):
        if includes_lower_end and (low := row.get("min_diameter_mm")) and low not in upper_ends:
            row["min_diameter_mm"] = round(low - _JUST_BELOW_MM, 6)
    return rows


def _value(rule: RuleDefinition, text: str) -> Row:
    if rule.limits is None:
        if rule.choices and text.lower() not in rule.choices:
            raise ValueError(f"{rule.name} is {' or '.join(rule.choices)}, not {text!r}")
        return {"text_value": text.lower() if rule.choices else text}
    low, high = rule.limits
    if not re.fullmatch(_FIGURE, text) or not low <= _number(text) <= high:
        raise ValueError(f"{rule.name} is a number from {low:g} to {high:g}, not {text!r}")
    return {"value": _number(text)}


def _condition(text: str | None) -> Row:
    if text is None:
        return {}
    if match := _CLASS.fullmatch(text):
        return {"screw_class": match[1].replace(",", ".")}
    if (match := _RANGE.fullmatch(text)) and (match[1] or match[3]):
        low, high = (round(_number(end) * _MM[match[4]], 6) if end else None for end in match.group(2, 3))
        if not (low and high) or low < high:
            return {"min_diameter_mm": low, "max_diameter_mm": high}
    raise ValueError(
        f"({text}) names no sizes; write (50 to 140 mm), (up to 50 mm), (over 140 mm) or (class 10.9)"
    )


def _number(text: str) -> float:
    return float(text.replace(",", "."))
