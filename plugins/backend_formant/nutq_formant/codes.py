"""MULTIVOX's phones and their codes, and the choice among its seven vowel qualities."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from attrs import frozen

from nutq import Phone
from nutq.phonology import ECHO, EMPHATICS, SILENCE, realize

# Tables 1-a and 1-b of the paper, in the order of their codes.
PHONES = (
    *(SILENCE, "tˤ", "ɑ", "u", "dˤ", "ðˤ", "i", "ʔ", "ʕ", "a", "b", "ð", "d", "t", "ɣ", "k", "ħ", "θ"),
    *("m", "n", "q", "j", "h", "w", "f", "z", "s", "sˤ", "dʒ", "ʃ", "x", "l", "r", "ʊ", "ɪ", "ɐ"),
)
# The phones that MULTIVOX lacks, each with the nearest that it has.
_LOANS = {"p": "b", "v": "f", "g": "k", "tʃ": "ʃ", "e": "i", "o": "u"}
_TAJWEED = {"rˤ": "r", "ɫ": "l", "w̃": "w", "j̃": "j", "ə": "a", "ʌ": "ɑ"}
_HIDDEN_NOONS = dict.fromkeys(["ɱ", "n̞", "ɲ", "ŋ", "ɴ"], "n")
ADDED_PHONES = _LOANS | _TAJWEED | _HIDDEN_NOONS
CODES = {phone: code for code, phone in enumerate(PHONES, 1)}

ECHOES = (ECHO, "ʌ")
HEAVY = EMPHATICS | {"q", "x", "ɣ", "rˤ", "ɫ"}

_DARK = {"a": "ɑ", "i": "ɪ", "u": "ʊ", ECHO: "ʌ"}
_PALATALS = frozenset({"i", "e", "j", "ʃ", "dʒ", "tʃ"})
_HIDDEN_NOON_BEFORE = {"f": "ɱ", "ʃ": "ɲ", "dʒ": "ɲ", "k": "ŋ"} | dict.fromkeys(HEAVY, "ɴ")
_LONG = "ː"


@frozen
class Segment:
    """A long vowel or a geminate is one `long` segment. `start` indexes the utterance's phones."""

    phone: str
    long: bool
    duration: float
    start: int


def spoken_segments(phones: Sequence[Phone], durations: Sequence[float], mode: str) -> list[Segment]:
    """They open and close with silence."""
    sounds = realize(phones, durations)
    names = [sound.name for sound in sounds]
    chosen = choose_phones(names)
    # In recitation a light letter must stay light, whatever else its word holds.
    if mode != "quran":
        for _, word in groupby(range(1, len(sounds)), lambda at: phones[sounds[at].phone].word):
            _spread_emphasis(names, list(word), chosen)
    return [
        Segment(phone, sound.name.endswith(_LONG), sound.duration, sound.phone)
        for phone, sound in zip(chosen, sounds, strict=True)
    ]


def choose_phones(sounds: Sequence[str]) -> list[str]:
    """The phone for each of a row of sounds, going by its two neighbours alone."""
    shorts = [sound.removesuffix(_LONG) for sound in sounds]
    return list(map(_phone_between, [SILENCE, *shorts], sounds, [*shorts[1:], SILENCE]))


def _phone_between(before: str, sound: str, after: str) -> str:
    phone = sound.removesuffix(_LONG)
    if phone == "ŋ":
        return _HIDDEN_NOON_BEFORE.get(after, "n̞")
    if phone in ("i", "u", ECHO) and before in HEAVY:
        return _DARK[phone]
    return "ɐ" if sound == "a" and after in HEAVY else phone


def _spread_emphasis(sounds: Sequence[str], word: list[int], phones: list[str]) -> None:
    """An emphatic darkens the vowels after it and the one just before it, and half darkens earlier fathas."""
    for at, _ in _reached(sounds, word):
        phones[at] = _DARK.get(sounds[at].removesuffix(_LONG), phones[at])
    for at, origin in _reached(sounds, reversed(word)):
        if origin == at + 1:
            phones[at] = _DARK.get(sounds[at].removesuffix(_LONG), phones[at])
        elif sounds[at] == phones[at] == "a":
            phones[at] = "ɐ"


def _reached(sounds: Sequence[str], places: Iterable[int]) -> Iterator[tuple[int, int]]:
    """Each place that emphasis reaches, with that of its emphatic. A palatal sound stops it."""
    origin = None
    for at in places:
        sound = sounds[at].removesuffix(_LONG)
        if origin is not None and (sound not in _PALATALS or abs(at - origin) == 1):
            yield at, origin
        if sound in EMPHATICS:
            origin = at
        elif sound in _PALATALS:
            origin = None
