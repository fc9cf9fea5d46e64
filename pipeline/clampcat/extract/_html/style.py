"""The few CSS properties that change what a reader sees: hidden, struck out, raised or lowered."""

import re
from collections import defaultdict
from typing import Literal

from lxml.etree import _Element as Element

Look = Literal["gone", "blank", "sup", "sub", "shown"]

_DECLARATIONS: tuple[tuple[re.Pattern[str], Look], ...] = (
    (re.compile(r"(?<![\w-])display\s*:\s*none"), "gone"),
    (re.compile(r"visibility\s*:\s*(?:hidden|collapse)|line-through|opacity\s*:\s*0(?![.\d])"), "blank"),
    (re.compile(r"vertical-align\s*:\s*super"), "sup"),
    (re.compile(r"vertical-align\s*:\s*sub"), "sub"),
    (re.compile(r"(?<![\w-])display\s*:"), "shown"),
)
_TAGS: dict[str, Look] = {"sup": "sup", "sub": "sub", "del": "blank", "s": "blank", "strike": "blank"}
_NEVER_SHOWN = frozenset(
    ("title", "script", "style", "template", "svg", "canvas", "select", "button", "iframe", "object", "nav")
)
# Their style sheets are seldom saved with the page.
_HIDING_CLASSES = frozenset(
    ("hidden", "d-none", "sr-only", "visually-hidden", "screen-reader-text", "sortkey")
)
_SHOWN_WHEN_WIDE = re.compile(r"d-(?:sm|md|lg|xl)-(?!none)|(?:sm|md|lg|xl):(?:table|block|inline|flex)")
_COMPOUND = re.compile(r"([a-z][a-z0-9]*)?((?:[.#][\w-]+)*)")
_MOST_RULES_FOR_A_NAME = 50

Selector = list[frozenset[str]]  # for each ancestor and then the element: its tag, .classes and #id


class Styles:
    """Rules with plain selectors outside @media. Of those that match, the most specific and last wins."""

    def __init__(self, root: Element) -> None:
        self._rules: dict[str, list[tuple[tuple[int, int], Selector, Look]]] = defaultdict(list)
        css = " ".join(sheet.text or "" for sheet in root.iter("style") if sheet.get("media") != "print")
        for order, (selectors, declarations) in enumerate(_top_level_rules(css)):
            if look := _declared(declarations):
                for selector in filter(None, map(_selector, selectors.split(","))):
                    names = [name for part in selector for name in part]
                    weight = sum({"#": 100, ".": 10}.get(name[0], 1) for name in names)
                    self._rules[min(selector[-1])].append(((weight, order), selector, look))

    def look(self, element: Element) -> Look:
        if element.tag in _NEVER_SHOWN or element.get("hidden") is not None:
            return "gone"
        look = _declared(element.get("style", "")) or self._from_rules(element)
        classes = element.get("class", "")
        if (
            not look
            and _HIDING_CLASSES.intersection(classes.split())
            and not _SHOWN_WHEN_WIDE.search(classes)
        ):
            return "gone"
        return look if look and look != "shown" else _TAGS.get(str(element.tag), "shown")

    def _from_rules(self, element: Element) -> Look | None:
        if not self._rules:
            return None
        rules = (
            rule for name in _names(element) for rule in self._rules.get(name, [])[-_MOST_RULES_FOR_A_NAME:]
        )
        matching = [(rank, look) for rank, selector, look in rules if _matches(selector, element)]
        return max(matching)[1] if matching else None


def _declared(declarations: str) -> Look | None:
    if not declarations:
        return None
    return next((look for pattern, look in _DECLARATIONS if pattern.search(declarations.lower())), None)


def _top_level_rules(css: str) -> list[tuple[str, str]]:
    rules = []
    depth, head, previous = 0, "", ""
    for piece in re.split(r"([{}])", re.sub(r"/\*.*?(?:\*/|$)|<!--|-->", "", css, flags=re.DOTALL)):
        if piece == "{":
            head, depth = head if depth else previous.rpartition(";")[2], depth + 1
        elif piece == "}":
            depth = max(depth - 1, 0)
            if depth == 0 and "@" not in head:
                rules.append((head, previous))
        previous = piece
    return rules


def _selector(text: str) -> Selector | None:
    parts = text.replace(">", " ").split()
    if not all(map(_COMPOUND.fullmatch, parts)):
        return None
    return [frozenset(re.findall(r"[.#]?[\w-]+", part)) for part in parts]


def _names(element: Element) -> set[str]:
    classes = ("." + name for name in element.get("class", "").split())
    return {str(element.tag), "#" + element.get("id", ""), *classes}


def _matches(selector: Selector, element: Element) -> bool:
    ancestors = element.iterancestors()  # one iterator, so that the parts are found in order
    return selector[-1] <= _names(element) and all(
        any(part <= _names(ancestor) for ancestor in ancestors) for part in reversed(selector[:-1])
    )
