"""The `clampcat` program, which `python -m clampcat` also runs."""

import sys


def main() -> None:
    try:
        from clampcat.cli import _app

        _app.main()
    except KeyboardInterrupt:  # while the commands are still being loaded
        sys.exit(130)


if __name__ == "__main__":
    main()
