"""A connection that can read one catalog file and nothing else."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from clampcat._base.database import without_log
from clampcat._base.errors import ClampcatError, UsageError
from clampcat._schema import FORMAT_VERSION
from clampcat._sql.install import literal

Row = dict[str, Any]
Connection = duckdb.DuckDBPyConnection

_NO_EXTENSIONS: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
_LOCK_DOWN = """
    SET temp_directory = '';
    SET python_enable_replacements = false;
    SET enable_progress_bar = false;
    SET enable_external_access = false;
    SET lock_configuration = true;
"""
_READING = (duckdb.StatementType.SELECT, duckdb.StatementType.EXPLAIN)


def catalog_file(path: Path) -> Path:
    file = path / "catalog.duckdb" if path.is_dir() else path
    if not file.is_file():
        raise ClampcatError(
            f"There is no catalog at {file}. Run `clampcat build`, or name its folder with --catalog."
        )
    return file.resolve()


@contextmanager
def connect(file: Path) -> Iterator[Connection]:
    # Attached to a private instance: `duckdb.connect(file)` would share one with the caller's own
    # connections, and with it their settings and their view of a file that a build has since replaced.
    with without_log(file) as published, duckdb.connect(config=_NO_EXTENSIONS) as connection:
        try:
            connection.execute(f"ATTACH {literal(str(published))} AS catalog (TYPE duckdb, READ_ONLY)")
            connection.execute("USE catalog;" + _LOCK_DOWN)
            _check_format(connection, file)
            yield connection
        except duckdb.Error as error:
            cause = str(error).splitlines()[0]
            if "lock" in cause.lower().replace("block", "") or "handle conflict" in cause:
                raise ClampcatError(
                    f"{file} is open for writing elsewhere. Close it there, or open it read-only. ({cause})"
                ) from error
            raise ClampcatError(
                f"{file} is damaged or is no clampcat catalog; `clampcat build` writes it again. ({cause})"
            ) from error


def _check_format(connection: Connection, file: Path) -> None:
    [(version,)] = connection.execute("SELECT max(format_version) FROM catalog_info").fetchall()
    if version is None:
        raise ClampcatError(f"{file} does not say its format; `clampcat build` writes it again.")
    if version > FORMAT_VERSION:
        raise ClampcatError(
            f"{file} has format {version}, and this clampcat reads up to format {FORMAT_VERSION}. "
            "Upgrade clampcat."
        )


def fetch(connection: Connection, query: str, *parameters: object) -> list[Row]:
    result = connection.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, values, strict=True)) for values in result.fetchall()]


def run_read_only(connection: Connection, query: str, parameters: Sequence[object]) -> Any:
    """A user's query as a data frame."""
    try:
        statements = connection.extract_statements(query)
        if len(statements) != 1:
            raise UsageError(f"Give one SQL statement, not {len(statements)}.")
        if statements[0].type not in _READING and not _is_pivot(connection, statements[0]):
            raise UsageError("The catalog is read-only: only a query such as SELECT or DESCRIBE can run.")
        return connection.execute(query, parameters).df()
    except duckdb.PermissionException as error:
        raise UsageError("A query can read only the catalog: no other file, and no network.") from error
    except (duckdb.IOException, duckdb.FatalException):
        raise
    except duckdb.Error as error:
        message = str(error)
        if "INSTALL " in message:  # DuckDB's advice cannot be followed here
            message = f"{message.splitlines()[0]} Extensions are not loaded; use a DuckDB client for that."
        raise UsageError(message) from error


def _is_pivot(connection: Connection, statement: duckdb.Statement) -> bool:
    """Whether it is a query with a PIVOT, which DuckDB takes for several statements. Only queries nest."""
    if statement.type != duckdb.StatementType.MULTI:
        return False
    text = statement.query.encode()
    ends = (start for start, _ in duckdb.tokenize(statement.query) if text[start : start + 1] == b";")
    try:
        connection.extract_statements(f"FROM (\n{text[: next(ends, None)].decode()}\n)")
    except duckdb.ParserException:
        return False
    return True
