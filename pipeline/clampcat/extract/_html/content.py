"""The visible text of an element."""

import re

from lxml.etree import _Element as Element

from clampcat.extract._cells.plain import END, SUB, SUP, printable
from clampcat.extract._html.style import Styles

HEADINGS = frozenset(("h1", "h2", "h3", "h4", "h5", "h6", "caption"))
BLOCKS = HEADINGS | frozenset(
    "address article aside blockquote body br center dd details div dl dt fieldset figcaption figure footer "  # noqa: SIM905
    "form header hr li main ol p pre section summary table tbody td tfoot th thead tr ul".split()
)
_WHITE_SPACE = re.compile(r"\s+")


def flowed(text: str | None) -> str:
    """A line break in the source is only a space."""
    return _WHITE_SPACE.sub(" ", printable(text)) if text else ""


def visible_text(element: Element, styles: Styles) -> str:
    """With raised and lowered runs marked for `plain_cell` and `plain_line`."""
    look = styles.look(element)
    if look in ("gone", "blank"):
        return ""
    text = flowed(element.text)
    if len(element):
        text += "".join([visible_text(child, styles) + flowed(child.tail) for child in element])
    if element.tag == "img" and len(alt := flowed(element.get("alt"))) <= 3:
        return alt  # a symbol, such as the dot of a preferred size
    if element.tag in ("td", "th"):
        return f" {text} "
    if element.tag in BLOCKS:
        return f"\n{text}\n"
    if look in ("sup", "sub") and END not in text:
        return (SUP if look == "sup" else SUB) + text + END
    return text
