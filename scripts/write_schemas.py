"""Writes each table's pandera schema to schemas/. Run it after changing a table's declaration."""

from pathlib import Path

from clampcat._schema import TABLES
from clampcat.validate._schemas import schema_yaml

FOLDER = Path(__file__).resolve().parents[1] / "schemas"

if __name__ == "__main__":
    for path in FOLDER.glob("*.yaml"):
        path.unlink()
    for name in TABLES:
        (FOLDER / f"{name}.yaml").write_bytes(schema_yaml(name).encode())
