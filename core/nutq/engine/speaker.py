"""From the lines of a call to sound."""

from collections.abc import Iterator

from nutq.engine import defaults
from nutq.engine.call import PITCH, RATE, Call, Line
from nutq.engine.speech import Sentence, Speech
from nutq.hooks.contracts import valid_waveform
from nutq.hooks.registry import blame

# Players and sound cards often swallow the first few hundredths of a second.
_LEAD_SECONDS = 0.05


class Speaker:
    """Checks the call's options for speaking at once, before any work is done."""

    def __init__(self, call: Call) -> None:
        self._call = call
        self._backend = call.registry.backends.choose(call.options.get("backend") or defaults.BACKEND)
        self._rate = RATE.parse(call.options.get("rate", 1))
        self._pitch = PITCH.parse(call.options.get("pitch", 1))
        if call.options.get("voice"):
            call.context.voice()
        used = [
            mode
            for mode in call.registry.modes.items.values()
            if mode.name == call.context.mode or any(bracket in call.text for bracket in mode.brackets)
        ]
        self._notice = " ".join(["Synthetic speech made by Nutq.", *(mode.notice for mode in used if mode.notice)])

    def speak(self) -> Iterator[Speech]:
        spoken = False
        for line in self._call.lines():
            for chunk in self.speak_line(line):
                spoken = True
                yield chunk
        if not spoken:
            raise self._call.nothing_to_read()

    def speak_line(self, line: Line) -> Iterator[Speech]:
        from nutq.audio.loudness import levelled

        for utterance, stages in line.utterances():
            prosody = stages.prosody(utterance, self._rate, self._pitch)
            with blame(self._call.registry.backends.owners[self._backend.name], "nutq_backends"):
                waveform = valid_waveform(self._backend.synthesize(utterance, prosody, stages.context), prosody)
                rate, units = waveform.sample_rate, tuple(waveform.units)
            lead = round(_LEAD_SECONDS * rate / self._rate)
            samples = levelled(waveform.samples, rate, lead, round(sum(prosody.durations) * rate))
            sentence = Sentence(utterance, stages.context.mode, lead / rate, prosody.durations, units)
            yield Speech(samples, rate, self._notice, (sentence,))
