"""Sets one seed's datasheet, reads it back and compares."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from math import isclose
from pathlib import Path
from random import Random

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import load_vocabulary
from clampcat.clean._document import clean_document
from clampcat.extract._model import Block, ReadOptions, Table, Text
from clampcat.extract._reader import read_document
from clampcat.validate._document import validate_document
from tests.support.generator.catalog import make_catalog
from tests.support.generator.features import choose_features
from tests.support.generator.files import plain, write_csv, write_html, write_markdown, write_xlsx
from tests.support.generator.parts import Row
from tests.support.generator.pdf import write_pdf
from tests.support.generator.sheet import Line, Sheet, make_sheet
from tests.support.generator.surroundings import vary

WRITERS = {"pdf": write_pdf, "xlsx": write_xlsx, "csv": write_csv, "html": write_html, "md": write_markdown}
SIDECAR = Sidecar(vendor="Generated")
_vocabulary = cache(load_vocabulary)


@dataclass
class Score:
    """A cell is right if it is published with its value, and silently wrong if another stands there as ok."""

    cells: int = 0
    right: int = 0
    silent: int = 0
    rows: int = 0
    flagged: int = 0
    faults: list[str] = field(default_factory=list)


def set_sheet(seed: int, folder: Path) -> tuple[Sheet, Path]:
    rng = Random(seed)
    sheet = make_sheet(rng, choose_features(rng))
    vary(sheet, Random(f"surroundings {seed}"))
    path = folder / f"{seed}.{sheet.features.format}"
    WRITERS[sheet.features.format](sheet, path, rng)
    return sheet, path


def set_catalog(seed: int, folder: Path) -> tuple[Sheet, Path]:
    rng = Random(f"catalog {seed}")
    sheet = make_catalog(rng)
    path = folder / f"catalog-{seed}.{sheet.features.format}"
    WRITERS[sheet.features.format](sheet, path, rng)
    return sheet, path


def score_file(sheet: Sheet, path: Path) -> Score:
    return _score(sheet, read_document(path, ReadOptions()))


def score_true_grids(sheet: Sheet) -> Score:
    """Leaves the reader out, which tells its faults from those of the cleaning."""
    return _score(sheet, _true_blocks(sheet))


def _true_blocks(sheet: Sheet) -> Iterator[Block]:
    for number, page in enumerate(sheet.pages, 1):
        for item in page:
            if isinstance(item, Line):
                yield Text(
                    item.text, number, heading=item.is_title, level=item.level if item.is_title else None
                )
                continue
            for grid in filter(None, (item, item.beside)):
                texts = [
                    "\n".join(" ".join(x.split()) for x in plain(c.text).split("\n")) for c in grid.cells
                ]
                cells = [
                    replace(c, text=text, number=None) for c, text in zip(grid.cells, texts, strict=True)
                ]
                if sheet.features.format == "csv":
                    cells = [replace(cell, rowspan=1, colspan=1) for cell in cells]
                yield Table(cells, "pdfium", number, spans_known=sheet.features.format != "csv")


def _key(row: Row) -> tuple[object, ...]:
    sizes = (round((row[name] or 0) + 1e-6, 2) for name in ("inner_diameter_mm", "shaft_diameter_mm"))
    return (row["series"], *sizes)


def _same(expected: object, found: object) -> bool:
    if (
        isinstance(expected, str)
        or not isinstance(expected, int | float)
        or not isinstance(found, int | float)
    ):
        return expected == found
    return isclose(expected, found, rel_tol=1e-6)


def _score(sheet: Sheet, blocks: Iterable[Block]) -> Score:
    tables = validate_document(clean_document("generated", blocks, SIDECAR, _vocabulary(None)), SIDECAR)
    found = defaultdict(list)
    for row in tables["ratings"].to_pylist():
        found[_key(row)].append(row)
    score = Score(rows=len(sheet.expected))
    for expected in sheet.expected:
        score.cells += len(expected)
        if not found[_key(expected)]:
            score.faults.append(f"not published: {_key(expected)}")
            continue
        row = found[_key(expected)].pop()
        score.flagged += row["status"] != "ok"
        for name, value in expected.items():
            if _same(value, row[name]):
                score.right += 1
            else:
                score.silent += row["status"] == "ok" and row[name] is not None
                score.faults.append(f"{name} of {_key(row)} is {row[name]}, not {value} ({row['status']})")
    for row in (row for rows in found.values() for row in rows):
        score.silent += row["status"] == "ok"
        score.faults.append(f"invented: {_key(row)} ({row['status']})")
    score.faults += [f"held: {_key(row)}" for row in tables["held_ratings"].to_pylist()]
    if score.faults:
        findings = tables["findings"].to_pylist()
        score.faults[1:1] = [each["message"] for each in findings if each["severity"] == "error"][:1]
    return score
