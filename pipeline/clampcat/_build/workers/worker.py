"""The program of a worker process: pickled tasks in, one JSON reply a line out."""

import faulthandler
import gc
import json
import os
import pickle
import signal
import sys
import threading
import time
from contextlib import suppress

import psutil

from clampcat._build.workers.process import kill_descendants
from clampcat._build.workers.task import Json, perform

_BEAT_SECONDS = 0.2
_GRACE_SECONDS = 60
_OBJECTS_A_COLLECTION = 50_000  # imports and pages make many objects and few cycles
_MEGABYTES_PAST_SAVING = 450  # much would stay in fragments, so the pool had better replace the worker


def main(build_pid: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build stops its workers itself
    gc.set_threshold(_OBJECTS_A_COLLECTION)
    for name in ("hypothesis", "dask"):  # or pandera and pint would load them, for no use
        sys.modules[name] = None  # type: ignore[assignment]
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not pass for a reply
    threading.Thread(target=_end_with, args=(build_pid,), daemon=True).start()
    last_beat = 0.0

    def send(message: Json) -> None:
        replies.write(json.dumps(message).encode() + b"\n")
        replies.flush()

    def beat() -> None:
        nonlocal last_beat
        if time.monotonic() - last_beat > _BEAT_SECONDS:
            last_beat = time.monotonic()
            send({"pid": os.getpid()})

    beat()
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        task, seconds = pickle.load(sys.stdin.buffer)
        if seconds is not None:
            # Ends a worker whose build was killed even if a stuck library holds the interpreter's lock.
            faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
        reply = perform(task, beat)
        faulthandler.cancel_dump_traceback_later()
        _release_memory()
        send(reply | {"ocr": "onnxruntime" in sys.modules})


def _release_memory() -> None:
    """Gives back what a task has freed, so that this worker stays small enough for the next."""
    arrow = sys.modules.get("pyarrow")
    if arrow and psutil.Process().memory_info().rss / 1e6 < _MEGABYTES_PAST_SAVING:
        arrow.default_memory_pool().release_unused()


def _end_with(pid: int) -> None:
    with suppress(psutil.Error):
        build = psutil.Process(pid)
        while build.is_running() and build.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.3)
    kill_descendants(os.getpid())
    os._exit(1)


if __name__ == "__main__":
    main(int(sys.argv[1]))
