import hashlib
import json
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import frictionless
import pandas as pd
import pandera.pandas as pandera
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from clampcat._schema import FORMAT_VERSION, TABLES
from clampcat._schema.arrow import Records
from clampcat._schema.parquet import read_tables, write_tables
from clampcat.validate._schemas import schema_yaml
from tests.support.building import ROWS, build, contents, query, write_sheet

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("published") / "Bob's [old] page=1"
    write_sheet(folder / "raw/a.txt", 12, torques={3: "14"})
    build(folder / "raw", folder / "out")
    return folder / "out"


def test_the_schemas_folder_is_current():
    expected = {f"{name}.yaml": schema_yaml(name) for name in TABLES}
    found = {path.name: path.read_text("utf-8") for path in SCHEMAS.glob("*.yaml")}
    assert found == expected, "run scripts/write_schemas.py"


@pytest.mark.parametrize("name", TABLES)
def test_pandas_polars_and_duckdb_read_the_same_rows_that_the_schema_accepts(out, tmp_path, name):
    path = shutil.copy(out / f"parquet/{name}.parquet", tmp_path)
    frame = pandera.DataFrameSchema.from_yaml(SCHEMAS / f"{name}.yaml").validate(pd.read_parquet(path))
    rows = [
        tuple(None if pd.isna(value) else value for value in row) for row in frame.itertuples(index=False)
    ]
    assert rows == pl.read_parquet(path).rows() == duckdb.read_parquet(path).fetchall()
    assert rows == query(out, f"FROM {name}")


@pytest.mark.parametrize(
    "change", [{"torque_nm": -1.0}, {"row_id": "same"}, {"extra": 1}, {"screw_count": 2.7}]
)
def test_the_published_schema_is_strict(out, change):
    frame = pq.ParquetFile(out / "parquet/ratings.parquet").read().to_pandas()
    with pytest.raises(pandera.errors.SchemaErrors):
        pandera.DataFrameSchema.from_yaml(SCHEMAS / "ratings.yaml").validate(
            frame.assign(**change), lazy=True
        )


def test_parquet_has_its_types_and_metadata_even_when_empty(out, tmp_path):
    write_tables(Records().tables(), tmp_path)
    for name in TABLES:
        empty, filled = (pq.read_schema(folder / f"{name}.parquet") for folder in (tmp_path, out / "parquet"))
        assert empty.equals(filled, check_metadata=True)
    schema = pq.read_schema(tmp_path / "ratings.parquet")
    assert schema.metadata[b"format_version"] == str(FORMAT_VERSION).encode()
    assert schema.field("torque_nm").metadata[b"unit"] == b"Nm"
    assert "torque" in json.loads(schema.metadata[b"columns"])["torque_nm"]["description"]


def test_the_bytes_do_not_depend_on_how_rows_were_collected(tmp_path):
    tables = Records().tables()
    rows = [{"row_id": f"part {n}" * 9, "value": n / 7} for n in range(30_000)]
    cells = pa.Table.from_pylist(rows, tables["cells"].schema)
    for name, size in (("whole", 30_000), ("pieces", 777)):
        (tmp_path / name).mkdir()
        write_tables(tables | {"cells": pa.Table.from_batches(cells.to_batches(size))}, tmp_path / name)
    assert contents(tmp_path / "whole") == contents(tmp_path / "pieces")


def test_parquet_of_an_earlier_version_is_read_with_null_for_new_columns(tmp_path):
    pq.write_table(pa.table({"row_id": ["x"], "dropped": [1]}), tmp_path / "ratings.parquet")
    [row] = read_tables(tmp_path)["ratings"].to_pylist()
    assert row == dict.fromkeys(TABLES["ratings"].names) | {"row_id": "x"}


def test_the_data_package_is_valid_and_true(out):
    package = json.loads((out / "datapackage.json").read_text())
    assert frictionless.Package.validate_descriptor(package).valid
    assert [resource["name"] for resource in package["resources"]] == list(TABLES)
    for resource in package["resources"]:
        content = (out / resource["path"]).read_bytes()
        assert resource["hash"] == f"sha256:{hashlib.sha256(content).hexdigest()}"
        table = pq.read_table(pa.BufferReader(content))
        assert (resource["file_bytes"], resource["rows"]) == (len(content), table.num_rows)
    program = [sys.executable, "-m", "frictionless", "validate", "datapackage.json"]
    done = subprocess.run(program, cwd=out, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout


def test_the_database_describes_itself_in_the_format_of_duckdb_1(out):
    assert query(out, "SELECT format_version FROM catalog_info") == [(FORMAT_VERSION,)]
    comments = dict(query(out, "SELECT table_name || '.' || column_name, comment FROM duckdb_columns()"))
    for name, spec in TABLES.items():
        assert all(
            comments[f"{name}.{column.name}"].startswith(column.description) for column in spec.columns
        )
    assert comments["ratings.torque_nm"].endswith("[Nm]")
    assert query(out, "SELECT count(comment) FROM duckdb_tables()") == [(len(TABLES),)]
    header = (out / "catalog.duckdb").read_bytes()[8:20]
    assert (header[:4], int.from_bytes(header[4:], "little")) == (b"DUCK", 64)


def test_the_database_has_the_columns_and_types_of_the_parquet_files(out):
    with duckdb.connect(out / "catalog.duckdb", read_only=True) as catalog:
        for name in TABLES:
            stored, file = catalog.table(name), catalog.read_parquet(str(out / f"parquet/{name}.parquet"))
            assert (stored.columns, stored.types, len(stored)) == (file.columns, file.types, len(file))


def test_the_database_works_renamed_and_attached_under_another_name(out, tmp_path):
    renamed = shutil.copy(out / "catalog.duckdb", tmp_path / "2026.duckdb")
    with duckdb.connect() as session:
        session.execute(f"ATTACH '{renamed}' AS old (READ_ONLY)")
        views = session.sql("SELECT view_name FROM duckdb_views() WHERE database_name = 'old'").fetchall()
        sizes = {view: len(session.sql(f"FROM old.{view}").fetchall()) for (view,) in views}
    assert sizes["parts"] == ROWS - 1
