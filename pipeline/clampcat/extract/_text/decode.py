"""Bytes -> text. What the file marks or the sidecar says comes before any guess."""

import codecs
import re

from clampcat.extract._limits import ReadError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""<(?:meta|\?xml)[^>]{0,200}?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.I)
# What Excel writes for "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" in western Europe and America.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_USUAL = frozenset("äöüÄÖÜßéèàç²³¹µ°Øø×·±½¼¾–—•…„“”‘’®©™€£§≤≥\xa0\xad")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_TWICE_ENCODED = re.compile("Ã[¤¶¼Ÿ˜„–œ]|Â[²³µ°]")
_HEAD_BYTES, _GUESSED_BYTES = 4096, 200_000
_MOST_CONTROL_SHARE = 0.01  # of a text's bytes
_LEAST_NUL_SHARE, _MOST_OTHER_NUL_SHARE = 0.35, 0.02  # of UTF-16's bytes: at even places, and at odd ones
_LEAST_USUAL_SHARE, _WEIGHT_OF_AN_ACCENT = 0.7, 0.75


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text with "\\n" for every line end."""
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    known = marked or encoding or _wide_encoding(data)
    text = _decode_as(data, known) if known else _guess(data)
    text = re.sub("\r+\n|\r", "\n", text.rstrip("\x1a")) if "\r" in text else text.rstrip("\x1a")
    if (position := text.find("\x00")) >= 0:
        line = text.count("\n", 0, position) + 1
        raise ReadError(f"line {line}: holds NUL bytes, so the file is damaged or is not text")
    return _undo_double_encoding(text)


def looks_like_text(head: bytes) -> bool:
    if any(head.startswith(mark) for mark, _ in _BYTE_ORDER_MARKS) or _wide_encoding(head):
        return True
    return len(_CONTROL.findall(head.decode("latin-1"))) <= len(head) * _MOST_CONTROL_SHARE


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark shows in Latin text as a NUL in every other byte."""
    head = data[:_HEAD_BYTES]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) * _LEAST_NUL_SHARE and min(even, odd) < len(head) * _MOST_OTHER_NUL_SHARE:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise ReadError(f"unknown encoding {encoding!r}; try utf-8, utf-16 or cp1252") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ReadError(f"line {line}: not valid {encoding}: {error.reason}") from None


def _guess(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        first_fault = error.start
        if error.reason == "unexpected end of data" and not data[:first_fault].isascii():
            raise ReadError("cut off in the middle of a character") from None
    if declared := _declared_code_page(data):
        return _decode_as(data, declared)
    text = max((_mixed(data, page) for page in _CODE_PAGES), key=_usual_share)
    if _usual_share(text) >= _LEAST_USUAL_SHARE and "\ufffd" not in text:
        return text
    line = data.count(b"\n", 0, first_fault) + 1
    fault = f"line {line}: byte 0x{data[first_fault]:02X} is not UTF-8"
    special = re.findall("[^\x00-\x7f]", data.decode("utf-8", "replace"))
    if special.count("\ufffd") * 3 <= len(special):  # naming a code page would garble all the rest
        raise ReadError(f"{fault}, as the rest of the file is; type that character again and save the file")
    from charset_normalizer import from_bytes

    likely = from_bytes(data[:_GUESSED_BYTES]).best()
    example = likely.encoding if likely else "cp1252"
    raise ReadError(
        f"{fault} and the code page is unclear; save the file as UTF-8, or name it in the sidecar, "
        f"such as `encoding: {example}`"
    )


def _declared_code_page(data: bytes) -> str | None:
    match = _DECLARED.search(data[:_HEAD_BYTES])
    try:
        name = codecs.lookup(match[1].decode()).name if match else "utf-8"
    except LookupError:
        return None
    # Browsers take Latin-1 for Windows-1252. A page that says UTF and is not has been saved again.
    return None if name.startswith("utf") else {"iso8859-1": "cp1252", "ascii": "cp1252"}.get(name, name)


def _mixed(data: bytes, code_page: str) -> str:
    """Line by line, since a file that two programs wrote to may be UTF-8 in part."""

    def line_text(line: bytes) -> str:
        try:
            return line.decode("utf-8")
        except UnicodeDecodeError:
            return line.decode(code_page, "replace")

    return "".join(map(line_text, data.splitlines(keepends=True)))


def _usual_share(text: str) -> float:
    """How much of the text beyond ASCII is what German and English datasheets hold."""
    special = re.findall("[^\x00-\x7f]", text)
    in_words = len(re.findall("(?<=[a-z])[„”“™š§…](?=[a-z])", text))
    accented = re.findall("(?<=[A-Za-z])[à-ÿ](?![à-ÿ])|(?<![À-ÿ])[À-ÿ](?=[a-z])", text)  # in a name
    usual = sum(character in _USUAL for character in special) - in_words
    return (usual + _WEIGHT_OF_AN_ACCENT * sum(letter not in _USUAL for letter in accented)) / max(
        len(special), 1
    )


def _undo_double_encoding(text: str) -> str:
    if _TWICE_ENCODED.search(text):
        try:
            return text.encode("cp1252").decode("utf-8").lstrip("\ufeff")
        except UnicodeError:
            pass
    return text
