"""Verses that are quoted in prose."""

import random
import subprocess
import sys
from pathlib import Path

import pytest

import nutq
from nutq.script import strip_marks
from nutq_quran.prose import sieve

VERSE = "إنما يخشى الله من عباده العلماء"
ITS_MEANING = "j a x ʃ a l l aː h a m i n ʕ i b aː d i h i l"


def recited(reciter, text, **settings):
    options = {f"quran.{name}": value for name, value in settings.items()}
    sentences = reciter.engine.plan(text, settings=options).sentences()
    words = [word for sentence in sentences if sentence.mode == "quran" for word in sentence.utterance.words]
    return " ".join(text[slice(*word.span)] for word in words)


@pytest.mark.parametrize("brackets", ["{}", "()", "«»", '""', "“”", "\ufd5f\ufd5e", "﴿﴾", ("((", "))")])
def test_a_bracketed_verse_is_recited(reciter, brackets):
    text = f"وتذكر {brackets[0]}{VERSE}{brackets[1]} دائما"
    assert recited(reciter, text) == VERSE


def test_only_marked_quotations_are_recited_if_asked(reciter):
    assert recited(reciter, f"قال تعالى: {{{VERSE}}} و﴿والعصر﴾", quotes="marked") == "والعصر"


@pytest.mark.parametrize(
    ("text", "verse"),
    [
        ("قال تعالى: {كهيعص}", "كهيعص"),
        ("لقوله عز وجل «الله الصمد»", "الله الصمد"),
        ("ونقرأ (الله الصمد) [الإخلاص: 2]", "الله الصمد"),
        ("(الله الصمد) صدق الله العظيم", "الله الصمد"),
        ("قال تعالى: (إن شاء الله)", "إن شاء الله"),
        ("قال ﴿والعصر ﴿١﴾ إن الإنسان لفي خسر ﴿٢﴾﴾ ثم سكت", "والعصر إن الإنسان لفي خسر"),
        ("قال (والعصر (1) إن الإنسان لفي خسر (2)) ثم سكت", "والعصر إن الإنسان لفي خسر"),
        ("قال {قل هو الله أحد\nالله الصمد\nلم يلد ولم يولد} ثم سكت", "قل هو الله أحد الله الصمد لم يلد ولم يولد"),
        ("﴿الله الصمد﴾ ﴿الإخلاص: ٢﴾", "الله الصمد"),
        ("قال تعالى: {ملك} [الناس: 2]", "ملك"),
        ("وقال (انظر قوله تعالى: {الله الصمد} هناك) ثم مضى", "الله الصمد"),
        ("وقال: «اقرأ (قل هو الله أحد) كل يوم»", "قل هو الله أحد"),
        ("قال تعالى: {اتقوا الله حق تقاته... الآية}", "اتقوا الله حق تقاته"),
        ("وكلمة «الأرض» [الزلزلة: 2] هنا", "الأرض"),
        ("وكلمة «الأرض» (ص 26) هنا", ""),
        ("يبدأ «اجتماع اللجنة» 10:30", ""),
        ("قال تعالى في الحديث القدسي: «يا عبادي إني حرمت الظلم على نفسي»", ""),
        ("ونقرأ (الله الصمد) كثيرا", ""),
        ("ونقرأ {الله الصمد} كثيرا", "الله الصمد"),
        ("سأحضر غدا (إن شاء الله)", ""),
        ("وقال «الحمد لله رب العالمين» ومضى", ""),
        ('جاؤوا "من كل مكان" إلى المدينة', ""),
        ("المجموعة {موسى، هارون، يوسف}", ""),
        ("ذكره في كتابه «الأرض»", ""),
        ("قال النبي: «إنما الأعمال بالنيات وإنما لكل امرئ ما نوى»", ""),
    ],
)
def test_what_is_recited(reciter, text, verse):
    assert recited(reciter, text) == verse


@pytest.mark.parametrize("text", [f"واعلم أنه {VERSE}، فاعمل", "قال تعالى: إنما يخشى الله من عباده"])
def test_an_unbracketed_run_gets_the_mushafs_vowels(reciter, text):
    assert recited(reciter, text) == ""
    assert ITS_MEANING.removesuffix(" i l") in str(reciter.engine.phonemize(text))


