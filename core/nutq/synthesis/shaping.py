"""What averaging and reverberation blur, put back: sharp formants, silent closures, the contact of a tap."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats
from nutq.phonology.sounds import LENGTH_MARK, SILENCE, has_burst, is_voiced, phone_of
from nutq.voices.halves import CEPSTRA, POINTS, SAMPLE_RATE, STEPS, envelope_basis

# Changes of level, in dB: in the middle of a sound, of a stop's closure, and of a tap.
LEVELS = {
    phone: decibels
    for phones, decibels in {"s sˤ ʃ x ħ": 3, "m n l": 1, "f θ h": -4, "ð ðˤ ɣ ʕ": -5, "ʔ": -10}.items()
    for phone in phones.split()
}
CLOSURE, VOICED_CLOSURE = -8, -3
TAP = -12
# A voice grows louder as it rises, which also sets a stressed syllable apart and fades the end of a statement.
DECIBELS_A_SEMITONE, _MOST_EFFORT_DECIBELS = 0.5, 4

# How far each point of a sound's two halves lies from its edge, as a share of the half.
_INWARD = np.stack([STEPS, STEPS[::-1]])
# The edge of a pause fades evenly, and then drops to nothing.
_FADE_DECIBELS, _DROP_DECIBELS = -26, -100
_FADE_INTO_SILENCE = _FADE_DECIBELS * _INWARD + _DROP_DECIBELS * _INWARD**8
_TAP_SECONDS, _TRILL_SECONDS, _MOST_TAPS = 0.018, 0.042, 3
_CREAKING_POINTS = 3

# Factors for each order of the cepstra. The level and the tilt are left alone, and the finer ripples deepened most.
_ORDERS = np.arange(CEPSTRA)
_LIFTER = np.interp(_ORDERS, [1, 2, CEPSTRA], [1, 1.3, 1.5]).astype(np.float32)
_LIFTER_OF_MEANS = np.interp(_ORDERS, [1, 2, 11, 24, CEPSTRA], [1, 1.3, 1.5, 2.1, 2.2]).astype(np.float32)
# The finer ripples, and their root mean square in a mean of many tokens and in a single token.
_FINE = slice(14, CEPSTRA)
_RIPPLE_OF_MEAN, _RIPPLE_OF_TOKEN = 0.13, 0.19
_COARSE_BASIS = 2 * envelope_basis(np.linspace(0, SAMPLE_RATE / 2, 128)).astype(np.float32)


def sharpen(points: Floats) -> None:
    """Deepen the ripples of each envelope, at the same power. The flatter it is, the more it gains."""
    envelopes = points[..., :CEPSTRA]
    ripples = np.sqrt(np.square(envelopes[..., _FINE]).mean(axis=-1, keepdims=True))
    flatness = ((_RIPPLE_OF_TOKEN - ripples) / (_RIPPLE_OF_TOKEN - _RIPPLE_OF_MEAN)).clip(0, 1)
    before = _log_power(envelopes)
    envelopes *= _LIFTER + flatness * (_LIFTER_OF_MEANS - _LIFTER)
    envelopes[..., 0] += before - _log_power(envelopes)


def _log_power(envelopes: Floats) -> Floats:
    levels: Floats = np.log(np.exp(envelopes @ _COARSE_BASIS).sum(axis=-1))
    return levels


def effort(semitones: Doubles) -> Doubles:
    """The change of level that goes with each pitch of a sentence, in dB."""
    changes: Doubles = DECIBELS_A_SEMITONE * (semitones - semitones.mean())
    return changes.clip(-_MOST_EFFORT_DECIBELS, _MOST_EFFORT_DECIBELS)


@cache
def decibels(sound: str) -> Doubles:
    """The change of level at each point of a sound's two halves."""
    changes: Doubles = np.minimum(1, 2 * _INWARD)
    if sound == SILENCE:
        changes[:] = _FADE_INTO_SILENCE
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
            count = min(_MOST_TAPS, max(1, int((end - start) / _TRILL_SECONDS))) if sound.endswith(LENGTH_MARK) else 1
            taps += [(start + end) / 2 + _TRILL_SECONDS * (tap - (count - 1) / 2) for tap in range(count)]
    places = np.sort(taps)
    after = np.searchsorted(places, times)
    nearest = np.minimum(times - places[after - 1], places[after] - times)
    dips: Doubles = TAP * np.cos(np.pi / 2 * np.minimum(1, nearest / _TAP_SECONDS)) ** 2
    return dips
