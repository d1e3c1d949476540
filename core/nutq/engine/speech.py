"""Finished speech, with the time of everything in it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, groupby
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve, field, frozen

from nutq.model import Span, UnitUse, Utterance
from nutq.phonology import PAUSE

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@frozen
class Timing:
    """When something is heard, in seconds, and the span of input that it came from."""

    text: str
    span: Span
    start: float
    end: float


@frozen
class Timings:
    """The times of a speech's words, syllables and phones, and of a document's marks."""

    words: tuple[Timing, ...]
    syllables: tuple[Timing, ...]
    phones: tuple[Timing, ...]
    marks: tuple[Timing, ...] = ()


@frozen
class Sentence:
    """An utterance as it was spoken, from `start` seconds on."""

    utterance: Utterance
    mode: str
    start: float
    durations: tuple[float, ...]
    units: tuple[UnitUse, ...]
    marks: tuple[Timing, ...] = ()


@frozen(eq=False)
class Speech:
    """Mono float32 samples between -1 and 1. `notice` says that they are synthetic, and is saved with them."""

    samples: NDArray[np.float32] = field(repr=False)
    sample_rate: int
    notice: str
    _sentences: tuple[Sentence, ...] = field(repr=False)

    @property
    def duration(self) -> float:
        return len(self.samples) / self.sample_rate

    @property
    def units(self) -> tuple[UnitUse, ...]:
        return tuple(
            evolve(unit, start=unit.start + sentence.start, end=unit.end + sentence.start)
            for sentence in self._sentences
            for unit in sentence.units
        )

    @property
    def timings(self) -> Timings:
        words: list[Timing] = []
        syllables: list[Timing] = []
        phones: list[Timing] = []
        marks: list[Timing] = []
        for sentence in self._sentences:
            utterance = sentence.utterance
            marks += [evolve(m, start=m.start + sentence.start, end=m.end + sentence.start) for m in sentence.marks]
            times = list(accumulate(sentence.durations, initial=sentence.start))
            timed = [Timing(p.symbol, p.span, times[at], times[at + 1]) for at, p in enumerate(utterance.phones)]
            phones += timed
            syllables += [_together(timed[syllable.start : syllable.end]) for syllable in utterance.syllables]
            spoken = [(p.word, timing) for p, timing in zip(utterance.phones, timed, strict=True) if p.symbol != PAUSE]
            for index, group in groupby(spoken, key=lambda pair: pair[0]):
                word = utterance.words[index]
                words.append(evolve(_together([timing for _, timing in group]), text=word.text, span=word.span))
        return Timings(tuple(words), tuple(syllables), tuple(phones), tuple(marks))

    def save(self, path: str | PathLike[str]) -> None:
        """Write WAV, FLAC, Ogg/Opus or MP3, by the suffix. A failure leaves any earlier file as it was."""
        from nutq.audio.files import save_audio

        save_audio(Path(path), [self])


def _together(phones: Sequence[Timing]) -> Timing:
    span = Span(phones[0].span[0], max(phone.span[1] for phone in phones))
    return Timing("".join(phone.text for phone in phones), span, phones[0].start, phones[-1].end)


def silence(seconds: float, sample_rate: int, notice: str) -> Speech:
    import numpy as np

    return Speech(np.zeros(round(seconds * sample_rate), np.float32), sample_rate, notice, ())


def join_speech(chunks: Sequence[Speech]) -> Speech:
    import numpy as np

    from nutq.audio.resampling import resampled

    starts = accumulate((chunk.duration for chunk in chunks), initial=0.0)
    sentences = [
        evolve(sentence, start=sentence.start + start)
        for chunk, start in zip(chunks, starts, strict=False)
        for sentence in chunk._sentences
    ]
    rate = max(chunk.sample_rate for chunk in chunks)
    samples = np.concatenate(list(resampled(chunks, rate)))
    return Speech(samples, rate, chunks[0].notice, tuple(sentences))
