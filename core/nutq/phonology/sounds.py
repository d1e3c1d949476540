"""Sounds: the allophones that are actually heard, which voices store and back ends make."""

from collections.abc import Sequence
from functools import cache

from attrs import frozen

from nutq.model.phones import PAUSE, VOWELS, Phone
from nutq.phonology.inventory import CONSONANT_PHONES, EMPHATICS, Manner
from nutq.phonology.legacy_rules import allophone_of, echo_of

SILENCE = "#"
ECHO = "ə"
HIDDEN_NOON = "ŋ"
LENGTH_MARK = "ː"

_HEAVY = {"a": "ɑ", "aː": "ɑː", "r": "rˤ", "l": "ɫ"}
_NASALISED = {"w": "w̃", "j": "j̃"}
_PHONES = {sound: phone for phone, sound in (_HEAVY | _NASALISED).items()} | {
    HIDDEN_NOON: "n",
    ECHO: "a",
    "e": "eː",
    "o": "oː",
}
_DARKENING = EMPHATICS | {"rˤ", "ɫ"}
_SINGLE = {*CONSONANT_PHONES, *_PHONES, *VOWELS}

ALLOPHONES = frozenset({HIDDEN_NOON, ECHO, *_NASALISED.values()})
SOUNDS = frozenset({SILENCE, *_SINGLE, *(sound.removesuffix(LENGTH_MARK) + LENGTH_MARK for sound in _SINGLE)})


@frozen
class Sound:
    """An allophone, its length in seconds, and the index of the first phone that it sounds.

    Its name is the phone's symbol, or: `ɑ`, `ɑː`, `rˤ` and `ɫ` when heavy, the phone's `allophone`,
    `ə` for its `echo` and `#` for silence. A geminate is one sound and ends in `ː`.
    """

    name: str
    duration: float
    phone: int


def realize(phones: Sequence[Phone], durations: Sequence[float]) -> tuple[Sound, ...]:
    """The sounds of a row of phones. They open and close with silence, of no length if the phones have none."""
    sounds = [Sound(SILENCE, 0.0, 0)]
    for at, (phone, duration) in enumerate(zip(phones, durations, strict=True)):
        previous = sounds[-1]
        name = _allophone(phone, previous.name)
        echo = duration * echo_of(phone)
        if at and phone.symbol not in VOWELS and _repeats(phone, phones[at - 1], previous):
            name = SILENCE if name == SILENCE else name + LENGTH_MARK
            sounds[-1] = Sound(name, previous.duration + duration - echo, previous.phone)
        else:
            sounds.append(Sound(name, duration - echo, at))
        if echo:
            sounds.append(Sound(ECHO, echo, at))
    if sounds[-1].name != SILENCE:
        sounds.append(Sound(SILENCE, 0.0, len(phones) - 1))
    return tuple(sounds)


def _repeats(phone: Phone, before: Phone, sound: Sound) -> bool:
    return phone.symbol == before.symbol and sound.name != ECHO


def _allophone(phone: Phone, previous: str) -> str:
    symbol = phone.symbol
    if symbol == PAUSE:
        return SILENCE
    if symbol in _HEAVY and (phone.heavy or (symbol in VOWELS and without_length(previous) in _DARKENING)):
        return _HEAVY[symbol]
    return allophone_of(phone) or symbol


def without_length(sound: str) -> str:
    """A long vowel as a short one, and a geminate as a single consonant."""
    return sound.removesuffix(LENGTH_MARK)


@cache
def phone_of(sound: str) -> str:
    """The broad phone of which a sound is a form."""
    if sound == SILENCE:
        return PAUSE
    return _PHONES.get(sound) or (
        sound if sound in VOWELS else _PHONES.get(without_length(sound), without_length(sound))
    )


@cache
def is_voiced(sound: str) -> bool:
    phone = phone_of(sound)
    return phone in VOWELS or (phone != PAUSE and CONSONANT_PHONES[phone].voiced)


@cache
def has_burst(sound: str) -> bool:
    """Whether it is a stop or an affricate. Hamza is not counted, since its release is barely heard."""
    consonant = CONSONANT_PHONES.get(phone_of(sound))
    return (
        consonant is not None and consonant.manner in (Manner.STOP, Manner.AFFRICATE) and without_length(sound) != "ʔ"
    )


def is_steady(sound: str) -> bool:
    """Whether its two halves should meet smoothly."""
    return sound != SILENCE and not has_burst(sound)
