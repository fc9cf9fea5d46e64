"""Labels in Italian, French and Spanish, alone and stacked with German and English."""

import pytest

from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.phrases import COMMON, topic_by_language
from tests.clean._ratings.test_columns import FULL, assert_full
from tests.support.grids import body, clean

HEADERS = {
    "it": "Diametro albero|Diametro esterno|Larghezza|Momento torcente|Forza assiale|Pressione sull'albero|"
    "Pressione sul mozzo|Numero viti|Viti di serraggio|Coppia di serraggio|Peso",
    "fr": "Ø arbre|Ø extérieur|Largeur totale|Couple transmissible|Effort axial|Pression sur l'arbre|"
    "Pression sur le moyeu|Nombre de vis|Vis de serrage|Couple de serrage des vis|Masse",
    "es": "Diámetro del eje|Diámetro exterior|Ancho|Par transmisible|Fuerza axial|Presión en el eje|"
    "Presión en el cubo|Nº de tornillos|Rosca|Par de apriete|Peso",
    "de": "Wellendurchmesser|Außendurchmesser|Breite|Drehmoment|Axialkraft|Flächenpressung Welle|"
    "Flächenpressung Nabe|Anzahl|Schrauben|Anzugsmoment|Gewicht",
    "en": "Shaft diameter|Outer diameter|Width|Torque|Thrust|Shaft pressure|Hub pressure|Quantity|Screws|"
    "Tightening torque|Weight",
}
LANGUAGES = {code: keys for code, keys in topic_by_language("columns").items() if code != COMMON}


@pytest.mark.parametrize("header", [*list(HEADERS.values())[:3], "\n".join(HEADERS.values())])
def test_a_whole_header(header):
    assert_full(clean(f"{header}\n{FULL}", series="AB 1"))


@pytest.mark.parametrize(
    "label",
    [
        *("Momento flettente", "Coppia ridotta", "Coppia di smontaggio", "Coppia di serraggio"),
        *("Moment de flexion", "Couple réduit", "Couple de desserrage", "Couple de serrage"),
        *("Momento flector", "Par reducido", "Par de desmontaje", "Par de apriete"),
    ],
)
def test_another_moment_is_no_torque(label):
    assert clean(f"d|D|{label} Nm\n" + body("{d}|{D}|{M}"), series="AB 1")["ratings"] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_language_that_can_name_a_meaning_has_the_words_against_it(code):
    own, common = set(LANGUAGES[code]), set(topic_by_language("columns")[COMMON])
    # Spelled alike in these languages: "min.", "tolerance", "b x h"; `partial` is in legend.yaml.
    known = (
        own
        | (common & {"least", "tolerance", "other_pair"})
        | {"partial"} & set(topic_by_language("legend")[code])
    )
    for meaning in meanings().values():
        if any(needed & own for needed, _ in meaning.words):
            assert meaning.never - known == set(), meaning.name


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_language_knows_the_columns_of_other_products(code):
    keys = topic_by_language("other_columns")
    assert keys[code].keys() == keys["en"].keys()
