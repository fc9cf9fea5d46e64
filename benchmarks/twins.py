"""Times the search for twins on catalogs of growing size.

    python benchmarks/twins.py [--rows 5000 20000 80000] [--names 2]

All series have the same standard sizes, which is the worst case. Each is sold under several names, and one
in ten has a misprinted weight.
"""

import argparse
import random
import time

import pyarrow.compute as pc

from clampcat._schema.arrow import Records, Tables
from clampcat.validate._merge.second_source import with_second_sources

SIZES = range(20, 220, 5)


def catalog(rows: int, names: int) -> Tables:
    records, rng = Records(), random.Random(1)
    for design in range(rows // len(SIZES) // names):
        stress, width = rng.uniform(60, 300), rng.randrange(20, 80)
        torques = [round(stress * rng.uniform(0.9, 1.1) * d**2.5 / 1000) for d in SIZES]
        for name in range(names):
            vendor = f"Vendor {design // 20}-{name}"
            for d, torque in zip(SIZES, torques, strict=True):
                misprinted = (design % 10, name, d) == (0, 0, 100)
                records.add(
                    "ratings",
                    row_id=f"{design}:{name}:{d}",
                    vendor=vendor,
                    document=f"{vendor}.pdf",
                    series=f"S {design}",
                    inner_diameter_mm=d,
                    shaft_diameter_mm=d,
                    outer_diameter_mm=d + 30,
                    width_mm=width,
                    torque_nm=torque,
                    weight_kg=round(3e-4 * (d + 15) * width * (1.2 if misprinted else 1), 2),
                )
    return records.tables()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, nargs="+", default=[5000, 20_000, 80_000])
    parser.add_argument("--names", type=int, default=2)
    arguments = parser.parse_args()
    with_second_sources(catalog(200, 2))  # the first call loads libraries
    for rows in arguments.rows:
        tables = catalog(rows, arguments.names)
        start = time.process_time()
        found = with_second_sources(tables)
        seconds = time.process_time() - start
        misprints = found["findings"].filter(pc.field("check_name") == "twin_differs").num_rows
        print(
            f"{rows:7} rows  {found['twin_series'].num_rows // 2:6} pairs  {misprints:5} misprints  "
            f"{seconds:6.2f} CPU s  {1e6 * seconds / rows:5.0f} µs a row"
        )


if __name__ == "__main__":
    main()
