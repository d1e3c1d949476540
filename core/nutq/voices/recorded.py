"""The labelled audio of a recorded voice."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.arrays import Floats, Indices

PITCH_SECONDS = 0.005

TOKEN = np.dtype(
    [
        ("sound", "<u2"),
        ("recording", "<u4"),
        ("start", "<i8"),
        ("middle", "<i8"),
        ("end", "<i8"),
        ("place", "<u2"),
        ("places_left", "<u2"),
        ("word", "<u2"),
        ("words_left", "<u2"),
        ("phrase", "<u2"),
        ("phrases_left", "<u2"),
        ("tag", "u1"),
        ("stressed", "?"),
        ("misfit", "<f4"),
        ("energy", "<f4"),
        ("pitch", "<f4"),
        ("formants", "<f4", 3),
        ("mfcc", "<f4", 12),
    ]
)


@frozen(eq=False, slots=False)
class Recordings:
    """All the recordings, end to end, and a row of `tokens` for each sound in them. Silences part the recordings.

    A token's `sound` indexes `sounds`, its `recording` `names`, and its `tag` `nutq.grammar.TAGS`; `start`, `middle`
    and `end` index `samples`. It has a `place` in its `word`, which has one in its `phrase`; each counts from 0,
    and `places_left`, `words_left` and `phrases_left` say how many follow. `misfit` is the aligner's doubt (about 1
    is usual), `energy` is in dB, and `pitch` and `formants` are in hertz.

    `points` are each token's two halves, as in a `Unit`. `pitch` is in hertz every `pitch_seconds`, 0 if voiceless.
    """

    sounds: tuple[str, ...]
    names: tuple[str, ...]
    tokens: NDArray[Any]
    points: NDArray[np.float16]
    samples: NDArray[np.int16]
    sample_rate: int
    pitch: Floats
    pitch_seconds: float = PITCH_SECONDS

    @cached_property
    def _rows(self) -> dict[str, Indices]:
        ids = self.tokens["sound"]
        return {sound: np.flatnonzero(ids == number) for number, sound in enumerate(self.sounds)}

    def find(self, sounds: Sequence[str]) -> Indices:
        """The rows at which this run of sounds starts."""
        if not all(sound in self._rows for sound in sounds):
            return np.zeros(0, np.intp)
        rows = self._rows[sounds[0]]
        rows = rows[rows + len(sounds) <= len(self.tokens)]
        for offset, sound in enumerate(sounds[1:], 1):
            rows = rows[self.tokens["sound"][rows + offset] == self.sounds.index(sound)]
        return rows
