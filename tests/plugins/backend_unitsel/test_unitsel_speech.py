import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np
import pytest
import pyworld

import nutq
from nutq.phonology import CONSONANT_PHONES, SYMBOLS, VOWELS
from nutq.voices import open_voice
from nutq_unitsel.backend import synthesize

RECORDED = "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ مَعَ صَدِيقِهِ"
NEW = "سَمِعَ الْمُعَلِّمُ كَلَامَ الْوَلَدِ، وَنَامَ"


@pytest.fixture(scope="module")
def say(engine, recorded_voice):
    return lambda text=None, **options: engine.say(text, backend="unitsel", voice=recorded_voice, **options)


@pytest.fixture(scope="module")
def speak_phones(recorded_voice):
    context = nutq.Context("", "msa", (), {}, print, lambda: open_voice(recorded_voice))

    def speak(symbols, seconds=0.1, rules=(), pitch=((0.0, 0.0),)):
        phones = tuple(nutq.Phone(symbol, 0, nutq.Span(0, 1), rules=rules) for symbol in symbols.split())
        utterance = nutq.Utterance(nutq.Span(0, 1), (nutq.Word("ب", nutq.Span(0, 1)),), phones)
        return synthesize(utterance, nutq.Prosody((seconds,) * len(phones), pitch), context)

    return speak


def between(sound, start, end):
    return sound.samples[round(start * sound.sample_rate) : round(end * sound.sample_rate)]


def decibels(samples):
    return 10 * np.log10(np.square(samples).mean() + 1e-20)


def pitch_of(samples, rate):
    track, _ = pyworld.dio(samples.astype(np.float64), rate, 45, 500)
    return np.median(track[track > 0])


def test_an_averaged_voice_is_refused_with_advice(engine):
    with pytest.raises(nutq.VoiceError, match=r"nutq voice build DIR -o VOICE.*-v VOICE"):
        engine.say(NEW, backend="unitsel")


def test_loading_the_plugin_leaves_numpy_alone():
    subprocess.run([sys.executable, "-c", "import sys, nutq_unitsel; sys.exit('numpy' in sys.modules)"], check=True)


def test_sounds_fall_where_the_prosody_puts_them(speak_phones):
    made = speak_phones("s aː _ m aː s", 0.2)
    assert len(made.samples) == round(1.2 * made.sample_rate)
    middles = [between(made, 0.2 * at + 0.06, 0.2 * at + 0.14) for at in range(6)]
    assert not middles.pop(2).any()
    assert [np.diff(middle > 0).mean() > 0.35 for middle in middles] == [True, False, False, False, True]


def test_the_melody_is_followed(speak_phones, recorded_voice):
    made = speak_phones("aː m aː", 0.3, pitch=((0.3, -4.0), (0.6, 5.0)))
    heard = [pitch_of(between(made, start, start + 0.25), made.sample_rate) for start in (0.03, 0.62)]
    assert 12 * np.log2(np.divide(heard, open_voice(recorded_voice).pitch)) == pytest.approx([-4, 5], abs=0.6)


@pytest.mark.parametrize("pitch", [0.5, 2])
def test_pitch(say, pitch):
    plain, moved = say(NEW), say(NEW, pitch=pitch)
    ratio = pitch_of(moved.samples, moved.sample_rate) / pitch_of(plain.samples, plain.sample_rate)
    assert ratio == pytest.approx(pitch, rel=0.08)


@pytest.mark.parametrize("rate", [0.25, 4])
def test_rate(say, rate):
    speech = say(NEW, rate=rate)
    assert speech.duration == pytest.approx(say(NEW).duration / rate, rel=0.01)
    assert min(decibels(between(speech, p.start, p.end)) for p in speech.timings.phones if p.text in VOWELS) > -35


@pytest.mark.parametrize("symbol", sorted(SYMBOLS))
def test_every_phone_is_heard_anywhere(speak_phones, symbol):
    made = speak_phones(f"{symbol} _ b a {symbol} ʃ {symbol} {symbol} uː")
    vowel = decibels(between(made, 0.3, 0.4))
    for start, end in (0, 0.1), (0.4, 0.5), (0.6, 0.8):
        assert -50 < decibels(between(made, start, end)) - vowel < 15


def test_any_cluster_is_spoken(speak_phones):
    consonants = np.random.default_rng(0).choice(sorted(CONSONANT_PHONES), 200)
    made = speak_phones(" ".join(consonants), rules=("idghaam_ghunnah", "ikhfa"))
    assert np.isfinite(made.samples).all()
    assert np.abs(made.samples).reshape(200, -1).max(axis=1).min() > 0


@pytest.mark.parametrize("seconds", [1e-5, 0.004, 20])
def test_any_length_is_met(speak_phones, seconds):
    made = speak_phones("t aː _", seconds)
    assert len(made.samples) == round(3 * seconds * made.sample_rate)
    assert np.isfinite(made.samples).all()


def test_a_long_madd_is_sustained_and_alive(say):
    speech = say(ref="1:7")
    madd = max(speech.timings.phones, key=lambda phone: (phone.text == "aː") * (phone.end - phone.start))
    levels = [decibels(between(speech, at, at + 0.05)) for at in np.arange(madd.start + 0.1, madd.end - 0.15, 0.05)]
    assert len(levels) > 10
    assert 0.1 < np.ptp(levels) < 10


def test_a_recorded_sentence_comes_in_longer_stretches(say):
    def phones_per_unit(speech):
        return len(speech.timings.phones) / len(speech.units)

    assert phones_per_unit(say(RECORDED)) > 2 * phones_per_unit(say(NEW))
    assert not any(unit.backoff for unit in say(RECORDED).units)


def test_units_cover_the_speech_in_order(speak_phones):
    units = speak_phones("k a t a b a").units
    assert (units[0].start, units[-1].end) == pytest.approx((0, 0.6))
    assert all(one.end == pytest.approx(other.start) for one, other in pairwise(units))


def test_a_missing_sound_is_reported(speak_phones):
    backoffs = " ".join(unit.backoff or "" for unit in speak_phones("m a p a").units)
    assert "[a p] made from" in backoffs
    assert "[m a] made from" not in backoffs


def test_the_samples_are_the_same_from_any_thread(say):
    texts = [NEW, RECORDED, "غَرَقَ الثَّعْلَبُ"] * 2
    with ThreadPoolExecutor(3) as pool:
        for text, speech in zip(texts, list(pool.map(say, texts)), strict=True):
            assert np.array_equal(speech.samples, say(text).samples)
