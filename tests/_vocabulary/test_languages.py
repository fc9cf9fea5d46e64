import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import clampcat
from clampcat._build.cache.fingerprint import READER_TOPICS
from clampcat._vocabulary.labels import fold
from clampcat._vocabulary.phrases import LANGUAGES, Phrases, topic_by_language

PACKAGE = Path(clampcat.__file__).parent
TOPICS = sorted({path.stem for path in LANGUAGES.glob("*/*.yaml")})


@pytest.mark.parametrize("topic", TOPICS)
def test_every_key_lists_patterns(topic):
    for language, keys in topic_by_language(topic).items():
        for key, entries in keys.items():
            assert isinstance(entries, list) and all(isinstance(e, str) for e in entries), (language, key)
            assert Phrases(topic)[key].pattern


def test_folding_writes_umlauts_out_and_drops_accents():
    assert fold("Couple  RÉDUIT, Größe, presión") == "couple reduit, groesse, presion"
    assert fold("Maße") != fold("Masse")


def test_extraction_is_repeated_when_its_words_change():
    sources = "".join(path.read_text("utf-8") for path in (PACKAGE / "extract").rglob("*.py"))
    used = set(re.findall(r'(?:Phrases|topic_by_language)\("(\w+)"\)', sources))
    assert used and used <= set(READER_TOPICS)


def test_a_new_language_is_a_new_folder(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "clampcat")
    folder = tmp_path / "clampcat/_vocabulary/languages/fi"
    folder.mkdir()
    (folder / "columns.yaml").write_text("weight: ['paino']\n")
    (folder / "prose.yaml").write_text("telling_word: ['\\b(?:ja|on)\\b']\n")
    script = (
        "from clampcat._vocabulary.labels import concepts_in\n"
        "from clampcat.clean._prose.language import detect_language\n"
        "print(*concepts_in('Paino'), detect_language(['akseli ja napa']))"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert printed.split() == ["weight", "fi"]
