"""The phones of Arabic and their classes."""

from nutq.model.utterance import PAUSE
from nutq.phonology.inventory import (
    CONSONANT_PHONES,
    EMPHATICS,
    LONG_VOWELS,
    SHORT_VOWELS,
    SYMBOLS,
    VOWELS,
    Manner,
    Place,
)
from nutq.phonology.syllables import syllable_pattern

__all__ = [
    "CONSONANT_PHONES",
    "EMPHATICS",
    "LONG_VOWELS",
    "PAUSE",
    "SHORT_VOWELS",
    "SYMBOLS",
    "VOWELS",
    "Manner",
    "Place",
    "syllable_pattern",
]
