"""A word as letters that mean the same in every edition and in every Unicode normal form."""

import unicodedata
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from nutq.script import (
    DAGGER_ALIF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    SHADDA,
    SUKUN,
    TATWEEL,
    split_letters,
)
from nutq_quran.script import signs

HAMZA, ALIF, MAQSURA, WAW, YAA = "ءاىوي"

_SHORT_MARKS = {"a": FATHA, "u": DAMMA, "i": KASRA, "": ""}
_TANWEEN_MARKS = {"a": FATHATAN, "u": DAMMATAN, "i": KASRATAN, "": ""}


class Sign(IntEnum):
    """What the mushaf says of a letter, beyond its vowel."""

    NONE = auto()
    SMALL = auto()
    MADDAH = auto()
    BELOW = auto()
    SILENT = auto()
    SILENT_WHEN_JOINED = auto()
    IMALA = auto()
    ISHMAM = auto()
    TASHIL = auto()


class Letter(NamedTuple):
    """A hamza is ء on any seat, and a small letter is its full-size one. `vowel` is "a", "i", "u" or ""."""

    base: str
    vowel: str = ""
    tanween: bool = False
    shadda: bool = False
    sukun: bool = False
    sign: Sign = Sign.NONE

    @property
    def bare(self) -> bool:
        return not (self.vowel or self.shadda or self.sukun)


class Spelling(NamedTuple):
    """`places[i]` is 2n if `letters[i]` is the word's nth base character, and 2n + 1 if it is among its marks."""

    letters: tuple[Letter, ...]
    places: tuple[int, ...]


def vowel_mark(vowel: str, tanween: bool) -> str:
    """The everyday mark of a `Letter`'s vowel."""
    return _TANWEEN_MARKS[vowel] if tanween else _SHORT_MARKS[vowel]


def letter_at(place: int) -> int:
    """Which of the word's base characters a place belongs to."""
    return place // 2


def among_marks(place: int) -> int:
    """The place of the marks on the same base character."""
    return 2 * letter_at(place) + 1


_SEATS = frozenset((ALIF, MAQSURA, WAW, YAA, TATWEEL))
_SMALL = {signs.SMALL_WAW: WAW, signs.SMALL_YAA: YAA}
_HIGH = {DAGGER_ALIF: ALIF, signs.HIGH_YAA: YAA, signs.HIGH_NOON: "ن"}


@lru_cache(maxsize=65536)
def spell(word: str) -> Spelling:
    letters: list[Letter] = []
    places: list[int] = []
    for index, typed in enumerate(split_letters(word)):
        for rank, letter in enumerate(_letters_of(typed.base + typed.marks)):
            if letters and _holds_marks_of(letter, letters[-1]):
                shadda = letter.shadda or letters[-1].shadda
                letters[-1] = letters[-1]._replace(vowel="a", tanween=letter.tanween, shadda=shadda)
                letter = Letter(letter.base, sign=letter.sign)
            letters.append(letter)
            places.append(among_marks(2 * index) if rank else 2 * index)
    return Spelling(tuple(letters), tuple(places))


def _holds_marks_of(alif: Letter, previous: Letter) -> bool:
    """People type the marks of the letter before an alif after it: عَلِيماً, هُدىً, إِلاَّ."""
    if alif.vowel != "a" or previous.sukun:
        return False
    if alif.tanween:
        return alif.base in (ALIF, MAQSURA)
    return alif.base == ALIF and not previous.vowel


@lru_cache(maxsize=4096)
def _letters_of(cluster: str) -> tuple[Letter, ...]:
    """One base character with its marks may hold several letters, as رَٰ does, or none."""
    decomposed = unicodedata.normalize("NFD", cluster)
    base, marks = decomposed[0], frozenset(decomposed[1:])
    letter = _marked(base, marks)
    high = [Letter(full, sign=Sign.SMALL) for mark, full in _HIGH.items() if mark in marks]
    if marks & signs.HAMZA_MARKS:
        return _with_hamza(letter, marks, high)
    if base == TATWEEL:
        return tuple([letter._replace(base=small.base, sign=Sign.SMALL) for small in high])
    if signs.HIGH_YAA in marks and (letter.shadda or _has_marks_of_two(letter, marks)):
        return Letter(base), *high
    if DAGGER_ALIF in marks:
        is_seat = base in (ALIF, MAQSURA, WAW) and letter.bare
        return tuple(high) if is_seat else (letter._replace(vowel=letter.vowel or "a"), *high)
    return (letter, *high)


def _has_marks_of_two(letter: Letter, marks: frozenset[str]) -> bool:
    """Where a site drops the tatweel that held a hamza or a small yaa, their marks fall on the letter before."""
    return letter.sukun + len(marks.intersection(signs.VOWEL_MARKS)) > 1


def _with_hamza(letter: Letter, marks: frozenset[str], high: list[Letter]) -> tuple[Letter, ...]:
    is_madd = signs.MADDAH in marks and letter.base != ALIF
    if letter.base not in _SEATS or is_madd or _has_marks_of_two(letter, marks):
        return _with_seatless_hamza(letter, high)
    hamza = letter._replace(base=HAMZA, sign=Sign.BELOW if signs.HAMZA_BELOW in marks else Sign.NONE)
    if high or signs.MADDAH in marks:
        return hamza._replace(vowel="a"), *(high or [Letter(ALIF)])
    return (hamza,)


def _with_seatless_hamza(letter: Letter, high: list[Letter]) -> tuple[Letter, ...]:
    """A hamza shares the marks of the letter before it, as in فَٱدَّٰرَْٰٔتُمْ. Marks that could be either's are left out."""
    bare = Letter(letter.base)
    if letter.sukun and high and letter.base != "ل":
        return letter._replace(sukun=False), Letter(HAMZA, sukun=True)
    if letter.sukun and letter.base not in "تءوي":
        return bare._replace(sukun=True), letter._replace(base=HAMZA, sukun=False), *high
    return bare, *high, Letter(HAMZA)


def _marked(base: str, marks: frozenset[str]) -> Letter:
    vowel = next((vowel for mark, vowel in signs.VOWEL_MARKS.items() if mark in marks), "")
    # The King Fahd Complex writes a tanween before baa as one vowel and a small meem.
    tanween = bool(vowel) and not (marks.isdisjoint(signs.TANWEEN) and marks.isdisjoint(signs.SMALL_MEEMS))
    sukun = SUKUN in marks or signs.MUSHAF_SUKUN in marks
    if marks & signs.LOW_DOTS:
        vowel = "a"
    if base == ALIF and marks & signs.HIGH_DOTS:
        return Letter(HAMZA, "a", sign=Sign.TASHIL)
    if base == "ص" and signs.HIGH_SEEN in marks:
        base = "س"
    return Letter(_SMALL.get(base, base), vowel, tanween, SHADDA in marks, sukun, _sign(base, marks))


def _sign(base: str, marks: frozenset[str]) -> Sign:
    if base in _SMALL:
        return Sign.SMALL
    if signs.ROUND_ZERO in marks:
        return Sign.SILENT
    if signs.UPRIGHT_ZERO in marks:
        return Sign.SILENT_WHEN_JOINED
    if marks & signs.LOW_DOTS:
        return Sign.IMALA
    if marks & signs.HIGH_DOTS:
        return Sign.ISHMAM
    return Sign.MADDAH if signs.MADDAH in marks else Sign.NONE
