"""What one line says as a title."""

import pytest

from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.titles import read_title
from clampcat.clean._outline.vendor import propose_vendor
from clampcat.extract._model import Text

USAGE = Usage.of(["Note the hub", "Alphalock® bushings", "GRIPEX®"], "Acme")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("4471 Standard-Range", "4471"),
        ("4471 Half/Split (Heavy-Range)", "4471"),
        ("Typ 52 Shrink Discs matching Beta – helical gears", "52"),
        ("KLMN", "KLMN"),
        ("KLMN - KLMO", "KLMN, KLMO"),
        ("Gripmax GT – Inch", "Gripmax GT"),
        ("Gripmax Mini - metric", "Gripmax Mini"),
        ("Alphalock Mini", "Alphalock Mini"),
        ("GRIPEX® AB 100 Clamping elements", "AB 100"),
        ("ABC-LOCK® 5A - Not self-centering", "ABC-LOCK 5A"),
        ("POWER-LOCK AS Series", "AS"),
        ("KL Series Multipurpose", "KL"),
        ("Gripmax DELTA", "Gripmax DELTA"),
        ("ABC-LOCK PSX-K", "ABC-LOCK PSX-K"),
        ("Series C200", "C200"),
        ("Locking Assemblies COM-B, Stainless", "COM-B"),
        ("Clamping Sets SSG", "SSG"),
        ("3.2 Locking assemblies for bending moments AbC 7012.2", "AbC 7012.2"),
        ("AB 21 similar to AB 20", "AB 21"),
        ("AB 21 (AB 20 with collar)", "AB 21"),
        ("Calettatore autocentrante tipo CON 10", "CON 10"),
        ("Frette de serrage série 3071", "3071"),
        ("Casquillo de fijación modelo KLM", "KLM"),
        ("Schrumpfscheibe Typ ABC Baureihe 22", "ABC 22"),
        ("23350 Shaft-hub clamping sets Form A", "23350"),
        ("NOTE", ""),
        ("ACME", ""),
        ("2024 Catalog", ""),
        ("1200 Nm", ""),
        ("Locking Assemblies", ""),
        ("SELF-CENTRING LOCKING ASSEMBLIES", ""),
        ("Torque MT", ""),
        ("TKN 1) [Nm]", ""),
        ("Performance Data Table", ""),
    ],
)
def test_the_names_of_a_heading(text, names):
    title = read_title(text, True, USAGE)
    assert ", ".join(title.names if title else ()) == names


@pytest.mark.parametrize(
    ("text", "product"),
    [
        ("Shrink discs for gearboxes", "shrink_disc"),
        ("Gearbox shrink discs", "shrink_disc"),
        ("Hub with clamping set AB 200", "ours"),
        ("Locking assemblies and shrink discs", "ours"),
        ("Keyless locking couplings", "ours"),
        ("Starre Wellenkupplung", "rigid_coupling"),
        ("Giunti rigidi", "rigid_coupling"),
        ("Unità di calettamento", "ours"),
        ("Éléments de serrage", "ours"),
        ("Discos de contracción", "shrink_disc"),
        ("Clamping ring couplings", "other"),
        ("Flexible shaft couplings", "other"),
        ("Sprockets with locking assembly", "other"),
        ("Taper bushes", "other"),
        ("Taper-Spannbuchsen", "other"),
        ("Kettenräder", "other"),
        ("Pignoni per catene", "other"),
        ("Poulies dentées", "other"),
        ("Piñones", "other"),
        ("Locking assemblies and couplings", None),
        ("Selection for standard motors", None),
        ("Load-bearing width", None),
    ],
)
def test_the_product_of_a_heading(text, product):
    found = read_title(text, True).product
    assert (found and (found.kind or ("ours" if found.ours else "other"))) == product


@pytest.mark.parametrize(
    "text",
    [
        "See AB 12",
        "Ordering example: AB 12",
        "AB 12 ........ 14",
        "• AB 12",
        "The AB 12 fits.",
        "(AB 20 with collar)",
    ],
)
def test_a_mention_is_no_title(text):
    assert read_title(text) is None


@pytest.mark.parametrize(
    ("lines", "vendor"),
    [
        (["www.mueller-technik.de", "Müller Technik GmbH • Hauptstraße 1"], "Müller Technik"),
        (["info@acme.it", "www.acme.it", "www.youtube.com", "ACME catalog"], "ACME"),
        (["© 2031 Beta Drives, Inc."], "Beta Drives"),
        (["Locking assembly AB 1"], None),
    ],
)
def test_the_vendor_is_proposed(lines, vendor):
    assert propose_vendor(map(Text, lines)) == vendor
