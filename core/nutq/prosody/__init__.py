"""The durations and melody of ordinary speech."""

from nutq.prosody.durations import speech_durations
from nutq.prosody.melody import speech_melody

__all__ = ["speech_durations", "speech_melody"]
