import numpy as np
import pytest

import nutq
from nutq.phonology import VOWELS
from nutq.prosody import speech_durations, speech_melody
from nutq.prosody.grouping import Ending, phrases_of


def melody(engine, text):
    utterance = engine.phonemize(text)
    return [tone for _, tone in speech_melody(utterance, speech_durations(utterance))]


def test_a_question_rises_a_comma_holds_and_a_full_stop_falls(engine):
    question, comma, stop = (melody(engine, f"وَصَلَ الْقِطَارُ{sign}")[-1] for sign in "؟،.")
    assert question > comma + 2 > stop + 6


def test_long_vowels_and_geminates_are_clearly_longer(engine):
    def middle(text):
        return speech_durations(engine.phonemize(f"{text} لَهَا"))

    assert middle("كَاتَبَ")[1] > 1.8 * middle("كَتَبَ")[1]
    assert sum(middle("كَتَّبَ")[2:4]) > 1.6 * middle("كَتَبَ")[2]


def test_a_consonant_is_longer_when_it_opens_a_word_or_closes_a_syllable(engine):
    def length_of_k(text):
        utterance = engine.phonemize(f"{text} لَهَا")
        return speech_durations(utterance)[[phone.symbol for phone in utterance.phones].index("k")]

    assert length_of_k("سَأَلَ مَكْتَبًا") > 1.1 * length_of_k("سَأَلَ سَمَكًا")
    assert length_of_k("سَأَلَ كَاتِبًا") > 1.1 * length_of_k("سَأَلَ سَمَكَاتٍ")


def test_a_full_stop_pauses_longer_than_a_comma(engine):
    utterance = engine.phonemize("نَعَمْ، وَصَلَ.")
    comma, stop = np.array(speech_durations(utterance))[[phone.symbol == "_" for phone in utterance.phones]]
    assert stop > comma > 0.15


def peaks(engine, text):
    """The highest tone of each word's vowels."""
    utterance = engine.phonemize(text)
    durations = speech_durations(utterance)
    times, tones = np.transpose(speech_melody(utterance, durations))
    found = [-np.inf] * len(utterance.words)
    for phone, end in zip(utterance.phones, np.cumsum(durations), strict=True):
        if phone.symbol in VOWELS:
            found[phone.word] = max(found[phone.word], np.interp(end, times, tones))
    return found


def accents(engine, text):
    return " ".join(accent.name for phrase in phrases_of(engine.phonemize(text)) for accent in phrase.accents.values())


def endings(engine, text):
    return [phrase.ending for phrase in phrases_of(engine.phonemize(text))]


def test_function_words_lie_below_their_neighbours(engine):
    went, boy, out_of, house, into, _ = peaks(engine, "خَرَجَ الْوَلَدُ مِنْ بَيْتِهِ فِي الصَّبَاحِ")
    assert max(out_of, into) < min(went, boy, house) - 2


def test_a_sentence_starts_high_and_steps_down(engine):
    first, second, third, last = peaks(engine, "يَكْتُبُ وَيَقْرَأُ وَيَرْسُمُ وَيَلْعَبُ")
    assert first > second > last
    assert first > third + 1.5


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("وَصَلَ رَئِيسُ الْوُزَرَاءِ", "FIRST GROUP JOINED"),
        ("قَرَأْتُ كِتَابًا جَدِيدًا", "FIRST GROUP JOINED"),
        ("الْبَيْتُ الْكَبِيرُ جَمِيلٌ", "FIRST JOINED GROUP"),
        ("جَاءَ الْمُعَلِّمُ وَالطَّالِبُ", "FIRST GROUP GROUP"),
        ("سَلَّمْتُ عَلَيْهِ", "FIRST GROUP"),
        ("سَلَّمْتُ عَلَيْهِ أَمْسِ", "FIRST NONE GROUP"),
        ("جَاءَتْ أُمُّ خَالِدٍ", "FIRST GROUP JOINED"),
        ("ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ ثُمَّ رَجَعَ مُسْرِعًا", "FIRST GROUP NONE GROUP NONE RESET GROUP"),
    ],
)
def test_words_are_grouped_by_their_grammar(engine, text, expected):
    assert accents(engine, text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "أَيْنَ الْكِتَابُ؟",
        "مَنْ فَتَحَ الْبَابَ؟",
        "مِنْ أَيْنَ جِئْتَ؟",
        "وَلِمَاذَا تَأَخَّرْتَ؟",
        "يَا سَعِيدُ، مَتَى نُسَافِرُ؟",
        "يَا سَعِيدُ مَتَى نُسَافِرُ؟",
        "أَتُرِيدُ شَايًا أَمْ قَهْوَةً؟",
        "كيف حالك؟",
        "ما اسمك؟",
        "لِمَاذَا؟",
    ],
)
def test_a_question_that_asks_for_more_than_yes_or_no_falls(engine, text):
    assert melody(engine, text)[-1] < -3


