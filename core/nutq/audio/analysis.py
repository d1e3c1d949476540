"""Reading a recording and measuring it: cepstra, levels and pitch."""

from functools import cache
from pathlib import Path

import numpy as np
import pyworld
import soxr
from numpy.lib.stride_tricks import sliding_window_view

from nutq.arrays import Doubles, Floats
from nutq.audio.decoding import AUDIO_SUFFIXES, read_mono
from nutq.errors import InputError
from nutq.voices.halves import SAMPLE_RATE, mel
from nutq.voices.recorded import PITCH_SECONDS

__all__ = [
    "AUDIO_SUFFIXES",
    "FINE_SECONDS",
    "FRAME_SECONDS",
    "LOWEST_HERTZ",
    "PITCH_SECONDS",
    "SAMPLE_RATE",
    "conditioned",
    "fine_decibels",
    "load_audio",
    "mfcc",
    "read_mono",
    "track_pitch",
]

FRAME_SECONDS = 0.01
FINE_SECONDS = 0.0025
LOWEST_HERTZ, _HIGHEST_HERTZ = 65.0, 500.0

_BANDS, _CEPSTRA = 26, 13
_MEL_RANGE_HERTZ = (60.0, 7600.0)
_FRAME_WINDOW, _FINE_WINDOW, _FFT_SIZE = 320, 160, 512
_PRE_EMPHASIS = 0.97
_RUMBLE_HERTZ, _RUMBLE_RING_SECONDS = 60, 0.1
_SHORTEST_SECONDS = 0.1
_PEAK = 0.9
_FLOOR = 10 ** (-65 / 10)
_SILENT_PEAK = 1e-3


def load_audio(path: Path, sample_rate: int = SAMPLE_RATE) -> Floats:
    """A file's audio, as `conditioned` leaves it."""
    return conditioned(*read_mono(path), sample_rate)


def conditioned(samples: Floats, rate: int, new_rate: int = SAMPLE_RATE) -> Floats:
    """The samples at a new rate, without rumble, and at a standard peak. Raises `InputError` if they are of no use."""
    if not np.isfinite(samples).all():
        raise InputError("unreadable: it holds samples that are not numbers")
    if len(samples) < _SHORTEST_SECONDS * rate or np.ptp(samples) < _SILENT_PEAK:
        raise InputError("silent")
    if rate != new_rate:
        samples = soxr.resample(samples, rate, new_rate)
    filtered = _without_rumble(samples, new_rate)
    scaled: Floats = (_PEAK * filtered / np.abs(filtered).max()).astype(np.float32)
    return scaled


def _without_rumble(samples: Floats, rate: int) -> Doubles:
    """A high-pass filter with no delay. The padding keeps its ringing from wrapping around."""
    size = 1 << (len(samples) + round(_RUMBLE_RING_SECONDS * rate)).bit_length()
    ratio = (np.fft.rfftfreq(size, 1 / rate) / _RUMBLE_HERTZ) ** 8
    spectrum = np.fft.rfft(samples - samples.mean(), size)
    return np.fft.irfft(spectrum * (ratio / (1 + ratio)))[: len(samples)]


def _windows(samples: Floats, hop_seconds: float, size: int) -> Floats:
    """Window `n` is centred on the middle of the `n`th hop."""
    hop = round(hop_seconds * SAMPLE_RATE)
    emphasised = np.diff(samples, prepend=samples[:1]) + (1 - _PRE_EMPHASIS) * samples
    padded = np.pad(emphasised, ((size - hop) // 2, size), mode="reflect")
    windows: Floats = sliding_window_view(padded, size)[::hop][: len(samples) // hop]
    return windows * np.hanning(size).astype(np.float32)


@cache
def _mel_bank() -> Floats:
    lowest, highest = mel(_MEL_RANGE_HERTZ)
    edges = np.linspace(lowest, highest, _BANDS + 2)
    offsets = mel(np.fft.rfftfreq(_FFT_SIZE, 1 / SAMPLE_RATE))[:, None] - edges[1:-1]
    bank: Floats = np.maximum(0, 1 - np.abs(offsets) / (edges[1] - edges[0])).astype(np.float32)
    return bank


def mfcc(samples: Floats) -> Floats:
    """One row for each frame. A floor below the file's peak makes a dead silence look like a quiet room."""
    spectra = np.fft.rfft(_windows(samples, FRAME_SECONDS, _FRAME_WINDOW), _FFT_SIZE)
    bands = np.square(np.abs(spectra)) @ _mel_bank()
    levels = np.log(bands / np.percentile(bands.sum(axis=1), 95).clip(1e-12) + _FLOOR)
    basis = np.cos(np.pi * np.outer(np.arange(_BANDS) + 0.5, np.arange(_CEPSTRA)) / _BANDS)
    cepstra: Floats = (levels @ basis * np.sqrt(2 / _BANDS)).astype(np.float32)
    return cepstra


def fine_decibels(samples: Floats) -> Floats:
    """Pre-emphasised power in short steps, in which closures are valleys and bursts are cliffs."""
    power = np.square(_windows(samples, FINE_SECONDS, _FINE_WINDOW)).mean(axis=1)
    decibels: Floats = (10 * np.log10(power / power.max() + _FLOOR)).astype(np.float32)
    return decibels


def track_pitch(samples: Floats) -> Floats:
    """Hertz every `PITCH_SECONDS`, and 0 where none is found."""
    signal = samples.astype(np.float64)
    rough, times = pyworld.dio(
        signal, SAMPLE_RATE, LOWEST_HERTZ, _HIGHEST_HERTZ, frame_period=1000 * PITCH_SECONDS, speed=4
    )
    return pyworld.stonemask(signal, rough, times, SAMPLE_RATE).astype(np.float32)
