"""Tafkhim: the consonants said with the back of the tongue raised, and the vowels that they darken."""

from collections.abc import Sequence

from nutq.phonology import EMPHATICS, VOWELS
from nutq_msa.reading.sounds import NAME_OF_GOD, WASL, Sound

_ALWAYS_HEAVY = EMPHATICS | {"q", "x", "ɣ"}
_FRONT = frozenset({"i", "iː", "eː", "j"})


def heaviness(sounds: Sequence[Sound], vowel_before: str) -> list[bool]:
    """For each sound of a word. `vowel_before` ends the word before it, or is empty after a pause."""
    heavy: list[bool] = []
    for at, sound in enumerate(sounds):
        if sound.symbol in VOWELS:
            heavy.append(at > 0 and heavy[-1])
        elif sound.symbol == "r":
            heavy.append(_is_heavy_ra(sounds, at))
        elif NAME_OF_GOD.name in sound.rules:
            heavy.append((_nearest_vowel(sounds[:at]) or vowel_before) not in _FRONT)
        else:
            heavy.append(sound.symbol in _ALWAYS_HEAVY)
    return heavy


def _is_heavy_ra(sounds: Sequence[Sound], at: int) -> bool:
    """A ra is light with i. With no vowel it follows the one before it, as in فِرْعَوْن, but see فِرْقَة and اِرْجِعْ."""
    following = next((sound.symbol for sound in sounds[at + 1 : at + 3] if sound.symbol != "r"), "")
    if following in VOWELS:
        return following not in _FRONT
    if at == 0 or following in _ALWAYS_HEAVY or WASL.name in sounds[at - 1].rules:
        return True
    if sounds[at - 1].symbol in _ALWAYS_HEAVY:  # مِصْر
        return True
    return sounds[at - 1].symbol != "j" and _nearest_vowel(sounds[:at]) not in _FRONT


def _nearest_vowel(sounds: Sequence[Sound]) -> str:
    return next((sound.symbol for sound in reversed(sounds) if sound.symbol in VOWELS), "")
