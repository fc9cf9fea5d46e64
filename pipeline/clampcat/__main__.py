"""The `clampcat` program, which `python -m clampcat` also runs."""

import gc
import sys

_OBJECTS_A_COLLECTION = 50_000  # as in a worker: imports and stages make many objects and few cycles


def main() -> None:
    gc.set_threshold(_OBJECTS_A_COLLECTION)
    try:
        from clampcat.cli import _app

        _app.main()
    except KeyboardInterrupt:  # while the commands are still being loaded
        sys.exit(130)


if __name__ == "__main__":
    main()
