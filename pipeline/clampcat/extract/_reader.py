"""Any document -> blocks."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from clampcat._base.errors import DocumentError
from clampcat.extract._formats import SUFFIXES, detect_format, is_html
from clampcat.extract._limits import MAX_TEXT_BYTES, MAX_UNPACKED_BYTES, ReadError, check_limit
from clampcat.extract._model import Block, ReadOptions, Table


def read_document(path: Path, options: ReadOptions, pages: Iterable[int] | None = None) -> Iterator[Block]:
    """The blocks in reading order. `pages` count from 1, and apply where `page_count` gives a number."""
    with naming_errors(path):
        match detect_format(path):
            case "pdf":
                from clampcat.extract._pdf.reader import read_pdf

                yield from read_pdf(path, options, pages)
            case "image":
                from clampcat.extract._image import read_image_file

                yield from read_image_file(path, options, pages)
            case "xlsx":
                from clampcat.extract._sheets.xlsx import read_xlsx

                yield from read_xlsx(path)
            case "xls":
                from clampcat.extract._sheets.xls import read_xls

                yield from read_xls(path)
            case "ods":
                from clampcat.extract._sheets.ods import read_ods

                yield from read_ods(path)
            case "docx":
                from clampcat.extract._docx.read import read_docx

                yield from read_docx(path)
            case "mhtml":
                from clampcat.extract._html.mime import read_mime

                check_limit(path.stat().st_size, MAX_UNPACKED_BYTES, "bytes of a saved page")
                yield from read_mime(path.read_bytes(), options.encoding)
            case "text":
                yield from _read_text_file(path, options)


def page_count(path: Path, options: ReadOptions) -> int | None:
    """None for a document that cannot be split by page. Being asked once, it also looks for damage."""
    with naming_errors(path):
        match detect_format(path):
            case "pdf":
                from clampcat.extract._pdf import reader
                from clampcat.extract._pdf.streams import check_streams

                count = reader.page_count(path, options)
                check_streams(path)
                return count
            case "image":
                from clampcat.extract._image import frame_count

                return frame_count(path)
        return None


def is_supported(path: Path) -> bool:
    """Whether the file is meant as a document. A damaged one is, so that reading it names the cause."""
    if path.suffix.lower() in SUFFIXES:
        return True
    try:
        found = detect_format(path)
        # Under an unknown extension, text, mail and old Office files count only if they hold a table.
        return found not in ("text", "mhtml", "xls") or any(
            isinstance(block, Table) for block in read_document(path, ReadOptions())
        )
    except (DocumentError, OSError):
        return False


@contextmanager
def naming_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except ReadError as error:
        raise DocumentError(f"{path.name}: {error}") from None
    except OSError as error:
        raise DocumentError(f"{path.name}: cannot be read: {error.strerror or error}") from error


def _read_text_file(path: Path, options: ReadOptions) -> Iterator[Block]:
    from clampcat.extract._text.decode import decode
    from clampcat.extract._text.read import read_text

    check_limit(path.stat().st_size, MAX_TEXT_BYTES, "bytes of text")
    text, suffix = decode(path.read_bytes(), options.encoding), path.suffix.lower()
    if not text.strip():
        raise ReadError("the file is empty")
    blocks = _read_html(text) if is_html(text, suffix) else read_text(text, _read_html)
    if SUFFIXES.get(suffix, "text") == "text":
        yield from blocks
        return
    # Often the error page of a failed download, which must not pass for a document without tables.
    found = list(blocks)
    if not any(isinstance(block, Table) for block in found):
        raise ReadError(f"not a {suffix} file but text without a table; the download may have failed")
    yield from found


def _read_html(text: str, first_line: int = 1) -> Iterator[Block]:
    from clampcat.extract._html.read import read_html

    return read_html(text, first_line)
