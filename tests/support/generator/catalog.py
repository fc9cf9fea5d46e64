"""Whole catalogs: a cover, contents, chapters, variants, legends, and other products between ours."""

from dataclasses import dataclass, replace
from random import Random

from clampcat.extract._model import Cell
from tests.support.generator.columns import Column, Designer, Printed, wordings
from tests.support.generator.features import Features, choose_features
from tests.support.generator.parts import Row, make_series
from tests.support.generator.sheet import Grid, Line, Sheet, expected_rows, make_grid

CHAPTER, SERIES, TOPIC = 1, 2, 3
LETTER_CODES = ("KLAB", "KLDX", "KLFT", "KLMP", "KLRS", "KLZV")
TAGS = ("A", "C", "GT", "HD", "SD", "XL")


@dataclass
class Editor:
    """Decides once how this catalog does things, and sets its pages."""

    rng: Random
    sheet: Sheet
    naming: str
    repeats_titles: bool
    has_running_heads: bool
    chapter: str = ""
    count: int = 0

    def say(self, key: str) -> str:
        return wordings()["catalog"][key][self.sheet.features.language]

    def page(self, *items: Line | Grid) -> None:
        head = [Line(self.chapter)] if self.has_running_heads and self.chapter else []
        foot = [Line(f"www.acme-drives.com {len(self.sheet.pages) + 1}")]
        self.sheet.pages.append([*head, *items, *(foot if self.sheet.features.format == "pdf" else [])])

    def name(self, kind: str) -> tuple[str, str]:
        """The next series, and its title."""
        self.count += 1
        number, product = 1000 * self.count + 3071, self.say(kind)
        name, title = {
            "coded": (f"QX {number // 10}", product + " {}"),
            "number": (str(number), "{} " + self.say("range")),
            "letters": (LETTER_CODES[self.count - 1], "{}"),
            "typed": (str(50 + self.count), f"{self.say('type')} {{}} {product}"),
            "make": (f"Gripmax {TAGS[self.count - 1]}", "{} – " + self.say("metric")),
        }[self.naming]
        return name, title.format(name)


def make_catalog(rng: Random) -> Sheet:
    form = rng.choice(["pdf", "pdf", "html", "md"])
    features = replace(
        choose_features(rng),
        format=form,
        arrangement="catalog",
        language=rng.choice(["de", "en"]),
        labels="both",
        header="one_line" if form == "md" else "stacked",
        units="si",
        merged="repeated",
        rules="horizontal",
        align="centre",
        font="Helvetica",
        turn="upright",
        fault="none",
        extra=rng.choice(["coded", "number", "letters", "typed", "make"]),
    )
    sheet = Sheet(features, pages=[])
    editor = Editor(rng, sheet, features.extra, rng.random() < 0.5, form == "pdf" and rng.random() < 0.5)
    editor.page(Line(editor.say("cover"), True, CHAPTER))
    chapters = ["locking_assembly", "shrink_disc", *rng.sample(sorted(wordings()["others"]), 2)]
    rng.shuffle(chapters)
    for chapter in chapters:
        (_other_chapter if chapter in wordings()["others"] else _our_chapter)(editor, chapter)
    titles = [
        Line(f"{item.text} {'.' * 20} {number}")
        for number, page in enumerate(sheet.pages[1:], 3)
        for item in page
        if isinstance(item, Line) and item.level in (CHAPTER, SERIES) and item.is_title
    ]
    sheet.pages.insert(1, [Line(editor.say("contents"), True, CHAPTER), *titles])
    return sheet


def _our_chapter(editor: Editor, kind: str) -> None:
    rng, features = editor.rng, replace(editor.sheet.features, kind=kind)
    editor.chapter = editor.say(f"{kind}_chapter")
    editor.page(Line(editor.chapter, True, CHAPTER), Line(rng.choice(wordings()["prose"][features.language])))
    for _ in range(2):
        series, title = editor.name(kind)
        columns = Designer(rng, features).columns()
        legend: list[Line] = []
        if rng.random() < 0.5:
            columns, legend = _with_own_letters(editor, columns)
        sizes = make_series(rng, kind, False, 12)
        _series_pages(editor, features, series, [Line(title, True, SERIES)], legend, columns, sizes)
        if rng.random() < 0.4:
            variant = editor.say("half" if kind == "shrink_disc" else "stainless")
            heading = [Line(title, True, SERIES), Line(f"{variant} {editor.say('version')}")]
            weaker = [[_weakened(row) for row in rows] for rows in sizes]
            _series_pages(editor, features, f"{series} {variant}", heading, legend, columns, weaker)


def _series_pages(
    editor: Editor,
    features: Features,
    series: str,
    heading: list[Line],
    legend: list[Line],
    columns: list[Column],
    sizes: list[list[Row]],
) -> None:
    """A description that ends in another series' order example, and a table over two pages."""
    for at, rows in enumerate(sizes):
        for row in rows:
            row["article_number"] = f"{editor.count}{len(editor.sheet.pages)}-{7001 + at}-A"
    editor.sheet.expected += expected_rows(series, columns, sizes)
    notes = [Line(editor.say("features"), True, TOPIC), Line(editor.say("cross_reference"))]
    editor.page(*heading, *notes, *legend, Line(editor.say("order_example")))
    half = len(sizes) // 2
    for part in (sizes[:half], sizes[half:]):
        editor.page(*(heading if editor.repeats_titles else []), make_grid(columns, part, features))


def _with_own_letters(editor: Editor, columns: list[Column]) -> tuple[list[Column], list[Line]]:
    """H is the width, and B, which usually is, is something else."""
    width = next(column for column in columns if column.name == "width_mm")

    def other(row: Row) -> Printed:
        return Printed(str(round(row["inner_diameter_mm"] + 0.3 * row["width_mm"]) + 9), {})

    own = [
        replace(width, label="", symbol="H"),
        replace(width, name="other", label="", symbol="B", show=other),
    ]
    at = columns.index(width)
    lines = [Line(f"{symbol} [mm] {editor.say(key)}") for symbol, key in (("H", "width"), ("B", "fitting"))]
    return [*columns[:at], *own, *columns[at + 1 :]], [Line(editor.say("symbols"), True, TOPIC), *lines]


def _weakened(row: Row) -> Row:
    loads = ("torque_nm", "axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa")
    return row | {name: 0.6 * row[name] for name in loads if name in row}


def _other_chapter(editor: Editor, product: str) -> None:
    """Sizes, bores and torques, as our tables have them."""
    editor.chapter, *labels = wordings()["others"][product][editor.sheet.features.language]
    editor.page(Line(editor.chapter, True, CHAPTER))
    for number in (10, 20):
        figures = [(d, 2 * d + number, d + 12, number * d * d // 25) for d in range(20, 55, 5)]
        rows = [labels, *([str(each) for each in row] for row in figures)]
        cells = [Cell(at, col, text) for at, row in enumerate(rows) for col, text in enumerate(row)]
        title = Line(f"{product[:2].upper()}N {number}", True, SERIES)
        editor.page(title, Grid(cells, 1, list(range(1, len(rows)))))
