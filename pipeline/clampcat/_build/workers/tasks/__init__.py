"""The work that a worker process can be asked for: one class a task, whose result is plain JSON.

Each task imports what it needs, so that a worker that only extracts never loads pandas.
"""

from clampcat._build.workers.tasks.catalog import Gather, Losses, Prepare, Report
from clampcat._build.workers.tasks.editions import Carry, FollowRows
from clampcat._build.workers.tasks.reading import (
    BLOCKS,
    Count,
    DrawPage,
    Examine,
    Extract,
    Extracted,
    Recognise,
    read_options,
)
from clampcat._build.workers.tasks.rows import Clean, ReadAhead, Recover, Validate

__all__ = [
    "BLOCKS",
    "Carry",
    "Clean",
    "Count",
    "DrawPage",
    "Examine",
    "Extract",
    "Extracted",
    "FollowRows",
    "Gather",
    "Losses",
    "Prepare",
    "ReadAhead",
    "Recognise",
    "Recover",
    "Report",
    "Validate",
    "read_options",
]
