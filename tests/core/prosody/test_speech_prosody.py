import numpy as np

from nutq.prosody import speech_durations, speech_melody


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


def test_a_full_stop_pauses_longer_than_a_comma(engine):
    utterance = engine.phonemize("نَعَمْ، وَصَلَ.")
    comma, stop = np.array(speech_durations(utterance))[[phone.symbol == "_" for phone in utterance.phones]]
    assert stop > comma > 0.15
