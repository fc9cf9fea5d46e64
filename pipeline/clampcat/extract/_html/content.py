"""The visible text of an element."""

import re

from lxml.etree import _Element as Element

from clampcat.extract._cells.plain import END, SUB, SUP, plain_cell, printable
from clampcat.extract._html.style import Styles
from clampcat.extract._limits import MAX_LINE_CHARS, check_limit
from clampcat.extract._model import Cell

_WHITE_SPACE = re.compile(r"\s+")
_LONGEST_SYMBOL_CHARS = 3
_TEXT_INPUTS = ("text", "number")
# Stands where digits may or may not belong together. `printable` has removed it from the page's own text.
_SEAM = "\x04"
_SEAM_IN_A_NUMBER = re.compile(f"[0-9][.,]?{_SEAM}+[0-9]")
_SEAM_DOUBT = "some of its digits have a style of their own, and may be a footnote or a second value"


def flowed(text: str | None) -> str:
    """A line break in the source is only a space."""
    return _WHITE_SPACE.sub(" ", printable(text)) if text else ""


def read_cell(element: Element, styles: Styles, line: int) -> Cell | None:
    source = _marked(element, styles)
    check_limit(len(source), MAX_LINE_CHARS, "characters in a cell", f"line {line}")
    text, marks = plain_cell(source.replace(_SEAM, ""))
    doubt = _SEAM_DOUBT if _SEAM_IN_A_NUMBER.search(source) else None
    return Cell(0, 0, text, line=line, marks=marks, doubt=doubt) if text else None


def visible_text(element: Element, styles: Styles) -> str:
    """With raised and lowered runs marked for `plain_line`."""
    return _marked(element, styles).replace(_SEAM, "")


def _marked(element: Element, styles: Styles) -> str:
    if element.tag == "td" and not (len(element) or element.attrib or styles.has_rules_for(element)):
        return f" {flowed(element.text)} "  # most cells are this plain
    look = styles.look(element)
    if look in ("gone", "blank"):
        return ""
    if element.tag in ("img", "input"):
        return f" {_stand_in(element)} "
    text = _inside(element, styles)
    if look in ("sup", "sub") and END not in text:
        return (SUP if look == "sup" else SUB) + text.replace(_SEAM, "") + END
    edge = _edge(element, styles) or _SEAM * (look == "small")
    return edge + text + edge


def _stand_in(element: Element) -> str:
    """A field's value, or a picture that is a symbol, such as the dot of a preferred size."""
    if element.tag == "input":
        return flowed(element.get("value")) if element.get("type", "text") in _TEXT_INPUTS else ""
    return alt if len(alt := flowed(element.get("alt"))) <= _LONGEST_SYMBOL_CHARS else ""


def _edge(element: Element, styles: Styles) -> str:
    """What parts an element's text from the text around it."""
    if element.tag in ("td", "th"):
        return " "
    if styles.is_block(element):
        return "\n"
    if styles.is_set_apart(element):
        return " "
    return _SEAM if element.tag == "a" or (styles.incomplete and element.get("class")) else ""


def _inside(element: Element, styles: Styles) -> str:
    keeps_lines = styles.of(element).get("white-space", "").startswith("pre")

    def own(text: str | None) -> str:
        return "\n".join(map(flowed, text.split("\n"))) if keeps_lines and text else flowed(text)

    text = own(element.text) + "".join([_marked(child, styles) + own(child.tail) for child in element])
    before, after = (styles.of(element, side).get("content", "") for side in ("before", "after"))
    return _generated(before) + text + _generated(after) if before or after else text


def _generated(content: str) -> str:
    """What a style sheet writes beside an element, such as a unit or an asterisk. Icons are left out."""
    return f" {flowed(content)} " if content.isprintable() and re.search(r"[\w*]", content) else ""
