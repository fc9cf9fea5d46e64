"""Rounding to the safe side."""

from clampcat.calc._values import Values, formula

# 90 · 1.42 is 127.8, although its float is not. Such noise must not cost a step.
_NOISE = 1e-13


@formula
def round_down(value: Values, *, decimals: int | None = 0) -> Values:
    """Rounds a capacity or a greatest size. With `decimals=None` the value stays as it is."""
    if decimals is None:
        return value
    scaled = value * 10.0**decimals
    steps = (scaled + abs(scaled) * _NOISE) // 1
    return steps / 10.0**decimals if decimals >= 0 else steps * 10.0**-decimals


@formula
def round_up(value: Values, *, decimals: int | None = 0) -> Values:
    """Rounds a load or a least size. With `decimals=None` the value stays as it is."""
    return 0.0 - round_down(-value, decimals=decimals)
