"""What excites the vocal tract: a glottal pulse mixed with breath, or a puff of noise. Each has a power of one."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats
from nutq.synthesis.pulses import PUFF_SAMPLES
from nutq.synthesis.spectra import NEPERS_PER_DECIBEL, SAMPLE_RATE, Spectra, bin_hertz, with_minimum_phase
from nutq.voices.traits import Glottis

# The samples for which the tract rings. A low formant rings for long, and noise has none.
PULSE_SIZE, PUFF_SIZE = 768, 256

# Close microphones swell the lowest harmonic, which small loudspeakers cannot sound.
BASS_CUT_HERTZ = 110.0
# The envelope of a voiceless sound holds the room's rumble and the last vowel's echo, which must not become noise.
NOISE_CUT_HERTZ, NOISE_GAIN = 700.0, 0.85
# These keep the logarithms of the two cuts finite at 0 Hz.
_PULSE_OFFSET_HERTZ, _PUFF_OFFSET_HERTZ = 3.0, 20.0

# WORLD's aperiodicity runs from -60 dB at 0 Hz through the coded value at 3 kHz to 0 dB at 8 kHz.
_BREATH_HERTZ = (0, 3000, 8000)
_BREATH_FLOOR_DECIBELS = -60
_BREATH_STEPS_A_DECIBEL = 2
# Breath is loudest just after the glottis shuts. Spread evenly over the period, it is heard as a separate hiss.
_BREATH_DECAY_SECONDS = 0.004
_TILT_FROM_HERTZ = 500
# In multiples of the voice's pitch.
_FUNDAMENTAL_EDGE, _SECOND_HARMONIC_BAND = (1.3, 1.8), (1.0, 1.7, 2.0, 2.9)
# Noise is drawn from a bank of ready spectra, which is quicker than making it afresh.
_BANK_SIZE = 256


def pulse_sources(aperiodicity: Doubles, random: np.random.Generator) -> Spectra:
    """A spectrum for each aperiodicity, in dB."""
    periodic, noisy = _mixtures()
    steps = np.rint(-_BREATH_STEPS_A_DECIBEL * aperiodicity).astype(np.intp)
    rows = steps.clip(_BREATH_STEPS_A_DECIBEL, len(noisy) - 1)
    sources: Spectra = _breath_bank()[random.integers(_BANK_SIZE, size=len(rows))]
    sources *= noisy[rows]
    sources += periodic[rows]
    return sources


def puff_sources(count: int, random: np.random.Generator) -> Spectra:
    sources: Spectra = _puff_bank()[random.integers(_BANK_SIZE, size=count)]
    return sources


@lru_cache(maxsize=16)
def pulse_colour(glottis: Glottis, pitch: float) -> Floats:
    """The fixed filter of voiced sounds, for a voice whose pitch is `pitch` hertz."""
    hertz = bin_hertz(PULSE_SIZE)
    bass_cut = -0.5 * np.log1p((BASS_CUT_HERTZ / (hertz + _PULSE_OFFSET_HERTZ)) ** 4)
    tilt = glottis.tilt * np.log2(np.maximum(hertz, _TILT_FROM_HERTZ) / _TILT_FROM_HERTZ)
    fundamental = glottis.fundamental * np.interp(hertz / pitch, _FUNDAMENTAL_EDGE, [1, 0])
    second_harmonic = glottis.second_harmonic * np.interp(hertz / pitch, _SECOND_HARMONIC_BAND, [0, 1, 1, 0])
    return with_minimum_phase(bass_cut + NEPERS_PER_DECIBEL * (tilt + fundamental + second_harmonic))


@cache
def puff_colour() -> Floats:
    """The fixed filter of voiceless sounds."""
    squares = (bin_hertz(PUFF_SIZE) + _PUFF_OFFSET_HERTZ) ** 2
    return with_minimum_phase(np.log(NOISE_GAIN * squares / (squares + NOISE_CUT_HERTZ**2)))


@cache
def _mixtures() -> tuple[Spectra, Spectra]:
    """The amplitudes of the pulse and of the breath, by step of aperiodicity and by frequency."""
    hertz = bin_hertz(PULSE_SIZE)
    fixed = np.interp(hertz, _BREATH_HERTZ, [_BREATH_FLOOR_DECIBELS, 0, 0])
    coded = np.arange(0, _BREATH_FLOOR_DECIBELS, -1 / _BREATH_STEPS_A_DECIBEL)
    noisy = np.exp(NEPERS_PER_DECIBEL * (fixed + np.outer(coded, np.interp(hertz, _BREATH_HERTZ, [0, 1, 0]))))
    return np.sqrt(1 - noisy**2).astype(np.complex64), noisy.astype(np.complex64)


@cache
def _breath_bank() -> Spectra:
    decay_samples = round(_BREATH_DECAY_SECONDS * SAMPLE_RATE)
    return _noise_bank(np.exp(-np.arange(3 * decay_samples) / decay_samples), PULSE_SIZE)


@cache
def _puff_bank() -> Spectra:
    return _noise_bank(np.ones(PUFF_SAMPLES), PUFF_SIZE)


def _noise_bank(window: NDArray[np.floating], size: int) -> Spectra:
    noise = np.random.default_rng(1).standard_normal((_BANK_SIZE, len(window))) * window / np.linalg.norm(window)
    return np.fft.rfft(noise, size).astype(np.complex64)
