"""Cutting the grains out, filtering them and adding them up: the overlap-add part of TD-PSOLA."""

import math

import numpy as np

from nutq.voices import Recordings
from nutq_unitsel.colour import Colouring
from nutq_unitsel.grains import Grains
from nutq_unitsel.targets import Doubles, Floats

_FRAME_SECONDS = 0.032
_BLOCK = 128
_FULL_SCALE = 32768


def overlap_add(grains: Grains, colouring: Colouring, recordings: Recordings, length: int) -> Floats:
    rate, samples = recordings.sample_rate, np.asarray(recordings.samples)
    size = 128 * math.ceil(_FRAME_SECONDS * rate / 128)
    # More of the frame lies after the mark than before it, as that is where the filter rings.
    lead = size * 3 // 8
    offsets = np.arange(size) - lead
    radians = np.linspace(0, np.pi, size // 2 + 1, dtype=np.float32)
    speech = np.zeros(length + 2 * size, np.float32)
    for first in range(0, len(grains.places), _BLOCK):
        block = slice(first, first + _BLOCK)
        sources, source_fractions = np.divmod(grains.sources[block], 1)
        places, place_fractions = np.divmod(grains.places[block], 1)
        times = offsets.astype(np.float32) - _column(source_fractions)
        before, after = _column(grains.before[block].clip(1, lead)), _column(grains.after[block].clip(1, size - lead))
        windows = 0.5 + 0.5 * np.cos(np.pi * np.maximum(-times / before, times / after).clip(max=1))
        frames = samples.take(sources.astype(np.intp)[:, None] + offsets, mode="clip") * windows
        log_gain, phase = colouring.filters(grains.places[block], size, rate)
        phase -= _column(place_fractions - source_fractions) * radians
        gain = np.exp(log_gain) * _column(grains.polarities[block] / _FULL_SCALE)
        filtered = np.fft.irfft(np.fft.rfft(frames) * gain * (np.cos(phase) + 1j * np.sin(phase)))
        for place, grain in zip(places.astype(int).tolist(), filtered, strict=True):
            speech[place : place + size] += grain
    return speech[lead : lead + length]


def _column(values: Doubles) -> Floats:
    return values.astype(np.float32)[:, None]
