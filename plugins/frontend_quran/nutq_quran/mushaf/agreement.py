"""Whether a typed word is a given word of the mushaf, and where its marks say otherwise."""

import re
import unicodedata
from collections.abc import Iterator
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
from nutq_quran.reading.disjoined import are_disjoined
from nutq_quran.reading.spelling import LENGTHENS, Letters, settle
from nutq_quran.script import signs
from nutq_quran.script.letters import ALIF, HAMZA, MAQSURA, WAW, YAA, Letter, Sign, spell
from nutq_quran.script.signs import WASLA


class Agreement(NamedTuple):
    """`contradictions` holds the typed letters whose marks differ, by their places in the printed word.

    It is `loose` if it rests on a slack spelling that would be another word elsewhere, as ملك is for مَٰلِكِ.
    """

    identical: bool = False
    loose: bool = False
    omits_shadda: bool = False
    contradictions: tuple[tuple[int, Letter], ...] = ()
    pausal: bool = False
    """The only contradiction is one that a stop does away with, as in الرَّحِيمْ and عِوَجًا."""


IDENTICAL = Agreement(identical=True)

_TANWEEN = {"a": FATHATAN, "u": DAMMATAN, "i": KASRATAN}
_SHORT = {"a": FATHA, "u": DAMMA, "i": KASRA}
_ONE_ENCODING = str.maketrans(
    {signs.MUSHAF_SUKUN: SUKUN, signs.ROUND_ZERO: SUKUN}
    | {mark: _TANWEEN[vowel] for mark, vowel in signs.TANWEEN.items()}
)
_DOTLESS_YAA = re.compile(f"(?<={KASRA}){MAQSURA}|{MAQSURA}(?=[{FATHATAN}-{SUKUN}])")
_ALIKE = {(MAQSURA, ALIF), (MAQSURA, YAA), (ALIF, HAMZA), (ALIF, WASLA), (WASLA, ALIF)}
_ALIKE |= {("ه", "ة"), ("ة", "ت"), ("ت", "ة")}
_WEAK = (WAW, YAA, MAQSURA)


@lru_cache(maxsize=65536)
def compare(typed: str, printed: str, is_its_spelling: bool = False) -> Agreement | None:
    """`is_its_spelling` vouches that the typed letters are the word's modern spelling, however far from the print."""
    if typed == printed or _encoded_alike(typed) == _encoded_alike(printed):
        return IDENTICAL
    if are_disjoined(spell(printed)) and any(letter.base == HAMZA for letter in spell(typed).letters):
        return None  # ألم is not الٓمٓ.
    return _Comparison(typed, printed, is_its_spelling).agreement()


def _encoded_alike(word: str) -> str:
    word = word.translate(_ONE_ENCODING).replace(TATWEEL + DAGGER_ALIF, DAGGER_ALIF)
    return unicodedata.normalize("NFD", _DOTLESS_YAA.sub(YAA, word))


@lru_cache(maxsize=4096)
def _settled(printed: str) -> Letters:
    return settle(spell(printed), everyday=False)


class _Step(NamedTuple):
    """How many letters of each word go together, and whether loosely."""

    typed: int
    printed: int
    loose: bool = False


_MATCH, _LOOSE_MATCH, _ADDED = _Step(1, 1), _Step(1, 1, True), _Step(1, 0)
_OMITTED, _LOOSELY_OMITTED = _Step(0, 1), _Step(0, 1, True)


