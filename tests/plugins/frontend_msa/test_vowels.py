import subprocess
import sys
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nutq.script import split_letters, strip_marks

EVERYDAY = [
    "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ",
    "أَعْلَنَتْ الْحُكُومَةُ عَنْ خُطَّةٍ جَدِيدَةٍ",
    "لَمْ يَكْتُبْ رِسَالَةً",
    "يُرِيدُ أَنْ يُسَافِرَ إِلَى مِصْر",
    "مَنْ أَنْتَ؟",
    "فِي بَيْتِهِمْ",
    "الْحَمْدُ لِلَّهِ رَبِّ الْعَالَمِينَ",
    "رَضِيَ اللَّهُ عَنْهُ",
    "إِنْ شَاءَ اللَّهُ غَدًا",
    "حَسَنًا.",
    "لَنْ أَنْسَاكَ أَبَدًا",
    "فَوْقَ التِّلَالِ",
    "مِنْ لَنْدَن",
    "سُورَةُ فَاطِر",
]
COMMANDS = ["احْفَظِ الصُّورَةَ", "انْقُرْ هُنَا مِنْ فَضْلِكَ", "لَا تَفْتَحِ النَّافِذَةَ الْآنَ"]
PASSIVES = ["قُتِلَ ثَلَاثَةُ أَشْخَاصٍ", "يُسْتَخْدَمُ الْحَدِيدُ فِي الْبِنَاءِ"]
ADJECTIVES = ["بَيْتٌ كَبِيرٌ", "هَذِهِ مَدِينَةٌ حَصِينَةٌ"]
DUALS = [
    "بَيْنَ الْفَرِيقَيْنِ الْمُتَنَافِسَيْنِ",
    "فِي الْكِتَابَيْنِ الْجَدِيدَيْنِ",
    "الرَّجُلَانِ ذَهَبَا إِلَى السُّوقِ",
    "طَرَفَا النِّزَاعِ اتَّفَقَا",
]
NAMES = ["تِيكْ تُوكْ", "جَاءَ مُحَمَّدٌ إِلَى الْبَيْتِ", "قَالَ هِينْدْرِيكْسْ إِنَّ الْأَمْرَ سَهْلٌ"]


@pytest.mark.parametrize("vowelled", [*EVERYDAY, *COMMANDS, *PASSIVES, *ADJECTIVES, *DUALS, *NAMES])
def test_marks_are_restored(reader, vowelled):
    restored = reader.words(strip_marks(vowelled))
    assert reader.phones(restored) == reader.phones(vowelled)


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("الى", "ʔilaː"),
        ("فى المدرسه", "filmadrasah"),
        ("هو اكبر", "huwaʔakbar"),
        ("في الإستخدام", "filistixdaːm"),
        ("سيارة جميله", "sajjaːratundʒamiːlah"),
        ("فكره جديده", "fikratundʒadiːdah"),
        ("لاأعرف", "laːʔaʕrif"),
        ("لايمكن فتح الباب", "laːjumkinufatħulbaːb"),
        ("ياأخي", "jaːʔaxiː"),
    ],
)
def test_common_slips_are_read_as_meant_but_not_respelled(reader, text, phones):
    assert reader.phones(text) == phones
    assert reader.letters(text) == text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("كل شئ هنا", "كل شيء هنا"),
        ("هذا الشىء", "هذا الشيء"),
        ("على الشاطىء", "على الشاطئ"),
        ("الجو هاديء", "الجو هادئ"),
        ("طقس سيء", "طقس سيئ"),
        ("القطار بطئ", "القطار بطيء"),
    ],
)
def test_a_last_hamza_beside_ya_is_respelled(reader, typed, meant):
    assert reader.words(typed) == reader.words(meant)


@pytest.mark.parametrize("text", ["ملئ الكأس", "لم يضئ المصباح", "ماء وضوء ومبادئ", "رجل بريء"])
def test_a_last_hamza_that_is_rightly_spelled_is_kept(reader, text):
    assert reader.letters(text) == text


@pytest.mark.parametrize(
    ("text", "phones"),
    [("في العالِم", "filʕaːlim"), ("في العالَم", "filʕaːlam"), ("قد علّم", "qadʕallam"), ("لَايمكن", "laːjumkin")],
)
def test_a_typed_mark_decides_the_word(reader, text, phones):
    assert reader.phones(text) == phones


MARKS = ["", "", *"َُِّْ"]
LETTERS = st.tuples(st.sampled_from("ءأإئؤبتجدرسعفقكلمنه"), st.sampled_from(MARKS))


