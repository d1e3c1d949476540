"""TD-PSOLA on a made-up vowel, whose pulses are known."""

import numpy as np
import pytest

from nutq.voices import Recordings
from nutq_unitsel.colour import CEPSTRA, Colouring
from nutq_unitsel.epochs import find_epochs
from nutq_unitsel.grains import plan_grains
from nutq_unitsel.overlap import overlap_add
from nutq_unitsel.targets import CLOSING, OPENING, Half, Melody
from nutq_unitsel.timing import Piece

RATE, PERIOD, HERTZ = 16000, 128, 125.0


def recorded(samples, hertz):
    empty = np.zeros(0)
    return Recordings((), (), empty, empty, samples.astype(np.int16), RATE, np.full(200, hertz, np.float32))


def vowel(polarity=1, tracked=HERTZ):
    times = np.arange(PERIOD) / RATE
    ring = np.exp(-900 * times) * (np.sin(2 * np.pi * 700 * times) + 0.5 * np.sin(2 * np.pi * 1500 * times))
    return recorded(polarity * np.tile(ring, RATE // PERIOD) * np.linspace(6000, 12000, RATE), tracked)


def noise():
    return recorded(np.random.default_rng(0).normal(0, 3000, RATE), 0)


def grains_of(recordings, length, semitones=0.0, sound="a"):
    """Samples 4000 to 7200, made to last `length`."""
    run = [
        Piece(Half(sound, OPENING, "t", "t"), 0, (4000, 5600), (0, length / 2)),
        Piece(Half(sound, CLOSING, "t", "t"), 0, (5600, 7200), (length / 2, length)),
    ]
    return plan_grains([run], recordings, Melody(np.zeros(1), np.array([semitones]), HERTZ))


def resynthesize(recordings, length, semitones=0.0, sound="a", level=0.0):
    changes = np.zeros((2, CEPSTRA), np.float32)
    changes[:, 0] = level
    grains = grains_of(recordings, length, semitones, sound)
    return overlap_add(grains, Colouring(np.array([0.0, length]), changes), recordings, length)


def likeness(samples):
    """The autocorrelation, by lag."""
    products = np.fft.irfft(np.abs(np.fft.rfft(samples, 2 * len(samples))) ** 2)
    return products / products[0]


@pytest.mark.parametrize("polarity", [1, -1])
@pytest.mark.parametrize("tracked", [HERTZ, 1.03 * HERTZ])
def test_marks_fall_on_the_pulses(polarity, tracked):
    marks = find_epochs(vowel(polarity, tracked), 4000, 7200, HERTZ).marks
    marks = marks[(marks > 4000) & (marks < 7200)]
    assert np.diff(marks) == pytest.approx(PERIOD, abs=0.5)
    assert (marks % PERIOD < 0.15 * PERIOD).all()


def test_noise_is_not_voiced():
    assert not find_epochs(noise(), 4000, 7200, HERTZ).voiced.any()


def test_a_unit_that_is_close_enough_is_untouched():
    recordings = vowel()
    grains = grains_of(recordings, 3200, semitones=0.2)
    assert np.diff(grains.places) == pytest.approx(np.diff(grains.sources))
    made = resynthesize(recordings, 3200, semitones=0.2)
    original = np.interp(np.arange(3200) + grains.sources[0], np.arange(RATE), recordings.samples / 32768)
    assert np.corrcoef(made[200:-200], original[200:-200])[0, 1] > 0.999


@pytest.mark.parametrize("semitones", [-12, -3, 4, 12])
@pytest.mark.parametrize("length", [1600, 6400])
def test_pitch_and_length_change_but_not_the_formant(semitones, length):
    made = resynthesize(vowel(), length, semitones)
    assert len(made) == length
    assert 40 + likeness(made)[40:400].argmax() == pytest.approx(PERIOD / 2 ** (semitones / 12), rel=0.02)
    assert np.abs(np.fft.rfft(made)).argmax() * RATE / length == pytest.approx(700, abs=125)


def test_a_long_madd_never_dwells_on_one_period():
    sources = grains_of(vowel(), 40000).sources
    assert np.diff(np.flatnonzero(np.diff(sources))).max() <= 6


def test_stretched_noise_does_not_buzz():
    assert likeness(resynthesize(noise(), 9600, sound="s"))[30:400].max() < 0.2


def test_a_change_of_level_is_one_of_log_power():
    plain, louder = resynthesize(vowel(), 3200), resynthesize(vowel(), 3200, level=np.log(4))
    assert louder == pytest.approx(2 * plain, abs=1e-4)


def test_a_burst_keeps_its_pace():
    release = Piece(Half("t", CLOSING, "a", "a"), 0, (1000, 1800), (0, 400))
    assert np.interp([0, 100, 400], *np.transpose(release.warp(RATE))) == pytest.approx([1000, 1100, 1800])


def test_recordings_of_opposite_polarity_join_in_phase():
    samples = vowel().samples * np.repeat([1, -1], RATE // 2)
    recordings = recorded(samples, HERTZ)
    runs = [
        [Piece(Half("a", OPENING, "t", "t"), 0, (4000, 5600), (0, 1600))],
        [Piece(Half("a", CLOSING, "t", "t"), 5, (10000, 11600), (1600, 3200))],
    ]
    grains = plan_grains(runs, recordings, Melody(np.zeros(1), np.zeros(1), HERTZ))
    made = overlap_add(grains, Colouring(np.array([0.0, 3200]), np.zeros((2, CEPSTRA), np.float32)), recordings, 3200)
    assert np.corrcoef(made[1280:1536], made[1664:1920])[0, 1] > 0.95


def test_a_long_madd_passes_through_its_transition_once():
    opening = Piece(Half("aː", OPENING, "l", "l"), 0, (0, 2000), (0, 20000))
    sources = np.interp(np.arange(20000), *np.transpose(opening.warp(RATE)))
    assert (np.diff(sources) < 0).any()
    assert sources[np.argmax(sources > 1000) :].min() > 1000
