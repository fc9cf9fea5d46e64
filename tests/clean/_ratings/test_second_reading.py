from tests.support.grids import PARTS, body, clean, column, grid

HEADER = "d|D|Mt Nm|Fa kN\n"
RIGHT = HEADER + body("{d}|{D}|{M}|{F}")
RUN_TOGETHER = HEADER + body("{d}|{D}|{M}{F}|{F}")


def read(first, others, **sidecar):
    asked = []

    def reread(table, reader):
        asked.append(reader)
        return grid(others[reader], page=1, reader=reader)

    result = clean(grid(first, page=1, reader="pdfium"), reread=reread, series="AB 1", **sidecar)
    return result, asked, {cell["reader"] for cell in result["cells"]}


def test_the_reading_that_fits_best_wins():
    damaged = HEADER + body("{d}|{D}|{M}|{F}", PARTS[:3]) + "\n" + body("{d}|{D}|{M} {F}|{F}", PARTS[3:])
    result, _, readers = read(damaged, {"camelot": RUN_TOGETHER, "pdfplumber": RIGHT})
    assert (column(result, "torque_nm"), readers) == ([part[3] for part in PARTS], {"pdfplumber"})


def test_a_sound_table_is_read_once():
    assert read(RIGHT, {})[1:] == ([], {"pdfium"})


def test_a_regular_grid_is_read_once_however_wrong_its_figures():
    assert read(RUN_TOGETHER, {})[1] == []


def test_a_sidecar_pins_a_reader():
    assert read(RIGHT, {"camelot": RIGHT}, reader="camelot")[1:] == (["camelot"], {"camelot"})
