"""What normalization tells the later stages of a word."""

UNLOCATED = "quran.unlocated"
"""It is not part of a passage of the mushaf, so it has only its own marks."""

EVERYDAY = "quran.everyday"
"""It is in everyday spelling, which leaves silah and some alifs unwritten."""
