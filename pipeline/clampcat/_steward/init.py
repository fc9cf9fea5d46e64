"""Sets up a working folder."""

from pathlib import Path

from clampcat._base.errors import UsageError
from clampcat._build.discovery import VOCABULARY
from clampcat._build.dvc import dvc_files

_VOCABULARY = """\
# Words of your own for the documents in this folder. To use a line, remove the # and the space after it.

# labels:                # a column's meaning, and the labels that vendors print for it
#   torque_nm: [Couple transmissible]
# units:                 # a spelling, and the unit that it stands for
#   Newtonmètre: Nm
"""


def init_folder(folder: Path) -> dict[str, bool]:
    """Each file of a working folder, and whether it was written. One that exists is left alone."""
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. Name a folder.")
    in_git = any((above / ".git").exists() for above in (folder.resolve(), *folder.resolve().parents))
    written = {}
    for name, text in ({f"raw/{VOCABULARY}": _VOCABULARY} | dvc_files(in_git=in_git)).items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("xb") as file:
                file.write(text.encode())
            written[name] = True
        except FileExistsError:
            written[name] = False
    return written
