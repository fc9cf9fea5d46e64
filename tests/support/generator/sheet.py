"""Lays series out as pages of titles and grids, and keeps the values that a reader should find."""

from dataclasses import dataclass, field, replace
from itertools import groupby
from random import Random

from clampcat.extract._model import Cell
from tests.support.generator.columns import KEYS, PER_SHAFT, Column, Designer, wordings
from tests.support.generator.features import Features
from tests.support.generator.parts import Row, make_series


@dataclass
class Grid:
    """In a text, "_" starts a subscript that runs to the end of the word."""

    cells: list[Cell]
    header_rows: int
    size_starts: list[int]  # the rows at which a size begins
    beside: "Grid | None" = None

    @property
    def shape(self) -> tuple[int, int]:
        return max(c.row + c.rowspan for c in self.cells), max(c.col + c.colspan for c in self.cells)


@dataclass(frozen=True)
class Line:
    text: str
    is_title: bool = False
    level: int = 2  # of a title


@dataclass
class Sheet:
    features: Features
    pages: list[list[Line | Grid]] = field(default_factory=lambda: [[]])
    expected: list[Row] = field(default_factory=list)


def make_sheet(rng: Random, features: Features) -> Sheet:
    sheet, designer = Sheet(features), Designer(rng, features)
    columns = designer.columns()
    family, number = rng.choice(["QX ", "ZB", "WSK ", "NV-", "HTL "]), rng.randrange(100, 900)
    is_short = features.arrangement in ("several_series", "transposed")
    for index in range(2 if features.arrangement == "several_series" else 1):
        series = f"{family}{number + 10 * index}"
        most = 9 if is_short else 14 if features.kind == "shrink_disc" else 34
        sizes = make_series(rng, features.kind, features.units == "imperial", most)
        for at, rows in enumerate(sizes):
            for row in rows:
                row["article_number"] = f"{number + index}-{7001 + at}-A"
        sheet.expected += expected_rows(series, columns, sizes)
        title = designer.words(wordings()["titles"][features.kind]).replace("\n", " / ")
        prose = [Line(each) for each in designer.words(wordings()["prose"]).split("\n")]
        sheet.pages[-1] += [Line(f"{title} {series}", is_title=True), *(prose if rng.random() < 0.5 else [])]
        _arrange(rng, sheet, columns, sizes)
        sheet.pages[-1] += prose if rng.random() < 0.3 else []
    return sheet


def expected_rows(series: str, columns: list[Column], sizes: list[list[Row]]) -> list[Row]:
    shown = (
        {key: value for column in columns for key, value in column.show(row).values.items()}
        for rows in sizes
        for row in rows
    )
    return [{"series": series, "shaft_diameter_mm": row["inner_diameter_mm"], **row} for row in shown]


def make_grid(columns: list[Column], sizes: list[list[Row]], features: Features) -> Grid:
    return _with_body(_header(columns, features, "[{}]", False), columns, sizes, features)


def _arrange(rng: Random, sheet: Sheet, columns: list[Column], sizes: list[list[Row]]) -> None:
    features, page, brackets = sheet.features, sheet.pages[-1], rng.choice(["{}", "[{}]", "({})"])
    share_units = rng.random() < 0.3

    def grid(columns: list[Column], sizes: list[list[Row]], has_header: bool = True) -> Grid:
        header = _header(columns, features, brackets, share_units) if has_header else []
        return _with_body(header, columns, sizes, features)

    half = (len(sizes) + 1) // 2
    if features.arrangement == "two_blocks":
        page.append(replace(grid(columns, sizes[:half]), beside=grid(columns, sizes[half:])))
    elif features.arrangement in ("repeated_header", "continued"):
        before, after = sizes[:half], sizes[half:]
        if features.merged in ("first", "repeated") and rng.random() < 0.5:
            # One size's rows run over the page break.
            before, after = (
                [*before, after[0][:1]],
                [[{**row, "runs_on": True} for row in after[0][1:]], *after[1:]],
            )
        page.append(grid(columns, before))
        sheet.pages.append([grid(columns, after, features.arrangement == "repeated_header")])
    elif features.arrangement == "split_columns":
        page.append(grid([c for c in columns if c.name in KEYS or c.name.endswith(("_mm", "_kg"))], sizes))
        ratings = [c for c in columns if c.name in KEYS or not c.name.endswith(("_mm", "_kg"))]
        sheet.pages.append([page[0], grid(ratings, sizes)])
    elif features.arrangement == "transposed":
        cells = [replace(cell, row=cell.col, col=cell.row) for cell in grid(columns, sizes).cells]
        page.append(Grid(sorted(cells, key=lambda cell: (cell.row, cell.col)), 0, list(range(len(columns)))))
    else:
        page.append(grid(columns, sizes))
    if features.fault == "footnote":
        marked = next(item for item in page if isinstance(item, Grid))
        figures = [cell for cell in marked.cells if cell.number]
        for cell in rng.sample(figures, 3):
            cell.marks = ("1",)
        page.append(Line("1) auf Anfrage" if features.language == "de" else "1) on request"))


def _header(columns: list[Column], features: Features, brackets: str, share_units: bool) -> list[Cell]:
    units = [brackets.format(column.unit) if column.unit else "" for column in columns]
    labels = [column.label.replace("|", "\n") for column in columns]
    parts = list(zip(labels, [column.symbol for column in columns], units, strict=True))
    if features.header == "rows":
        lines = [list(line) for line in zip(*parts, strict=True)]
    elif features.header == "stacked":
        lines = [["\n".join(filter(None, each)) for each in parts]]
    else:
        words = [column.label.replace("-|", "").replace("|", " ").replace("\n", " / ") for column in columns]
        lines = [[" ".join(filter(None, (word, *each[1:]))) for word, each in zip(words, parts, strict=True)]]
    groups = [column.group.replace("|", "\n") for column in columns]
    cells = []
    for row, line in enumerate(line for line in [groups, *lines] if any(line)):
        joins = line is groups or (share_units and features.header == "rows" and line == units)
        col = 0
        for text, run in groupby(line) if joins else ((text, [text]) for text in line):
            width = len(list(run))
            cells += [Cell(row, col, text, colspan=width)] if text else []
            col += width
    if features.header == "stacked" and any(groups):
        cells = [replace(c, row=0, rowspan=2) if c.row and not groups[c.col] else c for c in cells]
    return sorted(cells, key=lambda cell: (cell.row, cell.col))


def _with_body(header: list[Cell], columns: list[Column], sizes: list[list[Row]], features: Features) -> Grid:
    top = max((cell.row + cell.rowspan for cell in header), default=0)
    grid = Grid(list(header), top, [])
    for rows in sizes:
        grid.size_starts.append(top)
        for at, row in enumerate(rows):
            for col, column in enumerate(columns):
                is_shared = features.merged not in ("", "repeated") and column.name not in PER_SHAFT
                home = (len(rows) - 1) // 2 if features.merged == "middle" else 0
                if not is_shared or (at == home and "runs_on" not in row):
                    printed = column.show(row)
                    rowspan = len(rows) if is_shared and features.merged == "span" else 1
                    grid.cells.append(Cell(top + at, col, printed.text, rowspan, number=printed.number))
        top += len(rows)
    return grid
