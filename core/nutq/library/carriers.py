"""The carrier words of ARPHON's Table 2, from which a speaker's units can be cut."""

from collections.abc import Iterator
from itertools import product

from nutq.script import DAMMA, FATHA, KASRA, SHADDA, SUKUN

_CLASSES = {
    "C": "ءبتثجحخدذزسشصضطظفقكمنه",
    "T": "لرويعغ",
    "V": "aiuAIU",
}
_VOWELS = {"a": FATHA, "i": KASRA, "u": DAMMA, "A": FATHA + "ا", "I": KASRA + "ي", "U": DAMMA + "و"}

# Arabic letters are fixed, C, T and V run through their classes, and a is fatha.
_FRAMES = {
    "CC": "تaCCaتa",
    "#C": "Caتa",
    "C#": "كaتaC",
    "V#": "كaتaتV",
    "VC": "ءaتVCa",
    "CV": "ءaCVتa",
    "VTV": "ءaتVTVتa",
    "VTC": "ءaتVTCa",
    "#TV": "TVتa",
    "VT#": "كaتaتVT",
    "VTTV": "ءaتVTTVتa",
    "CTV": "ءaCTVتa",
}
_NAME_OF_GOD = ("هُوَ اللَّهُ", "عَبْدُ اللَّهِ")


def carrier_words() -> Iterator[str]:
    yield from _NAME_OF_GOD
    spellings = (
        _spelled("".join(sounds))
        for frame in _FRAMES.values()
        for sounds in product(*(_CLASSES.get(slot, slot) for slot in frame))
    )
    yield from dict.fromkeys(spellings)


def _spelled(sounds: str) -> str:
    written = []
    for before, sound, after in zip(" " + sounds, sounds, sounds[1:] + " ", strict=False):
        if sound in _VOWELS:
            written.append(_VOWELS[sound])
        elif sound == before:
            written.append(SHADDA)
        else:
            letter = sound if sound != "ء" or before != " " else "أ"
            written.append(letter + SUKUN * (after not in _VOWELS and after != sound))
    return "".join(written)
