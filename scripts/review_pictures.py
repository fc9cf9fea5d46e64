"""Takes the pictures of docs/steward.md from the review pages, with raw/ and a made-up datasheet."""

import io
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tests.support import steward_folder  # noqa: E402
from tests.support.steward_browser import Steward, chromium  # noqa: E402

_COLOURS = 256  # a third of the size


def _take(steward: Steward, name: str, height: int = 600) -> None:
    steward.page.mouse.move(0, 0)
    screen = Image.open(io.BytesIO(steward.page.screenshot()))
    picture = screen.crop((0, 0, screen.width, height)).convert("RGB")
    picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(
        ROOT / "docs/pictures" / name, optimize=True
    )


def _walk(steward: Steward) -> None:
    steward.page.set_viewport_size({"width": 1280, "height": 600})
    steward.sees("#status", "Saved and published")
    steward.open("page?document=acme.pdf")
    steward.press("f")
    _take(steward, "page.png")
    steward.click("Qz")
    steward.choose("meaning", "weight_kg")
    steward.choose("unit", "g")
    _take(steward, "column.png")
    steward.open("overview?document=lenze-tlk.de.txt")
    _take(steward, "overview.png", 480)


def main() -> None:
    (ROOT / "docs/pictures").mkdir(exist_ok=True)
    with TemporaryDirectory() as folder, chromium() as browser:
        shutil.copytree(ROOT / "raw", Path(folder, "raw"))
        rows = {d: [*row, str(d * 10)] for d, row in steward_folder.misprinted().items()}
        steward_folder.write_pdf(Path(folder, "raw/acme.pdf"), rows, [*steward_folder.HEADER, "Qz"])
        Path(folder, "raw/acme.pdf.yaml").write_text("vendor: Acme\n")
        command = [sys.executable, "-m", "clampcat", "review", "--no-browser"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
            assert server.stdout
            try:
                _walk(Steward(browser, server.stdout.readline().strip()))
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
