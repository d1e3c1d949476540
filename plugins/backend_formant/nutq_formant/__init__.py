"""Formant synthesis after MULTIVOX: a small table of units, a rule for each pair of phones, and resonators."""

from nutq import Backend, Context, Notation, Prosody, Setting, Utterance, Waveform, hookimpl
from nutq_formant.notation import write_codes
from nutq_formant.settings import UNITS


@hookimpl
def nutq_backends() -> list[Backend]:
    return [Backend("formant", "resonators driven by rule; needs no voice, and suits high rates", _synthesize)]


@hookimpl
def nutq_notations() -> list[Notation]:
    return [Notation("multivox", "MULTIVOX's 36 phone codes", write_codes)]


@hookimpl
def nutq_settings() -> list[Setting[str]]:
    return [UNITS]


def _synthesize(utterance: Utterance, prosody: Prosody, context: Context) -> Waveform:
    from nutq_formant.backend import synthesize

    return synthesize(utterance, prosody, context)
