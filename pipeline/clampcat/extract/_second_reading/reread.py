"""A doubtful table of a PDF, read again by camelot or pdfplumber."""

import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from clampcat.extract._model import Box, Cell, ReadOptions, Table
from clampcat.extract._reader import naming_errors
from clampcat.extract._second_reading.grids import READERS, PeerGrid

if TYPE_CHECKING:
    from pypdfium2 import PdfDocument

    from clampcat.extract._layout.geometry import Matrix
    from clampcat.extract._layout.shapes import Word

_LEAST_CELL_SHARE = 0.7  # of our cells; a few rules make a coarse grid with a whole column in one cell
_INSIDE_POINTS = 4  # around the table's box
_AROUND_POINTS = 40  # of the page around that, where the outer rules of a wide cell may lie


def reread(path: Path, options: ReadOptions, table: Table, reader: str) -> Table | None:
    """The same region as that reader divides it. None if it finds no table there, or cannot read the file."""
    if reader not in READERS or table.page is None or table.box is None or table.reader == "ocr":
        return None
    from clampcat.extract._layout.geometry import compose, map_box, turn_matrix
    from clampcat.extract._pdf.overlays import read_overlays
    from clampcat.extract._pdf.reader import open_pdf
    from clampcat.extract._pdf.recognition.unmapped import read_unmapped
    from clampcat.extract._pdf.streams import ALTERED, doubt_figures
    from clampcat.extract._pdf.survey import survey_page
    from clampcat.extract._second_reading.filling import filled

    with (
        naming_errors(path),
        open_pdf(path, options) as document,
        TemporaryDirectory(ignore_cleanup_errors=True) as folder,
    ):
        page = document[table.page - 1]
        survey = survey_page(page, table.page)
        read_unmapped(survey)
        read_overlays(survey)
        zoom = survey.picture.zoom
        box = map_box(table.box, (zoom, 0, 0, zoom, 0, 0))
        turn, words = _words_in(box, survey.by_turn)
        if not words:
            return None
        x0, top, x1, bottom = map_box(box, turn_matrix(turn))
        shift: Matrix = (
            1,
            0,
            0,
            1,
            _AROUND_POINTS + _INSIDE_POINTS - x0,
            _AROUND_POINTS + _INSIDE_POINTS - top,
        )
        region = (
            _AROUND_POINTS,
            _AROUND_POINTS,
            _AROUND_POINTS + 2 * _INSIDE_POINTS + x1 - x0,
            _AROUND_POINTS + 2 * _INSIDE_POINTS + bottom - top,
        )
        width, height = region[2] + _AROUND_POINTS, region[3] + _AROUND_POINTS
        upright = compose(survey.view, turn_matrix(turn))
        copy = Path(folder, "table.pdf")
        _save_region(
            document,
            table.page,
            compose(compose(upright, shift), (1, 0, 0, -1, 0, height)),
            (width, height),
            copy,
        )
        for grid in _grids(reader, copy, region, height):
            _move(grid, (1, 0, 0, 1, -shift[4], -shift[5]))
            cells = filled(grid, words, reader)
            if cells and len(cells) > _LEAST_CELL_SHARE * len(table.cells):
                _move(cells, compose(turn_matrix(-turn), (1 / zoom, 0, 0, 1 / zoom, 0, 0)))
                merged = any(cell.rowspan > 1 or cell.colspan > 1 for cell in cells)
                other = replace(table, cells=cells, reader=reader, spans_known=merged, row_breaks=[])
                doubt_figures([other] if any(cell.doubt == ALTERED for cell in table.cells) else [])
                return other
    return None


def _move(cells: list[Cell], matrix: "Matrix") -> None:
    from clampcat.extract._layout.geometry import map_box

    for cell in cells:
        cell.box = cell.box and map_box(cell.box, matrix)


def _words_in(box: Box, by_turn: dict[int, list["Word"]]) -> tuple[int, list["Word"]]:
    """The direction in which most of the table's text runs, and its words on the page turned that way."""
    from clampcat.extract._layout.geometry import compose, contains, map_box, turn_matrix

    inside: dict[int, list[Word]] = {}
    for turn in range(4):
        region = map_box(box, turn_matrix(turn))
        inside[turn] = [
            w for w in by_turn.get(turn, ()) if contains(region, (w.x0 + w.x1) / 2, (w.top + w.bottom) / 2)
        ]
    main = max(inside, key=lambda turn: len(inside[turn]))
    words = inside.pop(main)
    for turn, labels in inside.items():
        for word in labels:
            own = (word.x0, word.top, word.x1, word.bottom)
            x0, top, x1, bottom = map_box(own, compose(turn_matrix(-turn), turn_matrix(main)))
            words.append(replace(word, x0=x0, top=top, x1=x1, bottom=bottom, upright=False))
    return main, words


def _save_region(
    source: "PdfDocument", page: int, matrix: "Matrix", size: tuple[float, float], target: Path
) -> None:
    """The table on an upright page of its own, without the passwords and offsets that trip the others."""
    import pypdfium2
    import pypdfium2.raw as raw

    with pypdfium2.PdfDocument.new() as document:
        document.import_pages(source, [page - 1])
        copy = document[0]
        copy.set_rotation(0)
        raw.FPDFPage_TransFormWithClip(copy, raw.FS_MATRIX(*matrix), None)
        copy.set_mediabox(0, 0, *size)
        copy.set_cropbox(0, 0, *size)
        document.save(target)


def _grids(reader: str, path: Path, region: Box, height: float) -> Iterator[PeerGrid]:
    # A second opinion that fails, however it does, leaves the first reading standing.
    with warnings.catch_warnings(action="ignore"), suppress(Exception):
        yield from READERS[reader](path, region, height)
