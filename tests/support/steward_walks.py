"""Walks through the review pages, for the tests and the benchmark. Each starts on the list of documents."""

from pathlib import Path

from tests.support import steward_folder as folder

DISC_HEADER = ["d (mm)", "D (mm)", "Shaft dw (mm)", "Torque Mt (Nm)", "Axial force Fa (kN)"]
LENZE = "lenze-tlk.de.txt"
TLK_603_PART = 18
_TLK_603_HEADER = ["d (mm)", "Shaft dw (mm)", "Torque Mt (Nm)", "Axial force Fa (kN)", "D (mm)"]


def as_pasted(header, rows):
    return "".join("\t".join(row) + "\r\n" for row in (header, *rows))


def prepare_first_document():
    Path("raw").mkdir()
    folder.write_pdf(Path("acme.pdf"), folder.misprinted())


def first_document(steward):
    """Adds a PDF, takes the suggestion for its one misprint, and signs the page off."""
    steward.drop(Path("acme.pdf"))
    steward.fill("vendor", "Acme")
    steward.press("Enter")
    steward.click("Start reviewing", "link")
    steward.sees(".tally", "1 with a warning")
    steward.press("f")
    steward.sees(".details", "Take 690 Nm")
    steward.press("s")
    steward.press("o")
    steward.sees("button", "Signed off")


def prepare_misread_column():
    """Two series under one header, whose weight has a label that nobody knows."""
    header = [*folder.HEADER, "Qz"]
    rows = [[*row, f"{int(row[0]) * 10}"] for row in folder.sizes().values()]
    text = "".join(f"# Locking assembly {name}\n\n{as_pasted(header, rows)}\n" for name in ("AB 12", "AB 13"))
    Path("raw").mkdir()
    Path("raw/acme.txt").write_text(text.replace("\r", ""), encoding="utf-8")
    Path("raw/acme.txt.yaml").write_text("vendor: Acme  # by mail\n")


def misread_column(steward):
    steward.click("acme.txt", "link")
    steward.click("Start reviewing", "link")
    steward.click("Qz")
    steward.choose("meaning", "weight_kg")
    steward.choose("unit", "g")
    steward.sees(".reading td.changed", "0.35")
    steward.click("Also 1 other table", "checkbox")
    steward.sees(".outcome", "24 changed")
    steward.click("Apply")
    steward.sees(".grid th", "weight")


def prepare_bulk_acceptance():
    for name, series in (("a.txt", "AB 12"), ("b.txt", "CD 34")):
        rows = folder.misprinted()
        rows[55][folder.TORQUE] = "1630"
        folder.put(name, rows, f"# Checked by Ann\nvendor: {name[0]}\n", title=f"Locking assembly {series}")


def bulk_acceptance(steward):
    """Accepts all that a filter shows, and takes it back."""
    steward.click("Findings", "link")
    steward.choose("document", "a.txt")
    steward.sees(".bar", "2 findings")
    steward.press("A")
    steward.fill("reason", "Asked the vendor")
    steward.press("Enter")
    steward.sees(".cards", "Nothing to settle")
    steward.press("u")
    steward.sees(".bar", "2 findings")


def disc_rows():
    """Sound shrink discs, three shafts a size."""
    rows = []
    for d in range(50, 170, 10):
        for shaft in (d - 16, d - 10, d - 4):
            torque = round(0.02 * shaft**3, -1)
            rows.append([str(d), str(d * 2 - 10), str(shaft), f"{torque:.0f}", f"{2 * torque / shaft:.1f}"])
    return rows


def prepare_damaged_table():
    """The sizes stand by twos where the shafts come in threes, and the last takes the rest."""
    sound = disc_rows()
    sizes = [row[:2] for row in sound[::3]]
    rows = [[*sizes[min(index // 2, len(sizes) - 1)], *row[2:]] for index, row in enumerate(sound)]
    folder.put("acme.txt", dict(enumerate(rows)), header=DISC_HEADER, title="Shrink disc SD 30")
    return "acme.txt", 1, as_pasted(DISC_HEADER, sound)


def prepare_tlk_603(shared):
    Path("raw").mkdir()
    source = shared / "datasheets" / LENZE
    Path("raw", LENZE).write_bytes(source.read_bytes())
    Path("raw", f"{LENZE}.yaml").write_text(source.with_name(f"{LENZE}.yaml").read_text())
    return LENZE, TLK_603_PART, _mended_tlk_603(shared)


def _mended_tlk_603(shared):
    """The page as a steward would mend it: the converter put a size beside every second shaft, not third."""
    lines = (shared / "datasheets" / LENZE).read_text(encoding="utf-8").splitlines()[1616:1684]
    cells = [line.split("\t") for line in lines]
    sizes = list(dict.fromkeys((row[0], row[4]) for row in cells if row[0]))
    shafts = [row[1:4] for row in cells]
    shafts.remove(["65", "4800", "175"])  # it stands twice, once in place of the lost shafts of size 75
    counts = [{"14": 2, "16": 2, "62": 2, "75": 1}.get(d, 3) for d, _ in sizes]
    keys = [size for size, count in zip(sizes, counts, strict=True) for _ in range(count)]
    return as_pasted(
        _TLK_603_HEADER, [[d, *shaft, outer] for (d, outer), shaft in zip(keys, shafts, strict=True)]
    )


def repair(steward, document, part, pasted):
    steward.click(document, "link")
    steward.do("page", steward.page.locator(".tiles a").nth(part - 1).click)
    steward.sees(".tally", "held")
    steward.click("Replace")
    steward.paste(pasted)
    steward.sees("dialog .outcome", "Preview")
    steward.click("Replace")
    steward.sees(".tally", "pasted")


def prepare_new_edition():
    """The old edition has a title and a correction of the steward's; the new one changes one torque."""
    sidecar = (
        "vendor: Acme\ntables:\n  - {first_size: 20 x 45, series: AB 12}\ncorrections:\n"
        "  - {row_id: 'acme:ab12:35x60:35', column: torque_nm, old: 609, new: 690, reason: Swapped}\n"
    )
    rows = folder.misprinted()
    folder.put("acme-2024.txt", rows, sidecar, title="Locking assemblies")
    rows[50][folder.TORQUE] = "1170"
    folder.write_text("acme-2026.txt", rows, title="Locking assemblies")


def new_edition(steward):
    steward.drop(Path("acme-2026.txt"))
    steward.choose("supersedes", "acme-2024.txt")
    steward.click("Add and read")
    steward.click("See what has changed", "link")
    steward.sees(".listing", "1170 Nm")
