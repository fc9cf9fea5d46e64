"""YAML that people write, read as plain data. Every mistake gets its file, line and cause.

A scalar keeps its text (401.0, 2.10, no); the model decides what is a number.
"""

import codecs
import difflib
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.reader import ReaderError

from clampcat._base.errors import DocumentError

Model = TypeVar("Model", bound=BaseModel)

MAX_BYTES = 2_000_000
_MAX_DEPTH = 12
_MAX_MISTAKES = 10
_NULLS = ("", "~", "null", "Null", "NULL")
_BOMS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CAUSES = {
    "tuple_type": "must be a list, each entry on a line that starts with '- '",
    "list_type": "must be a list, each entry on a line that starts with '- '",
    "model_type": "must be lines of the form 'key: value'",
    "dict_type": "must be lines of the form 'key: value'",
    "string_type": "must be a single text",
    "int_parsing": "must be a whole number",
    "float_parsing": "must be a number with a decimal point",
    "date_from_datetime_parsing": "must be a day written as YYYY-MM-DD",
}


@dataclass
class Node:
    """A value with its place. `start` and `end` index the text; `line` is that of its key, if it has one."""

    value: "str | list[Node] | dict[str, Node] | None"
    line: int
    start: int
    end: int
    flow: bool = False  # written in brackets or braces

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value


def load_model(path: Path, model: type[Model]) -> Model:
    return to_model(parse(read_text(path)[0], path), model, path)


