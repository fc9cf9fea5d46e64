import csv
import io
import zipfile

import openpyxl
import pandas as pd
import pytest

from clampcat import ClampcatError
from clampcat._base.errors import UsageError
from clampcat._schema import TABLES
from clampcat.query import _export


def test_a_workbook_has_every_table_with_numbers_as_numbers_and_no_formula(catalog, tmp_path):
    [path] = catalog.export(tmp_path / "all.xlsx")
    assert openpyxl.load_workbook(path).sheetnames == [*TABLES, "columns"]
    ratings = pd.read_excel(path, "ratings")
    assert list(ratings.weight_kg) == list(catalog.table("ratings").weight_kg)
    assert ratings.series.str.startswith("=HYPERLINK").sum() == 1
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_a_table_longer_than_a_sheet_goes_on_in_the_next(catalog, tmp_path, monkeypatch):
    monkeypatch.setattr(_export, "SHEET_ROWS", 20)
    [path] = catalog.export(tmp_path / "long.xlsx", ["ratings"])
    sheets = pd.read_excel(path, ["ratings", "ratings 2"])
    assert list(pd.concat(sheets).row_id) == list(catalog.table("ratings").row_id)


def test_a_folder_gets_a_csv_file_for_each_table(catalog, tmp_path):
    assert [path.stem for path in catalog.export(tmp_path / "new" / "csv")] == list(TABLES)
    ratings = pd.read_csv(tmp_path / "new" / "csv" / "ratings.csv")
    assert list(ratings.axial_force_kn.dropna()) == pytest.approx(
        list(catalog.table("ratings").axial_force_kn.dropna())
    )


def test_german_excel_gets_a_mark_semicolons_commas_and_no_dates(catalog, tmp_path):
    [path] = catalog.export(tmp_path / "parts.csv", "parts", german=True)
    assert path.read_bytes().startswith(b"\xef\xbb\xbfrow_id;vendor;")
    rows = csv.DictReader(io.StringIO(path.read_text("utf-8-sig")), delimiter=";")
    [row] = [row for row in rows if row["screw_class"]]
    assert [row[name] for name in ("weight_kg", "torque_nm", "screw_class")] == ["1,25", "5000", "'12.9"]
    assert row["series"].startswith("'=")


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(1)", "\t=1", " =1", "\r=1", "＝1"])
def test_no_csv_text_becomes_a_formula(text):
    file = io.BytesIO()
    _export.write_csv([text, "dash", "number"], [[text, "-", -2.5]], file, german=False)
    header, row = csv.reader(io.StringIO(file.getvalue().decode(), newline=""))
    assert (header[0], row) == ("'" + text, ["'" + text, "-", "-2.5"])


@pytest.mark.parametrize(
    ("name", "tables"), [("a.csv", ["ratings", "parts"]), ("a.xls", []), ("a.csv", ["ratings; SELECT 1"])]
)
def test_a_wrong_call_writes_nothing(catalog, tmp_path, name, tables):
    with pytest.raises(UsageError):
        catalog.export(tmp_path / name, tables)
    assert not list(tmp_path.iterdir())


def test_a_place_that_cannot_be_written_is_named(catalog, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(ClampcatError, match=r"Cannot write .*a\.csv"):
        catalog.export(tmp_path / "file" / "a.csv")
