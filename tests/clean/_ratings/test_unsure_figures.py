"""A figure that its reader is not sure of leaves no row ok, if no relation confirms it."""

import pytest

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._document import clean_document
from clampcat.extract import Text
from clampcat.extract._ocr.levels import TEXT_LAYER
from clampcat.validate._run_checks import run_checks
from clampcat.validate._status import settle
from tests.support.grids import PARTS, body, grid

# The last table's figures are made unsure, one label at a time.
FORMS = {
    "plain": ["d|D|B|Mt Nm|Weight kg\n" + body("{d}|{D}|{B}|{M}|{kg}", PARTS[1:])],
    "two in a cell": ["d x D|Mt Nm|Screw\n" + body("{d} x {D}|{M}|M{thread}")],
    "designation": ["Type|Mt Nm|Weight kg\n" + body("AB1-{d}x{D}|{M}|{kg}")],
    "two units in a cell": ["d|D|Mt Nm (ft lb)\n20|47|380 (280)\n25|50|575 (424)\n35|60|1050 (774)"],
    "merged": ["d|D|dw|Mt Nm\n50|90|38|950\n^|^|42|1386\n55|100|42|1155\n^|^|48|1872"],
    "ditto": ['d|D|B|Mt Nm\n20|47|34|380\n25|50|"|575'],
    "joined": [
        "d|D|Mt Nm\n" + body("{d}|{D}|{M}", PARTS[1:]),
        "d|B|Weight kg\n" + body("{d}|{B}|{kg}", PARTS[1:]),
    ],
    "transposed": ["d mm|20|25|35|45\nD mm|47|50|60|75\nMt Nm|380|575|1050|2205"],
}
UNSURE = {"confidence": TEXT_LAYER, "doubt": "it is struck out"}


def statuses(tables):
    blocks = [Text("Shrink disc AB 1" if "dw" in [c.text for c in tables[0].cells] else "Spannsatz AB 1")]
    cleaned = clean_document("doc.txt", [*blocks, *tables], Sidecar(vendor="Acme"), Vocabulary(), None)
    settled = settle(run_checks(cleaned))
    return [status for name in ("ratings", "held_ratings") for status in settled[name]["status"].to_pylist()]


@pytest.mark.parametrize("form", FORMS)
def test_no_row_is_ok_with_an_unsure_figure(form):
    def printed():
        return [grid(text, spans_known=True, line=1 + 20 * k) for k, text in enumerate(FORMS[form])]

    sound = statuses(printed())
    assert set(sound) == {"ok"}
    across, along = ("row", "col") if form == "transposed" else ("col", "row")
    for place in sorted({getattr(cell, across) for cell in printed()[-1].cells})[form == "joined" :]:
        for field, value in UNSURE.items():
            tables = printed()
            for cell in tables[-1].cells:
                if getattr(cell, across) == place and getattr(cell, along) and cell.text != '"':
                    setattr(cell, field, value)
            found = statuses(tables)
            assert (len(found), "ok" in found) == (len(sound), False), (place, field)
