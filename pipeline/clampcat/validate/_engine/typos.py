"""The values that a single slip of the pen, or of a spreadsheet, turns into a printed one."""

from functools import lru_cache

import numpy as np

from clampcat.validate._engine.neighbours import Array

# How unlikely each slip is, in the units of a suspect's cost. There are many ways to mistype a digit.
_SHIFTED, _SWAPPED, _DOUBLED, _MISTYPED, _LOST, _ADDED = 0.0, 0.0, 0.0, 2.2, 1.0, 1.0
_DIGITS = "0123456789"


@lru_cache(maxsize=2048)
def slips(steps: int) -> tuple[Array, Array]:
    """The originals of a figure that counts `steps` of its last digit, and the cost of each."""
    text = str(steps)
    found = [(steps * 10.0**power, _SHIFTED) for power in (-3, -2, -1, 1, 2, 3)]
    for at in range(len(text) + 1):
        before, digit, after = text[:at], text[at : at + 1], text[at + 1 :]
        edits = [(before + new + digit + after, _LOST) for new in _DIGITS]
        if digit:
            edits += [(before + new + after, _MISTYPED) for new in _DIGITS]
            edits.append((before + after[:1] + digit + after[1:], _SWAPPED))
            edits.append((before + after, _DOUBLED if after[:1] == digit else _ADDED))
        found += [(float(edit), cost) for edit, cost in edits if edit.strip("0")]
    costs: dict[float, float] = {}
    for value, cost in found:
        if value != steps:
            costs[value] = min(cost, costs.get(value, cost))
    return np.array(list(costs)), np.array(list(costs.values()))


def originals(printed: Array, resolution: Array) -> tuple[Array, Array]:
    """`slips` for many figures: one row each, filled up with the figure itself at infinite cost."""
    each = [slips(int(steps)) for steps in np.clip(np.round(printed / resolution), 1, 1e10)]
    width = max(len(values) for values, _ in each)
    candidates, costs = np.repeat(printed[:, None], width, axis=1), np.full((len(each), width), np.inf)
    for row, (values, cost) in enumerate(each):
        candidates[row, : len(values)], costs[row, : len(values)] = values * resolution[row], cost
    return candidates, costs
