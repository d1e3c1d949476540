import pytest

from nutq.phonology import SYMBOLS
from nutq_formant.codes import ADDED_PHONES, CODES, PHONES, choose_phones


@pytest.mark.parametrize(
    ("word", "codes"),
    [
        ("سَمَك", "1 27 10 19 10 16 1"),  # Table 3
        ("رَبِيع", "1 33 3 11 7 7 9 1"),  # Table 4
        ("أَطْفَال", "1 3 2 25 3 3 32 1"),  # Table 5
        # Table 1-b, which gives the code of one vowel in each word.
        ("قَلَم", "1 21 3 32 10 19 1"),
        ("مَقَال", "1 19 36 21 3 3 32 1"),
        ("قُطْن", "1 21 34 2 20 1"),
        ("جِبَال", "1 29 7 11 10 10 32 1"),
        ("طِفْل", "1 2 35 25 32 1"),
        ("صَغِير", "1 28 3 15 35 35 33 1"),
        ("فُول", "1 25 4 4 32 1"),
    ],
)
def test_the_papers_words(engine, word, codes):
    assert engine.transcribe(word, "multivox") == codes


def test_words_lines_and_geminates(engine):
    assert engine.transcribe("كُلُّ بَاب\n\nدُبّ", "multivox").split("\n") == [
        "1 16 4 32 32 4 1 11 10 10 11 1",
        "",
        "1 13 4 11 11 1",
    ]


def test_emphasis_stays_in_its_word_and_stops_at_a_palatal(engine):
    assert engine.transcribe("طَلَبَ لَبَن", "multivox") == "1 2 3 32 3 11 3 1 32 10 11 10 20 1"
    assert engine.transcribe("صِيَام", "multivox") == "1 28 35 22 10 10 19 1"


def test_emphasis_does_not_spread_in_recitation(engine):
    assert engine.transcribe("صَدَقَ", "multivox", mode="msa").startswith("1 28 3 13 3 21")
    assert engine.transcribe("صَدَقَ", "multivox", mode="quran") == "1 28 3 13 36 21 1"


def test_every_phone_has_one_of_36_codes():
    assert sorted(CODES.values()) == list(range(1, 37))
    assert set(ADDED_PHONES.values()) <= set(PHONES)
    assert set(choose_phones(sorted(SYMBOLS))) <= {*PHONES, *ADDED_PHONES}


def test_a_hidden_noon_takes_the_place_of_the_next_letter():
    assert [choose_phones(["ŋ", letter])[0] for letter in ("f", "t", "ʃ", "k", "q")] == ["ɱ", "n̞", "ɲ", "ŋ", "ɴ"]
