"""camelot, pdfplumber and clampcat side by side: rows right, time and memory.

The aims: `clampcat tables` takes at most a fifth of the CPU time of camelot's stream flavor, and the whole
`clampcat build` less wall time than camelot takes to extract alone. Each reader runs as a process of its
own, so its imports count. Nearly all of a run's time is camelot_stream's; --readers leaves it out.
"""

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from _dense import rows, write_pdf
from _measure import Cost, measure, measure_command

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
        str(path), pages="all", flavor="stream", layout_kwargs={"boxes_flow": None}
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


def run(command: list[str], output: Path) -> Cost:
    with output.open("wb") as file:
        return measure_command(command, file)


def clampcat_rows(output: Path) -> Iterator[Row]:
    for table in json.loads(output.read_bytes())["tables"]:
        by_row: dict[int, Row] = {}
        for cell in table["cells"]:
            by_row.setdefault(cell["row"], []).append(cell["text"])
        yield from by_row.values()


def tally(found: list[Row]) -> Counter[tuple[str, ...]]:
    """White space and empty cells are not held against a reader."""
    return Counter(tuple(re.sub(r"\s", "", cell) for cell in row if cell.strip()) for row in found)


def compare(path: Path, truth: list[Row] | None, readers: list[str], folder: Path) -> dict[str, Cost]:
    output = folder / "rows.json"
    costs = {"clampcat": run([sys.executable, "-m", "clampcat", "tables", str(path), "--json"], output)}
    found = {"clampcat": list(clampcat_rows(output))}
    for name in readers:
        costs[name] = run([sys.executable, __file__, "--as", name, "--pdf", str(path)], output)
        found[name] = json.loads(output.read_bytes())
    figures = [row for row in found["clampcat"] if sum(cell[0].isdigit() for cell in row) > len(row) / 2]
    wanted = tally(truth or figures)
    print(f"{'reader':16} {'rows right' if truth else 'rows as clampcat':>16}")
    for name, cost in costs.items():
        right = f"{(tally(found[name]) & wanted).total()}/{wanted.total()}" if found[name] else "-"
        print(f"{name:16} {right:>16} {cost}")
    for name in readers:
        ratio = costs["clampcat"].cpu / costs[name].cpu
        print(f"clampcat tables takes {ratio:.3f} times the CPU time of {name}")
    return costs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=100, help="how many dense pages to make")
    parser.add_argument("--pdf", type=Path, help="read this file instead; its true rows are unknown")
    parser.add_argument("--readers", nargs="*", choices=PEERS, default=list(PEERS), help="besides clampcat")
    parser.add_argument("--as", dest="peer", choices=PEERS, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.peer:
        json.dump(list(PEERS[arguments.peer](arguments.pdf)), sys.stdout)
        return
    with TemporaryDirectory() as name:
        folder = Path(name)
        raw = folder / "raw"
        raw.mkdir()
        path, truth = raw / "catalog.pdf", None
        if arguments.pdf:
            path.write_bytes(arguments.pdf.read_bytes())
        else:
            write_pdf(path, range(arguments.pages))
            truth = [row for series in range(arguments.pages) for row in rows(series)]
        (raw / "catalog.pdf.yaml").write_text("vendor: Example\n", encoding="utf-8")
        costs = compare(path, truth, arguments.readers, folder)
        build = measure("build", raw, "--out", folder / "out")
    print(f"{'clampcat build':33} {build}")
    for name in ("camelot_stream", "camelot_tuned"):
        if name in costs:
            print(f"clampcat build takes {build.wall / costs[name].wall:.3f} times the wall time of {name}")


if __name__ == "__main__":
    main()
