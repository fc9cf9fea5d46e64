"""How well a reading of a table fits the checks, to tell a doubtful reading and choose between several."""

from clampcat.clean._ratings.meaning.relations import Band, axial_ratios
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.fields import read_fields
from clampcat.clean._ratings.records.printed_rows import PrintedRow, block_lines

_DOUBTFUL_SHARE = 0.1  # of the rows
_WELL_CUT = Band(0.5, 2)  # the force over 2M/d


def _is_sound(line: PrintedRow, meanings: set[str]) -> bool:
    readable = all(
        field.value is not None and not line.entries[key].cell.doubt
        for key in meanings - {"series"}
        if line.has(key)
        for field in read_fields(key, line.entries[key])
    )
    # Wide enough for the vendors' own slack: this looks for cells that were cut or joined wrongly.
    found = axial_ratios([line.figure("torque_nm")], [line.figure("axial_force_kn")], [line.shaft])
    return readable and line.has("torque_nm") and all(map(_WELL_CUT.holds, found))


def sound_cells(readings: list[Reading]) -> tuple[int, bool]:
    """The cells in rows that read well, and whether so many rows do not that the reading is in doubt."""
    cells = sound = rows = 0
    for reading in readings:
        for block in reading.blocks if reading.rated else ():
            lines = [line for line in block_lines(block, reading.subtable, 0) if line.carries]
            good = [line for line in lines if _is_sound(line, set(block.columns))]
            cells += sum(len(block.columns.keys() & line.entries.keys()) for line in good)
            sound, rows = sound + len(good), rows + len(lines)
    return cells, not rows or sound < (1 - _DOUBTFUL_SHARE) * rows
