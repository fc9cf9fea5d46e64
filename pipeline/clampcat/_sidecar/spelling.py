"""Plain data as YAML that is easy to read and to change by hand."""

import json
import re
from typing import Any

_PLAIN = re.compile(r"\w([\w .+/()-]|:(?=\w))*(?<! )")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]")


def scalar(text: str | None) -> str:
    """Spells the text so that it means the same on its own line and between braces."""
    if text is None:
        return "null"
    if _PLAIN.fullmatch(text) and text.lower() != "null":
        return text
    return _UNPRINTABLE.sub(lambda char: f"\\u{ord(char[0]):04x}", json.dumps(text, ensure_ascii=False))


def inline(value: Any, key: str | None = None) -> str:
    """Spells a list's item, or with `key` a pair, on one line."""
    if key:
        return f"{key}: {inline(value)}"
    if isinstance(value, dict):
        return "{" + ", ".join(inline(inner, name) for name, inner in value.items()) + "}"
    return "[" + ", ".join(map(inline, value)) + "]" if isinstance(value, list) else scalar(value)


def block(value: Any, key: str | None, indent: str) -> str:
    """Spells a list's item, or with `key` a pair, as whole lines."""
    deeper = indent + "  "
    if key is None and isinstance(value, dict) and "position" not in value:  # a column takes one line
        pairs = "".join(block(inner, name, deeper) for name, inner in value.items())
        return f"{indent}- {pairs.lstrip()}"
    if key is None:
        return f"{indent}- {inline(value)}\n"
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        return f"{indent}{key}:\n" + "".join(block(item, None, deeper) for item in value)
    if takes_lines(value):
        return f"{indent}{key}: |\n" + "".join(f"{deeper}{line}\n" for line in value[:-1].split("\n"))
    return f"{indent}{inline(value, key)}\n"


def takes_lines(value: Any) -> bool:
    """Tells whether the value is a text that can stand line by line under a `|`, as a pasted table does."""
    if not isinstance(value, str) or not value.endswith("\n"):
        return False
    lines = value[:-1].split("\n")
    return all(line.strip() and line[0] != " " and line.replace("\t", "").isprintable() for line in lines)