class _Comparison:
    def __init__(self, typed: str, printed: str, is_its_spelling: bool) -> None:
        self.typed = spell(typed).letters
        self.printed = _settled(printed)
        self.printed_text = printed
        self.is_its_spelling = is_its_spelling
        self.has_long_vowel_marks = not signs.INDO_PAK_LONG_VOWELS.isdisjoint(typed)
        self.dead_ends: set[tuple[int, int]] = set()

    def agreement(self) -> Agreement | None:
        path = self._align(0, 0)
        if path is None:
            return None
        pairs = [(self.typed[i], j) for i, j, step in path if step.typed and step.printed]
        contradictions = [(j, typed) for typed, j in pairs if self._contradicts(typed, j)]
        return Agreement(
            loose=any(step.loose for _, _, step in path),
            omits_shadda=any(j and self.printed[j].shadda and not typed.shadda for typed, j in pairs),
            contradictions=tuple([(self.printed.places[j], typed) for j, typed in contradictions]),
            pausal=len(contradictions) == 1 and self._is_same_at_a_stop(*contradictions[0]),
        )

    def _is_same_at_a_stop(self, j: int, typed: Letter) -> bool:
        rest = self.printed.all[j + 1 :]
        if typed.sukun:
            return all(letter.sign in (Sign.SILENT, Sign.SMALL) and letter.bare for letter in rest)
        return typed.vowel == self.printed[j].vowel == "a" and [letter.base for letter in rest] == [ALIF]

    def _align(self, i: int, j: int) -> list[tuple[int, int, _Step]] | None:
        if i == len(self.typed) and j == len(self.printed.all):
            return []
        if (i, j) not in self.dead_ends:
            for step in self._steps(i, j):
                rest = self._align(i + step.typed, j + step.printed)
                if rest is not None:
                    return [(i, j, step), *rest]
            self.dead_ends.add((i, j))
        return None

    def _steps(self, i: int, j: int) -> Iterator[_Step]:
        has_typed, has_printed = i < len(self.typed), j < len(self.printed.all)
        if has_typed and has_printed and (step := self._match(self.typed[i], j)):
            yield step
        if has_printed and (step := self._omission(i, j)):
            yield step
        if has_typed and self._is_habit(i, j):
            yield _ADDED

    def _match(self, typed: Letter, j: int) -> _Step | None:
        printed = self.printed[j]
        pair = typed.base, printed.base
        if printed.base == ALIF and typed.base in _WEAK and (typed.vowel or typed.shadda):
            return None  # عَلَيَّ is not عَلَىٰ.
        if typed.base == printed.base or pair in _ALIKE:
            return _MATCH
        if {*pair} == {"ص", "س"}:
            return _MATCH if {signs.HIGH_SEEN, signs.LOW_SEEN} & {*self.printed_text} else None
        if pair == ("ه", "ت"):
            return _MATCH if self.is_its_spelling else None
        return _LOOSE_MATCH if self._is_slack_for(typed, j) else None

    def _is_slack_for(self, typed: Letter, j: int) -> bool:
        """علي for عَلَىٰ, الصلوة for ٱلصَّلَوٰة, مومن for مُؤْمِن and إهدنا for ٱهْدِنَا."""
        printed = self.printed[j].base
        if printed == ALIF:
            return typed.base == YAA or (typed.base == WAW and WAW + DAGGER_ALIF in self.printed_text)
        if printed == HAMZA:
            return typed.base in _WEAK and j > 0 and not typed.vowel
        return (typed.base, printed) == (HAMZA, WASLA) and (typed.vowel != "a" or self.printed[j + 1].base == "ل")

    def _omission(self, i: int, j: int) -> _Step | None:
        """Silent and small letters may go untyped, and so may the second half of آ."""
        letter, previous = self.printed[j], self.printed[j - 1]
        after_typed_alif = i > 0 and self.typed[i - 1].base == ALIF
        if letter.sign is Sign.SILENT or (letter.base == ALIF and previous.base == HAMZA and after_typed_alif):
            return _OMITTED
        if letter.sign is Sign.SMALL:
            return _LOOSELY_OMITTED if letter.base == ALIF and j - 1 != self.printed.name_of_god else _OMITTED
        is_mark = (letter.base == HAMZA and TATWEEL in self.printed_text) or previous.base + letter.base == "ءا"
        # Stripped of its fatha, the waw of وَٰلِد looks like the mere seat that it is in صَلَوٰة.
        is_seat = letter.base == WAW and i < len(self.typed) and self.typed[i] == Letter(ALIF, sign=Sign.SMALL)
        if is_mark or is_seat:
            return _LOOSELY_OMITTED
        return _OMITTED if self.is_its_spelling and letter.base in LENGTHENS else None

    def _is_habit(self, i: int, j: int) -> bool:
        """Whether the typed letter is one that everyday spelling has and the mushaf does not."""
        letter, following = self.typed[i], self.printed[j]
        before = "".join([typed.base for typed in self.typed[:i]])
        if letter.vowel or (letter.sign is Sign.SMALL and letter.base == ALIF):
            return False
        if self.is_its_spelling and letter.base in (ALIF, *_WEAK):
            return True
        if letter.base == ALIF:
            return self._is_closing_alif(before, j) if i == len(self.typed) - 1 else self._is_dropped_wasl(before, j)
        if letter.base in "لن":
            return _is_merged_into_lam(before, following)
        return _is_second_weak_letter(before, letter, following)

    def _is_closing_alif(self, before: str, j: int) -> bool:
        """جاءوا, أيها, and the alif that some add to مَاءً."""
        last = self.printed[j - 1]
        return before.endswith((WAW, "ءيه", "ايه")) or (last.tanween and last.vowel == "a")

    def _is_dropped_wasl(self, before: str, j: int) -> bool:
        """واسأل, لاتخذت, يا ابن أم."""
        following = self.printed[j]
        opens_verb = (following.base == "س" and following.sukun) or (following.base == "ت" and following.shadda)
        return (before in ("و", "ف", "ل") and opens_verb) or self.printed.bases == "يبنءم"

    def _contradicts(self, typed: Letter, j: int) -> bool:
        printed = self.printed[j]
        if printed.base in (ALIF, WASLA) or printed.sign is Sign.SILENT:
            return False
        if self.has_long_vowel_marks and self.printed[j + 1].sign is Sign.SMALL:
            return False
        if typed.shadda and not printed.shadda and self.printed[j - 1].vowel:
            return True
        if typed.vowel:
            return (typed.vowel, typed.tanween) != (printed.vowel, printed.tanween)
        return typed.sukun and bool(printed.vowel)


