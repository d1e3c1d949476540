"""A breath rises to a reciting tone, lifts on each stress, and settles on its last word. Tones are in semitones."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from nutq import Pause, Syllable, Utterance
from nutq.phonology import VOWELS

OPENING = -2.0
RECITING = 1.0
DECLINATION = 1.5
ACCENT = 1.4
CLOSE_OF_VERSE = -2.5
CLOSE_OF_BREATH = -1.0

# A sound that is held this long swells and wavers, as a living voice does.
HELD_SECONDS = 0.32
SWELL = 0.4
WAVER = 0.25
WAVER_HERTZ = 5.2
_STEP_SECONDS = 0.04

Point = tuple[float, float]


def melody(utterance: Utterance, durations: Sequence[float]) -> tuple[Point, ...]:
    times = [0.0, *accumulate(durations)]
    points: list[Point] = []
    for syllables, pause in utterance.phrases():
        points.append((times[syllables[0].start], OPENING))
        for syllable, (first, last) in zip(syllables, _tones(syllables, pause), strict=True):
            points += _syllable_points(utterance, syllable, times, first, last)
    return tuple(points)


def _tones(syllables: Sequence[Syllable], pause: Pause) -> Iterator[tuple[float, float]]:
    """The tone on which each syllable's vowel starts, and the one on which the syllable ends."""
    close = CLOSE_OF_VERSE if pause.ends_sentence else CLOSE_OF_BREATH if pause.ends_phrase else 0.0
    for at, syllable in enumerate(syllables):
        tone = RECITING - DECLINATION * (at + 1) / len(syllables)
        if at == len(syllables) - 1:
            yield tone + ACCENT * syllable.stressed / 2, close
        elif syllable.stressed:
            yield tone + ACCENT / 2, tone + ACCENT
        else:
            yield (tone + OPENING) / 2 if at == 0 else tone, tone


def _syllable_points(
    utterance: Utterance, syllable: Syllable, times: Sequence[float], first: float, last: float
) -> Iterator[Point]:
    phones = utterance.phones
    vowel = next((at for at in range(syllable.start, syllable.end) if phones[at].symbol in VOWELS), syllable.start)
    start, end = times[vowel], times[syllable.end]
    is_held = end - start >= HELD_SECONDS
    steps = math.ceil((end - start) / _STEP_SECONDS) if is_held else 1
    for step in range(steps + 1):
        share = step / steps
        waver = WAVER * math.sin(2 * math.pi * WAVER_HERTZ * share * (end - start))
        # The tone is held and moves late, so that a long madd does not slide from its start.
        tone = first + (last - first) * share**3 + (SWELL + waver) * math.sin(math.pi * share)
        yield min(start + share * (end - start), end), tone
