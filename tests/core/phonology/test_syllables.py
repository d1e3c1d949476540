import json

import pytest

from nutq.phonology import distance, realize


def test_syllables_cross_words_and_show_their_patterns(engine):
    assert engine.transcribe("فِي الْبَيْتِ، جَانٌّ", "syllables") == "fil(cVc) bajt(cVcc) _ dʒaːnn(cWcc) _"


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        ("كِتَابٌ", "kiˈtaːb"),
        ("مُعَلِّمٌ", "muˈʕallim"),
        ("كَتَبَهَا", "kaˈtabahaː"),
        ("الْوَلَدُ", "ʔalˈwalad"),
        ("مُسْتَقِلٌّ", "mustaˈqɪll"),
    ],
)
def test_stress_follows_weight_and_avoids_the_article(engine, word, ipa):
    assert engine.transcribe(word).replace("ɪ", "i") == f"{ipa} ‖".replace("ɪ", "i")


def test_json_has_spans_within_each_line(engine):
    line = json.loads(engine.transcribe("بَلْ\nقُلْ", "json", mode="quran").splitlines()[1])
    assert [word["span"] for word in line["words"]] == [[0, 4]]
    first = {"symbol": "q", "word": 0, "syllable": 0, "span": [0, 1], "stress": True, "heavy": True, "counts": None}
    assert first.items() <= line["phones"][0].items()
    assert (line["phones"][-1]["symbol"], line["phones"][-1]["syllable"]) == ("_", None)


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("ٱللَّهُ ٱلصَّمَدُ", "# ʔ a ɫː ɑː h u sˤː ɑ m a d ə #"),
        ("مِن قَبْلُ", "# m i ŋ q ɑ b ə l #"),
        ("مَن يَعْمَلْ", "# m a j̃ː a ʕ m a l #"),
    ],
)
def test_tajweed_becomes_sounds_of_the_same_total_length(engine, text, sounds):
    phones = engine.phonemize(text, mode="quran").phones
    realized = realize(phones, [0.1] * len(phones))
    assert " ".join(sound.name for sound in realized) == sounds
    assert sum(sound.duration for sound in realized) == pytest.approx(0.1 * len(phones))


def test_relatives_are_nearer_than_strangers():
    assert 0 == distance("t", "t") < distance("t", "tː") < distance("t", "d") < distance("t", "q") < distance("t", "uː")
