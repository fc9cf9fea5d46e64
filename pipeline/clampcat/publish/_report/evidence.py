"""Gives each finding a view of its source: a crop of the page, or the lines of the file."""

from collections import defaultdict
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._inspect.catalog import rows_by_id
from clampcat._inspect.windows import TablePicture, box_of, quarter_turns, union
from clampcat._inspect.words import Row
from clampcat._schema.arrow import Tables
from clampcat._schema.spec import BOX
from clampcat.extract import Box
from clampcat.publish._report.excerpts import SourceSpot
from clampcat.publish._report.sources import Sources, Strip, Wish

SourceView = dict[str, Any]

MOST_VIEWS = 5000
MOST_PAGES = 150
MOST_PICTURE_BYTES = 12_000_000
# A hub factor takes these from its table's edges.
_AXES = ("shape_factor", "yield_strength_mpa")


class SourceViews(NamedTuple):
    views: list[SourceView | None]  # one for each subject
    pictures: list[str]  # what the views of pages refer to by index
    lines: list[Any]  # what the views of lines refer to by index


class _Target(NamedTuple):
    document: str
    page: int | None
    line: int | None
    table: Row | None
    cells: list[Row]  # the row's own, on its page
    suspect: Row | None


def gather(tables: Tables, subjects: list[Row], sources: Sources) -> SourceViews:
    """`subjects` are findings or rows of document_tables. Past the limits, the first ones get the views."""
    targets = _targets(tables, subjects[:MOST_VIEWS])
    evidence = SourceViews([None] * len(subjects), [], [])
    _add_crops(evidence, _crop_views(tables, targets), targets, sources)
    _add_excerpts(evidence, targets, sources)
    return evidence


def _targets(tables: Tables, subjects: list[Row]) -> list[_Target]:
    rows = rows_by_id(tables, (subject.get("row_id") for subject in subjects))
    cells = defaultdict(list)
    for cell in tables["cells"].filter(pc.field("row_id").isin(pa.array(rows, pa.string()))).to_pylist():
        cells[cell["document"], cell["row_id"]].append(cell)
    found = {(t["document"], t["table_number"]): t for t in tables["document_tables"].to_pylist()}
    of_pages = _shown_for_pages(tables, list(found.values()))
    targets = []
    for subject in subjects:
        document, row = subject["document"], rows.get(subject.get("row_id", ""), {})
        row = row if row.get("document") == document else {}
        page, line, number = (subject[name] or row.get(name) for name in ("page", "line", "table_number"))
        table = found.get((document, number)) or of_pages.get((subject.get("check_name"), document, page))
        own, suspect = _own_and_suspect(
            cells[document, subject.get("row_id")], page, subject.get("column_name")
        )
        if table and not own:
            page, line = page or table["page"], line or table["line"]
        targets.append(_Target(document, page, line, table, own, suspect))
    return targets


def _shown_for_pages(tables: Tables, found: list[Row]) -> dict[tuple[object, ...], Row]:
    """By check, document and page: what stands in for the table of a finding that names none."""
    shown: dict[tuple[object, ...], Row] = {
        ("screw_table", table["document"], table["page"]): table
        for table in found
        if table["content"] == "screws" and table["page"]
    }
    unplaced, framed = _boxes_by_page(tables["unplaced_figures"].to_pylist()), _boxes_by_page(found)
    for (document, page), figures in unplaced.items():
        # As wide as the page's tables, since the figures may be a lost row or column of one.
        (_, top, _, bottom), (left, _, right, _) = union(figures), union(figures + framed[document, page])
        edges = {edge.name: value for edge, value in zip(BOX, (left, top, right, bottom), strict=True)}
        shown["unplaced_figures", document, page] = edges | {"page": page, "line": None}
    return shown


def _boxes_by_page(rows: list[Row]) -> dict[tuple[str, int], list[Box]]:
    boxes = defaultdict(list)
    for row in rows:
        if box := box_of(row):
            boxes[row["document"], row["page"]].append(box)
    return boxes


def _own_and_suspect(cells: list[Row], page: int | None, column: str | None) -> tuple[list[Row], Row | None]:
    """The cells that show where a row stands on the page, and the one in the suspect column."""
    printed = [cell for cell in cells if cell["printed"] is not None]
    suspect = next((cell for cell in printed if cell["column_name"] == column), None)
    own = [cell for cell in printed if cell["origin"] != "shared" and cell["page"] == page]
    return [cell for cell in own if cell["column_name"] == "k"] or own, suspect


