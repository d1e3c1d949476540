"""The first pass over one word, which depends on nothing but the word and how it starts and ends."""

from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from nutq_quran.reading.disjoined import are_disjoined, letter_names
from nutq_quran.reading.joining import join
from nutq_quran.reading.sounding import sound_out
from nutq_quran.reading.spelling import settle
from nutq_quran.reading.starting import start
from nutq_quran.reading.stopping import stop
from nutq_quran.script.letters import spell
from nutq_quran.sound import Origin, Sound


class Ending(IntEnum):
    JOINED = auto()
    BEFORE_SUKUN = auto()
    STOPPED = auto()


class Written(NamedTuple):
    """A word's text. `everyday` spelling leaves more to the reader than the mushaf's does."""

    text: str
    everyday: bool = False


class FrozenSound(NamedTuple):
    """What makes a `Sound`, in a form that is safe to keep and share."""

    symbol: str
    place: int = 0
    origin: Origin = Origin.LETTER
    rules: tuple[str, ...] = ()
    clitic: bool = False


Reading = tuple[FrozenSound, ...]

# A few thousand of these serve the whole mushaf, which keeps the cache of words small.
_shared = lru_cache(maxsize=16384)(FrozenSound)


@lru_cache(maxsize=65536)
def read_word(word: Written, starts: bool, ending: Ending) -> Reading:
    """The word's sounds, before the rules of Tajweed. It `starts` if it opens a breath."""
    spelling = spell(word.text)
    if are_disjoined(spelling):
        sounds = letter_names(spelling)
    else:
        letters = settle(spelling, word.everyday)
        sounds = sound_out(letters)
        if starts and sounds:
            start(sounds, letters)
    if sounds:
        _end(sounds, ending)
    return tuple([_shared(sound.symbol, sound.place, sound.origin, sound.rules, sound.clitic) for sound in sounds])


def _end(sounds: list[Sound], ending: Ending) -> None:
    if ending is Ending.STOPPED:
        stop(sounds)
    else:
        join(sounds, ending is Ending.BEFORE_SUKUN)
