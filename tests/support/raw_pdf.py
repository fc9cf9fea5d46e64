"""One-page PDFs written operator by operator, for what ReportLab cannot make."""

from clampcat.extract._model import Problem, ReadOptions
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import HEADER, ROWS

TABLE = [HEADER, *ROWS]
FONT = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>{}>>"
DIGIT_NAMES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]


def shown(rows, first=0, font="/F 8"):
    """The cell in row r and column c starts at x = 53 + 60 c on the baseline y = 700 - 14 r."""
    return "".join(
        f"BT {font} Tf {53 + 60 * column} {700 - 14 * row} Td ({text}) Tj ET\n"
        for row, texts in enumerate(rows, first)
        for column, text in enumerate(texts)
        if text
    )


def stream(content, keys=""):
    return f"<<{keys}/Length {len(content)}>>stream\n{content}\nendstream"


def form(content, keys="", box="0 0 600 800"):
    return stream(content, f"/Subtype/Form/BBox[{box}]/Resources<<{FONT.format('')}>>{keys}")


def unicode_map(ranges):
    codes = "1 begincodespacerange <00> <ff> endcodespacerange"
    return stream(f"begincmap {codes} {len(ranges)} beginbfrange {' '.join(ranges)} endbfrange endcmap")


def write(folder, content, *objects, resources="", fonts="", page="", catalog="", box="0 0 600 800"):
    """The further `objects` are numbered from 5."""
    parts = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>",
        f"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[{box}]/Resources<<{FONT.format(fonts)}{resources}>>>>",
        f"<</Type/Page/Parent 2 0 R/Contents 4 0 R{page}>>",
        content if content.startswith("<<") else stream(content),
        *objects,
    ]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(parts, 1))
    (path := folder / "raw.pdf").write_bytes(f"%PDF-1.7\n{body}trailer\n<</Root 1 0 R>>".encode("latin-1"))
    return path


def read(*arguments, **options):
    return list(read_pdf(write(*arguments, **options), ReadOptions()))


def doubts(table):
    return {cell.text: cell.doubt for cell in table.cells if cell.doubt}


def problems(blocks):
    return [block for block in blocks if isinstance(block, Problem)]
