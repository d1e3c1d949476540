import re
import unicodedata

import pytest

from nutq.script import strip_marks
from nutq_msa.lexicon import verbs
from nutq_msa.lexicon.analysis import forms_of, function_forms_of, joined_forms_of, patterned_forms_of
from nutq_msa.lexicon.grammar import Kind, Number, Role, Slip, Source, State
from nutq_msa.lexicon.stems import DATA, sections_of


def nfc(text):
    return unicodedata.normalize("NFC", text)


def readings(word, find=forms_of, typed=None):
    return [form for form in find(typed or strip_marks(word)) if form.text == nfc(word)]


def test_every_function_word_is_well_typed_and_is_found(engine):
    text = " ".join(text for _, text in sections_of(DATA / "function_words.txt"))
    words = re.findall(r"[\u0621-\u06af]+", text)
    assert text == nfc(text)
    assert engine.check(" ".join(words)) == []
    assert [word for word in words if not readings(word, function_forms_of)] == []


def test_every_verb_is_in_the_format_and_a_sample_is_found():
    lemmas = [next(verbs.stems_of(root, entry)).form.lemma for root, entry in verbs.entries()]
    assert [lemma for lemma in lemmas[::10] if not readings(lemma)] == []


@pytest.mark.parametrize(
    "words",
    [
        pytest.param("كَتَبْتُمُوهُ سَيَكْتُبُونَ كُتِبَتْ اكْتُبِي يَكْتُبْنَ تَكْتُبَانِ فَلْيَكْتُبْ لَأَكْتُبَنَّ سَكَتُّ آمَنَّا", id="sound"),
        pytest.param("يَصِلُ صِلْ يُوصَلُ يَضَعُونَ يُوقِفُ اتَّصَلْنَا يَيْأَسُ يُوقِنُ اسْتَوْرَدَ", id="assimilated"),
        pytest.param("قُلْنَا قُلْ قِيلَ يُقَالُ بِعْتُ خِفْتُ نَمْ أَقِمْ أَعِنَّا أُقِيمَتْ اخْتِيرَ اخْتَرْ كُنَّا يَكُنَّ اسْتَحْوَذَ", id="hollow"),
        pytest.param("دَعَوْهُ دَعَتْ دُعِيَ يَدْعُونَ ادْعُ رَمَاهُ نَسُوا نَسِيتُ تَنْسَيْنَ يَنْسَ تُوُفِّيَ أَحْيَا يَقِي", id="defective"),
        pytest.param("مَدَدْتُ يَمُدَّ يَمْدُدْ مُدَّ أُعِدَّ اسْتَعِدُّوا اسْتَمْرَرْنَا اضْطُرَّ احْمَرَّ يَوَدُّ", id="doubled"),
        pytest.param("آكُلُ خُذْ يُؤْخَذُ سُئِلَ يَقْرَؤُونَ تَقْرَئِينَ بَدَآ جِئْتُ جَاؤُوا يَرَى أَرِنِي أُوتِيَ ائْتَلَفَ", id="hamzated"),
        pytest.param("اصْطَدَمَ ازْدَهَرَ ادَّعَى اطَّلَعَ اتَّخَذَ", id="form VIII"),
        pytest.param("يُتَرْجِمُ تُرْجِمَ يَتَدَهْوَرُ اطْمَأَنَّ يَطْمَئِنُّ اطْمَأْنَنْتُ لَسْتُمْ لَيْسُوا", id="four letters, and laysa"),
        pytest.param("مُسْتَلْهَمٌ مُتَنَاسِيَةٌ مَشْوِيٌّ مَمْحُوٌّ هَائِمٌ اسْتِمَالَةٌ مُوَاسَاةٌ اسْتِجْدَاءٌ", id="derived nouns"),
        pytest.param("وَبِمَدْرَسَتِهِمْ لِلُّغَةِ مُسْتَشْفَيَاتٌ مُسْتَشْفًى قَاضٍ حَمَلَاتٌ مُعَلِّمُو يَدَيَّ أَبُوهُ", id="declension"),
        pytest.param("أَصْدِقَاؤُهُ أَصْدِقَاءَهُ أَصْدِقَائِهِ مِائَتَانِ شَيْئًا جُزْءًا سَمَاءً خَطَأً مُفَاجَآتٌ", id="hamza in nouns"),
        pytest.param("اللُّبْنَانِيُّونَ مُحَمَّدٌ أَحْمَدَ الْعِرَاقِ لِلَّهِ عَلَيْهِمْ عَلَيَّ مِنِّي إِنَّنَا أَلَيْسَ", id="names, particles"),
        pytest.param("عَمْرٌو عَمْرًا لِعَمْرٍو عَمْرُو خَمْسُمِئَةٍ تِلْوَ الْبَتَّةَ دَوَالَيْكَ الْفُورْد عَصًا عَصَايَ بِخَمْسَةَ", id="odd spellings"),
    ],
)
def test_words_are_inflected(words):
    assert [word for word in words.split() if not readings(word)] == []