@pytest.mark.parametrize("brackets", ["﴿﴾", "{}", "«»"])
def test_a_near_verse_is_spoken_with_the_vowels_that_match(reciter, brackets):
    text = f"قال تعالى: {brackets[0]}إنما يخشى الله من عباده الحكماء{brackets[1]} ثم سكت"
    with pytest.warns(nutq.NutqWarning, match="at 35:28, not 'الحكماء'.* spoken as prose, not recited"):
        utterance = reciter.engine.phonemize(text)
    assert not any(phone.counts for phone in utterance.phones)
    assert ITS_MEANING in str(utterance)
    assert [text[slice(*word.span)] for word in utterance.words[2:4]] == ["إنما", "يخشى"]
    assert "wrong_word" in [finding.kind for finding in reciter.engine.check(text)]
    with pytest.raises(nutq.InputError, match="35:28"):
        reciter.read(text.removesuffix(" ثم سكت"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("قال تعالى: {النظافة من الإيمان}", "not in the mushaf"),
        ("قال ﴿ملك﴾", "3 readings"),
        ("﴿والعصر\nلم يلد ولن يولد\nوالعصر﴾", "112:3"),
    ],
)
def test_a_doubtful_quotation_does_not_stop_the_text(reciter, text, message):
    with pytest.warns(nutq.NutqWarning, match=f"{message}.* spoken as prose"):
        reciter.engine.phonemize(text)


@pytest.mark.parametrize(
    ("quotation", "place"),
    [
        ("(قل هو الله واحد)", "112:1"),
        ("«فصل لربك واذبح»", "108:2"),
        ('"إن الإنسان في خسر"', "103:2"),
        ("«ولا تمش في الطريق مرحا»", "17:37"),
        ("(وأما السائل فلا أبدا تنهر)", "93:10"),
        ("{والليل يغشى}", "92:1"),
        ("{علمه الكلام}", "55:4"),
    ],
)
def test_a_short_misquotation_is_warned_of_with_nothing_to_announce_it(reciter, quotation, place):
    with pytest.warns(nutq.NutqWarning, match=f"at {place}.* spoken as prose"):
        assert recited(reciter, f"وكتب {quotation} هنا") == ""


@pytest.mark.parametrize(
    "quotation",
    [
        "«في سبيل الله والوطن»",
        "(من كل بلد)",
        '"إن شاء الرئيس"',
        "«الحمد لله على السلامة»",
        "{اسم المستخدم}",
        "{كتاب المناظر}",
        "{ثمانية عشر}",
        "{وهو في التاسعة من}",
        "{شركات منتشرة في البلاد}",
    ],
)
def test_everyday_words_are_not_taken_for_a_misquotation(reciter, quotation):
    warnings = []
    assert "﴿" not in reciter.engine.normalize(f"وكتب {quotation} هنا", on_warning=warnings.append)
    assert warnings == []


def test_the_sieve_is_that_of_the_installed_mushaf():
    assert Path(sieve.__file__).with_name("sieve.bin").read_bytes() == sieve.build()


def test_ordinary_prose_does_not_load_the_mushaf():
    text = "قال الوزير: «إن الاقتصاد ينمو بسرعة» (وكالة الأنباء، 2020)، وسنلتقي غدا (إن شاء الله). الله أكبر"
    program = f"import sys, nutq; nutq.Engine().normalize({text!a}); sys.exit('quran_text' in sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)


def changed(verse, other_words, rng):
    """The verse with one letter, vowel or word changed, or a word added or left out."""
    words = verse.split()
    at = rng.randrange(len(words))
    choices = rng.choice(["ابتثجحخدذرزسشصضطظعغفقكلمنهوي", "َُِ", ""])
    if places := [place for place, character in enumerate(words[at]) if character in choices]:
        place = rng.choice(places)
        words[at] = words[at][:place] + rng.choice(choices) + words[at][place + 1 :]
    else:
        other = rng.choice(other_words)
        inner = [[]] if 0 < at < len(words) - 1 else []
        words[at : at + 1] = rng.choice([[other], [words[at], other], *inner])
    return " ".join(words)


@pytest.mark.parametrize(("mode", "frame"), [("quran", "%s"), ("msa", "قَالَ ﴿%s﴾"), ("msa", "قال تعالى: {%s}")])
def test_a_changed_verse_gets_the_mushafs_reading_or_a_warning_or_a_refusal(reciter, mode, frame):
    from nutq_quran.mushaf.search import fragments
    from nutq_quran.mushaf.text import mushaf

    book, rng = mushaf(), random.Random(13)
    verses = [verse for sura in book.suras for verse in sura.verses if 1 < len(verse) < 20]
    for positions in rng.sample(verses, 50):
        verse = " ".join(book.words[position] for position in positions)
        text = rng.choice([str, str, strip_marks])(changed(verse, book.words, rng))
        warnings = []
        options = {"mode": mode, "settings": {"quran.stops": "verse"}, "on_warning": warnings.append}
        try:
            phones = str(reciter.engine.phonemize(frame % text, **options))
        except nutq.InputError:
            continue
        is_the_verse = phones.endswith(reciter.phones(verse, stops="verse") + " _")
        assert warnings or is_the_verse or fragments(text.split()), text
