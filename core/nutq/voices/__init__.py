"""Voices: the units that the concatenative back ends are made of."""

from nutq.voices.recorded import Recordings
from nutq.voices.voice import Unit, Voice, open_voice

__all__ = ["Recordings", "Unit", "Voice", "open_voice"]
