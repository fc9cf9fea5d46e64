"""A working folder with a made-up datasheet, driven through the command line."""

import json
import math
import shlex
from pathlib import Path

import duckdb
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table
from typer.testing import CliRunner

import clampcat
from clampcat.cli._app import app

HEADER = ["d (mm)", "D (mm)", "Torque Mt (Nm)", "Axial force Fa (kN)", "pw (N/mm²)", "pn (N/mm²)"]
TORQUE = 2


def sizes():
    """A sound series by its d. At 35 mm it carries 690 Nm."""
    rows = {}
    for d in (20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 65):
        force = 39.43 * math.sqrt(d / 35)
        pressure = force * 1000 / (0.12 * math.pi * d * 17)
        figures = (
            d,
            d + 25,
            round(force * d / 2),
            round(force, 1),
            round(pressure),
            round(pressure * d / (d + 25)),
        )
        rows[d] = [str(figure) for figure in figures]
    return rows


def misprinted():
    rows = sizes()
    rows[35][TORQUE] = "609"
    return rows


def write_pdf(path, rows, header=HEADER):
    title = Paragraph("Locking assembly AB 12", getSampleStyleSheet()["Heading1"])
    table = Table([header, *rows.values()], style=[("GRID", (0, 0), (-1, -1), 0.5, "black")])
    SimpleDocTemplate(str(path), invariant=True).build([title, table])


def write_text(path, rows, header=HEADER, title="Locking assembly AB 12"):
    lines = [f"# {title}", "", *("\t".join(row) for row in (header, *rows.values()))]
    Path(path).write_text("\n".join(lines) + "\n", encoding="utf-8")


def put(name, rows, sidecar="vendor: Acme\n", **more):
    """Writes a document into raw/ of the current folder."""
    Path("raw").mkdir(exist_ok=True)
    (write_pdf if name.endswith(".pdf") else write_text)(Path("raw", name), rows, **more)
    Path("raw", f"{name}.yaml").write_text(sidecar, encoding="utf-8")


def build():
    result = clampcat.build(workers=0)
    assert not result.notices
    return result


def run(command, status=0):
    result = CliRunner().invoke(app, shlex.split(command.removeprefix("clampcat ")), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def run_json(command):
    result = CliRunner().invoke(app, [*shlex.split(command), "--format", "json"], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def query(sql):
    with duckdb.connect("normalized/catalog.duckdb", read_only=True) as connection:
        return connection.sql(sql).fetchall()


def report_data(path="normalized/report.html"):
    text = Path(path).read_text(encoding="utf-8")
    return json.loads(text.partition('type="application/json">')[2].partition("</script>")[0])
