import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat.clean._prose.language import detect_language
from tests.support.prose import read

CENTRING, NOT_CENTRING = {"self_centring": True}, {"self_centring": False}
SHIFT, NO_SHIFT = {"axial_shift": True}, {"axial_shift": False}
DOWN_TO_60 = {"min_tightening_ratio": 0.6}
H8 = {"shaft_fit": "h8", "hub_fit": "H8"}


def announced(low, high):
    return {"announced_min_diameter_mm": low, "announced_max_diameter_mm": high}


WORDINGS = {
    "Anzugsmoment: Absenkung auf 60 % zulässig": DOWN_TO_60,
    "Sizes up to 40 mm are self-centring.": {},
    "Für d > 100 mm darf das Anzugsmoment auf 60 % reduziert werden.": {},
    "The CD 7 is self-centring.": {},
    "Keyed joints cause axial movement of the hub during assembly.": {},
    "Self-centring is not provided.": NOT_CENTRING,
    "Eine Selbstzentrierung ist nicht gegeben.": NOT_CENTRING,
    "It is not designed to be self-centring.": NOT_CENTRING,
    "Self-centring: ✗": NOT_CENTRING,
    "Self-centering with no axial movement of the hub": CENTRING | NO_SHIFT,
    "For self-centring applications use our other products.": {},
    "It lacks self-centring.": NOT_CENTRING,
    "Limited self-centring capability.": {},
    "Eine axiale Verschiebung der Nabe beim Anziehen ist unmöglich.": NO_SHIFT,
    "Beim Anziehen ist eine axiale Verschiebung der Nabe nicht auszuschließen.": SHIFT,
    "Axial movement of the hub during tightening cannot be avoided.": SHIFT,
    "Do not prevent the axial movement of the hub during tightening.": SHIFT,
    "Against a shoulder there is no axial movement of the hub.": {},
    "Tolerances h9/H9 are not permitted; use h8/H8.": H8,
    "The run-out of the shaft must not exceed 0.01 mm.": {},
    "With two units in series the hub diameter must be multiplied by 1.2.": {},
    "A reduction of the tightening torque of up to 40 % is permitted.": DOWN_TO_60,
    "A reduction of the tightening torque to a minimum of 60 % is permitted.": DOWN_TO_60,
    "A 40 % reduction in tightening torque is permissible.": DOWN_TO_60,
    "Das Anzugsmoment kann um ca. 40 % verringert werden.": DOWN_TO_60,
    "The tightening torque may be up to 40 % below the table value.": DOWN_TO_60,
    "The tightening torque may be reduced up to 60 % of the table value.": DOWN_TO_60,
    "The tightening torque may be reduced up to 40 % of the table value.": {},
    "Eine Reduzierung des Anzugsmoments bis 40 % ist zulässig.": {},
    "Screws should get at least 50 % of the tightening torque before the hub is aligned.": {},
    "Self-centering": CENTRING,
    "Self centring, no keyway needed": CENTRING,
    "Spielfrei und selbstzentrierend": CENTRING,
    "Der Satz zentriert die Nabe zur Welle.": CENTRING,
    "Selbstzentrierung: ja": CENTRING,
    "Non-self-centering design": NOT_CENTRING,
    "Nichtselbstzentrierend": NOT_CENTRING,
    "The unit is not\nself-centring.": NOT_CENTRING,
    "It doesn't self-center.": NOT_CENTRING,
    "Keine Selbstzentrierung": NOT_CENTRING,
    "Der Satz zentriert nicht selbst.": NOT_CENTRING,
    "Self-centering: no": NOT_CENTRING,
    "Eine Vorzentrierung der Nabe ist erforderlich.": NOT_CENTRING,
    "Eine Vorzentrierung ist nicht erforderlich.": {},
    "Bedingt selbstzentrierend": {},
    "Choose another type if a self-centring part is wanted.": {},
    "Hohe Zentriergenauigkeit": {},
    "The hub moves axially during tightening.": SHIFT,
    "Slight axial movement of the hub": SHIFT,
    "Beim Spannen verschiebt sich die Nabe axial.": SHIFT,
    "Axial displacement: yes": SHIFT,
    "No axial hub movement during installation": NO_SHIFT,
    "The hub does not move axially while the screws are tightened.": NO_SHIFT,
    "Beim Anziehen gibt es keine axiale\nVerschiebung.": NO_SHIFT,
    "Die Nabe wird beim Spannen nicht axial verschoben.": NO_SHIFT,
    "A flange prevents axial movement of the hub.": NO_SHIFT,
    "Kein Axialversatz": NO_SHIFT,
    "Axiale Verschiebung\nToleranzen": {},
    "Wenn die Nabe anliegt, ist kein axialer Versatz möglich.": {},
    "The rings move axially when the screws are tightened.": {},
    "Tolerances: shaft h8, hub bore H8": H8,
    "Passung H8/h8": H8,
    "Tolerances\nShaft: h8\nHub: H8": H8,
    "Shaft tolerance k9 to h9": {"shaft_fit": "k9 to h9"},
    "Shaft h6 up to 38 mm, h8 over 38 mm": {"shaft_fit": "h6 (up to 38 mm); h8 (over 38 mm)"},
    "Welle d 18–30 mm: j6": {"shaft_fit": "j6 (18 to 30 mm)"},
    "Screws M8 for the hub": {},
    "Welle H8": {},
    "Rautiefe Rz ≤ 16 µm": {"roughness_rz_um": 16},
    "Surface finish Ra 0.8 - 3.2 µm": {"roughness_ra_um": 3.2},
    "Shaft Ra 1,6, hub Ra 3,2": {"roughness_ra_um": 1.6},
    "Finish 125 µin Ra or better": {"roughness_ra_um": 3.175},
    "Oberfläche Rz16": {"roughness_rz_um": 16},
    "Rt 16 Ra 3 Rz 13": {"roughness_rt_um": 16, "roughness_ra_um": 3, "roughness_rz_um": 13},
    "Concentricity between 0.02 and 0.04 mm": {"concentricity_mm": 0.04},
    'Runout within .002"': {"concentricity_mm": 0.0508},
    "Rundlauffehler max. 20 µm": {"concentricity_mm": 0.02},
    "The tightening torque may be reduced by up to 40%.": {"min_tightening_ratio": 0.6},
    "The screw torque must not be reduced below 70 %.": {"min_tightening_ratio": 0.7},
    "Das Anzugsmoment darf um 20 % verringert und um 5 % erhöht werden.": {
        "min_tightening_ratio": 0.8,
        "max_tightening_ratio": 1.05,
    },
    "Zulässige Abweichung des Anziehmoments ±5 %": {
        "min_tightening_ratio": 0.95,
        "max_tightening_ratio": 1.05,
    },
    "Das Anzugsmoment darf nicht auf 60 % reduziert werden.": {},
    "With greased screws the tightening torque must be reduced by 20 %.": {},
    "The transmissible torque can be reduced to 60 %.": {},
    "Two units in series carry 1.9 times the torque.": {"stacking_factor_2": 1.9},
    "Bei 2, 3 oder 4 Elementen hintereinander: Faktor 1,55, 1,85 bzw. 2,02": {
        "stacking_factor_2": 1.55,
        "stacking_factor_3": 1.85,
        "stacking_factor_4": 2.02,
    },
    "Nr. 3 AB 12\nMt = Tabellenwert • 2,7": {"stacking_factor_3": 2.7},
    "Use a safety factor of 1.5 for two units.": {},
    "d 20 – 900 mm": announced(20, 900),
    "Für Wellendurchmesser\nvon 6 bis 130 mm": announced(6, 130),
    "Shaft sizes from 3/4 to 2 1/2 inch": announced(19.05, 63.5),
    "d 6 – 95 mm\nd 100 – 540 mm": announced(6, 540),
    "Other diameters from 200 to 400 mm on request": {},
    "Self-centering No": NOT_CENTRING,
    "Self-centring: –": {},
    "During assembly the hub is displaced in the axial direction.": SHIFT,
    "The hub does not move during tightening.": NO_SHIFT,
    "Die Nabe verschiebt sich beim Anziehen der Schrauben nicht.": NO_SHIFT,
    "Axial movement during tightening, common elsewhere, does not occur.": NO_SHIFT,
    "Welle: h8 / Nabe: H8 / Rz ≤ 16 µm": H8 | {"roughness_rz_um": 16},
    "Shaft h8 (d ≤ 38 mm: h6)": {"shaft_fit": "h8; h6 (up to 38 mm)"},
    "Wellen: Passungen zwischen k11 und h11": {"shaft_fit": "k11 to h11"},
    "The roughness Rz must not exceed 16 µm.": {"roughness_rz_um": 16},
    "Zulässiges Anzugsmoment: 60 % bis 110 %": {"min_tightening_ratio": 0.6, "max_tightening_ratio": 1.1},
    "First apply at least 50 % of the tightening torque.": {},
    "If the tightening torque is reduced by 20 %, the hub may slip.": {},
    "Shaft diameters between 20 and 200 mm": announced(20, 200),
    "Rigid coupling": {"kind": "rigid_coupling"},
    "It can also serve as a rigid coupling.": {},
}


