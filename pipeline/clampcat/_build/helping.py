"""Lends the idle workers to the one that cleans a long document."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from clampcat._base.exchange import Exchange
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import Closed, Pool, TaskFailed
from clampcat._build.workers.tasks import Prepare, ReadAhead

LEAST_BLOCK_BYTES = 2_000_000  # some 40,000 cells; fewer are read before another worker has loaded the reader
_POLL_SECONDS = 0.02
_MOST_HELPERS = 8  # as many as there are requests at a time


@contextmanager
def helpers_for(blocks: Path, pool: Pool, limits: Limits) -> Iterator[Exchange | None]:
    """Gives an exchange whose requests idle workers answer, or None where that would not pay."""
    if not pool.has_several_workers or blocks.stat().st_size < LEAST_BLOCK_BYTES:
        yield None
        return
    # Requests and answers are pickled, so they lie where no other user can write.
    with TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True) as folder:
        exchange, budget, over = Exchange(Path(folder)), Budget(limits), threading.Event()
        helpers = [
            threading.Thread(target=_help, args=(exchange, pool, budget, over, not index), daemon=True)
            for index in range(min(pool.size - 1, _MOST_HELPERS))
        ]
        for helper in helpers:
            helper.start()
        try:
            yield exchange
        except BaseException:
            budget.withdrawn = True
            raise
        finally:
            over.set()
            for helper in helpers:
                helper.join()


def _help(exchange: Exchange, pool: Pool, budget: Budget, over: threading.Event, is_first: bool) -> None:
    """Ends at the first failure: what is not answered, the cleaning worker reads itself."""
    with suppress(TaskFailed, OSError, Closed):
        # There is time until the outline is made, and the cleaning worker may grow too large to validate.
        if is_first and not over.wait(_POLL_SECONDS) and pool.has_room:
            pool.run(Prepare(reader=True), budget)
        while not over.is_set():
            if pool.has_room and (number := exchange.claim()) is not None:
                pool.run(ReadAhead(exchange, number), budget)
            else:
                over.wait(_POLL_SECONDS)
