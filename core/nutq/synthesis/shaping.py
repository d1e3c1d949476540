"""What averaging blurs, put back: the contact of a tap, the silence of a closure, the catch of a hamza."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from nutq.phonology.sounds import LONG, SILENCE, has_burst, is_voiced, phone_of, short
from nutq.voices.halves import POINTS, STEPS

FADE = 26.0
CLOSURE = 10.0
VCLOSURE = 0.0
BURST = 0.0
VBURST = 0.0
HAMZA = 6.0
HAMZA_V = 3
H_V = 0
FRIC = 0.0
WEAK = 0.0
VFRIC = 0.0
NASAL = 0.0
GLIDE = 0.0
TAP = 14.0
TAPW = 0.018
TRILL = 0.042
EDGE_V = 0

_INWARD = np.stack([STEPS, STEPS[::-1]])


@cache
def decibels(sound: str) -> NDArray[np.float64]:
    """The change of level at each point of a sound's halves."""
    phone = phone_of(sound)
    inward = np.minimum(1, 2 * _INWARD)
    if sound == SILENCE:
        return -FADE * _INWARD
    if has_burst(sound):
        closure, burst = (VCLOSURE, VBURST) if is_voiced(sound) else (CLOSURE, BURST)
        return np.stack([-closure * inward[0], burst * inward[1]])
    if phone == "ʔ":
        return -HAMZA * _INWARD
    if phone in ("s", "sˤ", "ʃ", "x", "ħ"):
        return FRIC * inward
    if phone in ("f", "θ", "h"):
        return WEAK * inward
    if phone in ("ð", "ðˤ", "ɣ", "ʕ"):
        return VFRIC * inward
    if phone in ("m", "n", "l"):
        return NASAL * inward
    if phone in ("w", "j"):
        return GLIDE * inward
    return 0 * _INWARD


@cache
def voicing(before: str, sound: str, after: str) -> NDArray[np.bool_]:
    """Whether each point of a sound is voiced."""
    voiced = np.full(2 * POINTS, is_voiced(sound))
    edge = {"ʔ": HAMZA_V, "h": H_V}.get(short(sound), 0)
    if sound != SILENCE and not is_voiced(sound):
        voiced[: max(edge, EDGE_V)] = is_voiced(before)
        voiced[2 * POINTS - edge :] = is_voiced(after)
    return voiced


def contacts(sounds: Sequence[str], edges: NDArray[np.float64], times: NDArray[np.float64]) -> NDArray[np.float64]:
    """The change of level at the given times, as the tongue taps once for r and trills for a doubled one."""
    taps = [-1.0, edges[-1] + 1]
    for sound, start, end in zip(sounds, edges.tolist(), edges[1:].tolist(), strict=False):
        if phone_of(sound) == "r":
            count = min(3, max(1, int((end - start) / TRILL))) if sound.endswith(LONG) else 1
            taps += [(start + end) / 2 + TRILL * (tap - (count - 1) / 2) for tap in range(count)]
    places = np.sort(taps)
    after = np.searchsorted(places, times)
    nearest = np.minimum(times - places[after - 1], places[after] - times)
    dips: NDArray[np.float64] = -TAP * np.cos(np.pi / 2 * np.minimum(1, nearest / TAPW)) ** 2
    return dips
