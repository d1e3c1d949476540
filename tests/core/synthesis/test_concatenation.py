import random

import numpy as np
import pytest
import pyworld

import nutq
from nutq.phonology import SYMBOLS
from nutq.synthesis.spectra import SAMPLE_RATE, amplitude_basis
from nutq.voices.halves import CEPSTRA

TEXT = "نَامَ الْوَلَدُ عَلَى الرَّمْلِ"


class Spelled:
    """Reads each word as phone symbols joined by dots."""

    @nutq.hookimpl
    def nutq_modes(self):
        return [nutq.Mode("spelled", "")]

    @nutq.hookimpl
    def nutq_g2p(self, words):
        return [nutq.Phone(s, index, word.span) for index, word in enumerate(words) for s in word.text.split(".")]


@pytest.fixture(scope="module")
def spelled():
    return nutq.Engine([Spelled()])


def excerpt(speech, timing, start=0.0, end=1.0):
    first, last = (timing.start + share * (timing.end - timing.start) for share in (start, end))
    return speech.samples[round(first * speech.sample_rate) : round(last * speech.sample_rate)]


def pitch_track(speech):
    return pyworld.dio(speech.samples.astype(float), speech.sample_rate, 40.0)[0]


def median_pitch(speech):
    pitch = pitch_track(speech)
    return np.median(pitch[pitch > 0])


def centroid(samples, low, high):
    power, hertz = (
        np.abs(np.fft.rfft(samples * np.hanning(len(samples)), 4096)) ** 2,
        np.fft.rfftfreq(4096, 1 / SAMPLE_RATE),
    )
    return np.average(hertz, weights=power * (hertz > low) * (hertz < high))


def test_the_vocoder_decodes_envelopes_as_world_does():
    theirs = np.log(pyworld.decode_spectral_envelope(np.eye(CEPSTRA), 16000, 512)) / 2
    hertz = np.fft.rfftfreq(512, 1 / 16000)
    assert np.abs(amplitude_basis(hertz, 1.0)[:CEPSTRA] - theirs)[:, hertz <= 7000].max() < 0.1


@pytest.mark.parametrize("backend", ["diphone", "polyphone"])
class TestBothBackEnds:
    def test_rate_changes_length_and_not_pitch(self, engine, backend):
        usual, quick = (engine.say(TEXT, backend=backend, rate=rate) for rate in (1, 2))
        assert usual.duration == pytest.approx(2 * quick.duration, abs=0.002)
        assert median_pitch(quick) == pytest.approx(median_pitch(usual), rel=0.06)

    @pytest.mark.parametrize("factor", [0.75, 1.5])
    def test_pitch_changes_pitch_and_not_length(self, engine, backend, factor):
        usual, shifted = (engine.say(TEXT, backend=backend, pitch=pitch) for pitch in (1, factor))
        assert shifted.duration == usual.duration
        before, after = pitch_track(usual), pitch_track(shifted)
        both_voiced = (before > 0) & (after > 0)
        assert np.median(after[both_voiced] / before[both_voiced]) == pytest.approx(factor, rel=0.01)

    @pytest.mark.parametrize("recorded", [False, True])
    def test_every_pair_of_phones_is_heard(self, spelled, backend, recorded, recorded_voice):
        symbols = sorted(SYMBOLS)
        options = {"mode": "spelled", "backend": backend, "voice": recorded_voice if recorded else None}
        for first in random.Random(0).sample(symbols, 6) if recorded else symbols:
            speech = spelled.say(" ".join(f"{first}.{second}" for second in symbols), **options)
            assert all(np.abs(excerpt(speech, word)).max() > 1e-3 for word in speech.timings.words), first

    @pytest.mark.parametrize("options", [{"rate": 4, "pitch": 0.5}, {"rate": 0.25, "pitch": 2}])
    def test_one_phone_alone_at_the_extremes(self, spelled, backend, options):
        for symbol in sorted(SYMBOLS):
            assert 0.01 < np.abs(spelled.say(symbol, mode="spelled", backend=backend, **options).samples).max() < 1

    def test_a_heavy_letter_darkens_its_vowel(self, engine, backend):
        heavy, light = (engine.say(text, mode="quran", backend=backend) for text in ("طَابَ", "تَابَ"))
        dark, bright = (centroid(excerpt(s, s.timings.phones[1], 0.1, 0.6), 900, 2200) for s in (heavy, light))
        assert dark < bright - 300

    def test_the_lam_of_the_name_of_god_is_darker_after_a_fatha(self, engine, backend):
        heavy, light = (engine.say(text, mode="quran", backend=backend) for text in ("قَالَ ٱللَّهُ", "قَالَ لَّهُ"))
        dark, bright = (centroid(excerpt(s, s.timings.phones[4], 0.5), 700, 2000) for s in (heavy, light))
        assert dark < bright - 200

    def test_qalqalah_ends_in_a_voiced_echo(self, engine, backend):
        speech = engine.say("أَحَدٌ", mode="quran", backend=backend)
        last = speech.timings.phones[-2]
        # The closure of a d hums too, so the difference lies above the lowest harmonics.
        closure, echo = (np.diff(excerpt(speech, last, *part)).std() for part in ((0.1, 0.3), (0.55, 0.8)))
        assert echo > 3 * closure

    def test_a_long_madd_is_not_one_frozen_period(self, engine, backend):
        speech = engine.say("ٱلضَّآلِّينَ", mode="quran", backend=backend)
        madd = max(speech.timings.phones[:-1], key=lambda phone: phone.end - phone.start)
        pitch, _ = pyworld.dio(excerpt(speech, madd, 0.1, 0.9).astype(float), speech.sample_rate, 40.0)
        assert np.ptp(pitch[pitch > 0][5:-5]) > 3

    @pytest.mark.parametrize("recorded", [False, True])
    def test_the_two_smoothings_differ_in_sound_alone(self, engine, backend, recorded, recorded_voice):
        options = {"backend": backend, "voice": recorded_voice if recorded else None}
        inline, offline = (engine.say(TEXT, settings={"units.smoothing": s}, **options) for s in ("inline", "offline"))
        assert [unit.name for unit in inline.units] == [unit.name for unit in offline.units]
        assert 0.5 < np.corrcoef(inline.samples, offline.samples)[0, 1] < 0.9999
