"""Runs a clampcat command and measures it together with its workers."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import astuple, dataclass
from pathlib import Path
from statistics import median
from typing import BinaryIO

import psutil

_SAMPLE_SECONDS = 0.1
_LONGEST_SAMPLE_SECONDS = 0.2


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float  # of all processes
    megabytes: float  # of the largest process

    def __str__(self) -> str:
        return f"{self.wall:6.1f} s wall {self.cpu:6.1f} s CPU {self.megabytes:5.0f} MB"


def measure(*arguments: str | Path) -> Cost:
    return measure_command([sys.executable, "-m", "clampcat", *map(str, arguments)])


def measure_command(
    command: list[str], stdout: BinaryIO | int = subprocess.DEVNULL, may_fail: bool = False
) -> Cost:
    start, cpu_before = time.perf_counter(), _cpu_of_ended_children()
    build = psutil.Popen(command, stdout=stdout)
    cpu: dict[int, float] = {}
    peak = 0
    while build.poll() is None:
        with suppress(psutil.Error):
            for process in (build, *build.children(recursive=True)):
                cpu[process.pid] = sum(process.cpu_times()[:2])
                peak = max(peak, process.memory_info().rss)
        # Sampling takes CPU time from what it measures, so a long run is sampled less often.
        time.sleep(min(max(_SAMPLE_SECONDS, (time.perf_counter() - start) / 500), _LONGEST_SAMPLE_SECONDS))
    if build.returncode and not (may_fail and build.returncode == 1):
        sys.exit(f"{' '.join(command)} exited with {build.returncode}")
    spent = max(sum(cpu.values()), _cpu_of_ended_children() - cpu_before)
    return Cost(time.perf_counter() - start, spent, peak / 1e6)


def median_cost(costs: list[Cost]) -> Cost:
    return Cost(*map(median, zip(*map(astuple, costs), strict=True)))


def _cpu_of_ended_children() -> float:
    """It has the last moments that the samples miss, but is 0 on Windows."""
    times = os.times()
    return times.children_user + times.children_system
