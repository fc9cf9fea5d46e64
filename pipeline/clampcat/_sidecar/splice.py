"""Makes a YAML text hold other data by changing as few characters as it takes. No comment is lost."""

import json
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any, NamedTuple

from clampcat._base.yaml import Node, parse
from clampcat._sidecar.spelling import block, inline, takes_lines

_COMMENT = re.compile(r"(?<!\S)#.*")

# The start and end of the characters that go, and the text that takes their place.
_Splice = tuple[int, int, str]


class _Member(NamedTuple):
    """A pair of a mapping, or an item of a list, which has no key."""

    key: str | None
    start: int
    node: Node


class _Plan(NamedTuple):
    kept: dict[int, Any]  # the value that each member is to hold, by its index; the others go
    added: list[tuple[int, str | None, Any]]  # before which member, with key and value


def rewritten(text: str, path: Path, wanted: dict[str, Any]) -> str:
    """Returns the text with the data `wanted`, whose scalars are texts or None."""
    text += "" if not text or text.endswith("\n") else "\n"
    root = parse(text, path)
    present = root.value if isinstance(root.value, dict) else {}
    # A new key goes to the very end, below any comments that close the file.
    last = {} if root.flow else {key: value for key, value in wanted.items() if key not in present}
    others = {key: value for key, value in wanted.items() if key not in last}
    splices = list(_splices(text, root, others)) if present or root.flow else []
    marker = re.search(r"^\.\.\.(?=\s)", text, re.MULTILINE)
    end, indent = marker.start() if marker else len(text), " " * _column(text, root.start) if present else ""
    splices += [(end, end, block(value, key, indent)) for key, value in last.items()]
    pieces, done = [], 0
    for start, end, replacement in sorted(splices, key=lambda splice: splice[:2]):
        pieces += [text[done:start], replacement]
        done = end
    return "".join([*pieces, text[done:]])


def _splices(text: str, node: Node, wanted: Any) -> Iterator[_Splice]:
    if node.plain() == wanted:
        return
    if not _same_shape(node, wanted):
        yield node.start, node.end, (" " if node.start == node.end else "") + inline(wanted)
        return
    members = _members(text, node)
    plan = (_plan_pairs if isinstance(wanted, dict) else _plan_items)(members, wanted)
    if not node.flow:
        anew = [index for index, new in plan.kept.items() if _needs_new_lines(text, members[index], new)]
        plan.added[:0] = [(index + 1, members[index].key, plan.kept.pop(index)) for index in anew]
    for index, new in plan.kept.items():
        yield from _splices(text, members[index].node, new)
    yield from (_in_brackets if node.flow else _in_lines)(text, node, members, plan)


def _same_shape(node: Node, wanted: Any) -> bool:
    return isinstance(wanted, dict | list) and type(node.value) is type(wanted)


def _needs_new_lines(text: str, member: _Member, new: Any) -> bool:
    old = member.node
    if old.plain() == new:
        return False
    if old.value and _same_shape(old, new):
        return old.flow and isinstance(new, dict) and any(map(takes_lines, new.values()))
    return (
        isinstance(new, dict | list) or takes_lines(new) or text[old.start : old.end].startswith(("|", ">"))
    )


def _members(text: str, node: Node) -> list[_Member]:
    if isinstance(node.value, dict):
        return [
            _Member(key, _key_start(text, key, node.start, value), value) for key, value in node.value.items()
        ]
    assert isinstance(node.value, list)
    return [_Member(None, item.start if node.flow else _dash(text, item), item) for item in node.value]


def _key_start(text: str, key: str, mapping_start: int, value: Node) -> int:
    found = re.compile(rf"""["']?\b{key}["']? *:(?:[\s-]|#.*)*+\Z""").search(text, mapping_start, value.start)
    return found.start() if found else value.start


def _dash(text: str, item: Node) -> int:
    start = item.start
    while not (line := text[text.rfind("\n", 0, start) + 1 : start]).lstrip().startswith("-") and start > 0:
        start -= len(line) + 1
    return start - len(line.lstrip())


def _plan_pairs(members: list[_Member], wanted: dict[str, Any]) -> _Plan:
    kept = {index: wanted[member.key] for index, member in enumerate(members) if member.key in wanted}
    for index, member in enumerate(members):
        # A list whose key was pasted twice loses its items one by one.
        if any(value.start < member.start for value in _scalars(member.node)):
            kept.setdefault(index, [])
    present = {member.key for member in members}
    return _Plan(kept, [(len(members), key, new) for key, new in wanted.items() if key not in present])


def _plan_items(members: list[_Member], wanted: list[Any]) -> _Plan:
    old, new = ([json.dumps(each) for each in side] for side in ((m.node.plain() for m in members), wanted))
    plan = _Plan({}, [])
    for _, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        values = wanted[new_start:new_end]
        plan.kept.update(zip(range(start, end), values, strict=False))
        plan.added.extend((end, None, value) for value in values[end - start :])
    return plan


def _in_lines(text: str, _node: Node, members: list[_Member], plan: _Plan) -> Iterator[_Splice]:
    for index, member in enumerate(members):
        if index in plan.kept:
            continue
        indent = " " * _column(text, member.start)
        start, end = member.start - len(indent), _line_end(text, member.node.end)
        comments = "".join(f"{indent}{comment}\n" for comment in _comments(text, start, end, [member.node]))
        lead = text[start : member.start].rstrip()  # the dash of the entry, before its first key
        yield start, end, (f"{lead}\n" if lead else "") + comments
    for index, key, value in plan.added:
        neighbour = members[max(index - 1, 0)]
        indent = " " * _column(text, neighbour.start)
        place = _line_end(text, neighbour.node.end) if index else neighbour.start - len(indent)
        yield place, place, block(value, key, indent)


def _in_brackets(text: str, node: Node, members: list[_Member], plan: _Plan) -> Iterator[_Splice]:
    def without(start: int, end: int) -> _Splice:
        comments = _comments(text, start, end, [member.node for member in members])
        return start, end, "".join(f" {comment}\n{' ' * _column(text, node.start)} " for comment in comments)

    last = max(plan.kept, default=-1)
    for index in set(range(last)) - plan.kept.keys():
        yield without(members[index].start, members[index + 1].start)
    end = members[-1].node.end if plan.kept else node.end - 1
    yield without(members[last].node.end if plan.kept else node.start + 1, end)
    for count, (index, key, value) in enumerate(plan.added):
        if index <= last:
            yield members[index].start, members[index].start, f"{inline(value, key)}, "
        else:
            yield end, end, (", " if plan.kept or count else "") + inline(value, key)


def _comments(text: str, start: int, end: int, nodes: list[Node]) -> list[str]:
    """Finds the comments between two places. A # within a value is none."""
    gaps = []
    for value in (each for node in nodes for each in _scalars(node) if start <= each.start < end):
        is_block = text[value.start : value.end].startswith(("|", ">"))  # its first line may carry a comment
        gaps.append(text[start : _line_end(text, value.start + 1) if is_block else value.start])
        start = value.end
    return _COMMENT.findall("\n".join([*gaps, text[start:end]]))


def _scalars(node: Node) -> Iterator[Node]:
    if not isinstance(node.value, dict | list):
        yield node
        return
    for inner in node.value.values() if isinstance(node.value, dict) else node.value:
        yield from _scalars(inner)


def _column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def _line_end(text: str, end: int) -> int:
    """Finds the place just after the line on which a value ends."""
    return text.index("\n", end - 1) + 1
