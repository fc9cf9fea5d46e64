"""A drawn I is a bare stroke. Taken for a rule, it would cut its column in two."""

from collections import defaultdict

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._layout.shapes import Rule, Word

_SHORTEST_SIZES = 0.6
_TALLEST_SIZES = 0.85
_OFF_BASELINE_SIZES = 0.12
_TALLEST_POINTS = 16
_FEWEST_NEIGHBOURS = 2  # words on its baseline
_IN_LINE_POINTS = 0.5
_WIDTH_SIZES = 0.28
_RULE_ROWS = 3  # so many stems under each other are a dashed rule
_NEAR_HEIGHTS = 0.4

STEM = "the page shows only an upright stroke here"


def take_stems(rules: list[Rule], words: list[Word], outlines: Array) -> tuple[list[Rule], list[Word], Array]:
    """Return the true rules, a word for each lone stem, and the outlines with the stems among them."""
    found = _on_baselines(rules, words)
    if not found:
        return rules, [], outlines
    others, stems = np.array([rule[:4] for rule in rules]), []
    found = [(rule, model) for rule, model in found if _stands_free(rule, others)]
    for rule, model in found:
        x, half = rule.x0, _WIDTH_SIZES * model.size / 2
        if _near(rule, outlines).any():
            outlines = np.vstack([outlines, (x - half, rule.top, x + half, rule.bottom)])
        else:
            stems.append(
                Word("I", x - half, model.top, x + half, model.bottom, model.size, model.bold, doubt=STEM)
            )
    taken = {rule for rule, _ in found}
    return [rule for rule in rules if rule not in taken], stems, outlines


def _on_baselines(rules: list[Rule], words: list[Word]) -> list[tuple[Rule, Word]]:
    """The upright rules of a capital's height that stand in a line of text, each with a word of that line."""
    short = [rule for rule in rules if rule.drawn and 0 < rule.bottom - rule.top < _TALLEST_POINTS]
    if not short or not words:
        return []
    lines: dict[tuple[int, float], list[Word]] = defaultdict(list)
    for word in words:
        lines[int(10 * word.bottom), word.size].append(word)
    models = [line[0] for line in lines.values() if len(line) >= _FEWEST_NEIGHBOURS]
    baselines, sizes = np.array([(word.baseline, word.size) for word in models]).reshape(-1, 2).T
    top, bottom = np.array([(rule.top, rule.bottom) for rule in short]).T[:, :, None]
    on_line = np.abs(baselines - bottom) < _OFF_BASELINE_SIZES * sizes
    on_line &= (bottom - top > _SHORTEST_SIZES * sizes) & (bottom - top < _TALLEST_SIZES * sizes)
    return [(short[at], models[on_line[at].argmax()]) for at in np.flatnonzero(on_line.any(axis=1))]


def _stands_free(stem: Rule, rules: Array) -> bool:
    """It meets no longer line, and is not one dash of many."""
    height = stem.bottom - stem.top
    extents = (rules[:, 2:] - rules[:, :2]).max(axis=1)
    touching = _near(stem, rules, reach=_OFF_BASELINE_SIZES) & (extents > 2 * height)
    dashes = (np.abs(rules[:, ::2] - stem.x0).max(axis=1) < _IN_LINE_POINTS) & (
        np.abs(extents - height) < _IN_LINE_POINTS
    )
    return not touching.any() and dashes.sum() < _RULE_ROWS


def _near(stem: Rule, boxes: Array, reach: float = _NEAR_HEIGHTS) -> Array:
    reach *= stem.bottom - stem.top
    x0, top, x1, bottom = boxes.T
    return (
        (x0 < stem.x1 + reach)
        & (x1 > stem.x0 - reach)
        & (top < stem.bottom + reach)
        & (bottom > stem.top - reach)
    )
