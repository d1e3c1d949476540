"""The phones of Arabic, their classes, and the sounds by which they are heard."""

from nutq.model.phones import LONG_VOWELS, PAUSE, SHORT_VOWELS, VOWELS
from nutq.model.syllables import syllable_pattern
from nutq.phonology.inventory import CONSONANT_PHONES, EMPHATICS, SYMBOLS, Manner, Place
from nutq.phonology.junctures import helping_vowel, pausal_form, wasl_vowel
from nutq.phonology.similarity import distance
from nutq.phonology.sounds import (
    ECHO,
    LENGTH_MARK,
    SILENCE,
    SOUNDS,
    Sound,
    has_burst,
    is_voiced,
    phone_of,
    realize,
    without_length,
)
from nutq.phonology.tafkhim import FRONT_VOWELS, RAISED, is_heavy_raa

__all__ = [
    "CONSONANT_PHONES",
    "ECHO",
    "EMPHATICS",
    "FRONT_VOWELS",
    "LENGTH_MARK",
    "LONG_VOWELS",
    "PAUSE",
    "RAISED",
    "SHORT_VOWELS",
    "SILENCE",
    "SOUNDS",
    "SYMBOLS",
    "VOWELS",
    "Manner",
    "Place",
    "Sound",
    "distance",
    "has_burst",
    "helping_vowel",
    "is_heavy_raa",
    "is_voiced",
    "pausal_form",
    "phone_of",
    "realize",
    "syllable_pattern",
    "wasl_vowel",
    "without_length",
]
