"""The public way into a published catalog."""

import os
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from clampcat._base.errors import UsageError
from clampcat._sql.install import check_table_name
from clampcat.query import _selection, _sizing
from clampcat.query._arguments import check_figures, check_strength, drive_torque
from clampcat.query._assessment import Duty
from clampcat.query._connection import Connection, Row, catalog_file, connect, run_read_only
from clampcat.query._lookup import find_part
from clampcat.query._materials import Material, find_material
from clampcat.query._mounting import Mounting

_EQUIVALENTS = """
    SELECT i.*, d.warnings AS other_warnings,
        d.document AS other_document, d.page AS other_page, d.line AS other_line
    FROM interchange i JOIN design_ratings d ON d.row_id = i.other_row_id
    WHERE i.row_id = ?
    ORDER BY at_least_as_strong DESC, as_much_torque DESC, fits_same_space DESC, other_row_id
"""


class Catalog:
    """A published catalog. The file is open only during a call, so a build can replace it at any time."""

    def __init__(self, path: str | os.PathLike[str] = "normalized") -> None:
        self.path = catalog_file(Path(path))

    def __repr__(self) -> str:
        return f"Catalog({str(self.path)!r})"

    def table(self, name: str) -> pd.DataFrame:
        """A whole table or view."""
        check_table_name(name)
        with connect(self.path) as connection:
            return connection.table(name).df()

    def sql(self, query: str, parameters: Sequence[object] = ()) -> pd.DataFrame:
        """The result of one read-only query, with a parameter for each `?`."""
        with connect(self.path) as connection:
            return run_read_only(connection, query, parameters)

    def select(
        self,
        shaft_mm: float | tuple[float, float],
        torque_nm: float | None = None,
        *,
        power_kw: float | None = None,
        speed_rpm: float | None = None,
        axial_kn: float = 0,
        bending_nm: float = 0,
        safety: float = 1,
        hub_material: str | None = None,
        hub_yield_mpa: float | None = None,
        hub_width_mm: float | None = None,
        max_hub_diameter_mm: float | None = None,
        max_width_mm: float | None = None,
        bore_mm: float | None = None,
        shaft_material: str | None = None,
        shaft_yield_mpa: float | None = None,
        tightening: float = 1,
        kind: str | None = None,
        vendor: str | None = None,
        self_centring: bool = False,
        near_misses: bool = False,
    ) -> pd.DataFrame:
        """The parts that carry the combined load, the most compact first.

        `tightening` is a share of the tabulated tightening torque. With `near_misses`, the result is
        instead the few parts that come nearest without fitting, with their `reasons`.
        """
        torque = drive_torque(torque_nm, power_kw, speed_rpm)
        check_figures({"bending moment": bending_nm}, zero_allowed=True)
        with connect(self.path) as connection:
            mounting = Mounting(
                hub=_material(connection, "hub", hub_material, hub_yield_mpa),
                shaft=_material(connection, "shaft", shaft_material, shaft_yield_mpa),
                hub_width_mm=hub_width_mm,
                bore_mm=bore_mm,
                tightening=tightening,
                under_bending=bending_nm > 0,
            )
            duty = Duty(
                torque,
                axial_kn,
                bending_nm,
                safety,
                mounting,
                max_hub_diameter_mm,
                max_width_mm,
                self_centring,
            )
            scope = _selection.find_scope(connection, shaft_mm, kind, vendor)
            if bore_mm and bore_mm >= scope.high_mm:
                raise UsageError(f"A bore of {bore_mm:g} mm does not fit in the shaft.")
            if near_misses:
                misses = _selection.near_misses(connection, scope, duty)
                return _frame(misses, _selection.COLUMNS | {"reasons": "str"})
            return _frame(_selection.matches(connection, scope, duty), _selection.COLUMNS)

    def equivalents(self, part: str) -> pd.DataFrame:
        """The part's rows of the view `interchange`, with each replacement's warnings and source.

        `part` is a row id, an article number, or a series and size such as "AB 12 50x80".
        """
        with connect(self.path) as connection:
            return connection.execute(_EQUIVALENTS, [find_part(connection, part)["row_id"]]).df()

    def size(
        self,
        part: str,
        *,
        hub_material: str | None = None,
        hub_yield_mpa: float | None = None,
        hub_width_mm: float | None = None,
        hub_diameter_mm: float | None = None,
        shape_factor: float = 1,
        shaft_material: str | None = None,
        shaft_yield_mpa: float | None = None,
        bore_mm: float | None = None,
        tightening: float = 1,
        under_bending: bool = False,
    ) -> pd.DataFrame:
        """The hub and hollow-shaft calculation, one step a row. `holds` is false where a design fails."""
        with connect(self.path) as connection:
            mounting = Mounting(
                hub=_material(connection, "hub", hub_material, hub_yield_mpa),
                shaft=_material(connection, "shaft", shaft_material, shaft_yield_mpa),
                hub_width_mm=hub_width_mm,
                bore_mm=bore_mm,
                shape_factor=shape_factor,
                tightening=tightening,
                under_bending=under_bending,
            )
            return _frame(
                _sizing.size(find_part(connection, part), mounting, hub_diameter_mm), _sizing.COLUMNS
            )

    def export(
        self, target: str | os.PathLike[str], tables: Sequence[str] = (), *, german: bool = False
    ) -> list[Path]:
        """Writes a workbook (.xlsx), one table (.csv) or a folder of CSV files, and returns the files.

        With no `tables`, all of them; for a .csv file, the ratings. `german` is CSV for German Excel.
        """
        from clampcat.query._export import export

        with connect(self.path) as connection:
            return export(connection, Path(target), [tables] if isinstance(tables, str) else tables, german)


def open_catalog(path: str | os.PathLike[str] = "normalized") -> Catalog:
    """Opens a build's output folder or its DuckDB file. Raises `ClampcatError` if it cannot be read."""
    catalog = Catalog(path)
    with connect(catalog.path):
        return catalog


def _material(connection: Connection, piece: str, name: str | None, mpa: float | None) -> Material | None:
    check_strength(piece, name, mpa)
    return find_material(connection, name, mpa)


def _frame(rows: list[Row], types: dict[str, str]) -> pd.DataFrame:
    """Has the same columns and types with no rows as with many."""
    return pd.DataFrame(
        {name: pd.array([row.get(name) for row in rows], type_) for name, type_ in types.items()}
    )
