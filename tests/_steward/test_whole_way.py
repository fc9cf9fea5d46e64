"""A refresh from the first build to a correction in DuckDB."""

import datetime
from pathlib import Path

import lxml.html

from tests.support import steward_folder as folder
from tests.support.steward_folder import TORQUE, query, report_data, run, run_json


def test_a_new_edition_with_a_lowered_torque_a_dropped_size_and_a_misprint():
    second = folder.misprinted()
    second[50][TORQUE] = str(int(second[50][TORQUE]) - 18)
    del second[65]
    folder.write_pdf("acme-2024.pdf", folder.sizes())
    folder.write_pdf("acme-2026.pdf", second)

    run("init")
    assert "AB 12: 12 rows" in run("add acme-2024.pdf --vendor Acme")
    run("build")
    assert run_json("findings") == []

    added = run("add acme-2026.pdf --vendor Acme --edition 2026 --supersedes acme-2024.pdf")
    assert "AB 12: 11 rows, 1 with a warning" in added
    run("build")
    changes = [
        (change["change"], change["row_id"], [(v["column"], v["old"], v["new"]) for v in change["values"]])
        for change in run_json("diff")["changes"]
    ]
    assert changes == [
        ("lowered", "acme:ab12:35x60:35", [("torque_nm", 690, 609)]),
        ("lowered", "acme:ab12:50x75:50", [("torque_nm", 1178, 1160)]),
        ("removed", "acme:ab12:65x90:65", []),
    ]
    page = lxml.html.parse("normalized/report.html")
    assert [
        [cell.text_content().strip() for cell in row] for row in page.xpath("//*[@id='changes']//tbody/tr")
    ] == [
        ["lowered", "Acme AB 12, 35 x 60", "torque", "690 Nm", "609 Nm", "-11.7 %, has a warning", "vendor"],
        ["lowered", "Acme AB 12, 50 x 75", "torque", "1178 Nm", "1160 Nm", "-1.5 %", "vendor"],
        ["removed", "Acme AB 12, 65 x 90", "torque", "1746 Nm", "", "", "vendor"],
    ]
    [finding] = report_data()["findings"]
    assert finding["view"]["mark"]
    assert finding["correct"] == "clampcat correct acme:ab12:35x60:35 torque_nm 690"

    sidecar = Path("raw/acme-2026.pdf.yaml")
    before = sidecar.read_text() + "# Asked the vendor on Monday\n"
    sidecar.write_text(before)
    run(finding["correct"] + ' --reason "Two digits swapped"')
    assert sidecar.read_text().startswith(before)
    run("build")
    [(*record, day)] = query(
        """select r.torque_nm, r.status, old_value, new_value, reason, printed, origin, date
           from corrections join ratings r using (row_id) join cells using (row_id, column_name)"""
    )
    assert record == [690, "ok", "609", "690", "Two digits swapped", "609", "corrected"]
    assert (datetime.date.today() - datetime.date.fromisoformat(day)).days in (0, 1)
    assert run_json("findings") == []
