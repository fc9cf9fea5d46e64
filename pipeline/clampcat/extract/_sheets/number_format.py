"""What a number format adds to a value: "M"0, 0 "kN", # ?/?, 00000, thousands, a dash for zero.

Its rounding and its separators are left out. The stored value is exact, and the text always has a point.
"""

import re
from decimal import Decimal
from fractions import Fraction
from operator import itemgetter

from clampcat.extract._cells.plain import printable

_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|(_.|\*.|\[[^\]]*\])|(General|Standard|@|[0#?.,/1-9]+(?:E[-+]0+)?)|(.)', re.I
)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')
_FRACTION = re.compile(r"[#0?]+/([#0?]+|[1-9][0-9]*)")
_SHOWN = re.compile(r"([^0-9\"]*?)[-−]?([0-9](?:[0-9.,'’\s]*[0-9])?)(E[-+]?[0-9]+)?([^0-9\"][^\"]*|)")
_LONGEST_FORMAT_CHARS = 255


def format_shown_by(shown: str, value: float) -> str | None:
    """A format that gives a value the text that a file shows for it; None if that is not just the value."""
    match = _SHOWN.fullmatch(shown[:_LONGEST_FORMAT_CHARS])
    if not match or match[3]:
        return "General" if match or not shown else None
    digits = re.sub("[^0-9]", "", match[2])
    last_group = re.search("[.,]([0-9]+)$", match[2])
    for decimals in (0, len(last_group[1])) if last_group else (0,):
        if abs(int(digits) / 10**decimals - abs(value)) <= 0.501 / 10**decimals and "/" not in match[4][:6]:
            whole = "0" * (len(digits) - decimals if digits[0] == "0" else 1)
            return f'"{match[1]}"{whole}.{"0" * decimals}"{match[4]}"'
    return None


def formatted(value: float, number_format: str) -> tuple[str, float | None]:
    """The text, and the number unless the format makes something else of it, such as a thread."""
    section = _section(printable(number_format[:_LONGEST_FORMAT_CHARS]), value)
    parts = _parts(section)
    masks = [index for index, (is_mask, _) in enumerate(parts) if is_mask]
    if not masks or (value == 0 and not any(parts[index][1].strip("?") for index in masks)):
        return _literal(parts).strip(), None
    before, after = _literal(parts[: masks[0]]).strip("-( "), _literal(parts[masks[-1] + 1 :]).rstrip(") ")
    mask = parts[masks[-1]][1]
    if "%" in before + after:  # in quotes or after a backslash, it is only a sign
        scaled = "%" in map(itemgetter(5), _TOKEN.finditer(section))
        return f"{before}{_digits(value * 100 if scaled else value, mask)}{after}", None
    if _FRACTION.fullmatch(mask):
        return before + _fraction(value) + after, value
    if len(masks) > 1:
        only_groups = not _literal(parts[masks[0] : masks[-1]]).strip(" '’")
        return _code(value, parts).strip(" '’"), value if only_groups else None
    value = float(f"{value / 1000 ** (len(mask) - len(mask.rstrip(','))):.15g}")
    is_code = any(map(str.isalpha, before.strip("Øø"))) or re.match(r" ?[xX×]", after)
    return before + _digits(value, mask) + after, None if is_code else value


def _literal(parts: list[tuple[bool, str]]) -> str:
    return "".join(text for is_mask, text in parts if not is_mask)


def _section(number_format: str, value: float) -> str:
    sections, position = [], 0
    while position <= len(number_format):
        match = _SECTION.match(number_format, position)
        assert match  # it matches the empty text too
        sections.append(match[0])
        position = match.end() + 1
    if re.search(r"\[[<>=]", number_format):
        return "General"
    wanted = 1 if value < 0 else 2 if value == 0 else 0
    return sections[wanted if wanted < len(sections) else 0]


def _parts(section: str) -> list[tuple[bool, str]]:
    """Digit masks and literal text, without colours and padding."""
    return [
        (bool(match[4]), match[4] or match[1] or match[2] or match[5] or "")
        for match in _TOKEN.finditer(section)
        if not match[3]
    ]


def _digits(value: float, mask: str) -> str:
    whole, _, decimals = format(Decimal(f"{value:.15g}"), "f").partition(".")
    whole_mask, _, decimal_mask = mask.upper().partition("E")[0].partition(".")
    decimals = decimals.ljust(decimal_mask.count("0"), "0")
    return whole.zfill(whole_mask.count("0")) + ("." + decimals if decimals else "")


def _fraction(value: float) -> str:
    exact = Fraction(value).limit_denominator(64)
    if value < 0 or abs(exact - value) > 1e-9:
        return _digits(value, "0")
    whole, rest = divmod(exact, 1)
    return " ".join(str(part) for part in (whole, rest) if part) or "0"


def _code(value: float, parts: list[tuple[bool, str]]) -> str:
    """An article number such as 0000-000: the digits fill the masks from the right."""
    if value != int(value) or value < 0:
        return _digits(value, "0")
    digits, text = str(int(value)), ""
    for is_mask, part in reversed(parts):
        if is_mask:
            part, digits = digits[-len(part) :].zfill(part.count("0")), digits[: -len(part)]
        text = part + text
    return digits + text