@pytest.mark.parametrize(
    "text",
    [
        "هَلْ وَصَلَ الْقِطَارُ؟",
        "أَوَصَلَ الْقِطَارُ؟",
        "مِنْ بَيْرُوتَ جِئْتَ؟",
        "هَلْ تَعْرِفُ مَنْ فَتَحَ الْبَابَ؟",
        "هَلْ قَالَ شَيْئًا مَا؟",
        "مَا زِلْتَ هُنَا؟",
        "مَا أَجْمَلَ الْجَوَّ، أَلَيْسَ كَذَلِكَ؟",
        "نَعَمْ؟",
    ],
)
def test_a_yes_no_question_rises(engine, text):
    assert melody(engine, text)[-1] > 5


def test_the_question_word_has_the_highest_peak(engine):
    where, *rest = peaks(engine, "أَيْنَ وَضَعَ الْوَلَدُ الْكِتَابَ؟")
    assert where > max(rest) + 2


def test_the_items_of_a_list_differ_from_clauses(engine):
    assert endings(engine, "اشْتَرَيْتُ تُفَّاحًا، وَعِنَبًا، وَمَوْزًا، وَتِينًا.") == [Ending.LIST_ITEM] * 3 + [Ending.STATEMENT]
    assert endings(engine, "وَصَلَ الْقِطَارُ، وَنَزَلَ الرُّكَّابُ مُسْرِعِينَ.") == [Ending.CONTINUATION, Ending.STATEMENT]


def test_a_voiced_stop_dips_more_than_a_nasal(engine):
    def lowest_in_the_third_phone(word):
        utterance = engine.phonemize(f"{word} الْوَلَدُ")
        durations = speech_durations(utterance)
        return np.interp(sum(durations[:2]) + durations[2] / 2, *np.transpose(speech_melody(utterance, durations)))

    assert lowest_in_the_third_phone("سَبَحَ") < lowest_in_the_third_phone("سَمَحَ") - 1


@pytest.mark.parametrize("gap", ["\n\n", "\r\n\r\n", "» \n \n\n"])
def test_a_blank_line_makes_a_longer_pause(engine, gap):
    def seconds(text):
        return sum(sentence.seconds for sentence in engine.plan(text).sentences())

    assert seconds(f"وَصَلَ.{gap}نَزَلَ.") > seconds("وَصَلَ. نَزَلَ.") + 0.4
    assert seconds(f"وَصَلَ.{gap}") == seconds("وَصَلَ.")


@pytest.mark.parametrize("symbols", ["s", "s t", "a", "a i", "s _ a", "s t a _ k", "m a _ s t _"])
def test_phones_that_make_no_proper_syllable_have_a_melody(symbols):
    words = (nutq.Word("س", nutq.Span(0, 1), nutq.Pause.COMMA),)
    utterance = nutq.Utterance(
        nutq.Span(0, 1), words, tuple(nutq.Phone(s, 0, nutq.Span(0, 1)) for s in symbols.split())
    )
    durations = speech_durations(utterance)
    times = [time for time, _ in speech_melody(utterance, durations)]
    assert times == sorted(times)
    assert 0 <= times[0] < times[-1] <= sum(durations)
