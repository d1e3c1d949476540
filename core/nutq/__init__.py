"""Offline Arabic text-to-speech.

>>> nutq.say("وصل القطار في 3 ساعات").save("train.wav")  # doctest: +SKIP
"""

from importlib import import_module
from typing import TYPE_CHECKING

from nutq.errors import InputError, NutqError, NutqWarning, OptionError, OutputError, PluginError, VoiceError

if TYPE_CHECKING:
    from nutq.engine import Engine, Speech, say
    from nutq.hooks import Backend, Context, Mode, Notation, Passage, Rule, Setting, hookimpl
    from nutq.model import Entry, Finding, Pause, Phone, Prosody, Span, Syllable, UnitUse, Utterance, Waveform, Word

__all__ = [
    "Backend",
    "Context",
    "Engine",
    "Entry",
    "Finding",
    "InputError",
    "Mode",
    "Notation",
    "NutqError",
    "NutqWarning",
    "OptionError",
    "OutputError",
    "Passage",
    "Pause",
    "Phone",
    "PluginError",
    "Prosody",
    "Rule",
    "Setting",
    "Span",
    "Speech",
    "Syllable",
    "UnitUse",
    "Utterance",
    "VoiceError",
    "Waveform",
    "Word",
    "hookimpl",
    "say",
]

if not TYPE_CHECKING:
    # Names load on first use, so that `nutq --help` imports next to nothing.
    def __getattr__(name: str) -> object:
        if name in __all__:
            for package in ("model", "hooks", "engine"):
                module = import_module(f"nutq.{package}")
                if name in module.__all__:
                    globals()[name] = value = getattr(module, name)
                    return value
        raise AttributeError(f"module 'nutq' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
