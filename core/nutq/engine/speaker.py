"""From the lines of a call to sound."""

from collections.abc import Iterator

from attrs import frozen

from nutq.engine import defaults
from nutq.engine.call import PITCH, RATE, Call
from nutq.engine.speech import Sentence, Speech
from nutq.engine.stages import Stages
from nutq.errors import InputError
from nutq.hooks.contracts import valid_waveform
from nutq.hooks.registry import blame
from nutq.model import Prosody, Utterance

# Players and sound cards often swallow the first few hundredths of a second.
_LEAD_SECONDS = 0.05
# A sentence is made whole in memory.
LONGEST_MINUTES = 15


@frozen
class Plan:
    """A sentence that is ready for the back end."""

    utterance: Utterance
    prosody: Prosody
    stages: Stages
    lead: float

    @property
    def seconds(self) -> float:
        return self.lead + sum(self.prosody.durations)

    def lengths(self, sample_rate: int) -> tuple[int, int]:
        """The samples of leading silence, and of speech."""
        return round(self.lead * sample_rate), round(sum(self.prosody.durations) * sample_rate)


class Speaker:
    """Checks the call's options for speaking at once, before any work is done."""

    def __init__(self, call: Call) -> None:
        self._call = call
        self.backend = call.registry.backends.choose(call.options.get("backend") or defaults.BACKEND)
        self.rate = RATE.parse(call.options.get("rate", 1))
        self.pitch = PITCH.parse(call.options.get("pitch", 1))
        if call.options.get("voice"):
            call.context.voice()
        used = [
            mode
            for mode in call.registry.modes.items.values()
            if mode.name == call.context.mode or any(bracket in call.text for bracket in mode.brackets)
        ]
        self.notice = " ".join(["Synthetic speech made by Nutq.", *(mode.notice for mode in used if mode.notice)])

    def speak(self) -> Iterator[Speech]:
        return map(self.voice, self.plans())

    def plans(self) -> Iterator[Plan]:
        planned = False
        for line in self._call.lines():
            for utterance, stages in line.utterances():
                planned = True
                prosody = stages.prosody(utterance, self.rate, self.pitch)
                plan = Plan(utterance, prosody, stages, _LEAD_SECONDS / self.rate)
                if plan.seconds > 60 * LONGEST_MINUTES:
                    fault = (
                        f"this sentence would last {plan.seconds / 60:.0f} minutes, past the limit of {LONGEST_MINUTES}"
                    )
                    raise InputError(self._call.places.locate(f"{fault}; divide it", utterance.span), utterance.span)
                yield plan
        if not planned:
            raise self._call.nothing_to_read()

    def voice(self, plan: Plan) -> Speech:
        from nutq.audio.loudness import levelled

        context = plan.stages.context
        with blame(self._call.registry.backends.owners[self.backend.name], "nutq_backends"):
            waveform = valid_waveform(self.backend.synthesize(plan.utterance, plan.prosody, context), plan.prosody)
        rate = waveform.sample_rate
        lead, length = plan.lengths(rate)
        sentence = Sentence(plan.utterance, context.mode, lead / rate, plan.prosody.durations, tuple(waveform.units))
        return Speech(levelled(waveform.samples, rate, lead, length), rate, self.notice, (sentence,))
