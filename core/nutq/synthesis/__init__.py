"""Joining a voice's units into a waveform."""

from nutq.synthesis.concatenation import concatenate

__all__ = ["concatenate"]
