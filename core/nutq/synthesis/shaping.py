"""What averaging and reverberation blur, put back: sharp formants, silent closures, the contact of a tap."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats
from nutq.phonology.sounds import LONG, SILENCE, has_burst, is_voiced, phone_of
from nutq.voices.halves import APERIODICITY, CEPSTRA, POINTS, SAMPLE_RATE, STEPS, envelope_basis

# The change of level in the middle of a sound, in dB.
LEVELS = {
    phone: decibels
    for phones, decibels in {"s sˤ ʃ x ħ": 3, "m n l": 1, "ð ðˤ ɣ ʕ": -5, "ʔ": -10}.items()
    for phone in phones.split()
}
CLOSURE, VOICED_CLOSURE = -8, -3
TAP = -6

_INWARD = np.stack([STEPS, STEPS[::-1]])
_FADE = -26 * _INWARD - 100 * _INWARD**8
_TAP_SECONDS, _TRILL_SECONDS, _MOST_TAPS = 0.018, 0.042, 3
_CREAKING_POINTS = 3
_BREATH_DECIBELS = 1

# The level and the tilt of an envelope are left alone, and its finer ripples deepened most.
_LIFTER = np.concatenate([[1, 1], np.linspace(1.3, 1.5, CEPSTRA - 2)]).astype(np.float32)
_COARSE_BASIS = 2 * envelope_basis(np.linspace(0, SAMPLE_RATE / 2, 128)).astype(np.float32)


def sharpen(points: Floats) -> None:
    """Give means the contrast of single tokens, at the same power."""

    def level(envelopes: Floats) -> Floats:
        levels: Floats = np.log(np.exp(envelopes @ _COARSE_BASIS).sum(axis=-1))
        return levels

    envelopes = points[..., :CEPSTRA]
    before = level(envelopes)
    envelopes *= _LIFTER
    envelopes[..., 0] += before - level(envelopes)
    points[..., APERIODICITY] += _BREATH_DECIBELS


@cache
def decibels(sound: str) -> Doubles:
    """The change of level at each point of a sound's two halves."""
    changes: Doubles = np.minimum(1, 2 * _INWARD)
    if sound == SILENCE:
        changes[:] = _FADE
    elif has_burst(sound):
        changes *= [[VOICED_CLOSURE if is_voiced(sound) else CLOSURE], [0]]
    elif phone_of(sound) == "ʔ":
        changes[:] = LEVELS["ʔ"] * _INWARD
    else:
        changes *= LEVELS.get(phone_of(sound), 0)
    return changes


@cache
def voicing(voiced_before: bool, sound: str, voiced_after: bool) -> NDArray[np.bool_]:
    """Whether each point of a sound is voiced. Made of noise, a hamza's edges would be heard as h or f."""
    voiced = np.full(2 * POINTS, is_voiced(sound))
    if phone_of(sound) == "ʔ":
        voiced[:_CREAKING_POINTS], voiced[-_CREAKING_POINTS:] = voiced_before, voiced_after
    return voiced


def contacts(sounds: Sequence[str], edges: Doubles, times: Doubles) -> Doubles:
    """The change of level at the given times, as the tongue taps once for r and trills for a doubled one."""
    taps = [-np.inf, np.inf]
    for sound, start, end in zip(sounds, edges.tolist(), edges[1:].tolist(), strict=False):
        if phone_of(sound) == "r":
            count = min(_MOST_TAPS, max(1, int((end - start) / _TRILL_SECONDS))) if sound.endswith(LONG) else 1
            taps += [(start + end) / 2 + _TRILL_SECONDS * (tap - (count - 1) / 2) for tap in range(count)]
    places = np.sort(taps)
    after = np.searchsorted(places, times)
    nearest = np.minimum(times - places[after - 1], places[after] - times)
    dips: Doubles = TAP * np.cos(np.pi / 2 * np.minimum(1, nearest / _TAP_SECONDS)) ** 2
    return dips