@settings(derandomize=True, max_examples=100, deadline=None)
@given(letters=st.lists(LETTERS, min_size=5, max_size=8, unique_by=lambda letter: letter[0]))
def test_typed_letters_and_marks_are_kept(engine, letters):
    typed = "".join(base + mark for base, mark in letters)
    restored = split_letters(engine.normalize(typed))
    assert [letter.base for letter in restored] == [base for base, _ in letters]
    assert all(mark in letter.marks for (_, mark), letter in zip(letters, restored, strict=True))


def test_vowelled_text_is_left_as_it_is(reader):
    text = unicodedata.normalize("NFC", "كُتُبُ الفَلَّاحِ فِي بَيْتِه صَبَاحاً")
    assert reader.words(text) == text


def test_the_model_is_loaded_only_when_a_word_needs_it():
    script = """if True:
        import sys, nutq
        engine = nutq.Engine()
        engine.phonemize(sys.argv[1])
        print("onnxruntime" in sys.modules)
        engine.phonemize(sys.argv[2])
        print("onnxruntime" in sys.modules)
    """
    texts = ["وَصَلَ هذا الْقِطَارُ الجَديدُ من دمشق في 3 سَاعَاتٍ", "كتب الدرس"]
    done = subprocess.run([sys.executable, "-c", script, *texts], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["False", "True"]


def test_a_dictionary_wins_over_the_sentence(make_reader, tmp_path):
    dictionary = tmp_path / "words.txt"
    dictionary.write_text("الولد الْوُلْد\n", encoding="utf-8")
    assert "lwuld" in make_reader(dictionaries=[dictionary]).phones("ذهب الولد إلى المدرسة")


def with_endings(engine, text, endings):
    return engine.normalize(text, settings={"msa.endings": endings})


def test_no_case_ending_is_added_if_none_is_wanted(engine):
    wanted = "ذَهَبَ الْمُعَلِّمُونَ إِلَى بَيْتِهِ فِي يَوْم جَمِيل"
    assert with_endings(engine, strip_marks(wanted), "none") == unicodedata.normalize("NFC", wanted)


def test_a_typed_ending_is_kept_if_none_is_wanted(engine):
    assert with_endings(engine, "في يومٍ جميل", "none") == "فِي يَوْمٍ جَمِيل"


@pytest.mark.parametrize(
    ("text", "phones"), [("في مدينة كبيرة", "fiːmadiːnakabiːrah"), ("في مدينة دمشق", "fiːmadiːnatdimaʃq")]
)
def test_ta_marbuta_with_no_ending_is_heard_only_in_construct(engine, text, phones):
    said = engine.transcribe(text, "phones", settings={"msa.endings": "none"})
    assert said.replace(" ", "").removesuffix("_") == phones


def test_sure_endings_are_some_of_the_full_ones(engine):
    text = "في مدينة كبيرة، كتاب وقلم ودفتر، علم حسن، ثم عمل شعر جميل قبل يوم واحد"
    full, sure, none = (with_endings(engine, text, endings).split() for endings in ("full", "sure", "none"))
    assert all(word in pair for word, *pair in zip(sure, full, none, strict=True))
    assert sure[1] == full[1] != none[1]
    assert sure != full


def test_a_homograph_is_doubted_and_its_alternatives_can_be_pasted(engine):
    text = "في البيت علم"
    doubt = engine.doubts(text)[0]
    assert text[slice(*doubt.span)] == "علم"
    assert doubt.reading == engine.normalize(text).split()[-1]
    assert 0.05 < doubt.confidence < 0.95
    assert doubt.alternatives
    for alternative in doubt.alternatives:
        assert engine.normalize(text.replace("علم", alternative)).split()[-1] == alternative


def test_an_unlisted_name_is_doubted_most(engine):
    text = "وصل الرئيس شنبرتسكل إلى العاصمة"
    assert text[slice(*engine.doubts(text)[0].span)] == "شنبرتسكل"


def test_vowelled_text_has_no_doubts(engine):
    assert engine.doubts("ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ") == []


WORDS = st.lists(st.sampled_from("ءآأؤإئابةتجدرسعفقكلمنهوىي"), min_size=1, max_size=7).map("".join)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(words=st.lists(WORDS, min_size=1, max_size=4))
def test_any_letters_get_a_reading_and_doubts_that_are_probabilities(engine, words):
    text = " ".join(words)
    assert engine.phonemize(text).phones
    assert all(0 < doubt.confidence < 1 for doubt in engine.doubts(text))
