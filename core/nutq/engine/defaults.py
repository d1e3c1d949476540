"""What the core itself offers, through the same hooks as any plugin."""

from pathlib import Path

from nutq.hooks import Notation, Setting, hookimpl
from nutq.library import store
from nutq.model import Prosody, Utterance
from nutq.phonology.notations import NOTATIONS
from nutq.prosody import speech_durations, speech_melody

MODE = "msa"
BACKEND = "polyphone"
NOTATION = "ipa"
VOICE = store.BUILT_IN

SMOOTHING = Setting(
    "units.smoothing", "inline", "smooth each join as it is made, or level each unit once", ("inline", "offline")
)


@hookimpl
def nutq_settings() -> list[Setting[str]]:
    return [SMOOTHING]


@hookimpl
def nutq_notations() -> tuple[Notation, ...]:
    return NOTATIONS


@hookimpl
def nutq_voices() -> dict[str, Path]:
    return store.stored_voices()


@hookimpl(trylast=True)
def nutq_prosody(utterance: Utterance) -> Prosody:
    durations = speech_durations(utterance)
    return Prosody(durations, speech_melody(utterance, durations))
