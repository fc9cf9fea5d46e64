"""What a task is, and how its failures become replies."""

import errno
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar, Generic, TypeVar

from clampcat._base.errors import ClampcatError

Json = dict[str, Any]
Beat = Callable[[], None]  # tells the build that the task is not stuck
TaskResult = TypeVar("TaskResult", covariant=True)

_OUTPUT_ERRORS = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS}


class Task(ABC, Generic[TaskResult]):
    """A request to a worker. It travels pickled; the result comes back as JSON, which can run no code."""

    streams: ClassVar[bool] = False  # it calls PDF libraries and reports its progress, so silence is a hang
    late: ClassVar[bool] = False  # it needs the libraries of validation and the report

    @property
    def name(self) -> str:
        return type(self).__name__.lower()

    @abstractmethod
    def run(self, beat: Beat) -> TaskResult: ...


def perform(task: Task[Any], beat: Beat) -> Json:
    """Runs the task. The reply is a result, a problem of this input, or an error that would hit any."""
    try:
        return {"result": task.run(beat)}
    except ClampcatError as error:
        return {"problem": str(error)}
    except MemoryError:
        return {"problem": "It needs more memory than this machine has free."}
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _OUTPUT_ERRORS:
            return {"errno": error.errno}
        problem = f"An unexpected error stopped the step {task.name}: {type(error).__name__}: {error}"
        return {"problem": problem[:1000], "traceback": traceback.format_exc()}
