"""The work that a worker process can be asked for. Arguments and results are plain JSON.

Each task imports what it needs, so that a worker that only extracts never loads pandas.
"""

import errno
import traceback
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clampcat._base.errors import ClampcatError
from clampcat._schema import TABLES
from clampcat.extract import Block, Problem, ReadOptions, Table

if TYPE_CHECKING:
    from clampcat._vocabulary.labels import Vocabulary

BLOCKS = "blocks.jsonl"

Json = dict[str, Any]
Beat = Callable[[], None]  # tells the build that the task is not stuck

_OUTPUT_ERRORS = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS}
LATE_TASKS = {"validate", "gather", "report", "losses"}  # whose libraries the task `prepare` loads


def perform(task: str, arguments: Json, beat: Beat) -> Json:
    """The reply: a result, a problem of this input, or an error that would hit any document."""
    try:
        return {"result": _TASKS[task](beat, **arguments)}
    except ClampcatError as error:
        return {"problem": str(error)}
    except MemoryError:
        return {"problem": "It needs more memory than this machine has free."}
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _OUTPUT_ERRORS:
            return {"errno": error.errno}
        problem = f"An unexpected error stopped the step {task}: {type(error).__name__}: {error}"
        return {"problem": problem[:1000], "traceback": traceback.format_exc()}


def _prepare(beat: Beat) -> None:
    for module in ("validate._document", "_build.gather", "publish._report.write"):
        import_module(f"clampcat.{module}")


def _recognise(beat: Beat, path: str) -> bool:
    from clampcat.extract import is_supported

    return is_supported(Path(path))


def _count(beat: Beat, path: str, options: Json) -> int | None:
    from clampcat.extract import page_count

    return page_count(Path(path), _read_options(options))


def _extract(beat: Beat, path: str, options: Json, pages: list[int] | None, target: str) -> Json:
    from clampcat.extract import read_document, write_blocks

    problems: list[tuple[str, bool]] = []
    readable = False

    def tallied() -> Iterator[Block]:
        nonlocal readable
        for block in read_document(Path(path), _read_options(options), pages):
            if isinstance(block, Problem):
                problems.append((block.message, block.advisory))
            else:
                readable = True
            yield block

    with Path(target).open("wb") as file:
        write_blocks(_beating(tallied(), beat), file)
    return {"problems": problems, "readable": readable}


def _clean(
    beat: Beat,
    name: str,
    path: str,
    sha256: str,
    options: Json,
    sidecar: Json,
    vocabulary: tuple[str | None, str | None],
    source: str,
    target: str,
) -> None:
    from clampcat._schema.parquet import write_stage_tables
    from clampcat._sidecar.model import Sidecar
    from clampcat.clean import clean_document
    from clampcat.extract import read_blocks

    def read_again(table: Table, reader: str) -> Table | None:
        from clampcat.extract import reread

        beat()
        return reread(Path(path), _read_options(options), table, reader)

    with (Path(source) / BLOCKS).open("rb") as file:
        tables = clean_document(
            name,
            _beating(read_blocks(file), beat),
            Sidecar.model_validate(sidecar),
            _load_vocabulary(*vocabulary),
            read_again,
        )
    row = tables["documents"].to_pylist()[0] | {"sha256": sha256, "state": "read"}
    tables["documents"] = tables["documents"].from_pylist([row], tables["documents"].schema)
    write_stage_tables(tables, Path(target))


def _validate(beat: Beat, sidecar: Json, source: str, target: str) -> None:
    from clampcat._schema.parquet import read_tables, write_stage_tables
    from clampcat._sidecar.model import Sidecar
    from clampcat.validate import validate_document

    tables = validate_document(read_tables(Path(source)), Sidecar.model_validate(sidecar))
    write_stage_tables(tables, Path(target))


def _recover(beat: Beat, name: str, published: str, target: str) -> bool:
    from clampcat._build.gather import recover

    return recover(name, Path(published), Path(target))


def _gather(beat: Beat, outcomes: list[Json], target: str) -> Json:
    from clampcat._build.gather import gather
    from clampcat._build.outcome import Outcome

    return gather([Outcome(**outcome) for outcome in outcomes], Path(target))


def _report(beat: Beat, new: str, old: str | None, raw: str, out: str, target: str) -> None:
    from clampcat._schema.parquet import read_compared_tables, read_tables
    from clampcat.publish import write_report

    previous = read_compared_tables(Path(old)) if old else None
    # Of the two largest tables, the report shows only the cells around findings.
    tables = read_tables(Path(new), set(TABLES) - {"cells", "row_checks"})
    tables["cells"] = read_tables(Path(new), ["cells"], tables["findings"]["document"].to_pylist())["cells"]
    write_report(tables, previous, Path(raw), Path(out), Path(target))


def _losses(beat: Beat, new: str, old: str) -> list[str]:
    from clampcat._inspect.diff import compare
    from clampcat._schema.parquet import read_compared_tables

    return list(compare(read_compared_tables(Path(old)), read_compared_tables(Path(new))).losses)


@cache
def _load_vocabulary(path: str | None, _checksum: str | None) -> "Vocabulary":
    from clampcat._vocabulary.labels import load_vocabulary

    return load_vocabulary(Path(path) if path else None)


def _read_options(options: Json) -> ReadOptions:
    regions = tuple((region["page"], tuple(region["box"])) for region in options.get("regions", ()))
    return ReadOptions(
        options.get("password"), frozenset(options["skip_pages"]), options.get("encoding"), regions
    )


def _beating(blocks: Iterable[Block], beat: Beat) -> Iterator[Block]:
    for block in blocks:
        beat()
        yield block


_TASKS: dict[str, Callable[..., Any]] = {
    task.__name__.lstrip("_"): task
    for task in (
        _prepare,
        _recognise,
        _count,
        _extract,
        _clean,
        _validate,
        _recover,
        _gather,
        _report,
        _losses,
    )
}
