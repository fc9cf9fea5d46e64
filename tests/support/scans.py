"""A small ratings table, as a PDF and as a scan of it."""

import io

import numpy as np
import pypdfium2
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

ROWS = [
    ["Size", "Torque", "Force", "Screws", "Weight"],
    ["20 x 47", "280", "29", "M6", "0,2"],
    ["50 x 80", "1.850", "74", "M8", "0,65"],
    ["70 x 110", "4 600", "131", "M10", "1,3"],
    ["90 x 130", "10000", "-", "M12", "11"],
]
WIDTH, HEIGHT = 330, 170
LEFT, TOP, COLUMN, ROW = 30, 85, 54, 15


def table_pdf(*, ruled=True, dark_header=False, turned_header=False, hidden=False, password=None):
    """280 carries a raised 9. With `hidden`, an invisible 7 stands beside the 74."""
    canvas = Canvas(file := io.BytesIO(), (WIDTH, HEIGHT), encrypt=password)
    canvas.setFont("Helvetica-Bold", 13)
    canvas.drawString(LEFT, HEIGHT - 28, "Locking assembly AB 12")
    xs = [LEFT + COLUMN * col for col in range(6)]
    ys = [TOP + (40 if turned_header else ROW), *(TOP - ROW * row for row in range(5))]
    if dark_header:
        canvas.setFillGray(0.2)
        canvas.rect(LEFT, TOP, 5 * COLUMN, ys[0] - TOP, stroke=0, fill=1)
    if ruled:
        canvas.setLineWidth(0.5)
        canvas.grid(xs, ys)
    for row, texts in enumerate(ROWS):
        for col, text in enumerate(texts):
            canvas.saveState()
            canvas.setFillGray(1 if dark_header and not row else 0)
            canvas.setFont("Helvetica", 8)
            canvas.translate(xs[col] + 12, ys[row + 1] + 4.5)
            canvas.rotate(90 if turned_header and not row and col else 0)
            canvas.drawString(0, 0, text)
            if text == "280":
                canvas.setFont("Helvetica", 5.5)
                canvas.drawString(13.6, 3, "9")
            if text == "74" and hidden:
                canvas.drawString(9, 0, "7", mode=3)
            canvas.restoreState()
    canvas.save()
    return file.getvalue()


def scan_of(pdf, dpi=250, degrees=0.0, noise=8):
    with pypdfium2.PdfDocument(pdf) as document:
        image = document[0].render(dpi / 72).to_pil().convert("L")
    image = image.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=255)
    pixels = np.asarray(image) * 0.92 + np.random.default_rng(1).normal(0, noise, image.size[::-1])
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))


def saved(image, file_format="PNG", **options):
    image.save(file := io.BytesIO(), file_format, **options)
    return file.getvalue()


def photo():
    """Grain over blotches of all tones."""
    random = np.random.default_rng(2)
    blotches = Image.fromarray(random.integers(0, 256, (24, 18), np.uint8)).resize((450, 600))
    return Image.fromarray(
        (np.asarray(blotches) + random.normal(0, 25, (600, 450))).clip(0, 255).astype(np.uint8)
    )
