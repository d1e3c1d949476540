"""The phones of Arabic, their classes, and the sounds by which they are heard."""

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
from nutq.phonology.similarity import distance
from nutq.phonology.sounds import ECHO, SILENCE, Sound, has_burst, is_voiced, phone_of, realize
from nutq.phonology.syllables import syllable_pattern

__all__ = [
    "CONSONANT_PHONES",
    "ECHO",
    "EMPHATICS",
    "LONG_VOWELS",
    "PAUSE",
    "SHORT_VOWELS",
    "SILENCE",
    "SYMBOLS",
    "VOWELS",
    "Manner",
    "Place",
    "Sound",
    "distance",
    "has_burst",
    "is_voiced",
    "phone_of",
    "realize",
    "syllable_pattern",
]
