"""Pitch marks: one at the same point of every glottal cycle."""

from functools import lru_cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.voices import Recordings
from nutq_unitsel.targets import Doubles, Floats

_MARGIN_SECONDS = 0.04
_STEPS_PER_CYCLE = 4
_TWO_CYCLES = np.hanning(2 * _STEPS_PER_CYCLE + 1)
# The share of the waveform that its pre-emphasis lets through.
_BASS_KEPT = 0.05
# In cycles, at each step.
_MOST_DRIFT = 0.1
_ANCHORING = np.hanning(11) / np.hanning(11).sum()
_JITTER_REACH = 1 / 8
# Correlations of two cycles: above one they are lined up, and above the other they count as voiced.
_ALIKE, _PERIODIC = 0.6, 0.7


@frozen(eq=False)
class Epochs:
    """Places in the recordings, in samples, and whether the voice sounds at each."""

    marks: Doubles
    voiced: NDArray[np.bool_]


def find_epochs(recordings: Recordings, first: float, last: float, usual_pitch: float) -> Epochs:
    """Marks from a little before `first` to a little after `last`. They go on evenly through voiceless sounds."""
    rate = recordings.sample_rate
    margin = round(_MARGIN_SECONDS * rate)
    places = np.arange(int(first) - margin, int(last) + margin)
    samples = np.asarray(recordings.samples).take(places, mode="clip").astype(np.float32)
    step = recordings.pitch_seconds * rate
    frames = np.arange(int(places[0] / step), int(places[-1] / step) + 2)
    track = np.asarray(recordings.pitch).take(frames, mode="clip")
    times, found = frames * step, track > 0
    hertz = np.interp(places, times[found], track[found]) if found.any() else np.full(len(places), usual_pitch)

    cycles = np.cumsum(hertz) / rate
    grid = np.arange(0, cycles[-1], 1 / _STEPS_PER_CYCLE)
    grid_places = np.interp(grid, cycles, places)
    phase = _glottal_phase(samples, cycles, grid, np.interp(grid_places, times, found))
    marks = np.interp(np.arange(np.ceil(phase[0]), phase[-1]), phase, grid_places)

    # Each cycle is then lined up with the one before, but the marks may not wander off together.
    lags, likeness = match_cycles(samples, marks - places[0], rate / hertz.mean(), _JITTER_REACH)
    chain = np.cumsum(np.append(0, lags * (likeness > _ALIKE)))
    marks += chain - smoothed(chain, _ANCHORING)
    # The track follows the labels, to which h and hamza are voiceless even between vowels.
    periodic = np.convolve(likeness, [0.5, 0.5]) > _PERIODIC
    return Epochs(marks, periodic | (np.interp(marks, times, found) > 0.5))


def _glottal_phase(samples: Floats, cycles: Doubles, grid: Doubles, voiced: Doubles) -> Doubles:
    """A count of cycles that is whole at each pulse.

    It follows the fundamental, which runs more evenly than any peak of the waveform, and is set to where the
    cycles' energy lies, which does not depend on a recording's polarity.
    """
    angles = (2 * np.pi * cycles).astype(np.float32)
    carrier = np.cos(angles) - 1j * np.sin(angles)
    fundamental = _around(samples * carrier, cycles, grid)
    emphasised = np.diff(samples, prepend=samples[0]) + _BASS_KEPT * samples
    energy = _around(np.square(emphasised) * carrier, cycles, grid)
    # Where there is no fundamental to follow, its phase must not hurry or stall the marks.
    turns = np.angle(fundamental[1:] * fundamental[:-1].conj()) / (2 * np.pi)
    drift = np.cumsum(np.append(0, turns.clip(-_MOST_DRIFT, _MOST_DRIFT)))
    trust = voiced * np.cbrt(np.abs(energy * fundamental))
    lead = np.angle(np.exp(1j * (np.angle(energy) - 2 * np.pi * drift)) @ trust) / (2 * np.pi)
    phase: Doubles = grid + drift + lead
    return phase


def _around(values: NDArray[np.complexfloating], cycles: Doubles, grid: Doubles) -> NDArray[np.complex128]:
    """Sums over whole cycles about each point of the grid, in which the other harmonics cancel."""
    totals = np.cumsum(values, dtype=np.complex128)
    sums = np.interp(grid + 0.5, cycles, totals) - np.interp(grid - 0.5, cycles, totals)
    smooth: NDArray[np.complex128] = np.convolve(sums, _TWO_CYCLES, "same")
    return smooth


def match_cycles(
    samples: Floats | NDArray[np.int16], marks: Doubles, period: float, reach: float, *, either_polarity: bool = False
) -> tuple[Doubles, Doubles]:
    """For each mark after the first, the move within `reach` periods that makes its cycle most like the one before,
    and their correlation."""
    width, most = int(period), int(reach * period)
    centres = np.rint(marks).astype(np.intp)
    frames = samples.take(centres[:, None] + np.arange(-width, width), mode="clip") * _window(width)
    frames = frames / (np.linalg.norm(frames, axis=1, keepdims=True) + 1e-9)
    spectra = np.fft.rfft(frames, 1 << (2 * width).bit_length())
    products = np.fft.irfft(spectra[1:] * spectra[:-1].conj())[:, np.arange(-most - 1, most + 2)]
    scores = np.abs(products) if either_polarity else products
    pairs, best = np.arange(len(scores)), scores[:, 1:-1].argmax(axis=1) + 1
    left, peak, right = scores[pairs, best - 1], scores[pairs, best], scores[pairs, best + 1]
    fractions = ((right - left) / (2 * np.maximum(2 * peak - left - right, 1e-6))).clip(-0.5, 0.5)
    return best - most - 1 + fractions + np.diff(centres - marks), products[pairs, best]


@lru_cache(maxsize=1024)
def _window(width: int) -> Floats:
    return np.hanning(2 * width).astype(np.float32)


def smoothed(values: Doubles, kernel: Doubles) -> Doubles:
    reach = len(kernel) // 2
    result: Doubles = np.convolve(values.take(np.arange(-reach, len(values) + reach), mode="clip"), kernel, "valid")
    return result