@pytest.mark.parametrize("word", ["مَدَارِسٌ", "أَحْمَدٌ", "يَقُولْ", "يَوْصِلُ", "انْكُسِرَ", "نَامَهُ", "أَبُهُ", "الْكِتَابٌ"])
def test_impossible_forms_are_not_offered(word):
    assert readings(word) == []


def test_a_verb_has_its_subject_voice_and_valency():
    assert {(form.person, form.feminine) for form in readings("تَكْتُبُ")} == {(3, True), (2, False)}
    form = readings("اسْتُخْدِمَتْ")[0]
    assert (form.lemma, form.verb_form, form.passive) == ("اسْتَخْدَمَ", 10, True)
    assert readings("أَعْطَاهُمْ")[0].valency.objects == 2
    assert readings("حَصَلَ")[0].valency.prepositions == ("عَلَى",)
    assert readings("أَصْبَحَ")[0].valency.like_kana


def test_a_plural_has_its_singular():
    form = readings("وُزَرَائِهِمْ")[0]
    assert (form.lemma, form.number, form.state, form.pronoun) == ("وَزِير", Number.PLURAL, State.WITH_PRONOUN, "هُمْ")
    assert (form.human, form.broken, form.diptote) == (True, True, True)


def test_a_rare_singular_does_not_make_its_plural_rare():
    assert readings("الْخُلُقُ")[0].cost > readings("الْخَلْقُ")[0].cost == readings("الْأَخْلَاقُ")[0].cost


def test_function_words_have_roles():
    form = readings("هَاتَيْنِ")[0]
    assert (form.role, form.number, form.feminine, form.cases) == (Role.DEMONSTRATIVE, Number.DUAL, True, "ai")
    assert [(form.kind, form.role) for form in readings("لَكِنَّهُ")] == [(Kind.PARTICLE, Role.INNA)]


@pytest.mark.parametrize(
    ("typed", "meant", "slip"),
    [
        ("فكره", "فِكْرَةٌ", Slip.TA_MARBUTA),
        ("هذة", "هَذِهِ", Slip.TA_MARBUTA),
        ("أنتاج", "إِنْتَاجٌ", Slip.HAMZA),
        ("ديرالزور", "دَيْرُ الزُّورِ", Slip.SPACE),
        ("نصرالله", "نَصْرُ اللَّهِ", Slip.SPACE),
        ("الذى", "الَّذِي", Slip.YA),
        ("مستشفي", "مُسْتَشْفَى", Slip.YA),
        ("اعلن", "أَعْلَنَ", Slip.HAMZA),
        ("إستقبل", "اسْتَقْبَلَ", Slip.HAMZA),
        ("جاءوا", "جَاؤُوا", Slip.SEAT),
        ("نرجوا", "نَرْجُوا", Slip.SILENT_ALIF),
        ("لايمكن", "لَا يُمْكِنُ", Slip.SPACE),
        ("وعبدالعزيز", "وَعَبْدُ الْعَزِيزِ", Slip.SPACE),
    ],
)
def test_slips_are_read_and_flagged(typed, meant, slip):
    find = joined_forms_of if slip is Slip.SPACE else forms_of
    assert {form.slip for form in readings(meant, find, typed)} == {slip}


@pytest.mark.parametrize("word", ["فيدرالية", "الوالدين", "كورالين"])
def test_a_word_that_holds_the_letters_of_the_article_is_not_split(word):
    assert joined_forms_of(word) == ()


def test_typed_marks_narrow_the_readings():
    assert {form.text for form in forms_of("كُتِب")} == {"كُتِبَ"}


def test_an_unlisted_root_is_read_by_pattern():
    assert forms_of("يستبغث") == ()
    assert {form.source for form in readings("يَسْتَبْغِثُ", patterned_forms_of)} == {Source.PATTERN}