def _is_merged_into_lam(before: str, following: Letter) -> bool:
    """The first lam of الليل, and the noon of أن لو."""
    return following.base == "ل" and following.shadda and before.endswith((ALIF, WASLA, HAMZA, "ل"))


def _is_second_weak_letter(before: str, letter: Letter, following: Letter) -> bool:
    """The mushaf writes one yaa in يحيي, and one waw in ليسوءوا."""
    if letter.base == WAW:
        return before.endswith(WAW) or (following.base == HAMZA and before.endswith("يس"))
    return letter.base in (YAA, MAQSURA) and before.endswith(YAA)


def with_typed_marks(printed: str, agreement: Agreement) -> str:
    """The printed word, with the typed marks wherever they contradict its own."""
    clusters = [letter.base + letter.marks for letter in split_letters(printed)]
    replaced = {*signs.VOWEL_MARKS, *signs.SMALL_MEEMS, SUKUN, signs.MUSHAF_SUKUN}
    for place, typed in agreement.contradictions:
        at = place // 2
        base, marks = clusters[at][0], clusters[at][1:]
        kept = [mark for mark in marks if mark not in replaced or not (typed.vowel or typed.sukun)]
        vowel = SUKUN if typed.sukun else (_TANWEEN if typed.tanween else _SHORT).get(typed.vowel, "")
        clusters[at] = base + SHADDA * (typed.shadda and SHADDA not in kept) + vowel + "".join(kept)
        if vowel and at + 1 < len(clusters) and clusters[at + 1][0] in (signs.SMALL_WAW, signs.SMALL_YAA):
            clusters[at + 1] = ""
    return "".join(clusters)
