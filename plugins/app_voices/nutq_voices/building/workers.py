"""The work on each recording, which runs on every core."""

import functools
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nutq import InputError
from nutq.audio.analysis import conditioned, fine_decibels, mfcc, read_mono, track_pitch
from nutq.voices.format import SAMPLE_RATE
from nutq_voices.building.alignment import Alignment
from nutq_voices.building.cache import BuildCache
from nutq_voices.building.database import describe_tokens
from nutq_voices.building.high_band import HIGH_BAND_RATE, measure_high_band
from nutq_voices.building.tokens import measure_halves, voiced_pitch


def extract_features(cache: BuildCache, audio: Path) -> Path | str:
    """The file of the recording's features, or the reason why it has none."""

    def compute() -> dict[str, NDArray[Any]]:
        original, rate = read_mono(audio)
        samples = conditioned(original, rate)
        return {"cepstra": mfcc(samples), "decibels": fine_decibels(samples), "rate": np.array(rate)}

    try:
        return cache.ensure(audio, "features", compute)
    except InputError as error:
        return str(error)
    except FileNotFoundError:
        return "unreadable: no such file"


def measure(cache: BuildCache, audio: Path, alignment: Alignment, tags: list[str], kept_rate: int | None) -> Path:
    """The file of the recording's tokens. With a `kept_rate` it holds the audio and the unit database too."""

    def compute() -> dict[str, NDArray[Any]]:
        original, rate = read_mono(audio)
        at_rate = functools.cache(functools.partial(conditioned, original, rate))
        samples = at_rate(SAMPLE_RATE)
        pitch = voiced_pitch(track_pitch(samples), alignment)
        arrays: dict[str, NDArray[Any]] = {"points": measure_halves(samples, pitch, alignment)}
        arrays["pitch"] = pitch.astype(np.float32)
        if rate >= HIGH_BAND_RATE:
            arrays["high_band"] = measure_high_band(at_rate(HIGH_BAND_RATE), alignment)
        if kept_rate:
            arrays["tokens"] = describe_tokens(alignment, tags, samples, pitch)
            arrays["samples"] = np.rint(at_rate(kept_rate) * np.iinfo(np.int16).max).astype("<i2")
        return arrays

    key = (alignment.nodes, alignment.edges.tobytes(), alignment.middles.tobytes(), tags, kept_rate)
    return cache.ensure(audio, key, compute)