def read_text(path: Path) -> tuple[str, str, bytes]:
    """The text, its encoding and its byte order mark, in any form that Notepad saves."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise DocumentError(f"{path}: cannot be read: {error.strerror}") from error
    if len(data) > MAX_BYTES:
        raise DocumentError(f"{path}: larger than the limit of {MAX_BYTES:,} bytes")
    marked = [(bom, encoding) for bom, encoding in _BOMS if data.startswith(bom)]
    for bom, encoding in marked or [(b"", "utf-8"), (b"", "cp1252")]:
        try:
            return data[len(bom) :].decode(encoding), encoding, bom
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
    raise _mistake(path, line, "not readable as text; save the file as UTF-8")


@lru_cache(maxsize=32)
def parse(text: str, path: Path) -> Node:
    """The tree is shared between callers, who must not change it."""
    try:
        stream = iter(YAML(typ="safe", pure=True).parse(text))
        roots = [
            _node(next(stream), stream, path, 0)
            for event in stream
            if isinstance(event, events.DocumentStartEvent)
        ]
    except MarkedYAMLError as error:
        raise _syntax_mistake(error, text, path) from error
    except ReaderError as error:
        raise _mistake(path, text.count("\n", 0, error.position) + 1, "holds a control character") from error
    except (ValueError, AssertionError, OverflowError) as error:  # an impossible escape or %YAML version
        raise DocumentError(f"{path}: not valid YAML: {error}") from error
    if len(roots) > 1:
        raise _mistake(path, roots[1].line, "'---' starts a second document; remove it")
    return roots[0] if roots else Node(None, 1, len(text), len(text))


def to_model(root: Node, model: type[Model], path: Path) -> Model:
    try:
        return model.model_validate({} if root.value is None else root.plain())
    except ValidationError as error:
        details = error.errors()
    # A misspelt key is missing too; its spelling is the cause.
    misspelt = {detail["loc"][:-1] for detail in details if detail["type"] == "extra_forbidden"}
    mistakes = sorted(
        _describe(detail, root, model)
        for detail in details
        if detail["type"] != "missing" or detail["loc"][:-1] not in misspelt
    )
    raise DocumentError("\n".join(str(_mistake(path, *mistake)) for mistake in mistakes[:_MAX_MISTAKES]))


def nearest(word: str, known: typing.Iterable[str]) -> str:
    return max(known, key=lambda name: difflib.SequenceMatcher(None, word[:80].lower(), name.lower()).ratio())


def _mistake(path: Path, line: int, cause: str) -> DocumentError:
    return DocumentError(f"{path}, line {line}: {cause}")


def _syntax_mistake(error: MarkedYAMLError, text: str, path: Path) -> DocumentError:
    mark = error.problem_mark
    if error.context_mark and (mark.index >= len(text) or "simple key" in error.context):
        mark = error.context_mark  # where the unfinished thing began
    if text[mark.index : mark.index + 1] == "\t":
        return _mistake(path, mark.line + 1, "holds a tab; use spaces")
    advice = "check the indentation, and put text with : # [ { or * in single quotes"
    return _mistake(path, mark.line + 1, f"not valid YAML ({error.problem}); {advice}")


def _node(event: Any, stream: Iterator[Any], path: Path, depth: int) -> Node:
    node = Node(None, event.start_mark.line + 1, event.start_mark.index, event.end_mark.index)
    if event.anchor is not None or event.tag is not None:
        raise _mistake(
            path, node.line, "only plain data is read; put text that starts with ! & or * in quotes"
        )
    if isinstance(event, events.ScalarEvent):
        node.value = None if not event.style and event.value in _NULLS else event.value
        return node
    if depth >= _MAX_DEPTH:
        raise _mistake(path, node.line, f"nested more than {_MAX_DEPTH} deep")
    children = []
    while not isinstance(inner := next(stream), events.CollectionEndEvent):
        children.append(_node(inner, stream, path, depth + 1))
    node.flow = bool(event.flow_style)
    node.end = inner.end_mark.index if node.flow else children[-1].end
    node.value = children if isinstance(event, events.SequenceStartEvent) else _pairs(children, path, depth)
    return node


def _pairs(children: list[Node], path: Path, depth: int) -> dict[str, Node]:
    pairs: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise _mistake(path, key.line, "a key must be a single text")
        earlier = pairs.get(key.value)
        if (
            earlier
            and not depth
            and not isinstance(value.value, str | dict)
            and not isinstance(earlier.value, str | dict)
        ):
            value.value = [*(earlier.value or ()), *(value.value or ())] or None  # a pasted second `tables:`
        elif earlier:
            raise _mistake(
                path, key.line, f"{key.value!r} is given twice, first in line {pairs[key.value].line}"
            )
        if value.start == value.end:  # the parser places an empty value after any comments that follow
            value.start = value.end = key.end + 1
        value.line = key.line
        pairs[key.value] = value
    return pairs


def _describe(detail: Mapping[str, Any], root: Node, model: type[BaseModel]) -> tuple[int, str]:
    parent, node, key = root, root, "the file"
    for step in detail["loc"]:
        if isinstance(node.value, dict) and step in node.value:
            parent, node, key = node, node.value[step], repr(step)
        elif isinstance(node.value, list) and isinstance(step, int) and step < len(node.value):
            parent, node = node, node.value[step]
    if detail["type"] == "extra_forbidden":
        known = _keys_at(model, detail["loc"][:-1])
        cause = f"unknown key {key}"
        if parent.flow and node.value is None:
            return node.line, f"{cause}; between braces a comma ends the value, so put the value in quotes"
        return node.line, cause + (f"; did you mean {nearest(detail['loc'][-1], known)!r}?" if known else "")
    if detail["type"] == "missing":
        return node.line, f"the key {detail['loc'][-1]!r} is missing"
    cause = _CAUSES.get(detail["type"], detail["msg"].removeprefix("Value error, "))
    cause = cause.replace("Input should", "must")
    if cause.startswith("must") and isinstance(node.value, str):
        cause += f", not {node.value[:60]!r}"
    return node.line, f"{key} {cause}" if cause.startswith("must") else f"{key}: {cause}"


def _keys_at(model: type[BaseModel], location: tuple[str | int, ...]) -> list[str]:
    for step in location:
        if step in model.model_fields:
            model = _model_in(model.model_fields[str(step)].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and not typing.get_args(annotation) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)
