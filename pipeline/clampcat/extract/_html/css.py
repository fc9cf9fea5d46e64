"""The properties of each element that change what a reader sees, from its style sheets and its own style."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

import cssselect2
import tinycss2
from lxml.etree import _Element as Element

from clampcat.extract._limits import MAX_STYLE_STEPS, check_limit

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
    for element, pseudo, declarations in _matches(root, sheets):
        declared.setdefault((element, pseudo), []).extend(declarations)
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


def _matches(root: Element, sheets: Iterable[str]) -> Iterator[tuple[Element, str | None, list[Declaration]]]:
    """For each element, the rules that match it from the weakest to the strongest."""
    matcher, has_rules, steps = cssselect2.Matcher(), False, 0

    def count(more: int) -> None:
        nonlocal steps
        steps += more
        check_limit(steps, MAX_STYLE_STEPS, "steps or more to apply the style sheets")

    class Wrapper(cssselect2.ElementWrapper):
        """Counts what selectors walk through, since a few of them can keep a large page busy for hours."""

        @property
        def ancestors(self) -> Any:
            count(len(found := super().ancestors))
            return found

        @property
        def previous_siblings(self) -> Iterator[Any]:
            """One by one; the library's own recurses through all rows of a table."""
            sibling = self.previous
            while sibling is not None:
                count(1)
                yield sibling
                sibling = sibling.previous

    for sheet in sheets:
        for rule in _rules(tinycss2.parse_stylesheet(sheet, skip_comments=True), _MOST_NESTING):
            declarations = _declarations(rule.content)
            for selector in _selectors(rule.prelude) if declarations else ():
                has_rules = True
                matcher.add_selector(selector, declarations)
    for wrapper in Wrapper.from_html_root(root).iter_subtree() if has_rules else ():
        count(
            len(matcher.other_selectors) + len(matcher.lower_local_name_selectors.get(wrapper.local_name, ()))
        )
        for _, _, pseudo, declarations in matcher.match(wrapper):
            yield wrapper.etree_element, pseudo, declarations


def _selectors(prelude: list[Any]) -> list[Any]:
    """None of a rule that no browser takes either, or that looks into an element as `:has` does."""
    try:
        return [] if ":has(" in _written(prelude) else list(cssselect2.compile_selector_list(prelude))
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
