"""How a written word is put together: its marks, its attached particles, its article and its hamzat al-wasl."""

import re
from collections.abc import Sequence
from functools import lru_cache

from attrs import evolve, frozen

from nutq.script import DAGGER_ALIF, SUKUN, Letter, split_letters
from nutq_msa.script.marks import ALIFS, make_letter

_PARTICLE_VOWELS = {"أ": "a", "و": "a", "ف": "a", "ب": "i", "ك": "a", "ل": "ia", "ت": "a"}
_BEFORE_ALIF = re.compile("(?:أ(?=[وفب]))?[وف]?[بكل]?(?=[اٱ])")
_BEFORE_LAM = re.compile("[وف]?ل(?=ل..)")
_NAME_OF_GOD = re.compile("(أ?[وف]?[بتك]?)[اٱ]لله(م?)|([وف]?ل)له")
_WASL_NOUNS = re.compile("اسم|ابن|اثن|امر[أؤئ]")
_DOUBLED_IN_FORM_EIGHT = "تثدذزصضطظل"


@frozen
class Shape:
    """A word's letters, each with the marks that belong to it.

    The first `particles` letters are attached particles. `wasl` indexes an alif of hamzat al-wasl, `article` the
    article's lam, and `stem` the first letter after all of these.
    """

    letters: tuple[Letter, ...]
    particles: int = 0
    wasl: int | None = None
    article: int | None = None
    names_god: bool = False

    @property
    def stem(self) -> int:
        opening = self.wasl if self.article is None else self.article
        return 0 if opening is None else opening + 1


@lru_cache(maxsize=16384)
def shape_of(text: str) -> Shape:
    letters = split_letters(text)
    shape = _opening(letters, "".join([letter.base for letter in letters]))
    return evolve(shape, letters=_settle_marks(letters, shape.stem + 1))


def _opening(letters: tuple[Letter, ...], bases: str) -> Shape:
    if (name := _NAME_OF_GOD.fullmatch(bases)) and _is_name_of_god(letters, name):
        if name[3]:
            return Shape(letters, name.end(3), names_god=True)
        return Shape(letters, name.end(1), name.end(1), name.end(1) + 1, names_god=True)
    if (match := _BEFORE_ALIF.match(bases)) and _are_particles(letters[: match.end()]):
        at = match.end()
        if _is_article(letters, at + 1) and letters[at].vowel in ("", "a") and bases[at - 1 : at] != "ل":
            return Shape(letters, at, at, at + 1)
        if _is_wasl(letters, bases, at):
            return Shape(letters, at, at)
    if (match := _BEFORE_LAM.match(bases)) and _are_particles(letters[: match.end()]):
        at = match.end()
        if _is_article(letters, at):
            return Shape(letters, at, article=at)
    return Shape(letters)


def _is_name_of_god(letters: Sequence[Letter], name: re.Match[str]) -> bool:
    """Not فَلَّلَهُ or وَلَلَهٌ, whose marks show another word."""
    if name[3]:
        return letters[name.end(3) - 1].vowel != "a"
    return not letters[name.end(1) + 1].vowel


def _are_particles(letters: Sequence[Letter]) -> bool:
    return all(letter.vowel in _PARTICLE_VOWELS[letter.base] and not letter.shadda for letter in letters)


def _is_article(letters: Sequence[Letter], at: int) -> bool:
    if len(letters) < at + 3 or letters[at].base != "ل":
        return False
    lam, first = letters[at], letters[at + 1]
    if lam.shadda:
        return True
    if lam.vowel:
        return lam.vowel == "i" and first.base in "اٱ"
    is_form_eight = lam.sukun and first.base == "ت" and not first.shadda  # الْتَقَى
    return not is_form_eight


def _is_wasl(letters: Sequence[Letter], bases: str, at: int) -> bool:
    """An alif before a vowelless consonant, unless it is the long vowel of a word such as كَافَّة or كَارْل."""
    alif, rest = letters[at], letters[at + 1 :]
    if alif.base == "ٱ":
        return True
    if len(rest) < 2 or rest[0].base in "وي" or (rest[0].vowel and not rest[0].shadda):
        return False
    if at == 0:
        return alif.vowel != "a"
    if alif.vowel in ("i", "u") or letters[at - 1].vowel == "i":
        return True
    if rest[0].shadda:
        return rest[0].base in _DOUBLED_IN_FORM_EIGHT and len(rest) > 2 and rest[1].base != "ة"
    if bases[at - 1] in "وف":
        return rest[0].sukun
    is_derived = (rest[1].base == "ت" or rest[0].base == "ن") and rest[1].vowel in ("i", "a") and len(rest) > 3
    return rest[0].sukun and (is_derived or bool(_WASL_NOUNS.match(bases, at)))


def _settle_marks(letters: tuple[Letter, ...], start: int) -> tuple[Letter, ...]:
    """Marks typed on a long vowel's alif belong to the letter before it (لاَ, صَبَاحاً), and a marked ى is a ya."""
    settled = list(letters)
    for at in range(start, len(letters)):
        before, letter = settled[at - 1], letters[at]
        if letter.base == "ى" and _is_dotless_ya(before, letter, at == len(letters) - 1):
            settled[at] = make_letter("ي", letter.marks)
        elif letter.base in ALIFS and letter.marks and letter.vowel in ("", "a") and before.base not in ALIFS:
            moved = letter.marks.replace(SUKUN, "").replace(DAGGER_ALIF, "")
            kept = before.marks.replace(SUKUN, "") if letter.vowel else before.marks
            settled[at - 1 : at + 1] = make_letter(before.base, kept + moved), make_letter(letter.base)
    return tuple(settled)


def _is_dotless_ya(before: Letter, letter: Letter, is_last: bool) -> bool:
    if DAGGER_ALIF in letter.marks:
        return False
    is_marked = letter.shadda or letter.vowel in ("i", "u")
    return not is_last or is_marked or before.vowel == "i" or before.sukun or before.base == "ا"
