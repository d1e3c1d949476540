"""Any edition, any spelling, and anything that comes with a paste."""

import random
import re
import unicodedata

import pytest

import nutq
from nutq.script import strip_marks

AL_BAQARAH_5 = [
    "أُو۟لَـٰٓئِكَ عَلَىٰ هُدًى مِّن رَّبِّهِمْ ۖ وَأُو۟لَـٰٓئِكَ هُمُ ٱلْمُفْلِحُونَ",
    "أُو۟لَٰٓئِكَ عَلَىٰ هُدًۭى مِّن رَّبِّهِمْ وَأُو۟لَٰٓئِكَ هُمُ ٱلْمُفْلِحُونَ",
    "أُوْلَٰٓئِكَ عَلَىٰ هُدٗى مِّن رَّبِّهِمۡۖ وَأُوْلَٰٓئِكَ هُمُ ٱلۡمُفۡلِحُونَ\u00a0\ufc04",
    "أُولَٰئِكَ عَلَىٰ هُدًى مِّن رَّبِّهِمْ ۖ وَأُولَٰئِكَ هُمُ الْمُفْلِحُونَ",
    "أُولئكَ على هُدىً مِنْ ربِهم وأولئك هُمْ المفلحونْ",
    "اولئک علی هدی من ربهم و اولئک هم المفلحون",
    "\u200f۞ ﴿أولئك على هدى من ربهم وأولئك هم المفلحون ۝٥﴾ ۩ [البقرة: 5]",
    "\ufd5fأولئك على هدى من ربهم وأولئك هم المفلحون ٥\ufd5e [البقرة: 5]",
    "أولئك على هدى من ربهم وأولئك هم المفلحون (سورة البقرة)",
    "أولئك على هدى من ربهم وأولئك هم المفلحون - سورة البقرة، الآية 5",
    "2|5|أولئك على هدى من ربهم وأولئك هم المفلحون",
]


def sounds(utterance):
    return [(phone.symbol, phone.heavy, phone.counts, phone.rules) for phone in utterance.phones]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("text", AL_BAQARAH_5)
def test_every_edition_reads_alike(reciter, text, form):
    assert sounds(reciter.read(unicodedata.normalize(form, text))) == sounds(reciter.read(ref="2:5"))


@pytest.mark.parametrize(
    "damage",
    [
        lambda verse, rng: unicodedata.normalize("NFKC", verse),
        lambda verse, rng: unicodedata.normalize("NFKD", verse),
        lambda verse, rng: strip_marks(verse),
        lambda verse, rng: verse.replace("ٱ", "ا"),
        lambda verse, rng: re.sub("[\u064e-\u0651]", lambda mark: mark[0] * (rng.random() < 0.6), verse),
    ],
)
def test_a_damaged_verse_is_still_that_verse(reciter, damage):
    rng = random.Random(3)
    for verse in rng.sample(reciter.normalize(ref="2,17,36").split("\n"), 40):
        assert sounds(reciter.read(damage(verse, rng), stops="verse")) == sounds(reciter.read(verse, stops="verse"))


@pytest.mark.parametrize(
    ("text", "ref"),
    [
        ("بسم الله الرحمن الرحيم", "1:1"),
        ("﷽", "1:1"),
        ("ﻗﻞ ﻫﻮ ﺍﻟﻠﻪ ﺃﺣﺪ", "112:1"),
        ("بسم الله الرحمن الرحيم قل هو الله احد الله الصمد", "1:1,112:1-2"),
        ("قُلْ هُوَ اللَّهُ أَحَدٌ (1) اللَّهُ الصَّمَدُ (2)", "112:1-2"),
        ("الله الصمد * من الجنة والناس", "112:2,114:6"),
        ("كهيعص", "19:1"),
        ("والليل إذا يغشى", "92:1"),
        ("يا أيها المدثر", "74:1"),
        ("قال يا ابن أم لا تأخذ", "20:94:1-4"),
        ("وأن لو استقاموا", "72:16:1-2"),
        ("وما لي لا أعبد", "36:22:1-4"),
        ("ومالي لا أعبد", "36:22:1-4"),
        ("مِنْ سَبَإٍ بِنَبَإ يقين", "27:22:11-14"),
        ("بِسْمِ اللَّهِ مَجْرَاهَا", "11:41:4-6"),
        ("يَرْضَهُ لَكُمْ", "39:7:13-14"),
        ("وَقِيلَ مَنْ رَاقٍ", "75:27"),
        ("قِيَـٰمًۭا", "4:5:9"),
        ("ذَ\u200aٰ\u2060لِكَ ٱلۡكِتَـٰبُ", "2:2:1-2"),
        ("وَلَمْ يَكُنْ لَّهٗ كُفُوًا اَحَدٌ", "112:4"),
        ("الله", "112:2:1"),
        ("الم", "2:1"),
        ("نارا حامية", "88:4:2-3"),
        ("لِّنُحۡـِۧيَ بِهِۦ بَلۡدَةࣰ".replace("ـ", ""), "25:49:1-3"),
        ("ولا تزر وازرة وزر أخرى", "35:18:1-5"),
        ("ألا تزر وازرة وزر أخرى", "53:38"),
        ("ان رحمه الله قريب", "7:56:10-13"),
        ("ألم", "94:1:1"),
    ],
)
def test_a_passage_is_found(reciter, text, ref):
    assert sounds(reciter.read(text)) == sounds(reciter.read(ref=ref))


