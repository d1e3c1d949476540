"""How long each phone lasts. Everything is measured in counts, so one setting moves the whole tempo."""

from nutq import Pause, Phone, Utterance
from nutq.phonology import CONSONANT_PHONES, LONG_VOWELS, PAUSE, VOWELS, Manner

GHUNNAH = 2.0
SHORT_VOWEL = 0.7
SAKIN = 1.2
LAST_LETTER = 1.8
SAKT = 1.5
BREATH = 3.0
VERSE_END = 4.0

_CONSONANTS = {
    Manner.STOP: 0.5,
    Manner.AFFRICATE: 0.55,
    Manner.FRICATIVE: 0.6,
    Manner.NASAL: 0.45,
    Manner.LIQUID: 0.4,
    Manner.GLIDE: 0.45,
}
_BY_RULE = {
    # A hidden letter hums alone, and the two halves of a doubled one share the hum.
    **dict.fromkeys(("ikhfa", "iqlab", "ikhfa_shafawi"), GHUNNAH),
    **dict.fromkeys(("ghunnah", "idghaam_ghunnah", "idghaam_shafawi"), GHUNNAH / 2),
    # These include the echo.
    "qalqalah_sughra": 0.9,
    "qalqalah_wusta": 1.3,
    "qalqalah_kubra": 1.6,
}


def durations(utterance: Utterance, count: float) -> tuple[float, ...]:
    """The seconds that each phone lasts, if one count lasts `count` seconds."""
    phones = utterance.phones
    following = [*(phone.symbol for phone in phones[1:]), PAUSE]
    return tuple(
        [
            count * (_pause(utterance.words[phone.word].pause) if phone.symbol == PAUSE else _counts(phone, after))
            for phone, after in zip(phones, following, strict=True)
        ]
    )


def _pause(pause: Pause) -> float:
    return VERSE_END if pause.ends_sentence else BREATH if pause.ends_phrase else SAKT


def _counts(phone: Phone, following: str) -> float:
    if phone.counts:
        return phone.counts
    if phone.symbol in VOWELS:
        return 2 if phone.symbol in LONG_VOWELS else SHORT_VOWEL
    for rule in phone.rules:
        if rule in _BY_RULE:
            return _BY_RULE[rule]
    stretch = 1 if following in VOWELS else LAST_LETTER if following == PAUSE else SAKIN
    return stretch * _CONSONANTS[CONSONANT_PHONES[phone.symbol].manner]
