"""Facts that a sentence gives as a figure, in the catalog's units."""

import re

from clampcat._vocabulary.numbers import parse_number
from clampcat._vocabulary.phrases import PROSE
from clampcat._vocabulary.units import unit_named
from clampcat.clean._prose.yes_no import Statements

_RULES = ("shoulder_load_ratio", "second_set_load_ratio")
_GREATEST_ROUGHNESS_UM = {"a": 25, "z": 100, "t": 100}


def _number(text: str) -> float:
    number = parse_number(text.replace(",", "."), "decimal_point")
    return number.value if number else 0


def _length_factor(unit: str) -> float:
    """To mm from mm, µm or inch."""
    if unit.casefold() == "mm":
        return 1
    return 0.001 if unit.casefold().endswith("m") else unit_named("inch").factor


def _rounded(value: float) -> float:
    return float(f"{value:.10g}")


def read_roughness(text: str) -> Statements:
    """The upper end of a range; of two limits, such as the shaft's and the hub's, the stricter."""
    limits: dict[str, tuple[float, int]] = {}
    for match in PROSE["roughness"].finditer(text):
        at = next(index for index, group in enumerate(match.groups()) if group)
        letter, low, high, microinch = match.groups()[at : at + 4]
        value = _number(high or low) * (_length_factor("inch") / 1000 if microinch else 1)
        letter = letter.casefold()
        if 0 < value <= _GREATEST_ROUGHNESS_UM[letter]:
            limits[letter] = min(limits.get(letter, (value, match.start())), (value, match.start()))
    for letter, (value, offset) in limits.items():
        yield f"roughness_r{letter}_um", _rounded(value), offset


def read_concentricity(text: str) -> Statements:
    if match := PROSE["concentricity"].search(text.replace("\n", " ")):
        value = _number(match[2] or match[1]) * _length_factor(match[3])
        is_the_shafts = PROSE["of_the_shaft"].search(text) and not PROSE["hub"].search(text)
        if 0 < value <= 0.5 and not is_the_shafts:
            yield "concentricity_mm", _rounded(value), match.start()


def read_tightening(text: str) -> Statements:
    """ "To 60 %" and "by 40 %" both give 0.6."""
    text = text.replace("\n", " ")
    if not PROSE["tightening"].search(text) or PROSE["other_percentage"].search(text):
        return
    if not PROSE["permission"].search(text) or PROSE["supposing"].search(text):
        return
    if PROSE["negation"].search(text) and not PROSE["limit"].search(text) and "%" in text:
        return
    if span := PROSE["percent_range"].search(text):
        low, high = _number(span[1]) / 100, _number(span[2]) / 100
        if 0.3 <= low < 1 <= high <= 1.5:
            yield "min_tightening_ratio", low, span.start()
            yield "max_tightening_ratio", high, span.start()
        return
    matches = list(PROSE["percent"].finditer(text))
    for at, match in enumerate(matches):
        before = text[matches[at - 1].end() if at else 0 : match.start()]
        after = text[match.end() : matches[at + 1].start() if at + 1 < len(matches) else None]
        share = _number(match[1]) / 100
        direction = _direction(before, after)
        if at and not PROSE["tightening"].search(before) and PROSE["carries"].search(before + after):
            continue
        if before.rstrip().endswith(("±", "+/-")):
            ratios = [1 - share, 1 + share]
        elif direction and _is_change(before, after):
            ratios = [1 + direction * share]
        elif direction and _is_level(before, after, share):
            ratios = [share]
        else:
            continue  # "reduced up to 40 %" can mean either
        for ratio in ratios:
            if 0.3 <= ratio < 1 and direction <= 0:
                yield "min_tightening_ratio", _rounded(ratio), match.start()
            elif 1 < ratio <= 1.5 and direction >= 0:
                yield "max_tightening_ratio", _rounded(ratio), match.start()


def _is_change(before: str, after: str) -> bool:
    """Whether the percentage between the two texts is a change, not what is left after it."""
    return bool(PROSE["by"].search(before) or PROSE["difference"].match(after))


def _is_level(before: str, after: str, share: float) -> bool:
    """ "Up to 60 % of the value" is read as what is left only where that reading is the safe one."""
    is_of_the_value = share >= 0.5 and PROSE["of_the_value"].match(after)
    return share > 1 or bool(is_of_the_value or PROSE["level"].search(before))


def _direction(before: str, after: str) -> int:
    """-1 or 1. English has the verb before the figure, German mostly after it."""
    if sign := {"+": 1, "-": -1, "−": -1}.get(before.rstrip()[-1:]):
        return 0 if before.rstrip().endswith("+/-") else sign
    near = PROSE["clause_break"].split(before)[-1] + " " + PROSE["clause_break"].split(after)[0]
    for text in (near, before + after):
        if direction := bool(PROSE["raising"].search(text)) - bool(PROSE["lowering"].search(text)):
            return direction
    return 0


def read_stacking(text: str) -> Statements:
    """Pairs the counts with the factors in their order, as in "2 or 3 elements: 1.55 or 1.85"."""
    if not PROSE["stacked"].search(text.replace("\n", " ")) or PROSE["other_factor"].search(text):
        return
    counts = sorted((match.start(), n) for n in (2, 3, 4) for match in PROSE[f"count_{n}"].finditer(text))
    factors = list(PROSE["stacking_factor"].finditer(text))
    # An opening "two or more" is not one of the counts.
    counts = (
        counts[1:]
        if len(counts) == len(factors) + 1 and counts[0][1] == 2 == counts[1 % len(counts)][1]
        else counts
    )
    if len(counts) == len(factors):
        for (_, count), factor in zip(counts, factors, strict=True):
            if 1 < _number(factor[0]) <= count:
                yield f"stacking_factor_{count}", _number(factor[0]), factor.start()


def read_announced(text: str) -> Statements:
    text = text.replace("\n", " ")
    if any(PROSE[key].search(text) for key in ("not_announced", "shaft_fit", "hub_fit")):
        return
    for match in PROSE["announced"].finditer(text):
        factor = _length_factor(match[3])
        low, high = (_millimetres(match[at], factor) for at in (1, 2))
        if 1 <= low < high <= 5000:
            yield "announced_min_diameter_mm", low, match.start(1)
            yield "announced_max_diameter_mm", high, match.start(2)


def _millimetres(text: str, factor: float) -> float:
    is_grouped = factor == 1 and re.fullmatch(r"1[.,]\d00", text)
    return _rounded(_number(text) * (1000 if is_grouped else factor))


def read_rules(paragraph: str) -> Statements:
    """The share of the tabulated load that is left in some arrangement. It often takes two sentences."""
    shares = [match for match in PROSE["percent"].finditer(paragraph) if 0 < _number(match[1]) < 100]
    if len(shares) != 1 or not PROSE["carries"].search(paragraph) or PROSE["tightening"].search(paragraph):
        return
    share = _number(shares[0][1]) / 100
    if _is_change(paragraph[: shares[0].start()], paragraph[shares[0].end() :]):
        share = 1 - share
    for rule in _RULES:
        if PROSE[rule].search(paragraph):
            yield rule, _rounded(share), shares[0].start()
