"""The closing words of a build: the counts, where the output is, and then whatever needs attention."""

from clampcat._build.outcome import BuildResult
from clampcat.cli._console import say

_LOOK = "To see its tables, run clampcat tables on it."


def print_summary(result: BuildResult, stage: str | None, strict: bool) -> None:
    for label, text in _lines(result, stage):
        say(f"{label:<10} {text}")
    for message, style in _warnings(result, strict):
        say(message, style, stderr=True)


def _lines(result: BuildResult, stage: str | None) -> list[tuple[str, str]]:
    counts = {
        "failed": len(result.failed) - len(result.partly_read),
        "superseded": result.superseded,
        "not used": len(result.unsupported),
    }
    read = f"{result.documents:,} read" + (f" ({result.unchanged:,} unchanged)" if result.unchanged else "")
    lines = [("Documents", ", ".join([read, *(f"{n:,} {what}" for what, n in counts.items() if n)]))]
    if stage not in ("extract", "clean"):
        lines += [
            ("Ratings", f"{result.ratings:,} rows"),
            ("Warnings", f"{result.warnings:,} of them, as printed and with a finding"),
            ("Held", f"{result.held:,} more, kept out of the ratings"),
        ]
        if result.tables_not_understood:
            lines.append(("Tables", f"{result.tables_not_understood:,} not understood, shown in the report"))
    if stage in (None, "publish"):
        return [
            *lines,
            ("Catalog", str(result.out / "catalog.duckdb")),
            ("Parquet", str(result.out / "parquet")),
            ("Report", str(result.out / "report.html")),
        ]
    return [*lines, ("Results", str(result.out / "stages" / str(stage)))]


def _warnings(result: BuildResult, strict: bool) -> list[tuple[str, str]]:
    warnings = [(f"{name}: {problem}", "yellow") for name, problem in result.unsupported.items()]
    warnings += [(f"{name}: Nothing in it was recognised. {_LOOK}", "yellow") for name in result.fruitless]
    warnings += [(notice, "yellow") for notice in result.notices]
    for name, problem in result.failed.items():
        kept = (
            "\n  Its rows of the last good build are kept, marked as stale." if name in result.stale else ""
        )
        warnings.append((f"FAILED {name}: {problem}{kept}", "red"))
    warnings += [(f"WARNING: {loss}", "bold red") for loss in result.losses]
    if result.losses:
        warnings.append(("To see what was lost, run: clampcat diff", "bold red"))
    if strict and result.errors:
        message = f"--strict: open errors: {result.errors:,}. To list them, run: clampcat findings"
        warnings.append((message, "red"))
    return warnings
