"""The frozen values that move through the pipeline."""

from nutq.model.sound import Prosody, UnitUse, Waveform
from nutq.model.text import Entry, Finding, Pause, Span, Word
from nutq.model.utterance import Phone, Syllable, Utterance

__all__ = [
    "Entry",
    "Finding",
    "Pause",
    "Phone",
    "Prosody",
    "Span",
    "Syllable",
    "UnitUse",
    "Utterance",
    "Waveform",
    "Word",
]
