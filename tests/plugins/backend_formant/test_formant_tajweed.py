from itertools import combinations

import numpy as np
import pytest


def darkness(band, waveform, start, end):
    """A dark vowel's second formant lies in the lower band, and a light one's in the upper."""
    return band(waveform, start, end, 800, 1300) - band(waveform, start, end, 1500, 2100)


def test_a_madd_is_voiced_for_all_its_counts(engine, band):
    def longest_vowel(counts):
        speech = engine.say(ref="108:1", backend="formant", settings={"quran.munfasil": counts, "quran.muttasil": 6})
        madd = next(phone for phone in speech.timings.phones if phone.text == "aː")
        levels = [band(speech, time, time + 0.05) for time in np.arange(madd.start, madd.end - 0.06, 0.02)]
        assert np.ptp(levels) < 6
        return madd.end - madd.start

    assert longest_vowel(5) / longest_vowel(2) == pytest.approx(2.5, rel=0.05)


def test_a_held_note_is_not_a_frozen_frame(speak):
    samples = speak("aː", 2.0).samples[3200:-3200]
    size = 1 << 18
    fifth_harmonics = []
    for part in samples.reshape(-1, 1600):
        spectrum = np.abs(np.fft.rfft(part * np.hanning(1600), size))
        fifth_harmonics.append(spectrum[420 * size // 16000 : 500 * size // 16000].argmax() * 16000 / size)
    assert 2 < np.ptp(fifth_harmonics) < 15


def test_a_heavy_letter_darkens_its_vowel(speak, band):
    assert darkness(band, speak("r! aː!", 0.3), 0.35, 0.55) > 10
    assert darkness(band, speak("r aː", 0.3), 0.35, 0.55) < -5


def test_qalqalah_has_an_echo_as_heavy_as_its_letter(speak, band):
    plain, light, heavy = (speak(f"a {stop} _", 0.2) for stop in ("q", "d+qalqalah_kubra", "q+qalqalah_kubra"))
    assert band(heavy, 0.31, 0.39, 0, 600) > band(plain, 0.31, 0.39, 0, 600) + 20
    assert darkness(band, heavy, 0.32, 0.38) > darkness(band, light, 0.32, 0.38) + 10


def test_a_hidden_noon_is_coloured_from_its_start_by_the_next_letter(speak, band):
    def colour(written):
        waveform = speak(written, 0.4)
        return np.array([band(waveform, 0.45, 0.6, low, low + 400) for low in range(200, 3400, 400)])

    colours = [colour("i n t"), *(colour(f"i n+ikhfa {letter}") for letter in ("f", "t", "k", "q"))]
    assert all(np.abs(one - other).max() > 3 for one, other in combinations(colours, 2))


@pytest.mark.parametrize("glide", ["w", "j"])
def test_a_glide_with_ghunnah_is_held_and_has_a_nasal_colour(speak, band, glide):
    oral = speak(f"a {glide} {glide} a", 0.25)
    nasal = speak(f"a {glide}+idghaam_ghunnah {glide}+idghaam_ghunnah a", 0.25)
    assert band(nasal, 0.35, 0.65) > band(nasal, 0.05, 0.2) - 6
    lows = range(200, 3400, 200)
    assert max(abs(band(nasal, 0.35, 0.65, f, f + 200) - band(oral, 0.35, 0.65, f, f + 200)) for f in lows) > 5
