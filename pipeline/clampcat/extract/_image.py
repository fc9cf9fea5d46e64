"""PNG, JPEG and TIFF files. Each frame of a TIFF is a page."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageOps

from clampcat.extract._limits import MAX_PAGES, MAX_PIXELS, ReadError, check_limit
from clampcat.extract._model import Block, ReadOptions
from clampcat.extract._ocr.page import available, install_hint, read_image
from clampcat.extract._ocr.placing import empty_regions


def frame_count(path: Path) -> int:
    with _opened(path) as image:
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    check_limit(count, MAX_PAGES, "pages")
    return count


def read_image_file(path: Path, options: ReadOptions, pages: Iterable[int] | None) -> Iterator[Block]:
    count = frame_count(path)
    if not available():
        raise ReadError(f"an image needs OCR. {install_hint()}")
    for page in range(1, count + 1) if pages is None else pages:
        if page not in options.skip_pages:
            regions = [box for number, box in options.regions if number == page]
            blocks = read_image(load_frame(path, page), page, 1.0, regions)
            yield from blocks + empty_regions(blocks, regions, page)


def load_frame(path: Path, page: int) -> Image.Image:
    """The page in grey, as a viewer shows it."""
    with _opened(path) as image:
        image.seek(page - 1)
        check_limit(image.width * image.height, MAX_PIXELS, "pixels", f"page {page}")
        return _grey(ImageOps.exif_transpose(image))


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which `convert` would clip
        return image.convert("I").point(lambda value: value * (1 / 257)).convert("L")
    if not image.has_transparency_data:
        return image.convert("L")
    shaded = image.convert("RGBA")
    paper = Image.new("L", image.size, 255)
    paper.paste(shaded.convert("L"), mask=shaded.getchannel("A"))
    return paper


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(path, formats=("PNG", "JPEG", "TIFF")) as image,
        ):
            yield image
    except Image.DecompressionBombError:
        raise ReadError(f"more pixels than the limit of {MAX_PIXELS:,}") from None
    except Image.UnidentifiedImageError:
        raise ReadError("a cut-off or damaged image") from None
    except (OSError, SyntaxError, ValueError, EOFError, TypeError, KeyError) as error:
        raise ReadError(f"a cut-off or damaged image: {error}") from None
