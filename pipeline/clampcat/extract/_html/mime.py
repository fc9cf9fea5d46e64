"""A web page that a browser or Office saved as one MIME file, with its frames, style sheets and pictures."""

import re
from codecs import BOM_UTF8, BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Iterator
from email import message_from_bytes
from email.errors import CloseBoundaryNotFoundDefect
from email.message import Message

from clampcat.extract._html.read import Saved, read_html
from clampcat.extract._limits import MAX_CELLS, MAX_PARTS, MAX_TEXT_BYTES, ReadError, check_limit
from clampcat.extract._model import Block
from clampcat.extract._pictures import unread
from clampcat.extract._text.decode import decode

_PADDING = re.compile(rb"(?:(?<==)|(?<=-printable)|(?<=base64)|(?<=\n))[ \t]++(?=[\r\n])")


def read_mime(data: bytes, encoding: str | None) -> Iterator[Block]:
    """Lines are those of the decoded pages, counted on from one page to the next."""
    parts = _parts(data)
    pages = [part for part in parts if part.get_content_type() == "text/html"]
    if not pages:
        raise ReadError("a MIME file without a web page in it")
    check_limit(sum(_content(page).lower().count(b"<td") for page in pages), MAX_CELLS, "cells")
    saved = _saved([part for part in parts if part not in pages], sum(len(_content(page)) for page in pages))
    line = 1
    for page in pages:
        text = decode(_content(page), encoding or _charset(page))
        yield from read_html(text, line, saved)
        line += text.count("\n") + 1
    for part in parts:
        if part.get_content_disposition() == "attachment" and part not in pages:
            yield unread(f"the attached file “{part.get_filename('')}”", "save it as a file", None)


def _saved(parts: list[Message], page_bytes: int) -> Saved:
    sheets = [_content(part) for part in parts if part.get_content_type() == "text/css"]
    check_limit(page_bytes + sum(map(len, sheets)), MAX_TEXT_BYTES, "bytes of text")
    files = {address: _content(part) for part in parts for address in _addresses(part)}
    return Saved([sheet.decode("utf-8", "replace") for sheet in sheets], files)


def _parts(data: bytes) -> list[Message]:
    if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)):  # an editor has saved it again
        data = decode(data).encode()
    # Blanks after a soft line break or a header do not count, but the email module minds them.
    data = _PADDING.sub(b"", data)
    data = data.removeprefix(BOM_UTF8) if b"\n" in data else data.replace(b"\r", b"\n")
    check_limit(data.count(b"\nContent-Type:"), MAX_PARTS, "parts")
    try:
        message = message_from_bytes(data)
        parts = [part for part in message.walk() if not part.is_multipart()]
    except RecursionError:
        raise ReadError("a MIME file whose parts are nested too deeply") from None
    if any(isinstance(defect, CloseBoundaryNotFoundDefect) for defect in message.defects):
        raise ReadError("a saved web page that is cut off before its end")
    return parts


def _content(part: Message) -> bytes:
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _charset(part: Message) -> str | None:
    """Office writes us-ascii or "unicode" whatever follows, and browsers take Latin-1 for Windows-1252."""
    charset = part.get_content_charset()
    return None if charset in ("us-ascii", "unicode") else "cp1252" if charset == "iso-8859-1" else charset


def _addresses(part: Message) -> list[str]:
    location, identity = (str(part.get(name, "")).strip(" <>") for name in ("Content-Location", "Content-ID"))
    return [each for each in (location, location.rpartition("/")[2], identity and f"cid:{identity}") if each]
