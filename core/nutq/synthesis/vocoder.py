"""From WORLD parameters to samples: one minimum-phase response for each glottal pulse or puff of noise.

This is WORLD's own model of speech, computed in whole arrays and only where something is heard.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats
from nutq.voices.halves import APERIODICITY, CEPSTRA, DECIBELS_PER_LEVEL, SAMPLE_RATE, envelope_basis

_SIZE = 512
_HERTZ = np.fft.rfftfreq(_SIZE, 1 / SAMPLE_RATE).astype(np.float32)
_RADIANS = 2 * np.pi * _HERTZ / SAMPLE_RATE
# Room for the ringing that comes before a pulse that falls between two samples.
_DELAY = 24
# A low formant still rings at the end of a response, and would click if it were cut off.
_TAPER = np.interp(np.arange(_SIZE), [0, _DELAY // 2, 0.7 * _SIZE, _SIZE], [0, 1, 1, 0]).astype(np.float32)
_PUFF_SAMPLES = 56
_BLOCK = 256
_GRID = 16
_INAUDIBLE_DECIBELS = 75

# A slow wander of pitch. Without it a long vowel is a buzz.
WANDER, _WANDER_STEPS = 0.018, 40
# Close microphones swell the lowest harmonic, which small loudspeakers cannot sound.
BASS_HERTZ = 110.0
# The envelope of a voiceless sound holds the room's rumble and the last vowel's echo, which must not become noise.
NOISE_CUT_HERTZ, NOISE_GAIN = 700.0, 0.85

# WORLD's aperiodicity runs from -60 dB at 0 Hz through the coded value at 3 kHz to 0 dB at the top.
_APERIODIC_FLOOR = np.interp(_HERTZ, [0, 3000], [-60, 0]).astype(np.float32)
_APERIODIC_SHARE = np.interp(_HERTZ, [0, 3000, SAMPLE_RATE / 2], [0, 1, 0]).astype(np.float32)


@frozen(eq=False)
class Track:
    """Points and whether each is voiced, a pitch contour in hertz, and a change of level at any given times."""

    times: Doubles
    points: Floats
    voiced: NDArray[np.bool_]
    pitch_times: Doubles
    pitch: Doubles
    decibels: Callable[[Doubles], Doubles]


@cache
def envelope_bases(tract: float) -> tuple[Floats, Floats]:
    """Matrices from a coded envelope to its log amplitude and its minimum phase."""
    amplitude = envelope_basis(_HERTZ / tract)
    return amplitude.astype(np.float32), _minimum_phase(amplitude)


@cache
def _bass_cut() -> tuple[Floats, Floats]:
    amplitude = -0.5 * np.log1p((BASS_HERTZ / (_HERTZ + 3.0)) ** 4)
    return amplitude.astype(np.float32), _minimum_phase(amplitude)


def _minimum_phase(log_amplitude: NDArray[np.floating]) -> Floats:
    cepstrum = np.fft.irfft(log_amplitude)
    return (2 * np.fft.rfft(cepstrum[..., : _SIZE // 2], _SIZE).imag).astype(np.float32)


def vocode(track: Track, length: int, tract: float) -> Floats:
    random = np.random.default_rng(0)
    places, voiced = _pulses(track, max(length, 1), random)
    places, periods = places[:-1], np.diff(places).astype(np.float32)
    times = (places + periods / 2 * ~voiced) / SAMPLE_RATE
    position = np.interp(times, track.times, np.arange(len(track.times)))
    changes = track.decibels(times) / DECIBELS_PER_LEVEL
    levels = np.interp(times, track.times, track.points[:, 0])
    audible = np.flatnonzero(levels > levels.max() - _INAUDIBLE_DECIBELS / DECIBELS_PER_LEVEL)

    samples = np.zeros(int(max(length, places.max())) + _SIZE + _DELAY, np.float32)
    for first in range(0, len(audible), _BLOCK):
        block = audible[first : first + _BLOCK]
        below = position[block].astype(np.intp).clip(max=len(track.times) - 2)
        share = (position[block] - below).astype(np.float32)[:, None]
        points = track.points[below] * (1 - share) + track.points[below + 1] * share
        points[:, 0] += changes[block]
        starts = places[block].astype(np.intp)
        filters = _filters(points, (places[block] - starts + _DELAY).astype(np.float32), tract)
        responses = np.fft.irfft(filters * _sources(points, periods[block], voiced[block], random)) * _TAPER
        for start, response in zip(starts.tolist(), responses, strict=True):
            samples[start : start + _SIZE] += response
    return samples[_DELAY : _DELAY + length]


def _pulses(track: Track, length: int, random: np.random.Generator) -> tuple[Doubles, NDArray[np.bool_]]:
    """The edges of the pulses and puffs, in samples, and which are pulses. Voicing always opens with a pulse."""
    grid = np.arange(0, length + 2 * _GRID, _GRID)
    drift = random.standard_normal(len(grid) // _WANDER_STEPS + 2)
    wander = 1 + WANDER * np.interp(np.arange(len(grid)) / _WANDER_STEPS, np.arange(len(drift)), drift)
    cycles = np.cumsum(wander * np.interp(grid / SAMPLE_RATE, track.pitch_times, track.pitch)) * _GRID / SAMPLE_RATE
    changes = np.flatnonzero(np.diff(track.voiced))
    ends = [*((track.times[changes] + track.times[changes + 1]) / 2 * SAMPLE_RATE), length]
    places, voiced, start = [], [], 0.0
    for end, is_voiced in zip(ends, track.voiced[[*changes, -1]], strict=True):
        if end > start:
            if is_voiced:
                first, last = np.interp([start, end], grid, cycles)
                run = np.interp(first + np.arange(max(1, round(last - first)) + 1), cycles, grid)
            else:
                run = np.linspace(start, end, max(1, round((end - start) / _PUFF_SAMPLES)) + 1)
            places.append(run[:-1])
            voiced.append(np.full(len(run) - 1, is_voiced))
            start = run[-1]
    return np.concatenate([*places, [start]]), np.concatenate(voiced)


def _filters(points: Floats, delays: Floats, tract: float) -> NDArray[np.complex64]:
    # Row by row, these products are too small for BLAS to start threads, which would only spin.
    rows = points[:, None, :CEPSTRA]
    log_amplitude, phase = (
        (rows @ basis)[:, 0] + cut for basis, cut in zip(envelope_bases(tract), _bass_cut(), strict=True)
    )
    amplitude = np.exp(log_amplitude)
    phase -= delays[:, None] * _RADIANS
    filters = np.empty(phase.shape, np.complex64)
    filters.real, filters.imag = amplitude * np.cos(phase), amplitude * np.sin(phase)
    return filters


def _sources(
    points: Floats, periods: Floats, voiced: NDArray[np.bool_], random: np.random.Generator
) -> NDArray[np.complexfloating]:
    """The spectrum of one period of noise, or of a pulse and noise in the shares that the aperiodicity gives."""
    longest = min(_SIZE, int(periods.max()) + 1)
    noise = random.standard_normal((len(points), longest), np.float32)
    sources = np.fft.rfft(noise * (np.arange(longest) < np.rint(periods)[:, None]), _SIZE)
    sources[~voiced] *= NOISE_GAIN * _HERTZ**2 / (_HERTZ**2 + NOISE_CUT_HERTZ**2)
    decibels = np.minimum(points[voiced, APERIODICITY, None], -1) * _APERIODIC_SHARE + _APERIODIC_FLOOR
    noisy = np.exp(decibels / (2 * DECIBELS_PER_LEVEL))
    sources[voiced] = sources[voiced] * noisy + np.sqrt((1 - noisy**2).clip(0) * periods[voiced, None])
    return sources
