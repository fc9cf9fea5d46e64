"""Sizes that a table prints only inside its designations, such as "AB12-20x47"."""

import re
from dataclasses import replace

from clampcat.clean._ratings.columns import Column
from clampcat.clean._ratings.labels import Label

_SIZE = re.compile(r"(?<![\d.,M])(\d{1,4}(?:[.,]\d{1,2})? ?[xX×] ?\d{1,4}(?:[.,]\d{1,2})?)(?![\d.,]| ?[xX×])")


def size_from_designation(columns: list[Column]) -> Column | None:
    for column in columns:
        if column.form != "text":
            continue
        sizes = replace(column.taking(_SIZE), label=Label())
        if sum(map(bool, sizes.cells)) >= 0.8 * sum(map(bool, column.cells)):
            sizes.style = "decimal_comma" if any("," in text for text in sizes.texts()) else "decimal_point"
            return sizes
    return None
