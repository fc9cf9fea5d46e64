"""Inline Markdown, HTML and LaTeX, as converters mix them."""

import html
import re

from clampcat.extract._cells.plain import END, SUB, SUP, printable
from clampcat.extract._text.latex import latex_to_text, replace_symbols

_MAY_HAVE_MARKUP = re.compile(r"[$\\<&*_^`~\[]")
_MATH = re.compile(r"\$\$([^$]{1,2000})\$\$|(?<!\\)\$([^$]{1,500})\$(?![0-9])|\\\((.{1,500}?)\\\)")
# Only tags that format text: anything else in angle brackets is the document's own text.
_TAG = re.compile(
    r"<(/?)(sub|sup|br|b|i|u|em|strong|span|small|font|p|div|a|img|center|math)(?:\s[^<>]{0,500})?/?>",
    re.IGNORECASE,
)
_STRUCK = re.compile(r"~~[^~]{1,200}~~|<(del|s|strike)>[^<]{0,200}</\1>|<!--.{0,500}?-->", re.IGNORECASE)
_STRONG = re.compile(r"(?<![\w*])(\*\*\*?|__)(?=[^\s*)])(.{1,500}?)(?<=[^\s*])\1")
_EMPHASIS = re.compile(r"(?<![\w*\\])([*_`])(?=\w)([^*_`]{1,200})(?<=[^\s\\])\1(?![\w*)])")
_LINK = re.compile(r"(!?)\[([^\[\]]{0,300})\]\((?:[^()\s]*[/.#_][^()\s]{2,})(?: \"[^\"]*\")?\)")
_NOTE = re.compile(r"\[\^(\w{1,3})\]:?")
_SUBSCRIPT = re.compile(r"(?<![\w/.])([^\W\d_]) ?_(?:\{([^{}]{1,20})\}|([^\W_]{1,4})(?!\w))")
_POWER = re.compile(r"\^(?:\{([^{}]{1,10})\}|([0-9a-z]{1,2}\)?)\^|(-?[0-9]\)?))")
_ESCAPE = re.compile(r"\\([*_|#$%&~<>\[\]().+-])")
_ENTITY = re.compile(r"&#?\w{1,10};")
_UNITS = frozenset(("mm", "in", "inch", "nm", "knm", "kn", "kg", "lb", "lbs", "lbf", "mpa", "psi"))


def strip_markup(text: str) -> str:
    """The text with its raised and lowered runs marked for `plain_cell` and `plain_line`."""
    text = printable(text)
    if not _MAY_HAVE_MARKUP.search(text):
        return text
    text = _LINK.sub(_link, _STRUCK.sub(" ", text))
    text = replace_symbols(_MATH.sub(_math, text))
    text = _NOTE.sub(rf"{SUP}\1{END}", _TAG.sub(_tag, text))
    text = _SUBSCRIPT.sub(_subscript, _STRONG.sub(r"\2", text))
    text = _EMPHASIS.sub(r"\2", text)
    text = _POWER.sub(lambda match: SUP + (match[1] or match[2] or match[3]) + END, text)
    return _ENTITY.sub(lambda match: printable(html.unescape(match[0])), _ESCAPE.sub(r"\1", text))


def _math(match: re.Match[str]) -> str:
    source = match[1] or match[2] or match[3]
    between_prices = match[2] and source != source.strip() and not re.search(r"[\\_^=]", source)
    return match[0] if between_prices else latex_to_text(source)


def _link(match: re.Match[str]) -> str:
    if match[1]:
        return ""
    # "[Nm](ft.lb)" is two units.
    return match[2] if re.search(r"\((?:https?:|mailto:|[#/.])|\.(?:html?|pdf|md)\b", match[0]) else match[0]


def _tag(match: re.Match[str]) -> str:
    name = match[2].lower()
    if name in ("sub", "sup"):
        return END if match[1] else SUB if name == "sub" else SUP
    return "\n" if name in ("br", "p", "div") else ""


def _subscript(match: re.Match[str]) -> str:
    index = match[2] or match[3]
    return f"{match[1]} {index}" if index.lower() in _UNITS else match[1] + SUB + index + END
