"""Open a PDF and read its pages one at a time."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count, islice
from pathlib import Path

import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._limits import MAX_PAGES, ReadError, check_limit
from clampcat.extract._model import Block, ReadOptions
from clampcat.extract._pdf.outline import Structure
from clampcat.extract._pdf.overlays import attached_documents
from clampcat.extract._pdf.page import read_page
from clampcat.extract._pdf.streams import altered_pages, as_altered, mended

# PDFium keeps every object that it has parsed until the document is closed.
_PAGES_PER_OPENING = 50


def page_count(path: Path, options: ReadOptions) -> int:
    with open_pdf(path, options) as document:
        return len(document)


def read_pdf(path: Path, options: ReadOptions, pages: Iterable[int] | None = None) -> Iterator[Block]:
    """Pages count from 1; those that the file lacks or `options` skips are passed over."""
    asked = iter(range(1, MAX_PAGES + 1) if pages is None else pages)
    first = next(number for number in count(1) if number not in options.skip_pages)
    altered = altered_pages(path) if options.altered_pages is None else options.altered_pages
    while True:
        with open_pdf(path, options) as document:
            structure, last = None if options.tables_only else Structure(document), len(document)
            wanted = (number for number in asked if 1 <= number <= last and number not in options.skip_pages)
            batch = list(islice(wanted, _PAGES_PER_OPENING))
            for number in batch:
                blocks = _read_numbered(document, number, structure, options)
                yield from as_altered(blocks, number) if number in altered else blocks
                if number == first:
                    yield from attached_documents(document, number)
        if len(batch) < _PAGES_PER_OPENING:
            return


def open_pdf(path: Path, options: ReadOptions) -> pypdfium2.PdfDocument:
    try:
        document = pypdfium2.PdfDocument(mended(path), password=options.password)
    except pypdfium2.PdfiumError as error:
        raise ReadError(_cause(error, options)) from None
    try:
        check_limit(len(document), MAX_PAGES, "pages")
    except ReadError:
        document.close()
        raise
    if document.get_formtype() == raw.FORMTYPE_ACRO_FORM:
        document.init_forms()  # draws the fields that bring no appearance
    return document


def _cause(error: pypdfium2.PdfiumError, options: ReadOptions) -> str:
    if error.err_code == raw.FPDF_ERR_PASSWORD:
        fault = "the password is wrong" if options.password else "the PDF needs a password"
        return f"{fault}: put `password:` in its sidecar (`add` and `tables` also take --password)"
    if error.err_code == raw.FPDF_ERR_SECURITY:
        return "the PDF is protected by a scheme other than a password: ask for an unprotected copy"
    if error.err_code == raw.FPDF_ERR_FILE:
        return "the file cannot be opened"
    return "the PDF is damaged, cut off or has no pages: download it again"


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A page makes thousands of short-lived objects without cycles; searching them is a waste."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _read_numbered(
    document: pypdfium2.PdfDocument, number: int, structure: Structure | None, options: ReadOptions
) -> list[Block]:
    regions = [box for page, box in options.regions if page == number]
    try:
        page = document[number - 1]
        try:
            with _collector_paused():
                blocks = read_page(page, number, regions, options.tables_only)
                return structure.mark(blocks, page, number) if structure else blocks
        finally:
            page.close()
    except pypdfium2.PdfiumError:
        raise ReadError(f"page {number}: the page is damaged and cannot be read") from None
