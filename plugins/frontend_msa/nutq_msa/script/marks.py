"""The marks on letters, and how those of a known word combine with those that were typed."""

import re
import unicodedata
from collections.abc import Sequence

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
    Letter,
    split_letters,
)

LETTERS = "ء-غف-يپچڤگ"
"""The letters of a clean word, for use in a character class."""
ALIFS = "اى"
MARK_OF = {"u": DAMMA, "a": FATHA, "i": KASRA}
TANWEEN_OF = {"u": DAMMATAN, "a": FATHATAN, "i": KASRATAN}
VOWEL_MARKS = "".join([*MARK_OF.values(), *TANWEEN_OF.values()])
MARKS = VOWEL_MARKS + SHADDA + SUKUN + DAGGER_ALIF
ARABIC_WORD = re.compile(f"[{LETTERS}][{LETTERS}{MARKS}]*")

_WITHOUT_MARKS = dict.fromkeys(map(ord, MARKS))


def skeleton(text: str) -> str:
    """The letters of a clean word."""
    return text.translate(_WITHOUT_MARKS)


def in_order(text: str) -> str:
    """With marks in Unicode's order, which is the one that all stages write."""
    return unicodedata.normalize("NFC", text)


def make_letter(base: str, marks: str = "") -> Letter:
    return split_letters(base + marks)[0]


def join_letters(letters: Sequence[Letter]) -> str:
    return in_order("".join([letter.base + letter.marks for letter in letters]))


def allows(typed: Letter, known: Letter, may_double: bool) -> bool:
    """Whether the marks typed on a letter leave room for `known`. A vowel alone rules out a shadda, as a rule."""
    if not typed.marks:
        return True
    if typed.shadda and not known.shadda:
        return False
    if known.shadda and not (typed.shadda or may_double):
        return False
    if typed.vowel:
        return (typed.vowel, typed.tanween) == (known.vowel, known.tanween) or known.base == "ا"
    if DAGGER_ALIF in typed.marks and typed.base not in ALIFS:
        return known.vowel == "a"
    return not (typed.sukun and known.vowel)


def without_ending(text: str) -> str:
    """The word with no vowel or sukun on its last letter."""
    stem = text.rstrip(MARKS)
    return stem + SHADDA if SHADDA in text[len(stem) :] else stem
