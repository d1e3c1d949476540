"""A call that is ready to be spoken, and the way from its sentences to sound."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve, field, frozen

from nutq.engine.call import Call
from nutq.engine.speech import Sentence, Speech, Timing, silence
from nutq.engine.timed import TimedSentence
from nutq.engine.timing import Timer
from nutq.engine.voice_choice import VoiceChoice
from nutq.engine.writer import normalized_lines, transcribed_lines
from nutq.hooks import Backend
from nutq.hooks.contracts import valid_waveform
from nutq.hooks.faults import blame
from nutq.model import Prosody, Span, Utterance, Word

if TYPE_CHECKING:
    from nutq.explanation import Explained

# A longer silence comes as chunks of its own, so that memory stays flat.
_LONGEST_SILENCE_SECONDS = 30.0


@frozen
class PlannedSentence:
    """A sentence that has been read and timed. `seconds` includes the silence around it."""

    utterance: Utterance
    prosody: Prosody
    mode: str
    seconds: float
    _timed: TimedSentence = field(repr=False)

    def frames(self, sample_rate: int) -> int:
        """How many samples it will have, unless the back end has its own timing."""
        timed = self._timed
        return sum(round(seconds * sample_rate) for seconds in (timed.lead, sum(timed.prosody.durations), timed.tail))


class Plan:
    """A call whose text has been found and whose options have been checked. `Engine.plan` makes one.

    Each method starts from the beginning of the text, and works as its result is iterated.
    """

    def __init__(self, call: Call) -> None:
        self._call = call
        self._voices: dict[str | None, VoiceChoice] = {None: call.voice}
        call.voice.check()

    @property
    def text(self) -> str:
        """The text that all spans index."""
        return self._call.places.typed

    @property
    def mode(self) -> str:
        """The name of the mode that reads the text, apart from its quotations."""
        return self._call.mode.name

    @property
    def labels(self) -> tuple[str, ...]:
        """The label of each line of a reference."""
        return self._call.passage.labels if self._call.passage else ()

    @property
    def backend(self) -> Backend:
        return self._call.voice.backend

    @property
    def voice_path(self) -> Path:
        """The file of the chosen voice."""
        return self._call.voice.path

    @cached_property
    def notice(self) -> str:
        """What is written into the audio: that it is synthetic, and the notice of each mode that reads it."""
        used = {self.mode, *(part.mode for line in self._call.lines for part in line.parts)}
        notices = [mode.notice for name, mode in self._call.registry.modes.items() if name in used and mode.notice]
        return " ".join(["Synthetic speech made by Nutq.", *dict.fromkeys(notices)])

    def normalize(self) -> Iterator[str]:
        """The lines of `Engine.normalize`."""
        return normalized_lines(self._call)

    def transcribe(self, notation: str | None = None) -> Iterator[str]:
        """The lines of `Engine.transcribe`."""
        return transcribed_lines(self._call, notation)

    def utterances(self) -> Iterator[Utterance]:
        """The reading of each sentence. There may be none."""
        call = self._call
        return (call.places.utterance(utterance) for line in call.lines for utterance, _ in call.utterances(line))

    def reread(self, words: Sequence[Word]) -> Utterance:
        """The reading of some of the utterances' words after a change to them, such as other pauses."""
        stages = self._call.stages(self.mode)
        return evolve(stages, context=evolve(stages.context, text=self.text)).read(tuple(words))

    def sentences(self) -> Iterator[PlannedSentence]:
        """Each sentence, read and timed. Whatever is wrong with the text is raised here, before any sound is made."""
        self._call.voice.check(even_defaults=True)
        return map(self._planned, Timer(self._call).sentences())

    def _planned(self, timed: TimedSentence) -> PlannedSentence:
        utterance = self._call.places.utterance(timed.utterance)
        return PlannedSentence(utterance, timed.prosody, timed.stages.context.mode, timed.seconds, timed)

    def explain(self) -> Iterator[tuple[Explained, Speech]]:
        """Each sentence stage by stage, as `nutq explain` shows it, with its speech."""
        from nutq.explanation.report import explain

        return explain(self, self._call)

    def stream(self, sentences: Iterable[PlannedSentence] | None = None) -> Iterator[Speech]:
        """The sound of the given sentences of this plan, or of them all."""
        return self._stream(self.sentences() if sentences is None else sentences)

    def _stream(self, sentences: Iterable[PlannedSentence]) -> Iterator[Speech]:
        clock = 0.0
        for sentence in sentences:
            timed = sentence._timed
            lead = timed.lead
            if timed.start is not None and self.backend.own_timing:
                lead = max(0.0, timed.start - clock)
            chunks_before, lead = divmod(lead, _LONGEST_SILENCE_SECONDS)
            chunks_after, tail = divmod(timed.tail, _LONGEST_SILENCE_SECONDS)
            speech = self._speak(sentence, lead, tail)
            yield from self._silences(int(chunks_before), speech.sample_rate)
            yield speech
            yield from self._silences(int(chunks_after), speech.sample_rate)
            clock += speech.duration + (chunks_before + chunks_after) * _LONGEST_SILENCE_SECONDS

    def _silences(self, chunks: int, sample_rate: int) -> Iterator[Speech]:
        return (silence(_LONGEST_SILENCE_SECONDS, sample_rate, self.notice) for _ in range(chunks))

    def _speak(self, sentence: PlannedSentence, lead: float, tail: float) -> Speech:
        import numpy as np

        from nutq.audio.loudness import at_volumes, levelled

        timed = sentence._timed
        choice = self._voice_of(timed)
        backend = choice.backend
        context = evolve(timed.stages.context, open_voice=choice.nutq_voice, open_own_voice=choice.own_voice)
        context = evolve(context, rate=timed.rate, pitch=timed.pitch, has_voice=choice.has_nutq_voice)
        with blame(self._call.registry.backends.owners[backend.name], "nutq_backends"):
            waveform = backend.synthesize(timed.utterance, timed.prosody, context)
            waveform = valid_waveform(waveform, timed.prosody, backend.own_timing)
        durations, rate = tuple(waveform.durations or timed.prosody.durations), waveform.sample_rate
        before, length, after = (round(seconds * rate) for seconds in (lead, sum(durations), tail))
        samples = levelled(waveform.samples, rate, before, length)
        if timed.volumes:
            samples[before:] = at_volumes(samples[before:], rate, durations, timed.volumes)
        if after:
            samples = np.pad(samples, (0, after))
        marks = tuple(self._marks(timed, durations, before / rate, (length + after) / rate))
        spoken = Sentence(sentence.utterance, sentence.mode, before / rate, durations, tuple(waveform.units), marks)
        return Speech(samples, rate, self.notice, (spoken,))

    def _marks(self, timed: TimedSentence, durations: Sequence[float], lead: float, rest: float) -> Iterator[Timing]:
        """The times of a sentence's marks, counted from its first phone and kept inside its chunk."""
        for mark in timed.marks:
            time = min(max(sum(durations[: mark.phone]) + mark.seconds, -lead), rest)
            yield Timing(mark.name, self._call.places.span(Span(mark.offset, mark.offset)), time, time)

    def _voice_of(self, timed: TimedSentence) -> VoiceChoice:
        """The voice that speaks a sentence. A document may name an installed voice, but never a file."""
        name, registry = timed.voice, self._call.registry
        if name is not None and name not in registry.voices:
            timed.stages.context.warn(f"there is no voice {name!r}, so the voice does not change")
            name = None
        if name not in self._voices:
            choice = VoiceChoice(registry, name, None)
            keeps_backend = choice.backend.voice_format is None and self.backend.voice_format is None
            self._voices[name] = VoiceChoice(registry, name, self.backend.name) if keeps_backend else choice
        return self._voices[name]
