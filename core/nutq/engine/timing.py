"""Timing a call's sentences: the prosody at the caller's rate and pitch, and the silences around it."""

from collections.abc import Iterable, Iterator

from attrs import evolve

from nutq.engine import cues
from nutq.engine.call import Call, Line
from nutq.engine.events import Events
from nutq.engine.options import PITCH_LIMITS, RATE_LIMITS
from nutq.engine.runs import Runs
from nutq.engine.stages import Stages
from nutq.engine.timed import TimedSentence
from nutq.engine.voice_choice import VoiceChoice
from nutq.errors import InputError
from nutq.model import Prosody, Utterance
from nutq.prosody.rate import at_pitch, at_rate, with_durations

# Players and sound cards often swallow the first few hundredths of a second.
_LEAD_SECONDS = 0.05
# A sentence is made whole in memory.
_LONGEST_MINUTES = 15
_TOLERATED_LATE_SECONDS = 0.25

_Reading = tuple[Utterance, Prosody, Stages]


class Timer:
    """Times the sentences of a call, in one pass through its lines."""

    def __init__(self, call: Call) -> None:
        self._call = call
        self._rate, self._pitch = call.rate, call.pitch
        self._clock = 0.0
        self._events = Events(call.text, call.runs) if call.runs else None

    def sentences(self) -> Iterator[TimedSentence]:
        return self._events.with_last(self._sentences()) if self._events else self._sentences()

    def _sentences(self) -> Iterator[TimedSentence]:
        lines = self._call.lines
        for line, following in zip(lines, (*lines[1:], None), strict=False):
            sentences: Iterable[TimedSentence]
            if self._events and (cue := self._cue_of(line)):
                sentences = self._fitted(line, self._events, cue, self._cue_of(following))
            else:
                sentences = map(self._timed, self._readings(line))
            for sentence in sentences:
                self._refuse_if_too_long(sentence)
                self._clock += sentence.seconds
                yield sentence
        if not self._clock:
            raise self._call.nothing_to_read()

    def _cue_of(self, line: Line | None) -> cues.Cue | None:
        return self._call.runs.paragraph_at(line.span.start).cue if self._call.runs and line else None

    def _refuse_if_too_long(self, sentence: TimedSentence) -> None:
        minutes = sum(sentence.prosody.durations) / 60
        if minutes > _LONGEST_MINUTES:
            fault = f"this sentence would last {minutes:.0f} minutes, past the limit of {_LONGEST_MINUTES}; divide it"
            with self._call.located():
                raise InputError(fault, sentence.utterance.span)

    def _readings(self, line: Line) -> Iterator[_Reading]:
        for utterance, stages in self._call.utterances(line):
            prosody = self._voice_of(utterance).with_habits(stages.prosody(utterance), utterance, stages.context.mode)
            yield utterance, prosody, stages

    def _voice_of(self, utterance: Utterance) -> VoiceChoice:
        """The installed voice that a document names for the sentence, or else the call's."""
        call = self._call
        name = call.runs.at(utterance.words[0].span[0]).voice if call.runs else None
        if name is None or name not in call.registry.voices:
            return call.voice
        return VoiceChoice(call.registry, name, None)

    def _timed(self, reading: _Reading, speedup: float = 1.0) -> TimedSentence:
        utterance, prosody, stages = reading
        if self._call.runs and self._events:
            sentence = self._events.placed_in(self._directed(utterance, prosody, stages, self._call.runs, speedup))
        else:
            paced = at_pitch(at_rate(prosody, utterance, self._rate), [self._pitch] * len(utterance.phones))
            sentence = TimedSentence(utterance, paced, stages, self._rate, self._pitch, _LEAD_SECONDS / self._rate)
        return evolve(sentence, tail=sentence.tail + prosody.silence / sentence.rate)

    def _directed(
        self, utterance: Utterance, prosody: Prosody, stages: Stages, runs: Runs, speedup: float
    ) -> TimedSentence:
        """The sentence with each word at the rate, pitch and volume of its run."""
        word_runs = [runs.at(word.span[0]) for word in utterance.words]
        phone_runs = [word_runs[phone.word] for phone in utterance.phones]
        rates = [_within(self._rate * speedup * run.rate, RATE_LIMITS) for run in phone_runs]
        pitches = [_within(self._pitch * run.pitch, PITCH_LIMITS) for run in phone_runs]
        rate = rates[0]
        prosody = at_rate(prosody, utterance, rate)
        if len(set(rates)) > 1:
            durations = [seconds * rate / own for seconds, own in zip(prosody.durations, rates, strict=True)]
            prosody = with_durations(prosody, durations)
        volumes = tuple([run.volume for run in phone_runs]) if any(run.volume != 1 for run in word_runs) else ()
        pitch = max(pitches, key=lambda factor: abs(factor - 1))
        sentence = TimedSentence(utterance, at_pitch(prosody, pitches), stages, rate, pitch, _LEAD_SECONDS / rate)
        return evolve(sentence, voice=word_runs[0].voice, volumes=volumes)

    def _fitted(self, line: Line, events: Events, cue: cues.Cue, next_cue: cues.Cue | None) -> list[TimedSentence]:
        """A subtitle's sentences: at its time, and sped up if they would otherwise run into the next one."""
        readings, taken_until = list(self._readings(line)), events.taken_until

        def timed_at(speedup: float) -> list[TimedSentence]:
            events.taken_until = taken_until
            return [self._timed(reading, speedup) for reading in readings]

        sentences, late = cues.fitted(timed_at, cue, next_cue, self._clock)
        if late > _TOLERATED_LATE_SECONDS:
            self._call.context.warn(f"this subtitle is too long for its time, and ends {late:.1f} s late", line.span)
        return sentences


def _within(value: float, limits: tuple[float, float]) -> float:
    return min(max(value, limits[0]), limits[1])
