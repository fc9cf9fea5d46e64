"""Reads pages on a Dask cluster. Documents and blocks travel through the scheduler, so no disk is shared."""

import logging
import threading
import warnings
import zlib
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._base.version import __version__
from clampcat._build.cache import fingerprint
from clampcat._build.observer import Observer
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import TaskFailed, unpack
from clampcat._build.workers.process import Worker
from clampcat._build.workers.task import Json
from clampcat._build.workers.tasks import Extract, Extracted
from clampcat.extract import ReadOptions

if TYPE_CHECKING:
    from distributed import Client, Future

_CONNECT_SECONDS = 10
_NO_WORKER_SECONDS = 120

_on_dask_worker = threading.local()


@contextmanager
def connect(address: str, observer: Observer) -> Iterator["ClusterReaders"]:
    try:
        from distributed import Client
    except ImportError:
        raise UsageError(
            '--scheduler needs the extra "cluster". Install it with: pip install ".[cluster]"'
        ) from None
    for name in ("distributed", "distributed.client"):  # they log a lost connection as a traceback
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except ValueError as error:
        raise UsageError(f"{address} is no scheduler's address, such as tcp://127.0.0.1:8786.") from error
    except OSError as error:
        raise ClampcatError(f"No Dask scheduler answers at {address}.") from error
    with client, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        yield ClusterReaders(client, observer)


class ClusterReaders:
    def __init__(self, client: "Client", observer: Observer) -> None:
        self._client = client
        self._lock = threading.Lock()
        self._sent: OrderedDict[Path, Future] = OrderedDict()
        if not client.nthreads():
            observer.waiting("The cluster has no workers yet. Waiting for one.")
            self._wait_for_a_worker()
        # Twice the threads, so that none idles while a result is on its way.
        self.width = 2 * sum(client.nthreads().values())
        self.fingerprint = self._common_fingerprint()

    def read(self, task: Extract, budget: Budget) -> Extracted:
        limits = (budget.limits.seconds, budget.limits.megabytes, budget.spent)
        if problem := budget.overrun(0, 0):
            raise TaskFailed(problem)
        future = self._client.submit(
            _read, self._content(task.path), task.path.name, (task.options, task.pages), limits, pure=False
        )
        reply, blocks, seconds = self._result(future)
        budget.spend(seconds)
        result: Extracted = unpack(reply)
        task.target.write_bytes(zlib.decompress(blocks))
        return result

    def _content(self, path: Path) -> "Future":
        """A task and not scattered data, so that the scheduler makes it again when its worker dies."""
        with self._lock:
            if path not in self._sent:
                self._sent[path] = self._client.submit(bytes, path.read_bytes(), pure=False)
            self._sent.move_to_end(path)
            if len(self._sent) > self.width:
                self._sent.popitem(last=False)
            return self._sent[path]

    def _result(self, future: "Future") -> Any:
        from distributed import KilledWorker

        try:
            while True:
                try:
                    return future.result(timeout=1)
                except TimeoutError:
                    self._wait_for_a_worker()
        except KilledWorker:
            raise TaskFailed("Each worker of the cluster that read it died.") from None
        except ClampcatError:
            raise
        except Exception as error:
            raise ClampcatError(
                f"The cluster was lost or has failed ({error!r}). Finished documents are kept; build again."
            ) from error

    def _wait_for_a_worker(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=_NO_WORKER_SECONDS)
        except TimeoutError:
            raise ClampcatError(f"The cluster has had no worker for {_NO_WORKER_SECONDS} s.") from None

    def _common_fingerprint(self) -> str:
        """Workers that read differently would make the catalog depend on who got which page."""
        try:
            found = set(self._client.run(_identify).values())
        except Exception as error:
            raise ClampcatError(
                f"The cluster's workers cannot run clampcat {__version__}: {error!r}"
            ) from error
        if len(found) != 1 or next(iter(found))[0] != __version__:
            raise ClampcatError(
                f"Each worker of the cluster needs clampcat {__version__} with the same libraries."
            )
        return str(found.pop()[1])


def _identify() -> tuple[str, str]:
    return __version__, fingerprint.readers()


def _read(
    content: bytes, name: str, wanted: tuple[ReadOptions, list[int] | None], limits: tuple[float, int, float]
) -> tuple[Json, bytes, float]:
    """Runs on a Dask worker, in a child process there, so a crash or hang is contained as it is locally."""
    seconds, megabytes, spent = limits
    budget = Budget(Limits(seconds, megabytes), spent)
    worker: Worker | None = getattr(_on_dask_worker, "worker", None)
    if worker is None or not worker.alive:
        worker = _on_dask_worker.worker = Worker()
    with TemporaryDirectory(prefix="clampcat-") as folder:
        path, target = Path(folder, "raw", name), Path(folder, "blocks")
        path.parent.mkdir()
        path.write_bytes(content)
        reply = worker.call(Extract(path, *wanted, target), budget)
        blocks = target.read_bytes() if "result" in reply else b""
    return reply, zlib.compress(blocks, 1), budget.spent - spent
