"""A phone while the rules are at work on it."""

from __future__ import annotations

from enum import IntEnum, auto

from nutq.phonology import CONSONANT_PHONES, LONG_VOWELS, VOWELS

STOP, EDGE = "stop", "edge"


class Origin(IntEnum):
    """What a sound was in writing, where a later rule needs to know."""

    LETTER = auto()
    TANWEEN = auto()
    TAA_MARBUTA = auto()
    WASL = auto()
    """The vowel that starts a hamzat al-wasl."""
    SILAH = auto()
    IWAD = auto()
    PARTICLE = auto()
    """The alif of a يا or ها that is written as one word with the next."""
    PAUSAL_ALIF = auto()
    NAME_OF_GOD = auto()
    LETTER_NAME = auto()
    LOST_KASRA = auto()
    """A last letter whose kasra was dropped at a stop."""
    LOST_YAA = auto()
    """A last letter that was once followed by a yaa."""


class Sound:
    """`place` says where in its word it is written, as in `Spelling.places`.

    Within a breath, `previous` and `next` are its neighbours, across words. Past either end they are silence,
    whose symbol is `STOP` if the reciter pauses there, and else `EDGE`.
    """

    __slots__ = ("clitic", "counts", "heavy", "next", "origin", "place", "previous", "rules", "symbol", "word")

    previous: Sound
    next: Sound

    def __init__(
        self,
        symbol: str,
        place: int = 0,
        origin: Origin = Origin.LETTER,
        rules: tuple[str, ...] = (),
        clitic: bool = False,
        word: int = -1,
    ) -> None:
        self.symbol = symbol
        self.place = place
        self.origin = origin
        self.rules = rules
        self.clitic = clitic
        self.word = word
        self.heavy = False
        self.counts: int | None = None

    @property
    def is_consonant(self) -> bool:
        return self.symbol in CONSONANT_PHONES

    @property
    def is_long(self) -> bool:
        return self.symbol in LONG_VOWELS

    @property
    def is_sakin(self) -> bool:
        return self.symbol in CONSONANT_PHONES and self.next.symbol not in VOWELS

    @property
    def ends_word(self) -> bool:
        return self.next.word != self.word

    def mark(self, rule: str) -> None:
        self.rules += (rule,)
