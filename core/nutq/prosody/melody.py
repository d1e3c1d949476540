"""Intonation: a falling baseline, an accent on each word, and a tone that tells how the phrase ends."""

from collections.abc import Sequence
from itertools import accumulate

from nutq.model import Pause, Syllable, Utterance

START = 0.5
DECLINATION = 2.5
ACCENT = 3.0
LAST_ACCENT = 0.7
FINAL_TONES = {
    Pause.NONE: 0.0,
    Pause.SAKT: 0.0,
    Pause.PHRASE: 1.0,
    Pause.COMMA: 2.0,
    Pause.STOP: -5.0,
    Pause.QUESTION: 6.5,
    Pause.EXCLAMATION: -5.5,
}
_EXCLAIMED = 1.7


def speech_melody(utterance: Utterance, durations: Sequence[float]) -> tuple[tuple[float, float], ...]:
    """Points of (seconds, semitones) for phones of the given durations."""
    times = [0.0, *accumulate(durations)]
    points: list[tuple[float, float]] = []
    for syllables, pause in utterance.phrases():
        points += _phrase_melody(syllables, pause, times)
    return tuple(points)


def _phrase_melody(syllables: Sequence[Syllable], pause: Pause, times: list[float]) -> list[tuple[float, float]]:
    start, end = times[syllables[0].start], times[syllables[-1].end]
    accents = [syllable for syllable in syllables if syllable.stressed] or [syllables[-1]]
    height = ACCENT * (_EXCLAIMED if pause is Pause.EXCLAMATION else 1.0)

    def baseline(time: float) -> float:
        return START - DECLINATION * (time - start) / (end - start)

    points = []
    for accent in accents[:-1]:
        onset, peak = times[accent.start], times[accent.end]
        points += [(onset, baseline(onset)), (peak, baseline(peak) + height)]
    onset = times[accents[-1].start]
    peak = onset + 0.4 * (times[accents[-1].end] - onset)
    points += [(onset, baseline(onset) + 0.3 * height), (peak, baseline(peak) + LAST_ACCENT * height)]
    # Where two accents meet, the valley would cancel the peak before it.
    spaced = [(start, baseline(start))]
    for time, tone in [*points, (end, FINAL_TONES[pause])]:
        if time > spaced[-1][0]:
            spaced.append((time, tone))
    return spaced