@pytest.mark.parametrize("text", WORDINGS)
def test_wording(text):
    facts, _ = read("AB 12", *text.split("\n"), "[AB 12]")
    assert facts == {"AB 12": WORDINGS[text]}


def test_rules_of_a_sheet_without_ratings_belong_to_the_document():
    _, rows = read(
        "KEINE AXIALE VERSCHIEBUNG",
        "Liegt die Nabe an einer Schulter, wandert sie nicht. Übertragen werden dann 65 % der Last.",
        "The first set carries 100 %. The second set carries 55 %.",
    )
    assert [(row["series"], row["fact"], row["value"], row["line"]) for row in rows["series_facts"]] == [
        (None, "shoulder_load_ratio", "0.65", 2),
        (None, "second_set_load_ratio", "0.55", 3),
    ]


@pytest.mark.parametrize(
    ("texts", "language"),
    [
        (["Drehmoment in Nm", "Gewicht"], "de"),
        (["Torque in Nm", "Weight"], "en"),
        (["Drehmoment / Torque", "Gewicht / Weight"], "de+en"),
        (["d D 20 47"], None),
    ],
)
def test_language(texts, language):
    assert detect_language(texts) == language


WORDS = sorted(
    {word for text in WORDINGS for word in text.split()} | {"AB 12", "AB 13:", "§", "wie", "0", "-"}
)


@given(st.lists(st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join) | st.text(), max_size=6))
def test_any_text_gives_facts_only_for_the_tables_series(lines):
    facts, rows = read(*(f" {line}" for line in lines), "[AB 12]", "[AB 13]")
    assert {row["series"] for row in rows["series_facts"]} <= {None, *facts}
