"""Sets up .venv beside this file if need be, and runs a command in it. Needs only Python.

python run.py build           build the catalog from raw/; any other clampcat command works too
python run.py test            run the tests; further arguments go to pytest
python run.py check           run ruff, mypy and import-linter
python run.py lowest          run the tests with the lowest versions that pyproject.toml allows
python run.py dvc repro       run the stages through DVC
python run.py install EXTRA   add ocr, cluster, dvc or dev to .venv
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
RECEIPT = VENV / "installed.txt"  # the set-up's key, then its extras

EXTRAS = ("ocr", "cluster", "dvc", "dev")
IN_DEV = (*EXTRAS, "test")
TEST_TOOLS = (
    "frictionless",
    "hatchling",
    "hypothesis",
    "playwright",
    "polars",
    "pytest",
    "pytest-xdist",
    "reportlab",
)
ALL_TESTS = ("-n", "auto", "--maxprocesses", "4", "--dist", "loadfile")
CHECKS = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",))


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("clampcat needs Python 3.11 or newer, and this is " + sys.version.split()[0] + ".")
    command, rest = (arguments or ["--help"])[0], arguments[1:]
    if command in ("-h", "--help") or (command == "install" and not set(rest) <= set(EXTRAS)):
        print(__doc__)
        return 0 if arguments and command != "install" else 2
    if command == "install":
        set_up(*rest)
        return 0
    if command == "test":
        set_up("test")
        return run("pytest", *(rest or ALL_TESTS), cwd=ROOT)
    if command == "lowest":
        return test_lowest(rest)
    if command == "check":
        set_up("dev")
        return int(any([run(*check, cwd=ROOT) for check in CHECKS]))  # noqa: C419 (each must run)
    if command == "dvc":
        set_up("dvc")
        if not (ROOT / ".git").exists():  # a downloaded copy
            run("dvc", "config", "--local", "core.no_scm", "true", cwd=ROOT)
        return run("dvc", *rest)
    set_up()
    return run("clampcat", *arguments)


def test_lowest(arguments: "list[str]") -> int:
    """Has uv, which can choose the lowest versions, fill an environment of its own, and tests in that."""
    set_up("dev")
    python = str(ROOT / ".venv-lowest" / PYTHON.relative_to(VENV))
    steps = (
        ("venv", "--clear", "--python", str(PYTHON), ".venv-lowest"),
        ("pip", "install", "--python", python, "--resolution", "lowest-direct", "--editable", "."),
        ("pip", "install", "--python", python, *TEST_TOOLS),
    )
    if any(run("uv", "--quiet", *step, cwd=ROOT) for step in steps):
        return 1
    return subprocess.run([python, "-P", "-m", "pytest", *(arguments or ALL_TESTS)], cwd=ROOT).returncode


def set_up(*extras: str) -> None:
    """Does nothing unless an extra is missing, the dependencies have changed or the folder has moved."""
    place = hashlib.sha256(os.fsencode(ROOT)).hexdigest()
    needs = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    old_place, old_needs, *installed = RECEIPT.read_text().split() if RECEIPT.exists() else (place, "")
    if not PYTHON.exists() or old_place != place or not (RECEIPT.exists() or has_pip()):
        create_venv()
    elif old_needs == needs and set(extras) <= {*installed, *(IN_DEV if "dev" in installed else ())}:
        return
    wanted = sorted({*extras, *installed})
    print("Installing clampcat into .venv. This takes a few minutes, once.", file=sys.stderr)
    project = ".[" + ",".join(wanted) + "]" if wanted else "."
    if run("pip", "install", "-qq", "--disable-pip-version-check", "--editable", project, cwd=ROOT):
        sys.exit("The installation failed; pip says why above. Run the command again when that is mended.")
    draft = RECEIPT.with_suffix(".tmp")
    draft.write_text("\n".join([place, needs, *wanted]) + "\n")
    draft.replace(RECEIPT)


def has_pip() -> bool:
    return subprocess.run([PYTHON, "-m", "pip", "--version"], capture_output=True).returncode == 0


def create_venv() -> None:
    try:
        venv.create(VENV, clear=True, symlinks=os.name != "nt", with_pip=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Cannot create {VENV}: {error}\nOn Debian and Ubuntu, install the package python3-venv.")


def run(module: str, *arguments: str, cwd: "Path | None" = None) -> int:
    environment = dict(os.environ, PATH=str(SCRIPTS) + os.pathsep + os.environ.get("PATH", ""))
    # import-linter has a program, and no module to run.
    program = [str(SCRIPTS / module)] if module == "lint-imports" else [str(PYTHON), "-P", "-m", module]
    process = subprocess.Popen([*program, *arguments], cwd=cwd, env=environment)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # the command has had the Ctrl-C too, and is clearing up


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