def test_uthmani_text_is_left_in_its_own_edition(reciter):
    assert reciter.normalize(AL_BAQARAH_5[0]) == AL_BAQARAH_5[0]


@pytest.mark.parametrize("text", ["قُلْ هُوَ اللَّهَ أَحَدٌ", "قل هو اللهَ احد", "قُلْ هُوَ ٱللَّهَ أَحَدٌ"])
def test_a_contradicting_vowel_is_read_and_warned_of(reciter, text):
    with pytest.warns(nutq.NutqWarning, match="read as typed, but the mushaf has .* at 112:1"):
        assert reciter.phones(text) == "q u l h u w a l l aː h a ʔ a ħ a d"


def test_the_rest_of_a_contradicting_word_comes_from_the_mushaf(reciter):
    with pytest.warns(nutq.NutqWarning, match="1:4"):
        assert reciter.phones("مالكَ يوم الدين").startswith("m aː l i k a j")


def test_a_vowelled_yaa_is_never_taken_for_an_alif(reciter):
    assert "ʕ a l a j j a" in reciter.phones("أُولَئِكَ عَلَيَّ هُدًى")


def test_a_misquotation_is_read_and_warned_of(reciter):
    with pytest.warns(nutq.NutqWarning, match="at 2:3, not 'الزَّكَاةَ'"):
        assert "z z a k aː" in reciter.phones("هُدًى لِلْمُتَّقِينَ الَّذِينَ يُؤْمِنُونَ بِالْغَيْبِ وَيُقِيمُونَ الزَّكَاةَ")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ملك", r"3 readings in the mushaf: .* \(2:102\), .* \(6:8\)"),
        ("ذهب الولد", "not in the mushaf, and 'ذهب' lacks the marks"),
        ("ذَهَبَ الولد", "column 8: .*'الولد' lacks the marks"),
        ("قل هو الله واحد", "column 12: the mushaf has .* at 112:1, not 'واحد'"),
        ("ڈَل", "not a letter"),
        ("بَ" * 200, "at most 200"),
        ("۝ 12", "nothing to read"),
    ],
)
def test_nothing_is_guessed(reciter, text, message):
    with pytest.raises(nutq.InputError, match=message):
        reciter.read(text)


@pytest.mark.parametrize(("text", "message"), [("الله الصمد Allah", "'Allah' is not"), ("يَزرَعُ", "with a sukun")])
def test_nothing_is_passed_over_in_silence(reciter, text, message):
    with pytest.warns(nutq.NutqWarning, match=message):
        reciter.read(text)


def test_a_quotation_in_other_text_is_recited(reciter):
    phones = reciter.engine.phonemize("قَالَ ﴿من شر ما خلق﴾ لَهُمْ").phones
    assert [phone.symbol for phone in phones if {"ikhfa", "qalqalah_wusta"} & {*phone.rules}] == ["n", "q"]


def test_any_text_is_read_or_refused_and_normalizes_once():
    engine, rng = nutq.Engine(on_warning=lambda warning: None), random.Random(5)
    alphabet = "اٱءأآإوىيةهلنمربقـۥۦ ﷲ۝1x\u200d" + "ًٌٍَََُُِِّْٰٓٔ۟۠ۜۚ"
    read = 0
    for _ in range(160):
        text = rng.choice(["", "قَدْ ", "بَ"]) + "".join(rng.choices(alphabet, k=rng.randint(1, 6)))
        try:
            engine.transcribe(text, rng.choice(["bettayeb", "bettayeb-reading", "bellegdi"]), mode="quran")
        except nutq.InputError:
            continue
        read += 1
        normalized = engine.normalize(text, mode="quran")
        assert engine.normalize(normalized, mode="quran") == normalized
    assert read > 20


def test_the_word_sura_in_a_verse_is_no_source(reciter):
    verse = "سورة أنزلناها وفرضناها وأنزلنا فيها آيات بينات لعلكم تذكرون"
    assert reciter.phones(f"({verse})") == reciter.phones(f"{verse} 1") == reciter.phones(ref="24:1")
    assert reciter.phones("(سورة أنزلناها)") == reciter.phones(ref="24:1:1-2")
