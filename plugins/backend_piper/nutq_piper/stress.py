"""The stress marks of the voices' dialect. They follow the count of a word's vowels, its first letters and its end."""

import re
from collections.abc import Sequence

from nutq.phonology import SHORT_VOWELS, VOWELS

PRIMARY, SECONDARY = "ˈ", "ˌ"
_ARTICLE = re.compile("[وفك]?ال")
# A word that opens with one of these and a vowel is marked as if they were a particle, whether they are or not.
_PROCLITICS = frozenset("bfkls")


def stress_marks(vowels: int, symbols: Sequence[str], spelling: str, tanween: bool) -> list[str]:
    """The mark, or nothing, before each of a word's `vowels`. `spelling` is its bare letters."""
    if vowels > 1 and _ARTICLE.match(spelling) and (spelling[0] == "ا" or symbols[1] == "a"):
        return ["", *_plain(vowels - 1)]
    if symbols[0] not in _PROCLITICS or not VOWELS.intersection(symbols[1:2]):
        return _plain(vowels)
    if vowels > 2 and spelling.startswith("لل") and symbols[2] == symbols[3] != "l":
        return ["", PRIMARY, *_weak(vowels - 2)]
    if vowels > 3 and tanween and symbols[-2] != "a" and symbols[-4] in SHORT_VOWELS:
        return ["", *_plain(vowels - 1)]
    return _weak(vowels)


def _plain(vowels: int) -> list[str]:
    """The last vowel but two has the stress. The last, and every other one from the first, have a weaker one."""
    main = max(0, vowels - 3)
    marks = [""] * vowels
    for at in range(0, main - 1, 2):
        marks[at] = SECONDARY
    if vowels:
        marks[main] = PRIMARY
    if vowels >= 3:
        marks[-1] = SECONDARY
    return marks


def _weak(vowels: int) -> list[str]:
    """No main stress, and a weak one on every second vowel."""
    return [SECONDARY if at % 2 else "" for at in range(vowels)]
