import re
import unicodedata
from importlib.resources import files

import pytest

from nutq.script import strip_marks
from nutq_msa.lexicon.analysis import forms_of


@pytest.mark.parametrize("name", ["function_words", "nouns", "verbs", "names"])
def test_every_listed_word_is_well_typed_and_is_found(engine, name):
    text = (files("nutq_msa") / "lexicon" / "data" / f"{name}.txt").read_text(encoding="utf-8")
    words = re.findall(r"[\u0621-\u06af]+", re.sub("#.*", "", text))
    assert text == unicodedata.normalize("NFC", text)
    assert engine.check(" ".join(words)) == []
    assert [word for word in words if not forms_of(strip_marks(word))] == []


@pytest.mark.parametrize(
    "form",
    ["وَبِمَدْرَسَتِهِمْ", "لِلُّغَةِ", "أَصْدِقَائِهِ", "مُسْتَشْفَيَاتٌ", "اللُّبْنَانِيُّونَ", "سَيَكْتُبُونَ", "قُلْنَا", "كُتِبَتْ", "دَعَوْهُ", "عَلَيْهِمْ"],
)
def test_listed_words_are_inflected(form):
    assert unicodedata.normalize("NFC", form) in [found.text for found in forms_of(strip_marks(form))]
