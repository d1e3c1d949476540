"""Timed labels in the formats of other programs."""
