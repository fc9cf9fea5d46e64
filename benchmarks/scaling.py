"""Each stage at one size and at ten times that size.

The aims: at most twelve times the time, and under 600 MB a process for 1,000 dense pages.
"clean alone" is that stage again on one worker.
"""

import argparse
import shutil
import time
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
from _dense import HEADER, rows, title, write_pdf
from _measure import measure

STAGES = ("extract", "clean", "validate", "publish")


def pages(raw: Path, count: int) -> None:
    """One PDF of dense pages."""
    write_pdf(raw / "long.pdf", range(10, 10 + count))


def documents(raw: Path, count: int) -> None:
    """PDFs of one dense page each."""
    for series in range(10, 10 + count):
        write_pdf(raw / f"{series}.pdf", [series])


def ratings(raw: Path, count: int) -> None:
    """One text file of tables with 50 rows each."""
    lines = []
    for series in range(10, 10 + count // 50):
        lines += [title(series), *("\t".join(row) for row in [*HEADER, *rows(series)]), ""]
    (raw / "long.txt").write_text("\n".join(lines), "utf-8")


CASES: dict[str, tuple[Callable[[Path, int], None], int]] = {
    "pages": (pages, 100),
    "documents": (documents, 20),
    "ratings": (ratings, 2500),
}


def seconds_of(case: str, count: int) -> dict[str, float]:
    """CPU seconds of each step."""
    with TemporaryDirectory() as folder:
        raw, out = Path(folder, "raw"), Path(folder, "out")
        raw.mkdir()
        CASES[case][0](raw, count)
        seconds = {}
        for stage in STAGES:
            cost = measure(stage, raw, "--out", out)
            seconds[stage] = cost.cpu
            print(f"{count:>6} {case:<9} {stage:<11} {cost}")
        shutil.rmtree(out / "stages" / "clean")
        print(f"{count:>6} {case:<9} clean alone {measure('clean', raw, '--out', out, '--workers', '1')}")
        with duckdb.connect(out / "catalog.duckdb", read_only=True) as catalog:
            start = time.process_time()
            catalog.execute("CREATE TEMP TABLE pairs AS FROM interchange")
            seconds["interchange"] = time.process_time() - start
            counts = catalog.sql("SELECT count(*), (SELECT count(*) FROM pairs) FROM ratings").fetchall()[0]
        print(f"{count:>6} {case:<9} interchange {seconds['interchange']:.2f} s CPU;", end=" ")
        print("{:,} ratings, {:,} pairs".format(*counts))
        print(f"{count:>6} {case:<9} whole build {measure('build', raw, '--out', Path(folder, 'anew'))}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", choices=list(CASES), action="append", help="by default all")
    for case in parser.parse_args().case or CASES:
        small, large = (seconds_of(case, CASES[case][1] * factor) for factor in (1, 10))
        growth = ", ".join(f"{step} {large[step] / max(small[step], 0.01):.1f}" for step in small)
        print(f"Ten times the {case} multiply CPU time by: {growth}\n")


if __name__ == "__main__":
    main()
