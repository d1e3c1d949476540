"""Placing a stop's closure and burst more finely than the aligner's frames can."""

from collections.abc import Sequence

import numpy as np

from nutq.arrays import Doubles, Floats
from nutq.audio.analysis import FINE_SECONDS
from nutq.phonology import CONSONANT_PHONES, LENGTH_MARK, SILENCE, Manner, has_burst, phone_of

# Lengths are in steps of `FINE_SECONDS`.
_RISE_STEPS = 3
_LEAD_STEPS = 3
_SHORTEST_STEPS = 4
_LOW_LEVEL_WEIGHT = 0.5


def place_landmarks(sounds: Sequence[str], edges: Doubles, decibels: Floats, movable: bool) -> tuple[Doubles, Doubles]:
    """The edges of the sounds, with each closure's start corrected if they are `movable`, and their middles.

    A stop's middle is the end of its closure, and that of r or hamza its weakest moment, so that these line up when
    tokens are averaged.
    """
    steps = np.rint(edges / FINE_SECONDS).astype(int).clip(0, len(decibels)).tolist()
    landmarks = {}
    for at, sound in enumerate(sounds):
        if has_burst(sound) and steps[at + 1] - steps[at] >= 2 * _SHORTEST_STEPS:
            if movable and at and _is_open(sounds[at - 1]):
                steps[at] = _closure(decibels, steps[at - 1], steps[at], steps[at + 1])
            landmarks[at] = _burst(decibels, steps[at], steps[at + 1])
        elif phone_of(sound) in ("r", "ʔ") and not sound.endswith(LENGTH_MARK):
            landmarks[at] = _valley(decibels, steps[at], steps[at + 1])
    placed = np.append(np.array(steps[:-1]) * FINE_SECONDS, edges[-1]) if movable else edges
    middles = (placed[:-1] + placed[1:]) / 2
    middles[list(landmarks)] = np.array(list(landmarks.values())) * FINE_SECONDS
    return placed, middles.clip(placed[:-1], placed[1:])


def _is_open(sound: str) -> bool:
    consonant = CONSONANT_PHONES.get(phone_of(sound))
    return sound != SILENCE and (consonant is None or consonant.manner in (Manner.GLIDE, Manner.LIQUID))


def _closure(decibels: Floats, before: int, start: int, end: int) -> int:
    """Where the level has fallen halfway from the sound before to the bottom of the closure."""
    first = min(start - 1, before + max(_SHORTEST_STEPS, (start - before) // 3))
    bottom = first + int(decibels[first : end - _SHORTEST_STEPS].argmin())
    if bottom == first:
        return start
    falling = decibels[first : bottom + 1]
    halfway = (falling.max() + falling[-1]) / 2
    peak = int(falling.argmax())
    return min(first + peak + int((falling[peak:] <= halfway).argmax()), end - 2 * _SHORTEST_STEPS)


def _valley(decibels: Floats, start: int, end: int) -> int:
    """The weakest moment of a sound."""
    if end - start <= 2 * _SHORTEST_STEPS:
        return (start + end) // 2
    # The window spans a pitch period, within which the level rises and falls too.
    levels = np.convolve(decibels[start:end], np.ones(_SHORTEST_STEPS + 1), "valid")[2:-1]
    return start + _SHORTEST_STEPS + int(levels.argmin())


def _burst(decibels: Floats, start: int, end: int) -> int:
    """Just before the steepest rise, where rises from a low level count for more than the vowel's onset."""
    levels = decibels[start : end + _RISE_STEPS - 1]
    rises = levels[_RISE_STEPS:] - levels[:-_RISE_STEPS] - _LOW_LEVEL_WEIGHT * levels[:-_RISE_STEPS]
    burst = start + int(rises.argmax()) + _RISE_STEPS // 2
    return min(max(burst - _LEAD_STEPS, start + 1), end - _SHORTEST_STEPS)
