"""Start-up time of the commands against a bare import of DuckDB and pandas.

    python benchmarks/startup.py [--catalog normalized] [--runs 15]

Exits with 1 if a selection takes more than 1.5 times the bare import.
"""

import argparse
import math
import os
import statistics
import subprocess
import sys
import time

LIMIT = 1.5
BASELINE = "import duckdb, pandas"
_MAIN = "from clampcat.cli._app import main; main()"


def seconds(arguments: list[str]) -> tuple[float, float]:
    """Wall and CPU time of one Python process. Windows reports no CPU time for a child."""
    before, start = os.times(), time.perf_counter()
    subprocess.run([sys.executable, "-c", *arguments], check=True, stdout=subprocess.DEVNULL)
    wall, after = time.perf_counter() - start, os.times()
    return wall, after.children_user + after.children_system - before.children_user - before.children_system


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--catalog", default="normalized")
    parser.add_argument("--runs", type=int, default=15)
    options = parser.parse_args()
    select = [_MAIN, "select", "--catalog", options.catalog, "--shaft", "50", "--torque", "1200"]
    cases = {
        BASELINE: [BASELINE],
        "--help": [_MAIN, "--help"],
        "select": select,
        "select --format json": [*select, "--format", "json"],
        "select --hub-material C45": [*select, "--hub-material", "C45"],
    }
    # Taking turns spreads a busy machine's noise over all cases. The first round warms the caches.
    rounds = [{name: seconds(case) for name, case in cases.items()} for _ in range(options.runs + 1)][1:]
    print(
        f"{f'median of {options.runs} runs':<28}{'wall s':>8}{'CPU s':>8}{'wall ratio':>12}{'CPU ratio':>11}"
    )
    walls = {name: statistics.median(times[name][0] for times in rounds) for name in cases}
    cpus = {name: statistics.median(times[name][1] for times in rounds) for name in cases}
    for name in cases:
        ratios = f"{walls[name] / walls[BASELINE]:>12.2f}{cpus[name] / (cpus[BASELINE] or math.nan):>11.2f}"
        print(f"{name:<28}{walls[name]:>8.2f}{cpus[name]:>8.2f}{ratios}")
    return int(max(walls.values()) > LIMIT * walls[BASELINE])


if __name__ == "__main__":
    sys.exit(main())
