"""Chunks of audio at another sample rate, or as 16-bit numbers."""

from collections.abc import Iterable, Iterator
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from nutq.arrays import Floats


class Chunk(Protocol):
    """A stretch of sound, such as a `Speech`, and the notice that is saved with it."""

    @property
    def samples(self) -> Floats: ...
    @property
    def sample_rate(self) -> int: ...
    @property
    def notice(self) -> str: ...


def resampled(chunks: Iterable[Chunk], rate: int) -> Iterator[Floats]:
    for chunk in chunks:
        if chunk.sample_rate == rate:
            yield chunk.samples
        else:
            import soxr

            yield soxr.resample(chunk.samples, chunk.sample_rate, rate)


def pcm16(samples: Floats) -> NDArray[np.int16]:
    return np.rint(np.clip(samples, -1, 1) * 32767).astype("<i2")
