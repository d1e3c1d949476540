import itertools
import unicodedata

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from nutq import InputError, Pause, hookimpl


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("د. سعيد", "الدكتور سعيد"),
        ("أ.د. سعيد", "الأستاذ الدكتور سعيد"),
        ("أ. فاطمة", "الأستاذة فاطمة"),
        ("أ. د. مريم", "الأستاذة الدكتورة مريم"),
        ("قالت د. نور", "قالت الدكتورة نور"),
        ("زارت م. أسامة", "زارت المهندس أسامة"),
        ("فيتامين د. نعم", "فيتامين دال. نعم"),
        ("جورج و. بوش", "جورج واو بوش"),
        ("إلخ", "إلى آخره"),
        ("ص 5", "صفحة خمسة"),
        ("محمد ﷺ", "محمد صلى الله عليه وسلم"),
        ("محمد (ص)", "محمد صلى الله عليه وسلم"),
        ("عمر \ufd41", "عمر رضي الله عنه"),
        ("الله\ufdff", "الله عز وجل"),
        ("النووي (ت: 676هـ)", "النووي توفي سنة ستمئة وست وسبعين للهجرة"),
        ("ت: 0123", "هاتف صفر واحد اثنان ثلاثة"),
        ("نعم اهـ", "نعم انتهى"),
        ("أ ف ب", "ألف فاء باء"),
        ("تــــاريــــخ", "تاريخ"),
        ("ﺍﻟﺴﻼﻡ ﻋﻠﻴﻜﻢ", "السلام عليكم"),
        ("األول", "الأول"),
        ("کتاب جدید علی", "كتاب جديد على"),
        ("\u202bكت\u200fاب\u202c\u00a0جديد\u200bهنا", "كتاب جديد هنا"),
        ("جمييييل", "جميل"),
        ("عبدالله", "عبد الله"),
        ("لـBBC", "ل بي بي سي"),
        ("YouTube", "يوتيوب"),
        ("آب", "آب"),
    ],
)
def test_cleaning_and_expanding(reader, text, letters):
    assert reader.letters(text) == letters
    assert not reader.warnings


@pytest.mark.parametrize("form", ["NFC", "NFD", "NFKC", "NFKD"])
def test_every_normal_form_reads_alike(reader, form):
    text = "إِنَّ الْمُؤْمِنَ آمَنَ بِشَيْءٍ، وسئل عن 3 أسئلة"
    assert reader.words(unicodedata.normalize(form, text)) == reader.words(text)


@pytest.mark.parametrize(
    ("text", "letters", "warning"),
    [
        ("نعم 😀", "نعم", "column 5: the emoji"),
        ("\ufd5fقُلْ", "قل", "put it in ﴿ ﴾"),
        ("نعم 你好", "نعم", "'你好' cannot be read"),
        ("هذا https://example.com/a?b=1.", "هذا رابط.", "the address 'https://example.com/a?b=1'"),
        ("a.b@example.org", "بريد إلكتروني", "the address"),
        ("zilm", "زلم", "'zilm' is read roughly"),
    ],
)
def test_nothing_is_skipped_or_guessed_in_silence(reader, text, letters, warning):
    assert reader.letters(text) == letters
    assert len(reader.warnings) == 1
    assert warning in reader.warnings[0]


@pytest.mark.parametrize("text", ["...", "؟! -", "😀", "ـــ"])
def test_text_with_no_words_is_refused(reader, text):
    with pytest.raises(InputError, match="nothing to read"):
        reader.words(text)


def pauses(engine, text):
    return [word.pause for word in engine.phonemize(text).words]


def test_punctuation_gives_pauses(engine):
    assert pauses(engine, "نَعَمْ، لَا. كَيْفَ؟! هُنَا! «هُوَ» هِيَ (نَحْنُ)،") == [
        Pause.COMMA,
        Pause.STOP,
        Pause.QUESTION,
        Pause.EXCLAMATION,
        Pause.NONE,
        Pause.PHRASE,
        Pause.COMMA,
    ]


def test_an_earlier_plugins_pauses_and_tags_are_kept(make_reader):
    class Marker:
        @hookimpl
        def nutq_normalize(self, words):
            return [evolve(word, pause=Pause.PHRASE, tags=frozenset({str(at)})) for at, word in enumerate(words)]

    words = make_reader(plugins=[Marker()]).engine.phonemize("إلخ 25 «هُنَا»").words
    assert [word.tags for word in words] == [{"0"}, {"0"}, {"1"}, {"1"}, {"2"}]
    assert [word.pause for word in words[:4]] == [Pause.NONE, Pause.PHRASE] * 2


def test_decimals_and_abbreviations_end_no_sentence(engine):
    assert set(pauses(engine, "دَفَعَ د. سَعِيدٌ 3.5 ر.س هُنَا")[:-1]) == {Pause.NONE}


def test_a_long_run_is_phrased_before_a_new_clause(engine):
    clause = "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ فِي الصَّبَاحِ مَعَ أَخِيهِ الصَّغِيرِ"
    words = engine.phonemize(f"{clause} ثُمَّ {clause}").words
    assert [at for at, word in enumerate(words) if word.pause is Pause.PHRASE] == [8]


def test_phrases_and_sentences_are_bounded(engine):
    found = pauses(engine, "كَتَبَ " * 500)
    assert max(len(list(run)) for pause, run in itertools.groupby(found) if pause is Pause.NONE) < 16
    assert max(len(list(run)) for _, run in itertools.groupby(found, lambda pause: pause.ends_sentence)) < 64


@pytest.mark.parametrize(
    ("text", "limit"),
    [("بت" * 101, "200 letters"), ("ab" * 101, "200 letters"), ("1" * 201, "200 digits"), ("ب" + "َ" * 31, "marks")],
)
def test_limits(reader, text, limit):
    with pytest.raises(InputError, match=f"line 1, column .*{limit}"):
        reader.words(f"نعم {text}")


ANY_CHARACTER = st.integers(0, 0x10FFFF).map(chr)
PIECES = [*"ءآأإئابةتثلمنهوىيکًٌٍَُِّْٰـ0123456789٣.,:/-+%$()،؟ \u200fﷺ½ab😀", " ", " ", " ال", " في ", " الساعة ", " عام "]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(text=(st.lists(st.sampled_from(PIECES), max_size=25) | st.lists(ANY_CHARACTER, max_size=12)).map("".join))
def test_any_text_is_read_or_refused_and_normalizing_twice_changes_nothing(engine, text):
    try:
        engine.check(text)
        normalized = engine.normalize(text)
    except InputError:
        return
    assert engine.phonemize(text).phones
    assert engine.normalize(normalized + "\n") == normalized
