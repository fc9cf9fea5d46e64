"""The properties of each element that change what a reader sees, from its style sheets and its own style."""

import re
from collections.abc import Iterable, Iterator
from math import comb
from typing import Any

import cssselect2
import tinycss2
from lxml.etree import _Element as Element

Properties = dict[str, str]
Declaration = tuple[bool, str, str]  # whether it is important, its name and its value

_WANTED = re.compile(
    r"display|visibility|opacity|color|content|float|position|top|bottom|left|transform|clip(?:-path)?"
    r"|text-decoration(?:-line)?|vertical-align|font-(?:size|weight|variant-position)|white-space"
    r"|(?:margin|padding)(?:-left|-right)?|grid-(?:template-columns|column|row)"
)
_SCREEN_WIDTH_PIXELS = 1280
_WIDTH = re.compile(r"(min|max)-(?:device-)?width\s*:\s*([0-9]{1,6}(?:\.[0-9]+)?)(px|r?em)")
_OTHER_MEDIUM = re.compile(r"print|speech|portrait|dark|coarse|<")
_SLOW_SELECTOR = re.compile(r":has\(|~(?!=)|-of-type| of ")
_MOST_WAYS_TO_MATCH = 200_000  # of one selector's parts with an element's ancestors
_MOST_UNNAMED_RULES = 500  # without a class or id, so that every element is tried
_MOST_NESTING = 5


def applies_on_screen(media: str) -> bool:
    """Whether a media query holds on a desk's screen."""

    def holds(query: str) -> bool:
        limits = (
            (side, float(size) * (1 if unit == "px" else 16)) for side, size, unit in _WIDTH.findall(query)
        )
        fits = all((side == "min") == (pixels <= _SCREEN_WIDTH_PIXELS) for side, pixels in limits)
        return (fits and not _OTHER_MEDIUM.search(query)) != query.strip().startswith("not ")

    return any(map(holds, media.lower().split(",")))


def cascade(root: Element, sheets: Iterable[str]) -> dict[tuple[Element, str | None], Properties]:
    """By element and pseudo-element. Those without any such property are left out."""
    declared: dict[tuple[Element, str | None], list[Declaration]] = {}
    if matcher := _matcher(root, sheets):
        for wrapper in cssselect2.ElementWrapper.from_html_root(root).iter_subtree():
            for _, _, pseudo, declarations in matcher.match(wrapper):
                declared.setdefault((wrapper.etree_element, pseudo), []).extend(declarations)
    parsed: dict[str, list[Declaration]] = {}
    for element in root.iter():
        if style := element.get("style"):
            own = parsed[style] = parsed[style] if style in parsed else _declarations(style)
            declared.setdefault((element, None), []).extend(own)
    return {
        key: {name: value for _, name, value in sorted(each, key=lambda declaration: declaration[0])}
        for key, each in declared.items()
        if each
    }


def _matcher(root: Element, sheets: Iterable[str]) -> Any:
    rules = [
        (rule.prelude, declarations)
        for sheet in sheets
        for rule in _rules(tinycss2.parse_stylesheet(sheet, skip_comments=True), _MOST_NESTING)
        if (declarations := _declarations(rule.content))
    ]
    if not rules:
        return None
    depth = max(sum(1 for _ in element.iterancestors()) for element in root.iter() if not len(element))
    matcher, unnamed = cssselect2.Matcher(), 0
    for prelude, declarations in rules:
        for selector in _selectors(prelude, depth):
            unnamed += selector.id is None and selector.class_name is None
            if selector.id or selector.class_name or unnamed <= _MOST_UNNAMED_RULES:
                matcher.add_selector(selector, declarations)
    return matcher


def _selectors(prelude: list[Any], depth: int) -> list[Any]:
    """None of a rule that no browser takes either, or that could take very long to match."""
    try:
        text = tinycss2.serialize(prelude)
        steps = max(len(re.sub(r"\s*[>+]\s*", ">", part).split()) for part in text.split(",")) - 1
        slow = (
            _SLOW_SELECTOR.search(text) or comb(depth, min(max(steps, 0), depth // 2)) > _MOST_WAYS_TO_MATCH
        )
        return [] if slow else list(cssselect2.compile_selector_list(prelude))
    except (
        cssselect2.SelectorError,
        RecursionError,
        SyntaxError,
        MemoryError,
        TypeError,
        NotImplementedError,
    ):
        return []


def _rules(nodes: list[Any], nesting: int) -> Iterator[Any]:
    for node in nodes:
        if node.type == "qualified-rule":
            yield node
        elif node.type == "at-rule" and node.content and nesting:
            condition = " ".join(_written(node.prelude).split())
            if node.lower_at_keyword in ("layer", "supports") or (
                node.lower_at_keyword == "media" and applies_on_screen(condition)
            ):
                yield from _rules(tinycss2.parse_rule_list(node.content, skip_comments=True), nesting - 1)


def _declarations(source: Any) -> list[Declaration]:
    return [
        (node.important, node.lower_name, _value(node))
        for node in tinycss2.parse_declaration_list(source, skip_comments=True)
        if node.type == "declaration" and _WANTED.fullmatch(node.lower_name)
    ]


def _value(declaration: Any) -> str:
    if declaration.lower_name == "content":
        return "".join(token.value for token in declaration.value if token.type == "string")
    return _written(declaration.value).strip().lower()


def _written(tokens: list[Any]) -> str:
    try:
        return tinycss2.serialize(tokens)
    except (RecursionError, TypeError):  # brackets without end, or a token that is an error
        return ""
