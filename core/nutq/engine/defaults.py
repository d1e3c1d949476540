"""What the core itself offers, through the same hooks as any plugin."""

from pathlib import Path

from nutq.hooks import Notation, hookimpl
from nutq.model import Prosody, Utterance
from nutq.phonology.notations import NOTATIONS
from nutq.prosody import speech_durations, speech_melody

MODE = "msa"
BACKEND = "polyphone"
NOTATION = "ipa"
VOICE = "builtin"


@hookimpl
def nutq_notations() -> tuple[Notation, ...]:
    return NOTATIONS


@hookimpl
def nutq_voices() -> dict[str, Path]:
    return {VOICE: Path(__file__).parent.parent / "voices" / "builtin.voice"}


@hookimpl(trylast=True)
def nutq_prosody(utterance: Utterance) -> Prosody:
    durations = speech_durations(utterance)
    return Prosody(durations, speech_melody(utterance, durations))
