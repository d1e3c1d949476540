"""How unlike two sounds are, in themselves and in what they do to their neighbours."""

import math
from functools import cache

from nutq.phonology.inventory import CONSONANT_PHONES, Manner
from nutq.phonology.sounds import SILENCE, is_voiced, phone_of, without_length

# Where each sound pulls the vocal tract: (front, open, rounded). Open covers a narrowed pharynx too.
_POSTURES = {
    sound: posture
    for sounds, posture in {
        "i j j̃": (1.0, 0.0, 0.0),
        "e": (0.8, 0.4, 0.0),
        "a": (0.5, 0.8, 0.0),
        "ə": (0.3, 0.5, 0.0),
        "ɑ": (-0.3, 0.9, 0.1),
        "o": (-0.5, 0.4, 0.7),
        "u w w̃": (-0.6, 0.0, 1.0),
        "b p m": (0.1, 0.1, 0.5),
        "f v": (0.15, 0.15, 0.4),
        "θ ð": (0.45, 0.2, 0.0),
        "t d s z n l": (0.55, 0.1, 0.0),
        "r": (0.5, 0.3, 0.0),
        "ʃ dʒ tʃ": (0.85, 0.0, 0.0),
        "k g ŋ": (0.7, 0.0, 0.3),
        "sˤ dˤ tˤ ðˤ": (-0.25, 0.4, 0.0),
        "rˤ ɫ": (-0.25, 0.55, 0.0),
        "q x ɣ": (-0.3, 0.5, 0.35),
        "ħ ʕ": (0.35, 1.1, 0.0),
        "h ʔ": (0.4, 0.65, 0.1),
    }.items()
    for sound in sounds.split()
}
_OPENNESS = {
    Manner.STOP: 0.0,
    Manner.AFFRICATE: 0.1,
    Manner.FRICATIVE: 0.25,
    Manner.NASAL: 0.45,
    Manner.LIQUID: 0.6,
    Manner.GLIDE: 0.85,
}
_VOWEL_OPENNESS = 1.1
_LENGTH = 0.1
_IDENTITY = 0.25
_VOICING = 0.3
_NASALITY = 0.35
_FROM_SILENCE = 1.5


@cache
def distance(one: str, other: str) -> float:
    """0 for the same sound, about 0.5 for close relatives, and 2 or more for sounds with nothing in common."""
    if without_length(one) == without_length(other):
        return _LENGTH * (one != other)
    if SILENCE in (one, other):
        return _FROM_SILENCE + _openness(other if one == SILENCE else one)
    return (
        _IDENTITY
        + math.dist(_POSTURES[without_length(one)], _POSTURES[without_length(other)])
        + abs(_openness(one) - _openness(other))
        + _VOICING * (is_voiced(one) != is_voiced(other))
        + _NASALITY * (_is_nasal(one) != _is_nasal(other))
    )


def _openness(sound: str) -> float:
    consonant = CONSONANT_PHONES.get(phone_of(sound))
    return _OPENNESS[consonant.manner] if consonant else _VOWEL_OPENNESS


def _is_nasal(sound: str) -> bool:
    return phone_of(sound) in ("m", "n")
