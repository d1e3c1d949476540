"""What is wanted of each half of each sound."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq import Prosody, Utterance
from nutq.grammar import TAGS, tag_words
from nutq.phonology import PAUSE, SILENCE, realize

Doubles = NDArray[np.float64]
Floats = NDArray[np.float32]
Indices = NDArray[np.intp]

OPENING, CLOSING = 0, 1


@frozen
class Half:
    """The `OPENING` or `CLOSING` half of a sound. It touches the `near` neighbour, and the other half the `far` one."""

    sound: str
    side: int
    near: str
    far: str

    @property
    def diphone(self) -> tuple[str, str]:
        return (self.near, self.sound) if self.side == OPENING else (self.sound, self.near)


@frozen
class Target:
    """A half, with the time, pitch in hertz and place in the text of its whole sound. `tag` indexes `TAGS`."""

    half: Half
    start: float
    duration: float
    pitch: float
    stressed: bool
    tag: int
    starts_word: bool
    ends_word: bool
    starts_phrase: bool
    ends_phrase: bool


@frozen(eq=False)
class Melody:
    times: Doubles
    semitones: Doubles
    base: float

    @classmethod
    def of(cls, prosody: Prosody, base: float) -> "Melody":
        times, semitones = np.array(prosody.pitch).T.copy()
        return cls(times, semitones, base)

    def hertz(self, seconds: Doubles) -> Doubles:
        hertz: Doubles = self.base * 2 ** (np.interp(seconds, self.times, self.semitones) / 12)
        return hertz


def make_targets(utterance: Utterance, durations: Sequence[float], melody: Melody) -> list[Target]:
    """Two for each sound, but the first and last silences have only the half that faces the speech."""
    return list(_targets(utterance, durations, melody))[1:-1]


def _targets(utterance: Utterance, durations: Sequence[float], melody: Melody) -> Iterator[Target]:
    phones = utterance.phones
    sounds = realize(phones, durations)
    names = [SILENCE, *(sound.name for sound in sounds), SILENCE]
    words = [None, *(None if sound.name == SILENCE else phones[sound.phone].word for sound in sounds), None]
    edges = np.array([0, *accumulate(sound.duration for sound in sounds)])
    pitches = melody.hertz((edges[:-1] + edges[1:]) / 2).tolist()
    tags = tag_words([word.text for word in utterance.words])
    stressed = {at for part in utterance.syllables if part.stressed for at in range(part.start, part.end)}
    pauses = [at for at, phone in enumerate(phones) if phone.symbol == PAUSE]
    first_words = {phones[at + 1].word for at in [-1, *pauses] if at + 1 < len(phones)}
    last_words = {phones[at - 1].word for at in [*pauses, len(phones)] if at}
    for at, sound in enumerate(sounds):
        before, after, word = names[at], names[at + 2], words[at + 1]
        for half in Half(sound.name, OPENING, before, after), Half(sound.name, CLOSING, after, before):
            yield Target(
                half,
                start=float(edges[at]),
                duration=sound.duration,
                pitch=pitches[at],
                stressed=word is not None and sound.phone in stressed,
                tag=TAGS.index("X" if word is None else tags[word]),
                starts_word=words[at] != word,
                ends_word=words[at + 2] != word,
                starts_phrase=word in first_words,
                ends_phrase=word in last_words,
            )
