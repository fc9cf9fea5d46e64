"""clampcat beside camelot, pdfplumber and bare pypdfium2: rows, time and memory.

Without arguments it reads the vendors' own PDFs among the samples. The aims: with OCR installed,
`clampcat tables` takes at most a quarter of tuned camelot's CPU time, and a whole build less wall time than
camelot takes to extract alone. Each reader takes all files in one process of its own, so its imports count.
"""

import argparse
import json
import os
import re
import shutil
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from unittest.mock import patch

from _dense import rows, write_pdf
from _measure import Cost, measure, measure_command, median_cost

SAMPLES = Path(__file__).parents[2] / "shared/samples"
VENDORS_OWN = ("catalogs/raw/*.en.pdf", "neighbours/raw/*.pdf")  # the other catalogs are set anew

Row = list[str]


def bare_pypdfium2(path: Path) -> Iterator[Row]:
    """The floor: each character and the bounds of each object, and no table."""
    import pypdfium2

    for page in pypdfium2.PdfDocument(path):
        text = page.get_textpage()
        text.get_text_range()
        for index in range(text.count_chars()):
            text.get_charbox(index, loose=True)
        for shape in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_PATH]):
            shape.get_bounds()
        page.close()
    yield from ()


def pypdfium2_text(path: Path) -> Iterator[Row]:
    """Lower still: PDFium's own work, with one call a page and no positions."""
    import pypdfium2

    for page in pypdfium2.PdfDocument(path):
        page.get_textpage().get_text_range()
        page.close()
    yield from ()


def camelot_stream(path: Path) -> Iterator[Row]:
    import camelot

    for table in camelot.read_pdf(str(path), pages="all", flavor="stream"):
        yield from table.data


def camelot_tuned(path: Path) -> Iterator[Row]:
    """The stream flavor without the ordering of text boxes, which takes most of its time on dense pages."""
    import camelot

    for table in camelot.read_pdf(
        str(path), pages="all", flavor="stream", suppress_stdout=True, layout_kwargs={"boxes_flow": None}
    ):
        yield from table.data


def pdfplumber_text(path: Path) -> Iterator[Row]:
    import pdfplumber

    with pdfplumber.open(path) as document:
        for page in document.pages:
            for table in page.extract_tables({"vertical_strategy": "text", "horizontal_strategy": "text"}):
                yield from ([cell or "" for cell in row] for row in table)
            page.close()


PEERS = {
    peer.__name__: peer
    for peer in (pypdfium2_text, bare_pypdfium2, camelot_stream, camelot_tuned, pdfplumber_text)
}


def run(command: list[str], output: Path, may_fail: bool = False) -> Cost:
    with output.open("wb") as file:
        return measure_command(command, file, may_fail)


def clampcat_rows(output: Path) -> Iterator[Row]:
    for line in output.read_bytes().splitlines():
        for table in json.loads(line)["tables"]:
            by_row: dict[int, Row] = {}
            for cell in table["cells"]:
                by_row.setdefault(cell["row"], []).append(cell["text"])
            yield from by_row.values()


def tally(found: list[Row]) -> Counter[tuple[str, ...]]:
    """White space and empty cells are not held against a reader."""
    return Counter(tuple(re.sub(r"\s", "", cell) for cell in row if cell.strip()) for row in found)


@contextmanager
def ocr_hidden(folder: Path) -> Iterator[None]:
    """The processes started here, and their workers, do not find the extra."""
    (folder / "sitecustomize.py").write_text("import sys\nsys.modules['rapidocr'] = None\n", encoding="utf-8")
    search = os.pathsep.join(filter(None, (str(folder), os.environ.get("PYTHONPATH"))))
    with patch.dict(os.environ, PYTHONPATH=search):
        yield


def run_each(raw: Path, paths: list[Path], peers: list[str]) -> tuple[dict[str, Cost], dict[str, list[Row]]]:
    """Each reader's cost and rows, and the cost of a whole build."""
    names, costs, found = list(map(str, paths)), {}, {}
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        output = folder / "rows.json"
        for name, setting in (("tables, no OCR", ocr_hidden(folder)), ("tables", nullcontext())):
            with setting:
                command = [sys.executable, "-m", "clampcat", "tables", *names, "--json"]
                costs[name] = run(command, output, may_fail=name != "tables")  # a file of outlines needs OCR
            found[name] = list(clampcat_rows(output))
        for name in peers:
            costs[name] = run([sys.executable, __file__, "--as", name, "--pdf", *names], output)
            found[name] = json.loads(output.read_bytes())
        costs["build"] = measure("build", raw, "--out", folder / "out")
    return costs, found


def print_costs(costs: dict[str, Cost], found: dict[str, list[Row]], truth: list[Row]) -> None:
    figures = [row for row in found["tables"] if sum(cell[0].isdigit() for cell in row) > len(row) / 2]
    wanted = tally(truth or figures)
    print(f"{'reader':16} {'rows right' if truth else 'rows as clampcat':>16}")
    for name, cost in costs.items():
        right = f"{(tally(found[name]) & wanted).total()}/{wanted.total()}" if found.get(name) else "-"
        print(f"{name:16} {right:>16} {cost}")


def print_ratios(runs: list[dict[str, Cost]], peer: str) -> None:
    """Each ratio is of one run, since the machine's speed drifts."""
    print(f"against {peer}:")
    for ours, time in (("tables", "cpu"), ("tables, no OCR", "cpu"), ("build", "wall")):
        ratios = sorted(getattr(costs[ours], time) / getattr(costs[peer], time) for costs in runs)
        print(f"  {ours:16} {median(ratios):.2f} of its {time} time ({ratios[0]:.2f} to {ratios[-1]:.2f})")


def gather(files: list[Path], dense_pages: int | None, raw: Path) -> list[Path]:
    """Put the documents into `raw`, each with a sidecar that names a vendor."""
    raw.mkdir()
    if dense_pages:
        write_pdf(raw / "dense.pdf", range(dense_pages))
    for path in files:
        shutil.copyfile(path, raw / path.name)
    paths = sorted(raw.iterdir())
    for number, path in enumerate(paths):
        Path(f"{path}.yaml").write_text(f"vendor: Vendor {number}\n", encoding="utf-8")
    return paths


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--pdf", type=Path, nargs="+", default=[], help="read these files instead")
    source.add_argument("--pages", type=int, help="read so many made-up dense pages, whose rows are known")
    parser.add_argument("--readers", nargs="*", choices=PEERS, default=["bare_pypdfium2", "camelot_tuned"])
    parser.add_argument("--runs", type=int, default=1, help="take turns so often, and give the medians")
    parser.add_argument("--as", dest="peer", choices=PEERS, help=argparse.SUPPRESS)
    asked = parser.parse_args()
    if asked.peer:
        json.dump([row for path in asked.pdf for row in PEERS[asked.peer](path)], sys.stdout)
        return
    files = [] if asked.pages else asked.pdf or [path for own in VENDORS_OWN for path in SAMPLES.glob(own)]
    if not files and not asked.pages:
        parser.error(f"there are no samples in {SAMPLES}; give --pdf or --pages")
    truth = [row for series in range(asked.pages or 0) for row in rows(series)]
    with TemporaryDirectory() as name:
        paths = gather(files, asked.pages, raw := Path(name) / "raw")
        runs, rows_found = zip(*(run_each(raw, paths, asked.readers) for _ in range(asked.runs)), strict=True)
    print_costs({name: median_cost([run[name] for run in runs]) for name in runs[0]}, rows_found[0], truth)
    for peer in asked.readers:
        print_ratios(list(runs), peer)


if __name__ == "__main__":
    main()
