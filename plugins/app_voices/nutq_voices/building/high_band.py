"""The spectrum above 8 kHz, which the coded envelope does not reach."""

from collections.abc import Sequence

import numpy as np

from nutq.arrays import Doubles, Floats
from nutq.phonology import SILENCE, has_burst, without_length
from nutq.voices.format import HIGH_BAND_HERTZ, HIGH_BAND_REFERENCE_HERTZ
from nutq_voices.building.alignment import Alignment

HIGH_BAND_RATE = 24000

_WINDOW_SAMPLES = 480
_PLACES = (0.3, 0.5, 0.7)
# Resampling dulls the last few hundred hertz.
_TOP_HERTZ = 11400
_BAND_HERTZ = 1000
_LEAST_TOKENS = 5
_FLOOR_DECIBELS = -100
# A recording whose sibilants fall by more than this has been through a narrower channel.
_SIBILANTS, _STEEPEST_FALL_DECIBELS = ("s", "sˤ", "ʃ"), -30


def measure_high_band(samples: Floats, alignment: Alignment) -> Floats:
    """For each sound of a recording at `HIGH_BAND_RATE`, its dB at `HIGH_BAND_HERTZ` against the reference band."""
    starts = np.where([has_burst(sound) for sound in alignment.sounds], alignment.middles, alignment.edges[:-1])
    times = starts[:, None] + (alignment.edges[1:] - starts)[:, None] * _PLACES
    centres = np.rint(times * HIGH_BAND_RATE).astype(np.intp)
    windows = samples.take(centres[..., None] + np.arange(_WINDOW_SAMPLES) - _WINDOW_SAMPLES // 2, mode="clip")
    power = np.square(np.abs(np.fft.rfft(windows * np.blackman(_WINDOW_SAMPLES)))).mean(axis=1)
    bands = [(hertz - _BAND_HERTZ / 2, min(hertz + _BAND_HERTZ / 2, _TOP_HERTZ)) for hertz in HIGH_BAND_HERTZ]
    levels = np.stack([_decibels(power, *band) for band in bands], axis=1)
    relative: Floats = (levels - _decibels(power, *HIGH_BAND_REFERENCE_HERTZ)[:, None]).astype(np.float32)
    return relative


def _decibels(power: Doubles, lowest: float, highest: float) -> Doubles:
    hertz = np.fft.rfftfreq(_WINDOW_SAMPLES, 1 / HIGH_BAND_RATE)
    decibels: Doubles = 10 * np.log10(power[:, (hertz >= lowest) & (hertz < highest)].mean(axis=1) + 1e-20)
    return decibels


def average_high_band(sounds: Sequence[str], levels: Floats) -> dict[str, list[float]]:
    """The median levels of each sound's tokens, or nothing if the recordings hold no speech up there."""
    names = np.array([without_length(sound) for sound in sounds])
    sibilants = levels[np.isin(names, _SIBILANTS)]
    if len(sibilants) < _LEAST_TOKENS or np.median(sibilants, axis=0)[:-1].min() < _STEEPEST_FALL_DECIBELS:
        return {}
    medians = {}
    for name, count in zip(*np.unique(names, return_counts=True), strict=True):
        if count >= _LEAST_TOKENS and name != SILENCE:
            median = np.median(levels[names == name], axis=0).clip(_FLOOR_DECIBELS, -_FLOOR_DECIBELS)
            medians[str(name)] = [round(float(level), 1) for level in median]
    return medians
