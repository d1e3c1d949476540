"""Unit selection after GArabic: the speaker's own half-phones, found by Viterbi search and fitted by TD-PSOLA."""

from nutq import Backend, Context, Prosody, Utterance, Waveform, hookimpl


@hookimpl
def nutq_backends() -> list[Backend]:
    return [Backend("unitsel", "the speaker's own waveform, chosen to suit; needs a recorded voice", _synthesize)]


def _synthesize(utterance: Utterance, prosody: Prosody, context: Context) -> Waveform:
    from nutq_unitsel.backend import synthesize

    return synthesize(utterance, prosody, context)
