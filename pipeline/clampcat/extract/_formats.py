"""What a file is, told from its content, since extensions are often wrong."""

import re
from pathlib import Path
from typing import Literal

from clampcat.extract._limits import MAX_FILE_BYTES, ReadError, check_limit
from clampcat.extract._text.decode import looks_like_text

FileFormat = Literal["pdf", "xlsx", "xls", "ods", "docx", "mhtml", "image", "text"]

SUFFIXES: dict[str, FileFormat] = {
    ".pdf": "pdf",
    **dict.fromkeys((".xlsx", ".xlsm"), "xlsx"),
    ".xls": "xls",
    ".ods": "ods",
    **dict.fromkeys((".docx", ".docm"), "docx"),
    **dict.fromkeys((".mhtml", ".mht"), "mhtml"),
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".tif", ".tiff"), "image"),
    **dict.fromkeys(
        (".txt", ".text", ".md", ".markdown", ".csv", ".tsv", ".tab", ".tex", ".html", ".htm", ".xhtml"),
        "text",
    ),
}
_IMAGE_STARTS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"II+\x00", b"MM\x00+")
_OFFICE_BINARY = b"\xd0\xcf\x11\xe0"
_HTML = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*+<(?:!doctype\s+html|html|head|body|meta|title|style)[\s>]",
    re.IGNORECASE | re.DOTALL,
)
_MIME_HEADERS = re.compile(r"(?:[\w-]+:[^\r\n]*+(?:[\r\n]++[ \t][^\r\n]*+)*+(?:\r?\n|\r))+")
_MIME_TYPE = re.compile(r"(?:^|[\r\n])content-type:\s*(?:multipart/|text/html)", re.IGNORECASE)
_HEAD_BYTES, _PDF_START_BYTES, _HTML_START_CHARS = 4096, 1024, 20_000
_READABLE = (
    "clampcat reads PDF, xlsx, xls, ods, docx, CSV, TSV, HTML, MHTML, Markdown, LaTeX, text, "
    "PNG, JPEG and TIFF"
)


def detect_format(path: Path) -> FileFormat:
    if not path.is_file():
        raise ReadError("is a folder or a device, not a file" if path.exists() else "no such file")
    check_limit(path.stat().st_size, MAX_FILE_BYTES, "bytes")
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if not head:
        raise ReadError("the file is empty")
    if head.startswith(_IMAGE_STARTS):
        return "image"
    if head.startswith(b"PK\x03\x04"):
        return _package_format(path)
    if re.search(rb"(?:^|[\r\n\xbf ])%PDF-[0-9]", head[:_PDF_START_BYTES]):
        return "pdf"
    if head.startswith(_OFFICE_BINARY):
        return "xls"
    if _is_mime(head):
        return "mhtml"
    if head.startswith(b"version https://git-lfs"):
        raise ReadError("a Git LFS pointer in place of the document; run `git lfs pull`")
    if looks_like_text(head) and not head.startswith(b"{\\rtf"):
        return "text"
    if path.suffix.lower() in SUFFIXES:
        raise ReadError(f"damaged, or not the {path.suffix} file that its name says; {_READABLE}")
    raise ReadError(f"unsupported format; {_READABLE}")


def _is_mime(head: bytes) -> bool:
    headers = _MIME_HEADERS.match(head.replace(b"\0", b"").decode("ascii", "ignore"))  # in UTF-16 too
    return bool(headers and _MIME_TYPE.search(headers[0]))


def _package_format(path: Path) -> FileFormat:
    from clampcat.extract._package import package_format

    if found := package_format(path):
        return found
    raise ReadError(f"an archive or Office file of another kind; {_READABLE}")


def is_html(text: str, suffix: str) -> bool:
    """A whole page. Tables in HTML among lines of text are the text reader's."""
    if _HTML.match(text[:_HTML_START_CHARS]):
        return True
    if not text.lstrip().startswith("<") and suffix not in (".html", ".htm"):
        return False
    return suffix not in (".md", ".markdown") and bool(re.search(r"<(?:table|div|p|h1)[\s>]", text, re.I))
