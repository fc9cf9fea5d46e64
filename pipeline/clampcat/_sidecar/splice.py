"""Changes a list in a YAML text by inserting and replacing characters, so that all else stays as typed."""

import json
import re
from pathlib import Path

from clampcat._base.yaml import Node, parse

ListEntry = dict[str, str | None]

_PLAIN = re.compile(r"\w([\w .+/()-]|:(?=\w))*(?<! )")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff]")

# Each edit is the start and end of the characters that go, and the text that takes their place.
_Edit = tuple[int, int, str]


def scalar(text: str | None) -> str:
    """The text as YAML that means the same on its own line and between braces."""
    if text is None:
        return "null"
    if _PLAIN.fullmatch(text) and text.lower() != "null":
        return text
    return _UNPRINTABLE.sub(lambda char: f"\\u{ord(char[0]):04x}", json.dumps(text, ensure_ascii=False))


def put_entries(text: str, path: Path, key: str, entries: list[ListEntry], identity: tuple[str, ...]) -> str:
    """Adds the entries to the list under `key`. One that agrees with an old one in `identity` updates it."""
    text += "" if not text or text.endswith("\n") else "\n"
    root = parse(text, path)
    keys = root.value if isinstance(root.value, dict) else {}
    items = keys[key].value if key in keys else None
    present = {
        tuple(item.plain().get(name) for name in identity): item
        for item in (items if isinstance(items, list) else [])
    }
    edits, fresh = [], []
    for entry in entries:
        if item := present.get(tuple(entry.get(name) for name in identity)):
            edits += _update(text, item, entry)
        else:
            fresh.append(entry)
    if fresh:
        edits.append(_append(text, root, key, keys.get(key), fresh))
    # From the back, so that places stay true; of two insertions at one place the earlier ends up first.
    for start, end, replacement in sorted(edits, key=lambda edit: edit[0])[::-1]:
        text = text[:start] + replacement + text[end:]
    return text


def _update(text: str, item: Node, entry: ListEntry) -> list[_Edit]:
    assert isinstance(item.value, dict)
    edits = []
    for name, value in entry.items():
        if old := item.value.get(name):
            edits.append(_replace(text, old, scalar(value)))
        elif item.flow:
            edits.append((item.start + 1, item.start + 1, f"{name}: {scalar(value)}, "))
        else:
            end = _line_end(text, item.end)
            edits.append((end, end, f"{' ' * _column(text, item.start)}{name}: {scalar(value)}\n"))
    return edits


def _replace(text: str, old: Node, new: str) -> _Edit:
    if old.start == old.end:
        return old.start, old.end, " " + new
    if text[old.start] in "|>":  # a block of lines, whose first line may carry a comment
        header = text[old.start : _line_end(text, old.start + 1)]
        return old.start, old.end, new + header.lstrip("|>+-0123456789")
    return old.start, old.end, new


def _append(text: str, root: Node, key: str, node: Node | None, entries: list[ListEntry]) -> _Edit:
    inline = ", ".join("{" + ", ".join(_pairs(entry)) + "}" for entry in entries)
    if node is None and root.flow:
        return root.start + 1, root.start + 1, f"{key}: [{inline}]" + (", " if root.value else "")
    if node is None:
        indent = " " * _column(text, root.start) if root.value else ""
        marker = re.search(r"^\.\.\.(?=\s)", text, re.MULTILINE)
        end = marker.start() if marker else len(text)
        return end, end, f"{indent}{key}:\n" + _block(entries, indent + "  ")
    if isinstance(node.value, list) and node.flow:
        end = node.value[-1].end if node.value else node.start + 1
        return end, end, (", " if node.value else "") + inline
    if isinstance(node.value, list):
        dash = text[text.rfind("\n", 0, node.start) + 1 :]
        end = _line_end(text, node.end)
        return end, end, _block(entries, " " * (len(dash) - len(dash.lstrip(" "))))
    if root.flow or node.start != node.end:
        return _replace(text, node, f"[{inline}]")
    end = _line_end(text, node.end)
    return end, end, _block(entries, " " * (_column(text, root.start) + 2))


def _pairs(entry: ListEntry) -> list[str]:
    return [f"{name}: {scalar(value)}" for name, value in entry.items()]


def _block(entries: list[ListEntry], indent: str) -> str:
    return "".join(f"{indent}- " + f"\n{indent}  ".join(_pairs(entry)) + "\n" for entry in entries)


def _column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def _line_end(text: str, end: int) -> int:
    """Just after the line on which a value ends."""
    return text.index("\n", end - 1) + 1
