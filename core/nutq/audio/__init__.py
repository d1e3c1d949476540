"""Loudness, files and playback."""
