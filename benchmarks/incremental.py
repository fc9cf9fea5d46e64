"""A rebuild with one changed document of fifty, against the full build. The aim is a fifth or less."""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from _dense import ROWS_A_PAGE, write_pdf
from _measure import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=int, default=50)
    parser.add_argument("--pages", type=int, default=11, help="dense pages a document")
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        raw, out = Path(folder, "raw"), Path(folder, "out")
        raw.mkdir()
        for number in range(options.documents):
            first = 10 + number * options.pages
            write_pdf(raw / f"{number}.pdf", range(first, first + options.pages))
        print(f"{options.documents} PDFs of {options.pages} pages, {ROWS_A_PAGE} ratings a page")
        full = measure("build", raw, "--out", out)
        print(f"full build      {full}")

        def rebuild(change: str) -> None:
            cost = measure("build", raw, "--out", out)
            print(f"{change:<15} {cost}   {cost.wall / full.wall:.0%} wall, {cost.cpu / full.cpu:.0%} CPU")

        write_pdf(raw / "0.pdf", range(10, 10 + options.pages), ROWS_A_PAGE - 1)
        rebuild("one document")
        (raw / "0.pdf.yaml").write_text("edition: second\n")
        rebuild("one sidecar")
        rebuild("nothing")


if __name__ == "__main__":
    main()
