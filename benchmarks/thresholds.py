"""Counts the thresholds that the tests hold: python benchmarks/thresholds.py [--sample 20] [--seed 0]

A seeded sample of the named numbers in the layout and the PDF reader is doubled, one at a time, in a copy
of the package. A threshold is noticed if the tests of these two then fail.
"""

import argparse
import ast
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

ROOT = Path(__file__).resolve().parents[1]
STEPS = ("_layout", "_pdf")
_TESTS_FAILED = 1  # pytest's exit status
_LONGEST_RUN_SECONDS = 900


@dataclass(frozen=True)
class Threshold:
    path: Path  # under clampcat/extract
    name: str
    value: float
    line: int  # from 0
    start: int  # of the number, in bytes
    end: int

    def doubled(self, source: bytes) -> bytes:
        lines = source.splitlines(keepends=True)
        line = lines[self.line]
        lines[self.line] = line[: self.start] + repr(2 * self.value).encode() + line[self.end :]
        return b"".join(lines)


def find_thresholds(extract: Path, steps: list[str]) -> Iterator[Threshold]:
    """Each name in capitals at the top of a module, and each field of `Tolerances`, that is a number."""
    for path in sorted(path for step in steps for path in (extract / step).rglob("*.py")):
        for name, node in _assignments(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and node.value:
                place = node.lineno - 1, node.col_offset, node.end_col_offset or 0
                yield Threshold(path.relative_to(extract), name, node.value, *place)


def _assignments(module: ast.Module) -> Iterator[tuple[str, ast.expr | None]]:
    for node in module.body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]).isupper():
            yield ast.unparse(node.targets[0]), node.value
        elif isinstance(node, ast.ClassDef) and node.name == "Tolerances":
            yield from ((ast.unparse(f.target), f.value) for f in node.body if isinstance(f, ast.AnnAssign))


def tests_fail(copy: Path, first: str) -> bool:
    """Run the tests of both steps against the copy, those of `first` ahead."""
    folders = [f"tests/extract/{step}" for step in sorted(STEPS, key=lambda step: step != first)]
    command = [sys.executable, "-B", "-m", "pytest", "-xq", "-p", "no:cacheprovider", *folders]
    environment = os.environ | {"PYTHONPATH": str(copy)}
    run = subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=_LONGEST_RUN_SECONDS
    )
    if run.returncode not in (0, _TESTS_FAILED):
        raise SystemExit(f"the tests could not be run:\n{run.stdout}{run.stderr}")
    return run.returncode == _TESTS_FAILED


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, default=20, help="how many thresholds")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", choices=STEPS, help="draw from this step alone")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        shutil.copytree(
            ROOT / "pipeline/clampcat", copy / "clampcat", ignore=shutil.ignore_patterns("__pycache__")
        )
        extract = copy / "clampcat/extract"
        if tests_fail(copy, STEPS[0]):
            raise SystemExit("the tests fail with no threshold changed")
        every = list(find_thresholds(extract, [arguments.only] if arguments.only else list(STEPS)))
        sample = Random(arguments.seed).sample(every, min(arguments.sample, len(every)))
        count = 0
        for threshold in sample:
            path = extract / threshold.path
            source = path.read_bytes()
            path.write_bytes(threshold.doubled(source))
            noticed = tests_fail(copy, threshold.path.parts[0])
            path.write_bytes(source)
            count += noticed
            verdict = "noticed" if noticed else "MISSED"
            print(f"{verdict:8}{threshold.path} {threshold.name} = {threshold.value}", flush=True)
    print(f"the tests noticed {count} of {len(sample)} doubled thresholds, drawn from {len(every)}")


if __name__ == "__main__":
    main()
