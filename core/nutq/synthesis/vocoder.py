"""From WORLD parameters to samples: one minimum-phase response for each glottal pulse or burst of noise.

This is WORLD's own model of speech, computed in whole arrays and only where a pulse falls.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.voices.halves import APERIODICITY, CEPSTRA, DECIBELS_PER_LEVEL, SAMPLE_RATE

Doubles = NDArray[np.float64]
Floats = NDArray[np.float32]

_SIZE = 512
_HERTZ = np.fft.rfftfreq(_SIZE, 1 / SAMPLE_RATE)
_DELAY = 24
_NOISE_STEP = 48
_BLOCK = 256
_GRID = 16

SHARP = 1.35
SHARP_FROM = 2
SHARP_HI = 1.35
APG = 1.0
APO = 0.0
AP0 = -60.0
AP8 = 0.0
LOWCUT = 400.0
UGAIN = 1.0
TILT = 0.0
BASS = 0.0
HP = 60.0
JITTER = 0.0
SHIMMER = 0.0
GD = 0.0
GDF = 300.0
DISP = 0.0
NMOD = 0.0
TRACT = 0.0
USHARP = 1.0
WOB = 0.012


@frozen(eq=False)
class Track:
    """Points and whether each is voiced, and a pitch contour in hertz, each with its times in seconds."""

    times: Doubles
    points: Floats
    voiced: NDArray[np.bool_]
    pitch_times: Doubles
    pitch: Doubles
    decibels: Callable[[Doubles], Doubles]


@cache
def _bases(tract: float) -> tuple[Floats, Floats]:
    """Matrices from a coded envelope to log amplitude and to minimum phase."""
    mel = np.log1p(_HERTZ / (TRACT or tract) / 700)
    low, high = np.log1p(np.array([40, SAMPLE_RATE / 2]) / 700)
    order = np.arange(CEPSTRA)[:, None]
    amplitude = np.cos(np.pi * order * ((mel - low) / (high - low) + 1 / 1024).clip(0, 1)) * np.where(
        order, 0.5**0.5, 0.5
    )
    return amplitude.astype(np.float32), _minimum_phase(amplitude).astype(np.float32)


def _minimum_phase(log_amplitude: Doubles) -> Doubles:
    cepstrum = np.fft.irfft(log_amplitude)
    return 2 * np.fft.rfft(cepstrum[..., : _SIZE // 2], _SIZE).imag


def _pulses(track: Track, length: int) -> tuple[Doubles, NDArray[np.bool_]]:
    """Where each response starts, in samples, and whether it is voiced. Voicing always opens with a pulse."""
    changes = np.flatnonzero(np.diff(track.voiced))
    edges = [0, *((track.times[changes] + track.times[changes + 1]) / 2 * SAMPLE_RATE), length]
    grid = np.arange(0, length + 2 * _GRID, _GRID)
    pitch = np.interp(grid / SAMPLE_RATE, track.pitch_times, track.pitch)
    if WOB:
        r = np.random.default_rng(1).standard_normal(len(grid) // 40 + 2)
        pitch = pitch * (1 + WOB * np.interp(np.arange(len(grid)) / 40, np.arange(len(r)), r))
    cycles = np.cumsum(pitch) * _GRID / SAMPLE_RATE
    places, voiced, start = [], [], 0.0
    for end, is_voiced in zip(edges[1:], track.voiced[[*changes, -1]], strict=True):
        if end > start:
            if is_voiced:
                first, last = np.interp([start, end], grid, cycles)
                run = np.interp(first + np.arange(max(1, round(last - first)) + 1), cycles, grid)
            else:
                run = np.linspace(start, end, max(1, round((end - start) / _NOISE_STEP)) + 1)
            places.append(run[:-1])
            voiced.append(np.full(len(run) - 1, is_voiced))
            start = run[-1]
    return np.concatenate([*places, [start]]), np.concatenate(voiced)


def vocode(track: Track, length: int, tract: float) -> Floats:
    places, voiced = _pulses(track, max(length, 1))
    periods = np.diff(places).astype(np.float32)
    places = places[:-1]
    random = np.random.default_rng(0)
    if JITTER:
        places = (places + JITTER * periods * random.standard_normal(len(places))).clip(0)
    position = np.interp((places + periods / 2 * ~voiced) / SAMPLE_RATE, track.times, np.arange(len(track.times)))
    levels = track.decibels(places / SAMPLE_RATE) / DECIBELS_PER_LEVEL
    samples = np.zeros(int(max(length, places.max())) + _SIZE + _DELAY, np.float32)
    for first in range(0, len(places), _BLOCK):
        block = slice(first, first + _BLOCK)
        below = position[block].astype(np.intp).clip(max=len(track.times) - 2)
        share = (position[block] - below).astype(np.float32)[:, None]
        points = track.points[below] * (1 - share) + track.points[below + 1] * share
        points[:, 0] += levels[block]
        starts = places[block].astype(np.intp)
        late = (places[block] - starts).astype(np.float32)
        responses = _responses(points, periods[block], late, voiced[block], tract, random)
        for start, response in zip(starts.tolist(), responses, strict=True):
            samples[start : start + _SIZE] += response
    return samples[_DELAY : _DELAY + length]


def _responses(
    points: Floats, periods: Floats, late: Floats, voiced: NDArray[np.bool_], tract: float, random: np.random.Generator
) -> Floats:
    to_amplitude, to_phase = _bases(tract)
    f = _HERTZ.astype(np.float32)
    plain = points[:, :CEPSTRA]
    lifter = np.where(np.arange(CEPSTRA) >= SHARP_FROM, np.linspace(SHARP, SHARP_HI, CEPSTRA), 1).astype(np.float32)
    sharp = plain * np.where(voiced[:, None], lifter, 1 + (lifter - 1) * USHARP)
    amplitude = np.exp(sharp @ to_amplitude)
    amplitude *= np.sqrt(np.exp(2 * plain @ to_amplitude).sum(1) / np.square(amplitude).sum(1))[:, None]
    eq = (TILT * np.interp(f, [500, 3000], [0, 1]) + BASS * np.interp(f, [150, 500], [1, 0])) / 8.686
    eq = eq + 0.5 * np.log(((f + 3) / HP) ** 4 / (1 + ((f + 3) / HP) ** 4))
    amplitude *= np.exp(eq).astype(np.float32)
    omega = 2 * np.pi * f / SAMPLE_RATE
    fixed = _minimum_phase(eq) - omega * _DELAY + GD * np.arctan(f / GDF) - DISP * (f / 8000) ** 2
    phase = sharp @ to_phase + fixed.astype(np.float32) - late[:, None] * omega

    noise = random.standard_normal((len(points), _SIZE // 2), np.float32)
    n = np.arange(_SIZE // 2, dtype=np.float32)
    noise *= n < np.rint(periods)[:, None]
    if NMOD:
        env = 1 + NMOD * np.cos(2 * np.pi * (n / periods[voiced, None] - 0.1))
        noise[voiced] *= env / np.float32(np.sqrt(1 + NMOD**2 / 2))
    source = np.fft.rfft(noise, _SIZE)
    source[~voiced] *= (UGAIN * f**2 / (f**2 + LOWCUT**2)).astype(np.float32)
    mid = np.minimum(points[voiced, APERIODICITY, None] * APG + APO, -1)
    shape = np.interp(f, [0, 3000, 8000], [0, 1, 0]).astype(np.float32)
    ap = np.exp((mid * shape + np.interp(f, [0, 3000, 8000], [AP0, 0, AP8]).astype(np.float32)) / np.float32(8.686))
    gain = 1 + SHIMMER * random.standard_normal((len(ap), 1), np.float32)
    source[voiced] = source[voiced] * ap + np.sqrt((1 - ap**2).clip(0) * periods[voiced, None]) * gain
    spectrum = np.empty_like(source)
    spectrum.real, spectrum.imag = amplitude * np.cos(phase), amplitude * np.sin(phase)
    responses: Floats = np.fft.irfft(spectrum * source)
    return responses
