"""How an element looks: hidden or struck out, raised or lowered, on its own line or set apart."""

import re
from collections.abc import Iterable
from typing import Literal

from lxml.etree import _Element as Element

from clampcat._vocabulary.phrases import Phrases
from clampcat.extract._html.css import Properties, applies_on_screen, cascade

Look = Literal["gone", "blank", "sup", "sub", "small", "shown"]

HEADINGS = frozenset(("h1", "h2", "h3", "h4", "h5", "h6", "caption", "figcaption"))
_BLOCKS = HEADINGS | frozenset(
    "address article aside blockquote body br center dd details div dl dt fieldset figure footer "  # noqa: SIM905
    "form header hr li main ol p pre section summary table tbody td tfoot th thead tr ul".split()
)
_TAGS: dict[str, Look] = {
    "sup": "sup", "sub": "sub", "small": "small", "del": "blank", "s": "blank", "strike": "blank",
}  # fmt: skip
_NEVER_SHOWN = frozenset(
    ("title", "script", "style", "template", "svg", "canvas", "select", "iframe", "object", "nav")
)
# Usual class names stand in for the style sheets, which are seldom saved with the page.
_CLASSES = Phrases("formats")
_SHOWN_WHEN_WIDE = re.compile(r"d-(?:sm|md|lg|xl)-(?!none)|(?:sm|md|lg|xl):(?:table|block|inline|flex)")

_LENGTH = re.compile(r"([-+]?(?:[0-9]{1,6}(?:\.[0-9]*)?|\.[0-9]+))(px|pt|r?em|ex|%|)")
_EMS = {"px": 1 / 16, "pt": 1 / 12, "em": 1.0, "rem": 1.0, "ex": 0.5, "%": 0.01, "": 0.0}
_TRANSLATION = re.compile(r"translatey\(([^)]*)\)|translate(?:3d)?\([^,)]*,([^,)]*)")
_LEAST_SHIFT_EMS, _LEAST_GAP_EMS, _LARGEST_SMALL_EMS, _OFF_THE_PAGE_EMS = 0.15, 0.15, 0.85, -50
_RAISED, _LOWERED = ("super", "top", "text-top"), ("sub", "bottom", "text-bottom")
_NOTHING: Properties = {}


class Styles:
    """`linked` are the style sheets that came with the page."""

    def __init__(self, root: Element, linked: Iterable[str] = ()) -> None:
        sheets = list(linked)
        self.incomplete = not sheets and any(
            "stylesheet" in link.get("rel", "") for link in root.iter("link")
        )
        sheets += [
            sheet.text or "" for sheet in root.iter("style") if applies_on_screen(sheet.get("media", ""))
        ]
        self._properties = cascade(root, sheets)

    def of(self, element: Element, pseudo: str | None = None) -> Properties:
        return self._properties.get((element, pseudo), _NOTHING)

    def has_rules_for(self, element: Element) -> bool:
        return any(self.of(element, pseudo) for pseudo in (None, "before", "after"))

    def look(self, element: Element) -> Look:
        own = self.of(element)
        if element.tag in _NEVER_SHOWN or element.get("hidden") is not None or _is_gone(own):
            return "gone"
        if element.tag == "button" and next(element.iterancestors("th"), None) is None:
            return "gone"  # in a header, it is the label that sorts the column
        if "display" not in own and _has_class(element, "hiding_class"):
            return "shown" if _SHOWN_WHEN_WIDE.search(element.get("class", "")) else "gone"
        if _is_blank(own) or _TAGS.get(str(element.tag)) == "blank":
            return "blank"
        if element.tag in _BLOCKS:
            return "shown"
        return _script(own) or _TAGS.get(str(element.tag)) or _by_habit(element, own)

    def is_hidden(self, element: Element) -> bool:
        return self.look(element) in ("gone", "blank")

    def is_block(self, element: Element) -> bool:
        """Whether it is a box of its own, which text before and after it cannot join."""
        own, parent = self.of(element), element.getparent()
        display = own.get("display", "inline")
        return (
            element.tag in _BLOCKS
            or not display.startswith(("inline", "contents", "initial", "unset"))
            or own.get("float", "none") != "none"
            or own.get("position") in ("absolute", "fixed")
            or (parent is not None and self.of(parent).get("display", "").endswith(("flex", "grid")))
            or _has_class(element, "block_class")
        )

    def is_set_apart(self, element: Element) -> bool:
        """Whether there is room beside it, as wide as a space."""
        own = self.of(element)
        sides = (value for name, value in own.items() if name.startswith(("margin", "padding")))
        return own.get("display", "").startswith("inline-") or any(
            _ems(length) >= _LEAST_GAP_EMS for value in sides for length in value.split()[1::2] or [value]
        )

    def is_bold(self, element: Element) -> bool:
        weight = self.of(element).get("font-weight", "")
        return element.tag in ("b", "strong") or weight in ("bold", "bolder", "600", "700", "800", "900")


def _has_class(element: Element, key: str) -> bool:
    return any(_CLASSES[key].fullmatch(name) for name in element.get("class", "").split())


def _ems(length: str | None) -> float:
    match = _LENGTH.fullmatch(length.strip()) if length else None
    return float(match[1]) * _EMS[match[2]] if match else 0.0


def _is_gone(own: Properties) -> bool:
    """Not displayed, or kept for screen readers only."""
    clipped = own.get("clip", "").startswith("rect") or own.get("clip-path", "").startswith("inset(50")
    out_of_sight = clipped or min(_ems(own.get("left")), _ems(own.get("top"))) < _OFF_THE_PAGE_EMS
    return own.get("display") == "none" or (own.get("position") == "absolute" and out_of_sight)


def _is_blank(own: Properties) -> bool:
    return bool(own) and (
        own.get("visibility") in ("hidden", "collapse")
        or "line-through" in own.get("text-decoration", "") + own.get("text-decoration-line", "")
        or own.get("opacity", "1").strip("0.%") == ""
    )


def _script(own: Properties) -> Look | None:
    """Raised or lowered in any of the ways that CSS has, or blank for want of a colour or size."""
    if not own:
        return None
    size = own.get("font-size", "")
    if own.get("color") == "transparent" or (_LENGTH.fullmatch(size) and not _ems(size)):
        return "blank"
    align = own.get("font-variant-position") or own.get("vertical-align", "")
    height = _ems(align) + _shift(own)
    # At the top or bottom of its line, only smaller type stands out.
    by_keyword = align in ("super", "sub") or _is_small(own)
    if height >= _LEAST_SHIFT_EMS or (align in _RAISED and by_keyword):
        return "sup"
    return "sub" if height <= -_LEAST_SHIFT_EMS or (align in _LOWERED and by_keyword) else None


def _shift(own: Properties) -> float:
    """How far it is moved upwards, in ems."""
    moved = _TRANSLATION.search(own.get("transform", ""))
    offset = _ems(own.get("bottom")) - _ems(own.get("top")) if own.get("position") == "relative" else 0.0
    return offset - (_ems(moved[1] or moved[2]) if moved else 0.0)


def _is_small(own: Properties) -> bool:
    size = own.get("font-size", "")
    return size.endswith(("small", "smaller")) or 0 < _ems(size) <= _LARGEST_SMALL_EMS


def _by_habit(element: Element, own: Properties) -> Look:
    if _has_class(element, "raised_class"):
        return "sup"
    return "small" if _is_small(own) else "shown"
