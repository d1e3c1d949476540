import subprocess
import sys
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nutq.script import split_letters, strip_marks


@pytest.mark.parametrize(
    "vowelled",
    [
        "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ",
        "أَعْلَنَتْ الْحُكُومَةُ عَنْ خُطَّةٍ جَدِيدَةٍ",
        "لَمْ يَكْتُبْ رِسَالَةً",
        "يُرِيدُ أَنْ يُسَافِرَ إِلَى مِصْر",
        "مَنْ أَنْتَ؟",
        "فِي بَيْتِهِمْ",
        "الْحَمْدُ لِلَّهِ رَبِّ الْعَالَمِينَ",
        "رَضِيَ اللَّهُ عَنْهُ",
        "إِنْ شَاءَ اللَّهُ غَدًا",
    ],
)
def test_marks_are_restored(reader, vowelled):
    restored = reader.words(strip_marks(vowelled))
    assert reader.phones(restored) == reader.phones(vowelled)


@pytest.mark.parametrize(
    ("text", "phones"),
    [("الى", "ʔilaː"), ("فى المدرسه", "filmadrasah"), ("هو اكبر", "huwaʔakbar"), ("في الإستخدام", "filistixdaːm")],
)
def test_common_slips_are_read_as_meant_but_not_respelled(reader, text, phones):
    assert reader.phones(text) == phones
    assert reader.letters(text) == text


@pytest.mark.parametrize(
    ("text", "phones"), [("في العالِم", "filʕaːlim"), ("في العالَم", "filʕaːlam"), ("قد علّم", "qadʕallam")]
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
