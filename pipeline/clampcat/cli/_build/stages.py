"""The commands that run the stages."""

from pathlib import Path
from typing import Annotated

import typer

from clampcat._build.workers.limits import MEGABYTES, SECONDS, Limits
from clampcat.cli._console import DEFAULT_CATALOG, DEFAULT_RAW

Raw = Annotated[
    Path, typer.Argument(metavar="[RAW]", help="The folder of documents. It is never written to.")
]
Out = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder for the results.")]
Strict = Annotated[
    bool, typer.Option("--strict", help="Exit with 1 if there are errors that no steward has accepted.")
]
KeepGoing = Annotated[
    bool,
    typer.Option("--keep-going", help="Exit with 0 if a document fails, so that the next stage is run."),
]
Workers = Annotated[
    int | None,
    typer.Option(
        "--workers",
        min=0,
        metavar="N",
        help="Worker processes; by default one a core. 0 works in this process, with no limits.",
    ),
]
Scheduler = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="Extract on the Dask cluster at this address."),
]
TimeLimit = Annotated[
    int, typer.Option("--time-limit", min=1, metavar="SECONDS", help="The most work for one document.")
]
MemoryLimit = Annotated[
    int, typer.Option("--memory-limit", min=1, metavar="MB", help="The most memory for one worker.")
]


def build(
    raw: Raw = DEFAULT_RAW,
    out: Out = DEFAULT_CATALOG,
    strict: Strict = False,
    workers: Workers = None,
    scheduler: Scheduler = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
) -> None:
    """Build the catalog from a folder of datasheets. Only what has changed is read again.

    Example: clampcat build raw --out normalized
    """
    _run(None, raw, out, workers, Limits(time_limit, memory_limit), scheduler=scheduler, strict=strict)


def extract(
    raw: Raw = DEFAULT_RAW,
    out: Out = DEFAULT_CATALOG,
    keep_going: KeepGoing = False,
    workers: Workers = None,
    scheduler: Scheduler = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
) -> None:
    """Stage 1: find each document's tables and text, into DIR/stages/extract.

    Example: clampcat extract raw --out normalized
    """
    _run("extract", raw, out, workers, Limits(time_limit, memory_limit), keep_going, scheduler)


def clean(
    raw: Raw = DEFAULT_RAW,
    out: Out = DEFAULT_CATALOG,
    keep_going: KeepGoing = False,
    workers: Workers = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
) -> None:
    """Stage 2: turn the tables into typed rows, into DIR/stages/clean.

    Example: clampcat clean raw --out normalized
    """
    _run("clean", raw, out, workers, Limits(time_limit, memory_limit), keep_going)


def validate(
    raw: Raw = DEFAULT_RAW,
    out: Out = DEFAULT_CATALOG,
    strict: Strict = False,
    keep_going: KeepGoing = False,
    workers: Workers = None,
    time_limit: TimeLimit = SECONDS,
    memory_limit: MemoryLimit = MEGABYTES,
) -> None:
    """Stage 3: correct and check the rows, into DIR/stages/validate and DIR/stages/gathered.

    Example: clampcat validate raw --out normalized --strict
    """
    _run("validate", raw, out, workers, Limits(time_limit, memory_limit), keep_going, strict=strict)


def publish(raw: Raw = DEFAULT_RAW, out: Out = DEFAULT_CATALOG, workers: Workers = None) -> None:
    """Stage 4: write the DuckDB file, the Parquet files and the report.

    Example: clampcat publish raw --out normalized
    """
    _run("publish", raw, out, workers, Limits())


def _run(
    stage: str | None,
    raw: Path,
    out: Path,
    workers: int | None,
    limits: Limits,
    keep_going: bool = False,
    scheduler: str | None = None,
    strict: bool = False,
) -> None:
    from clampcat._build.run import run
    from clampcat.cli._build.summary import print_summary
    from clampcat.cli._progress import showing_progress

    with showing_progress() as observer:
        result = run(raw, out, stage, workers=workers, scheduler=scheduler, limits=limits, observer=observer)
    print_summary(result, stage, strict)
    if (result.failed and not keep_going) or (strict and result.errors):
        raise typer.Exit(1)
