"""Small PDFs drawn in a test, and what the PDF reader makes of them. Heights count from the page's top."""

from itertools import accumulate

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from clampcat.extract._model import ReadOptions, Table, Text
from clampcat.extract._pdf.reader import read_pdf

WIDTH, HEIGHT = 600, 800
HEADER = ["d x D", "Width", "Torque", "Force", "Screws"]
ROWS = [
    ["20 x 47", "27,5", "250", "27", "8 x M6"],
    ["22 x 49", "28", "1000", "31", "8 x M6"],
    ["25 x 50", "31,5", "1370", "46", "10 x M6"],
    ["35 x 60", "33", "12 900", "118", "12 x M8"],
    ["48 x 80", "41", "1 030 000", "1 204", "12 x M10"],
]


def odd_font():
    """A font with thin spaces, and with digits at the private code points U+E030 to U+E039."""
    if "Odd" not in pdfmetrics.getRegisteredFontNames():
        font = TTFont("Odd", "VeraIt.ttf")
        face = font.face
        face.name = b"Odd"
        aliases = {0x2009: (32, 170), 0x202F: (32, 200)}
        aliases |= {0xE000 + code: (code, face.charWidths[code]) for code in range(0x30, 0x3A)}
        for code, (model, width) in aliases.items():
            face.charToGlyph[code], face.charWidths[code] = face.charToGlyph[model], width
        pdfmetrics.registerFont(font)
    return "Odd"


class _SuperiorsAsDigits(TTFont):
    def addObjects(self, document):
        """The Unicode map is the only text that names ¹ and ² in this form."""
        super().addObjects(document)
        for name, stream in document.idToObject.items():
            if name.startswith("toUnicodeCMap:") and "Superiors" in name:
                stream.content = stream.content.replace("<00B9>", "<0031>").replace("<00B2>", "<0032>")


def font_with_superiors():
    """A font whose ¹ and ² say that they are 1 and 2, as OpenType's superior figures do."""
    if "Superiors" not in pdfmetrics.getRegisteredFontNames():
        font = _SuperiorsAsDigits("Superiors", "Vera.ttf")
        font.face.name = b"Superiors"
        pdfmetrics.registerFont(font)
    return "Superiors"


class Page:
    def __init__(self, path, font="Helvetica", size=8, **options):
        self.path, self.font, self.size = path, font, size
        self.canvas = Canvas(str(path), pagesize=(WIDTH, HEIGHT), **options)

    def text(self, x, y, text, align="left", font=None, size=None, mode=0):
        """Returns the x at which the text ends."""
        font, size = font or self.font, size or self.size
        width = pdfmetrics.stringWidth(text, font, size)
        x -= {"left": 0, "centre": width / 2, "right": width}[align]
        self.canvas.saveState()
        self.canvas.setFont(font, size)
        self.canvas.drawString(x, HEIGHT - y, text, mode=mode)
        self.canvas.restoreState()
        return x + width

    def turned(self, x, y, text, angle=90, **style):
        self.canvas.saveState()
        self.canvas.translate(x, HEIGHT - y)
        self.canvas.rotate(angle)
        self.text(0, HEIGHT, text, **style)
        self.canvas.restoreState()

    def line(self, x0, y0, x1, y1):
        self.canvas.setLineWidth(0.5)
        self.canvas.line(x0, HEIGHT - y0, x1, HEIGHT - y1)

    def fill(self, x0, top, x1, bottom, grey):
        self.canvas.saveState()
        self.canvas.setFillGray(grey)
        self.canvas.rect(x0, HEIGHT - bottom, x1 - x0, bottom - top, stroke=0, fill=1)
        self.canvas.restoreState()

    def table(self, rows, x=50, y=100, width=60, pitch=14, align="left", rules="none", padding=3):
        """Row n has its baseline at y + n * pitch."""
        widths = [width] * len(rows[0]) if isinstance(width, int | float) else width
        xs = list(accumulate(widths, initial=x))
        ys = [y - pitch / 2 - 0.3 * self.size + number * pitch for number in range(len(rows) + 1)]
        for number, row in enumerate(rows):
            if rules == "zebra" and number % 2:
                self.fill(xs[0], ys[number], xs[-1], ys[number + 1], 0.88)
            for left, right, text in zip(xs, xs[1:], row, strict=False):
                anchor = {"left": left + padding, "centre": (left + right) / 2, "right": right - padding}
                if text:
                    self.text(anchor[align], y + number * pitch, text, align)
        level = {"grid": ys, "inner": ys[1:-1], "no top": ys[1:], "horizontal": ys, "book": [*ys[:2], ys[-1]]}
        for height in level.get(rules, ()):
            self.line(xs[0], height, xs[-1], height)
        for place in {"grid": xs, "inner": xs[1:-1], "no top": xs, "vertical": xs}.get(rules, ()):
            self.line(place, ys[0], place, ys[-1])

    def save(self):
        self.canvas.save()
        return self.path

    def read(self, **options):
        return list(read_pdf(self.save(), ReadOptions(**options)))


def tables(blocks):
    return [block for block in blocks if isinstance(block, Table)]


def only_table(blocks):
    (table,) = tables(blocks)
    return table


def texts(blocks):
    return [block.text for block in blocks if isinstance(block, Text)]


def grid(table):
    """A spanning cell's text stands in each slot that it covers."""
    return [[cell.text if cell else "" for cell in row] for row in table.grid()]


def with_cell(rows, row, column, text):
    changed = [list(cells) for cells in rows]
    changed[row][column] = text
    return changed
