"""The public way into a published catalog."""

import os
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from clampcat._base.errors import UsageError
from clampcat._sql.install import check_table_name
from clampcat._sql.views import DIAMETER_TOLERANCE_MM
from clampcat.query import _answer, _selection
from clampcat.query._arguments import check_figures, check_material, drive_torque
from clampcat.query._connection import Connection, catalog_file, connect, run_read_only
from clampcat.query._design import Duty, Joint, Load, Mounting, ShapeFactor
from clampcat.query._lookup import find_part
from clampcat.query._materials import Material, find_material
from clampcat.query._rules import rules_of
from clampcat.query._sizing import steps
from clampcat.query._upgrade import check_stored, upgrade

_EQUIVALENTS = """
    SELECT i.* EXCLUDE (same_function, function_difference), d.warnings AS other_warnings,
        d.document AS other_document, d.page AS other_page, d.line AS other_line,
        same_function, function_difference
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
            check_stored(connection, [name])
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
        between_sizes: bool = False,
        elements: int = 1,
        against_shoulder: bool = False,
        shape_factor: ShapeFactor = 1,
        hub_modulus_gpa: float | None = None,
        shaft_modulus_gpa: float | None = None,
    ) -> pd.DataFrame:
        """The parts that carry the combined load under their vendors' rules, the most compact first.

        `tightening` is a share of the tabulated tightening torque. The result's `attrs["lacking"]` and
        `attrs["refused"]` list the parts left out for want of a figure, or by a vendor's condition. With
        `near_misses`, it is instead the few parts that come nearest without fitting, with their `reasons`.
        """
        load = Load(drive_torque(torque_nm, power_kw, speed_rpm), axial_kn, bending_nm, safety)
        with connect(self.path) as connection:
            outdated = upgrade(connection)
            mounting = Mounting(
                hub=_material(connection, "hub", hub_material, hub_yield_mpa, hub_modulus_gpa),
                shaft=_material(connection, "shaft", shaft_material, shaft_yield_mpa, shaft_modulus_gpa),
                hub_width_mm=hub_width_mm,
                bore_mm=bore_mm,
                shape_factor=shape_factor,
                tightening=tightening,
                under_bending=bending_nm > 0,
                elements=elements,
                against_shoulder=against_shoulder,
                speed_rpm=speed_rpm,
            )
            duty = Duty(load, mounting, max_hub_diameter_mm, max_width_mm, self_centring)
            scope = _selection.find_scope(connection, shaft_mm, kind, vendor, between_sizes)
            if bore_mm and bore_mm >= scope.high_mm + DIAMETER_TOLERANCE_MM:
                raise UsageError(f"A bore of {bore_mm:g} mm does not fit in the shaft.")
            if near_misses:
                return _answer.frame(_selection.near_misses(connection, scope, duty), _answer.MISS_COLUMNS)
            found = _selection.select(connection, scope, duty)
        parts = _answer.frame(found.parts, _answer.PART_COLUMNS)
        parts.attrs = {"lacking": found.lacking, "refused": found.refused, "outdated": outdated}
        return parts

    def equivalents(self, part: str) -> pd.DataFrame:
        """The part's rows of the view `interchange`, with each replacement's warnings and source.

        `part` is a row id, an article number, or a series and size such as "AB 12 50x80".
        """
        with connect(self.path) as connection:
            upgrade(connection)
            return connection.execute(_EQUIVALENTS, [find_part(connection, part)["row_id"]]).df()

    def size(
        self,
        part: str,
        *,
        hub_material: str | None = None,
        hub_yield_mpa: float | None = None,
        hub_width_mm: float | None = None,
        hub_diameter_mm: float | None = None,
        shape_factor: ShapeFactor = 1,
        shaft_material: str | None = None,
        shaft_yield_mpa: float | None = None,
        bore_mm: float | None = None,
        tightening: float = 1,
        under_bending: bool = False,
        torque_nm: float | None = None,
        power_kw: float | None = None,
        speed_rpm: float | None = None,
        axial_kn: float = 0,
        bending_nm: float = 0,
        safety: float = 1,
        shaft_mm: float | None = None,
        elements: int = 1,
        against_shoulder: bool = False,
        hub_modulus_gpa: float | None = None,
        shaft_modulus_gpa: float | None = None,
        sheet: str | os.PathLike[str] | None = None,
        raw: str | os.PathLike[str] = "raw",
    ) -> pd.DataFrame:
        """The calculation for one part, one step a row. `holds` is false where a design fails.

        `shaft_mm` is for a shrink disc between sizes. `sheet` names an HTML file to write the calculation
        to, with a crop of the vendor's row from its document in the folder `raw`.
        """
        load = None
        if torque_nm is not None or power_kw is not None:
            load = Load(drive_torque(torque_nm, power_kw, speed_rpm), axial_kn, bending_nm, safety)
        elif axial_kn or bending_nm or safety != 1:
            load = Load(0, axial_kn, bending_nm, safety)
        check_figures({"shaft diameter": shaft_mm})
        with connect(self.path) as connection:
            outdated = upgrade(connection)
            mounting = Mounting(
                hub=_material(connection, "hub", hub_material, hub_yield_mpa, hub_modulus_gpa),
                shaft=_material(connection, "shaft", shaft_material, shaft_yield_mpa, shaft_modulus_gpa),
                hub_width_mm=hub_width_mm,
                bore_mm=bore_mm,
                shape_factor=shape_factor,
                tightening=tightening,
                under_bending=under_bending or bending_nm > 0,
                elements=elements,
                against_shoulder=against_shoulder,
                speed_rpm=speed_rpm,
            )
            row = find_part(connection, part)
            joint = Joint(row, rules_of(connection, [row])[0], mounting, row["shaft_diameter_mm"])
            joint = joint.on_shaft(shaft_mm or joint.shaft_mm)
            rows = steps.size(joint, load, hub_diameter_mm, outdated)
            result = _answer.frame(rows, _answer.STEP_COLUMNS)
            if sheet is not None:
                from clampcat.query._sizing.crop import crop_row
                from clampcat.query._sizing.sheet import write_sheet

                crop = crop_row(connection, row, Path(raw))
                write_sheet(Path(sheet), joint, load, hub_diameter_mm, rows, crop)
                result.attrs["no_crop"] = crop.problem
        return result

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


def _material(
    connection: Connection, piece: str, name: str | None, mpa: float | None, modulus_gpa: float | None
) -> Material | None:
    check_material(piece, name, mpa, modulus_gpa)
    return find_material(connection, name, mpa, modulus_gpa)
