"""What a page shows from elsewhere: pictures, drawings and frames. Nothing is loaded for it."""

import base64
import binascii
from collections.abc import Iterator, Mapping
from urllib.parse import unquote_to_bytes

from lxml import etree
from lxml.etree import _Element as Element

from clampcat._vocabulary.phrases import Phrases
from clampcat.extract._model import Block
from clampcat.extract._pictures import picture_blocks, unread

TAGS = ("img", "svg", "iframe", "frame", "embed", "object")
_PHRASES = Phrases("formats")
_DOCUMENTS = (".pdf", ".xls", ".xlsx", ".csv", ".docx", ".ods")
_QUOTED_CHARS = 80


class Embedded:
    """`saved` are the files that came with the page, by their addresses."""

    def __init__(self, saved: Mapping[str, bytes]) -> None:
        self._saved = saved
        self._seen: set[str] = set()

    def blocks(self, element: Element, line: int) -> Iterator[Block]:
        if element.tag == "svg":
            yield from picture_blocks(etree.tostring(element), line)
            return
        address = element.get("src") or element.get("data") or element.get("data-src") or ""
        if address and address in self._seen:
            return
        self._seen.add(address)
        data = self._content(address)
        name = " ".join(
            (address.rpartition("/")[2][:_QUOTED_CHARS], element.get("alt", ""), element.get("title", ""))
        )
        if element.tag == "img" and data:
            yield from picture_blocks(data, line)
        elif _PHRASES["names_a_table"].search(name) or _is_a_document(element, address, data):
            what = "the linked picture" if element.tag == "img" else "the embedded page or file"
            yield unread(f"{what} “{name.strip()[:_QUOTED_CHARS]}”", "add it as a file of its own", line)

    def _content(self, address: str) -> bytes:
        if not address.startswith("data:"):
            return self._saved.get(address) or self._saved.get(address.rpartition("/")[2], b"")
        kind, _, data = address.partition(",")
        try:
            return (
                base64.b64decode(unquote_to_bytes(data) + b"==")
                if kind.endswith("base64")
                else unquote_to_bytes(data)
            )
        except binascii.Error:
            return b""


def _is_a_document(element: Element, address: str, data: bytes) -> bool:
    by_name = address.partition("?")[0].lower().endswith(_DOCUMENTS)
    return (
        by_name or element.tag == "frame" or "<table" in element.get("srcdoc", "") or data.startswith(b"%PDF")
    )
