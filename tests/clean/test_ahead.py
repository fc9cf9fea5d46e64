"""Whatever other processes do with the tables on offer, the result is that of reading them in turn."""

import pytest

from benchmarks._dense import HEADER, rows, title
from clampcat._base.exchange import Exchange
from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean import _ahead, clean_document, read_ahead
from clampcat.clean._ratings.read.grids import GridReader
from clampcat.extract import Cell, Table, Text

WEIGHT = HEADER[0].index("Weight")


class Answered(Exchange):
    def offer(self, number, request):
        super().offer(number, request)
        read_ahead(self, self.claim())


class Abandoned(Exchange):
    """The process that claims the first request dies."""

    def offer(self, number, request):
        super().offer(number, request)
        if not number:
            self.claim()


def table(page, lines):
    cells = [Cell(r, c, text) for r, line in enumerate(lines) for c, text in enumerate(line) if text]
    return Table(cells, "csv", page)


def sheet(page, weights=None):
    body = rows(10 + page, 6)
    for row in body if weights else ():
        row[WEIGHT] = weights
    return [Text(title(10 + page), page, heading=True), table(page, [*HEADER, *body])]


def clean(blocks, exchange=None, **sidecar):
    tables = clean_document("a.pdf", blocks, Sidecar(**sidecar), Vocabulary(), exchange=exchange)
    return {name: each.to_pylist() for name, each in tables.items()}


@pytest.fixture
def readings(monkeypatch):
    """The number of each table as it is read, and whether that is before its turn."""
    noted, read = [], GridReader.read

    def noting(reader, grid, previous):
        noted.append((reader.around.number, previous is _ahead._not_known_yet))
        return read(reader, grid, previous)

    monkeypatch.setattr(_ahead, "_BYTES_A_BATCH", 1)
    monkeypatch.setattr(GridReader, "read", noting)
    return noted


@pytest.mark.parametrize(
    ("kind", "in_turn"), [(Exchange, list(range(1, 13))), (Answered, [1]), (Abandoned, [1, 2, 10, 11, 12])]
)
def test_only_the_tables_that_nobody_has_read_are_read_in_turn(kind, in_turn, readings, tmp_path):
    blocks = [block for page in range(1, 13) for block in sheet(page)]
    helped = clean(blocks, kind(tmp_path))
    assert [number for number, ahead in readings if not ahead] == in_turn
    assert helped == clean(blocks) and len(helped["ratings"]) == 72


def test_a_reading_with_an_outdated_number_style_is_made_again(readings, tmp_path):
    blocks = [*sheet(1, "4"), *sheet(2, "4,5"), *sheet(3, "4,500")]
    helped = clean(blocks, Answered(tmp_path))
    assert [ahead for number, ahead in readings if number == 3] == [True, False]
    assert helped == clean(blocks)


def test_a_table_without_a_header_gets_that_of_the_one_before(readings, tmp_path):
    blocks = [*sheet(1), *sheet(2), table(3, rows(12, 12)[6:])]
    helped = clean(blocks, Answered(tmp_path))
    assert [row["series"] for row in helped["ratings"]] == ["AB 11"] * 6 + ["AB 12"] * 12
    assert helped == clean(blocks)


def test_a_table_that_is_set_aside_is_read_by_nobody(readings, tmp_path):
    blocks = [*sheet(1), *sheet(2), *sheet(3)]
    clean(blocks, Answered(tmp_path), tables=[{"page": 2, "set_aside": "Withdrawn."}])
    assert readings == [(1, False), (3, True)]
