"""Reads seeded random datasheets back: python benchmarks/generated.py [--seeds 500] [--catalogs] [--keep DIR]

A failing seed is put down to `clean` if its true grids fail too, and otherwise to `extract`.
"""

import argparse
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.support.generator.trial import score_file, score_true_grids, set_catalog, set_sheet


def run(seeds: range, folder: Path, catalogs: bool) -> int:
    total: Counter[str] = Counter()
    seen: Counter[str] = Counter()
    failed: Counter[str] = Counter()
    for seed in seeds:
        sheet, path = (set_catalog if catalogs else set_sheet)(seed, folder)
        score = score_file(sheet, path)
        total.update({name: getattr(score, name) for name in ("cells", "right", "silent", "rows", "flagged")})
        seen.update(sheet.features.pairs())
        if score.faults:
            total["failed"] += 1
            failed.update(sheet.features.pairs())
            stage = "clean" if score_true_grids(sheet).faults else "extract"
            print(f"seed {seed} ({stage}): {score.right}/{score.cells} right, {score.silent} silently wrong")
            print("   ", " ".join(sheet.features.pairs()))
            print("\n".join(f"    {fault}" for fault in score.faults[:2]))
    for feature in sorted(failed, key=lambda each: -failed[each] / seen[each])[:10]:
        print(f"{feature:32} fails in {failed[feature]} of {seen[feature]}")
    print(
        f"{len(seeds) - total['failed']} of {len(seeds)} documents wholly right; "
        f"cells right {total['right'] / total['cells']:.2%} of {total['cells']}; "
        f"silently wrong {total['silent']}; rows with a warning {total['flagged'] / total['rows']:.1%}"
    )
    return int(total["silent"] > 0)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=500, help="how many")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--catalogs", action="store_true", help="whole catalogs in place of datasheets")
    parser.add_argument("--keep", type=Path, help="a folder to leave the datasheets in")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        return run(
            range(arguments.first, arguments.first + max(arguments.seeds, 1)), folder, arguments.catalogs
        )


if __name__ == "__main__":
    raise SystemExit(main())
