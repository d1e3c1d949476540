"""What the core itself offers, through the same hooks as any plugin."""

from pathlib import Path

from nutq import store
from nutq.engine.notations import NOTATIONS
from nutq.hooks import Command, Context, Notation, Setting, hookimpl
from nutq.model import Prosody, Utterance
from nutq.prosody import speech_durations, speech_melody
from nutq.prosody.durations import paragraph_silence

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
def nutq_commands() -> tuple[Command, ...]:
    from nutq.cli.commands import COMMANDS

    return COMMANDS


@hookimpl
def nutq_voices() -> dict[str, Path]:
    return store.stored_voices()


@hookimpl(specname="nutq_voices", trylast=True)
def nutq_voices_that_give_way() -> dict[str, Path]:
    """The female voice, unless a user or a plugin has one of the same name."""
    return {store.FEMALE_FILE.stem: store.FEMALE_FILE}


@hookimpl(trylast=True)
def nutq_prosody(utterance: Utterance, context: Context) -> Prosody:
    durations = speech_durations(utterance)
    return Prosody(durations, speech_melody(utterance, durations), paragraph_silence(utterance, context.text))
