"""The Frictionless data package, whose checksums tell whether the Parquet files are of one build."""

import json
from pathlib import Path
from typing import Any

from clampcat._base.errors import ClampcatError
from clampcat._base.files import is_intact
from clampcat._schema import FORMAT_VERSION, TABLES
from clampcat._schema.spec import ColumnSpec, TableSpec

DATABASE, PACKAGE, PARQUET = "catalog.duckdb", "datapackage.json", "parquet"

_TYPES = {"text": "string", "real": "number", "integer": "integer", "boolean": "boolean"}
# frictionless reads Parquet through pandas, and knows a NULL only by how pandas prints it.
_NULL_IN_PANDAS = {"text": "nan", "real": "nan", "integer": "<NA>", "boolean": "<NA>"}


def describe(folder: Path, checksums: dict[str, str], rows: dict[str, int]) -> dict[str, Any]:
    """The package of the Parquet files in `folder`."""
    resources = [
        {
            "name": name,
            "type": "table",
            "description": spec.description,
            "path": f"{PARQUET}/{name}.parquet",
            "format": "parquet",
            "mediatype": "application/vnd.apache.parquet",
            "hash": f"sha256:{checksums[f'{name}.parquet']}",
            # Not "bytes": frictionless never counts those of a Parquet file, and would call it invalid.
            "file_bytes": (folder / f"{name}.parquet").stat().st_size,
            "rows": rows[name],
            "schema": _table_schema(spec),
        }
        for name, spec in TABLES.items()
    ]
    return {
        "name": "clampcat-catalog",
        "title": "Locking assemblies and shrink discs",
        "description": "Ratings from vendors' datasheets, each checked against the physics.",
        "format_version": FORMAT_VERSION,
        "resources": resources,
    }


def intact_checksums(out: Path) -> dict[str, str] | None:
    """The Parquet files of a build with their SHA-256; None if they are missing, damaged or mixed."""
    try:
        checksums = {
            Path(resource["path"]).name: resource["hash"].removeprefix("sha256:")
            for resource in _read(out)["resources"]
        }
    except (KeyError, TypeError, AttributeError):
        return None
    return checksums if checksums and is_intact(out / PARQUET, checksums) else None


def refuse_newer_catalog(out: Path) -> None:
    refuse_newer(_read(out).get("format_version"), out)


def refuse_newer(format_version: object, path: Path) -> None:
    if isinstance(format_version, int) and format_version > FORMAT_VERSION:
        raise ClampcatError(
            f"{path} has format {format_version}, and this clampcat knows formats up to {FORMAT_VERSION}. "
            "Upgrade clampcat, or build into another folder with --out."
        )


def _read(out: Path) -> dict[str, Any]:
    try:
        package = json.loads((out / PACKAGE).read_bytes())
    except (OSError, ValueError):
        return {}
    return package if isinstance(package, dict) else {}


def _table_schema(spec: TableSpec) -> dict[str, Any]:
    schema: dict[str, Any] = {"fields": [_field(column) for column in spec.columns], "missingValues": []}
    # A primary key cannot hold NULL, which an unknown vendor is.
    if spec.key and not any(spec.column(name).nullable for name in spec.key):
        schema["primaryKey"] = list(spec.key)
    return schema


def _field(column: ColumnSpec) -> dict[str, Any]:
    constraints = {
        "required": None if column.nullable else True,
        "minimum": column.minimum,
        "maximum": column.maximum,
        "enum": list(column.choices) or None,
    }
    field = {
        "name": column.name,
        "type": _TYPES[column.type],
        "description": column.description,
        "unit": column.unit,
        "missingValues": [_NULL_IN_PANDAS[column.type]] if column.nullable else None,
        "constraints": {name: value for name, value in constraints.items() if value is not None},
    }
    return {name: value for name, value in field.items() if value}
