"""Lets other processes read a long document's tables before their turn.

They work on a guess of what the tables until then will have shown. The one pass through the document takes a
reading only if the guess was right, and never waits for one. So the result is the same with any help or none.
"""

import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from clampcat._base.exchange import Exchange
from clampcat.clean._packing import pack
from clampcat.clean._ratings.read.grids import Forecast, GridReader, ReadSubtable
from clampcat.clean._ratings.read.overrides import settings_for
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.read.remembered import forget_readings
from clampcat.clean._spool import Packed
from clampcat.extract import Table

_BYTES_A_BATCH = 400_000  # of packed tables; a tenth of a second's reading
_BATCHES_AHEAD = 8

Request = list[tuple[bytes, GridReader]]
Answer = list[tuple[Table, list[ReadSubtable] | None]]


@dataclass
class _Batch:
    number: int
    request: Request
    answer: Answer | None = None


class _NeedsTableBefore(Exception):
    """Ends a reading that can be made only in its turn."""


def with_forecasts(
    tables: Iterable[Packed], likely_reader: Callable[[int, int | None], GridReader], exchange: Exchange
) -> Iterator[tuple[Table, Forecast | None]]:
    """Yields the tables in their order, and offers those that follow to whoever watches the exchange."""

    def offered(number: int, group: list[Packed]) -> _Batch:
        request = [(table.content, likely_reader(table.number, table.page)) for table in group]
        exchange.offer(number, pack(request))
        return _Batch(number, request)

    groups = _groups(tables)
    # The first tables show the number style, so a guess before them would be wrong.
    yield from ((pickle.loads(table.content), None) for table in next(groups, ()))
    batches = (offered(*numbered) for numbered in enumerate(groups))
    later = deque(islice(batches, _BATCHES_AHEAD))
    while later:
        batch = later.popleft()
        answer = batch.answer or _answer(batch, later, exchange)
        later.extend(islice(batches, 1))
        for (_, reader), (table, parts) in zip(batch.request, answer, strict=True):
            yield table, None if parts is None else Forecast(reader, parts)


def read_ahead(exchange: Exchange, number: int) -> None:
    """Answers a request that has been claimed."""
    if request := exchange.request(number):
        exchange.reply(number, pack(_read(pickle.loads(request))))


def _groups(tables: Iterable[Packed]) -> Iterator[list[Packed]]:
    group, size = [], 0
    for table in tables:
        group.append(table)
        size += len(table.content)
        if size >= _BYTES_A_BATCH:
            yield group
            group, size = [], 0
    if group:
        yield group


def _answer(batch: _Batch, later: deque[_Batch], exchange: Exchange) -> Answer:
    """While another process is at the batch, this one reads the last that nobody has claimed."""
    if not exchange.withdraw(batch.number):
        unclaimed = (other for other in reversed(later) if exchange.withdraw(other.number))
        while not (answer := exchange.answer(batch.number)) and (other := next(unclaimed, None)):
            other.answer = _read(other.request)
        if answer:
            return pickle.loads(answer)
    return [(pickle.loads(content), None) for content, _ in batch.request]


def _read(request: Request) -> Answer:
    tables = ((pickle.loads(content), reader) for content, reader in request)
    answer = [(table, _parts(table, reader)) for table, reader in tables]
    forget_readings()  # they would only take up memory, since a long document has more than can be kept
    return answer


def _parts(table: Table, reader: GridReader) -> list[ReadSubtable] | None:
    settings = settings_for(reader.sidecar, table, reader.around.number, None)
    if not any(entry.set_aside for entry in settings.entries):
        # A fault counts only if it comes again in the table's turn, which may need no such reading.
        with suppress(Exception):
            return reader.read(table, _not_known_yet)
    return None


def _not_known_yet() -> list[Reading]:
    raise _NeedsTableBefore
