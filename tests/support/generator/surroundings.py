"""What else catalogs do: cells merged over equal neighbours, and tables that hold no ratings."""

from dataclasses import replace
from itertools import groupby
from random import Random

from clampcat.extract._model import Cell
from tests.support.generator.sheet import Grid, Line, Sheet

OTHER_TABLES = {
    "prices": {
        "de": ["Preisliste", "Wellen-Ø mm", "Außen-Ø mm", "Breite mm", "Preis EUR", "ab 10 Stück EUR"],
        "en": ["Price list", "Shaft dia. mm", "Outer dia. mm", "Width mm", "Price EUR", "10 or more EUR"],
    },
    "bearings": {
        "de": ["Rillenkugellager", "d mm", "D mm", "B mm", "Tragzahl C kN", "Tragzahl C0 kN"],
        "en": ["Ball bearings", "d mm", "D mm", "B mm", "Load rating C kN", "Load rating C0 kN"],
    },
}


def vary(sheet: Sheet, rng: Random) -> None:
    features = sheet.features
    options = ["none"] * 4 + list(OTHER_TABLES)
    # Without rules or spans, nothing would show how far a merged cell reaches.
    has_spans = features.rules in ("grid", "inner") or features.format in ("xlsx", "html")
    if has_spans and features.kind == "locking_assembly" and features.arrangement != "transposed":
        options += ["merged_runs"] * 4
    if features.format == "pdf":
        options += ["side_text", "footer", "white_boxes"]
    extra = rng.choice(options)
    labels_at = rng.choice(["top", "middle", "bottom"]) if features.format == "pdf" else ""
    sheet.features = replace(features, extra=extra, labels_at=labels_at)
    if extra in OTHER_TABLES:
        title, *labels = OTHER_TABLES[extra]["de" if features.language == "de" else "en"]
        figures = [(d, 2 * d + 7, 9 + d // 4, d + 3, d - 2) for d in range(20, 55, 5)]
        rows = [labels, *([str(each) for each in row] for row in figures)]
        cells = [Cell(at, col, text) for at, row in enumerate(rows) for col, text in enumerate(row)]
        sheet.pages[-1] += [Line(title, is_title=True), Grid(cells, 1, list(range(1, len(rows))))]
    if extra == "merged_runs":
        for grid in (item for page in sheet.pages for item in page if isinstance(item, Grid)):
            _merge_runs(grid)


def _merge_runs(grid: Grid) -> None:
    """Merges equal neighbours in the columns that mostly repeat, such as lengths and screws."""
    cells = [cell for cell in grid.cells if cell.row < grid.header_rows]
    for col in range(grid.shape[1]):
        body = [cell for cell in grid.cells if cell.row >= grid.header_rows and cell.col == col]
        runs = [list(run) for _, run in groupby(body, lambda cell: cell.text)]
        cells += [replace(run[0], rowspan=len(run)) for run in runs] if 2 * len(runs) <= len(body) else body
    grid.cells = sorted(cells, key=lambda cell: (cell.row, cell.col))
