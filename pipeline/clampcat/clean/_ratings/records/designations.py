"""What the rows' own designations, such as "AB12-20x47", tell: the size, and the series."""

import re
from dataclasses import replace

from clampcat.clean._outline.words import other_words
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label
from clampcat.clean._ratings.records.printed_rows import ATTRIBUTE_PREFIX, PrintedRow
from clampcat.clean._series_names import not_series, split_series

_SIZE = re.compile(r"(?<![\d.,M])(\d{1,4}(?:[.,]\d{1,2})? ?[xX×] ?\d{1,4}(?:[.,]\d{1,2})?)(?![\d.,]| ?[xX×])")
# Letters and a size of three digits, as in "KLM020", are two parts.
_PART_END = re.compile(r"[\s/-]+|(?<=\d)[xX×](?=\d)|(?<=^[A-Z]{3})(?=\d{3}$)|(?<=^[A-Z]{4})(?=\d{3}$)")


def size_from_designation(columns: list[Column]) -> Column | None:
    for column in columns:
        if column.form != "text":
            continue
        sizes = replace(column.taking(_SIZE), label=Label())
        if sum(map(bool, sizes.cells)) >= 0.8 * sum(map(bool, column.cells)):
            has_comma = any("," in text for text in sizes.body.texts)
            return replace(sizes, style="decimal_comma" if has_comma else "decimal_point")
    return None


def _without_size(text: str, line: PrintedRow) -> str | None:
    """The designation less the row's d and D; None if it does not contain d."""
    figures = [f"{figure:g}" for figure in (line.inner, line.outer) if figure]
    parts = [part for part in _PART_END.split(text) if part not in ("", "x", "X", "×")]
    plain = [part.replace(",", ".").lstrip("0") for part in parts]
    if not figures or figures[0] not in plain[1:]:
        return None
    pair = [at for at in range(1, len(parts)) if plain[at : at + len(figures)] == figures]
    at = pair[-1] if pair else plain.index(figures[0], 1)
    return " ".join(parts[:at] + parts[at + (len(figures) if pair else 1) :])


def series_from_designation(lines: list[PrintedRow]) -> str | None:
    """What nearly all designations share beside their size. An article number without the size in it tells
    nothing, since its digits are no name.
    """
    sample = [line for line in lines[:30] if line.inner]
    for key, entry in sample[0].entries.items() if len(sample) > 1 else ():
        if entry.value.form != "text" or not (key == "article_number" or key.startswith(ATTRIBUTE_PREFIX)):
            continue
        names = [_without_size(line.entries[key].cell.text, line) for line in sample if key in line.entries]
        common = max(names, key=names.count)
        if common and names.count(common) >= max(2, 0.7 * len(names)):
            name = next(iter(split_series(common)[1]), " ".join(other_words(common)))
            if name[:1].isupper() and name.split()[0].upper() not in not_series():
                return name
    return None
