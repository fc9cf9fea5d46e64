"""The form of a cell's text: a number, a size, screws, a thread, a nut, a mark, a dash or other text."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from clampcat._vocabulary.numbers import STYLES, is_dash, parse_number
from clampcat._vocabulary.phrases import CELLS
from clampcat._vocabulary.units import Unit, split_units

Form = Literal["number", "size", "screws", "thread", "nut", "mark", "dash", "text"]

PREFERRED_MARKS = frozenset("o○◦◯⚬øO")
_BULLETS = "●•■□▪◆◇▲△✓✔★☆"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", "⁽⁾")
_LEADING_MARK = re.compile(rf"(\*+|[†‡○◦◯⚬{_BULLETS}]|o(?= )) ?")
_TRAILING_MARK = re.compile(
    rf" ?(\*+\)?|[†‡○◦◯⚬{_BULLETS}]|(?<![a-z])⁽?[⁰¹²³⁴-⁹]+[⁾)]?|(?<= )\(?[1-9a-e]\)|(?<=\d)\([1-9a-e]\))$"
)
_DIAMETER_SIGN = re.compile(r"[øØ⌀∅φΦ] ?(?=[0-9])")
# "ca. 0,2", "255,-" and "19 H7" are plain figures.
_TRIMMINGS = CELLS.compile(r"^<roughly> ?(?=\d)|(?<=\d)(?:,[-–]| [HEFGfghjk]\d{1,2})$", re.NOFLAG)
_TIMES = r" ?[xX×*] ?"
_THREAD = r"M ?[0-9]{1,3}(?:[.,][0-9])?|(?:[0-9]{1,2}/[0-9]{1,2}\"?|#[0-9]{1,2}) ?- ?[0-9]{2}(?: ?UN[CF]?)?"
_SCREWS = CELLS.compile(
    rf"(?:\(?(?P<count>[0-9]{{1,3}})\)?(?: ?(?:[xX×*-]|<pieces>) ?| ?(?=M)))?"
    rf"(?P<thread>{_THREAD})(?:-[0-4][.,][0-9]{{1,2}})?"
    rf"(?:{_TIMES}(?P<length>[0-9]{{1,3}}(?:[.,][0-9]{{1,2}})?))?(?: ?\((?P<after>[0-9]{{1,3}}) ?x?\))?",
    re.NOFLAG,
)
_NUT = re.compile(r"(?:KM|AN|HM) ?[0-9]{1,3}")
_DITTO = CELLS.compile("<ditto>", re.NOFLAG)
_LONGEST_CHARS = 60
_GREATEST_PITCH_MM = 4.0


class CellValue(NamedTuple):
    """`parts` are (number), (d, D), or (count, thread, length) with "" for what is not printed."""

    form: Form
    parts: tuple[str, ...]
    marks: tuple[str, ...] = ()
    unit: Unit | None = None


@lru_cache(maxsize=1 << 16)
def read_value(text: str) -> CellValue:
    text = " ".join(text.split())
    if text in PREFERRED_MARKS or (len(text) == 1 and text in _BULLETS) or text in ("*", "**"):
        return CellValue("mark", (), (text,))
    if is_dash(text):
        return CellValue("dash", ())
    if len(text) > _LONGEST_CHARS:
        return CellValue("text", (text,))
    bare, marks = _without_marks(text)
    return (_plain_value(bare) or _value_with_unit(bare) or CellValue("text", (bare,)))._replace(marks=marks)


@lru_cache(maxsize=1 << 16)
def is_ditto(text: str) -> bool:
    return bool(_DITTO.fullmatch(text))


def _without_marks(text: str) -> tuple[str, tuple[str, ...]]:
    marks = []
    if match := _LEADING_MARK.match(text):
        marks.append(match[1])
        text = text[match.end() :]
    # "20 (5)" may be a second value, which only its column can tell; a lone closing bracket is a mark.
    while (match := _TRAILING_MARK.search(text)) and match.start():
        marks.append(match[1].translate(_SUPERSCRIPTS).strip("()"))
        text = text[: match.start()]
    if text.startswith("(") and text.endswith(")"):
        marks.append("()")
        text = text[1:-1].strip()
    if match := _DIAMETER_SIGN.match(text):
        marks.append("ø")
        text = _DIAMETER_SIGN.sub("", text)
    return _TRIMMINGS.sub("", text), tuple(marks)


def _is_number(text: str) -> bool:
    return any(parse_number(text, style) for style in STYLES)


def _plain_value(text: str) -> CellValue | None:
    if _is_number(text):
        return CellValue("number", (text,))
    if match := _SCREWS.fullmatch(text):
        return _screws(match)
    if _NUT.fullmatch(text):
        return CellValue("nut", (text.replace(" ", ""),))
    pair = re.split(r" ?[xX×] ?", text)
    if len(pair) == 1 and not text.endswith(('"', "″")):
        pair = re.split(r" ?/ ?", text)
    if len(pair) == 2 and all(_is_number(part.rstrip('"″')) for part in pair):
        return CellValue("size", tuple(part.rstrip('"″') for part in pair))
    return None


def _screws(match: re.Match[str]) -> CellValue:
    count, length = match["count"] or match["after"] or "", (match["length"] or "").replace(",", ".")
    thread = match["thread"].replace(",", ".").replace(" ", "")
    if length and thread.startswith("M") and float(length) <= min(_GREATEST_PITCH_MM, float(thread[1:]) / 2):
        thread, length = f"{thread}x{length}", ""  # a fine pitch: no screw is that short
    return CellValue("screws" if count else "thread", (count, thread, length))


def _value_with_unit(text: str) -> CellValue | None:
    if not text[:1].isdigit():
        return None
    bare, units = split_units(text.replace('"', " inch").replace("″", " inch"), multiples=False)
    value = _plain_value(bare) if len(set(units)) == 1 else None
    return value._replace(unit=units[0]) if value else None


def thread_diameter_mm(thread: str) -> float | None:
    match = re.match(r"M([0-9.]+)", thread)
    return float(match[1]) if match else None
