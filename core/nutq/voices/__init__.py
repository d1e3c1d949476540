"""Voices: the units that the concatenative back ends are made of."""

from nutq.voices.halves import envelope_basis
from nutq.voices.recorded import Recordings
from nutq.voices.unit import Unit
from nutq.voices.voice import Voice, open_voice

__all__ = ["Recordings", "Unit", "Voice", "envelope_basis", "open_voice"]
