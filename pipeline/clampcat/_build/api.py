"""The public way to build a catalog."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from clampcat._build.outcome import BuildResult


def build(
    raw: str | os.PathLike[str] = "raw",
    out: str | os.PathLike[str] = "normalized",
    *,
    workers: int | None = None,
    scheduler: str | None = None,
) -> "BuildResult":
    """Builds the catalog of the documents in `raw` into `out`, as `clampcat build` does.

    `workers` is the number of processes, by default one a core. With 0 the work is done in the calling
    process, where a crash or hang of a PDF library is not contained. `scheduler` is the address of a Dask
    cluster for the extraction.

    A document that cannot be read is named in the result's `failed`. Raises ClampcatError if nothing
    could be published.
    """
    from clampcat._build.run import run

    return run(Path(raw), Path(out), workers=workers, scheduler=scheduler)
