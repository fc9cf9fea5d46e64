"""`python -m clampcat`, for where the scripts folder is not on the PATH."""

from clampcat.cli._app import main

if __name__ == "__main__":
    main()
