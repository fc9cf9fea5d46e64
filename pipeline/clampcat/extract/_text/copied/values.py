"""The values on a line, and how unlike two values are."""

import math
import re
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import Literal, NamedTuple

Form = Literal["number", "size", "screws", "thread", "dash", "code", "word"]

# Distances between values are differences of natural logarithms.
FARTHEST_NUMBERS = 2.0
OTHER_FORM = 3.0
_DASH_OR_OTHER_CODE = 0.5
_LONGEST_LINE_CHARS = 600

_DIGITS = r"[0-9]{1,9}(?:[.,'’\u2009\u202f][0-9]{1,9}){0,3}"
_NUMBER = rf"(?:(?:[0-9]{{1,2}}[ -])?[0-9]{{1,2}}/[0-9]{{1,2}}|{_DIGITS}|[.,][0-9]{{1,9}})[\"″]?"
_TIMES = r" ?[xX×] ?"
_THREAD = (
    rf"(?:M ?[0-9]{{1,3}}(?:[.,][0-9])?(?:{_TIMES}[0-9][\w.,]*)?|[0-9]{{1,2}}/[0-9]{{1,2}}\"?-[0-9]{{2}})"
)
_VALUE = re.compile(
    r"(?:(?:\*{1,3}|[○●øØ]|o(?= )) ?)?"
    rf"(?:(?P<screws>[0-9]{{1,3}}{_TIMES}{_THREAD})|(?P<thread>{_THREAD})|(?P<size>{_NUMBER}{_TIMES}{_NUMBER})"
    rf"|(?P<number>[-+−]?{_NUMBER}|\({_NUMBER}\)))(?:\*{{1,3}}| \*{{1,3}}$| [1-9]\)|[¹²³⁴-⁹]+[⁾)]?)?(?!\S)"
    r"|(?P<dash>[-–—/]{1,2})(?!\S)|[A-Z]{2,5} (?:[A-Z]{2,5})?[0-9]\S*|\S+"
)
_FIGURE = re.compile(r"(?:([0-9]{1,2})[ -])?([0-9]{1,2})/([0-9]{1,2})|[.,]?" + _DIGITS)


class Value(NamedTuple):
    text: str
    line: int  # from 1
    form: Form
    logs: tuple[
        float, ...
    ] = ()  # of what its first figure, or its thread, may stand for: 1.850 is 1.85 or 1850
    doubt: str | None = None

    @property
    def is_figure(self) -> bool:
        return self.form not in ("code", "word")


Row = list[Value | None]
Grid = list[Row]


def line_values(text: str, line: int) -> list[Value]:
    """Parts a line at its spaces, but keeps 20 x 47, 3 x M6, 1 1/8 and a footnote mark together."""
    if len(text) > _LONGEST_LINE_CHARS:
        return [Value(text, line, "word")]
    return [_value(match, line) for match in _matches(text)]


def figure_flags(text: str) -> list[bool]:
    """For each of the line's values, whether it is a figure. It spares working out what they stand for."""
    if len(text) > _LONGEST_LINE_CHARS:
        return [False]
    return [bool(match.lastgroup) for match in _matches(text)]


def _matches(text: str) -> Iterator[re.Match[str]]:
    return _VALUE.finditer(text.strip().replace("\xa0", " "))


def _value(match: re.Match[str], line: int) -> Value:
    forms: tuple[Form, ...] = ("number", "size", "screws", "thread", "dash")
    form = next((form for form in forms if match[form]), None)
    if form is None:
        return Value(match[0], line, "code" if any(map(str.isdigit, match[0])) else "word")
    return Value(match[0], line, form, _logs(match[form].rpartition("M")[2]))


def _logs(text: str) -> tuple[float, ...]:
    figure = _FIGURE.search(text)
    if figure is None:
        return ()
    if figure[2]:
        sizes = [int(figure[1] or 0) + int(figure[2]) / max(int(figure[3]), 1)]
    else:
        *groups, last = re.split("[^0-9]", figure[0])
        whole = "".join(groups)
        sizes = [float(f"{whole}.{last}")] if groups else [float(last)]
        if whole.strip("0") and len(last) == 3:
            sizes.append(float(whole + last))
    return tuple(math.log(max(size, 1e-4)) for size in sizes)


def joined_thousands(head: Value, tail: Value) -> Value | None:
    """50 and 980 as the one number 50 980, if they can be that."""
    text = f"{head.text} {tail.text}"
    if not re.fullmatch(r"[1-9][0-9]{0,2}(?: [0-9]{3}){1,2}(?:[.,][0-9]{1,2})?", text):
        return None
    return Value(text, head.line, "number", _logs(text.replace(" ", "")))


def distance(first: Value, second: Value) -> float:
    """How unlikely it is that two values are neighbours in one column."""
    if first.form != second.form:
        forms = {first.form, second.form}
        return _DASH_OR_OTHER_CODE if "dash" in forms or forms == {"code", "word"} else OTHER_FORM
    if not first.logs:
        return _DASH_OR_OTHER_CODE * (first.text[:2] != second.text[:2])
    if len(first.logs) == len(second.logs) == 1:
        return min(FARTHEST_NUMBERS, abs(first.logs[0] - second.logs[0]))
    return min(FARTHEST_NUMBERS, *(abs(a - b) for a in first.logs for b in second.logs))


def trend(column: Sequence[Value]) -> list[float]:
    """The logarithms down a column, each figure read so that it lies nearest to the one above."""
    logs: list[float] = []
    for value in column:
        if value.logs:
            logs.append(min(value.logs, key=lambda log: abs(log - logs[-1])) if logs else value.logs[0])
    return logs


def mean_distance(first: Sequence[Value], second: Sequence[Value]) -> float:
    """Of the values that stand at the same place in both."""
    return fmean(map(distance, first, second))
