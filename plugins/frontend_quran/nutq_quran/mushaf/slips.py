"""Misspellings that leave no doubt of the word, because they are the word as it sounds, or nearly."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from nutq.script import strip_marks
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.disjoined import are_disjoined, spelled_names
from nutq_quran.script.letters import spell
from nutq_quran.script.plain import plain
from nutq_quran.script.skeleton import skeleton
from nutq_quran.script.south_asian import in_madinah_spelling, is_south_asian

_LONG_VOWELS = {"a": "ا", "i": "ي", "u": "و"}
_FOLDS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("[يو]?[ءئؤ]", "ء"),  # شئ, مسئول
        ("ت$", "ه"),  # رحمت
        ("وا$", "و"),  # قالو, يدعوا
        (r"(.)\1+(?!ه$)", r"\1"),  # الذي with two lams, or a key held down
        ("ظ", "ض"),  # الظالين
        ("ذ", "ز"),  # الزين
        ("ث", "س"),  # الكوسر
    )
)
# A shorter word without its last letter is too often another word.
_SHORTEST_CLIPPED = 4


def is_slip(typed: str, position: int) -> bool:
    """Whether the typed word is a misspelling of the one at this position."""
    printed = mushaf().words[position]
    if _folded(typed) in _folded_spellings(printed, mushaf().everyday[position] or printed):
        return are_disjoined(spell(printed)) or _is_subsequence(_vowels(typed), _vowels(printed))
    # A South Asian edition may spell the weak letters of a rare word in a way of its own.
    is_alike = skeleton(typed) == skeleton(printed) and is_south_asian(typed)
    return is_alike and _vowels(in_madinah_spelling(typed)) == _vowels(printed)


@lru_cache(maxsize=32768)
def _folded_spellings(printed: str, everyday: str) -> frozenset[str]:
    spellings = spelled_names(printed) if are_disjoined(spell(printed)) else _spellings(printed, everyday)
    return frozenset(map(_folded, spellings))


def _spellings(printed: str, everyday: str) -> Iterator[str]:
    """The word's right spelling, and then the ways of writing what is heard in it."""
    word = plain(everyday).replace(" ", "")
    last = [letter for letter in spell(printed).letters if letter.vowel][-1]
    yield word
    yield plain(printed.replace("\u0670", "ا"))  # هاذا, لاكن
    yield re.sub("لله$", "للاه", word)
    yield re.sub("^([وفبك])ال", r"\1ل", word)  # ولعصر
    yield re.sub("^بسم", "باسم", word)
    if "ء" in _folded(everyday) or "أ" in everyday[1:]:
        yield re.sub("(?<=.)[أإ]", "ء", everyday)  # يسئل
    if word.endswith(plain(last.base)):
        yield word + ("ن" if last.tanween else _LONG_VOWELS[last.vowel])  # أحدن, ربي
    elif last.tanween:
        yield word[:-1] + "ن"  # كفون
    if word.endswith(("ي", "ا")) and len(word) >= _SHORTEST_CLIPPED and last.vowel == "i":
        yield word[:-1]  # عباد for عبادي
    if word.endswith(("ءوا", "ؤوا", "ءو", "ؤو")):
        yield word.removesuffix("ا").removesuffix("و")  # جاؤ
    if everyday.endswith("ى"):
        yield word[:-1] + "ا"  # موسا
    elif word.endswith("ا") and not last.tanween:
        yield word[:-1] + "ى"  # الدنيى


@lru_cache(maxsize=32768)
def _folded(word: str) -> str:
    folded = plain(strip_marks(unicodedata.normalize("NFC", word)))
    for pattern, replacement in _FOLDS:
        folded = pattern.sub(replacement, folded)
    return folded


def _is_subsequence(some: list[str], whole: list[str]) -> bool:
    remaining = iter(whole)
    return all(each in remaining for each in some)


def _vowels(word: str) -> list[str]:
    return [letter.vowel for letter in spell(word).letters if letter.vowel]