def _crop_views(tables: Tables, targets: list[_Target]) -> dict[int, SourceView]:
    pages = list(dict.fromkeys((t.document, t.page) for t in targets if t.page))[:MOST_PAGES]
    bodies = _body_boxes(tables["cells"], pages)
    pictures: dict[object, TablePicture] = {}
    views = {}
    for index, target in enumerate(targets):
        if target.page is None or (target.document, target.page) not in bodies:
            continue
        body = bodies[target.document, target.page]
        boxes = [box for cell in target.cells if (box := box_of(cell))]
        table = box_of(target.table) if target.table and target.table["page"] == target.page else None
        if table := table or (union([*boxes, *body]) if boxes else None):
            key = target.document, target.page, table, quarter_turns(target.cells)
            if key not in pictures:
                pictures[key] = TablePicture(target.page, table, body, key[-1])
            on_page = target.suspect and target.suspect["page"] == target.page
            views[index] = pictures[key].view(boxes, box_of(target.suspect) if on_page else None)
    return views


def _body_boxes(cells: pa.Table, pages: list[tuple[str, int]]) -> dict[tuple[str, int], list[Box]]:
    bodies: dict[tuple[str, int], list[Box]] = {page: [] for page in pages}
    if pages:
        documents, numbers = zip(*pages, strict=True)
        near = pc.field("document").isin(documents) & pc.field("page").isin(numbers)
        cells = cells.filter(near & ~pc.field("column_name").isin(_AXES))
        for cell in cells.select(
            ["document", "page", "left_pt", "top_pt", "right_pt", "bottom_pt"]
        ).to_pylist():
            if (cell["document"], cell["page"]) in bodies and (box := box_of(cell)):
                bodies[cell["document"], cell["page"]].append(box)
    return bodies


def _add_crops(
    evidence: SourceViews, views: dict[int, SourceView], targets: list[_Target], sources: Sources
) -> None:
    wanted: dict[str, set[Strip]] = defaultdict(set)
    for index, view in views.items():
        wanted[targets[index].document].update(s for window in view["windows"] for s in window["strips"])
    drawn = sources.pictures(wanted)
    numbers: dict[str, int] = {}
    size = 0
    for index, view in views.items():
        document = targets[index].document
        needed = [drawn.get((document, s), "") for window in view["windows"] for s in window["strips"]]
        fresh = [picture for picture in dict.fromkeys(needed) if picture not in numbers]
        if not all(needed) or size + sum(map(len, fresh)) > MOST_PICTURE_BYTES:
            continue
        size += sum(map(len, fresh))
        numbers |= {picture: len(numbers) + offset for offset, picture in enumerate(fresh)}
        for window in view["windows"]:
            window["strips"] = [(numbers[drawn[document, s]], s[3], s[5]) for s in window["strips"]]
        evidence.views[index] = view
    evidence.pictures.extend(numbers)


def _add_excerpts(evidence: SourceViews, targets: list[_Target], sources: Sources) -> None:
    wishes: dict[str, dict[int, Wish]] = defaultdict(dict)
    for index, target in enumerate(targets):
        if target.page is None and target.line is not None:
            wishes[target.document][index] = _wish(target, target.line)
    numbers: dict[str, int] = {}
    for document, by_index in wishes.items():
        views = sources.excerpts(document, set(by_index.values()))
        for index, wish in by_index.items():
            if view := views.get(wish):
                for line in view["lines"]:
                    if numbers.setdefault(repr(line), len(numbers)) == len(evidence.lines):
                        evidence.lines.append(line)
                evidence.views[index] = view | {"lines": [numbers[repr(line)] for line in view["lines"]]}


def _wish(target: _Target, line: int) -> Wish:
    on_line = [cell for cell in target.cells if cell["line"] == line]
    telling = max(on_line, key=lambda cell: len(cell["printed"]), default=None)
    row = _spot(telling) or SourceSpot((target.table or {}).get("sheet") or "", line)
    return row, _spot(target.suspect)


def _spot(cell: Row | None) -> SourceSpot | None:
    if cell is None or cell["line"] is None:
        return None
    return SourceSpot(cell["sheet"] or "", cell["line"], cell["column_number"] or 0, cell["printed"])
