"""A letter with sukun merges into a like or near one."""

from nutq.phonology import CONSONANT_PHONES
from nutq_quran.sound import Sound

LETTERS = frozenset(CONSONANT_PHONES) - {"n", "m", "ʔ"}
_SAME_PLACE = {("t", "d"), ("t", "tˤ"), ("d", "t"), ("ð", "ðˤ"), ("θ", "ð"), ("b", "m")}
_NEAR_PLACE = {("l", "r"), ("q", "k")}
MERGED_INTO = {second: first for first, second in _SAME_PLACE | _NEAR_PLACE}


def idgham(sound: Sound) -> None:
    if sound.next.symbol in CONSONANT_PHONES:
        mutamathilayn(sound)
        mutajanisayn(sound)
        mutaqaribayn(sound)
        incomplete(sound)


def mutamathilayn(sound: Sound) -> None:
    """Two of the same letter: ٱضْرِب بِّعَصَاكَ, يُدْرِككُّمُ."""
    if sound.symbol == sound.next.symbol and not sound.rules and (sound.ends_word or sound.place != sound.next.place):
        merge(sound, "idghaam_mutamathilayn")


def mutajanisayn(sound: Sound) -> None:
    """Two letters from one place: قَد تَّبَيَّنَ, يَلْهَث ذَّٰلِكَ, ٱرْكَب مَّعَنَا."""
    if (sound.symbol, sound.next.symbol) in _SAME_PLACE and (sound.ends_word or sound.symbol == "d"):
        merge(sound, "idghaam_mutajanisayn")


def mutaqaribayn(sound: Sound) -> None:
    """Two letters from near places: قُل رَّبِّ, نَخْلُقكُّم."""
    if (sound.symbol, sound.next.symbol) in _NEAR_PLACE and sound.ends_word == (sound.symbol == "l"):
        merge(sound, "idghaam_mutaqaribayn")


def incomplete(sound: Sound) -> None:
    """The taa of بَسَطتَ keeps its weight and loses its echo."""
    if sound.symbol == "tˤ" and sound.next.symbol == "t":
        sound.mark("idghaam_naqis")


def merge(sound: Sound, rule: str) -> None:
    """Make a sound the first half of the next one."""
    sound.symbol = sound.next.symbol
    sound.mark(rule)
    sound.next.mark(rule)
